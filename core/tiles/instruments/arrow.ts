import { clamp } from '../../base/numbers.ts';
import { number, string } from '../../document/fields.ts';
import { CELL } from '../../document/options.ts';
import type { Tile } from '../../engine/context.ts';
import { defineTile } from '../../engine/define.ts';
import { polygonPath } from '../../geometry/path.ts';
import { distance, normalAngle, ORIGIN, point, tidy } from '../../geometry/point.ts';
import type { Polygon } from '../../geometry/polygon.ts';
import { lengthAction } from '../../tile-kit/menu-actions.ts';
import { snapLength } from '../../tile-kit/sizing.ts';
import { solid } from '../../tile-kit/solid.ts';
import { transformationsOf } from '../constructions/transformations.ts';
import { aimedAt } from './aim.ts';

const MAX_LENGTH_PX = 100_000;
const FIELDS = {
  width: number(100, 0, MAX_LENGTH_PX),
  minLength: number(10, 0, MAX_LENGTH_PX),
  maxLength: number(MAX_LENGTH_PX, 0, MAX_LENGTH_PX),
  round: number(0, 0, MAX_LENGTH_PX),
  key: string(''),
};
type ArrowTile = Tile<typeof FIELDS>;

/**
 * Rounds and clamps a length. The limits take priority over the rounding, and the lower limit over the upper.
 */
function allowedLength(length: number, { minLength, maxLength, round }: ArrowTile): number {
  const rounded = round > 1e-6 ? Math.round(length / round) * round : length;
  return tidy(clamp(rounded, minLength, Math.max(minLength, maxLength)));
}

function arrowShape(length: number): Polygon {
  const head = Math.min(20, length * 0.7);
  const shaft = Math.max(1, head * 0.18);
  const wing = Math.max(2, head * 0.55);
  const upper = [point(0, -shaft), point(length - head, -shaft), point(length - head, -wing)];
  return [...upper, point(length, 0), ...upper.map(({ x, y }) => point(x, -y)).reverse()];
}

export const arrow = defineTile({
  name: 'arrow',
  label: 'tile.arrow',
  references: { key: 'key' },
  fields: FIELDS,
  derive: (tile) => allowedLength(tile.width, { ...tile, round: 0 }),
  outline: (_, { state }) => arrowShape(state),
  draw: ({ color }, { state, theme }) => [solid(polygonPath(arrowShape(state)), color ?? theme.red, theme)],
  describe: ({ rot, isFlipped }, { state, locale }) =>
    locale.t('tile.arrow.vector', {
      length: locale.number(state / CELL, 2),
      // The angle is anticlockwise from the positive x-axis, as in mathematics.
      degrees: locale.number(normalAngle((isFlipped ? 180 : 0) - rot), 1),
    }),
  handles: (tile, ctx) => [
    {
      id: 'tip',
      label: ctx.locale.t('handle.length', { length: ctx.locale.number(ctx.state / CELL, 2) }),
      at: point(ctx.state, 0),
      drag: (to) => ({
        width: allowedLength(snapLength(distance(ORIGIN, to), ctx), tile),
        ...aimedAt(tile, to, ctx),
      }),
      step: (by) => ({ width: allowedLength(ctx.state + by * (tile.round || CELL), tile) }),
    },
  ],
  actions: [
    lengthAction('minLength', 'min-length', 'action.min-length', 0, MAX_LENGTH_PX),
    lengthAction('maxLength', 'max-length', 'action.max-length', 0, MAX_LENGTH_PX),
    lengthAction('round', 'length-step', 'action.length-step', 0, MAX_LENGTH_PX),
  ],
  dependencies: {
    provides: ({ key }) => (key.trim() ? [key.trim()] : []),
    figure: (_, { state }) => ({ type: 'segment', a: ORIGIN, b: point(state as number, 0) }),
  },
  editing: { sharedActions: transformationsOf },
  snapping: { points: (_, { state }) => [ORIGIN, point(state, 0)] },
  movement: { flips: true, pivot: () => ORIGIN },
  palette: [{ section: 'measuring', data: {} }],
});
