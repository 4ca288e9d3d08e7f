import { CELL } from '../../document/options.ts';
import type { Action } from '../../engine/action.ts';
import type { Placed } from '../../engine/context.ts';
import type { Edit } from '../../engine/edit.ts';
import type { SceneNode } from '../../engine/node.ts';
import { type Box, box, heightOf, overlaps, widthOf } from '../../geometry/box.ts';
import { tidy } from '../../geometry/point.ts';
import type { EngineReply, Operation } from '../../math/compute/protocol.ts';
import { attempt, MathError } from '../../math/errors/error.ts';
import { substitute } from '../../math/evaluate.ts';
import { argsOf, type Expr, isRelation, isStatement, unknownsOf } from '../../math/expression.ts';
import { writeAscii } from '../../math/notation/write-ascii.ts';
import { print } from '../../math/print.ts';
import { FORMATS } from '../../math/result.ts';
import { editAction, fieldAction, fontSizeAction } from '../../tile-kit/field-actions.ts';
import type { Equation } from './equation.ts';
import { graphAction } from './graph-action.ts';
import { exprOf, graphOf, type Reading } from './reading.ts';

const PRECISIONS = [10, 20, 50, 100];
/** In px. */
const LINE_GAP = 6;

/** Functions are written out. Sliders' names stay, so that the result follows them too. */
function subjectOf(reading: Reading, operation: Operation): Expr {
  const { scope } = reading;
  return substitute(exprOf(reading), (name) =>
    operation === 'approximate' || scope(name)?.parameters.length ? scope(name) : undefined,
  );
}

/** A function's own parameter; else x; else the first name that has no value. */
function variableIn(expr: Expr, { head, scope }: Reading): string | undefined {
  const unknowns = unknownsOf(expr);
  return (
    head?.parameters[0] ??
    unknowns.find((name) => name === 'x') ??
    unknowns.find((name) => !scope(name)) ??
    unknowns[0]
  );
}

/** What stands before the result, so that it is a true statement by itself. */
function leadOf({ head, notation }: Reading, operation: Operation, variable: string | undefined): string {
  if (operation === 'approximate')
    return `${writeAscii(head ? notation.slice(0, 1) : notation).replace(/=$/, '')}~~`;
  if (!head || operation === 'solve') return '';
  const left = writeAscii(notation.slice(0, -head.body.length));
  if (operation !== 'differentiate') return left;
  return head.parameters.length
    ? left.replace(/\((?=[^(]*$)/, "'(")
    : `(d ${left.slice(0, -1)})/(d ${variable})=`;
}

/** Under the tile, and under whatever is already there. */
function addBelow(edit: Edit, source: Placed, expr: string): void {
  const { minX, maxY } = source.bounds;
  const room = (y: number): Box =>
    box(minX, y, widthOf(source.bounds), Math.min(heightOf(source.bounds), 2 * CELL));
  let y = maxY + LINE_GAP;
  const isInTheWay = (node: SceneNode): boolean => node.name === 'equation' && overlaps(node.bounds, room(y));
  for (
    let other = edit.scene.shownIn(room(y)).find(isInTheWay);
    other;
    other = edit.scene.shownIn(room(y)).find(isInTheWay)
  )
    y = other.bounds.maxY + LINE_GAP;
  const { fontSize, color } = source.data;
  edit.select([
    edit.add({ name: 'equation', expr, x: tidy(minX), y: tidy(y), fontSize, color }, { from: source.tile }),
  ]);
}

function deliver(edit: Edit, source: Placed, lead: string, { source: result, note }: EngineReply): void {
  if (result) addBelow(edit, edit.scene.nodes.get(source.id) ?? source, lead + result);
  if (note) edit.effects.push({ type: 'message', text: edit.env.locale.t(`math.${note}`) });
}

function engineAction(
  operation: Operation,
  suits: (expr: Expr, reading: Reading) => boolean,
): Action<Equation> {
  return {
    id: operation,
    label: `action.${operation}`,
    menu: operation !== 'simplify' && operation !== 'solve',
    applies([first, other]) {
      const reading = !other && first?.state.reading;
      return !!reading && !(reading.expr instanceof MathError) && suits(reading.expr, reading);
    },
    run([first], edit: Edit, digits) {
      const { compute, locale } = edit.env;
      const reading = first?.state.reading;
      if (!first || !reading || !compute) edit.refuse(locale.t('math.noEngine'));
      const expr = attempt(() => subjectOf(reading, operation));
      if (expr instanceof MathError) edit.refuse(expr.explain(locale));
      const variable = variableIn(expr, reading);
      const request = {
        operation,
        source: print(expr),
        words: unknownsOf(expr).filter((name) => !name.includes('_')),
        variable,
        ...(digits && { digits: Number(digits) }),
      };
      const lead = leadOf(reading, operation, variable);
      edit.effects.push({
        type: 'later',
        work: compute(request).then((reply) => (later) => deliver(later, first, lead, reply)),
      });
    },
  };
}

const hasUnknown = (expr: Expr): boolean => unknownsOf(expr).length > 0 || expr.type === 'call';
const isTerm = (expr: Expr): boolean => !isStatement(expr) && !argsOf(expr, 'Tuple');
const isWorked = (expr: Expr): boolean => expr.type === 'op' || expr.type === 'call';

export const EQUATION_ACTIONS: Action<Equation>[] = [
  editAction(),
  fieldAction('evaluate', { id: 'evaluate', label: 'action.evaluate', input: { type: 'toggle' } }),
  {
    ...fieldAction('format', {
      id: 'format',
      label: 'action.format',
      input: { type: 'choice', options: FORMATS.map((value) => ({ value, label: `format.${value}` })) },
    }),
    applies: (tiles) => tiles.every(({ tile, state }) => tile.evaluate && state.result),
    get: ({ state }) => state.format,
  },
  graphAction(({ state: { reading } }) => (reading ? attempt(() => graphOf(reading)) : undefined)),
  engineAction(
    'solve',
    (expr, { head }) =>
      hasUnknown(expr) && (isRelation(expr) || (isTerm(expr) && !!head && head.parameters.length > 0)),
  ),
  engineAction('simplify', isWorked),
  engineAction('expand', (expr) => isWorked(expr) && hasUnknown(expr)),
  engineAction('factor', (expr) => expr.type !== 'name'),
  engineAction(
    'differentiate',
    (expr, { head }) => isTerm(expr) && (hasUnknown(expr) || !!head?.parameters.length),
  ),
  {
    ...engineAction('approximate', (expr, { scope }) => isTerm(expr) && unknownsOf(expr).every(scope)),
    input: {
      type: 'choice',
      options: [
        { value: '', label: 'equation.precision' },
        ...PRECISIONS.map((count) => ({ value: count, label: 'equation.digits' as const, count })),
      ],
    },
    get: () => '',
  },
  { ...fontSizeAction(), menu: true },
];
