import { deflateSync } from 'fflate';
import { PolypadError } from '../core/base/error.ts';
import { pastLimit } from '../core/base/limits.ts';
import { checkImageRequest } from '../core/document/image-request.ts';
import { readDocument } from '../core/document/read.ts';
import { writeDocument } from '../core/document/write.ts';
import { retryWhileBusy } from '../core/protocol/retry.ts';
import { withPromise } from './awaitable.ts';
import { build, type Service, urlOf } from './service.ts';
import type { PolypadApi } from './types.ts';

/** The longest URL that a Cloudflare Worker accepts. */
const MAX_URL_CHARS = 16 * 1024;

const base64 = (bytes: ArrayLike<number>): string =>
  btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));

async function post(url: string, body: string): Promise<string> {
  const response = await retryWhileBusy(() => fetch(url, { method: 'POST', body })).catch(() => {
    throw new PolypadError('service-unreachable', `${new URL(url).origin} did not answer.`);
  });
  if (!response.ok) {
    const problem = await response.json().catch(() => ({}));
    const code = [401, 403].includes(response.status) ? 'key-refused' : 'service-error';
    throw new PolypadError(code, problem.detail ?? `The service answered ${response.status}.`);
  }
  return `data:${response.headers.get('content-type')?.split(';')[0]};base64,${base64(new Uint8Array(await response.arrayBuffer()))}`;
}

/** The published API returns a string at once, and the service cannot. So the result is both a URL and a promise. */
export function toImage(
  service: Service,
  ...[data, type, givenWidth, givenHeight]: Parameters<PolypadApi['toImage']>
): ReturnType<PolypadApi['toImage']> {
  const { format, width, height } = checkImageRequest(givenWidth, givenHeight, type);
  const json = JSON.stringify(writeDocument(readDocument(data).doc));
  const query = {
    type: format,
    width,
    height,
    locale: build.locale,
    apiKey: service.apiKey ?? service.lastApiKey,
  };
  const url = `${urlOf(service)}/api/v1/image?${new URLSearchParams(Object.entries(query).filter(([, value]) => value) as string[][])}`;

  function asUrl(): string {
    // No real document compresses fortyfold, so a larger one is refused without compressing it.
    const packed =
      json.length > 40 * MAX_URL_CHARS ? json : base64(deflateSync(new TextEncoder().encode(json)));
    const full = `${url}&d=${packed.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
    if (full.length > MAX_URL_CHARS)
      throw pastLimit('The document is past the limit of 16 KB for a URL. Await toImage() instead.');
    return full;
  }

  let image: Promise<string> | undefined;
  function asDataUri(): Promise<string> {
    image ??= post(url, json);
    return image;
  }

  return withPromise({ toString: asUrl, toJSON: asUrl }, asDataUri) as never;
}
