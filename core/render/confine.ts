// Rewrites a display list so that resvg can draw one band of it.
//
// resvg draws a clipped group on a layer, which it fits into a box of four times the image's size. It panics if
// the group misses that box. It does not move the box for a layer within a layer, so an inner group can panic or
// vanish even in plain view. It also computes in 32-bit floats, and dashes the whole of a path before it clips.
// So clips are never nested here, every layer touches the band, and long paths are cut to the band.
import { faded } from '../drawing/color.ts';
import {
  group,
  type ImageShape,
  type PathShape,
  path,
  type Shape,
  type TextShape,
} from '../drawing/shapes.ts';
import { type Box, box, boxAround, grown, heightOf, overlaps, widthOf } from '../geometry/box.ts';
import { IDENTITY, type Matrix } from '../geometry/matrix.ts';
import { type Point, round } from '../geometry/point.ts';
import { textWidth } from '../text/measure.ts';
import { cutPolygon, cutPolyline, dashesOf } from './cut.ts';
import { flatten, mapped, type Subpath, subpathsOf } from './flatten.ts';

/** Shapes that have no clip of their own, and are shown where all of the layer's clips overlap. */
export interface Layer {
  clips: readonly string[];
  /** A part of the band that holds all that the clips leave visible. */
  window: Box;
  shapes: Shape[];
}

/**
 * Returns the part of an image that lies in a window, or `undefined` to draw its fallback. The matrix leads to
 * the band's coordinates, in which the window and the result are.
 */
export type PlaceImage = (shape: ImageShape, matrix: Matrix, window: Box) => Shape[] | undefined;

interface Clipping {
  clips: readonly string[];
  /** The part of the band that the clips may leave visible. */
  window: Box;
}

// A shape within these limits is given to resvg as it is, without the cost of reading its path.
const MAX_PLAIN_SCALE = 8;
const MAX_PLAIN_OFFSET_PX = 100_000;
const LARGE_NUMBER = /(?<![.\d])\d{6}|e\+?\d|NaN|Infinity/;

/** How far a path may reach beyond its window before it is cut, in image px. */
const MAX_OVERHANG_PX = 64;
const TOLERANCE_PX = 0.05;
/** Dashes that repeat faster than this in the image are drawn as a paler, solid line. */
const MIN_DASH_PERIOD_PX = 0.5;

const product = ([a, b, c, d, e, f]: Matrix, [g, h, i, j, k, l]: Matrix): Matrix => [
  a * g + c * h,
  b * g + d * h,
  a * i + c * j,
  b * i + d * j,
  a * k + c * l + e,
  b * k + d * l + f,
];

export const stretchOf = ([a, b, c, d]: Matrix): number => Math.max(Math.hypot(a, b), Math.hypot(c, d));

export const intersection = (a: Box, b: Box): Box => ({
  minX: Math.max(a.minX, b.minX),
  minY: Math.max(a.minY, b.minY),
  maxX: Math.min(a.maxX, b.maxX),
  maxY: Math.min(a.maxY, b.maxY),
});

export const hasArea = (b: Box): boolean => widthOf(b) > 0 && heightOf(b) > 0;

export const placedBox = (matrix: Matrix, x: number, y: number, width: number, height: number): Box =>
  boxAround([x, x + width].flatMap((across) => [y, y + height].map((down) => mapped(matrix, across, down))));

const isWithin = (inner: Box, outer: Box): boolean =>
  inner.minX >= outer.minX &&
  inner.minY >= outer.minY &&
  inner.maxX <= outer.maxX &&
  inner.maxY <= outer.maxY;

const boundsOf = (subpaths: Subpath[]): Box => boxAround(subpaths.flatMap(({ curves }) => curves.flat()));

/** Yields the images among shapes, each with the matrix that places it. */
export function* placedImages(shapes: readonly Shape[], matrix = IDENTITY): Generator<[ImageShape, Matrix]> {
  for (const shape of shapes) {
    if (shape.type === 'image') yield [shape, matrix];
    if (shape.type === 'group') yield* placedImages(shape.children, product(matrix, shape.matrix));
  }
}

class Band {
  readonly layers: Layer[] = [];
  /** The side of an image pixel in canvas px. */
  private readonly pixel: number;
  private readonly placeImage: PlaceImage;
  private open: { matrix: Matrix; children: Shape[] } | undefined;

  constructor(scale: number, placeImage: PlaceImage) {
    this.pixel = 1 / scale;
    this.placeImage = placeImage;
  }

  add(shape: Shape, matrix: Matrix, clipping: Clipping): void {
    if (!clipping.clips.length && this.isPlain(shape, matrix)) this.put(shape, matrix, clipping);
    else if (shape.type === 'path') this.addPath(shape, matrix, clipping);
    else if (shape.type === 'text') this.addText(shape, matrix, clipping);
    else if (shape.type === 'image') {
      const placed = this.placeImage(shape, matrix, clipping.window);
      if (placed) for (const part of placed) this.put(part, IDENTITY, clipping);
      else for (const part of shape.fallback) this.add(part, matrix, clipping);
    } else {
      const inner = product(matrix, shape.matrix);
      const narrowed = shape.clip ? this.narrow(clipping, shape.clip, inner) : clipping;
      if (narrowed && inner.every(Number.isFinite))
        for (const child of shape.children) this.add(child, inner, narrowed);
    }
  }

