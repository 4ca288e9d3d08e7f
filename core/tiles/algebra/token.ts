import { repeat } from '../../base/arrays.ts';
import { choice } from '../../document/fields.ts';
import type { ColorName } from '../../drawing/theme.ts';
import { defineTile } from '../../engine/define.ts';
import { circlePath, polygonPath } from '../../geometry/path.ts';
import { type Point, point, polar } from '../../geometry/point.ts';
import { centred, circlePoints, type Polygon, rectangle } from '../../geometry/polygon.ts';
import { exactValue } from '../../math/value.ts';
import { spell, writeNumber } from '../../math/written-number.ts';
import { solid } from '../../tile-kit/solid.ts';
import { typedNumber } from '../../tile-kit/typed-input.ts';
import { setWeight, weightOf } from './weights.ts';

const SHAPES = ['circle', 'square', 'cross', 'weight', 'star', 'heart'] as const;
const RADIUS_PX = 20;

/** Returns a symmetric polygon, given its right half from the top down. */
function symmetric(half: [number, number][]): Point[] {
  return [...half.map(([x, y]) => point(x, y)), ...half.toReversed().map(([x, y]) => point(-x, y))];
}

function heartAt(t: number): Point {
  const y = 13 * Math.cos(t) - 5 * Math.cos(2 * t) - 2 * Math.cos(3 * t) - Math.cos(4 * t);
  return point(21 * Math.sin(t) ** 3, -1.35 * y);
}

const STYLES: Record<(typeof SHAPES)[number], { color: ColorName; outline: Polygon }> = {
  circle: { color: 'blue', outline: circlePoints(RADIUS_PX) },
  square: { color: 'green', outline: rectangle(-RADIUS_PX, -RADIUS_PX, 2 * RADIUS_PX, 2 * RADIUS_PX) },
  cross: {
    color: 'purple',
    outline: symmetric([
      [7, -20],
      [7, -7],
      [20, -7],
      [20, 7],
      [7, 7],
      [7, 20],
    ]),
  },
  weight: {
    color: 'teal',
    outline: symmetric([
      [5, -20],
      [7, -18],
      [7, -14],
      [4, -11],
      [4, -9],
      [13, -9],
      [20, 20],
    ]),
  },
  star: { color: 'yellow', outline: centred(repeat(10, (i) => polar(36 * i - 90, i % 2 ? 10.5 : 22))) },
  heart: { color: 'red', outline: centred(repeat(72, (i) => heartAt((i * Math.PI) / 36))) },
};

export const token = defineTile({
  name: 'token',
  label: 'tile.token',
  fields: { shape: choice(SHAPES, 'circle') },
  derive: ({ shape }) => ({ unknown: shape }),
  outline: ({ shape }) => STYLES[shape].outline,
  draw({ shape, color }, { theme }) {
    const d = shape === 'circle' ? circlePath(RADIUS_PX) : polygonPath(STYLES[shape].outline);
    return [solid(d, color ?? theme[STYLES[shape].color], theme)];
  },
  // The description leaves out the token's weight, because finding it is the puzzle.
  describe: ({ shape }, { locale }) => locale.t(`tile.token.${shape}`),
  value: ({ shape }, ctx) => exactValue(weightOf(shape, ctx)),
  actions: [
    {
      id: 'weight',
      label: 'action.weight',
      input: { type: 'field' },
      menu: true,
      applies: (tokens) => tokens.every(({ tile }) => tile.shape === tokens[0]?.tile.shape),
      get: ({ tile, ctx }) => spell(writeNumber(weightOf(tile.shape, ctx)), ctx.locale.decimalMark),
      run([first], edit, typed) {
        if (first) setWeight(edit, first.tile.shape, typedNumber(edit, typed).value, first.ctx);
      },
    },
  ],
  snapping: { points: () => [] },
  dependencies: { needs: ({ shape }) => [shape] },
  palette: SHAPES.map((shape) => ({ section: 'balance', data: { shape } })),
});
