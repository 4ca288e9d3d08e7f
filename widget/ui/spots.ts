// Chooses where a floating bar or its menu goes. A spot's cost is in px², as the area of work that it hides.

import { clamp } from '../../core/base/numbers.ts';
import {
  type Box,
  box,
  centreOf,
  encloses,
  grown,
  heightOf,
  isBox,
  overlaps,
  widthOf,
} from '../../core/geometry/box.ts';

/** The gap between a floating element and its target. */
const GAP_PX = 12;
/** The gap between a bar and its menu. */
const MENU_GAP_PX = 6;
/** A shorter menu would show too little of its content. */
const MIN_MENU_HEIGHT_PX = 190;
/** Farther away than this, a bar no longer seems to belong to its target. */
const MAX_DISTANCE_PX = 240;
/** The cost of covering a tile at all, however little of it. */
const TILE_COST = 2000;
/** The cost of each px between a bar and its usual place. */
const DISTANCE_COST = 10;
/** A spot at a side of the target counts as this far from the usual place. */
const SIDE_DISTANCE_PX = 80;
/** The cost of each px between a menu and its button. */
const MENU_DISTANCE_COST = 200;

function sharedArea(a: Box, b: Box): number {
  const width = Math.min(a.maxX, b.maxX) - Math.max(a.minX, b.minX);
  const height = Math.min(a.maxY, b.maxY) - Math.max(a.minY, b.minY);
  return width > 0 && height > 0 ? width * height : 0;
}

function coverCost(spot: Box, work: readonly Box[]): number {
  let cost = 0;
  for (const tile of work) {
    const area = sharedArea(spot, tile);
    if (area) cost += TILE_COST + area;
  }
  return cost;
}

/** Returns the spot that costs least. Of equals, it returns the first. */
function cheapest(spots: readonly Box[], costOf: (spot: Box) => number): Box | undefined {
  const costs = spots.map(costOf);
  return spots[costs.indexOf(Math.min(...costs))];
}

function boxWithin(area: Box, x: number, y: number, width: number, height: number): Box {
  return box(
    clamp(x, area.minX, Math.max(area.minX, area.maxX - width)),
    clamp(y, area.minY, Math.max(area.minY, area.maxY - height)),
    width,
    height,
  );
}

/**
 * Finds a position near the target that covers the least `work`. It prefers above, then below, then a side. If
 * there is no room beside the target, it goes where it covers the fewest `handles`.
 */
export function spotBeside(
  target: Box,
  width: number,
  height: number,
  area: Box,
  handles: readonly Box[] = [],
  work: readonly Box[] = [],
): Box {
  const within = (x: number, y: number): Box => boxWithin(area, x, y, width, height);
  if (!isBox(target)) return within(centreOf(area).x - width / 2, area.minY);
  const centred = within(centreOf(target).x - width / 2, centreOf(target).y - height / 2);
  const above = Math.min(area.maxY, target.minY - GAP_PX) - height;
  const below = Math.max(area.minY, target.maxY + GAP_PX);
  const right = target.maxX + GAP_PX;
  const left = target.minX - GAP_PX - width;
  const columns = [centred.minX, ...[target.minX, target.maxX - width].map((x) => within(x, 0).minX)];

  const distances = new Map<Box, number>();
  for (let away = 0; away <= (work.length ? MAX_DISTANCE_PX : 0); away += GAP_PX) {
    for (const x of columns) {
      const distance = away + (x === centred.minX ? 0 : GAP_PX);
      for (const y of [above - away, below + away]) distances.set(box(x, y, width, height), distance);
    }
    for (const x of [right + away, left - away])
      distances.set(box(x, centred.minY, width, height), away + SIDE_DISTANCE_PX);
  }
  const fitting = [...distances.keys()].filter((spot) => encloses(grown(area, 0.5), spot));
  const costOf = (spot: Box): number => coverCost(spot, work) + DISTANCE_COST * (distances.get(spot) ?? 0);
  const overTarget = [area.minY, area.maxY, centred.minY].map((y) => within(centred.minX, y));
  const handlesUnder = (spot: Box): number => handles.filter((handle) => overlaps(spot, handle)).length;
  return cheapest(fitting, costOf) ?? cheapest(overTarget, handlesUnder) ?? centred;
}

export interface MenuSurroundings {
  bar: Box;
  /** The button that opens the menu. */
  button: Box;
  /** What the bar acts on. */
  target: Box;
  work: readonly Box[];
  area: Box;
}

/**
 * Finds the place around a bar with the most room for its menu, where the target and other work take up room
 * too. The result is shorter than `height` if the menu must scroll.
 */
export function menuSpot(
  width: number,
  height: number,
  { bar, button, target, work, area }: MenuSurroundings,
): Box | undefined {
  const roomAbove = bar.minY - MENU_GAP_PX - area.minY;
  const roomBelow = area.maxY - bar.maxY - MENU_GAP_PX;
  const columns = [
    button.maxX - width,
    button.minX,
    target.maxX + MENU_GAP_PX,
    target.minX - MENU_GAP_PX - width,
  ]
    .map((x) => boxWithin(area, x, 0, width, height).minX)
    .filter((x) => x < bar.maxX && x + width > bar.minX);
  const over = Math.min(height, roomAbove);
  const upwards = columns.map((x) => box(x, bar.minY - MENU_GAP_PX - over, width, over));
  const downwards = columns.map((x) => box(x, bar.maxY + MENU_GAP_PX, width, Math.min(height, roomBelow)));
  const tallest = Math.min(height, heightOf(area));
  const sideways = [bar.maxX + MENU_GAP_PX, bar.minX - MENU_GAP_PX - width].map((x) =>
    box(x, boxWithin(area, x, bar.minY, width, tallest).minY, width, tallest),
  );
  const spots = [...(roomAbove > roomBelow ? [upwards, downwards] : [downwards, upwards]), sideways]
    .flat()
    .filter((spot) => heightOf(spot) >= Math.min(MIN_MENU_HEIGHT_PX, height) - 0.5)
    .filter((spot) => encloses(grown(area, 0.5), spot));
  return cheapest(spots, (spot) => {
    const scrolledAway = width * Math.round(height - heightOf(spot));
    const covered = sharedArea(spot, target);
    // Hiding the whole target is as bad as hiding half of the menu.
    const share = covered && covered / (widthOf(target) * heightOf(target));
    const apart = Math.max(0, spot.minX - button.maxX, button.minX - spot.maxX);
    const hidden = coverCost(spot, [target, ...work]) + (share * width * height) / 2;
    return scrolledAway + hidden + MENU_DISTANCE_COST * apart;
  });
}
