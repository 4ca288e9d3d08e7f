import { escapeXml } from '../../core/base/escape.ts';
import type { Locale } from '../../core/locales/locale.ts';

/**
 * Returns what a frame's page shows in a tab or a plain iframe. A host's SDK answers long before the text
 * appears, and the handshake then hides it.
 */
export function noHostNotice({ t }: Locale): string {
  const style = [
    '#no-host{position:fixed;inset:0;display:grid;place-content:center;padding:24px;text-align:center;',
    'font:17px/1.4 system-ui,sans-serif;color:#3a3645;background:#fff;animation:no-host 3s!important}',
    '[data-host] #no-host{display:none}[data-host=none] #no-host{display:grid;animation:none!important}',
    '@keyframes no-host{from,to{visibility:hidden}}',
  ].join('');
  const lines = [t('failure.notEmbedded'), t('link.notShareable')].map(escapeXml);
  return `<div id="no-host"><style>${style}</style>${lines.join('<br>')}</div>`;
}
