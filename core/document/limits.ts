import { PolypadError } from '../base/error.ts';
import { pastLimit } from '../base/limits.ts';

/** A document may have this many tiles, and this many strokes besides. */
export const MAX_ITEMS = 25_000;
export const MAX_BYTES = 10 * 1024 * 1024;
export const MAX_IMAGE_SIDE = 4096;
export const MAX_IMAGE_PIXELS = 8_000_000;

export interface Size {
  tiles: number;
  strokes: number;
  bytes: number;
}

export function checkBytes(bytes: number): void {
  if (bytes > MAX_BYTES) throw pastLimit('The document is larger than the limit of 10 MB.');
}

export function checkSize(size: Size): void {
  for (const kind of ['tiles', 'strokes'] as const) {
    if (size[kind] > MAX_ITEMS)
      throw pastLimit(`${size[kind]} ${kind} are more than the limit of 25,000 ${kind}.`);
  }
  checkBytes(size.bytes);
}

/** A side that is `undefined` will be chosen to fit the content, so it is not checked. */
export function checkImageSize(width: number | undefined, height: number | undefined): void {
  for (const [name, side] of Object.entries({ width, height })) {
    if (side === undefined) continue;
    if (!(side >= 1)) throw new PolypadError('invalid-argument', `${name} must be a number, at least 1.`);
    if (side > MAX_IMAGE_SIDE) throw pastLimit(`${name} ${side} is more than the limit of 4,096 px a side.`);
  }
  if ((width ?? 1) * (height ?? 1) > MAX_IMAGE_PIXELS) {
    throw pastLimit(`width × height, ${width} × ${height}, is more than the limit of 8 megapixels.`);
  }
}
