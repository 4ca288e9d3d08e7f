import { sameJson } from '../../core/base/json.ts';
import type { Viewport } from '../../core/document/types.ts';
import { mix } from '../../core/drawing/color.ts';
import { group, path, type Shape } from '../../core/drawing/shapes.ts';
import { gridShapes } from '../../core/engine/grid.ts';
import { byPaintOrder, type SceneNode } from '../../core/engine/node.ts';
import {
  type Box,
  box,
  encloses,
  grown,
  heightOf,
  overlaps,
  union,
  widthOf,
} from '../../core/geometry/box.ts';
import { rectPath } from '../../core/geometry/path.ts';
import type { Pad } from '../pad.ts';
import { Surface } from './surface.ts';

/** With more than these in view, the finished picture is scaled until a zoom rests, and even left with bare edges. */
const [CROWDED, PACKED] = [150, 2000];
/** Changed regions beyond this many are joined to the last. */
const MOST_REGIONS = 400;
/** In screen px: what a picture holds beyond the edges for a pan to uncover, if it is crowded or a pan has begun. */
const OVERSCAN = 200;

/** The cached picture of the paper, the grid and every tile at rest. */
export class RestingLayer {
  readonly surface: Surface;
  private readonly pad: Pad;
  private readonly isElsewhere: (node: SceneNode) => boolean;
  /** What the picture shows, if it is still good. */
  private painted: { viewport: Viewport; area: Box; page: Box | undefined; count: number } | undefined;
  private dirty: Box[] = [];

  constructor(pad: Pad, isElsewhere: (node: SceneNode) => boolean) {
    this.pad = pad;
    this.isElsewhere = isElsewhere;
    this.surface = new Surface(pad);
  }

  /** Without a box, all of it. */
  invalidate(region?: Box): void {
    if (!region) this.painted = undefined;
    else if (this.painted && overlaps(region, this.painted.area)) {
      if (this.dirty.length < MOST_REGIONS) this.dirty.push(region);
      else this.dirty.push(union(region, this.dirty.pop() ?? region));
    }
  }

  /** `stale` means that the picture was only moved, and wants painting again once the view rests. */
  paint(sharply: boolean): 'whole' | 'part' | 'stale' {
    const { painted, pad } = this;
    const viewport = pad.camera.viewport.peek();
    const moved = !sameJson(painted?.viewport, viewport);
    const isPan = painted?.viewport.zoom === viewport.zoom;
    const willDo =
      painted &&
      (painted.count > PACKED ||
        ((isPan || painted.count > CROWDED) && encloses(painted.area, pad.camera.view)));
    if (!painted || (moved && (sharply || !willDo))) {
      this.paintWhole(viewport, isPan && !sharply);
      return 'whole';
    }
    if (this.dirty.length) this.paintPart(painted.viewport, painted.area, painted.page);
    this.dirty = [];
    this.surface.follow(viewport);
    return moved ? 'stale' : 'part';
  }

  private paintWhole(viewport: Viewport, isPanning: boolean): void {
    const { camera, scene } = this.pad;
    const { view } = camera;
    const wide = grown(view, OVERSCAN / viewport.zoom);
    const near = scene.shownIn(wide);
    const inView = near.filter((node) => overlaps(node.paintBounds, view));
    const count = inView.length;
    const [area, nodes] = count > CROWDED || isPanning ? [wide, near] : [view, inView];
    const page = camera.page();
    this.painted = { viewport, area, page, count };
    this.dirty = [];
    this.surface.reset(viewport, area);
    this.paintArea(area, viewport.zoom, page, nodes);
  }

  private paintPart({ zoom }: Viewport, area: Box, page: Box | undefined): void {
    this.surface.within(this.dirty, (parts) => {
      const nodes = new Set(parts.flatMap((part) => this.pad.scene.shownIn(part)));
      this.paintArea(area, zoom, page, [...nodes].sort(byPaintOrder));
    });
  }

  private paintArea(area: Box, zoom: number, page: Box | undefined, nodes: SceneNode[]): void {
    const { theme, options } = this.pad.scene.env;
    const outline = (b: Box): string => rectPath(b.minX, b.minY, widthOf(b), heightOf(b));
    const desk = page
      ? mix(theme.paper, theme.dark ? '#000000' : theme.ink, theme.dark ? 0.35 : 0.07)
      : theme.paper;
    const grid = gridShapes(options.grid, area, zoom, theme);
    const backdrop: Shape[] = [path(outline(grown(area, 2 / zoom)), { fill: desk })];
    if (page) {
      const sheet = outline(
        box(
          page.minX,
          page.minY,
          widthOf(page),
          Math.max(0, Math.min(page.maxY, area.maxY + 10) - page.minY),
        ),
      );
      backdrop.push(
        path(sheet, { fill: theme.paper, stroke: mix(theme.paper, theme.ink, 0.2), width: 1 / zoom }),
        group(grid, undefined, sheet),
      );
    } else backdrop.push(...grid);
    this.surface.element.parentElement?.style.setProperty('background', desk);
    this.surface.paint(backdrop);
    this.surface.paintNodes(nodes.filter((node) => !this.isElsewhere(node)));
  }
}
