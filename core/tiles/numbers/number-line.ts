import { repeat } from '../../base/arrays.ts';
import type { Fields } from '../../base/json.ts';
import { clamp } from '../../base/numbers.ts';
import { choice, excerpt, flag, integer, number, string } from '../../document/fields.ts';
import { path, type Shape } from '../../drawing/shapes.ts';
import type { Action } from '../../engine/action.ts';
import type { Context, Placed, Tile } from '../../engine/context.ts';
import { defineTile } from '../../engine/define.ts';
import type { Handle } from '../../engine/handle.ts';
import { poseMatrix, transform } from '../../geometry/matrix.ts';
import { linePath } from '../../geometry/path.ts';
import { point, tidy } from '../../geometry/point.ts';
import { rectangle } from '../../geometry/polygon.ts';
import type { Locale } from '../../locales/locale.ts';
import { arrowheadPath } from '../../tile-kit/arrowhead.ts';
import { countAction, fieldAction, resizing } from '../../tile-kit/field-actions.ts';
import { type Formula, formulaText, formulaWidth, uprightLabel } from '../../tile-kit/labels.ts';
import {
  coefficientOf,
  hasLikeTerms,
  readScaleNumber,
  type Scale,
  type ScaleNumber,
  scaleNumberAt,
  spellScaleNumber,
  tickFormula,
} from '../../tile-kit/number-scale.ts';
import { refuseTyped } from '../../tile-kit/typed-input.ts';

const MAX_STEPS = 1000;
const MAX_MINOR_DIVISIONS = 100;
const MIN_STEP_PX = 5;
const MAX_STEP_PX = 1000;
/** How far the line extends beyond its first and last tick. */
const OVERHANG_PX = 25;
const MIN_TICK_SPACING_PX = 4;
const MAX_TICKS = 2000;
const LABEL_SIZE_PX = 17;
const MAX_AFFIX_LENGTH = 10;

const FIELDS = {
  start: string('0'),
  step: string('1'),
  width: number(10, 1, MAX_STEPS),
  partialStep: flag(),
  size: number(50, MIN_STEP_PX, MAX_STEP_PX),
  minor: integer(1, 0, MAX_MINOR_DIVISIONS),
  arrows: choice(['both', 'none', 'positive'], 'both'),
  simplify: choice(['all', 'integers', 'none'], 'integers'),
  prefix: string(''),
  suffix: string(''),
};
type LineTile = Tile<typeof FIELDS>;
export type Line = Placed<LineTile, Scale>;

const wholeStepsOf = (tile: LineTile): number => Math.floor(tile.width);
const lengthOf = (tile: LineTile): number => tile.width * tile.size;

function readScale(tile: LineTile, warn: (field: string, message: string) => void): Scale {
  const read = (field: 'start' | 'step'): ScaleNumber => {
    const { fallback } = FIELDS[field];
    const quantity = readScaleNumber(tile[field].trim() || fallback);
    if (quantity && (field === 'start' || !coefficientOf(quantity).equals(0))) return quantity;
    warn(
      field,
      `${excerpt(tile[field])} is not a ${field} such as 2, 1/3, 0.1, 5%, 2k or π; drawn as ${fallback}.`,
    );
    return readScaleNumber(fallback) as ScaleNumber;
  };
  return { start: read('start'), step: read('step'), simplify: tile.simplify };
}

/**
 * Returns the number of parts into which the ticks divide a step. It is 1 if minor ticks would be too close
 * or too many.
 */
export function divisionsOf(tile: LineTile): number {
  const { size, minor } = tile;
  return minor > 1 && size / minor >= MIN_TICK_SPACING_PX && tile.width * minor <= MAX_TICKS ? minor : 1;
}

const ticksOf = (tile: LineTile): number[] =>
  repeat(Math.floor(tidy(tile.width * divisionsOf(tile))) + 1, (i) => (i * tile.size) / divisionsOf(tile));

function labelAt({ prefix, suffix }: LineTile, scale: Scale, steps: number, locale: Locale): Formula {
  const [lead = '', ...rest] = tickFormula(scale, steps, locale);
  const [before, after] = [prefix, suffix].map((affix) => [...affix].slice(0, MAX_AFFIX_LENGTH).join(''));
  // A minus sign goes before the prefix, as in −$5.
  const first =
    typeof lead === 'string' ? [lead.replace(/^−?/, (minus) => minus + before)] : [before ?? '', lead];
  return [...first, ...rest, after ?? ''];
}

