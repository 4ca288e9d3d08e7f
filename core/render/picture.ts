import { clamp } from '../base/numbers.ts';
import { checkImageSize, MAX_IMAGE_PIXELS, MAX_IMAGE_SIDE } from '../document/limits.ts';
import type { Color } from '../drawing/color.ts';
import { group, path, type Shape } from '../drawing/shapes.ts';
import { gridShapes } from '../engine/grid.ts';
import type { Scene } from '../engine/scene.ts';
import {
  type Box,
  boundsOf,
  box,
  centreOf,
  grown,
  heightOf,
  isBox,
  union,
  widthOf,
} from '../geometry/box.ts';
import { rectPath } from '../geometry/path.ts';

/** A finished image, ready for either painter. */
export interface Picture {
  width: number;
  height: number;
  /** The part of the canvas that fills the image. It has the image's proportions. */
  view: Box;
  /** The shapes, in canvas coordinates. */
  shapes: Shape[];
  title: string | undefined;
}

export interface PictureRequest {
  width?: number | undefined;
  height?: number | undefined;
  /** Shows exactly this region, without a margin. */
  viewBox?: Box | undefined;
  /** Paints the paper behind a document that has no background, for formats without transparency. */
  opaque?: boolean | undefined;
  grid?: boolean | undefined;
}

const DEFAULT_SIZE = [600, 400] as const;
/** A picture shows at least this much of the canvas, so that a single small tile is not hugely enlarged. */
const MIN_VIEW_PX = 100;

/** Returns the page of a fixed canvas, widened to include any tile outside it. */
export function fixedPage(scene: Scene): Box | undefined {
  const { canvas, canvasX, canvasY } = scene.options;
  if (canvas !== 'fixed') return undefined;
  return union(box(0, 0, canvasX, canvasY), boundsOf(scene.shown().filter((node) => !node.entry.isStroke)));
}

/** Returns the region that the document's author has chosen to show first. */
export function firstView(scene: Scene): Box | undefined {
  for (const node of scene.nodes.values()) if (node.def.activity?.isFirstView) return node.bounds;
  return undefined;
}

function contentBox(scene: Scene): Box {
  const content = boundsOf(scene.shown());
  const page = fixedPage(scene);
  const all = page ? union(page, content) : content;
  if (!isBox(all)) return box(0, 0, ...DEFAULT_SIZE);
  const longest = Math.max(widthOf(all), heightOf(all));
  return grown(all, Math.max(8, longest * 0.03, (MIN_VIEW_PX - longest) / 2));
}

function sizeFor({ width, height, viewBox }: PictureRequest, aspect: number): [number, number] {
  const following = (side: number, other: number): number =>
    clamp(Math.round(side), 1, Math.min(MAX_IMAGE_SIDE, Math.floor(MAX_IMAGE_PIXELS / other)));
  if (width && height) return [Math.round(width), Math.round(height)];
  if (width) return [Math.round(width), following(width / aspect, width)];
  if (height) return [following(height * aspect, height), Math.round(height)];
  if (!viewBox) return [...DEFAULT_SIZE];
  // A region keeps its proportions, within the default size.
  const fitted = Math.min(DEFAULT_SIZE[0], DEFAULT_SIZE[1] * aspect);
  return [following(fitted, 1), following(fitted / aspect, 1)];
}

const boxPath = (b: Box): string => rectPath(b.minX, b.minY, widthOf(b), heightOf(b));

/** A picture without its tiles and strokes. Its shapes are what lies behind them. */
export interface Backdrop extends Picture {
  /** The part of the canvas whose tiles are shown. */
  region: Box;
  /** The path data of a clip region, if `region` is smaller than the view. */
  clip: string | undefined;
}

export function backdropOf(scene: Scene, request: PictureRequest): Backdrop {
  checkImageSize(request.width, request.height);
  const exact = request.viewBox ?? firstView(scene);
  const region = exact ?? contentBox(scene);
  const [width, height] = sizeFor(request, widthOf(region) / heightOf(region));
  const zoom = Math.min(width / widthOf(region), height / heightOf(region));
  const centre = centreOf(region);
  const view = box(centre.x - width / zoom / 2, centre.y - height / zoom / 2, width / zoom, height / zoom);

  const { theme, options } = scene.env;
  const paper: Color | undefined = request.opaque ? theme.paper : options.background;
  const letterboxed =
    exact && Math.abs(widthOf(view) * heightOf(view) - widthOf(region) * heightOf(region)) > 1e-6;
  const shapes = [
    ...(paper ? [path(boxPath(grown(view, 1 / zoom)), { fill: paper })] : []),
    ...(request.grid ? gridShapes(options.grid, view, Math.min(1, zoom), theme) : []),
  ];
  const { title } = scene.doc.head;
  const clip = letterboxed ? boxPath(region) : undefined;
  return { width, height, view, shapes, region, clip, title: typeof title === 'string' ? title : undefined };
}

export function pictureOf(scene: Scene, request: PictureRequest): Picture {
  const { region, clip, shapes, ...frame } = backdropOf(scene, request);
  const content = scene.shownIn(region).flatMap((node) => node.shapes);
  return { ...frame, shapes: [...shapes, group(content, undefined, clip)] };
}
