// A lesson has a page and scripts of its own, so that a pad loads none of them.
import type { Plugin } from 'rolldown';
import { escapeXml } from '../../core/base/escape.ts';
import { localeFor } from '../../core/locales/catalogues.ts';
import { directionOf, type LocaleCode } from '../../core/locales/codes.ts';
import type { MessageKey } from '../../core/locales/locale.ts';
import { bundleTightly, type Files } from './bundle.ts';
import type { Fonts } from './fonts.ts';
import { noHostNotice } from './no-host.ts';
import { keysIn, stringsOf } from './strings.ts';
import { slimming, stylesOf } from './widget.ts';

export interface LessonBuild {
  files: Files;
  keys: MessageKey[];
  css: string;
}

/** Pug asks for Node's `assert`, and for a second JavaScript parser that a plugin of its lexer replaces. */
const STAND_INS: Record<string, string> = {
  assert: 'module.exports = (holds, message) => { if (!holds) throw new Error(message); };',
  'is-expression': 'module.exports = undefined;',
};

const forPug: Plugin = {
  name: 'for-pug',
  resolveId: { filter: { id: /^(assert|is-expression)$/ }, handler: (id) => `\0stand-in:${id}` },
  load: { filter: { id: /^\0stand-in:/ }, handler: (id) => STAND_INS[id.split(':')[1] ?? ''] },
};

export async function bundleLesson(): Promise<LessonBuild> {
  const [chunks, [host], css] = await Promise.all([
    bundleTightly(
      { input: 'widget/lesson/main.tsx', tsconfig: 'widget/tsconfig.json', plugins: [slimming, forPug] },
      { entryFileNames: 'frame.js', chunkFileNames: '[name]-[hash].js' },
    ),
    bundleTightly({ input: 'sdk/lesson/session.ts', preserveEntrySignatures: 'strict' }, {}),
    stylesOf('widget/lesson/styles/index.css'),
  ]);
  const files: Files = new Map([
    ...chunks.map(({ fileName, code }): [string, string] => [`lesson/${fileName}`, code]),
    ['lesson/host.js', host?.code ?? ''],
  ]);
  return { files, css, keys: keysIn(chunks.map(({ code }) => code).join('\n')) };
}

/** The page is served at `/lesson/{version}/{locale}`. */
export function lessonPage(
  code: LocaleCode,
  { css, keys }: LessonBuild,
  fonts: Fonts,
  folder: string,
): string {
  const base = `../../${folder}/`;
  const { tag, t } = localeFor(code);
  const catalogue = stringsOf(code, keys);
  // MathML takes its metrics from the first font that has a space, which the pad's `unicode-range` of this
  // font leaves out.
  const mathFont = '@font-face{font-family:Formulas;font-display:swap;src:url(fonts/math-400-normal.woff2)}';
  return [
    `<!doctype html><html lang="${tag}" dir="${directionOf(code)}"><head><meta charset="utf-8">`,
    '<meta name="viewport" content="width=device-width,initial-scale=1">',
    `<title>${escapeXml(t('lesson.title'))}</title>`,
    `<script type="module" src="${base}lesson/frame.js"></script>`,
    `<style>${(fonts.css + mathFont).replaceAll('url(', `url(${base}`)}${css}</style>`,
    `<script id="data" type="application/json">${JSON.stringify({ code, catalogue }).replaceAll('<', '\\u003c')}</script>`,
    `</head><body>${noHostNotice(localeFor(code))}</body></html>`,
  ].join('');
}