/**
 * Draws the labels. If they would collide, only every 2nd, 5th, 10th and so on is shown, counted from zero if
 * that is a tick.
 */
function drawLabels(tile: LineTile, { state, theme, locale }: Context<Scale>): Shape[] {
  const style = { size: LABEL_SIZE_PX, fill: theme.textColor(tile.color) };
  const formulas = repeat(wholeStepsOf(tile) + 1, (i) => labelAt(tile, state, i, locale));
  const room = Math.max(...formulas.map((formula) => formulaWidth(formula, style))) + 5;
  const every = [1, 2, 5, 10, 20, 50, 100].find((n) => n * tile.size >= room) ?? 200;
  const before = coefficientOf(state.start).div(coefficientOf(state.step));
  const phase = before.d === 1n && every <= tile.width ? Number((before.s * before.n) % BigInt(every)) : 0;
  const y = formulas.some((formula) => formula.some((part) => typeof part !== 'string')) ? 30 : 24;
  return formulas.flatMap((formula, i) =>
    (i + phase) % every ? [] : uprightLabel(tile, formula, point(i * tile.size, y), style),
  );
}

function draw(tile: LineTile, ctx: Context<Scale>): Shape[] {
  const ink = ctx.theme.textColor(tile.color);
  const length = lengthOf(tile);
  const rising = !ctx.state.step.figure.negative;
  const hasArrow = (right: boolean): boolean =>
    tile.arrows === 'both' || (tile.arrows === 'positive' && right === rising);
  const ticks = (major: boolean, reach: number): string =>
    ticksOf(tile)
      .filter((_, i) => (i % divisionsOf(tile) === 0) === major)
      .map((x) => linePath(point(x, -reach), point(x, reach)))
      .join('');
  const stem = OVERHANG_PX - 8;
  const line = linePath(
    point(hasArrow(false) ? -stem : 0, 0),
    point(length + (hasArrow(true) ? stem : 0), 0),
  );
  const heads =
    (hasArrow(false) ? arrowheadPath(point(-OVERHANG_PX, 0), 180) : '') +
    (hasArrow(true) ? arrowheadPath(point(length + OVERHANG_PX, 0), 0) : '');
  return [
    path(ticks(false, 5), { stroke: ink }),
    path(line + ticks(true, 9), { stroke: ink, width: tile.size < 10 ? 1 : 2 }),
    path(heads, { fill: ink }),
    ...(ctx.options.noLabels ? [] : drawLabels(tile, ctx)),
  ];
}

function handles(tile: LineTile, { state, locale }: Context<Scale>): Handle[] {
  const { size, width } = tile;
  // With `partialStep`, the end stops on each minor tick, or on each tenth if there are none.
  const stops = tile.partialStep ? (tile.minor > 1 ? tile.minor : 10) : 1;
  const steps = (wanted: number): number => clamp(Math.round(wanted * stops) / stops, 1, MAX_STEPS);
  const stretched = (to: number): Fields => ({
    size: clamp(Math.round(to / 2.5) * 2.5, MIN_STEP_PX, MAX_STEP_PX),
  });
  /** Returns the fields that add steps on the left, while every number stays where it is on the canvas. */
  function extendedLeft(by: number): Fields {
    const added = clamp(Math.round(by), Math.ceil(1 - width), Math.floor(MAX_STEPS - width));
    if (!added) return { width };
    const { x, y } = transform(poseMatrix(tile), point(-added * size, 0));
    return {
      width: tidy(width + added),
      start: spellScaleNumber(scaleNumberAt(state, -added)),
      x: tidy(x),
      y: tidy(y),
    };
  }
  const named = (index: number): string => formulaText(labelAt(tile, state, index, locale));
  const start: Handle = {
    id: 'start',
    label: locale.t('handle.line-start', { number: named(0) }),
    at: point(-OVERHANG_PX, 0),
    drag: (to) => extendedLeft((-OVERHANG_PX - to.x) / size),
    step: (by) => extendedLeft(-by),
  };
  return [
    ...(hasLikeTerms(state) ? [start] : []),
    {
      id: 'size',
      label: locale.t('handle.line-size', { size }),
      at: point(size, 0),
      drag: (to) => stretched(to.x),
      step: (by) => stretched(size + 5 * by),
    },
    {
      id: 'end',
      label: locale.t('handle.line-end', { number: named(wholeStepsOf(tile)) }),
      at: point(width * size + OVERHANG_PX, 0),
      drag: (to) => ({ width: steps((to.x - OVERHANG_PX) / size) }),
      step: (by) => ({ width: steps(width + by / stops) }),
    },
  ];
}