  private isPlain(shape: Shape, matrix: Matrix): boolean {
    const isNear = Math.abs(matrix[4]) + Math.abs(matrix[5]) < MAX_PLAIN_OFFSET_PX;
    if (!(isNear && stretchOf(matrix) <= MAX_PLAIN_SCALE * this.pixel) || shape.type === 'image')
      return false;
    if (shape.type === 'path') return !shape.dash && !LARGE_NUMBER.test(shape.d);
    if (shape.type === 'text') return Math.abs(shape.x) + Math.abs(shape.y) < MAX_PLAIN_OFFSET_PX;
    const inner = product(matrix, shape.matrix);
    return !shape.clip && shape.children.every((child) => this.isPlain(child, inner));
  }

  private put(shape: Shape, matrix: Matrix, { clips, window }: Clipping): void {
    if (this.layers.at(-1)?.clips !== clips) {
      this.layers.push({ clips, window, shapes: [] });
      this.open = undefined;
    }
    if (this.open?.matrix !== matrix) {
      this.open = { matrix, children: [] };
      this.layers.at(-1)?.shapes.push(group(this.open.children, matrix));
    }
    this.open.children.push(shape);
  }

  /** Returns `undefined` if the clip leaves nothing of the band. */
  private narrow({ clips, window }: Clipping, clip: string, matrix: Matrix): Clipping | undefined {
    const subpaths = subpathsOf(clip, matrix);
    const bounds = boundsOf(subpaths);
    if (!hasArea(intersection(bounds, window))) return undefined;
    const d = this.filled(subpaths, window);
    return d ? { clips: [...clips, d], window: intersection(grown(bounds, this.pixel), window) } : undefined;
  }

  private addText(shape: TextShape, matrix: Matrix, clipping: Clipping): void {
    const { text, x, y, size } = shape;
    const bounds = placedBox(matrix, x - size, y - 2 * size, textWidth(text, shape) + 2 * size, 3 * size);
    if (overlaps(bounds, clipping.window)) this.put(shape, matrix, clipping);
  }

  private addPath(shape: PathShape, matrix: Matrix, clipping: Clipping): void {
    const { fill, stroke, evenOdd, cap } = shape;
    const stretch = stretchOf(matrix);
    const width = stroke ? (shape.width ?? 1) * stretch : 0;
    const subpaths = subpathsOf(shape.d, matrix);
    const bounds = boundsOf(subpaths);
    // The corner of a square cap is the furthest that ink gets from the path.
    const window = grown(clipping.window, width * Math.SQRT1_2 + 2 * this.pixel);
    if (!overlaps(bounds, window)) return;
    const dash = (shape.dash ?? []).map((length) => length * stretch);
    const period = dash.reduce((sum, length) => sum + length, 0);
    const isDashed = period >= MIN_DASH_PERIOD_PX * this.pixel && dash.every((length) => length >= 0);
    if (isWithin(bounds, grown(window, MAX_OVERHANG_PX * this.pixel)) && (isDashed || !period)) {
      const isPrecise = this.isPlain({ ...shape, dash: undefined }, matrix);
      if (isPrecise) {
        this.put(shape, matrix, clipping);
        return;
      }
    }
    if (fill) this.put(path(this.filled(subpaths, clipping.window), { fill, evenOdd }), IDENTITY, clipping);
    if (!stroke || !(width > 0)) return;
    const pieces = subpaths
      .flatMap((subpath) => cutPolyline(flatten(subpath, window, TOLERANCE_PX * this.pixel), window))
      .flatMap((piece) => (isDashed ? dashesOf(piece, [...dash, ...dash]) : [piece]));
    const d = pieces.map((piece) => this.pathThrough(piece, false)).join('');
    const inked = ((dash[0] ?? 0) + (cap === 'butt' ? 0 : width)) / period;
    const color = !isDashed && inked < 1 ? faded(stroke, inked) : stroke;
    this.put(path(d, { stroke: color, width, cap }), IDENTITY, clipping);
  }

  private filled(subpaths: Subpath[], visible: Box): string {
    const window = grown(visible, 2 * this.pixel);
    return subpaths
      .map((subpath) => cutPolygon(flatten(subpath, window, TOLERANCE_PX * this.pixel), window))
      .map((polygon) => (polygon.length > 2 ? this.pathThrough(polygon, true) : ''))
      .join('');
  }

  private pathThrough(points: Point[], isPolygon: boolean): string {
    const digits = Math.max(0, Math.ceil(2 - Math.log10(this.pixel)));
    const pairs = points.map(({ x, y }) => `${round(x, digits)} ${round(y, digits)}`);
    const isClosed = isPolygon || (pairs.length > 2 && pairs[0] === pairs.at(-1));
    return `M${pairs.join(' ')}${isClosed ? 'Z' : ''}`;
  }
}

/**
 * Returns what shows of the shapes in a view, in canvas px from the view's top left corner. `scale` is the
 * number of image px in one canvas px.
 */
export function confine(shapes: readonly Shape[], view: Box, scale: number, placeImage: PlaceImage): Layer[] {
  const band = new Band(scale, placeImage);
  const matrix: Matrix = [1, 0, 0, 1, -view.minX, -view.minY];
  const clipping: Clipping = { clips: [], window: box(0, 0, widthOf(view), heightOf(view)) };
  for (const shape of shapes) band.add(shape, matrix, clipping);
  return band.layers;
}
