import { choice, flag, number, string } from '../../document/fields.ts';
import { mix } from '../../drawing/color.ts';
import type { Shape } from '../../drawing/shapes.ts';
import type { Context, Placed, Tile } from '../../engine/context.ts';
import { defineTile } from '../../engine/define.ts';
import { point } from '../../geometry/point.ts';
import { rectangle } from '../../geometry/polygon.ts';
import { attempt, MathError, unlessError } from '../../math/errors/error.ts';
import { nameOf, type Row, symbol } from '../../math/notation/notation.ts';
import { speak } from '../../math/notation/speak.ts';
import { writeAscii } from '../../math/notation/write-ascii.ts';
import type { Plotted } from '../../math/plot/plot.ts';
import type { Quantity } from '../../math/quantity.ts';
import { FORMATS, type Format, resultOf, tileValueOf } from '../../math/result.ts';
import { loadTypesetter, type Typeset, typeset } from '../../math/typeset.ts';
import { label } from '../../text/label.ts';
import { fontSizeOf, textWidth, truncate } from '../../text/measure.ts';
import { type DefiningState, scopeOf } from '../../tile-kit/scope.ts';
import { EQUATION_ACTIONS } from './equation-actions.ts';
import {
  definedBy,
  graphOf,
  namesOf,
  outcomeOf,
  type ParsedEquation,
  parseEquation,
  symbolicValue,
} from './parsed-equation.ts';

/** The maths font looks small for its size, so it is scaled up to match a text tile. */
export const MATH_SCALE = 1.2;
export const PADDING_PX = 6;
const NOTE_FONT = { size: 14, bold: false };
const NOTE_HEIGHT_PX = 20;
const MAX_TEXT_WIDTH_PX = 600;

const FIELDS = {
  expr: string(''),
  evaluate: flag(),
  fontSize: number(0, -8, 400),
  format: choice(FORMATS, undefined),
};
type EquationTile = Tile<typeof FIELDS>;

interface State extends DefiningState, Plotted {
  /** The parsed text. It is `undefined` if the text cannot be parsed at all. */
  parsed: ParsedEquation | undefined;
  result: Quantity | undefined;
  format: Format;
  /** The notation that is drawn, including the result if that is shown. */
  shown: Row;
  line: Typeset;
  /** The message below the equation, such as an error or whether a statement is true. */
  note: { text: string; tone: 'good' | 'fault' | 'caution' } | undefined;
}
export type Equation = Placed<EquationTile, State>;

/** Lays out text that cannot be parsed. It is shown as it was typed, so that the user can correct it. */
function asText(source: string, size: number): Typeset {
  const font = { size, bold: false };
  const text = truncate(source.slice(0, 200), font, MAX_TEXT_WIDTH_PX);
  return {
    width: textWidth(text, font),
    ascent: size * 0.8,
    descent: size * 0.25,
    draw: ({ x, y }, fill) => label(text, point(x, y - size * 0.33), { ...font, fill, align: 'start' }),
  };
}

function withResult({ notation, head }: ParsedEquation, result: Quantity, format: Format): Row {
  const { notation: written, isExact } = resultOf(result, format);
  if (head && writeAscii(written) === writeAscii(head.body)) return notation;
  const left = nameOf(notation.at(-1)) === '=' ? notation.slice(0, -1) : notation;
  return [...left, symbol(isExact ? '=' : '~~'), ...written];
}

function noteOn(outcome: Quantity | boolean | MathError, { locale }: Context): State['note'] {
  if (typeof outcome === 'boolean')
    return { text: locale.t(outcome ? 'equation.true' : 'equation.false'), tone: outcome ? 'good' : 'fault' };
  return outcome instanceof MathError ? { text: outcome.explain(locale), tone: 'fault' } : undefined;
}

/** Solve ends its list with `or ...` if it could not show that the list is complete. */
function cautionOn(notation: Row, { locale }: Context): State['note'] {
  const isOpenList = notation.slice(-2).map(nameOf).join(' ') === 'or ...';
  return isOpenList ? { text: locale.t('math.moreSolutions'), tone: 'caution' } : undefined;
}

