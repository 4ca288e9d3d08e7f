// A PNG encoder that takes its rows in bands, so that a large picture is never in memory whole.
import { zlibSync } from 'fflate';
import type { Bitmap } from './bitmap.ts';
import { joinBytes } from './bytes.ts';

// Every runtime that draws thumbnails has these, though the ECMAScript library does not.
declare const CompressionStream: new (
  format: 'deflate',
) => {
  writable: { getWriter(): { write(bytes: Uint8Array): Promise<void>; close(): Promise<void> } };
  readable: AsyncIterable<Uint8Array>;
};

const SIGNATURE = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a);
const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

const word = (value: number): Uint8Array => Uint8Array.of(value >>> 24, value >>> 16, value >>> 8, value);

function chunk(type: string, parts: Uint8Array[]): Uint8Array[] {
  const body = [Uint8Array.from(type, (char) => char.charCodeAt(0)), ...parts];
  let crc = ~0;
  let length = -4;
  for (const part of body) {
    length += part.length;
    for (let i = 0; i < part.length; i++)
      crc = (CRC_TABLE[(crc ^ (part[i] as number)) & 255] as number) ^ (crc >>> 8);
  }
  return [word(length), ...body, word(~crc)];
}

/** Adds a filter byte to each row, and converts its colours from premultiplied to straight alpha. */
function rowsOf(band: Uint8Array, width: number): Uint8Array {
  for (let at = 0; at < band.length; at += 4) {
    const alpha = band[at + 3] as number;
    if (alpha && alpha < 255)
      for (let i = at; i < at + 3; i++) band[i] = Math.min(255, ((band[i] as number) * 255) / alpha + 0.5);
  }
  const stride = 4 * width;
  const rows = new Uint8Array(band.length + band.length / stride);
  for (let y = 0; y * stride < band.length; y++)
    rows.set(band.subarray(y * stride, (y + 1) * stride), y * (stride + 1) + 1);
  return rows;
}

/** The bands are premultiplied RGBA, from the top down. They are modified in place. */
export async function encodePng(
  width: number,
  height: number,
  bands: AsyncIterable<Uint8Array>,
): Promise<Uint8Array> {
  const { writable, readable } = new CompressionStream('deflate');
  const compressed: Uint8Array[] = [];
  async function write(): Promise<void> {
    const writer = writable.getWriter();
    try {
      for await (const band of bands) await writer.write(rowsOf(band, width));
    } finally {
      await writer.close();
    }
  }
  async function read(): Promise<void> {
    for await (const part of readable) compressed.push(part);
  }
  await Promise.all([write(), read()]);
  return fileOf(width, height, compressed);
}

/** Encodes a whole bitmap, which is modified in place. Level 0 does not compress. */
export function pngOf({ width, height, data }: Bitmap, level: 0 | 6): Uint8Array {
  return fileOf(width, height, [zlibSync(rowsOf(data, width), { level })]);
}

/** Checks the chunk that starts at an offset in a PNG file. */
export function hasRightChecksum(png: Uint8Array, at: number): boolean {
  const end = at + 8 + new DataView(png.buffer, png.byteOffset).getUint32(at);
  const type = String.fromCharCode(...png.subarray(at + 4, at + 8));
  const checksum = chunk(type, [png.subarray(at + 8, end)]).at(-1) as Uint8Array;
  return checksum.every((byte, i) => byte === png[end + i]);
}

function fileOf(width: number, height: number, compressed: Uint8Array[]): Uint8Array {
  const DEPTH = 8;
  const RGBA = 6;
  return joinBytes([
    SIGNATURE,
    ...chunk('IHDR', [word(width), word(height), Uint8Array.of(DEPTH, RGBA, 0, 0, 0)]),
    ...chunk('IDAT', compressed),
    ...chunk('IEND', []),
  ]);
}
