/// <reference path="./modules.d.ts" />
// Turns an image file into pixels, at no more than the size at which it is shown.
import { Unzlib } from 'fflate';
import decodeJpeg from 'jpeg-js/lib/decoder.js';
import { decodeText } from '../base/decode.ts';
import { dataUrlBytes, HEADER_CHARS, type ImageSize } from '../drawing/image-data.ts';
import { type Bitmap, blankBitmap, shrunk } from './bitmap.ts';
import { toBase64 } from './bytes.ts';
import type { Glyphs } from './glyphs.ts';
import { ImageRefusal, type ImageSource } from './images.ts';
import { hasRightChecksum } from './png.ts';
import { readSvgImage } from './svg-image.ts';
import { type DecodeWebp, readWebp } from './webp.ts';

/** Decoders for files from anyone. They run in WebAssembly, where a crash is only an exception. */
export interface Codecs {
  /** Returns the pixels as premultiplied RGBA. */
  rasterize(svg: string, fonts?: Uint8Array[]): Promise<Uint8Array>;
  decodeWebp: DecodeWebp;
}

export interface Decoded extends Bitmap {
  /** Whether any viewer shows the file as it is, so that an SVG can hold the file itself. */
  isPortable: boolean;
  /** The work that it took, counted in decoded pixels. */
  work: number;
}

/** How much of a bitmap resvg hands over at once, on top of its own two copies of the whole. */
const STRIP_PIXELS = 1024 * 1024;
/** The CMYK decoder takes about 40 bytes a pixel. */
const MAX_CMYK_PIXELS = 1_500_000;
const MAX_CMYK_MEMORY_MB = 48;
const MAX_SVG_BYTES = 2_000_000;
const MAX_SVG_PIXELS = 2_000_000;
/** A costly SVG is drawn with fewer pixels, so that its cost times its pixels stays below this. */
const MAX_SVG_FILLED_PIXELS = 500_000_000;
const FILLED_PER_DECODED_PIXEL = 20;
const INFLATE_STEP_BYTES = 4096;

const damaged = (): ImageRefusal => new ImageRefusal('It is damaged or cut off.');

function bytesOf({ dataUrl }: ImageSource, maxChars?: number): Uint8Array {
  const bytes = dataUrlBytes(dataUrl, maxChars);
  if (!bytes) throw damaged();
  return bytes;
}

function isCmyk(jpeg: Uint8Array): boolean {
  for (let at = 2; jpeg[at] === 0xff; at += 2 + 256 * (jpeg[at + 2] ?? 0) + (jpeg[at + 3] ?? 0))
    if ([0xc0, 0xc1, 0xc2].includes(jpeg[at + 1] ?? 0)) return jpeg[at + 9] === 4;
  return false;
}

/** resvg draws nothing for a damaged file. This tells such a file from one that is wholly transparent. */
function isTransparent(bytes: Uint8Array, { type, width, height }: ImageSource): boolean {
  if (type === 'gif')
    return (
      bytes.at(-1) === 0x3b &&
      bytes.some((byte, i) => byte === 0x21 && bytes[i + 1] === 0xf9 && (bytes[i + 3] ?? 0) & 1)
    );
  if (type !== 'png') return false;
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  let hasAlpha = Boolean(view.getUint8(25) & 4);
  let inflated = 0;
  const inflater = new Unzlib((part) => {
    inflated += part.length;
    if (inflated > 8 * (width + 1) * (height + 1)) throw damaged();
  });
  for (let at = 8; ; at += 12 + view.getUint32(at)) {
    const name = String.fromCharCode(...bytes.subarray(at + 4, at + 8));
    if (name === 'IEND') break;
    hasAlpha ||= name === 'tRNS';
    const end = name === 'IDAT' ? Math.min(bytes.length, at + 8 + view.getUint32(at)) : 0;
    for (let from = at + 8; from < end; from += INFLATE_STEP_BYTES)
      inflater.push(bytes.subarray(from, Math.min(end, from + INFLATE_STEP_BYTES)));
    if (!hasRightChecksum(bytes, at)) return false;
  }
  inflater.push(new Uint8Array(), true);
  return hasAlpha && inflated > 0;
}

/** A large file is nearly always in plain base64 already, and is then not copied. */
function base64Of(source: ImageSource): string {
  const start = source.dataUrl.indexOf(',') + 1;
  const content = source.dataUrl.slice(start);
  const isPlain = content.length % 4 === 0 && !/[^A-Za-z\d+/=]/.test(content);
  return isPlain ? content : toBase64(bytesOf(source));
}

