import Fraction from 'fraction.js';
import { unlessError } from './errors/error.ts';
import { evaluate } from './evaluate.ts';
import { type Expr, unknownsOf } from './expression.ts';
import { rationalOf } from './quantity.ts';
import { addTerms, type Terms } from './value.ts';

const MAX_DEGREE = 6;
const MAX_COEFFICIENT = 10n ** 30n;

function times(a: Terms | undefined, b: Terms | undefined): Terms | undefined {
  if (!a || !b) return undefined;
  const products = Object.entries(a).flatMap(([left, p]) =>
    Object.entries(b).map(([right, q]): [string, Fraction] => [
      [...left, ...right].sort().join(''),
      p.mul(q),
    ]),
  );
  const fits = products.every(
    ([factors, { n, d }]) => factors.length <= MAX_DEGREE && n < MAX_COEFFICIENT && d < MAX_COEFFICIENT,
  );
  return fits ? addTerms(products.map(([factors, coefficient]) => ({ [factors]: coefficient }))) : undefined;
}

/** Multiplies an expression out, if it is a small polynomial in x and y with rational coefficients. */
export function polynomialOf(expr: Expr): Terms | undefined {
  let steps = 0;

  function expand(part: Expr): Terms | undefined {
    if (++steps > 200) return undefined;
    if (!unknownsOf(part).length) {
      const constant = unlessError(() => rationalOf(evaluate(part)));
      return constant && { '': constant };
    }
    if (part.type === 'name') return /^[xy]$/.test(part.name) ? { [part.name]: new Fraction(1) } : undefined;
    if (part.type !== 'op') return undefined;
    const args = part.args.map(expand);
    const [first, second] = args;
    const constant = second && Object.keys(second).join() === '' ? second[''] : undefined;
    if (part.op === 'Add') return args.every((terms) => !!terms) ? addTerms(args) : undefined;
    if (part.op === 'Multiply') return args.reduce(times);
    if (part.op === 'Negate') return times(first, { '': new Fraction(-1) });
    if (part.op === 'Divide') return constant?.n ? times(first, { '': constant.inverse() }) : undefined;
    const isSmallPower =
      part.op === 'Power' && constant?.d === 1n && constant.gte(1) && constant.lte(MAX_DEGREE);
    return isSmallPower ? Array.from({ length: Number(constant.n) }, () => first).reduce(times) : undefined;
  }

  return expand(expr);
}
