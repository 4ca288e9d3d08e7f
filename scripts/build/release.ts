// One release's assets: the widget, the fonts, and for each language the SDK and the frame's page.
import { createHash } from 'node:crypto';
import { escapeXml } from '../../core/base/escape.ts';
import { CATALOGUES, localeFor } from '../../core/locales/catalogues.ts';
import { directionOf, LOCALE_CODES, type LocaleCode } from '../../core/locales/codes.ts';
import type { PageData } from '../../core/protocol/page.ts';
import { ASSET_HEADERS, type Release } from '../../core/protocol/release.ts';
import { loadFamilies } from '../../core/tiles/loading.ts';
import { VERSION } from '../../core/version.ts';
import type { Files } from './bundle.ts';
import type { Fonts } from './fonts.ts';
import { bundleLesson, lessonPage } from './lesson.ts';
import { noHostNotice } from './no-host.ts';
import { summarisePalette } from './palette.ts';
import { write } from './paths.ts';
import { bundleRoomHost, bundleSdk } from './sdk.ts';
import { STRINGS, stringsOf } from './strings.ts';
import { bundleWidget, type Widget } from './widget.ts';

async function pageDataOf(code: LocaleCode, { firstKeys }: Widget): Promise<PageData> {
  const locale = localeFor(code);
  const palette: PageData['palette'] = {};
  for (const { section, summary } of await summarisePalette(locale))
    palette[section] = [...(palette[section] ?? []), summary];
  const others: Record<string, unknown> = CATALOGUES[code];
  const keywords = Object.fromEntries(
    (await loadFamilies()).map(({ name, label }) => [
      name,
      `${locale.t(label)} ${others[`keywords.${name}`] ?? ''}`.trim(),
    ]),
  );
  return { catalogue: stringsOf(code, firstKeys), palette, keywords };
}

/** A placeholder for the release's folder, whose name is a hash of files that themselves contain the name. */
const FOLDER = 'assets/%FOLDER%';

const digest = (algorithm: string, content: string | Uint8Array): string =>
  `${algorithm}-${createHash(algorithm).update(content).digest('base64')}`;

/**
 * Returns the frame's Content Security Policy. Images may come from anywhere, and MathLive needs inline
 * styles. Any page may frame a pad, because API keys control access.
 */
function policyFor(...inline: string[]): string {
  return [
    "default-src 'none'",
    `script-src 'self' ${inline.map((script) => `'${digest('sha256', script)}'`).join(' ')}`,
    "style-src 'self' 'unsafe-inline'",
    "font-src 'self'",
    // Not every browser counts a room's socket as 'self', and the service's host is unknown here.
    "connect-src 'self' ws: wss:",
    "worker-src 'self'",
    'img-src * data: blob:',
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
}

/**
 * The page is served at `/embed/{version}/{locale}`. Its addresses are relative, so the service may lie under
 * a path.
 */
async function embedPage(code: LocaleCode, widget: Widget, fonts: Fonts): Promise<string> {
  const base = `../../${FOLDER}/`;
  const [entry, ...chunks] = widget.scripts;
  const { tag, t } = localeFor(code);
  return [
    `<!doctype html><html lang="${tag}" dir="${directionOf(code)}"><head><meta charset="utf-8">`,
    '<meta name="viewport" content="width=device-width,initial-scale=1">',
    `<title>${escapeXml(t('host.title'))}</title>`,
    `<script>${widget.early}</script>`,
    `<script type="importmap">${importMapOf(code, FOLDER)}</script>`,
    `<script type="module" src="${base}${entry}"></script>`,
    ...chunks.map((chunk) => `<link rel="modulepreload" href="${base}${chunk}">`),
    ...[400, 600].map(
      (weight) =>
        `<link rel="preload" as="font" crossorigin href="${base}fonts/latin-${weight}-normal.woff2">`,
    ),
    `<style>${fonts.css.replaceAll('url(', `url(${base}`)}${widget.css}</style>`,
    `<script id="data" type="application/json">${JSON.stringify(await pageDataOf(code, widget)).replaceAll('<', '\\u003c')}</script>`,
    `</head><body>${noHostNotice(localeFor(code))}</body></html>`,
  ].join('');
}

function importMapOf(code: LocaleCode, folder: string): string {
  return JSON.stringify({ imports: { [STRINGS]: `../../${folder}/${STRINGS}${code}/` } });
}

export async function buildRelease(fonts: Fonts): Promise<Release> {
  const [widget, lesson, room] = await Promise.all([bundleWidget(), bundleLesson(), bundleRoomHost()]);
  // Pages written for the published API ask for the typeface by its earlier name.
  const hostCss = fonts.css + fonts.css.replaceAll('Source Sans 3', 'Source Sans Pro');
  const files: Files = new Map([
    ...widget.files,
    ...lesson.files,
    ...fonts.files,
    ['room/host.js', room],
    ['fonts.css', hostCss],
  ]);
  const naming = new Map<string, string>();
  for (const code of LOCALE_CODES) {
    for (const [name, keys] of widget.laterKeys)
      files.set(
        `${STRINGS}${code}/${name}`,
        `Object.assign(catalogue,${JSON.stringify(stringsOf(code, keys))})`,
      );
    naming.set(`sdk/${code}.js`, await bundleSdk('iife', code, FOLDER));
    naming.set(`sdk/${code}.mjs`, await bundleSdk('esm', code, FOLDER));
    // The assets binding would answer a name that ends in .html with a redirect.
    naming.set(`embed/${code}.txt`, await embedPage(code, widget, fonts));
    naming.set(`lesson/${code}.txt`, lessonPage(code, lesson, fonts, FOLDER));
  }
  const hash = createHash('sha256').update(policyFor(''));
  for (const [path, content] of [...files, ...naming]) hash.update(path).update(content);
  const folder = `assets/${hash.digest('hex').slice(0, 12)}`;
  for (const [path, content] of naming) files.set(path, content.replaceAll(FOLDER, folder));

  for (const [path, content] of files) write(`dist/public/${folder}/${path}`, content);
  const headers = Object.entries(ASSET_HEADERS).map(([name, value]) => `  ${name}: ${value}\n`);
  write('dist/public/_headers', `/assets/*\n${headers.join('')}`);
  const integrityOf = (path: string): string => digest('sha384', files.get(path) ?? '');
  const locales = LOCALE_CODES.map((code) => [
    code,
    {
      js: integrityOf(`sdk/${code}.js`),
      mjs: integrityOf(`sdk/${code}.mjs`),
      policy: policyFor(importMapOf(code, folder), widget.early),
    },
  ]);
  const release: Release = { version: VERSION, folder, locales: Object.fromEntries(locales) };
  write('dist/release.json', JSON.stringify(release));
  return release;
}
