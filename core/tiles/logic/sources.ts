// The components that produce a signal. Each has one output, and its `derive` returns whether that is on.

import { repeat } from '../../base/arrays.ts';
import { flag, number } from '../../document/fields.ts';
import { type Color, mix } from '../../drawing/color.ts';
import { path, type Shape } from '../../drawing/shapes.ts';
import type { Action } from '../../engine/action.ts';
import type { Port } from '../../engine/capabilities.ts';
import type { Context, Placed, Tile } from '../../engine/context.ts';
import { defineTile } from '../../engine/define.ts';
import type { Edit } from '../../engine/edit.ts';
import { circlePath, linePath, polygonPath, rectPath } from '../../geometry/path.ts';
import { add, point, polar } from '../../geometry/point.ts';
import { circlePoints, type Polygon, rectangle } from '../../geometry/polygon.ts';
import { label } from '../../text/label.ts';
import { fieldAction } from '../../tile-kit/field-actions.ts';
import { upright } from '../../tile-kit/labels.ts';
import { solid } from '../../tile-kit/solid.ts';
import { COMPONENT, colorOf, output, terminal, wordFor } from './wiring.ts';

const HEIGHT_PX = 50;
/** The distance from the casing to the port. */
const LEAD_LENGTH_PX = 15;
const MIN_BPM = 1;
const MAX_BPM = 600;

const portOf = (width: number): Port => output('out', width, HEIGHT_PX / 2);

type Source = typeof COMPONENT & {
  outline(): Polygon;
  wiring: {
    ports(): Port[];
    signal(tile: unknown, ctx: Context<boolean>): boolean;
    cableColor(tile: unknown, ctx: Context<boolean>): Color;
  };
};

function source(width: number): Source {
  return {
    ...COMPONENT,
    outline: () => rectangle(0, 0, width, HEIGHT_PX),
    wiring: {
      ports: () => [portOf(width)],
      signal: (_, { state }) => state,
      cableColor: (_, { state, theme }) => colorOf(state, theme),
    },
  };
}

function casing(width: number, { color }: Tile, { state, theme }: Context<boolean>): Shape[] {
  return [
    ...terminal(portOf(width), state, theme),
    solid(
      rectPath(0, 0, width - LEAD_LENGTH_PX, HEIGHT_PX, 10),
      color ?? mix(theme.paper, theme.ink, 0.12),
      theme,
    ),
  ];
}

function toggle(field: 'state' | 'running', edit: Edit, { id, tile }: Placed): void {
  edit.update(id, { [field]: !(tile as Tile & Record<typeof field, boolean>)[field] });
}

const toggleAction = (field: 'state' | 'running', action: Pick<Action, 'id' | 'label'>): Action => ({
  ...action,
  run(tiles, edit) {
    for (const tile of tiles) toggle(field, edit, tile);
  },
});

export const logicSwitch = defineTile({
  ...source(100),
  name: 'logic-switch',
  label: 'tile.logic-switch',
  fields: { state: flag() },
  derive: ({ state }) => state,
  draw(tile, ctx) {
    const { theme, locale } = ctx;
    const track = colorOf(tile.state, theme);
    const digit = point(tile.state ? 28 : 57, 25);
    return [
      ...casing(100, tile, ctx),
      path(rectPath(11, 10, 63, 30, 15), { fill: track }),
      ...upright(tile, digit, [
        label(locale.number(Number(tile.state)), digit, { size: 18, fill: theme.on(track) }),
      ]),
      path(circlePath(12, point(tile.state ? 59 : 26, 25)), { fill: '#ffffff', stroke: theme.edge(track) }),
    ];
  },
  describe: ({ state }, ctx) => ctx.locale.t('tile.logic-switch.state', { signal: wordFor(state, ctx) }),
  handles: ({ state }, ctx) => [
    {
      id: 'toggle',
      label: ctx.locale.t('tile.logic-switch.state', { signal: wordFor(state, ctx) }),
      at: point(42.5, 25),
      area: rectangle(11, 8, 63, 34),
      keepsSelection: true,
      press: (edit, self) => toggle('state', edit, self),
    },
  ],
  actions: [toggleAction('state', { id: 'toggle', label: 'action.toggle-switch' })],
  palette: [{ section: 'logic', data: {} }],
});

