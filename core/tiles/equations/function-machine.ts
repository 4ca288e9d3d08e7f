import Fraction from 'fraction.js';
import { repeat } from '../../base/arrays.ts';
import type { Fields } from '../../base/json.ts';
import { looseList } from '../../base/loose.ts';
import { clamp } from '../../base/numbers.ts';
import { type Cell, isBlank, padRows } from '../../data/cells.ts';
import { flag, number, string } from '../../document/fields.ts';
import { CELL } from '../../document/options.ts';
import { mix } from '../../drawing/color.ts';
import { group, path, type Shape } from '../../drawing/shapes.ts';
import type { Action } from '../../engine/action.ts';
import type { Context, Placed, Tile } from '../../engine/context.ts';
import { defineTile } from '../../engine/define.ts';
import type { Edit } from '../../engine/edit.ts';
import { compose, scaling, translation } from '../../geometry/matrix.ts';
import { polygonPath, rectPath } from '../../geometry/path.ts';
import { point, tidy } from '../../geometry/point.ts';
import { contains, type Polygon } from '../../geometry/polygon.ts';
import { attempt, MathError, unlessError } from '../../math/errors/error.ts';
import { type Scope, substitute, variable } from '../../math/evaluate.ts';
import { type Expr, isStatement, unknownsOf } from '../../math/expression.ts';
import { optionsIn, without } from '../../math/names.ts';
import type { Row } from '../../math/notation/notation.ts';
import { readAscii } from '../../math/notation/read-ascii.ts';
import { speak } from '../../math/notation/speak.ts';
import { writeAscii } from '../../math/notation/write-ascii.ts';
import { parse } from '../../math/parse.ts';
import { type Plotted, plotsOf } from '../../math/plot/plot.ts';
import { polynomialOf } from '../../math/polynomial.ts';
import { loadTypesetter, typeset } from '../../math/typeset.ts';
import { polynomialValue, type Value, valueLabel } from '../../math/value.ts';
import { spell, writeNumber } from '../../math/written-number.ts';
import { label } from '../../text/label.ts';
import { arrowheadPath } from '../../tile-kit/arrowhead.ts';
import { fieldAction } from '../../tile-kit/field-actions.ts';
import { isConsumable } from '../../tile-kit/regroup.ts';
import { scopeOf } from '../../tile-kit/scope.ts';
import { solid } from '../../tile-kit/solid.ts';
import {
  addCabled,
  cellFor,
  dataFor,
  type Rule,
  tablesFedBy,
  withResults,
} from '../../tile-kit/tables/sheet.ts';
import { graphAction } from './graph-action.ts';
import { exprOf, namesOf, parseEquation, valueOfExpression } from './parsed-equation.ts';

const WIDTH_PX = 175;
const FUNNEL_HEIGHT_PX = 25;
const MIN_HEIGHT_PX = 100;
const MAX_HEIGHT_PX = 1000;
const CARD_SIZE_PX = 50;
const RULE_FONT_SIZE_PX = 26;
const MAX_REMEMBERED_INPUTS = 50;
/**
 * Matches a rule such as 2x² + 1, which can be drawn as plain text. The sidebar then need not load the
 * typesetter.
 */
const PLAIN_RULE = /^(?:[\dx+\-*(). ]|(?<=[\dx)])\^\d+(?![.^]))*$/;

const FIELDS = {
  expr: string('x+1'),
  height: number(150, MIN_HEIGHT_PX, MAX_HEIGHT_PX),
  hideExpression: flag(),
  invert: flag(),
  inputs: string(''),
};
type MachineTile = Tile<typeof FIELDS>;

interface State extends Plotted, Rule {
  notation: Row;
  /** The expression in x that the machine applies. For an inverted machine, it is the inverse. */
  rule: Expr | MathError;
  isLinear: boolean;
}
type Machine = Placed<MachineTile, State>;

/** Removes the `y=` or `f(x)=` with which a rule may begin. */
const ruleIn = (source: string): string => source.replace(/^\s*(y|[a-z]\s*\(\s*x\s*\))\s*=/, '');

