import { PNG } from 'pngjs';
import { inject } from 'vitest';

export const service = inject('service');

/** Posts a document, or text or bytes as they are, with the local key. */
export function post(path, body, headers = {}) {
  const isRaw = typeof body === 'string' || body instanceof Uint8Array;
  return fetch(`${service}/api/v1/${path}`, {
    method: 'POST',
    body: isRaw ? body : JSON.stringify(body),
    headers: { Authorization: 'Bearer test', ...headers },
  });
}

export const pngFrom = async (response) => PNG.sync.read(Buffer.from(await response.arrayBuffer()));
export const pngInUrl = (dataUrl) => PNG.sync.read(Buffer.from(dataUrl.split(',')[1], 'base64'));

/** The Worker's picture of a region, one pixel to a canvas px. */
export const renderRegion = async (data, [x, y, width, height]) =>
  pngFrom(await post(`image?viewBox=${x},${y},${width},${height}&width=${width}`, data));

/** The number of pixels that show against white paper. */
export function inkIn({ data }) {
  let count = 0;
  for (let at = 0; at < data.length; at += 4)
    if ((255 - Math.min(data[at], data[at + 1], data[at + 2])) * data[at + 3] > 32 * 255) count++;
  return count;
}

/** The share of pixels that differ clearly from all of their neighbours in the other picture, among those that either has drawn on. */
export function difference(first, second) {
  const { width, height } = first;
  const onWhite = ({ data }, at, channel) => 255 - ((255 - data[4 * at + channel]) * data[4 * at + 3]) / 255;
  const near = [0, -1, 1, -width, width].map(
    (step) => (at) => Math.min(width * height - 1, Math.max(0, at + step)),
  );
  const stands = (image, other, at) =>
    [0, 1, 2].some((channel) => {
      const own = onWhite(image, at, channel);
      const others = near.map((of) => onWhite(other, of(at), channel));
      return own < Math.min(...others) - 48 || own > Math.max(...others) + 48;
    });
  let drawn = 0;
  let different = 0;
  for (let at = 0; at < width * height; at++) {
    if (!first.data[4 * at + 3] && !second.data[4 * at + 3]) continue;
    drawn++;
    if (stands(first, second, at) || stands(second, first, at)) different++;
  }
  return drawn ? different / drawn : 1;
}
