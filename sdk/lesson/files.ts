import { decodeText } from '../../core/base/decode.ts';
import { checkBytes } from '../../core/document/limits.ts';
import { MAX_INCLUDE_BYTES } from '../../core/lesson/limits.ts';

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

/** Reads a body, and stops as soon as it is longer than the limit. */
async function bytesOf(response: Response, check: (length: number) => void): Promise<Uint8Array> {
  let length = 0;
  const counted = new TransformStream<Uint8Array>({
    transform(chunk, controller) {
      length += chunk.length;
      controller.enqueue(chunk);
      check(length);
    },
  });
  // The browser reports a failed stream in words of its own, so the check runs again to give the real cause.
  const body = new Response(response.body?.pipeThrough(counted));
  return new Uint8Array(await body.arrayBuffer().finally(() => check(length)));
}

function checkIncludeBytes(length: number): void {
  if (length > MAX_INCLUDE_BYTES) throw new Error('It is larger than the limit of 1 MB.');
}

/**
 * A lesson may ask only for files of the site that it came from, because the host's page fetches them with
 * its cookies. An include may not leave that site by a redirect either.
 */
export async function fetchText(url: string, folder: string, isInclude: boolean): Promise<string> {
  const { origin } = new URL(url);
  if (!folder || origin !== new URL(folder).origin) throw new Error('It is on another site than baseUrl.');
  // The browser can keep redirects within an origin only if that is the page's own.
  const confined: RequestInit = origin === location.origin ? { mode: 'same-origin' } : { redirect: 'error' };
  const response = await fetch(url, {
    signal: AbortSignal.timeout(FETCH_TIMEOUT_MS),
    ...(isInclude && confined),
  });
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  // A redirect to a page, such as a form to sign in, must not be shown as Pug.
  if (isInclude && response.redirected && !/\.(svg|pug)$/i.test(new URL(response.url).pathname))
    throw new Error('It leads to a file that is neither SVG nor Pug.');
  return decodeText(await bytesOf(response, isInclude ? checkIncludeBytes : checkBytes));
}
