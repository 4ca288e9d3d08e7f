import type Fraction from 'fraction.js';
import { repeat } from '../../base/arrays.ts';
import { clamp } from '../../base/numbers.ts';
import { choice, excerpt, type Field, integer, number, string } from '../../document/fields.ts';
import { mix } from '../../drawing/color.ts';
import { path, type Shape } from '../../drawing/shapes.ts';
import type { Action } from '../../engine/action.ts';
import type { Context, Placed, Tile } from '../../engine/context.ts';
import { defineTile } from '../../engine/define.ts';
import type { Edit } from '../../engine/edit.ts';
import type { Handle } from '../../engine/handle.ts';
import { circlePath, linePath, polygonPath, rectPath } from '../../geometry/path.ts';
import { add, type Point, point, polar } from '../../geometry/point.ts';
import { circlePoints, rectangle } from '../../geometry/polygon.ts';
import { exactValue } from '../../math/value.ts';
import { spell, writeNumber } from '../../math/written-number.ts';
import { label } from '../../text/label.ts';
import { textWidth } from '../../text/measure.ts';
import { exactOf, storable } from '../../tile-kit/exact.ts';
import { countAction, fieldAction } from '../../tile-kit/field-actions.ts';
import { EDGE_WIDTH_PX, solid } from '../../tile-kit/solid.ts';
import { typedNumber } from '../../tile-kit/typed-input.ts';

const WIDTH_PX = 300;
const HEIGHT_PX = 75;
const TRACK_LEFT_PX = 68;
const TRACK_RIGHT_PX = 276;
const TRACK_Y_PX = 45;
const BUTTON_CENTRE = point(29, HEIGHT_PX / 2);
const MAX_STEPS = 1e6;
const PLAYBACKS = ['once', 'loop', 'bounce'] as const;
const NAME = /^[\p{L}_][\p{L}\d_]{0,23}$/u;

const variable: Field<string> = {
  ...string('a'),
  read: (value) => NAME.exec(String(value).trim())?.[0],
};

const FIELDS = {
  variable,
  min: number(0),
  max: number(10),
  stepN: integer(100, 1, MAX_STEPS),
  value: number(undefined),
  playback: choice(PLAYBACKS, 'bounce'),
  duration: number(4, 0.1, 3600),
};
type SliderTile = Tile<typeof FIELDS>;

interface State {
  min: number;
  max: number;
  value: Fraction;
  /** How far along the track the knob is, from 0 to 1. */
  share: number;
}
type Slider = Placed<SliderTile, State>;

function derive(tile: SliderTile, _: Context, warn: (field: string, message: string) => void): State {
  const min = Math.min(tile.min, tile.max);
  const max = Math.max(tile.min, tile.max);
  const value = clamp(tile.value ?? 1, min, max);
  if (value !== (tile.value ?? value))
    warn('value', `${excerpt(tile.value)} is not from ${min} to ${max}; drawn as ${value}.`);
  return { min, max, value: exactOf(value), share: (value - min) / (max - min || 1) };
}

/** Returns the `value` field for one of the slider's stops, counted from the left. */
function atStop({ stepN }: SliderTile, { min, max }: State, stop: number): { value: number } {
  const step = exactOf(max).sub(exactOf(min)).div(stepN);
  return {
    value:
      step
        .mul(clamp(Math.round(stop), 0, stepN))
        .add(exactOf(min))
        .valueOf() + 0,
  };
}

const knobOf = ({ share }: State): Point =>
  point(TRACK_LEFT_PX + (TRACK_RIGHT_PX - TRACK_LEFT_PX) * share, TRACK_Y_PX);
const valueText = ({ state, locale }: Context<State>): string =>
  locale.number(state.value.valueOf(), Math.abs(state.value.valueOf()) < 0.01 ? 10 : 4);

function play({ id, tile, state }: Slider, edit: Edit): void {
  // A slider that is at its end starts again from the beginning, unless it bounces.
  const start = state.share < 1 || tile.playback === 'bounce' ? state.share : 0;
  edit.effects.push({
    type: 'play',
    id,
    frame(seconds) {
      const laps = start + seconds / tile.duration;
      const share = { once: laps, loop: laps % 1, bounce: 1 - Math.abs((laps % 2) - 1) }[tile.playback];
      return { fields: atStop(tile, state, share * tile.stepN), last: tile.playback === 'once' && laps >= 1 };
    },
  });
}

