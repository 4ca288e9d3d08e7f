import { repeat } from '../../base/arrays.ts';
import { mix } from '../../drawing/color.ts';
import { group, path, type Shape } from '../../drawing/shapes.ts';
import type { Action } from '../../engine/action.ts';
import type { Context, Placed } from '../../engine/context.ts';
import { defineTile } from '../../engine/define.ts';
import type { Handle } from '../../engine/handle.ts';
import { rotation, transform } from '../../geometry/matrix.ts';
import { circlePath, linePath, rectPath } from '../../geometry/path.ts';
import { direction, ORIGIN, type Point, point, polar, signedAngle } from '../../geometry/point.ts';
import { circlePoints, rectangle } from '../../geometry/polygon.ts';
import { label } from '../../text/label.ts';
import { fieldAction } from '../../tile-kit/field-actions.ts';
import { solid } from '../../tile-kit/solid.ts';
import { refuseTyped } from '../../tile-kit/typed-input.ts';
import {
  CLOCK_FIELDS,
  type ClockTile,
  DEGREES_PER_UNIT,
  digitalTime,
  fieldsAfterTurn,
  type Hand,
  type Hands,
  handsOf,
  KINDS,
  READOUTS,
  readTime,
  timeFields,
  wholeUnits,
} from './time.ts';

type Clock = Placed<ClockTile, Hands>;

const RADIUS_PX = 100;
const DIAL_RADIUS_PX = 92;
const HANDLE_RADIUS_PX: Hands = { h: 47, m: 80, s: 86 };
/**
 * The path of each hand, pointing up. The minute hand narrows before it reaches the numbers, so that it never
 * hides one.
 */
const HAND_PATHS: Record<Hand, string> = {
  h: 'M-4.5 0V-40L0-51L4.5-40V0Z',
  m: 'M-3.25 0V-50L-1.1-57V-85H1.1V-57L3.25-50V0Z',
  s: 'M-1.25 18L-0.6-88H0.6L1.25 18Z',
};
/** The read-out hangs below the rim, where no hand can cover it. */
const READOUT_TOP_PX = 106;
const READOUT_HEIGHT_PX = 34;

const onDial = (degrees: number, radius: number): Point => polar(degrees - 90, radius);
const shownHands = ({ showSeconds }: ClockTile): Hand[] => (showSeconds ? ['m', 'h', 's'] : ['m', 'h']);
const hasReadout = ({ readout }: ClockTile, { options }: Context): boolean =>
  readout !== 'hidden' && !options.noLabels;

function readout(tile: ClockTile, ctx: Context<Hands>): Shape[] {
  const { theme, state } = ctx;
  const width = tile.showSeconds ? 112 : 84;
  return [
    path(rectPath(-width / 2, READOUT_TOP_PX, width, READOUT_HEIGHT_PX, 8), {
      fill: mix(theme.paper, theme.ink, 0.07),
      stroke: mix(theme.paper, theme.ink, 0.3),
      width: 1.5,
    }),
    label(digitalTime(state, tile), point(0, READOUT_TOP_PX + READOUT_HEIGHT_PX / 2), {
      size: 24,
      fill: theme.ink,
    }),
  ];
}

function draw(tile: ClockTile, ctx: Context<Hands>): Shape[] {
  const { theme, state, locale } = ctx;
  const rim = tile.color ?? { geared: theme.teal, free: theme.yellow, live: theme.purple }[tile.clock];
  const colors = { h: mix(theme.red, theme.ink, theme.dark ? 0.25 : 0), m: theme.blue, s: theme.ink };
  const marks = (count: number, inner: number): string =>
    repeat(count, (i) => linePath(onDial((360 * i) / count, inner), onDial((360 * i) / count, 88))).join('');
  return [
    solid(circlePath(RADIUS_PX), rim, theme),
    path(circlePath(DIAL_RADIUS_PX), { fill: theme.tint(rim), stroke: theme.edge(rim) }),
    path(marks(60, 84), { stroke: theme.muted }),
    path(marks(12, 81), { stroke: theme.ink, width: 2.25 }),
    ...repeat(12, (i) =>
      label(locale.number(i + 1), onDial(30 * (i + 1), 66), { size: 20, fill: theme.ink }),
    ),
    ...shownHands(tile).map((hand) =>
      group([path(HAND_PATHS[hand], { fill: colors[hand] })], rotation(state[hand] * DEGREES_PER_UNIT[hand])),
    ),
    path(circlePath(6), { fill: theme.ink }),
    path(circlePath(2), { fill: theme.paper }),
    ...(hasReadout(tile, ctx) ? readout(tile, ctx) : []),
  ];
}

/** Returns how many degrees clockwise a path winds about the centre, over any number of turns. */
const windingOf = (pointerPath: readonly Point[]): number =>
  pointerPath.reduce(
    (sum, p, i) => sum + signedAngle(direction(ORIGIN, p) - direction(ORIGIN, pointerPath[i - 1] ?? p)),
    0,
  );

