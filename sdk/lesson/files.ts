import { decodeText } from '../../core/base/decode.ts';
import { checkBytes } from '../../core/document/limits.ts';

const FETCH_TIMEOUT_MS = 20_000;

/**
 * Returns the absolute URL of a lesson's folder. `/lessons/fractions` is taken as a folder, and
 * `/lessons/fractions.md` as a file in one.
 */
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

/**
 * A lesson may ask only for files of the site that it came from, because the host's page fetches them with
 * its cookies.
 */
export async function fetchText(url: string, folder: string): Promise<string> {
  if (!folder || new URL(url).origin !== new URL(folder).origin)
    throw new Error('It is on another site than baseUrl.');
  const response = await fetch(url, { signal: AbortSignal.timeout(FETCH_TIMEOUT_MS) });
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  const bytes = new Uint8Array(await response.arrayBuffer());
  checkBytes(bytes.length);
  return decodeText(bytes);
}
