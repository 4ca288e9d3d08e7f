// The boxes of a dot machine, and how dots go from one to the next. Place 0 is the box on the right.

import { repeat } from '../../base/arrays.ts';
import { clamp } from '../../base/numbers.ts';
import { integer } from '../../document/fields.ts';
import type { Context, Placed, Tile } from '../../engine/context.ts';
import type { Edit } from '../../engine/edit.ts';
import type { Scene } from '../../engine/scene.ts';
import { type Point, point } from '../../geometry/point.ts';
import { isConsumable, positionOn } from '../../tile-kit/regroup.ts';
import type { ValueTile } from './amounts.ts';
import { freePlaces, heldBy, placeIn } from './signed.ts';

export const MAX_BOXES = 16;
export const MAX_BASE = 60;
export const MACHINE_FIELDS = { base: integer(10, 2, MAX_BASE), boxes: integer(4, 1, MAX_BOXES) };
export type MachineTile = Tile<typeof MACHINE_FIELDS>;
/** A dot machine on the canvas. Its state lists the dots in each place. */
export type Machine = Placed<MachineTile, ValueTile[][]>;

export const BOX_WIDTH_PX = 125;
export const BOX_HEIGHT_PX = 150;
export const HEADER_HEIGHT_PX = 30;
export const FOOTER_HEIGHT_PX = 45;
export const DOT_RADIUS_PX = 10;
const DOT_SPACING_PX = 23;

export const leftOf = ({ boxes }: MachineTile, place: number): number => (boxes - 1 - place) * BOX_WIDTH_PX;

function placeAt({ boxes }: MachineTile, { x }: Point): number {
  return clamp(boxes - 1 - Math.floor(x / BOX_WIDTH_PX), 0, boxes - 1);
}

export function dotsByPlace(tile: MachineTile, ctx: Context): ValueTile[][] {
  const places = repeat(tile.boxes, (): ValueTile[] => []);
  for (const dot of heldBy(ctx)) places[placeAt(tile, placeIn(tile, dot))]?.push(dot);
  return places;
}

/** Returns the slots for dots in a box. They are five to a row, which is easy to count. */
export function slotsOf(tile: MachineTile, place: number): Point[] {
  const middle = leftOf(tile, place) + BOX_WIDTH_PX / 2;
  return repeat(30, (i) =>
    point(
      middle + ((i % 5) - 2) * DOT_SPACING_PX,
      HEADER_HEIGHT_PX + 17.5 + Math.floor(i / 5) * DOT_SPACING_PX,
    ),
  );
}

/** Adds dots to a box, and returns their ids. They fill its free slots, and any further dots overlap those in the slots. */
export function addDots(
  edit: Edit,
  machine: Machine,
  place: number,
  sources: readonly { value: number; from: Point }[],
): string[] {
  const slots = slotsOf(machine.tile, place);
  const staying = (machine.state[place] ?? []).filter(({ id }) => edit.current(id));
  const free = freePlaces(
    slots,
    staying.map((dot) => placeIn(machine.tile, dot)),
    DOT_RADIUS_PX * 1.5,
  );
  return sources.map(({ value, from }, i) => {
    const crowd = staying.length + i;
    const { x, y } = slots[crowd % slots.length] as Point;
    const shift = 2 + (Math.floor(crowd / slots.length) % 3) * 2;
    return edit.add(
      { name: 'dot', ...positionOn(machine, free[i] ?? point(x + shift, y + shift)), value },
      { from },
    );
  });
}

/** Returns the full groups of like dots in the lowest box that has any. The leftmost box cannot explode. */
export function nextExplosion(
  { tile, state }: Machine,
  scene: Scene,
): { place: number; groups: ValueTile[][] } | undefined {
  for (const [place, dots] of state.slice(0, -1).entries()) {
    const groups = [1, -1].flatMap((value) => {
      // The newest dots explode first, so that those that remain keep the first slots.
      const alike = dots.filter((dot) => dot.tile.value === value && isConsumable(scene, dot)).reverse();
      return repeat(Math.floor(alike.length / tile.base), (i) =>
        alike.slice(i * tile.base, (i + 1) * tile.base),
      );
    });
    if (groups.length) return { place, groups };
  }
  return undefined;
}

export function explode(edit: Edit, machine: Machine): void {
  const { place = 0, groups = [] } = nextExplosion(machine, edit.scene) ?? {};
  const sources = groups.flatMap(([first]) => (first ? { value: first.tile.value, from: first.tile } : []));
  for (const [index, into] of addDots(edit, machine, place + 1, sources).entries())
    for (const { id } of groups[index] ?? []) edit.remove(id, { into });
}

/** Turns each of these dots into a full group in the box to its right. Dots in place 0 stay as they are. */
export function unexplode(edit: Edit, machine: Machine, dots: readonly ValueTile[]): void {
  const chosen = new Set(dots.map(({ id }) => id));
  for (const [place, held] of machine.state.entries()) {
    const going = held.filter(({ id }) => place > 0 && chosen.has(id));
    if (!going.length) continue;
    edit.reserve(going.length * (machine.tile.base - 1));
    for (const { id } of going) edit.remove(id);
    const sources = going.flatMap(({ tile }) =>
      repeat(machine.tile.base, () => ({ value: tile.value, from: tile })),
    );
    addDots(edit, machine, place - 1, sources);
  }
}

/** Returns the machine that holds a dot, and the dot's place in it. */
export function locateDot(scene: Scene, dot: Placed): { machine: Machine; place: number } | undefined {
  const machine = (scene.shownIn(dot.bounds) as Placed[]).findLast(
    ({ name, ctx }) => name === 'dot-machine' && ctx.inputs.contents.some(({ id }) => id === dot.id),
  ) as Machine | undefined;
  return machine && { machine, place: placeAt(machine.tile, placeIn(machine.tile, dot)) };
}