function scaleFieldAction(field: 'start' | 'step'): Action<Line> {
  return {
    id: field,
    label: `action.line-${field}`,
    input: { type: 'field' },
    get: ({ state, ctx }) => spellScaleNumber(state[field], ctx.locale.decimalMark),
    run(lines, edit, typed) {
      const quantity =
        readScaleNumber(String(typed), edit.env.locale.decimalMark) ??
        refuseTyped(edit, 'number.unreadable', typed);
      if (field === 'step' && coefficientOf(quantity).equals(0))
        edit.refuse(edit.env.locale.t('number.zeroStep'));
      for (const { id } of lines) edit.update(id, { [field]: spellScaleNumber(quantity) });
    },
  };
}

const ARROWS = (['both', 'positive', 'none'] as const).map((value) => ({
  value,
  label: `line-arrows.${value}` as const,
}));
const SIMPLIFY = (['none', 'integers', 'all'] as const).map((value) => ({
  value,
  label: `line-simplify.${value}` as const,
}));

export const numberLine = defineTile({
  name: 'number-line',
  label: 'tile.number-line',
  fields: FIELDS,
  derive: (tile, _, warn) => readScale(tile, warn),
  outline: (tile) => rectangle(-OVERHANG_PX, -12.5, lengthOf(tile) + 2 * OVERHANG_PX, 62.5),
  draw,
  describe(tile, { state, locale }) {
    const [from, to] = [0, wholeStepsOf(tile)].map((i) => formulaText(labelAt(tile, state, i, locale)));
    const step = spellScaleNumber(state.step, locale.decimalMark).replace('-', '−');
    return locale.t('tile.number-line.range', { from: from ?? '', to: to ?? '', step });
  },
  handles,
  actions: [
    scaleFieldAction('start'),
    scaleFieldAction('step'),
    { ...countAction('minor', 'minor', 'action.line-minor', 1, MAX_MINOR_DIVISIONS), menu: true },
    resizing(
      fieldAction('partialStep', {
        id: 'partial-step',
        label: 'action.partial-step',
        menu: true,
        input: { type: 'toggle' },
      }),
    ),
    fieldAction('arrows', {
      id: 'arrows',
      label: 'action.line-arrows',
      menu: true,
      input: { type: 'choice', options: ARROWS },
    }),
    fieldAction('simplify', {
      id: 'simplify-labels',
      label: 'action.line-simplify',
      menu: true,
      input: { type: 'choice', options: SIMPLIFY },
    }),
    ...(['prefix', 'suffix'] as const).map((id) =>
      fieldAction(id, { id, label: `action.line-${id}`, menu: true, input: { type: 'field' } }),
    ),
  ],
  appearance: {
    layer: 'back',
    margin: (tile, { state, locale }) =>
      Math.max(
        ...[0, wholeStepsOf(tile)].map((i) =>
          formulaWidth(labelAt(tile, state, i, locale), { size: LABEL_SIZE_PX }),
        ),
      ),
  },
  snapping: {
    points: (tile) => ticksOf(tile).map((x) => point(x, 0)),
    lines: (tile) => [[point(0, 0), point(lengthOf(tile), 0)]],
  },
  movement: {
    attached: ({ id, bounds }, scene) =>
      scene.shownIn(bounds).filter(({ state }) => (state as { line?: Line } | undefined)?.line?.id === id),
  },
  palette: [
    {},
    { start: '-5' },
    { step: '1/4', width: 8 },
    { step: '0.1' },
    { step: '10', width: 5, size: 100, minor: 10 },
  ].map((data) => ({ section: 'number-line', data })),
});
