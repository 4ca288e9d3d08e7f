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
import type { Camera } from '../state/camera.ts';
import type { Model } from '../state/model.ts';
import type { Images } from './images.ts';
import { Surface } from './surface.ts';

interface RestingLayerDeps {
  model: Model;
  camera: Camera;
  images: Images;
}

/**
 * With more tiles in view, the cached picture is scaled during a zoom and painted again only when that rests.
 */
const MAX_TILES_REPAINTED_ON_ZOOM = 150;
/**
 * With more tiles in view, the cached picture is kept while the view moves even if that uncovers blank edges.
 */
const MAX_TILES_REPAINTED_ON_PAN = 2000;
/** Further changed regions are merged into the last one. */
const MAX_REGIONS = 400;
/**
 * How far beyond the view the picture is painted, in screen px, if many tiles are in view or a pan has begun.
 */
const OVERSCAN_PX = 200;

/** Keeps a cached picture of the paper, the grid and every tile at rest. */
export class RestingLayer {
  readonly surface: Surface;
  private readonly deps: RestingLayerDeps;
  private readonly isElsewhere: (node: SceneNode) => boolean;
  /** What the cached picture shows, or `undefined` if it must be painted again. */
  private painted: { viewport: Viewport; area: Box; page: Box | undefined; count: number } | undefined;
  private dirty: Box[] = [];

  constructor(deps: RestingLayerDeps, isElsewhere: (node: SceneNode) => boolean) {
    this.deps = deps;
    this.isElsewhere = isElsewhere;
    this.surface = new Surface(deps.model, deps.images);
  }

  /** Marks a region to be painted again. The default is the whole picture. */
  invalidate(region?: Box): void {
    if (!region) this.painted = undefined;
    else if (this.painted && overlaps(region, this.painted.area)) {
      if (this.dirty.length < MAX_REGIONS) this.dirty.push(region);
      else this.dirty.push(union(region, this.dirty.pop() ?? region));
    }
  }

  /**
   * Returns how much was painted. `stale` means that the picture was only moved, and must be painted again
   * once the view rests.
   */
  paint(sharply: boolean): 'whole' | 'part' | 'stale' {
    const { painted, deps } = this;
    const viewport = deps.camera.viewport.peek();
    const moved = !sameJson(painted?.viewport, viewport);
    const isPan = painted?.viewport.zoom === viewport.zoom;
    const canReuse =
      painted &&
      (painted.count > MAX_TILES_REPAINTED_ON_PAN ||
        ((isPan || painted.count > MAX_TILES_REPAINTED_ON_ZOOM) && encloses(painted.area, deps.camera.view)));
    if (!painted || (moved && (sharply || !canReuse))) {
      this.paintWhole(viewport, isPan && !sharply);
      return 'whole';
    }
    if (this.dirty.length) this.paintPart(painted.viewport, painted.area, painted.page);
    this.dirty = [];
    this.surface.follow(viewport);
    return moved ? 'stale' : 'part';
  }

  private paintWhole(viewport: Viewport, isPanning: boolean): void {
    const { camera, model } = this.deps;
    const { scene } = model;
    const { view } = camera;
    const wide = grown(view, OVERSCAN_PX / viewport.zoom);
    const near = scene.shownIn(wide);
    const inView = near.filter((node) => overlaps(node.paintBounds, view));
    const count = inView.length;
    const [area, nodes] = count > MAX_TILES_REPAINTED_ON_ZOOM || isPanning ? [wide, near] : [view, inView];
    const page = camera.page();
    this.painted = { viewport, area, page, count };
    this.dirty = [];
    this.surface.reset(viewport, area);
    this.paintArea(area, viewport.zoom, page, nodes);
  }

  private paintPart({ zoom }: Viewport, area: Box, page: Box | undefined): void {
    this.surface.within(this.dirty, (parts) => {
      const nodes = new Set(parts.flatMap((part) => this.deps.model.scene.shownIn(part)));
      this.paintArea(area, zoom, page, [...nodes].sort(byPaintOrder));
    });
  }

  private paintArea(area: Box, zoom: number, page: Box | undefined, nodes: SceneNode[]): void {
    const { theme, options } = this.deps.model.scene.env;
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
