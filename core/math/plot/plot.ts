import type { Point } from '../../geometry/point.ts';
import { MathError } from '../errors/error.ts';
import { evaluate, SIGNS } from '../evaluate.ts';
import { argsOf, type Expr, isRelation, isStatement, op, unknownsOf } from '../expression.ts';
import { compile, type RealFunction } from '../real.ts';

/** Something to draw on axes, in their units. `cost` is the work of one call of `f` or `holds`. */
export type Plot =
  | { type: 'points'; points: readonly Point[] }
  /** `y` means y = f(x), and `x` means x = f(y). */
  | { type: 'function'; gives: 'x' | 'y'; f(input: number): number; dashed: boolean; cost: number }
  /** The curve along which `f` is zero. A closed domain includes its edge, as that of √x does. */
  | { type: 'curve'; f: RealFunction; hasClosedDomain: boolean; dashed: boolean; cost: number }
  | { type: 'region'; holds(x: number, y: number): boolean; cost: number };

/** One column of a table, plotted against its first column. */
export interface PointSeries {
  name: string;
  points: readonly Point[];
}

/** The state of a tile that axes can plot when it is cabled to them. */
export interface Plotted {
  plots(): readonly Plot[];
  /** A table has this instead of `plots`. */
  series?(): readonly PointSeries[];
}

const MAX_COST = 2000;

const costOf = (expr: Expr): number =>
  expr.type === 'op' ? expr.args.reduce((sum, arg) => sum + costOf(arg), 1) : 1;
const gap = ([left, right]: readonly Expr[]): Expr => op('Add', left as Expr, op('Negate', right as Expr));

const isZero = (expr: Expr | undefined): boolean => expr?.type === 'number' && !expr.value.n;

/**
 * Takes powers and absolute values off the factors of an expression, so that it changes sign at its zeros.
 * A root comes off only the whole expression, because it limits the domain of the other factors.
 */
function withSimpleZeros(expr: Expr, isWhole: boolean): Expr {
  if (expr.type !== 'op') return expr;
  const [first = expr, second] = expr.args;
  const isPower =
    expr.op === 'Power' && second?.type === 'number' && second.value.d === 1n && second.value.gt(0);
  if (isPower || expr.op === 'Abs' || expr.op === 'Negate') return withSimpleZeros(first, isWhole);
  if (expr.op === 'Sqrt' && isWhole) return withSimpleZeros(first, true);
  return expr.op === 'Multiply'
    ? op('Multiply', ...expr.args.map((arg) => withSimpleZeros(arg, false)))
    : expr;
}

/** A logarithm or a denominator may leave out the edge of the domain, as in x ln x. */
function hasClosedDomain(expr: Expr): boolean {
  if (expr.type !== 'op' || !unknownsOf(expr).length) return true;
  const [, second = expr] = expr.args;
  if (expr.op === 'Ln' || expr.op === 'Log') return false;
  if (expr.op === 'Divide' && unknownsOf(second).length) return false;
  if (expr.op === 'Power' && (unknownsOf(second).length || compile(second)(0, 0) <= 0)) return false;
  return expr.args.every(hasClosedDomain);
}

function functionPlot(body: Expr, gives: 'x' | 'y', dashed: boolean): Plot {
  const f = compile(body);
  return { type: 'function', gives, f: (input) => f(input, input), dashed, cost: costOf(body) };
}

function boundaries(statement: Expr): Plot[] {
  if (statement.type !== 'op') throw new MathError('noGraph');
  if (!isRelation(statement)) return statement.args.flatMap(boundaries);
  const dashed = ['Less', 'Greater', 'NotEqual'].includes(statement.op);
  for (const [alone, body] of [statement.args, statement.args.toReversed()]) {
    const gives = alone?.type === 'name' && (['x', 'y'] as const).find((name) => name === alone.name);
    if (gives && body && !unknownsOf(body).includes(gives)) return [functionPlot(body, gives, dashed)];
  }
  const [left, right] = statement.args;
  const side = isZero(right) ? left : isZero(left) ? right : undefined;
  const f = compile(side ? withSimpleZeros(side, true) : gap(statement.args));
  return [{ type: 'curve', f, hasClosedDomain: hasClosedDomain(statement), dashed, cost: costOf(statement) }];
}

function predicate(statement: Expr): (x: number, y: number) => boolean {
  const { op: kind, args } = statement as Expr & { type: 'op' };
  if (isRelation(statement)) {
    const f = compile(gap(args));
    return (x, y) => SIGNS[kind]?.includes(Math.sign(f(x, y))) ?? false;
  }
  const parts = args.map(predicate);
  return (x, y) => parts[kind === 'And' ? 'every' : 'some']((part) => part(x, y));
}

const hasInequality = (expr: Expr): boolean =>
  expr.type === 'op' && (!!SIGNS[expr.op] || expr.args.some(hasInequality));

function pointsOf(parts: readonly Expr[]): Point[] {
  if (parts.every((part) => argsOf(part, 'Tuple')))
    return parts.flatMap((part) => pointsOf(argsOf(part, 'Tuple') ?? []));
  const [x, y, z] = parts.map((part) => evaluate(part));
  if (!x || !y || z || x.im || y.im) throw new MathError('noGraph');
  return [{ x: x.re, y: y.re }];
}

/**
 * Returns the graph of an expression whose only free variables are x and y. Throws a `MathError` if it has
 * none.
 */
export function plotsOf(expr: Expr): Plot[] {
  if (costOf(expr) > MAX_COST) throw new MathError('tooHard');
  const parts = argsOf(expr, 'Tuple');
  if (parts) return [{ type: 'points', points: pointsOf(parts) }];
  const unknowns = unknownsOf(expr);
  if (!isStatement(expr)) {
    if (unknowns.includes('y')) throw new MathError('noGraph');
    return [functionPlot(expr, 'y', false)];
  }
  if (!unknowns.length) throw new MathError('noGraph');
  const lines = boundaries(expr);
  return hasInequality(expr)
    ? [{ type: 'region', holds: predicate(expr), cost: costOf(expr) }, ...lines]
    : lines;
}