function forwardRule(source: string, scope: Scope): Expr {
  const rule = substitute(exprOf(parseEquation(source, scope)), scope);
  const unknown = unknownsOf(rule).find((name) => name !== 'x');
  if (isStatement(rule) || source.includes('=')) throw new MathError('noNumber');
  if (unknown) throw new MathError('unknown', { name: unknown });
  return rule;
}

function inverseOf(rule: Expr): Expr | undefined {
  const { x: slope, '': start = new Fraction(0), ...others } = polynomialOf(rule) ?? {};
  if (!slope?.n || Object.values(others).some(({ n }) => n)) return undefined;
  return parse(polynomialValue({ x: slope.inverse(), '': start.neg().div(slope) }).text);
}

function derive(
  tile: MachineTile,
  { inputs }: Context,
  warn: (field: string, message: string) => void,
): State {
  const source = ruleIn(tile.expr);
  const scope = without(scopeOf(inputs), ['x']);
  const forward = attempt(() => forwardRule(source, scope));
  if (forward instanceof MathError) warn('expr', `It is not a rule in x (${forward.code}).`);
  const inverse = forward instanceof MathError ? undefined : inverseOf(forward);
  const rule =
    tile.invert && !(forward instanceof MathError) ? (inverse ?? new MathError('noInverse')) : forward;
  return {
    notation: unlessError(() => readAscii(source, optionsIn(scope, source))) ?? [
      { type: 'text', text: source.slice(0, 50) },
    ],
    rule,
    isLinear: !!inverse,
    resultOf: (input) => unlessError(() => resultFor({ rule }, input)),
    plots: () => (rule instanceof MathError ? [] : (unlessError(() => plotsOf(rule)) ?? [])),
  };
}

/** Applies the rule to an input. It throws a `MathError` if there is no result. */
function resultFor({ rule }: Pick<State, 'rule'>, input: string): Value {
  if (rule instanceof MathError) throw rule;
  return valueOfExpression(substitute(rule, (name) => (name === 'x' ? variable(parse(input)) : undefined)));
}

/**
 * Returns the data of the output tile: a number card if the result fits on one, or else an equation. The
 * result is written as a fraction if the input was.
 */
function tileFor(result: Value, input: Placed): Fields {
  const asFraction =
    result.exact && /\//.test(String(input.data.valueStr ?? input.data.expr ?? '')) ? 1n : undefined;
  const written = result.exact && spell(writeNumber(result.exact, { over: asFraction }));
  if (!written || written.length > 15) return { name: 'equation', expr: result.text };
  return { name: 'number-card', value: result.number, valueStr: written.includes('/') ? written : undefined };
}

function outline({ height }: MachineTile): Polygon {
  const half = [
    point(45, 0),
    point(30, FUNNEL_HEIGHT_PX),
    point(WIDTH_PX / 2, FUNNEL_HEIGHT_PX),
    point(WIDTH_PX / 2, height - FUNNEL_HEIGHT_PX),
    point(30, height - FUNNEL_HEIGHT_PX),
    point(45, height),
  ];
  return [
    ...half.map(({ x, y }) => point(WIDTH_PX / 2 + x, y)),
    ...half.toReversed().map(({ x, y }) => point(WIDTH_PX / 2 - x, y)),
  ];
}

/** Returns the numbers that have gone through the machine, from the earliest. */
function rememberedInputs({ inputs }: MachineTile): Cell[] {
  return looseList(inputs)
    .slice(-MAX_REMEMBERED_INPUTS)
    .map((text) => (Number.isFinite(Number(text)) ? Number(text) : text));
}

