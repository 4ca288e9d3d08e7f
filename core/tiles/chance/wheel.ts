// What the two spinners share. Angles are degrees clockwise from the top, and sectors count from 1.

import { bisectRight, cumsum } from 'd3-array';
import { number, string } from '../../document/fields.ts';
import { group, path, type Shape } from '../../drawing/shapes.ts';
import type { Context, Env, Tile } from '../../engine/context.ts';
import type { Definition } from '../../engine/define.ts';
import type { Handle } from '../../engine/handle.ts';
import { SOUND_FIELDS } from '../../engine/sound.ts';
import { rotation } from '../../geometry/matrix.ts';
import { circlePath, sectorPath } from '../../geometry/path.ts';
import { normalAngle, type Point, point, polar, tidy } from '../../geometry/point.ts';
import { circlePoints } from '../../geometry/polygon.ts';
import { exactValue } from '../../math/value.ts';
import { label } from '../../text/label.ts';
import { colorList } from '../../tile-kit/color-list.ts';
import { upright } from '../../tile-kit/labels.ts';
import { type ChosenColors, recolorHandle, seriesColor } from '../../tile-kit/series-colors.ts';
import type { Rollable } from '../../tile-kit/tables/chance.ts';
import { rollHandle } from '../../tile-kit/tables/trials.ts';
import { playback, rhythmOfNumber } from './playback.ts';

export const WHEEL_RADIUS_PX = 100;
export const MAX_SECTORS = 36;
const HUB_RADIUS_PX = 13;
const NEEDLE = 'M0 -62L11 -38L4.5 -40L6 22L0 27L-6 22L-4.5 -40L-11 -38Z';
const NEEDLE_FILL = '#2b2835';
const NEEDLE_EDGE = '#ffffff';

export const WHEEL_FIELDS = { angle: number(undefined), colors: string(''), playback, ...SOUND_FIELDS };
type WheelTile = Tile<typeof WHEEL_FIELDS>;

interface Face {
  sizes: readonly number[];
  /** The angle at which each sector ends. */
  ends: readonly number[];
  colors: ChosenColors;
  angle: number;
}

export interface Wheel extends Face, Rollable {
  value: number;
}

export const onWheel = (angle: number, radius: number): Point => polar(angle - 90, radius);
const middleOf = ({ sizes, ends }: Face, index: number): number =>
  (ends[index] ?? 0) - (sizes[index] ?? 0) / 2;

function drawWheel(tile: WheelTile, face: Face, { theme, locale }: Env): Shape[] {
  const { sizes, ends, colors, angle } = face;
  const rim = tile.color ?? (theme.dark ? '#5b5768' : theme.grey);
  const fills = sizes.map((_, i) => seriesColor(colors, i, theme));
  return [
    path(circlePath(WHEEL_RADIUS_PX), { fill: rim }),
    ...sizes.map((size, i) =>
      path(sectorPath(WHEEL_RADIUS_PX - 5, (ends[i] ?? 0) - size - 90, (ends[i] ?? 0) - 90), {
        fill: fills[i],
        stroke: '#ffffff',
        width: size < 4 ? 0.25 : 1.5,
      }),
    ),
    ...sizes.flatMap((size, i) => {
      const at = onWheel(middleOf(face, i), size < 20 ? 84 : 78);
      const style = { size: Math.min(22, size * 1.1), fill: theme.on(fills[i] ?? rim) };
      return size < 7 ? [] : upright(tile, at, [label(locale.number(i + 1), at, style)]);
    }),
    group([path(NEEDLE, { fill: NEEDLE_FILL, stroke: NEEDLE_EDGE, width: 1.5 })], rotation(angle)),
    path(circlePath(HUB_RADIUS_PX), { fill: NEEDLE_FILL, stroke: NEEDLE_EDGE, width: 1.5 }),
    path(circlePath(4), { fill: NEEDLE_EDGE }),
  ];
}

export function wheelOf(
  tile: WheelTile,
  sizes: readonly number[],
  env: Env,
  warn: (field: string, message: string) => void,
): Wheel {
  const ends = [...cumsum(sizes)].map(tidy);
  const sectorAt = (angle: number): number => Math.min(sizes.length, bisectRight(ends, angle) + 1);
  const angle = normalAngle(tile.angle ?? Math.min(90, sizes[0] ?? 0) / 2);
  const face = { sizes, ends, angle, colors: colorList(tile.colors, sizes.length, warn) };
  return {
    ...face,
    value: sectorAt(angle),
    chance: {
      name: 'trial.spinner',
      cue: 'ticks',
      outcomes: sizes.map((_, i) => i + 1),
      colors: sizes.map((_, i) => seriesColor(face.colors, i, env.theme)),
      range: [1, sizes.length],
      roll(random) {
        // The needle stops halfway between two hundredths of a degree, which keeps it off the boundaries.
        const stop = (Math.floor(random() * 36_000) * 10 + 5) / 1000;
        return { outcome: sectorAt(stop), fields: { angle: stop } };
      },
      rolling(left, before) {
        const sweep = 3 * 360 + normalAngle(angle - (before.state as Wheel).angle);
        return drawWheel(tile, { ...face, angle: angle - left * sweep }, env);
      },
    },
  };
}

export function wheelHandles(ctx: Context<Wheel>): Handle[] {
  const { state, locale } = ctx;
  return [
    rollHandle(locale.t('action.spin'), circlePoints(HUB_RADIUS_PX + 9)),
    ...state.sizes.flatMap((size, i) => {
      const dot = { name: locale.t('handle.sector', { number: i + 1 }), at: onWheel(middleOf(state, i), 56) };
      // Narrow sectors get no dot, because the dots would cover each other.
      return size < 15 ? [] : [recolorHandle(state.colors, i, dot, ctx)];
    }),
  ];
}

export const WHEEL = {
  outline: () => circlePoints(WHEEL_RADIUS_PX),
  draw: (tile, ctx) => drawWheel(tile, ctx.state, ctx),
  value: (_, { state }) => exactValue(state.value),
  wiring: { ports: () => [{ id: 'out', direction: 'out', at: point(WHEEL_RADIUS_PX, 0) }] },
  sound: { rhythm: (tile, { state }) => rhythmOfNumber(tile.playback, state.value) },
} satisfies Partial<Definition<typeof WHEEL_FIELDS, Wheel>>;
