// The Compute Engine gets MathJSON from our own tree, because its LaTeX reader misreads school notation.
import Fraction from 'fraction.js';
import { own } from '../base/json.ts';
import { MathError } from './errors/error.ts';
import { argsOf, chain, type Expr, LARGE, named, number, OPERATIONS, op, spellingIn } from './expression.ts';
import { scientific, toPrecision } from './result.ts';

export type MathJson = number | string | { num: string } | readonly [string, ...MathJson[]];

const CONSTANTS: Record<string, string> = {
  pi: 'Pi',
  e: 'ExponentialE',
  i: 'ImaginaryUnit',
  oo: 'PositiveInfinity',
};

// The engine gives meanings of its own to names such as `N`, `D` and `gamma`, so ours are spelled in character codes.
const encodeName = (name: string): string =>
  `v${[...name].map((char) => char.codePointAt(0)?.toString(16).padStart(5, '0')).join('')}`;
const decodeName = (json: string): string | undefined =>
  /^v([\da-f]{5})+$/.test(json)
    ? json.slice(1).replace(/.{5}/g, (code) => String.fromCodePoint(Number.parseInt(code, 16)))
    : undefined;

const integer = (value: bigint): MathJson =>
  Number.isSafeInteger(Number(value)) ? Number(value) : { num: String(value) };

export function toMathJson(expr: Expr, bound: readonly string[] = []): MathJson {
  if (expr.type === 'number') {
    const { s, n, d } = expr.value;
    return d === 1n ? integer(s * n) : ['Rational', integer(s * n), integer(d)];
  }
  if (expr.type === 'name')
    return (!bound.includes(expr.name) && own(CONSTANTS, expr.name)) || encodeName(expr.name);
  if (expr.type === 'call') throw new MathError('unknown', { name: expr.name });
  const index = spellingIn(LARGE, expr.op) && expr.args[1];
  const inside = index && index.type === 'name' ? [...bound, index.name] : bound;
  const args = expr.args.map((arg) => toMathJson(arg, inside));
  return index && args.length > 2
    ? [expr.op, args[0] ?? 0, ['Limits', ...args.slice(1)]]
    : [expr.op, ...args];
}

const positive = (expr: Expr): Expr | undefined => argsOf(expr, 'Negate')?.[0];
const negated = (expr: Expr): Expr => positive(expr) ?? op('Negate', expr);
const isWhole = (expr: Expr, value: number): boolean => expr.type === 'number' && expr.value.equals(value);

function numeral(text: string): Expr {
  const [match, sign, digits = '', exponent = '0'] =
    /^([-+]?)([\d.]+(?:\(\d+\))?)(?:e([-+]?\d+))?$/.exec(text) ?? [];
  if (!match) throw new MathError(text === 'NaN' ? 'undefined' : 'tooLarge');
  const isLong = Math.abs(Number(exponent)) > 60 || (digits.includes('.') && exponent !== '0');
  const size = isLong
    ? scientific(digits, Number(exponent))
    : number(new Fraction(digits).mul(new Fraction(10).pow(Number(exponent))));
  return sign === '-' ? negated(size) : size;
}

/** Builds a quotient as a teacher writes it, with one sign in front and one fraction line. */
function quotient(above: Expr[], below: Expr[]): Expr {
  const top: Expr[] = [];
  const bottom: Expr[] = [];
  let negative = false;
  const gather = (factor: Expr, side: Expr[], other: Expr[]): void => {
    const inner = positive(factor);
    const parts = argsOf(factor, 'Multiply');
    const [over, under] = argsOf(factor, 'Divide') ?? [];
    if (inner) negative = !negative;
    for (const part of parts ?? [inner ?? over].filter((one) => !!one)) gather(part, side, other);
    if (under) gather(under, other, side);
    if (!inner && !parts && !over && !isWhole(factor, 1)) side.push(factor);
  };
  for (const factor of above) gather(factor, top, bottom);
  for (const factor of below) gather(factor, bottom, top);
  const product = chain('Multiply', top);
  const size = bottom.length ? op('Divide', product, chain('Multiply', bottom)) : product;
  return negative ? op('Negate', size) : size;
}

function sum(terms: Expr[]): Expr {
  return chain(
    'Add',
    terms.flatMap((term) => argsOf(term, 'Add') ?? (isWhole(term, 0) ? [] : term)),
  );
}

/** Rounds the result of a numerical integral, which is accurate to the digits of a double at best. */
function measured([value]: Expr[]): Expr {
  const size = value && (positive(value) ?? value);
  if (!value || size?.type !== 'number') throw new MathError('noResult');
  return toPrecision(positive(value) ? size.value.neg() : size.value, 10);
}

/** Throws a `MathError` for a result that our notation has no way to write. */
export function fromMathJson(json: MathJson): Expr {
  if (typeof json === 'number') return numeral(String(json));
  if (typeof json === 'string') {
    const name = Object.keys(CONSTANTS).find((key) => CONSTANTS[key] === json) ?? decodeName(json);
    if (name) return named(name);
    if (json === 'Half') return op('Divide', number(1), number(2));
    if (json === 'NegativeInfinity') return op('Negate', named('oo'));
    if (/^[-+]?\d/.test(json)) return numeral(json);
    throw new MathError(
      /^(NaN|ComplexInfinity|Undefined|Indeterminate)$/.test(json) ? 'undefined' : 'noResult',
    );
  }
  if ('num' in json) return numeral(json.num);
  const [head, ...rest] = json;
  if (head === 'Limits' || head === 'Function' || spellingIn(LARGE, head as 'Sum'))
    throw new MathError('noResult');
  if (head === 'Measurement') return measured(rest.map(fromMathJson));
  const args = rest.map(fromMathJson);
  const [a = number(0), b = number(0)] = args;
  switch (head) {
    case 'Add':
      return sum(args);
    case 'Subtract':
      return sum([a, negated(b)]);
    case 'Complex':
      return sum([a, isWhole(b, 0) ? b : quotient([b, named('i')], [])]);
    case 'Negate':
      return negated(a);
    case 'Multiply':
      return quotient(args, []);
    case 'Rational':
    case 'Divide':
      return quotient([a], [b]);
    case 'Square':
      return op('Power', a, number(2));
    case 'Exp':
      return op('Power', named('e'), a);
    case 'Lb':
      return op('Log', a, number(2));
    case 'Log':
      return isWhole(b, 10) ? op('Log', a) : op('Log', ...args);
  }
  const known = OPERATIONS.find((operation) => operation === head);
  if (!known) throw new MathError('noResult');
  return op(known, ...args);
}