function handles(tile: ClockTile, { state, locale }: Context<Hands>): Handle[] {
  if (tile.clock === 'live') return [];
  // Where hands overlap, the shorter one is on top, so the longer one can still be dragged by its tip.
  return (tile.showSeconds ? (['s', 'm', 'h'] as const) : (['m', 'h'] as const)).map((hand) => {
    const angle = state[hand] * DEGREES_PER_UNIT[hand];
    const reach = { h: 52, m: tile.showSeconds ? 78 : DIAL_RADIUS_PX, s: RADIUS_PX }[hand];
    return {
      id: { h: 'hour', m: 'minute', s: 'second' }[hand],
      label: locale.t(`handle.clock-${hand}`, { time: digitalTime(state, tile) }),
      at: onDial(angle, HANDLE_RADIUS_PX[hand]),
      area: rectangle(-14, -reach, 28, reach - 12).map((p) => transform(rotation(angle), p)),
      trace: (edit, { id }, pointerPath) =>
        edit.update(id, fieldsAfterTurn(tile, state, hand, windingOf(pointerPath) / DEGREES_PER_UNIT[hand])),
      step: (by) => fieldsAfterTurn(tile, state, hand, hand === 'h' && tile.clock === 'free' ? by / 4 : by),
    };
  });
}

const isSettable = (clocks: readonly Clock[]): boolean => clocks.every(({ tile }) => tile.clock !== 'live');

const ACTIONS: Action<Clock>[] = [
  {
    id: 'time',
    label: 'action.time',
    input: { type: 'field' },
    applies: isSettable,
    get: ({ tile, state }) => digitalTime(state, tile),
    run(clocks, edit, text) {
      const seconds = readTime(String(text)) ?? refuseTyped(edit, 'clock.unreadable', text);
      for (const { id, tile } of clocks) {
        const hour = tile.clock === 'free' && { h: seconds / 3600 };
        edit.update(id, { ...timeFields(seconds), ...hour });
      }
    },
  },
  fieldAction('showSeconds', { id: 'show-seconds', label: 'action.show-seconds', input: { type: 'toggle' } }),
  {
    id: 'clock-type',
    label: 'action.clock-type',
    menu: true,
    input: { type: 'choice', options: KINDS.map((value) => ({ value, label: `clock.${value}` })) },
    get: ({ tile }) => tile.clock,
    run(clocks, edit, clock) {
      // A clock keeps showing the same time when its type changes.
      for (const { id, state, tile } of clocks) {
        const hands = clock === 'free' ? { ...wholeUnits(state), h: state.h } : wholeUnits(state);
        if (clock !== tile.clock) edit.update(id, { clock, ...hands, ms: undefined });
      }
    },
  },
  {
    ...fieldAction('ms', {
      id: 'milliseconds',
      label: 'action.milliseconds',
      menu: true,
      input: { type: 'stepper', min: 0, max: 999, step: 100 },
    }),
    applies: isSettable,
  },
  fieldAction('readout', {
    id: 'readout',
    label: 'action.readout',
    menu: true,
    input: { type: 'choice', options: READOUTS.map((value) => ({ value, label: `readout.${value}` })) },
  }),
];

export const clock = defineTile({
  name: 'clock',
  label: 'tile.clock',
  fields: CLOCK_FIELDS,
  derive: (tile, { live }) => handsOf(tile, live?.now),
  outline(tile, ctx) {
    if (!hasReadout(tile, ctx)) return circlePoints(RADIUS_PX);
    const half = tile.showSeconds ? 56 : 42;
    const bottom = READOUT_TOP_PX + READOUT_HEIGHT_PX;
    const rim = repeat(51, (i) => polar(120 + 6 * i, RADIUS_PX));
    const join = Math.sqrt(RADIUS_PX ** 2 - half ** 2);
    return [
      ...rim.filter(({ x, y }) => y < 0 || Math.abs(x) > half),
      ...[point(half, join), point(half, bottom), point(-half, bottom), point(-half, join)],
    ];
  },
  draw,
  describe(tile, { state, locale }) {
    if (tile.clock !== 'free')
      return locale.t(`tile.clock.${tile.clock}`, { time: digitalTime(state, tile) });
    const hour = Math.floor(state.h) % 12 || 12;
    const key = Number.isInteger(state.h) ? 'tile.clock.hour-on' : 'tile.clock.hour-between';
    const hands = [
      locale.t(key, { hour, next: (hour % 12) + 1 }),
      locale.t('tile.clock.minute', { count: Math.floor(state.m) }),
      ...(tile.showSeconds ? [locale.t('tile.clock.second', { count: Math.floor(state.s) })] : []),
    ];
    return locale.t('tile.clock.free', { hands: locale.list(hands) });
  },
  handles,
  actions: ACTIONS,
  snapping: { points: () => [ORIGIN] },
  movement: { rotates: false },
  live: { tickInterval: (tile) => (tile.clock === 'live' ? 1000 : undefined) },
  palette: [
    { section: 'clocks', data: { clock: 'geared', h: 10, m: 10 } },
    { section: 'clocks', data: { clock: 'free', h: 3, m: 0, readout: 'hidden' } },
    { section: 'clocks', data: { clock: 'live', h: 1, m: 50, s: 30, showSeconds: true } },
  ],
});
