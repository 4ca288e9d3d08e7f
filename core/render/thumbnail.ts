// Draws a scene without a browser, in bounded memory: a band of rows at a time, and in each a batch of tiles at a time.
import { pastLimit } from '../base/limits.ts';
import { Pacer } from '../base/pacer.ts';
import type { ImageType } from '../document/types.ts';
import { group, type Shape } from '../drawing/shapes.ts';
import type { SceneNode } from '../engine/node.ts';
import type { Scene } from '../engine/scene.ts';
import { type Box, box, grown, heightOf, overlaps, widthOf } from '../geometry/box.ts';
import { confine, type Layer } from './confine.ts';
import type { Codecs } from './decode-image.ts';
import { withoutSmallDetail } from './detail.ts';
import type { Glyphs } from './glyphs.ts';
import { ImageStore } from './image-store.ts';
import type { ImageSource } from './images.ts';
import { encodeJpeg, JPEG_BLOCK_PX } from './jpeg.ts';
import { takeMergedShapes } from './merge.ts';
import { type Backdrop, backdropOf, type PictureRequest } from './picture.ts';
import { encodePng } from './png.ts';
import {
  CHARACTER_COST,
  DECODING_COST,
  ENCODING_COST,
  FILE_COST,
  fillingCost,
  LAYER_COST,
} from './raster-costs.ts';
import { splitLayers } from './split.ts';
import { svgWriter } from './svg.ts';

/** What the runtime must provide. */
export interface Renderer {
  glyphs: Glyphs;
  /** The images, by the address that the document gives. */
  images: ReadonlyMap<string, ImageSource>;
  codecs: Codecs;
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
  private readonly images: ImageStore;
  /** The number of image px in one canvas px. */
  private readonly scale: number;
  private readonly pacer: Pacer;
  private written = 0;
  /** What it will cost to paint the tiles that have been drawn since the last batch. */
  private paintingCost = 0;

  constructor(backdrop: Backdrop, renderer: Renderer, pacer: Pacer) {
    this.pacer = pacer;
    this.backdrop = backdrop;
    this.renderer = renderer;
    this.scale = backdrop.width / widthOf(backdrop.view);
    const codecs: Codecs = {
      decodeWebp: (bytes) => renderer.codecs.decodeWebp(bytes).finally(() => pacer.advance(DECODING_COST)),
      rasterize: (svg, fonts) =>
        renderer.codecs
          .rasterize(svg, fonts)
          .finally(() => pacer.advance(DECODING_COST + svg.length * FILE_COST)),
    };
    this.images = new ImageStore(renderer.images, codecs, renderer.glyphs, this.scale);
  }

  async svg(nodes: readonly SceneNode[]): Promise<string> {
    const { glyphs } = this.renderer;
    let embedded = new Map<string, string>();
    const writer = svgWriter({ glyphs, embed: (href) => embedded.get(href) });
    writer.add(this.backdrop.shapes);
    for (let next = 0; next < nodes.length; ) {
      const step = stepAt(nodes, next);
      next += step.length;
      const shapes = this.pacer.count(() => step.flatMap((node) => node.takeShapes()));
      await glyphs.load(shapes);
      embedded = await this.images.embedded(shapes);
      const length = writer.add([group(shapes, undefined, this.backdrop.clip)]);
      this.written += length;
      await this.pacer.advance(length * CHARACTER_COST);
      if (this.written > MAX_SVG_CHARS)
        throw pastLimit('As SVG, the picture is past the limit of 16 MB. Ask for a PNG.');
    }
    return writer.finish(this.backdrop);
  }

  async *bands(nodes: readonly SceneNode[]): AsyncGenerator<Uint8Array> {
    const { width, height, view } = this.backdrop;
    const rows = JPEG_BLOCK_PX * Math.floor(BAND_PIXELS / Math.max(width, 64) / JPEG_BLOCK_PX);
    const pixel = widthOf(view) / width;
    this.pacer.expect(nodes.reduce((sum, node) => sum + fillingCost(node, view, this.scale), 0));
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
    const { width } = this.backdrop;
    const frame = { width, height, view: box(0, 0, widthOf(view), heightOf(view)), title: undefined };
    const layers = this.layers(view, nodes);
    let pixels: Uint8Array | undefined;
    let next = await layers.next();
    do {
      // The images that reach the writer have been made for this band, and are data URLs already.
      const writer = svgWriter({ glyphs: this.renderer.glyphs, embed: (href) => href });
      let length = 0;
      while (!next.done && length < BATCH_CHARS) {
        length += writer.addLayer(next.value);
        next = await layers.next();
        if (this.paintingCost > BATCH_COST) break;
      }
      this.written += length;
      const cost = this.paintingCost + length * CHARACTER_COST + width * height * LAYER_COST;
      this.paintingCost = 0;
      this.pacer.expect(cost);
      if (this.written > MAX_TOTAL_CHARS)
        throw pastLimit('The picture is past the limit of 200 MB of drawing. Ask for a smaller one.');
      const batch = await this.rasterize(writer.finish(frame));
      pixels = pixels ? compositeOver(pixels, batch) : batch;
      await this.pacer.advance(cost);
    } while (!next.done);
    return pixels;
  }

  private async rasterize(svg: string): Promise<Uint8Array> {
    try {
      return await this.renderer.rasterize(svg);
    } catch (error) {
      // A batch is this long only if it has a single shape that cannot be split, for which memory has run out.
      if (svg.length <= 3 * BATCH_CHARS || svg.includes('<image')) throw error;
      throw pastLimit('A single shape or line of text is past the limit of the renderer’s memory.');
    }
  }

  private async *layers(view: Box, nodes: readonly SceneNode[]): AsyncGenerator<Layer> {
    yield* await this.layersOf(this.backdrop.shapes, view);
    for (let next = 0; next < nodes.length; ) {
      const step = stepAt(nodes, next);
      next += step.length;
      for (const node of step) this.paintingCost += fillingCost(node, view, this.scale);
      const shapes = this.pacer.count(() => withoutSmallDetail(takeMergedShapes(step), this.scale));
      await this.pacer.advance();
      yield* await this.layersOf([group(shapes, undefined, this.backdrop.clip)], view);
    }
  }

  private async layersOf(shapes: Shape[], view: Box): Promise<Layer[]> {
    await this.renderer.glyphs.load(shapes);
    await this.images.load(shapes, view);
    const layers = confine(shapes, view, this.scale, (...args) => this.images.place(...args));
    return splitLayers(layers, BATCH_CHARS);
  }
}

/** Returns the next few tiles. One with an image ends the step, so that only that image must be in memory. */
function stepAt(nodes: readonly SceneNode[], start: number): SceneNode[] {
  const step = nodes.slice(start, start + TILES_PER_STEP);
  const withImage = step.findIndex((node) => node.def.assets?.images);
  return withImage < 0 ? step : step.slice(0, withImage + 1);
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
