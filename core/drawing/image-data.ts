// Reads an image's size from its first bytes, so that the pad and a thumbnail give a tile the same proportions.
import { imageDimensionsFromData } from 'image-dimensions';
import { exifOrientation } from './exif.ts';

declare function atob(base64: string): string;
declare const TextEncoder: new () => { encode(text: string): Uint8Array };
declare const TextDecoder: new () => { decode(bytes: Uint8Array): string };

export interface ImageSize {
  width: number;
  height: number;
}

/** The size is that of the upright image. */
export interface BitmapHeader extends ImageSize {
  type: string;
  /** The EXIF orientation, from 1 to 8. */
  orientation: number;
}

/** How much of a data URL is searched for a size. A JPEG's may come after its previews and colour profile. */
export const HEADER_CHARS = 2_000_000;
/** Most images state their size this early, so it is tried first. */
const SHORT_HEADER_CHARS = 8000;
/** A browser gives this size to an SVG that states none. */
const DEFAULT_SVG_SIZE: ImageSize = { width: 300, height: 150 };
const PX_PER_UNIT: Record<string, number> = {
  '': 1,
  px: 1,
  pt: 4 / 3,
  pc: 16,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  em: 16,
  ex: 8,
};

/** Returns the content of a data URL, or its start, or `undefined` if it is not well formed. */
export function dataUrlBytes(href: string, maxChars = Infinity): Uint8Array | undefined {
  const prefix = /^\s*data:[^,]*,/i.exec(href)?.[0];
  if (!prefix) return undefined;
  const content = href.slice(prefix.length, prefix.length + maxChars);
  const unescaped = (text: string): string =>
    text.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
  try {
    let binary: string;
    if (/;\s*base64\s*,$/i.test(prefix)) {
      const digits = unescaped(content);
      binary = atob(
        content.length < maxChars
          ? digits
          : digits.replace(/\s|%.?$/g, '').replace(/.$/, (last, at) => (at % 4 ? last : '')),
      );
    } else {
      const asBytes = (text: string): string =>
        Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join('');
      binary = unescaped(content.replace(/[\u0080-\u{10ffff}]+/gu, asBytes));
    }
    const bytes = new Uint8Array(binary.length);
    for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
    return bytes;
  } catch {
    return undefined;
  }
}

export function bitmapHeader(bytes: Uint8Array): BitmapHeader | undefined {
  try {
    const size = imageDimensionsFromData(bytes);
    if (!size?.width || !size.height) return undefined;
    const orientation = exifOrientation(bytes, size.type);
    return { ...size, ...(orientation > 4 && { width: size.height, height: size.width }), orientation };
  } catch {
    return undefined;
  }
}

export function svgSize(bytes: Uint8Array): ImageSize | undefined {
  const text = new TextDecoder()
    .decode(bytes.subarray(0, 2 * SHORT_HEADER_CHARS))
    .replace(/<!--.*?-->/gs, '');
  const root = /^\s*</.test(text) ? /<svg(\s[^>]*)?>/.exec(text)?.[0] : undefined;
  if (!root) return undefined;
  const attribute = (name: string): string =>
    new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(root)?.[1]?.trim() ?? '';
  const positive = (value: number): number | undefined => (value > 0 && value < Infinity ? value : undefined);
  const [width, height] = ['width', 'height']
    .map(attribute)
    .map((length) =>
      positive(Number.parseFloat(length) * (PX_PER_UNIT[/[a-z%]{0,4}$/.exec(length)?.[0] ?? ''] ?? 0)),
    );
  if (width && height) return { width, height };
  const [, , across = 0, down = 0] = attribute('viewBox')
    .split(/[\s,]+/)
    .map(Number);
  const aspect = positive(down / across);
  if (!aspect) return { width: width ?? DEFAULT_SVG_SIZE.width, height: height ?? DEFAULT_SVG_SIZE.height };
  const shown = width ?? (height ? height / aspect : across);
  return { width: shown, height: shown * aspect };
}

function fromStart<T>(href: string, read: (bytes: Uint8Array) => T | undefined): T | undefined {
  for (const maxChars of [SHORT_HEADER_CHARS, HEADER_CHARS]) {
    const bytes = dataUrlBytes(href, maxChars);
    const found = bytes && read(bytes);
    if (found) return found;
  }
  return undefined;
}

/** Returns the size of a bitmap in a data URL. An SVG has none here, since its size does not bound its cost. */
export const dataImageSize = (href: string): BitmapHeader | undefined => fromStart(href, bitmapHeader);

/** Returns the size at which a browser shows the bitmap or SVG in a data URL. */
export const naturalSize = (href: string): ImageSize | undefined =>
  fromStart(href, (bytes) => bitmapHeader(bytes) ?? svgSize(bytes));
