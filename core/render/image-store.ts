// Holds the decoded images of one picture, and hands resvg only the pixels that a band shows.
import { pastLimit } from '../base/limits.ts';
import { dataUrlBytes, type ImageSize } from '../drawing/image-data.ts';
import type { ImageShape, Shape } from '../drawing/shapes.ts';
import { type Box, overlaps } from '../geometry/box.ts';
import type { Matrix } from '../geometry/matrix.ts';
import { type Bitmap, sampled, shrunk } from './bitmap.ts';
import { toBase64 } from './bytes.ts';
import { hasArea, intersection, placedBox, placedImages } from './confine.ts';
import { type Codecs, type Decoded, decodeImage } from './decode-image.ts';
import type { Glyphs } from './glyphs.ts';
import { ImageRefusal, type ImageSource } from './images.ts';
import { pngOf } from './png.ts';

interface Entry {
  bitmap: Decoded;
  /** The size that was asked for, which the bitmap may fall short of. */
  asked: ImageSize;
  /** The bitmap, or a smaller copy for the tile that is being drawn. */
  shown: Bitmap;
}

/** Beyond this, the images that were used longest ago are dropped, and decoded again if they are needed. */
const MAX_KEPT_PIXELS = 5_000_000;
const MAX_DECODED_PIXELS = 150_000_000;
/** A failure may have taken long, and may cost a new instance of resvg. */
const FAILURE_PIXELS = 1_000_000;
const MAX_SIDE_PX = 1_000_000;
/** An SVG file may be enlarged, so an image that is converted for it gets this many pixels for each px. */
const SVG_FILE_DENSITY = 2;
const MAX_CONVERTED_PIXELS = 1_000_000;

const pixelsOf = ({ width, height }: ImageSize): number => width * height;

export class ImageStore {
  private readonly sources: ReadonlyMap<string, ImageSource>;
  private readonly codecs: Codecs;
  private readonly glyphs: Glyphs;
  /** The number of image px in one canvas px. */
  private readonly scale: number;
  private readonly entries = new Map<string, Entry>();
  private readonly refused = new Set<string>();
  private work = 0;

  constructor(sources: ReadonlyMap<string, ImageSource>, codecs: Codecs, glyphs: Glyphs, scale: number) {
    this.sources = sources;
    this.codecs = codecs;
    this.glyphs = glyphs;
    this.scale = scale;
  }

  /** Decodes the images that `place` will be asked for. */
  async load(shapes: readonly Shape[], view: Box): Promise<void> {
    for (const [shape, matrix] of placedImages(shapes))
      if (overlaps(placedBox(matrix, shape.x, shape.y, shape.width, shape.height), view))
        await this.decode(shape.href, this.shownSize(shape, matrix, 1));
  }

  /** Returns an image whose pixels match those of the band, one for one. See `PlaceImage`. */
  place(shape: ImageShape, matrix: Matrix, window: Box): Shape[] | undefined {
    const source = this.sources.get(shape.href);
    if (!source || this.refused.has(shape.href)) return undefined;
    const bitmap = this.entries.get(shape.href)?.shown;
    const shown = intersection(placedBox(matrix, shape.x, shape.y, shape.width, shape.height), window);
    if (!bitmap || !hasArea(shown)) return [];
    const { scale } = this;
    const left = Math.floor(shown.minX * scale);
    const top = Math.floor(shown.minY * scale);
    const size = { width: Math.ceil(shown.maxX * scale) - left, height: Math.ceil(shown.maxY * scale) - top };
    if (!pixelsOf(size)) return [];
    const [a, b, c, d, e, f] = matrix;
    const across = 1 / ((a * d - b * c) * shape.width);
    const down = 1 / ((a * d - b * c) * shape.height);
    const [x, y] = [left / scale, top / scale];
    const toUnit: Matrix = [
      (d * across) / scale,
      (-b * down) / scale,
      (-c * across) / scale,
      (a * down) / scale,
      (d * (x - e) - c * (y - f)) * across - shape.x / shape.width,
      (a * (y - f) - b * (x - e)) * down - shape.y / shape.height,
    ];
    const href = `data:image/png;base64,${toBase64(pngOf(sampled(bitmap, source.orientation, toUnit, size), 0))}`;
    const image: Shape = { type: 'image', href, x: 0, y: 0, ...size, fallback: [] };
    return [{ type: 'group', matrix: [1 / scale, 0, 0, 1 / scale, x, y], children: [image] }];
  }

