/// <reference path="./modules.d.ts" />
// Encodes each band as a JPEG of its own, and joins them with restart markers, so that no picture is in memory whole.
import encode from 'jpeg-js/lib/encoder.js';
import { joinBytes } from './bytes.ts';

/** The side of a JPEG block. The height of every band but the last must be a multiple of it. */
export const JPEG_BLOCK_PX = 8;

const QUALITY = 90;
const FRAME_MARKER = 0xc0;
const SCAN_MARKER = 0xda;
const INTERVAL_MARKER = 0xdd;
const RESTART_MARKER = 0xd0;
const END_MARKER = 0xd9;

const segmentEnd = (jpeg: Uint8Array, at: number): number =>
  at + 2 + 256 * (jpeg[at + 2] ?? 0) + (jpeg[at + 3] ?? 0);

function segmentAt(jpeg: Uint8Array, marker: number): number {
  let at = 2;
  while (at < jpeg.length && jpeg[at + 1] !== marker) at = segmentEnd(jpeg, at);
  return at;
}

/** The bands are opaque RGBA, from the top down. All but the last must have the same height. */
export async function encodeJpeg(
  width: number,
  height: number,
  bands: AsyncIterable<Uint8Array>,
): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  let count = 0;
  for await (const data of bands) {
    const rows = data.length / 4 / width;
    const jpeg = encode({ width, height: rows, data }, QUALITY).data;
    const scan = segmentAt(jpeg, SCAN_MARKER);
    // The encoder adds a padding byte to a scan that ends on a whole byte. It is not allowed before a restart
    // marker.
    const end = jpeg.at(-4) === 0xff && jpeg.at(-3) === 0 ? -4 : -2;
    if (count)
      parts.push(
        Uint8Array.of(0xff, RESTART_MARKER + ((count - 1) % 8)),
        jpeg.subarray(segmentEnd(jpeg, scan), end),
      );
    else {
      const blocks = Math.ceil(width / JPEG_BLOCK_PX) * Math.ceil(rows / JPEG_BLOCK_PX);
      jpeg.set([height >> 8, height], segmentAt(jpeg, FRAME_MARKER) + 5);
      parts.push(
        jpeg.subarray(0, scan),
        Uint8Array.of(0xff, INTERVAL_MARKER, 0, 4, blocks >> 8, blocks),
        jpeg.subarray(scan, end),
      );
    }
    count++;
  }
  return joinBytes([...parts, Uint8Array.of(0xff, END_MARKER)]);
}
