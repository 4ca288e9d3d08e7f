// Images that a document names by URL. The service fetches only from the origins that its operator has listed.
import { looseList } from '../../core/base/loose.ts';
import { ImageRefusal } from '../../core/render/images.ts';
import type { Env } from '../env.ts';
import { bytesIn } from '../input.ts';
import { allowsOrigin, readOriginPattern } from '../origins.ts';

// These three limits apply to all the images of one document together.
const MAX_IMAGES = 20;
const MAX_BYTES = 5 * 1024 * 1024;
const MAX_TIME_MS = 5000;
const MAX_REDIRECTS = 3;

export interface ImageFetcher {
  fetch(href: string): Promise<string>;
  /** Whether an allowed image failed to load, so that a later request may get a better picture. */
  failed: boolean;
}

/** `callerLeft` ends a download that nobody is waiting for. */
export function imageFetcher(env: Env, callerLeft: AbortSignal): ImageFetcher {
  const allowed = looseList(env.IMAGE_ORIGINS).flatMap((pattern) => readOriginPattern(pattern) ?? []);
  let count = 0;
  let bytesLeft = MAX_BYTES;
  let timeLeftMs = MAX_TIME_MS;

  function checked(href: string, base?: URL): URL {
    const url = URL.parse(href, base?.href);
    if (url && /^https?:$/.test(url.protocol) && !url.username && allowsOrigin(allowed, url.origin))
      return url;
    throw new ImageRefusal(
      `${base ? 'It redirects to an address that' : 'Its address'} is not among the service’s IMAGE_ORIGINS.`,
    );
  }

  function limit(length: number): void {
    if (length > bytesLeft) throw new ImageRefusal('The document’s images are past the limit of 5 MB.');
  }

  async function download(url: URL, signal: AbortSignal, redirects: number): Promise<Uint8Array> {
    const response = await fetch(url, {
      redirect: 'manual',
      signal,
      headers: { Accept: 'image/png, image/jpeg, image/gif, image/webp, image/svg+xml' },
    });
    if (response.ok) return bytesIn(response, limit);
    const location = response.status < 400 && response.headers.get('Location');
    if (!location) throw new ImageRefusal(`Its server answered ${response.status}.`);
    if (redirects === MAX_REDIRECTS) throw new ImageRefusal('It redirects more than 3 times.');
    return download(checked(location, url), signal, redirects + 1);
  }

  const fetcher: ImageFetcher = {
    failed: false,
    async fetch(href) {
      const url = checked(href);
      if (++count > MAX_IMAGES) throw new ImageRefusal('The document is past the limit of 20 images by URL.');
      const deadline = Date.now() + timeLeftMs;
      const ending = new AbortController();
      const timer = setTimeout(() => ending.abort(), deadline - Date.now());
      try {
        const bytes = await download(url, AbortSignal.any([ending.signal, callerLeft]), 0);
        bytesLeft -= bytes.length;
        // The type does not matter, because an image is recognised by its first bytes.
        return `data:;base64,${bytes.toBase64()}`;
      } catch (error) {
        callerLeft.throwIfAborted();
        fetcher.failed = true;
        if (error instanceof ImageRefusal) throw error;
        throw new ImageRefusal(
          ending.signal.aborted
            ? 'The document’s images took more than the limit of 5 seconds.'
            : 'Its server did not answer.',
        );
      } finally {
        timeLeftMs = deadline - Date.now();
        clearTimeout(timer);
        ending.abort();
      }
    },
  };
  return fetcher;
}
