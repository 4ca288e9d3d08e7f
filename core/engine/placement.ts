// Decides where a moved tile ends up.

import { type Box, boundsOf, centreOf, grown, isBox, shifted } from '../geometry/box.ts';
import { compose, type Matrix, translation } from '../geometry/matrix.ts';
import { add, distance, ORIGIN, type Point, point, subtract } from '../geometry/point.ts';
import { edgesOf, type Segment } from '../geometry/polygon.ts';
import { type Features, type Snap, snap } from '../geometry/snap.ts';
import { nearestGridPoint } from './grid.ts';
import type { SceneNode } from './node.ts';
import { canRotate } from './permissions.ts';
import type { Scene } from './scene.ts';

/** An outline with more vertices than this is treated as a curve, and snaps by its centre. */
const MAX_SNAP_VERTICES = 24;
// These two limits bound the snapping work in one frame, however many tiles are dragged or lie near.
const MAX_MOVING_TILES = 12;
const MAX_FIXED_TILES = 60;
/** An instrument turns further than a shape does, because it is put down in order to lie along a line. */
const MAX_INSTRUMENT_TURN_DEGREES = 14;

export function featuresOf(nodes: readonly SceneNode[], offset: Point = ORIGIN): Features {
  const each = nodes.map((node) => {
    const own = node.def.snapping?.points?.(node.tile, node.ctx)?.map((p) => node.toCanvas(p));
    const isPolygon = !own && node.outline.length <= MAX_SNAP_VERTICES;
    const points = (own ?? (isPolygon ? node.outline : [node.centre])).map((p) => add(p, offset));
    const divisions = node.def.snapping?.divisions?.(node.tile, node.ctx) ?? [];
    return {
      points,
      edges: isPolygon ? edgesOf(points) : [],
      divisions: divisions.map((p) => add(node.toCanvas(p), offset)),
    };
  });
  return {
    points: each.flatMap(({ points }) => points),
    edges: each.flatMap(({ edges }) => edges),
    divisions: each.flatMap(({ divisions }) => divisions),
  };
}

/** Returns an instrument's straight edges, in canvas coordinates. */
export function straightEdgesOf(node: SceneNode, offset: Point = ORIGIN): Segment[] {
  const placed = (p: Point): Point => add(node.toCanvas(p), offset);
  const guides = node.def.snapping?.guides?.(node.tile, node.ctx) ?? [];
  return guides.flatMap((guide): Segment[] => ('a' in guide ? [[placed(guide.a), placed(guide.b)]] : []));
}

/** Returns the part of the canvas that the user's work must stay on, or `undefined` if it is infinite. */
export function allowedArea({ options }: Scene): Box | undefined {
  if (options.canvas === 'infinite') return undefined;
  return {
    minX: 0,
    minY: 0,
    maxX: options.canvasX,
    maxY: options.canvas === 'fixed' ? options.canvasY : Infinity,
  };
}

/**
 * Shortens an offset so that `bounds` stays within `area`. With `mayStayOut`, bounds that began outside may
 * stay as far out as they were.
 */
export function keptWithin(bounds: Box, offset: Point, area: Box | undefined, mayStayOut = true): Point {
  if (!area || !isBox(bounds)) return offset;
  const limit = (wanted: number, toStart: number, toEnd: number): number => {
    const low = Math.min(toStart, toEnd);
    const high = Math.max(toStart, toEnd);
    return mayStayOut
      ? Math.max(Math.min(0, low), Math.min(Math.max(0, high), wanted))
      : Math.max(low, Math.min(high, wanted));
  };
  return point(
    limit(offset.x, area.minX - bounds.minX, area.maxX - bounds.maxX),
    limit(offset.y, area.minY - bounds.minY, area.maxY - bounds.maxY),
  );
}

/** Computes where dragged tiles go. `nodes` are the tiles as they lay when the drag began. */
export class Placement {
  private readonly scene: Scene;
  private readonly ids: Set<string>;
  private readonly bounds: Box;
  private readonly leaders: SceneNode[];
  private readonly mayTurn: boolean;

  constructor(scene: Scene, nodes: readonly SceneNode[], grabbedAt: Point) {
    this.scene = scene;
    this.ids = new Set(nodes.map((node) => node.id));
    // Tiles that depend on the moving ones move too, so they must not be snapped to.
    for (const id of this.ids) for (const user of scene.links.usersOf(id)) this.ids.add(user);
    this.bounds = boundsOf(nodes);
    const gap = (node: SceneNode): number => distance(centreOf(node.bounds), grabbedAt);
    this.leaders = nodes.toSorted((a, b) => gap(a) - gap(b)).slice(0, MAX_MOVING_TILES);
    this.mayTurn =
      nodes.length === 1 && nodes.every((node) => canRotate(scene, node) && !node.def.movement?.absolute);
  }

  /** `tolerance` is in canvas px; 0 turns snapping off. */
  after(wanted: Point, tolerance: number, isNew = false): { matrix: Matrix; snap: Snap | undefined } {
    const { scene, leaders } = this;
    const offset = keptWithin(this.bounds, wanted, allowedArea(scene), !isNew);
    if (!tolerance || scene.options.noSnapping) return { matrix: translation(offset), snap: undefined };
    const [only] = leaders.length === 1 ? leaders : [];
    const origin = only?.toCanvas(ORIGIN) ?? ORIGIN;
    const drawn = only?.entry.isStroke
      ? undefined
      : only?.def.snapping?.seeks?.(scene, add(origin, offset), tolerance);
    const near = new Set(
      leaders.flatMap((node) => scene.shownIn(grown(shifted(node.bounds, offset), tolerance))),
    );
    const instrument = leaders.length === 1 && leaders[0]?.def.snapping?.alignsWith ? leaders[0] : undefined;
    const fixed = [...near]
      .filter((node) => (instrument || !node.entry.isStroke) && !this.ids.has(node.id))
      .slice(-MAX_FIXED_TILES);
    const moving = featuresOf(leaders, offset);
    if (instrument) moving.edges = straightEdgesOf(instrument, offset);
    const found = snap(moving, (instrument?.def.snapping?.alignsWith ?? featuresOf)(fixed), {
      maxTurn: instrument && MAX_INSTRUMENT_TURN_DEGREES,
      tolerance,
      mayTurn: this.mayTurn,
      nearestGridPoint: (p) => nearestGridPoint(scene.options.grid, p),
    });
    if (drawn && (drawn.isDistinct || !found)) {
      const correction = translation(subtract(drawn.at, add(origin, offset)));
      return {
        matrix: compose(correction, translation(offset)),
        snap: { correction, at: drawn.at, onto: 'vertex' },
      };
    }
    return {
      matrix: found ? compose(found.correction, translation(offset)) : translation(offset),
      snap: found,
    };
  }
}
