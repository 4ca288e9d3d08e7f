// The HTML around a full-window pad.
import type { Context } from 'hono';
import { accepts } from 'hono/accepts';
import { escapeXml } from '../../core/base/escape.ts';
import { CATALOGUES, localeFor } from '../../core/locales/catalogues.ts';
import { directionOf, findLocale, type LocaleCode } from '../../core/locales/codes.ts';
import { links } from '../../core/locales/en/links.ts';
import type { MessageKey } from '../../core/locales/locale.ts';
import { BORROWED_KEYS, type LinkData, type LinkSettings } from '../../core/protocol/link.ts';
import type { App } from '../env.ts';
import type { Status } from '../problem.ts';

/** There is no `frame-ancestors`, because any site may frame a link. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  "img-src 'self'",
  "connect-src 'self'",
  "frame-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** An address may hold a key or a token, so it is kept from other sites, search engines and shared caches. */
export const PRIVATE_HEADERS = {
  'Cache-Control': 'private, no-store',
  'Referrer-Policy': 'no-referrer',
  'X-Robots-Tag': 'noindex, nofollow',
};

const KEYS = [...Object.keys(links), ...BORROWED_KEYS] as MessageKey[];

type Content =
  { script: 'view' | 'room'; title?: string; head?: string[] } | { failure: MessageKey; status: Status };

/** Returns the link's language, or else the first of the browser's that we have. */
export function languageOf(c: Context<App>, { lang }: LinkSettings): LocaleCode {
  const preferred = accepts(c, {
    header: 'Accept-Language',
    supports: [],
    default: 'en',
    match: (wanted) =>
      wanted.toSorted((a, b) => b.q - a.q).find(({ type }) => findLocale(type))?.type ?? 'en',
  });
  return findLocale(lang) ?? findLocale(preferred) ?? 'en';
}

export function linkPage(c: Context<App>, settings: LinkSettings, content: Content): Response {
  const lang = languageOf(c, settings);
  const { tag, t } = localeFor(lang);
  const text = (key: MessageKey): string => escapeXml(t(key));
  const strings = Object.fromEntries(KEYS.map((key) => [key, CATALOGUES[lang][key]])) as LinkData['strings'];
  const data: LinkData = { ...settings, lang, strings };
  const [title, head, body] =
    'failure' in content
      ? ['', [], [`<div class="cover"><p role="alert">${text(content.failure)}</p></div>`]]
      : [
          content.title,
          [
            ...(content.head ?? []),
            `<script id="data" type="application/json">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>`,
            `<script type="module" src="/links/${content.script}.js"></script>`,
          ],
          [
            // The style sheet reveals this after a while, unless the script has arrived and removed it.
            `<div id="cover" class="cover late"><p>${text('host.unreachable')}</p></div>`,
            `<noscript><div class="cover"><p>${text('link.noScript')}</p></div></noscript>`,
            '<div id="note" role="status"></div><div id="pad"></div>',
          ],
        ];
  const html = [
    `<!doctype html><html lang="${tag}" dir="${directionOf(lang)}" data-theme="${settings.theme}">`,
    '<head><meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1">',
    `<title>${escapeXml(title || t('host.title'))}</title>`,
    '<link rel="icon" href="/icon.svg"><link rel="stylesheet" href="/links/link.css">',
    ...head,
    '</head><body><main>',
    ...body,
    '</main></body></html>',
  ];
  return c.html(html.join(''), 'failure' in content ? content.status : 200, {
    ...PRIVATE_HEADERS,
    'Content-Security-Policy': POLICY,
  });
}