function derive(tile: EquationTile, ctx: Context, warn: (field: string, message: string) => void): State {
  const attempted = attempt(() => parseEquation(tile.expr, scopeOf(ctx.inputs)));
  const unreadable = attempted instanceof MathError ? attempted : undefined;
  const parsed = attempted instanceof MathError ? undefined : attempted;
  if (unreadable)
    warn(
      'expr',
      `It cannot be read at character ${(unreadable.at ?? 0) + 1}. ${unreadable.explain(ctx.locale)}`,
    );
  const fault = unreadable ?? (ctx.inputs.cycle.length ? new MathError('cycle') : undefined);
  const outcome = fault ?? outcomeOf(parsed as ParsedEquation);
  const result = typeof outcome === 'object' && !(outcome instanceof MathError) ? outcome : undefined;
  const format = tile.format ?? (/\.\d|%/.test(tile.expr) ? 'decimal' : 'fraction');
  const notation = parsed?.notation.length === 0 ? [symbol('square')] : (parsed?.notation ?? []);
  const shown = tile.evaluate && parsed && result ? withResult(parsed, result, format) : notation;
  const size = fontSizeOf(tile.fontSize);
  return {
    parsed,
    result,
    format,
    shown,
    line: (parsed && typeset(shown, size * MATH_SCALE, ctx.locale)) ?? asText(tile.expr, size),
    note: cautionOn(notation, ctx) ?? (tile.evaluate || fault ? noteOn(outcome, ctx) : undefined),
    meaning: parsed && !fault ? definedBy(parsed, outcome) : undefined,
    plots: () => (parsed && !fault && unlessError(() => graphOf(parsed))) || [],
  };
}

/** Measures the tile. A line of plain letters is made as high as one with brackets, so that tiles line up. */
function boxOf(
  { fontSize }: EquationTile,
  { line, note }: State,
): { width: number; baseline: number; bottom: number; height: number } {
  const em = fontSizeOf(fontSize) * MATH_SCALE;
  const baseline = PADDING_PX + Math.max(line.ascent, em * 0.85);
  const bottom = baseline + Math.max(line.descent, em * 0.3) + PADDING_PX;
  const width = Math.max(line.width, note ? textWidth(note.text, NOTE_FONT) : 0) + 2 * PADDING_PX;
  return { width, baseline, bottom, height: bottom + (note ? NOTE_HEIGHT_PX : 0) };
}

function draw(tile: EquationTile, { state, theme }: Context<State>): Shape[] {
  const { baseline, bottom } = boxOf(tile, state);
  const { note, line } = state;
  const color = { good: theme.green, fault: theme.red, caution: theme.ink }[note?.tone ?? 'good'];
  const fill = mix(color, theme.ink, theme.dark || note?.tone !== 'fault' ? 0.4 : 0);
  return [
    line.draw(point(PADDING_PX, baseline), theme.textColor(tile.color)),
    ...(note
      ? [
          label(note.text, point(PADDING_PX, bottom + NOTE_HEIGHT_PX / 2 - 3), {
            ...NOTE_FONT,
            fill,
            align: 'start',
          }),
        ]
      : []),
  ];
}

export const equation = defineTile({
  name: 'equation',
  label: 'tile.equation',
  translatable: { field: 'expr', type: 'expr' },
  fields: FIELDS,
  derive,
  outline(tile, { state }) {
    const { width, height } = boxOf(tile, state);
    return rectangle(0, 0, width, height);
  },
  draw,
  describe({ expr }, { state, locale }) {
    const words = state.parsed ? speak(state.shown, locale) : expr.slice(0, 200);
    return state.note ? locale.t('tile.equation.noted', { words, note: state.note.text }) : words;
  },
  value: (_, { state: { result, parsed } }) =>
    result ? tileValueOf(result) : parsed && symbolicValue(parsed),
  actions: EQUATION_ACTIONS,
  dependencies: { provides: ({ expr }) => namesOf(expr).provides, needs: ({ expr }) => namesOf(expr).needs },
  wiring: {
    ports: ({ fontSize }) => [
      { id: 'out', direction: 'out', at: point(0, PADDING_PX + fontSizeOf(fontSize) * 0.7), onRight: true },
    ],
    cableColor: ({ color }, { theme }) => color && theme.textColor(color),
  },
  assets: { prepare: loadTypesetter },
  editing: { editor: 'equation' },
});
