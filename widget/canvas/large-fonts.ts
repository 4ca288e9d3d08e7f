// Chinese and Korean come in hundreds of font files. Even the list of them is fetched only once such text is shown.
import { type LargeScript, largeScriptOf } from '../../core/text/faces.ts';

const sheets = new Map<LargeScript, Promise<unknown>>();

function link(script: LargeScript): Promise<unknown> {
  const href = new URL(`fonts-${script}.css`, import.meta.url).href;
  const loading = new Promise((done) =>
    document.head.append(
      Object.assign(document.createElement('link'), { rel: 'stylesheet', href, onload: done, onerror: done }),
    ),
  );
  // This event makes all text be drawn again, and drawing requests the font files that the text needs.
  return loading.then(() => document.fonts.dispatchEvent(new Event('loadingdone')));
}

export function requestFonts(text: string): void {
  if (!/[\u2e80-\uffff]/.test(text)) return;
  for (const script of new Set([...text].map(largeScriptOf)))
    if (script && !sheets.has(script)) sheets.set(script, link(script));
}

export const fontListsLoaded = (): Promise<unknown> => Promise.all(sheets.values());
