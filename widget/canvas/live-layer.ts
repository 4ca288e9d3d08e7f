import type { Shape } from '../../core/drawing/shapes.ts';
import { byPaintOrder, type SceneNode } from '../../core/engine/node.ts';
import {
  type Box,
  encloses,
  grown,
  intersection,
  isBox,
  NO_BOX,
  overlaps,
  shifted,
  union,
} from '../../core/geometry/box.ts';
import { ORIGIN, type Point, times } from '../../core/geometry/point.ts';
import type { Camera } from '../state/camera.ts';
import type { Model } from '../state/model.ts';
import { selectionShapes } from './highlights.ts';
import type { Images } from './images.ts';
import { Surface } from './surface.ts';

interface LiveLayerDeps {
  model: Model;
  camera: Camera;
  images: Images;
}

/** How far a highlight reaches beyond its tile, in screen px. */
const HIGHLIGHT_PX = 10;
/** How far beyond the view a picture that will be moved is painted, in screen px. */
const OVERSCAN_PX = 300;
/**
 * While the view moves, the outlines of a larger selection are moved as a picture instead of being painted
 * again.
 */
const MAX_REPAINTED_OUTLINES = 150;

/**
 * Paints what changes from frame to frame: lifted tiles, motions, the selection and a tool's overlay. Its
 * canvas is only as large as they need.
 */
export class LiveLayer {
  readonly surface: Surface;
  overlay: { shapes: Shape[]; bounds?: Box | undefined } = { shapes: [] };
  /** The offset by which the lifted tiles are shown moved, before the document has been changed to match. */
  carriedBy: Point | undefined;
  private readonly deps: LiveLayerDeps;
  private readonly isHighlighted: (node: SceneNode) => boolean;
  /** The zoom and area of the carried tiles' picture, which is reused for as long as it covers the view. */
  private carried: { zoom: number; area: Box } | undefined;

  /** The selection, if it is large and its outlines are all that the picture shows. */
  private outlined: readonly string[] | undefined;

  constructor(deps: LiveLayerDeps, isHighlighted: (node: SceneNode) => boolean) {
    this.isHighlighted = isHighlighted;
    this.deps = deps;
    this.surface = new Surface(deps.model, deps.images);
  }

  invalidate(): void {
    this.outlined = undefined;
  }

  /** `isMoving` means that the view is moving, and that another paint will follow when it rests. */
  paint(lifted: () => SceneNode[], motions: Shape[], isMoving: boolean): void {
    const { deps, surface, carriedBy, carried, overlay } = this;
    const { camera, model } = deps;
    const back = times(carriedBy ?? ORIGIN, -1);
    const { x, y, zoom } = camera.viewport.peek();
    const viewport = { x: x + back.x, y: y + back.y, zoom };
    const view = shifted(camera.view, back);
    const selection = model.selection.peek();
    const isBare = !carriedBy && !motions.length && !overlay.shapes.length;
    const canReuse = carriedBy
      ? carried?.zoom === zoom && encloses(carried.area, view)
      : isMoving && isBare && this.outlined === selection;
    if (canReuse) {
      surface.follow(viewport);
      return;
    }
    const area = grown(view, carriedBy || selection.length > MAX_REPAINTED_OUTLINES ? OVERSCAN_PX / zoom : 0);
    this.carried = carriedBy && { zoom, area };
    const inArea = (nodes: SceneNode[]): SceneNode[] =>
      nodes.filter((node) => overlaps(node.paintBounds, area) && model.scene.isShown(node));
    const nodes = inArea(lifted()).sort(byPaintOrder);
    const selected = inArea(model.selected);
    this.outlined =
      isBare && !nodes.length && selection.length > MAX_REPAINTED_OUTLINES ? selection : undefined;
    const isAnywhere = motions.length > 0 || (overlay.shapes.length > 0 && !overlay.bounds);
    const reach = [...nodes, ...selected].reduce(
      (all, node) => union(all, node.paintBounds),
      overlay.bounds ?? NO_BOX,
    );
    surface.element.hidden = !isAnywhere && !isBox(reach);
    if (surface.element.hidden) return;
    surface.reset(viewport, isAnywhere ? area : intersection(area, grown(reach, HIGHLIGHT_PX / zoom)));
    surface.paintNodes(nodes);
    const highlights = selectionShapes(selected.filter(this.isHighlighted), model.scene.env.theme, zoom);
    surface.paint([...motions, ...highlights, ...overlay.shapes]);
  }
}
