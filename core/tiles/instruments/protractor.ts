import { clamp } from '../../base/numbers.ts';
import { flag, number } from '../../document/fields.ts';
import { group, type Shape } from '../../drawing/shapes.ts';
import type { Env } from '../../engine/context.ts';
import { defineTile } from '../../engine/define.ts';
import { rotation } from '../../geometry/matrix.ts';
import { arcPath, circlePath, linePath } from '../../geometry/path.ts';
import { ORIGIN, point, polar } from '../../geometry/point.ts';
import { arcPoints } from '../../geometry/polygon.ts';
import { angleText } from '../../tile-kit/angle-text.ts';
import { toggleAction } from '../../tile-kit/menu-actions.ts';
import { measurableFeatures } from './align.ts';
import { caption, edgeGuide, MAX_LENGTH_PX, readable, ticks, translucentBody, widthHandle } from './scale.ts';

const MIN_WIDTH_PX = 150;
const MIN_FULL_RING_PX = 125;
/** A smaller protractor has room only for multiples of π/6. */
const MIN_TWELFTHS_RADIUS_PX = 200;
const digitSize = (radius: number): number => clamp(radius * 0.06, 8.5, 13);
const anglesEvery = (step: number): number[] => Array.from({ length: 180 / step + 1 }, (_, i) => i * step);
const spoke = (degrees: number, from: number, to: number): string =>
  linePath(polar(-degrees, from), polar(-degrees, to));

/** The outer scale counts from the left and the inner one from the right, as on a school protractor. */
function numbers(radius: number, { theme, locale }: Env): Shape[] {
  const size = digitSize(radius);
  const ring = (distance: number, step: number, value: (degrees: number) => number): Shape[] =>
    anglesEvery(step).flatMap((degrees) => {
      // On a short arc, 170 would run into 180.
      if (value(degrees) === 170 && distance < MIN_FULL_RING_PX) return [];
      // The first and last numbers are moved inwards, or they would hang over the straight edge.
      const inside =
        degrees % 180 ? 0 : (Math.sign(90 - degrees) * size * (value(degrees) ? 50 : 25)) / distance;
      return group(
        [caption(locale.number(value(degrees)), point(0, -distance), theme, size)],
        rotation(degrees + inside - 90),
      );
    });
  return [
    ...ring(radius - 11 - size * 0.7, radius < 150 ? 30 : 10, (degrees) => degrees),
    ...ring(radius - 13 - size * 2, radius < 150 ? 30 : 10, (degrees) => 180 - degrees),
  ];
}

/** A scale in radians counts anticlockwise from the right, as on the unit circle. */
function radianNumbers(radius: number, { theme, locale }: Env): Shape[] {
  const size = digitSize(radius) * 1.3;
  const distance = radius - 13 - size * 0.8;
  return anglesEvery(radius < MIN_TWELFTHS_RADIUS_PX ? 30 : 15).map((degrees) => {
    const inside = degrees % 180 ? 0 : (Math.sign(90 - degrees) * size * 28) / distance;
    const text = caption(angleText(degrees, true, locale), point(0, -distance), theme, size);
    return group([text], rotation(90 - degrees - inside));
  });
}

export const protractor = defineTile({
  name: 'protractor',
  label: 'tile.protractor',
  fields: { width: number(200, MIN_WIDTH_PX / 2, MAX_LENGTH_PX), radians: flag() },
  derive: ({ width }) => width / 2,
  outline: (_, { state }) => arcPoints(state, 180, 360),
  draw(tile, ctx) {
    const { color, radians } = tile;
    const { state: radius, theme } = ctx;
    const inner = Math.max(8, radius - 16 - 2.7 * digitSize(radius));
    const major = radians ? 30 : 10;
    const minor = radians ? 5 : 1;
    const depthOf = (degrees: number): number => (degrees % major ? (degrees % (major / 2) ? 4.5 : 7.5) : 11);
    return readable(tile, [
      translucentBody(`${arcPath(radius, 180, 360)}Z`, color ?? theme.blue, theme),
      ticks(
        anglesEvery(radius < 90 ? 5 : minor).map((degrees) =>
          spoke(degrees, radius, radius - depthOf(degrees)),
        ),
        theme,
        0.5,
      ),
      ticks(
        [
          ...anglesEvery(radians ? 15 : 10).map((degrees) =>
            spoke(degrees, degrees % 90 ? inner * 0.3 : 0, inner),
          ),
          arcPath(inner * 0.3, 180, 360),
        ],
        theme,
        0.3,
      ),
      ticks([circlePath(2)], theme, 1),
      ...(radians ? radianNumbers : numbers)(radius, ctx),
    ]);
  },
  describe: (_, { locale }) => locale.t('tile.protractor'),
  handles: ({ width }, ctx) => [widthHandle(width, point(width / 2, 0), MIN_WIDTH_PX, ctx, 2)],
  actions: [toggleAction('radians', 'radians', 'action.radians')],
  appearance: { layer: 'front' },
  snapping: {
    alignsWith: measurableFeatures,
    points: () => [ORIGIN],
    guides: (_, { state: radius }) => [
      { type: 'arc', centre: ORIGIN, radius, from: 180, sweep: 180 },
      edgeGuide([point(-radius, 0), point(radius, 0)]),
    ],
  },
  movement: { flips: true, pivot: () => ORIGIN },
  palette: [{ section: 'measuring', data: { width: 300 } }],
});
