import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { displayOf } from '../../core/lesson/components/maths/equation-display.ts';
import { judgeEquation, refusesOwnSolution } from '../../core/lesson/components/maths/index.ts';
import { localeFor } from '../../core/locales/catalogues.ts';
import { compile, english, markup } from '../support/lessons.ts';

const inputOf = (source) => compile(`> id: one\n\n${source}`).steps[0].inputs[0];
const equation = (attributes) => inputOf(`It is _{x-equation(${attributes})}_.`);
const verdicts = (input, answers, locale = english) =>
  answers.map((answer) => judgeEquation(input, answer, locale).verdict);

describe('an equation', () => {
  it.each([
    ['π r^2', ['pi r^2', 'πr²', 'r*r*PI', 'R^2 x pi', '=pir^2'], ['2πr', '(πr)^2', '3.14 r^2', 'π d^2']],
    ['1/2 b h', ['bh/2', '0.5hb', 'h(b)/2', 'b × h ÷ 2'], ['bh', '1/(2bh)', 'b/2']],
    ['h (a + b)', ['ah+bh', '(a+b)h', 'h(a+b'], ['ha+b']],
    ['sqrt(a^2 + b^2)', ['√(b²+a²)', '(a^2+b^2)^(1/2)'], ['a+b', '√a²+b²']],
    ['60 m', ['m*60', '30m+30m'], ['60', '6000 cm', '1 h']],
    ['2^(n+1)', ['2*2^n', '4^n/2^(n-1)'], ['2^n+1']],
    ['R - r', ['-r+R'], ['r-R', '0']],
    ['N sin(θ)', ['sin(theta) n', 'nsin(θ)'], ['N cos(θ)']],
    ['12 × speed^2 - age', ['12speed*speed-age', '12 Speed² − AGE'], ['12 s^2 - age', '12 deeps^2-age']],
    ['y = 2x + 1', ['y=1+2x', '2x+1=y'], ['y=2x-1']],
    ['(2, k)', ['(4/2, k)'], ['(k, 2)']],
    ['45°', ['45', '45°'], ['54']],
  ])('marks answers to %s', (solution, right, wrong) => {
    const input = equation(`solution="${solution}"`);
    expect(verdicts(input, right)).toEqual(right.map(() => 'right'));
    expect(verdicts(input, wrong)).toEqual(wrong.map(() => 'wrong'));
    for (const code of ['en', 'de']) expect(refusesOwnSolution(input, localeFor(code))).toBe(false);
  });

  it('takes a rounded decimal only where it is numeric', () => {
    const answers = ['0.79', '0.785', '0,79', '0.78', '0.8'];
    expect(
      verdicts(equation('solution="π/4" numeric'), answers).map((verdict) => verdict === 'right'),
    ).toEqual([true, true, false, false, false]);
    expect(verdicts(equation('solution="π/4" numeric'), ['0,79'], localeFor('de'))).toEqual(['right']);
    expect(verdicts(equation('solution="π/4"'), ['0.79'])).toEqual(['wrong']);
    expect(verdicts(equation('solution="π/4" precision=1'), ['0.8', '0.7'])).toEqual(['right', 'wrong']);
    expect(verdicts(equation('solution="π/4" precision=0.1'), ['0.7', '0.6'])).toEqual(['right', 'wrong']);
    expect(judgeEquation(equation('solution="π/4" numeric'), '0.79', english).isRounded).toBe(true);
    expect(judgeEquation(equation('solution="3/4" numeric'), '0.75', english).isRounded).toBeUndefined();
  });

  it('asks for a better decimal where one is close', () => {
    // 180/π is 57.2957…, and π/100 is 0.0314….
    expect(verdicts(equation('solution="180/π" numeric'), ['57.3', '57.29', '58.0'])).toEqual([
      'right',
      'nearly',
      'wrong',
    ]);
    expect(verdicts(equation('solution="π/100" numeric'), ['0.031', '0.03', '0.0'])).toEqual([
      'right',
      'nearly',
      'wrong',
    ]);
  });

  it('tells true working from the final answer', () => {
    const input = inputOf(`    x-equation-system(steps="2 w + 2 (w + 3) | 2 half")
      p: x-equation(solution="4 w + 6" substitutions="long: w + gap | gap: 3")`);
    expect(verdicts(input, ['2w+2long', '2(3+w)+2w', '2half', '2(2w+3)', '6+4w', 'w+long'])).toEqual([
      'working',
      'working',
      'working',
      'right',
      'right',
      'wrong',
    ]);
  });

  it('explains an answer that is unfinished, and shows a box where it goes on', () => {
    const input = equation('solution="a/b"');
    expect(judgeEquation(input, 'a/', english)).toEqual({
      verdict: 'nearly',
      help: english.t('math.incomplete'),
    });
    expect(markup(displayOf('a/', input, '.'))).toMatch(/<mfrac>.*a.*□.*<\/mfrac>/);
  });

  it('shows the text of hints, and warns about ids', () => {
    expect(equation('solution="a" hints="Halve it. | area-2"').hints).toEqual(['Halve it.']);
    const { steps, warnings } = compile(
      '> id: one\n\nSo _{x-equation(solution="a" hints="box-hint1 box-hint2")}_',
    );
    expect(steps[0].inputs[0].hints).toEqual([]);
    expect(warnings.map(({ message }) => message)).toEqual([expect.stringContaining('box-hint1 box-hint2')]);
  });

  it('keeps its number but is no goal if it has no solution, or one that cannot be read', () => {
    const { steps } = compile(
      '> id: one\n\nSo _{x-equation}_, _{x-equation(solution="2^")}_, _{x-equation(solution="a")}_',
    );
    expect(steps[0].goals.map(({ id }) => id)).toEqual(['eqn-2']);
    expect(steps[0].gaps.placeholders).toBe(1);
  });

  it('reports a solution that cannot be given', () => {
    expect(refusesOwnSolution(equation(`solution="${'a+'.repeat(120)}a"`), english)).toBe(true);
  });

  it('accepts an expanded product, and refuses it off by one', async () => {
    const coefficient = fc.integer({ min: 1, max: 30 });
    await fc.assert(
      fc.property(coefficient, coefficient, fc.constantFrom('m', 's', 'h', 'cost'), (a, b, name) => {
        const input = equation(`solution="(${name} + ${a}) (${name} + ${b})"`);
        const answers = [0, 1].map((slip) => `${name}^2+${a + b}${name}+${a * b + slip}`);
        expect(verdicts(input, answers)).toEqual(['right', 'wrong']);
      }),
      { seed: 1, numRuns: 30 },
    );
  });

  it('marks and shows any text without throwing', async () => {
    const input = equation('solution="π r^2" numeric substitutions="d: 2 r | loop: loop + 1"');
    const unit = fc.constantFrom(
      ...'r d loop π 2 0 . , ( ) [ ^ / √ - = < " | ! _ x sum ± sqrt'.split(' '),
      ' ',
    );
    await fc.assert(
      fc.property(fc.string({ unit, maxLength: 12 }), (text) => {
        expect(judgeEquation(input, text, english).help).toBeTypeOf('string');
        expect(displayOf(text, input, ',')).toHaveLength(1);
      }),
      { seed: 1, numRuns: 1500 },
    );
  });
});

it('the question itself is no answer where a form is asked for', () => {
  expect(verdicts(equation('solution="x = (y-2)/3"'), ['y=3x+2', 'x=y/3-2/3'])).toEqual(['nearly', 'right']);
  expect(verdicts(equation('solution="x^2+5x+6" form="expanded"'), ['(x+2)(x+3)', '6+5x+x^2'])).toEqual([
    'nearly',
    'right',
  ]);
  const system = inputOf('    x-equation-system(steps="3x = 12"): p: x-equation(solution="x = 4")');
  expect(verdicts(system, ['3x+2=14', 'x=12/3', '4=x'])).toEqual(['working', 'working', 'right']);
});
