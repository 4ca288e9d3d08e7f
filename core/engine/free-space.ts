// Finds the nearest place where a box covers nothing.

import { CELL } from '../document/options.ts';
import {
  type Box,
  centreOf,
  encloses,
  grown,
  heightOf,
  intersection,
  isBox,
  overlaps,
  shifted,
  widthOf,
} from '../geometry/box.ts';
import { TOUCH_PX } from '../geometry/overlap.ts';
import { distance, ORIGIN, type Point, point, subtract } from '../geometry/point.ts';
import { allowedArea, keptWithin } from './placement.ts';
import type { Scene } from './scene.ts';

/** The space that is left around a tile that is added by a tap. */
const SPOT_GAP_PX = CELL / 2;
/** Only so many edges on each axis are tried, which bounds the work among very many tiles. */
const MAX_STOPS = 40;
/** The search for a free spot doubles its reach so many times before it gives up. */
const MAX_WIDENINGS = 4;

export interface Search {
  /** The boxes to keep clear of. */
  obstacles: readonly Box[];
  /** The space to leave beside an obstacle that has been stepped around. */
  gap: number;
  /** The box must lie within this one. */
  within?: Box | undefined;
  /** The edges of these boxes are tried too, from inside. */
  guides?: readonly Box[];
  /** Tests any further condition on an offset. */
  allows?(offset: Point): boolean;
}

/** Returns the shortest offset that takes a box clear of the obstacles. It lies along the edge of one or two. */
export function nearestOffset(
  bounds: Box,
  { obstacles, gap, within, guides = [], allows }: Search,
): Point | undefined {
  const frames = within ? [within, ...guides] : guides;
  function stops(min: 'minX' | 'minY', max: 'maxX' | 'maxY'): number[] {
    const around = obstacles.flatMap((other) => [
      other[max] + gap - bounds[min],
      other[min] - gap - bounds[max],
    ]);
    const inside = frames.flatMap((frame) => [frame[min] - bounds[min], frame[max] - bounds[max]]);
    const fits = (offset: number): boolean =>
      Number.isFinite(offset) &&
      (!within || (bounds[min] + offset >= within[min] - 0.01 && bounds[max] + offset <= within[max] + 0.01));
    const sorted = [...new Set([0, ...around, ...inside].filter(fits))].sort(
      (a, b) => Math.abs(a) - Math.abs(b),
    );
    // The outermost stops lead past everything.
    return sorted.length > MAX_STOPS ? [...sorted.slice(0, MAX_STOPS), ...sorted.slice(-2)] : sorted;
  }
  const across = stops('minX', 'maxX');
  const offsets = stops('minY', 'maxY').flatMap((y) => across.map((x) => point(x, y)));
  const core = grown(bounds, gap - TOUCH_PX);
  return offsets
    .sort((a, b) => distance(a, ORIGIN) - distance(b, ORIGIN))
    .find((offset) => {
      const place = shifted(core, offset);
      return !obstacles.some((other) => overlaps(place, other)) && (allows?.(offset) ?? true);
    });
}

/** Returns the boxes of the tiles in an area, and of the regions in which containers would count a new tile. */
function occupiedIn(scene: Scene, area: Box): Box[] {
  const tiles = scene.shownIn(area).filter((node) => isBox(node.bounds) && !node.def.dependencies?.children);
  // A tile that fills the whole area is a background, and others are meant to lie on it.
  return [...tiles.map(({ bounds }) => bounds), ...scene.containersIn(area).map(({ box }) => box)].filter(
    (other) => !encloses(other, area),
  );
}

/** Returns the offset in a box at which `bounds` covers least, and never just what another tile covers. */
function leastCrowded(bounds: Box, obstacles: readonly Box[], within: Box): Point {
  const offsets: Point[] = [];
  for (let x = -10; x <= 10; x++)
    for (let y = -10; y <= 10; y++)
      offsets.push(keptWithin(bounds, point(x * CELL, y * CELL), within, false));
  const cost = (offset: Point): number => {
    const place = shifted(bounds, offset);
    const shares = obstacles.map((other) => {
      const shared = intersection(place, other);
      const smaller = Math.min(widthOf(place) * heightOf(place), widthOf(other) * heightOf(other));
      return isBox(shared) && smaller ? (widthOf(shared) * heightOf(shared)) / smaller : 0;
    });
    return shares.reduce((sum, share) => sum + share ** 4, 0) + distance(offset, ORIGIN) / 1e6;
  };
  return offsets.map((offset) => ({ offset, cost: cost(offset) })).reduce((a, b) => (b.cost < a.cost ? b : a))
    .offset;
}

/**
 * Returns the offset that puts `bounds` in the free space nearest to the middle of `view`. If the view is full,
 * the spot lies beyond it, unless `staysInView` is set.
 */
export function freeSpot(scene: Scene, bounds: Box, view: Box, staysInView = false): Point {
  const toCell = (value: number): number => Math.round(value / CELL) * CELL;
  const middle = subtract(centreOf(view), centreOf(bounds));
  const start = point(toCell(middle.x), toCell(middle.y));
  const centred = shifted(bounds, start);
  const page = allowedArea(scene);
  const onPage = (area: Box): Box => (page ? intersection(area, page) : area);
  const size = Math.max(widthOf(bounds), heightOf(bounds)) + 2 * CELL;
  const reaches = staysInView ? [0] : [0, ...Array.from({ length: MAX_WIDENINGS }, (_, i) => size * 2 ** i)];
  const background = (other: Box): boolean => encloses(other, onPage(view));
  for (const reach of reaches) {
    const within = onPage(grown(view, reach));
    // Obstacles are rounded outwards, so that new tiles line up on the grid.
    const obstacles = occupiedIn(scene, within)
      .filter((other) => !background(other))
      .map((other) => onGridWith(centred, grown(other, SPOT_GAP_PX)));
    const offset = isBox(within) && nearestOffset(centred, { obstacles, gap: 0, within });
    if (offset) return point(Math.round(start.x + offset.x), Math.round(start.y + offset.y));
  }
  const within = isBox(onPage(view)) ? onPage(view) : (page ?? view);
  const offset = leastCrowded(centred, occupiedIn(scene, within), within);
  return keptWithin(bounds, point(start.x + offset.x, start.y + offset.y), page, false);
}

/** Grows an obstacle until `bounds` can lie against each of its sides after moving by whole cells. */
function onGridWith(bounds: Box, obstacle: Box): Box {
  const up = (edge: number, from: number): number => from + Math.ceil((edge - from) / CELL) * CELL;
  const down = (edge: number, from: number): number => from + Math.floor((edge - from) / CELL) * CELL;
  return {
    minX: down(obstacle.minX, bounds.maxX),
    minY: down(obstacle.minY, bounds.maxY),
    maxX: up(obstacle.maxX, bounds.minX),
    maxY: up(obstacle.maxY, bounds.minY),
  };
}
