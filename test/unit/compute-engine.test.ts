import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { compute } from '../../core/math/compute/compute.ts';
import { numeric, simplify } from '../../core/math/compute/engine.ts';
import { unlessError } from '../../core/math/errors/error.ts';
import { evaluate } from '../../core/math/evaluate.ts';
import { rationalOf } from '../../core/math/quantity.ts';
import { compile } from '../../core/math/real.ts';
import { calculations } from '../support/maths.ts';

test.each([
  ['solve', 'x^2-5x+6=0', 'x=2 or x=3'],
  ['solve', '2x+3=11', 'x=4'],
  ['solve', 'x^2+1=0', 'x=i or x=-i'],
  ['solve', 'x^2=2', 'x=-sqrt(2) or x=sqrt(2)'],
  ['solve', 'ax=6', 'x=6/a'],
  ['solve', 'x^5-x-1=0', 'x~~1.167303978'],
  ['solve', '1-2x<5', 'x> -2'],
  ['solve', 'x^2<=4', '-2<=x<=2'],
  ['solve', 'x^2>4', 'x<-2 or x>2'],
  ['solve', '(x-1)^2<=0', 'x=1'],
  ['expand', '(a+b)^2', 'a^2+2ab+b^2'],
  ['expand', '(x-y)^3', 'x^3-3x^2 y+3xy^2-y^3'],
  ['expand', '2(x+1)=3(x-1)', '2x+2=3x-3'],
  ['factor', 'x^2+5x+6', '(x+2)(x+3)'],
  ['factor', '6x^2+x-2', '(2x-1)(3x+2)'],
  ['factor', 'xy+x', 'x(y+1)'],
  ['factor', '6a^2 b+9ab^2', '3ab(2a+3b)'],
  ['factor', '2x^3-2x', '2x(x-1)(x+1)'],
  ['factor', 'x^2-5x+6=0', '(x-3)(x-2)=0'],
  ['factor', '360', '2^3*3^2*5'],
  ['simplify', 'x+x+2', '2x+2'],
  ['simplify', '2x+x=6', '3x=6'],
  ['simplify', 'e^(i pi)', '-1'],
  ['simplify', '2 1/2 x+x/2', '3x'],
  ['simplify', 'int_0^1 x^2 dx', '1/3'],
  ['simplify', 'N+N+D', 'D+2N'],
  ['differentiate', 'x^3+2x', '3x^2+2'],
  ['differentiate', 'ln x', '1/x'],
  ['approximate', 'pi', '3.1415926535897932385'],
  ['approximate', 'sqrt(-2)', '1.4142135623730950488i'],
  ['approximate', '9^9^9', '4.2812477317574704804*10^369693099'],
])('%s %s gives %s', (operation, source, result) => {
  const bare = (text) => text?.replaceAll(' ', '');
  expect(bare(compute({ operation, source }).source)).toBe(bare(result));
});

test.each([
  ['solve', 'x=x+1', 'noSolution'],
  ['solve', 'x^2<0', 'noSolution'],
  ['solve', '2(x+1)=2x+2', 'allSolve'],
  ['solve', '1/x=0', 'noSolution'],
  ['solve', 'x=cos(x)', 'moreSolutions'],
  ['simplify', '1/0', 'undefined'],
  ['simplify', '100000!', 'tooLarge'],
  ['expand', 'x+9^9^9', 'tooLarge'],
])('%s %s says %s', (operation, source, note) => expect(compute({ operation, source }).note).toBe(note));

test('our evaluator, and the one for graphs, agree with the Compute Engine', async () => {
  await fc.assert(
    fc.property(calculations, (expr) => {
      const ours = unlessError(() => evaluate(expr));
      fc.pre(!!ours);
      const theirs = evaluate(numeric(expr, 20)).re;
      for (const value of [ours.re, compile(expr)(0, 0)])
        expect(Math.abs(value - theirs)).toBeLessThan(1e-7 * (1 + Math.abs(theirs)));
      if (rationalOf(ours)) expect(rationalOf(evaluate(simplify(expr)))).toEqual(rationalOf(ours));
    }),
    { numRuns: 200 },
  );
});
