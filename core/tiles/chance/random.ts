import { repeat } from '../../base/arrays.ts';
import { clamp } from '../../base/numbers.ts';
import { seededRandom } from '../../base/random.ts';
import { choice, number } from '../../document/fields.ts';
import { faded } from '../../drawing/color.ts';
import { path, type Shape } from '../../drawing/shapes.ts';
import type { Action } from '../../engine/action.ts';
import type { Env, Placed, Tile } from '../../engine/context.ts';
import { defineTile } from '../../engine/define.ts';
import { polygonPath, rectPath } from '../../geometry/path.ts';
import { point } from '../../geometry/point.ts';
import { rectangle } from '../../geometry/polygon.ts';
import type { MessageKey } from '../../locales/locale.ts';
import { exactValue } from '../../math/value.ts';
import { readTypedNumber } from '../../math/written-number.ts';
import { label } from '../../text/label.ts';
import { solid } from '../../tile-kit/solid.ts';
import type { Rollable } from '../../tile-kit/tables/chance.ts';
import { chanceActions, lockedRollHandles } from '../../tile-kit/tables/trials.ts';
import { refuseTyped } from '../../tile-kit/typed-input.ts';
import { DISTRIBUTION_NAMES, DISTRIBUTIONS, type Distribution, type Parameter } from './distributions.ts';

const WIDTH_PX = 150;
const HEIGHT_PX = 100;
const OUTLINE = rectangle(0, 0, WIDTH_PX, HEIGHT_PX);
const SKETCH_PX = { left: 12, bottom: 89, width: 44, height: 32 };
const MAX_BARS = 14;

const FIELDS = {
  value: number(undefined),
  dist: choice(DISTRIBUTION_NAMES, 'discrete'),
  p1: number(undefined),
  p2: number(undefined),
};
type RandomTile = Tile<typeof FIELDS>;
type ParameterValues = readonly [p1: number, p2: number];

interface State extends Rollable {
  settings: ParameterValues;
}

const distributionOf = ({ dist }: RandomTile): Distribution => DISTRIBUTIONS[dist];
const clampParameter = (value: number, { min, max, whole }: Parameter): number =>
  clamp(whole ? Math.round(value) : value, min, max);

const equationsOf = (tile: RandomTile, settings: ParameterValues, { locale }: Env): string[] =>
  distributionOf(tile).parameters.map(({ symbol }, i) => `${symbol} = ${locale.number(settings[i] ?? 0, 6)}`);

/**
 * Returns a sketch of the distribution: bars if it is discrete, or the area under a curve if it is
 * continuous.
 */
function sketchPath({ range, logDensity, isContinuous }: Distribution, settings: ParameterValues): string {
  const [low, high] = range(...settings);
  const count = isContinuous ? 31 : Math.min(MAX_BARS, high - low + 1);
  const logs = repeat(count, (i) => {
    const x = low + ((high - low) * i) / (count - 1 || 1);
    return logDensity(isContinuous ? x : Math.round(x), ...settings);
  });
  const { left, bottom, width, height } = SKETCH_PX;
  const heights = logs.map((log) => Math.max(1, Math.exp(log - Math.max(...logs)) * height || 0));
  if (!isContinuous)
    return heights
      .map((h, i) => rectPath(left + (width * i) / count, bottom - h, (width * 0.76) / count, h))
      .join('');
  const curve = heights.map((h, i) => point(left + (width * i) / (count - 1), bottom - h));
  return polygonPath([point(left, bottom), ...curve, point(left + width, bottom)]);
}

function drawCard(tile: RandomTile, settings: ParameterValues, value: number | undefined, env: Env): Shape[] {
  const { theme, locale } = env;
  const color = tile.color ?? (distributionOf(tile).isContinuous ? theme.purple : theme.blue);
  const fill = theme.on(color);
  const equations = equationsOf(tile, settings, env);
  const name =
    tile.dist === 'discrete' || tile.dist === 'continuous'
      ? 'distribution.uniform'
      : (`distribution.${tile.dist}` as const);
  const shown = value === undefined ? '?' : locale.number(value);
  return [
    solid(rectPath(0, 0, WIDTH_PX, HEIGHT_PX, 10), color, theme),
    path(rectPath(6, 6, WIDTH_PX - 12, 40, 6), { fill: theme.paper }),
    label(shown, point(WIDTH_PX / 2, 26), { size: 28, fill: theme.ink, maxWidth: WIDTH_PX - 24 }),
    path(sketchPath(distributionOf(tile), settings), { fill: faded(fill, 0.85) }),
    label(locale.t(name), point(64, 63), { size: 15, fill, align: 'start', maxWidth: 78 }),
    label(equations.join(locale.decimalMark === ',' ? '; ' : ', '), point(64, 83), {
      size: 14,
      fill,
      bold: false,
      align: 'start',
      maxWidth: 78,
    }),
  ];
}

