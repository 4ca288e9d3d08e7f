import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { markAnswer } from '../../core/math/answers/mark.ts';
import { storedForm } from '../../core/math/answers/readings.ts';
import { isMathematical } from '../../core/math/answers/solution.ts';

const isRight = (solution, answer, decimalMark) =>
  markAnswer({ solution }, answer, { tag: decimalMark === ',' ? 'de' : 'en', decimalMark }).correct;

/** A solution, what it accepts, and the near misses that it does not. */
const CASES = [
  [
    '1/2',
    ['0.5', '.5', '50%', '50 %', ' 1 / 2 ', '2/4', '½', '0.50', '１/２', 'x=1/2'],
    ['0.51', '5%', '2', '1/2x', '0,5', 'half', '1/0'],
  ],
  ['1/3', ['2/6', '0.bar3', '1-2/3'], ['0.33', '0.333333333333333333', '33%']],
  ['-3', ['−3', '– 3', '-3.0', '(-3)', '-6/2'], ['3', '--3', '-3x']],
  ['3/2', ['1 1/2', '1½', '1.5', '150%'], ['11/2', '1/2']],
  ['-1 1/2', ['−1.5', '-3/2'], ['-1/2']],
  ['1000', ['1,000', '1 000', '10^3'], ['1.000', '100']],
  ['0', ['-0', '0.0', '0%'], ['1/10^30', 'o']],
  ['2(x+1)', ['2x+2', '2 X + 2', '2+x*2', 'y=2x+2'], ['2x+1', '2y+2', '2x', '2x+2.0001', '2x+2=0']],
  ['abs(x)', ['|x|', 'sqrt(x^2)', 'ABS(-x)'], ['x', '-x', 'e^(ln(x))']],
  ['abs(x+500)', ['|500+x|'], ['x+500']],
  ['abs(xy)', ['|x||y|'], ['xy', '-xy']],
  ['x^2+5x+6', ['(x+2)(x+3)', 'x²+5x+6'], ['(x+1)(x+6)']],
  ['sqrt(8)', ['2sqrt2', '2√2'], ['2.828', '2.82842712474619']],
  ['sin(2x)', ['2sin(x)cos(x)'], ['2sin(x)']],
  ['pi', ['π', 'PI'], ['3.14', '22/7']],
  ['2^x', ['2*2^(x-1)'], ['x^2', '2x']],
  ['R-r', ['-r+R'], ['r-R', '0']],
  ['x=3', ['3', '3=x', 'X = 3', 'x=6/2'], ['y=3', 'x=-3', 'x>3', 'x=x']],
  ['y=2x+1', ['y-1=2x', '2y=4x+2', '2x+1'], ['y=2x', 'x=2y+1', '0=0']],
  ['x<3', ['3>x', '-x>-3', '2x<6'], ['x<=3', 'x>3', '-x<-3', '3']],
  ['(1,2)', ['( 1 , 2 )', '(2/2,2)'], ['(2,1)', '(1,2,3)']],
  ['3.14±0.01', ['3.13', '3.15', 'pi', '22/7'], ['3.1299', '3.151', 'x']],
  ['200 +/- 5%', ['190', '210'], ['189.9', '211']],
  ['2|-2', ['2', '−2'], ['0', '2|-2']],
  ['Square', ['square', ' SQUARE ', 'square.'], ['squares', 'sqaure']],
  ['cat', ['Cat'], ['act']],
  ['right-angled triangle', ['Right angled  triangle'], ['triangle']],
  ['4|four', ['Four', '8/2'], ['for']],
  ['Größe', ['GRÖSSE', 'Gro\u0308ße'], ['Grosse']],
  ['B', ['b'], ['c']],
  ['3:45', ['3 : 45'], ['3:54', '1:15']],
  ['', [], ['', '0']],
];

test.each(CASES)('the solution "%s"', (solution, right, wrong) => {
  expect([...right, ...wrong, ' '].filter((answer) => isRight(solution, answer, '.'))).toEqual(right);
});

test('a decimal comma is read where it is the custom, and a stored point means the same everywhere', () => {
  const accepted = (solution, answers) => answers.filter((answer) => isRight(solution, answer, ','));
  expect(accepted('1/2', ['0,5', '0.5', '50,0 %', '0,55'])).toEqual(['0,5', '0.5', '50,0 %']);
  expect(accepted('1.234', ['1,234', '1.234', '1234'])).toEqual(['1,234', '1.234']);
  expect(accepted('1000.5', ['1.000,5', '1 000,5', '1,0005'])).toEqual(['1.000,5', '1 000,5']);
  expect(accepted('x/2+1', ['0,5x+1', '0,5(x+2)', '0,6x+1'])).toEqual(['0,5x+1', '0,5(x+2)']);
  expect(accepted('(1,2)', ['(1,2)', '(1;2)', '1,2'])).toEqual(['(1,2)', '(1;2)']);
  expect(['0,5', '3,14±0,01', '(1,5;2)', '(1,2)', 'ja, gern'].map((typed) => storedForm(typed, ','))).toEqual(
    ['0.5', '3.14±0.01', '(1.5,2)', '(1,2)', 'ja, gern'],
  );
});

test('only a solution that is all mathematics asks for the maths field', () => {
  const solutions = ['7', '2x', 'xy', 'pi', '3±1', '1|2', 'cat', '4|four', '"x"', '5 apples', '三', ''];
  expect(solutions.filter((solution) => isMathematical(solution, { tag: 'en', decimalMark: '.' }))).toEqual(
    solutions.slice(0, 6),
  );
});

test('a product of two brackets is its expansion, and not that with any coefficient changed', async () => {
  const small = fc.integer({ min: -20, max: 20 });
  await fc.assert(
    fc.property(small, small, fc.constantFrom([0, 1], [1, 0], [0, -1]), (a, b, [db, dc]) => {
      const marks = [0, 1].map((off) =>
        isRight(`(x+(${a}))(x+(${b}))`, `x^2+(${a + b + off * db})x+(${a * b + off * dc})`, '.'),
      );
      expect(marks).toEqual([true, false]);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test('no text makes marking throw', async () => {
  const text = fc.string({ unit: fc.constantFrom(...'0129x.,/^!|()=<±%- '), maxLength: 12 });
  await fc.assert(
    fc.property(text, text, (solution, answer) => typeof isRight(solution, answer, ',') === 'boolean'),
    { seed: 1, numRuns: 1000 },
  );
  expect(isRight('1', '9^9^9^9', '.')).toBe(false);
});
