import { decodeText } from '../../core/base/decode.ts';
import { checkBytes } from '../../core/document/limits.ts';

/** In ms. */
const FETCH_WAIT = 20_000;

/** Absolute. `/lessons/fractions` is a folder, and `/lessons/fractions.md` a file in one. */
export function folderOf(baseUrl: string | undefined): string {
  try {
    const url = new URL(baseUrl || '.', document.baseURI);
    if (!/(\.\w+|\/)$/.test(url.pathname)) url.pathname += '/';
    return new URL('.', url).href;
  } catch {
    // A page such as about:blank has no folder.
    return '';
  }
}

/** The host's page fetches it, with its cookies. So a lesson may ask only for files of the site that it came from. */
export async function fetchText(url: string, folder: string): Promise<string> {
  if (!folder || new URL(url).origin !== new URL(folder).origin)
    throw new Error('It is on another site than baseUrl.');
  const response = await fetch(url, { signal: AbortSignal.timeout(FETCH_WAIT) });
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  const bytes = new Uint8Array(await response.arrayBuffer());
  checkBytes(bytes.length);
  return decodeText(bytes);
}