const CAP_CENTRE = point(30, 25);

export const logicButton = defineTile({
  ...source(75),
  name: 'logic-button',
  label: 'tile.logic-button',
  fields: {},
  derive: (_, { live }) => live?.held === 'press',
  draw(tile, ctx) {
    const { theme, state } = ctx;
    const fill = state ? theme.green : theme.red;
    return [
      ...casing(75, tile, ctx),
      path(circlePath(19, CAP_CENTRE), { fill: mix(fill, '#000000', 0.4) }),
      path(circlePath(state ? 15 : 16.5, add(CAP_CENTRE, point(0, state ? 0 : -1.5))), { fill }),
      ...(state ? [] : [path('M19.5 20A11.5 11.5 0 0 1 27 12.5', { stroke: '#ffffff99', width: 2.5 })]),
    ];
  },
  describe: (_, ctx) => ctx.locale.t('tile.logic-button.state', { signal: wordFor(ctx.state, ctx) }),
  handles: (_, { locale }) => [
    {
      id: 'press',
      label: locale.t('handle.hold-button'),
      at: CAP_CENTRE,
      area: circlePoints(20, CAP_CENTRE),
      holds: true,
      keepsSelection: true,
    },
  ],
  palette: [{ section: 'logic', data: {} }],
});

const PLAY_CENTRE = point(62, 18);

export const logicMetronome = defineTile({
  ...source(100),
  name: 'logic-metronome',
  label: 'tile.logic-metronome',
  fields: { bpm: number(60, MIN_BPM, MAX_BPM), running: flag() },
  derive: ({ running }, { live }) => running && (live?.ticks ?? 0) % 2 === 1,
  draw(tile, ctx) {
    const { theme, state, locale } = ctx;
    const pivot = point(23, 37);
    const swing = -90 + (tile.running ? (state ? 24 : -24) : 0);
    const ink = theme.on(tile.color ?? theme.paper);
    const icon = tile.running
      ? [-4.5, 1.5].map((x) => rectPath(PLAY_CENTRE.x + x, PLAY_CENTRE.y - 5, 3, 10, 1)).join('')
      : polygonPath(repeat(3, (i) => add(PLAY_CENTRE, polar(120 * i, 6.5))));
    const rate = locale.t('metronome.bpm', { bpm: locale.number(tile.bpm, 1) });
    return [
      ...casing(100, tile, ctx),
      solid('M18 7H28L37 43H9Z', theme.yellow, theme),
      path(linePath(pivot, add(pivot, polar(swing, 28))), { stroke: theme.on(theme.yellow), width: 2 }),
      path(circlePath(3.5, add(pivot, polar(swing, 18))) + circlePath(2, pivot), {
        fill: theme.on(theme.yellow),
      }),
      solid(circlePath(12, PLAY_CENTRE), theme.blue, theme),
      path(icon, { fill: theme.on(theme.blue) }),
      label(rate, point(PLAY_CENTRE.x - 1, 39.5), { size: 11, fill: ink, maxWidth: 40 }),
    ];
  },
  describe: ({ bpm, running }, { locale }) =>
    locale.t(running ? 'tile.logic-metronome.running' : 'tile.logic-metronome.stopped', { bpm }),
  handles: ({ running }, { locale }) => [
    {
      id: 'play',
      label: locale.t(running ? 'handle.pause' : 'action.play'),
      at: PLAY_CENTRE,
      area: circlePoints(18, PLAY_CENTRE),
      press: (edit, self) => toggle('running', edit, self),
    },
  ],
  actions: [
    toggleAction('running', { id: 'play', label: 'action.start-stop' }),
    fieldAction('bpm', {
      id: 'bpm',
      label: 'action.bpm',
      input: { type: 'stepper', min: MIN_BPM, max: MAX_BPM, step: 10 },
    }),
  ],
  live: {
    // The signal is on for half of each beat, so there are two ticks in a beat.
    tickInterval: ({ bpm, running }) => (running ? 30_000 / bpm : undefined),
  },
  palette: [{ section: 'logic', data: { bpm: 60 } }],
});
