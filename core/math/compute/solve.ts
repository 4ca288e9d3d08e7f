import { attempt, MathError, unlessError } from '../errors/error.ts';
import { evaluate, holds, substitute, variable } from '../evaluate.ts';
import { type Expr, isRelation, named, number, op, unknownsOf } from '../expression.ts';
import { symbol } from '../notation/notation.ts';
import { writeAscii } from '../notation/write-ascii.ts';
import { notationOf, print } from '../print.ts';
import { resultOf } from '../result.ts';
import { fractionOf } from '../value.ts';
import { rootsOf, simplify, transform } from './engine.ts';
import type { EngineReply } from './protocol.ts';
import { constantOf, degreeIn } from './tidy.ts';

function isPolynomial(expr: Expr, name: string): boolean {
  if (expr.type !== 'op' || !unknownsOf(expr).includes(name)) return true;
  const [first = expr, second = expr] = expr.args;
  if (expr.op === 'Divide') return !unknownsOf(second).includes(name) && isPolynomial(first, name);
  if (expr.op === 'Power')
    return second.type === 'number' && second.value.d === 1n && isPolynomial(first, name);
  return ['Add', 'Negate', 'Multiply'].includes(expr.op) && expr.args.every((arg) => isPolynomial(arg, name));
}

function isPeriodic(expr: Expr, name: string): boolean {
  if (expr.type !== 'op' || !unknownsOf(expr).includes(name)) return false;
  return (
    /^(Sin|Cos|Tan|Sec|Csc|Cot|Mod|Floor|Ceil|Round)$/.test(expr.op) ||
    expr.args.some((arg) => isPeriodic(arg, name))
  );
}

/** The engine gives a root that it has only approximated as a long decimal. */
function isRough(root: Expr): boolean {
  return root.type === 'number' ? root.value.d > 1n : root.type === 'op' && root.args.some(isRough);
}

function solution(name: string, root: Expr): string {
  const rough = isRough(root) && unlessError(() => evaluate(root));
  if (!rough) return print(op('Equal', named(name), root));
  const { notation } = resultOf({ re: rough.re, im: rough.im }, 'decimal');
  return writeAscii([...notationOf(named(name)), symbol('~~'), ...notation]);
}

/** Between its real roots, a polynomial keeps its sign, so one point decides each interval. */
function intervals(inequality: Expr & { type: 'op' }, name: string, roots: Expr[]): EngineReply {
  const points = roots.map((root) => ({ root, at: evaluate(root) })).filter(({ at }) => !at.im);
  const holdsAt = (value: Expr): boolean =>
    holds(inequality, (other) => (other === name ? variable(value) : undefined));
  const closed = /Equal$/.test(inequality.op) && inequality.op !== 'NotEqual';
  const [below, above] = closed ? (['<=', '>='] as const) : (['<', '>'] as const);
  const inside = Array.from({ length: points.length + 1 }, (_, i) => {
    const left = points[i - 1]?.at.re;
    const right = points[i]?.at.re;
    const probe =
      left === undefined
        ? (right ?? 0) - 1 - Math.abs(right ?? 0)
        : right === undefined
          ? left + 1 + Math.abs(left)
          : (left + right) / 2;
    return holdsAt(number(fractionOf(probe)));
  });
  const x: string = print(named(name));
  const parts: string[] = [];
  let from: string | undefined;
  for (const [i, isInside] of inside.entries()) {
    const end = points[i] && print(points[i].root);
    if (isInside && end && closed && inside[i + 1]) continue;
    if (isInside && !from && !end) return { note: 'allSolve' };
    if (isInside) parts.push(end ? `${from ? from + below : ''}${x}${below}${end}` : `${x}${above}${from}`);
    else if (end && closed && !inside[i + 1]) parts.push(`${x}=${end}`);
    from = end;
  }
  return parts.length ? { source: parts.join(' or ') } : { note: 'noSolution' };
}

/** An expression is solved for zero. */
export function solve(expr: Expr, name: string): EngineReply {
  const relation = (isRelation(expr) ? expr : op('Equal', expr, number(0))) as Expr & { type: 'op' };
  const [left = expr, right = expr] = relation.args;
  const difference = op('Add', left, op('Negate', right));
  const polynomial = isPolynomial(difference, name) ? simplify(transform('Expand', difference)) : undefined;
  if (polynomial && constantOf(polynomial))
    return { note: holds(op(relation.op, polynomial, number(0))) ? 'allSolve' : 'noSolution' };

  const at = (root: Expr): Expr =>
    substitute(difference, (other) => (other === name ? variable(root) : undefined));
  const isDefined = (root: Expr): boolean =>
    (attempt(() => evaluate(at(root))) as MathError).code !== 'undefined';
  const position = (root: Expr): number => unlessError(() => evaluate(root).re) ?? 0;
  const roots = rootsOf(op('Equal', polynomial ?? difference, number(0)), named(name))
    .filter(isDefined)
    .sort((a, b) => position(a) - position(b));

  if (relation.op !== 'Equal') {
    if (!polynomial || unknownsOf(polynomial).length > 1 || roots.some(isRough))
      throw new MathError('noResult');
    const isEven = degreeIn(polynomial, name) % 2 === 0;
    if (!roots.length && !isEven) throw new MathError('noResult');
    return intervals(relation, name, roots);
  }
  if (!roots.length) return { note: 'noneFound' };
  return {
    source: roots.map((root) => solution(name, root)).join(' or '),
    note: isPeriodic(difference, name) ? 'moreSolutions' : undefined,
  };
}
