// Draws a scene without a browser, in bounded memory: a band of rows at a time, and in each a batch of tiles at a time.
import { pastLimit } from '../base/limits.ts';
import { Pacer } from '../base/pacer.ts';
import type { ImageType } from '../document/types.ts';
import { group, type Shape } from '../drawing/shapes.ts';
import type { SceneNode } from '../engine/node.ts';
import type { Scene } from '../engine/scene.ts';
import { type Box, box, grown, overlaps, widthOf } from '../geometry/box.ts';
import { withoutSmallDetail } from './detail.ts';
import type { Glyphs } from './glyphs.ts';
import { encodeJpeg, JPEG_BLOCK_PX } from './jpeg.ts';
import { takeMergedShapes } from './merge.ts';
import { type Backdrop, backdropOf, type PictureRequest } from './picture.ts';
import { encodePng } from './png.ts';
import { CHARACTER_COST, ENCODING_COST, fillingCost, imageCosts, LAYER_COST } from './raster-costs.ts';
import { type SvgWriter, svgWriter } from './svg.ts';

/** What the runtime must provide. */
export interface Renderer {
  glyphs: Glyphs;
  /** Data URLs, by the address that the document gives. */
  images: ReadonlyMap<string, string>;
  /** Returns the pixels as premultiplied RGBA. */
  rasterize(svg: string): Promise<Uint8Array>;
}

const BAND_PIXELS = 500_000;
/** How much SVG resvg is given at once. */
const BATCH_CHARS = 400_000;
/** A batch also ends at this much painting, because resvg cannot be paused within one. */
const BATCH_COST = 100_000;
/** The maximum length of an SVG file. */
const MAX_SVG_CHARS = 16_000_000;
/** The maximum total length of all the batches of one bitmap. */
const MAX_TOTAL_CHARS = 200_000_000;
/** How many tiles are written between checks of the length. */
const TILES_PER_STEP = 16;

class Drawing {
  private readonly renderer: Renderer;
  private readonly backdrop: Backdrop;
  private readonly pacer: Pacer;
  private readonly decodingCost: (node: SceneNode) => number;
  private written = 0;

  constructor(backdrop: Backdrop, renderer: Renderer, pacer: Pacer) {
    this.pacer = pacer;
    this.decodingCost = imageCosts(renderer.images);
    this.backdrop = backdrop;
    this.renderer = renderer;
  }

  async svg(nodes: readonly SceneNode[]): Promise<string> {
    const writer = this.writer();
    writer.add(this.backdrop.shapes);
    for (let i = 0; i < nodes.length; i += TILES_PER_STEP) {
      await this.write(writer, () => nodes.slice(i, i + TILES_PER_STEP).flatMap((node) => node.takeShapes()));
      if (this.written > MAX_SVG_CHARS)
        throw pastLimit('As SVG, the picture is past the limit of 16 MB. Ask for a PNG.');
    }
    return writer.finish(this.backdrop);
  }

  async *bands(nodes: readonly SceneNode[]): AsyncGenerator<Uint8Array> {
    const { width, height, view } = this.backdrop;
    const rows = JPEG_BLOCK_PX * Math.floor(BAND_PIXELS / Math.max(width, 64) / JPEG_BLOCK_PX);
    const pixel = widthOf(view) / width;
    this.pacer.expect(
      nodes.reduce((sum, node) => sum + fillingCost(node, view, 1 / pixel) + this.decodingCost(node), 0),
    );
    for (let top = 0; top < height; top += rows) {
      const count = Math.min(rows, height - top);
      const band = box(view.minX, view.minY + top * pixel, widthOf(view), count * pixel);
      const near = grown(band, pixel);
      await this.pacer.advance(width * count * ENCODING_COST);
      yield await this.band(
        band,
        count,
        nodes.filter((node) => overlaps(node.paintBounds, near)),
      );
    }
  }

  private async band(view: Box, height: number, nodes: readonly SceneNode[]): Promise<Uint8Array> {
    const { width, shapes } = this.backdrop;
    const scale = width / widthOf(view);
    let pixels: Uint8Array | undefined;
    let next = 0;
    do {
      const writer = this.writer();
      let cost = width * height * LAYER_COST;
      if (!pixels) writer.add(shapes);
      // resvg keeps each image decoded until the batch is done, so a tile with an image ends its batch.
      for (let full = this.written + BATCH_CHARS; next < nodes.length && this.written < full; ) {
        const step = nodes.slice(next, next + TILES_PER_STEP);
        const withImage = step.findIndex((node) => node.def.assets?.images);
        if (withImage >= 0) {
          step.length = withImage + 1;
          full = 0;
        }
        next += step.length;
        for (const node of step) cost += fillingCost(node, view, scale) + this.decodingCost(node);
        if (cost > BATCH_COST) full = 0;
        await this.write(writer, () => withoutSmallDetail(takeMergedShapes(step), scale));
      }
      if (this.written > MAX_TOTAL_CHARS)
        throw pastLimit('The picture is past the limit of 200 MB of drawing. Ask for a smaller one.');
      this.pacer.expect(cost);
      const layer = await this.renderer.rasterize(writer.finish({ width, height, view, title: undefined }));
      pixels = pixels ? compositeOver(pixels, layer) : layer;
      await this.pacer.advance(cost);
    } while (next < nodes.length);
    return pixels;
  }

  private writer(): SvgWriter {
    return svgWriter({ glyphs: this.renderer.glyphs, embed: (href) => this.renderer.images.get(href) });
  }

  private async write(writer: SvgWriter, draw: () => Shape[]): Promise<void> {
    const shapes = this.pacer.count(draw);
    await this.renderer.glyphs.load(shapes);
    const length = writer.add([group(shapes, undefined, this.backdrop.clip)]);
    this.written += length;
    await this.pacer.advance(length * CHARACTER_COST);
  }
}

function compositeOver(below: Uint8Array, layer: Uint8Array): Uint8Array {
  for (let at = 0; at < layer.length; at += 4) {
    const through = 1 - (layer[at + 3] as number) / 255;
    if (through < 1)
      for (let i = at; i < at + 4; i++)
        below[i] = (layer[i] as number) + (below[i] as number) * through + 0.5;
  }
  return below;
}

export async function renderThumbnail(
  scene: Scene,
  type: ImageType,
  request: PictureRequest,
  renderer: Renderer,
  pacer = new Pacer(),
): Promise<Uint8Array | string> {
  const backdrop = backdropOf(scene, { ...request, opaque: type === 'jpg' });
  const { width, height } = backdrop;
  const drawing = new Drawing(backdrop, renderer, pacer);
  const nodes = scene.shownIn(backdrop.region);
  if (type === 'svg') return drawing.svg(nodes);
  return (type === 'png' ? encodePng : encodeJpeg)(width, height, drawing.bands(nodes));
}
