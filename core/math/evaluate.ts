import { own } from '../base/json.ts';
import { spend } from '../base/work.ts';
import { MathError } from './errors/error.ts';
import { sizeOf } from './exact.ts';
import { chain, type Expr, isStatement, number, type Op } from './expression.ts';
import {
  ARITHMETIC,
  areEqual,
  CONSTANTS,
  difference,
  type Quantity,
  rational,
  rationalOf,
  signOf,
} from './quantity.ts';

/** What a name stands for. A variable has no parameters. The body has had its own names substituted already. */
export interface Meaning {
  parameters: readonly string[];
  body: Expr;
}

export type Scope = (name: string) => Meaning | undefined;

const NO_SCOPE: Scope = () => undefined;
/** Work is bounded by counting, because a Worker's clock stands still. */
const MAX_STEPS = 20_000;
const MAX_NESTING = 400;

class Work {
  private steps = 0;

  private spend(steps: number): void {
    this.steps += steps;
    if (this.steps > MAX_STEPS) throw new MathError('tooHard');
    spend(steps);
  }

  /**
   * Every part is visited and counted, which bounds the size of the result however often definitions repeat.
   */
  substitute(expr: Expr, scope: Scope, depth = 0): Expr {
    this.spend(depth > MAX_NESTING ? Infinity : 1);
    if (expr.type === 'number') return expr;
    const inner = (part: Expr, within = scope): Expr => this.substitute(part, within, depth + 1);
    if (expr.type === 'name') {
      const meaning = scope(expr.name);
      return meaning && !meaning.parameters.length ? inner(meaning.body, NO_SCOPE) : expr;
    }
    if (expr.type === 'op' && /^(Sum|Product|Integrate)$/.test(expr.op))
      return this.series(expr, scope, inner);
    const args = expr.args.map((arg) => inner(arg));
    const meaning = expr.type === 'call' && scope(expr.name);
    if (!meaning) return { ...expr, args };
    const { parameters, body } = meaning;
    if (parameters.length !== args.length)
      throw new MathError('arguments', { name: expr.name, count: parameters.length });
    return inner(body, (name) => variable(args[parameters.indexOf(name)]));
  }

  /** Writes out a sum or a product term by term, if its limits are known. */
  private series(
    expr: Expr & { type: 'op' },
    scope: Scope,
    inner: (part: Expr, within?: Scope) => Expr,
  ): Expr {
    const [body, index, ...given] = expr.args as [Expr, Expr & { type: 'name' }, ...Expr[]];
    const withIndex = (value: Expr): Expr =>
      inner(body, (name) => (name === index.name ? variable(value) : scope(name)));
    const limits = given.map((limit) => inner(limit));
    const [from, to] = expr.op === 'Integrate' ? [] : limits.map((limit) => this.wholeNumber(limit));
    if (from === undefined || to === undefined)
      return { ...expr, args: [withIndex(index), index, ...limits] };
    const parts: Expr[] = [];
    for (let value = from; value <= to; value++) parts.push(withIndex(number(value)));
    return chain(expr.op === 'Sum' ? 'Add' : 'Multiply', parts);
  }

  private wholeNumber(expr: Expr): bigint | undefined {
    try {
      const value = rationalOf(this.calculate(expr));
      return value?.d === 1n ? value.s * value.n : undefined;
    } catch (error) {
      if (error instanceof MathError && error.code === 'unknown') return undefined;
      throw error;
    }
  }

  calculate(expr: Expr): Quantity {
    if (expr.type === 'number') return rational(expr.value);
    if (expr.type !== 'op') {
      const constant = expr.type === 'name' && own(CONSTANTS, expr.name);
      if (!constant) throw new MathError('unknown', { name: expr.name });
      return constant;
    }
    const apply = ARITHMETIC[expr.op];
    if (!apply) throw new MathError(/^(Sum|Product|Integrate)$/.test(expr.op) ? 'needsEngine' : 'noNumber');
    const counted = (a: Quantity, b?: Quantity): Quantity => {
      const result = apply(a, b as Quantity);
      // Long numbers cost more.
      for (const { exact = [] } of [a, result]) this.spend((exact.length * sizeOf(exact)) / 400);
      return result;
    };
    const args = expr.args.map((arg) => this.calculate(arg));
    return args.length === 1 ? counted(args[0] as Quantity) : args.reduce((a, b) => counted(a, b));
  }

  decide(expr: Expr): boolean {
    if (expr.type !== 'op' || !isStatement(expr)) throw new MathError('noNumber');
    if (expr.op === 'And') return expr.args.every((part) => this.decide(part));
    if (expr.op === 'Or') return expr.args.some((part) => this.decide(part));
    const [a, b] = expr.args.map((side) => this.calculate(side)) as [Quantity, Quantity];
    if (expr.op === 'Equal' || expr.op === 'NotEqual') return areEqual(a, b) === (expr.op === 'Equal');
    return SIGNS[expr.op]?.includes(signOf(difference(a, b))) ?? false;
  }
}

/** The signs of left minus right for which an inequality holds. */
export const SIGNS: Partial<Record<Op, number[]>> = {
  Less: [-1],
  Greater: [1],
  LessEqual: [-1, 0],
  GreaterEqual: [1, 0],
};

export const variable = (body: Expr | undefined): Meaning | undefined => body && { parameters: [], body };

/** Replaces the names that the scope knows, and writes out sums and products. */
export function substitute(expr: Expr, scope: Scope): Expr {
  return new Work().substitute(expr, scope);
}

/** Throws a `MathError` if the expression is undefined, has an unknown, or is too large to evaluate at once. */
export function evaluate(expr: Expr, scope = NO_SCOPE): Quantity {
  const work = new Work();
  return work.calculate(work.substitute(expr, scope));
}

/** Whether an equation or inequality is true. It throws as `evaluate` does. */
export function holds(statement: Expr, scope = NO_SCOPE): boolean {
  const work = new Work();
  return work.decide(work.substitute(statement, scope));
}