function processInputs(machine: Machine, dropped: readonly Placed[], edit: Edit): void {
  const { scene, env } = edit;
  const isOver = ({ centre, outline: corners }: Placed): boolean =>
    [centre, ...corners].some((p) => contains(machine.outline, p));
  const inputs = dropped.filter(
    (one) =>
      one.value && !/^(slider|balance|group)$/.test(one.name) && isConsumable(scene, one) && isOver(one),
  );
  const outlet = machine.toCanvas(
    point((WIDTH_PX - CARD_SIZE_PX) / 2, machine.tile.invert ? -CARD_SIZE_PX - 10 : machine.tile.height + 10),
  );
  const isTaken = (x: number): boolean =>
    scene
      .at(point(x + CARD_SIZE_PX / 2, outlet.y + CARD_SIZE_PX / 2), 0)
      .some((node) => node.value && !inputs.includes(node));
  let { x } = outlet;
  const outputs = inputs.flatMap((input) => {
    const result = attempt(() => resultFor(machine.state, input.value?.text ?? ''));
    if (result instanceof MathError) {
      const text =
        result.code === 'undefined' ? env.locale.t('machine.undefined') : result.explain(env.locale);
      edit.effects.push({ type: 'message', text });
      return [];
    }
    while (isTaken(x)) x += CARD_SIZE_PX + 5;
    edit.remove(input.id, { to: machine.centre });
    const id = edit.add(
      { ...tileFor(result, input), x: tidy(x), y: tidy(outlet.y) },
      { from: point(outlet.x, machine.centre.y - CARD_SIZE_PX / 2) },
    );
    x += CARD_SIZE_PX + 5;
    return [id];
  });
  if (outputs.length) edit.select(outputs);
  const numbers = inputs.filter(({ value }) => value?.exact).map(({ value }) => cellFor(value));
  if (!numbers.length) return;
  const remembered = new Set([...rememberedInputs(machine.tile), ...numbers]);
  edit.update(machine.id, { inputs: [...remembered].slice(-MAX_REMEMBERED_INPUTS).join() });
  recordInputs(machine, numbers, edit);
}

function drawRule(tile: MachineTile, { state, theme, locale }: Context<State>): Shape {
  const centre = point(WIDTH_PX / 2, tile.height / 2);
  const maxWidth = WIDTH_PX - 40;
  const fill = state.rule instanceof MathError ? theme.red : theme.ink;
  const isPlain = tile.hideExpression || PLAIN_RULE.test(tile.expr);
  const line = isPlain ? undefined : typeset(state.notation, RULE_FONT_SIZE_PX, locale);
  if (!line) {
    const text = tile.hideExpression
      ? '?'
      : valueLabel(
          {
            text: ruleIn(tile.expr)
              .slice(0, 50)
              .replace(/ *([-+*]) */g, '$1'),
            number: null,
          },
          locale.decimalMark,
        );
    return label(text, centre, { size: RULE_FONT_SIZE_PX, fill, maxWidth, italic: !tile.hideExpression });
  }
  const shrink = Math.min(
    1,
    maxWidth / line.width,
    (tile.height - 2 * FUNNEL_HEIGHT_PX - 32) / (line.ascent + line.descent),
  );
  return group(
    [line.draw(point(-line.width / 2, (line.ascent - line.descent) / 2), fill)],
    compose(translation(centre), scaling(shrink)),
  );
}

function draw(tile: MachineTile, ctx: Context<State>): Shape[] {
  const { theme } = ctx;
  const { height, invert } = tile;
  const fill = tile.color ?? theme.purple;
  const chute = mix(fill, theme.paper, 0.25);
  const funnel = (mouth: number, neck: number): Shape[] => [
    solid(
      polygonPath([
        point(WIDTH_PX / 2 - 45, mouth),
        point(WIDTH_PX / 2 + 45, mouth),
        point(WIDTH_PX / 2 + 30, neck),
        point(WIDTH_PX / 2 - 30, neck),
      ]),
      chute,
      theme,
    ),
    path(arrowheadPath(point(WIDTH_PX / 2, (mouth + neck) / 2 + (invert ? -6 : 6)), invert ? -90 : 90), {
      fill: theme.on(chute),
    }),
  ];
  return [
    ...funnel(0, FUNNEL_HEIGHT_PX),
    ...funnel(height, height - FUNNEL_HEIGHT_PX),
    solid(rectPath(0, FUNNEL_HEIGHT_PX, WIDTH_PX, height - 2 * FUNNEL_HEIGHT_PX, 12), fill, theme),
    path(rectPath(12, FUNNEL_HEIGHT_PX + 12, WIDTH_PX - 24, height - 2 * FUNNEL_HEIGHT_PX - 24, 6), {
      fill: theme.paper,
    }),
    drawRule(tile, ctx),
  ];
}

