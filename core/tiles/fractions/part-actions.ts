import type { Fields } from '../../base/json.ts';
import { gcd, lcm } from '../../base/numbers.ts';
import { group, type Shape } from '../../drawing/shapes.ts';
import type { Action } from '../../engine/action.ts';
import type { Placed } from '../../engine/context.ts';
import type { Edit } from '../../engine/edit.ts';
import type { SceneNode } from '../../engine/node.ts';
import { boxAround, grown } from '../../geometry/box.ts';
import { rectPath } from '../../geometry/path.ts';
import { withinLimit } from '../../tile-kit/exact.ts';
import { fieldAction, resizing } from '../../tile-kit/field-actions.ts';
import { type Piece, splitAction } from '../../tile-kit/regroup.ts';
import { MAX_PARTS, type Parts, type PlacedParts, withCount } from './parts.ts';

const MAX_STEPPER_VALUE = 100;
const SWEEP_DURATION_MS = 400;
const SWEEP_MARGIN_PX = 3;

const commonFactor = ({ denominator, count, active }: Parts): number => gcd(gcd(denominator, count), active);

const commonDenominator = (tiles: readonly PlacedParts[], edit: Edit): number =>
  tiles.reduce((common, { state }) => withinLimit(edit, lcm(common, state.denominator), MAX_PARTS), 1);

/** Returns the same fractions over another denominator, which must be able to express them exactly. */
function withDenominator(parts: Parts, denominator: number, edit: Edit): Parts {
  const factor = commonFactor(parts);
  const scale = withinLimit(edit, denominator, MAX_PARTS) / (parts.denominator / factor);
  const count = withinLimit(edit, (parts.count / factor) * scale, MAX_PARTS);
  return { denominator, count, active: (parts.active / factor) * scale };
}

/** Gives a tile another denominator. The new parts sweep across the old, to show that the amount stays the same. */
function redivide(before: PlacedParts, denominator: number, edit: Edit): void {
  const { id, state } = before;
  if (denominator === state.denominator) return;
  edit.update(id, { ...withDenominator(state, denominator, edit) });
  const drawingOf = (placed: Placed): Shape[] => (placed as SceneNode).drawing;
  const old = drawingOf(before);
  const { minX, minY, maxX, maxY } = grown(
    boxAround(before.outline.map((p) => before.toOwn(p))),
    SWEEP_MARGIN_PX,
  );
  function look(after: Placed, left: number): Shape[] {
    const swept = (maxX - minX) * (1 - Math.cbrt(left));
    const strip = (from: number, width: number): string => rectPath(minX + from, minY, width, maxY - minY);
    return [
      group(old, undefined, strip(swept, maxX - minX - swept)),
      group(drawingOf(after), undefined, strip(0, swept)),
    ];
  }
  edit.effects.push({ type: 'motion', id, duration: SWEEP_DURATION_MS, look });
}

export function splitIntoParts(
  place: (whole: PlacedParts, index: number) => Omit<Piece, 'fields'>,
): Action<PlacedParts> {
  return splitAction<PlacedParts>({
    count: ({ state }) => state.count,
    piece: (whole, index) => ({
      ...place(whole, index),
      fields: { count: 1, active: index < whole.state.active ? 1 : 0 },
    }),
  });
}

export function mergedParts(tiles: readonly PlacedParts[], edit: Edit): Fields {
  const denominator = commonDenominator(tiles, edit);
  const all = tiles.map(({ state }) => withDenominator(state, denominator, edit));
  const active = all.reduce((sum, parts) => sum + parts.active, 0);
  const count = all.reduce((sum, parts) => sum + parts.count, 0);
  // A half and a third, each shaded on its own whole, make five sixths of one whole and not of two.
  const needed = Math.max(1, Math.ceil(active / denominator)) * denominator;
  return { denominator, count: withinLimit(edit, Math.min(count, needed), MAX_PARTS), active };
}

/**
 * Converts unlike fractions to their common denominator, and like ones to the next larger denominator that
 * fits: halves, quarters, sixths.
 */
const rename: Action<PlacedParts> = {
  id: 'rename',
  label: 'action.rename',
  run(tiles, edit) {
    const common = commonDenominator(tiles, edit);
    const alike = tiles.every(({ state }) => state.denominator === common);
    const coarsest = common / tiles.reduce((factor, { state }) => gcd(factor, commonFactor(state)), 0);
    const denominator = alike ? common + coarsest : common;
    for (const tile of tiles) redivide(tile, denominator, edit);
  },
};

const simplify: Action<PlacedParts> = {
  id: 'simplify',
  label: 'action.simplify-fraction',
  applies: (tiles) => tiles.some(({ state }) => commonFactor(state) > 1),
  run(tiles, edit) {
    for (const tile of tiles) redivide(tile, tile.state.denominator / commonFactor(tile.state), edit);
  },
};

const setDenominator = resizing<PlacedParts>({
  id: 'denominator',
  label: 'action.denominator',
  menu: true,
  input: { type: 'stepper', min: 1, max: MAX_STEPPER_VALUE },
  get: ({ state }) => state.denominator,
  run(tiles, edit, value) {
    const denominator = Math.round(Number(value));
    for (const { id, state } of tiles) {
      const count = state.count === state.denominator ? denominator : state.count;
      edit.update(id, { denominator, ...withCount(state, count, MAX_PARTS) });
    }
  },
});

const setCount = resizing<PlacedParts>({
  id: 'parts',
  label: 'action.parts',
  menu: true,
  input: { type: 'stepper', min: 1, max: MAX_STEPPER_VALUE },
  get: ({ state }) => state.count,
  run(tiles, edit, value) {
    for (const { id, state } of tiles) edit.update(id, withCount(state, Number(value), MAX_PARTS));
  },
});

export const PART_ACTIONS: Action<PlacedParts>[] = [
  rename,
  simplify,
  setDenominator,
  setCount,
  resizing(
    fieldAction('size', {
      id: 'whole-size',
      label: 'action.whole-size',
      menu: true,
      input: { type: 'stepper', min: 1, max: 100 },
    }),
  ),
  fieldAction('combine', { id: 'combine', label: 'action.combine', input: { type: 'toggle' }, menu: true }),
];