/**
 * Returns the action that sets a parameter. An action's label is fixed, so each parameter name needs its own
 * action.
 */
function parameterAction(index: 0 | 1, name: MessageKey): Action<Placed<RandomTile, State>> {
  const field = `p${index + 1}`;
  return {
    id: field,
    label: name,
    input: { type: 'field' },
    applies: (tiles) => tiles.every(({ tile }) => distributionOf(tile).parameters[index]?.label === name),
    get: ({ state, ctx }) => String(state.settings[index]).replace('.', ctx.locale.decimalMark),
    run(tiles, edit, typed) {
      const value =
        readTypedNumber(String(typed), edit.env.locale.decimalMark)?.value.valueOf() ?? Number.NaN;
      for (const { id, tile } of tiles) {
        const parameter = distributionOf(tile).parameters[index] as Parameter;
        const { min, max, whole } = parameter;
        if (clampParameter(value, parameter) !== value)
          refuseTyped(edit, whole ? 'number.notWhole' : 'parameter.outOfRange', typed, { min, max });
        edit.update(id, { [field]: value, value: undefined });
      }
    },
  };
}

const parameterActions = ([0, 1] as const).flatMap((index) => {
  const names = Object.values<Distribution>(DISTRIBUTIONS).flatMap(
    ({ parameters }) => parameters[index]?.label ?? [],
  );
  return [...new Set(names)].map((name) => parameterAction(index, name));
});

export const random = defineTile({
  name: 'random',
  label: 'tile.random',
  fields: FIELDS,
  derive(tile, ctx, warn): State {
    const { parameters, sample, range, isContinuous } = distributionOf(tile);
    const [p1 = 0, p2 = 0] = parameters.map((parameter, i) => {
      const given = (i ? tile.p2 : tile.p1) ?? parameter.fallback;
      const used = clampParameter(given, parameter);
      if (used !== given)
        warn(`p${i + 1}`, `${given} cannot be ${parameter.symbol} of this distribution; ${used} is used.`);
      return used;
    });
    const [low, high] = range(p1, p2);
    // Keep enough decimal places for at least 1,000 steps across the range. Rounding down keeps each value in
    // its class interval.
    const scale = isContinuous ? 10 ** clamp(3 - Math.floor(Math.log10(high - low || 1)), 0, 10) : 1;
    const draw = (source: () => number): number =>
      clamp(Math.floor(sample(source, p1, p2) * scale) / scale + 0, -1e15, 1e15);
    return {
      settings: [p1, p2],
      chance: {
        name: 'trial.random',
        cue: 'blips',
        range: [low, high],
        isContinuous,
        roll(source) {
          const value = draw(source);
          return { outcome: value, fields: { value } };
        },
        rolling(left) {
          const flicker = Math.round(left * 12);
          return drawCard(
            tile,
            [p1, p2],
            flicker ? draw(seededRandom(`${tile.value} ${flicker}`)) : tile.value,
            ctx,
          );
        },
      },
    };
  },
  outline: () => OUTLINE,
  draw: (tile, ctx) => drawCard(tile, ctx.state.settings, tile.value, ctx),
  describe: (tile, ctx) =>
    ctx.locale.t(tile.value === undefined ? 'tile.random.unrolled' : 'tile.random.showing', {
      value: tile.value ?? '',
      distribution: ctx.locale.t(`distribution.${tile.dist}`),
      parameters: ctx.locale.list(equationsOf(tile, ctx.state.settings, ctx)),
    }),
  value: ({ value }) => (value === undefined ? undefined : exactValue(value)),
  handles: (tile, { locale }) => lockedRollHandles(tile, locale.t('action.roll'), OUTLINE),
  actions: [
    ...chanceActions('action.roll'),
    {
      id: 'distribution',
      label: 'action.distribution',
      input: {
        type: 'choice',
        options: DISTRIBUTION_NAMES.map((value) => ({ value, label: `distribution.${value}` })),
      },
      get: ({ tile }) => tile.dist,
      run(tiles, edit, dist) {
        for (const { id, tile } of tiles)
          if (dist !== tile.dist) edit.update(id, { dist, p1: undefined, p2: undefined, value: undefined });
      },
    },
    ...parameterActions,
  ],
  movement: { rotates: false },
  wiring: { ports: () => [{ id: 'out', direction: 'out', at: point(WIDTH_PX, HEIGHT_PX / 2) }] },
  editing: { defaultAction: 'roll' },
  palette: (['discrete', 'normal', 'binomial'] as const).map((dist) => ({
    section: 'probability',
    data: { dist },
  })),
});