function draw(tile: SliderTile, ctx: Context<State>): Shape[] {
  const { state, theme, locale } = ctx;
  const fill = tile.color ?? theme.blue;
  const knob = knobOf(state);
  const rail = mix(theme.ink, theme.paper, 0.75);
  const icon = ctx.playing
    ? [-6, 2].map((x) => rectPath(BUTTON_CENTRE.x + x, BUTTON_CENTRE.y - 7, 4.5, 14, 1)).join('')
    : polygonPath(repeat(3, (i) => add(BUTTON_CENTRE, polar(120 * i, 9))));
  const stops =
    tile.stepN <= 25
      ? repeat(tile.stepN + 1, (i) => TRACK_LEFT_PX + ((TRACK_RIGHT_PX - TRACK_LEFT_PX) * i) / tile.stepN)
      : [];
  const name = { size: 19, fill: theme.ink, italic: true, align: 'start', maxWidth: 110 } as const;
  const afterName =
    TRACK_LEFT_PX - 4 + Math.min(name.maxWidth, textWidth(tile.variable, { ...name, bold: true }));
  const end = { size: 12, fill: theme.muted, bold: false, maxWidth: 95 };
  return [
    path(rectPath(0, 0, WIDTH_PX, HEIGHT_PX, 10), {
      fill: theme.tint(fill),
      stroke: mix(fill, theme.paper, 0.55),
      width: EDGE_WIDTH_PX,
    }),
    solid(circlePath(18, BUTTON_CENTRE), fill, theme),
    path(icon, { fill: theme.on(fill) }),
    path(stops.map((x) => linePath(point(x, TRACK_Y_PX - 6), point(x, TRACK_Y_PX + 6))).join(''), {
      stroke: rail,
      width: 1.5,
    }),
    path(linePath(point(TRACK_LEFT_PX, TRACK_Y_PX), point(TRACK_RIGHT_PX, TRACK_Y_PX)), {
      stroke: rail,
      width: 5,
    }),
    path(linePath(point(TRACK_LEFT_PX, TRACK_Y_PX), knob), { stroke: fill, width: 5 }),
    path(circlePath(9.5, knob), { fill: theme.paper, stroke: fill, width: 4 }),
    label(tile.variable, point(TRACK_LEFT_PX - 4, 18), name),
    label(` = ${valueText(ctx)}`, point(afterName, 18), {
      ...name,
      italic: false,
      maxWidth: TRACK_RIGHT_PX - afterName,
    }),
    label(locale.number(state.min), point(TRACK_LEFT_PX - 4, 65), { ...end, align: 'start' }),
    label(locale.number(state.max), point(TRACK_RIGHT_PX + 4, 65), { ...end, align: 'end' }),
  ];
}

function handles(tile: SliderTile, ctx: Context<State>): Handle[] {
  const { state, locale } = ctx;
  const stop = state.share * tile.stepN;
  return [
    {
      id: 'value',
      label: `${tile.variable} = ${valueText(ctx)}`,
      at: knobOf(state),
      area: circlePoints(22, knobOf(state)),
      drag: (to, from) =>
        atStop(tile, state, stop + ((to.x - from.x) / (TRACK_RIGHT_PX - TRACK_LEFT_PX)) * tile.stepN),
      // From between two stops, an arrow key goes to the next stop in its direction.
      step: (by) => atStop(tile, state, by > 0 ? Math.floor(stop + 1e-6) + 1 : Math.ceil(stop - 1e-6) - 1),
    },
    {
      id: 'play',
      label: locale.t(ctx.playing ? 'handle.pause' : 'action.play'),
      at: BUTTON_CENTRE,
      area: circlePoints(18, BUTTON_CENTRE),
      press: (edit, self) => play(self as Slider, edit),
    },
  ];
}

/**
 * Returns the action that sets one of the three numbers. The other two move as far as needed to keep min ≤
 * value ≤ max.
 */
function typedAction(field: 'value' | 'min' | 'max'): Action<Slider> {
  return {
    id: field,
    label: `action.slider-${field}`,
    input: { type: 'field' },
    menu: field !== 'value',
    get: ({ state, ctx }) =>
      spell(writeNumber(field === 'value' ? state.value : exactOf(state[field])), ctx.locale.decimalMark),
    run(sliders, edit, text) {
      const typed = storable(edit, typedNumber(edit, text).value);
      for (const { id, state } of sliders) {
        const min = field === 'min' ? typed : Math.min(state.min, typed);
        const max = field === 'max' ? typed : Math.max(state.max, typed);
        edit.update(id, {
          min,
          max,
          value: field === 'value' ? typed : clamp(state.value.valueOf(), min, max),
        });
      }
    },
  };
}

const ACTIONS: Action<Slider>[] = [
  {
    id: 'play',
    label: 'action.play',
    run(sliders, edit) {
      for (const one of sliders) play(one, edit);
    },
  },
  {
    id: 'variable',
    label: 'action.variable',
    input: { type: 'field' },
    applies: (sliders) => sliders.length === 1,
    get: ({ tile }) => tile.variable,
    run([first], edit, text) {
      const name =
        variable.read(text, () => {}) ??
        edit.refuse(edit.env.locale.t('slider.badName', { text: String(text).slice(0, 30) }));
      if (first) edit.update(first.id, { variable: name });
    },
  },
  ...(['value', 'min', 'max'] as const).map(typedAction),
  { ...countAction('stepN', 'steps', 'action.slider-steps', 1, MAX_STEPS), menu: true },
  fieldAction('playback', {
    id: 'playback',
    label: 'action.playback',
    menu: true,
    input: { type: 'choice', options: PLAYBACKS.map((value) => ({ value, label: `playback.${value}` })) },
  }),
  fieldAction('duration', {
    id: 'duration',
    label: 'action.duration',
    menu: true,
    input: { type: 'stepper', min: 1, max: 3600 },
  }),
];

export const slider = defineTile({
  name: 'slider',
  label: 'tile.slider',
  fields: FIELDS,
  derive,
  outline: () => rectangle(0, 0, WIDTH_PX, HEIGHT_PX),
  draw,
  describe: (tile, ctx) =>
    ctx.locale.t('tile.slider.value', {
      name: tile.variable,
      value: valueText(ctx),
      min: ctx.state.min,
      max: ctx.state.max,
    }),
  value: (_, { state }) => exactValue(state.value),
  handles,
  actions: ACTIONS,
  movement: { rotates: false },
  dependencies: { provides: (tile) => [tile.variable] },
  palette: [
    { section: 'sliders', data: { variable: 'a', min: -5, max: 5, stepN: 100, value: 1 } },
    { section: 'sliders', data: { variable: 'b', min: -5, max: 5, stepN: 100, value: 0 } },
    { section: 'sliders', data: { variable: 'x', min: 0, max: 10, stepN: 10, value: 1 } },
  ],
});
