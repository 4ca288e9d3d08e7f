import { MAX_DEPTH } from '../../base/limits.ts';

export type Expression =
  | { type: 'number'; value: number }
  | { type: 'name'; name: string }
  /**
   * A call of a function or an operator. A member access is named `.name` and an index `[]`, and their object
   * is the first argument.
   */
  | { type: 'call'; name: string; args: Expression[] };

export class ConstructionError extends Error {}

const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|[\p{L}_][\p{L}\d_]*|\S/giu;
const WORD = /^[\p{L}_]/u;
const LEVELS = [
  ['+', '-'],
  ['*', '/'],
];

const call = (name: string, ...args: Expression[]): Expression => ({ type: 'call', name, args });

/** Reads a construction such as `circle(segment(a, b).midpoint, 2 * r)`. */
export function parseConstruction(source: string): Expression {
  const tokens = [...source.replace(/[−–]/g, '-').replace(/[×·]/g, '*').matchAll(TOKEN)];
  let next = 0;

  const peek = (): string => tokens[next]?.[0] ?? '';
  const fail = (wanted: string): never => {
    throw new ConstructionError(
      `Expected ${wanted} at position ${(tokens[next]?.index ?? source.length) + 1}.`,
    );
  };
  const take = (...signs: string[]): string | undefined =>
    signs.includes(peek()) ? tokens[next++]?.[0] : undefined;
  const word = (wanted: string): string => (WORD.test(peek()) && take(peek())) || fail(wanted);

  function closed<T>(inside: T, sign = ')'): T {
    return take(sign) ? inside : fail(`"${sign}"`);
  }

  function deeper(depth: number): number {
    if (depth < MAX_DEPTH) return depth + 1;
    throw new ConstructionError('The expression is nested deeper than the limit of 32 levels.');
  }

  function list(depth: number): Expression[] {
    const args = peek() === ')' ? [] : [operation(depth)];
    while (take(',')) args.push(operation(depth));
    return closed(args);
  }

  function atom(depth: number): Expression {
    if (take('(')) return closed(operation(deeper(depth)));
    if (/^\.?\d/.test(peek())) {
      const number: Expression = { type: 'number', value: Number(take(peek())) };
      return WORD.test(peek()) ? call('*', number, power(deeper(depth))) : number;
    }
    const name = word('a number or a name');
    if (take('(')) return { type: 'call', name, args: list(deeper(depth)) };
    return name === 'pi' || name === 'π' ? { type: 'number', value: Math.PI } : { type: 'name', name };
  }

  function power(outer: number): Expression {
    if (take('-')) return call('-', { type: 'number', value: 0 }, power(deeper(outer)));
    let base = atom(outer);
    let depth = outer;
    for (let sign = take('.', '['); sign; sign = take('.', '[')) {
      depth = deeper(depth);
      if (sign === '[') base = call('[]', base, closed(operation(depth), ']'));
      else
        base = {
          type: 'call',
          name: `.${word('a member')}`,
          args: [base].concat(take('(') ? list(depth) : []),
        };
    }
    return take('^') ? call('^', base, power(deeper(depth))) : base;
  }

  function operation(outer: number, level = 0): Expression {
    const signs = LEVELS[level];
    if (!signs) return power(outer);
    let left = operation(outer, level + 1);
    let depth = outer;
    // Each operator in a chain makes the tree one deeper.
    for (let sign = take(...signs); sign; sign = take(...signs)) {
      depth = deeper(depth);
      left = call(sign, left, operation(depth, level + 1));
    }
    return left;
  }

  const expression = operation(0);
  return next < tokens.length ? fail('the end') : expression;
}