  /**
   * Returns the data URLs that an SVG file can hold. Any image that not every viewer shows, or that might hold
   * a script, becomes a PNG.
   */
  async embedded(shapes: readonly Shape[]): Promise<Map<string, string>> {
    const urls = new Map<string, string>();
    for (const [shape, matrix] of placedImages(shapes)) {
      const wanted = this.shownSize(shape, matrix, SVG_FILE_DENSITY);
      const shrink = Math.min(1, Math.sqrt(MAX_CONVERTED_PIXELS / pixelsOf(wanted)));
      await this.decode(shape.href, {
        width: Math.ceil(wanted.width * shrink),
        height: Math.ceil(wanted.height * shrink),
      });
      const source = this.sources.get(shape.href);
      const bitmap = this.entries.get(shape.href)?.bitmap;
      if (!source || !bitmap) continue;
      const size = source.orientation > 4 ? { width: bitmap.height, height: bitmap.width } : bitmap;
      const bytes = bitmap.isPortable
        ? dataUrlBytes(source.dataUrl)
        : pngOf(sampled(bitmap, source.orientation, [1 / size.width, 0, 0, 1 / size.height, 0, 0], size), 6);
      if (!bytes) continue;
      urls.set(shape.href, `data:image/${bitmap.isPortable ? source.type : 'png'};base64,${toBase64(bytes)}`);
    }
    return urls;
  }

  private shownSize({ width, height }: ImageShape, [a, b, c, d]: Matrix, density: number): ImageSize {
    const side = (px: number): number => Math.min(MAX_SIDE_PX, Math.ceil(px * this.scale * density) || 1);
    return { width: side(width * Math.hypot(a, b)), height: side(height * Math.hypot(c, d)) };
  }

  /** A tile that is much smaller than the bitmap would sample it too sparsely, so it gets a smaller copy. */
  private fit(entry: Entry, size: ImageSize): void {
    const { bitmap, shown } = entry;
    const suits = (side: keyof ImageSize): boolean =>
      shown[side] >= Math.min(size[side], bitmap[side]) && shown[side] <= 2 * size[side];
    if (suits('width') && suits('height')) return;
    entry.shown = shrunk(bitmap, size);
    if (entry.shown !== bitmap) this.work += pixelsOf(bitmap) / 4;
  }

  private async decode(href: string, wanted: ImageSize): Promise<void> {
    const source = this.sources.get(href);
    if (!source || this.refused.has(href)) return;
    const { entries } = this;
    const known = entries.get(href);
    entries.delete(href);
    if (this.work > MAX_DECODED_PIXELS)
      throw pastLimit('The picture is past the limit of 150 megapixels of decoded images.');
    const covers = (side: keyof ImageSize): boolean =>
      !!known && known.asked[side] >= Math.min(wanted[side], source.type === 'svg' ? Infinity : source[side]);
    if (known && covers('width') && covers('height')) {
      this.fit(known, source.orientation > 4 ? { width: wanted.height, height: wanted.width } : wanted);
      entries.set(href, known);
      return;
    }
    // Doubling bounds how often an image is decoded again for ever larger tiles.
    const larger = (side: keyof ImageSize): number =>
      Math.max(wanted[side], (known?.asked[side] ?? 0) * (covers(side) ? 1 : 2));
    const asked = { width: larger('width'), height: larger('height') };
    let kept = Math.min(pixelsOf(asked), source.type === 'svg' ? Infinity : pixelsOf(source));
    for (const [other, { bitmap }] of [...entries].reverse()) {
      kept += pixelsOf(bitmap);
      if (kept > MAX_KEPT_PIXELS) entries.delete(other);
    }
    try {
      const bitmap = await decodeImage(source, asked, this.codecs, this.glyphs);
      this.work += bitmap.work + source.dataUrl.length;
      entries.set(href, { bitmap, asked, shown: bitmap });
    } catch (error) {
      if (!(error instanceof ImageRefusal)) throw error;
      this.work += FAILURE_PIXELS;
      this.refused.add(href);
      source.refuse(error);
    }
  }
}
