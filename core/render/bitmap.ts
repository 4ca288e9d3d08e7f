// Shrinks, turns and samples decoded images.
import type { ImageSize } from '../drawing/image-data.ts';
import type { Matrix } from '../geometry/matrix.ts';

export interface Bitmap extends ImageSize {
  /** The pixels, as premultiplied RGBA. */
  data: Uint8Array;
}

export const blankBitmap = (width: number, height: number): Bitmap => ({
  width,
  height,
  data: new Uint8Array(4 * width * height),
});

/** Each new pixel is the mean of those that it covers. A side is never enlarged. */
export function shrunk(source: Bitmap, size: ImageSize): Bitmap {
  if (size.width >= source.width && size.height >= source.height) return source;
  const result = blankBitmap(Math.min(size.width, source.width), Math.min(size.height, source.height));
  const { width, height, data } = result;
  for (let y = 0; y < height; y++) {
    const top = Math.round((y * source.height) / height);
    const bottom = Math.round(((y + 1) * source.height) / height);
    for (let x = 0; x < width; x++) {
      const left = Math.round((x * source.width) / width);
      const right = Math.round(((x + 1) * source.width) / width);
      for (let channel = 0; channel < 4; channel++) {
        let sum = 0;
        for (let row = top; row < bottom; row++)
          for (let column = left; column < right; column++)
            sum += source.data[4 * (row * source.width + column) + channel] as number;
        data[4 * (y * width + x) + channel] = sum / ((bottom - top) * (right - left)) + 0.5;
      }
    }
  }
  return result;
}

/** For each EXIF orientation, this takes the unit square of the upright image to that of the stored one. */
const TO_STORED: Matrix[] = [
  [1, 0, 0, 1, 0, 0],
  [-1, 0, 0, 1, 1, 0],
  [-1, 0, 0, -1, 1, 1],
  [1, 0, 0, -1, 0, 1],
  [0, 1, 1, 0, 0, 0],
  [0, -1, 1, 0, 0, 1],
  [0, -1, -1, 0, 1, 1],
  [0, 1, -1, 0, 1, 0],
];

/**
 * Draws a bitmap with bilinear filtering and smooth edges. `toUnit` takes the px of the result to the unit
 * square of the upright image.
 */
export function sampled(source: Bitmap, orientation: number, toUnit: Matrix, size: ImageSize): Bitmap {
  const result = blankBitmap(size.width, size.height);
  const { width, height, data } = source;
  const [a, b, c, d, e, f] = toUnit;
  const [g, h, i, j, k, l] = TO_STORED[orientation - 1] as Matrix;
  const pxAcross = 1 / Math.hypot(a, c);
  const pxDown = 1 / Math.hypot(b, d);
  const covered = (at: number, px: number): number =>
    Math.max(0, Math.min(0.5, at * px) + Math.min(0.5, (1 - at) * px));
  for (let y = 0.5, out = 0; y < size.height; y++) {
    for (let x = 0.5; x < size.width; x++, out += 4) {
      const u = a * x + c * y + e;
      const v = b * x + d * y + f;
      const coverage = covered(u, pxAcross) * covered(v, pxDown);
      if (!coverage) continue;
      const column = Math.min(width - 1, Math.max(0, (g * u + i * v + k) * width - 0.5));
      const row = Math.min(height - 1, Math.max(0, (h * u + j * v + l) * height - 0.5));
      const across = column - Math.floor(column);
      const down = row - Math.floor(row);
      const first = 4 * (Math.floor(row) * width + Math.floor(column));
      const right = across ? 4 : 0;
      const below = down ? 4 * width : 0;
      for (let at = first; at < first + 4; at++) {
        const upper = (data[at] as number) * (1 - across) + (data[at + right] as number) * across;
        const lower =
          (data[at + below] as number) * (1 - across) + (data[at + below + right] as number) * across;
        result.data[out + at - first] = (upper * (1 - down) + lower * down) * coverage + 0.5;
      }
    }
  }
  return result;
}
