// Decodes a WebP. The decoder takes only still images, so an animation's first frame is made into one.
import type { ImageSize } from '../drawing/image-data.ts';
import { type Bitmap, blankBitmap } from './bitmap.ts';
import { joinBytes } from './bytes.ts';

/** Returns a still image's pixels as straight RGBA, or nothing if the file is damaged. */
export type DecodeWebp = (bytes: Uint8Array) => Promise<Bitmap | undefined>;

const FILE_HEADER_BYTES = 12;
const CHUNK_HEADER_BYTES = 8;
const FRAME_HEADER_BYTES = 16;
const HAS_ALPHA = 0x10;

const ascii = (text: string): Uint8Array => Uint8Array.from(text, (char) => char.charCodeAt(0));
const word = (value: number): Uint8Array => Uint8Array.of(value, value >>> 8, value >>> 16, value >>> 24);
const numberAt = (bytes: Uint8Array, at: number, length: number): number =>
  bytes.subarray(at, at + length).reduceRight((sum, byte) => 256 * sum + byte, 0);

function firstFrame(bytes: Uint8Array): Uint8Array | undefined {
  for (let at = FILE_HEADER_BYTES; at < bytes.length; ) {
    const length = numberAt(bytes, at + 4, 4);
    const start = at + CHUNK_HEADER_BYTES;
    if (String.fromCharCode(...bytes.subarray(at, at + 4)) === 'ANMF')
      return bytes.subarray(start, start + length);
    at = start + length + (length % 2);
  }
  return undefined;
}

function premultiply({ data }: Bitmap): void {
  for (let at = 0; at < data.length; at += 4) {
    const alpha = data[at + 3] as number;
    if (alpha < 255) for (let i = at; i < at + 3; i++) data[i] = ((data[i] as number) * alpha) / 255 + 0.5;
  }
}

async function decodeFrame(
  frame: Uint8Array,
  size: ImageSize,
  decode: DecodeWebp,
): Promise<Bitmap | undefined> {
  const left = 2 * numberAt(frame, 0, 3);
  const top = 2 * numberAt(frame, 3, 3);
  if (left + numberAt(frame, 6, 3) >= size.width || top + numberAt(frame, 9, 3) >= size.height)
    return undefined;
  const features = joinBytes([word(HAS_ALPHA), frame.subarray(6, 12)]);
  const body = joinBytes([
    ascii('WEBPVP8X'),
    word(features.length),
    features,
    frame.subarray(FRAME_HEADER_BYTES),
  ]);
  const part = await decode(joinBytes([ascii('RIFF'), word(body.length), body]));
  if (!part || (part.width === size.width && part.height === size.height)) return part;
  const whole = blankBitmap(size.width, size.height);
  const stride = 4 * part.width;
  for (let y = 0; y < part.height; y++)
    whole.data.set(part.data.subarray(y * stride, (y + 1) * stride), 4 * ((top + y) * size.width + left));
  return whole;
}

export async function readWebp(
  bytes: Uint8Array,
  size: ImageSize,
  decode: DecodeWebp,
): Promise<Bitmap | undefined> {
  const frame = firstFrame(bytes);
  const bitmap = await (frame ? decodeFrame(frame, size, decode) : decode(bytes));
  if (bitmap) premultiply(bitmap);
  return bitmap;
}