async function throughResvg(source: ImageSource, size: ImageSize, codecs: Codecs): Promise<Bitmap> {
  const { width, height } = size;
  const image = `<image width="${width}" height="${height}" preserveAspectRatio="none" href="data:image/${source.type};base64,${base64Of(source)}"/>`;
  const bitmap = blankBitmap(width, height);
  const rows = Math.ceil(STRIP_PIXELS / width);
  for (let top = 0; top < height; top += rows) {
    const count = Math.min(rows, height - top);
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${count}" viewBox="0 ${top} ${width} ${count}">${image}</svg>`;
    bitmap.data.set(await codecs.rasterize(svg), 4 * width * top);
  }
  return bitmap;
}

async function decodeSvg(
  source: ImageSource,
  size: ImageSize,
  codecs: Codecs,
  glyphs: Glyphs,
): Promise<Decoded> {
  const bytes = bytesOf(source);
  if (bytes.length > MAX_SVG_BYTES) throw new ImageRefusal('It is an SVG past the limit of 2 MB.');
  const svg = readSvgImage(decodeText(bytes), source);
  const allowed = Math.min(MAX_SVG_PIXELS, MAX_SVG_FILLED_PIXELS / svg.cost);
  const shrink = Math.min(1, Math.sqrt(allowed / (size.width * size.height)));
  const width = Math.min(Math.ceil(size.width * shrink), Math.floor(allowed));
  const height = Math.min(Math.ceil(size.height * shrink), Math.floor(allowed));
  const data = await codecs.rasterize(svg.at({ width, height }), await glyphs.fontFiles(svg.text));
  // resvg leaves out what it cannot draw, without an error.
  if (svg.hasShapes && !data.some(Boolean)) throw new ImageRefusal('It is an SVG of which nothing shows.');
  const work = bytes.length + svg.cost * (100 + (width * height) / FILLED_PER_DECODED_PIXEL);
  return { width, height, data, isPortable: false, work };
}

async function decodeBitmap(source: ImageSource, shown: ImageSize, codecs: Codecs): Promise<Decoded> {
  const stored = ({ width, height }: ImageSize): ImageSize =>
    source.orientation > 4 ? { width: height, height: width } : { width, height };
  const full = stored(source);
  const size = stored(shown);
  const work = full.width * full.height;
  if (source.type === 'webp') {
    const bitmap = await readWebp(bytesOf(source), full, codecs.decodeWebp);
    if (!bitmap) throw damaged();
    return { ...shrunk(bitmap, size), isPortable: false, work };
  }
  if (source.type === 'jpeg' && isCmyk(bytesOf(source, HEADER_CHARS))) {
    if (work > MAX_CMYK_PIXELS) throw new ImageRefusal('It is a CMYK JPEG past the limit of 1.5 megapixels.');
    const { width, height, data } = decodeJpeg(bytesOf(source), {
      useTArray: true,
      maxMemoryUsageInMB: MAX_CMYK_MEMORY_MB,
    });
    return { ...shrunk({ width, height, data }, size), isPortable: false, work: 8 * work };
  }
  // resvg can halve an image without aliasing, which saves strips.
  const canHalve = work > STRIP_PIXELS && 2 * size.width <= full.width && 2 * size.height <= full.height;
  const drawn = canHalve ? { width: Math.ceil(full.width / 2), height: Math.ceil(full.height / 2) } : full;
  const bitmap = await throughResvg(source, drawn, codecs);
  if (!bitmap.data.some(Boolean) && !isTransparent(bytesOf(source), source)) throw damaged();
  const strips = Math.ceil((drawn.width * drawn.height) / STRIP_PIXELS);
  return { ...shrunk(bitmap, size), isPortable: source.orientation === 1, work: work * strips };
}

/** Returns the pixels as they are stored, which may not be upright. Throws an `ImageRefusal` if it cannot. */
export async function decodeImage(
  source: ImageSource,
  shown: ImageSize,
  codecs: Codecs,
  glyphs: Glyphs,
): Promise<Decoded> {
  try {
    return await (source.type === 'svg'
      ? decodeSvg(source, shown, codecs, glyphs)
      : decodeBitmap(source, shown, codecs));
  } catch (error) {
    throw error instanceof ImageRefusal ? error : new ImageRefusal('It is damaged, or too complex to draw.');
  }
}
