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
import { exprOf, graphOf, type ParsedEquation } from './parsed-equation.ts';
import { addSlidersAction } from './slider-action.ts';

const PRECISIONS = [10, 20, 50, 100];
const LINE_GAP_PX = 6;

/**
 * Returns the expression to send to the engine. Functions are substituted, but variables keep their names, so
 * that the result still follows a slider. Only `approximate` substitutes both.
 */
function subjectOf(parsed: ParsedEquation, operation: Operation): Expr {
  const { scope } = parsed;
  return substitute(exprOf(parsed), (name) =>
    operation === 'approximate' || scope(name)?.parameters.length ? scope(name) : undefined,
  );
}

/**
 * Chooses the variable to work in: a function's first parameter, or else x, or else the first name without a
 * value.
 */
function variableIn(expr: Expr, { head, scope }: ParsedEquation): string | undefined {
  const unknowns = unknownsOf(expr);
  return (
    head?.parameters[0] ??
    unknowns.find((name) => name === 'x') ??
    unknowns.find((name) => !scope(name)) ??
    unknowns[0]
  );
}

/**
 * Returns the text to put before the result, such as `f'(x)=`, so that the new tile is a true statement by
 * itself.
 */
function prefixOf(
  { head, notation }: ParsedEquation,
  operation: Operation,
  variable: string | undefined,
): string {
  if (operation === 'approximate')
    return `${writeAscii(head ? notation.slice(0, 1) : notation).replace(/=$/, '')}~~`;
  if (!head || operation === 'solve') return '';
  const left = writeAscii(notation.slice(0, -head.body.length));
  if (operation !== 'differentiate') return left;
  return head.parameters.length
    ? left.replace(/\((?=[^(]*$)/, "'(")
    : `(d ${left.slice(0, -1)})/(d ${variable})=`;
}

/** Adds an equation below the source tile, and below any equations that are already there. */
function addBelow(edit: Edit, source: Placed, expr: string): void {
  const { minX, maxY } = source.bounds;
  const room = (y: number): Box =>
    box(minX, y, widthOf(source.bounds), Math.min(heightOf(source.bounds), 2 * CELL));
  let y = maxY + LINE_GAP_PX;
  const isInTheWay = (node: SceneNode): boolean => node.name === 'equation' && overlaps(node.bounds, room(y));
  const findObstacle = (): SceneNode | undefined => edit.scene.shownIn(room(y)).find(isInTheWay);
  for (let other = findObstacle(); other; other = findObstacle()) y = other.bounds.maxY + LINE_GAP_PX;
  const { fontSize, color } = source.data;
  edit.select([
    edit.add({ name: 'equation', expr, x: tidy(minX), y: tidy(y), fontSize, color }, { from: source.tile }),
  ]);
}

function showReply(edit: Edit, source: Placed, lead: string, { source: result, note }: EngineReply): void {
  if (result) addBelow(edit, edit.scene.nodes.get(source.id) ?? source, lead + result);
  if (note) edit.effects.push({ type: 'message', text: edit.env.locale.t(`math.${note}`) });
}

function engineAction(
  operation: Operation,
  appliesTo: (expr: Expr, parsed: ParsedEquation) => boolean,
): Action<Equation> {
  return {
    id: operation,
    label: `action.${operation}`,
    menu: operation !== 'simplify' && operation !== 'solve',
    applies([first, other]) {
      const parsed = !other && first?.state.parsed;
      return !!parsed && !(parsed.expr instanceof MathError) && appliesTo(parsed.expr, parsed);
    },
    run([first], edit: Edit, digits) {
      const { compute, locale } = edit.env;
      const parsed = first?.state.parsed;
      if (!first || !parsed || !compute) edit.refuse(locale.t('math.noEngine'));
      const expr = attempt(() => subjectOf(parsed, operation));
      if (expr instanceof MathError) edit.refuse(expr.explain(locale));
      const variable = variableIn(expr, parsed);
      const request = {
        operation,
        source: print(expr),
        words: unknownsOf(expr).filter((name) => !name.includes('_')),
        variable,
        ...(digits && { digits: Number(digits) }),
      };
      const lead = prefixOf(parsed, operation, variable);
      edit.effects.push({
        type: 'later',
        work: compute(request).then((reply) => (later) => showReply(later, first, lead, reply)),
      });
    },
  };
}

const hasUnknown = (expr: Expr): boolean => unknownsOf(expr).length > 0 || expr.type === 'call';
const isTerm = (expr: Expr): boolean => !isStatement(expr) && !argsOf(expr, 'Tuple');
const isCompound = (expr: Expr): boolean => expr.type === 'op' || expr.type === 'call';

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
  graphAction(({ state: { parsed } }) => (parsed ? attempt(() => graphOf(parsed)) : undefined)),
  addSlidersAction,
  engineAction(
    'solve',
    (expr, { head }) =>
      hasUnknown(expr) && (isRelation(expr) || (isTerm(expr) && !!head && head.parameters.length > 0)),
  ),
  engineAction('simplify', isCompound),
  engineAction('expand', (expr) => isCompound(expr) && hasUnknown(expr)),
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
