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
import type { Pad } from '../pad.ts';
import { selectionShapes } from './highlights.ts';
import { Surface } from './surface.ts';

/** In screen px: how far a highlight reaches beyond its tile, and what a carried picture holds beyond the edges. */
const [HIGHLIGHT, OVERSCAN] = [10, 300];
/** The outlines of a selection larger than this move with the resting picture while the view moves. */
const MANY = 150;

/** What changes from frame to frame: lifted tiles, motions, the selection and a tool's overlay. It is no larger than those. */
export class LiveLayer {
  readonly surface: Surface;
  overlay: { shapes: Shape[]; bounds?: Box | undefined } = { shapes: [] };
  /** The lifted tiles are shown moved by this, though the document has yet to follow. */
  carriedBy: Point | undefined;
  private readonly pad: Pad;
  /** While tiles are carried, their picture is moved for as long as it covers the view. */
  private carried: { zoom: number; area: Box } | undefined;

  /** The selection, if its many outlines are all that the picture shows. */
  private outlined: readonly string[] | undefined;

  constructor(pad: Pad) {
    this.pad = pad;
    this.surface = new Surface(pad);
  }

  invalidate(): void {
    this.outlined = undefined;
  }

  /** `isMoving` means that the view is, and that another paint will follow when it rests. */
  paint(lifted: () => SceneNode[], motions: Shape[], isMoving: boolean): void {
    const { pad, surface, carriedBy, carried, overlay } = this;
    const back = times(carriedBy ?? ORIGIN, -1);
    const { x, y, zoom } = pad.camera.viewport.peek();
    const viewport = { x: x + back.x, y: y + back.y, zoom };
    const view = shifted(pad.camera.view, back);
    const selection = pad.model.selection.peek();
    const isBare = !carriedBy && !motions.length && !overlay.shapes.length;
    const willDo = carriedBy
      ? carried?.zoom === zoom && encloses(carried.area, view)
      : isMoving && isBare && this.outlined === selection;
    if (willDo) {
      surface.follow(viewport);
      return;
    }
    const area = grown(view, carriedBy || selection.length > MANY ? OVERSCAN / zoom : 0);
    this.carried = carriedBy && { zoom, area };
    const inArea = (nodes: SceneNode[]): SceneNode[] =>
      nodes.filter((node) => overlaps(node.paintBounds, area) && pad.scene.isShown(node));
    const [nodes, selected] = [inArea(lifted()).sort(byPaintOrder), inArea(pad.model.selected)];
    this.outlined = isBare && !nodes.length && selection.length > MANY ? selection : undefined;
    const isAnywhere = motions.length > 0 || (overlay.shapes.length > 0 && !overlay.bounds);
    const reach = [...nodes, ...selected].reduce(
      (all, node) => union(all, node.paintBounds),
      overlay.bounds ?? NO_BOX,
    );
    surface.element.hidden = !isAnywhere && !isBox(reach);
    if (surface.element.hidden) return;
    surface.reset(viewport, isAnywhere ? area : intersection(area, grown(reach, HIGHLIGHT / zoom)));
    surface.paintNodes(nodes);
    surface.paint([...motions, ...selectionShapes(pad, selected), ...overlay.shapes]);
  }
}
