import Fraction from 'fraction.js';
import { MathError } from '../errors/error.ts';
import { argsOf, chain, type Expr, number, op, unknownsOf } from '../expression.ts';
import { primeFactors } from '../primes.ts';
import { simplify, transform } from './engine.ts';
import { commonFactor, constantOf, ordered } from './tidy.ts';

/** Trial division is quick up to this number. */
const MAX_FACTORED_NUMBER = 1e14;

function primePowers(value: Fraction): Expr {
  if (value.s < 0n) return op('Negate', primePowers(value.neg()));
  if (value.d > 1n)
    return op('Divide', primePowers(new Fraction(value.n)), primePowers(new Fraction(value.d)));
  if (value.n > MAX_FACTORED_NUMBER) throw new MathError('tooLarge');
  if (value.n < 2n) return number(value);
  const primes = primeFactors(Number(value.n));
  const powers = [...new Set(primes)].map((prime) => {
    const count = primes.filter((other) => other === prime).length;
    return count > 1 ? op('Power', number(prime), number(count)) : number(prime);
  });
  return chain('Multiply', powers);
}

/** Factors a number into primes, and a polynomial into factors with whole coefficients: (2x − 1)(3x + 2). */
export function factor(expr: Expr): Expr {
  const constant = constantOf(expr);
  if (constant) return primePowers(constant);
  let scale = new Fraction(1);

  /** Returns the factors of a part, and multiplies its numeric factors into `scale`. */
  function gather(part: Expr, power: number): Expr[] {
    const value = unknownsOf(part).length ? undefined : constantOf(part);
    const [[negated] = [], [base, exponent] = [], [top, bottom] = []] = (
      ['Negate', 'Power', 'Divide'] as const
    ).map((name) => argsOf(part, name));
    const terms = argsOf(part, 'Add');
    if (value) {
      scale = scale.mul(value.pow(power));
      return [];
    }
    if (negated) return [number(-1), negated].flatMap((one) => gather(one, power));
    if (top && bottom?.type === 'number')
      return [top, number(bottom.value.inverse())].flatMap((one) => gather(one, power));
    if (base && exponent?.type === 'number' && exponent.value.d === 1n)
      return gather(base, power * exponent.value.valueOf());
    if (terms) {
      const { content, letters } = commonFactor(terms);
      if (letters.length || !content.equals(1)) {
        const shared = chain('Multiply', [number(content), ...letters]);
        const rest = transform(
          'Expand',
          chain(
            'Add',
            terms.map((term) => simplify(op('Divide', term, shared))),
          ),
        );
        return [shared, letters.length ? transform('Factor', rest) : rest].flatMap((one) =>
          gather(one, power),
        );
      }
    }
    return (
      argsOf(part, 'Multiply')?.flatMap((one) => gather(one, power)) ?? [
        power === 1 ? part : op('Power', part, number(power)),
      ]
    );
  }

  const factors = gather(transform('Factor', expr), 1);
  const product = ordered(chain('Multiply', [...(scale.n === 1n ? [] : [number(scale.n)]), ...factors]));
  const size = scale.d === 1n ? product : op('Divide', product, number(scale.d));
  return scale.s < 0n ? op('Negate', size) : size;
}