/** Adds a table of the inputs so far, or else of 0 to 5, which then stays in step with the machine. */
function tabulate(machine: Machine, edit: Edit): void {
  const { state } = machine;
  if (state.rule instanceof MathError) edit.refuse(state.rule.explain(edit.env.locale));
  const remembered = rememberedInputs(machine.tile);
  const inputs = remembered.length ? remembered : repeat(6, (x) => x);
  const data = dataFor(edit, withResults([['x', 'y'], ...inputs.map((x) => [x, ''])], [state]));
  addCabled(edit, [machine], { name: 'table', aggregation: 'function', data });
}

/** Adds a row for each new input to the tables that the machine is cabled to. */
function recordInputs(machine: Machine, inputs: readonly Cell[], edit: Edit): void {
  for (const { id, state } of tablesFedBy(edit.scene, machine)) {
    const fresh = [...new Set(inputs)].filter((input) => !state.rows.some(([known]) => known === input));
    const kept = state.rows.filter((row, index) => !index || !isBlank(row));
    if (state.computed && fresh.length)
      edit.update(id, { data: dataFor(edit, state.complete(padRows([...kept, ...fresh.map((x) => [x])]))) });
  }
}

const ACTIONS: Action<Machine>[] = [
  {
    id: 'rule',
    label: 'action.rule',
    input: { type: 'field' },
    applies: (machines) => machines.every(({ tile }) => !tile.hideExpression),
    get: ({ tile, ctx }) => tile.expr.replaceAll('.', ctx.locale.decimalMark),
    run(machines, edit: Edit, typed) {
      const { locale } = edit.env;
      const expr = attempt(() => {
        const source = writeAscii(readAscii(ruleIn(String(typed)), locale));
        parse(source);
        return source;
      });
      if (expr instanceof MathError) edit.refuse(expr.explain(locale));
      for (const { id } of machines) edit.update(id, { expr });
    },
  },
  {
    ...fieldAction('invert', { id: 'invert', label: 'action.invert', input: { type: 'toggle' } }),
    applies: (machines) => machines.every(({ tile, state }) => state.isLinear || tile.invert),
  },
  fieldAction('hideExpression', {
    id: 'hide-rule',
    label: 'action.hide-rule',
    input: { type: 'toggle' },
    menu: true,
  }),
  {
    id: 'tabulate',
    label: 'action.tabulate',
    applies: (machines) => machines.length === 1,
    run([first], edit) {
      if (first) tabulate(first, edit);
    },
  },
  {
    ...graphAction<Machine>(({ state }) => (state.rule instanceof MathError ? state.rule : state.plots())),
    menu: true,
  },
];

export const functionMachine = defineTile({
  name: 'function-machine',
  label: 'tile.function-machine',
  fields: FIELDS,
  derive,
  outline,
  draw,
  describe({ hideExpression, invert }, { state, locale }) {
    const rule = hideExpression ? locale.t('tile.function-machine.hidden') : speak(state.notation, locale);
    return locale.t(invert ? 'tile.function-machine.inverted' : 'tile.function-machine.rule', { rule });
  },
  handles({ height }, { locale }) {
    const sized = (to: number): Fields => ({
      height: clamp(Math.round(to / 5) * 5, MIN_HEIGHT_PX, MAX_HEIGHT_PX),
    });
    return [
      {
        id: 'height',
        label: locale.t('handle.machine-height', { height }),
        at: point(WIDTH_PX / 2, height),
        drag: (to) => sized(to.y),
        step: (_, arrow) => sized(height + (arrow.x + arrow.y) * CELL),
      },
    ];
  },
  actions: ACTIONS,
  snapping: { points: () => [] },
  movement: { rotates: false },
  dependencies: { needs: ({ expr }) => namesOf(ruleIn(expr)).needs.filter((name) => name !== 'x') },
  wiring: {
    ports: ({ height }) => [{ id: 'out', direction: 'out', at: point(WIDTH_PX, height / 2) }],
    onConnect: (machine, edit) => recordInputs(machine, rememberedInputs(machine.tile), edit),
    cableColor: ({ color }) => color,
  },
  drops: { onReceive: processInputs },
  assets: { prepare: ({ expr }) => (PLAIN_RULE.test(String(expr ?? '')) ? undefined : loadTypesetter()) },
  palette: ['x+3', '2x+1', 'x^2'].map((expr) => ({ section: 'axes', data: { expr } })),
});
