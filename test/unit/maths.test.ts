import * as fc from 'fast-check';
import { validateLatex } from 'mathlive';
import { describe, expect, test } from 'vitest';
import { walk } from '../../core/drawing/shapes.ts';
import { attempt, MathError } from '../../core/math/errors/error.ts';
import { evaluate, holds } from '../../core/math/evaluate.ts';
import { readAscii } from '../../core/math/notation/read-ascii.ts';
import { readLatex } from '../../core/math/notation/read-latex.ts';
import { speak } from '../../core/math/notation/speak.ts';
import { writeAscii } from '../../core/math/notation/write-ascii.ts';
import { writeLatex } from '../../core/math/notation/write-latex.ts';
import { writeMathml } from '../../core/math/notation/write-mathml.ts';
import { meaningOf, parse } from '../../core/math/parse.ts';
import { notationOf, print } from '../../core/math/print.ts';
import { resultOf, tileValueOf } from '../../core/math/result.ts';
import { loadTypesetter, typeset } from '../../core/math/typeset.ts';
import { expressions } from '../support/maths.ts';
import { locale } from '../support/scene.ts';

await loadTypesetter();

const worked = (source, options = {}) => tileValueOf(evaluate(parse(source, options))).text;
const faultOf = (source, options = {}) => attempt(() => evaluate(parse(source, options)));
const stored = (latex, mark = '.') => writeAscii(readLatex(latex, mark));

describe('exact arithmetic', () => {
  test.each([
    ['0.1+0.2', '3/10'],
    ['2 1/2 * 4', '10'],
    ['-2 1/2', '-5/2'],
    ['2½ × 4', '10'],
    ['-3^2', '-9'],
    ['(−3)²', '9'],
    ['2^3^2', '512'],
    ['2^-2', '1/4'],
    ['root(3)(8)', '2'],
    ['root(3)(-27)', '-3'],
    ['8^(2/3)', '4'],
    ['2^100', '1267650600228229401496703205376'],
    ['1,000+1', '1001'],
    ['1 000 000 ÷ 4', '250000'],
    ['1 100/200', '3/2'],
    ['25% * 80', '20'],
    ['sin 30°', '1/2'],
    ['cos(45°)', 'sqrt(2)/2'],
    ['tan 15°', '2-sqrt(3)'],
    ['sin^2 60° + cos^2 60°', '1'],
    ['sin^-1(1/2)', 'pi/6'],
    ['√8', '2sqrt(2)'],
    ['(1+√2)^2', '3+2sqrt(2)'],
    ['1/(√5-2)', '2+sqrt(5)'],
    ['|3-|2-9||', '4'],
    ['2|−3|', '6'],
    ['abs(3+4i)', '5'],
    ['2π/4', 'pi/2'],
    ['e^(i pi)', '-1'],
    ['sqrt(-4)', '2i'],
    ['(1+i)(1-i)', '2'],
    ['log 1000', '3'],
    ['log_2 (1/8)', '-3'],
    ['ln(e^2)', '2'],
    ['5!/3!', '20'],
    ['12 -: 3 xx 2', '8'],
    ['12:4', '3'],
    ['1/2/4', '1/8'],
    ['0.1bar(6)', '1/6'],
    ['sum_(k=1)^100 k', '5050'],
    ['gcd(12, 18)+lcm(4, 6)', '18'],
    ['round(-2.5)+floor(-0.5)', '-4'],
    ['-7 mod 3', '-1'],
    ['(-7) mod 3', '2'],
    ['１２＋３', '15'],
  ])('%s is %s', (source, value) => expect(worked(source)).toBe(value));

  test.each(['1/0', '0/0', '0^0', 'tan 90°', 'ln 0', 'arcsin 2', '(-1)!', '1/(0.1+0.2-0.3)'])(
    '%s is undefined',
    (source) => expect(faultOf(source).code).toBe('undefined'),
  );

  test.each([
    ['9^9^9', 'tooLarge'],
    ['100000!', 'tooLarge'],
    ['10^-9999', 'tooLarge'],
    ['sum_(k=1)^1000000000 k', 'tooHard'],
    [`${'('.repeat(33)}1${')'.repeat(33)}`, 'tooDeep'],
    [`${'sqrt'.repeat(500)}2`, 'tooDeep'],
    [`2${'^2'.repeat(2000)}`, 'tooDeep'],
    [`${'-'.repeat(5000)}2`, 'tooDeep'],
    ['1+'.repeat(6000), 'tooLong'],
  ])('refuses what is past a limit (%#)', (source, code) => expect(faultOf(source).code).toBe(code));

  test('compares exactly', () => {
    expect(
      ['0.1+0.2=0.3', '1<2<=2', '√2·√2=2', '22/7=π', '1/3=0.333'].map((one) => holds(parse(one))),
    ).toEqual([true, true, true, false, false]);
  });

  test.each([
    ['7/4', 'mixed', '1 3/4', true],
    ['-7/4', 'decimal', '-1.75', true],
    ['1/6', 'decimal', '0.1bar(6)', true],
    ['1/17', 'decimal', '0.05882352941', false],
    ['sqrt(2)', 'decimal', '1.414213562', false],
    ['2^1000', 'fraction', '1.071508607*10^301', false],
    ['sin 1', 'fraction', '0.8414709848', false],
  ])('writes %s as a %s', (source, format, text, isExact) => {
    const result = resultOf(evaluate(parse(source)), format);
    expect([writeAscii(result.notation), result.isExact]).toEqual([text, isExact]);
  });
});

describe('reading', () => {
  test.each([
    ['2*(3+4', 'unclosed', 2],
    ['2+3)', 'unexpected', 3],
    ['2+*3', 'unexpected', 2],
    ['12+', 'incomplete', 2],
    ['2 3', 'needsSign', 2],
    ['x2', 'needsSign', 1],
    ['6÷2(1+2)', 'ambiguous', 3],
    ['12,3+1', 'ambiguous', 2],
  ])('%s is %s at %i', (source, code, at) => expect(faultOf(source)).toMatchObject({ code, at }));

  test('offers both readings of what is ambiguous', () => {
    expect(faultOf('6÷2(1+2)').explain(locale)).toContain('(6÷2)(1+2) or 6÷(2(1+2))');
    expect(faultOf('1/2x', { decimalMark: '.' }).explain(locale)).toContain('(1/2)x or 1/(2x)');
    expect(faultOf('(1,200)', { decimalMark: '.' }).code).toBe('ambiguous');
    expect(faultOf('1.234', { decimalMark: ',' }).code).toBe('ambiguous');
  });

  test('stores the same whatever the locale', () => {
    const german = (source) => writeAscii(readAscii(source, { decimalMark: ',' }));
    expect(['12,3+1', '1.234,5', '1.000.000', '(1,5; 2)'].map(german)).toEqual([
      '12.3+1',
      '1234.5',
      '1000000',
      '(1.5, 2)',
    ]);
    expect(writeLatex(readAscii('(1.5, 2)'), { decimalMark: ',' })).toBe('{\\left( 1{,}5;2\\right) }');
  });

  test('gives maths or a MathError for any text', async () => {
    const pieces = fc.constantFrom(
      ...'1 2.5 , x f ( ) [ ] { } {: :} | / ^ _ - ! ° " sin sqrt root sum int d = bar abs ½ ² . square'.split(
        ' ',
      ),
      ' ',
    );
    await fc.assert(
      fc.property(fc.array(pieces, { maxLength: 12 }), (parts) => {
        const row = attempt(() => readAscii(parts.join('')));
        if (row instanceof MathError) {
          expect(row.explain(locale)).toMatch(/\w/);
          return;
        }
        attempt(() => evaluate(meaningOf(row)));
        const text = writeAscii(row);
        expect(writeAscii(readAscii(text))).toBe(text);
      }),
      { numRuns: 3000 },
    );
  });

  test('print then parse is the identity', async () => {
    await fc.assert(
      fc.property(expressions, (expr) => void expect(parse(print(expr))).toEqual(expr)),
      { numRuns: 1000 },
    );
  });
});

describe('the editor’s LaTeX', () => {
  test.each([
    ['1,000+1', '1001'],
    ['12{,}3+1', '133/10'],
    ['1{,}000', '1000'],
    ['1\\frac{1}{1001}', '1002/1001'],
    ['\\sqrt[3]{8}', '2'],
    ['\\frac12+\\frac13', '5/6'],
    ['\\sin\\frac{\\pi}{6}', '1/2'],
    ['\\sin30^{\\circ}', '1/2'],
    ['2\\left(3+4\\right?', '14'],
    ['\\left|-2\\right|\\cdot50\\%', '1'],
    ['\\frac{1,200}{3}', '400'],
    ['\\exponentialE^{\\imaginaryI\\pi}', '-1'],
  ])('%s is %s', (latex, value) => expect(worked(stored(latex))).toBe(value));

  test('reads 2½x as a mixed number times x', () =>
    expect(parse(stored('2\\frac12x'))).toEqual(parse('(2+1/2)x')));

  test.each([
    ['\\begin{pmatrix}1 & 2\\\\ 3 & 4\\end{pmatrix}', '([1,2],[3,4])'],
    ['\\begin{vmatrix}a & b\\\\ c & d\\end{vmatrix}', 'abs([a,b],[c,d])'],
    ['\\begin{cases}x & x>0\\\\ 0 & x\\le0\\end{cases}', '{[x,x>0],[0,x<=0]:}'],
    ['\\sum_{k=1}^{n}k^2', 'sum_(k=1)^n k^2'],
    ['\\int_0^1x\\,\\mathrm{d}x', 'int_0^1 xdx'],
    ['\\lim_{x\\to0}x', 'lim_(x->0) x'],
    ['3\\text{ cm, 5\\%}', '3" cm, 5%"'],
    ['\\binom{n}{k}+1', 'tex"\\binom{n}{k}"+1'],
    ['3+\\placeholder{}=5', '3+square=5'],
    ['\\operatorname{\\mathrm{lcm}}\\left(4,6\\right)', 'lcm(4, 6)'],
    ['\\binom52+1', 'tex"\\binom52"+1'],
    ['1\\xrightarrow[b]{c}d', '1tex"\\xrightarrow[b]{c}"d'],
    ['xx+pi', 'x x+p i'],
    ['\\left]0,1\\right[', 'tex"\\left]0,1\\right["'],
  ])('keeps and shows %s', (latex, ascii) => {
    expect(stored(latex)).toBe(ascii);
    const row = readAscii(ascii);
    expect(stored(writeLatex(row, { editing: true }))).toBe(ascii);
    expect(typeset(row, 20, locale).width).toBeGreaterThan(10);
  });

  test('keeps the meaning on the way there and back, in either locale', async () => {
    await fc.assert(
      fc.property(expressions, fc.constantFrom('.', ','), (expr, decimalMark) => {
        const latex = writeLatex(notationOf(expr), { decimalMark, editing: true });
        expect(validateLatex(latex)).toEqual([]);
        expect(parse(stored(latex, decimalMark))).toEqual(expr);
      }),
      { numRuns: 400 },
    );
  });
});

describe('showing and saying', () => {
  const shapesOf = (source) => [
    ...walk([typeset(readAscii(source), 20, locale).draw({ x: 0, y: 0 }, '#123456')]),
  ];

  test('draws every sign of school maths as a path', () => {
    const shapes = shapesOf(
      'sqrt(x^2+1)/2 xx 3-:pi<=|theta|!=sum_(k=1)^oo int a dx~~30°+5%+-(RR uu {1})+0.bar(3)+vec(v)+square',
    );
    expect(new Set(shapes.map(({ type }) => type))).toEqual(new Set(['group', 'path']));
  });

  test('keeps words as text', () => {
    expect(
      shapesOf('3" Äpfel <b>"')
        .filter(({ type }) => type === 'text')
        .map(({ text }) => text.trim()),
    ).toEqual(['Äpfel <b>']);
  });

  test('turns down LaTeX that would outlast or outgrow its equation', () => {
    for (const latex of [
      '\\DeclareMathOperator{\\frac}{x}',
      '\\hspace{99999em}',
      '\\frac{',
      '{'.repeat(4000),
    ])
      expect(typeset([{ type: 'latex', source: latex }], 20, locale)).toBeUndefined();
  });

  test.each([
    ['2 1/2 x^2-3', '2 and 1 over 2 x squared minus 3'],
    ['(x+1)/2<=sqrt(y)', 'the fraction x plus 1, over 2, end fraction, is at most the square root of y'],
  ])('says %s', (source, words) => expect(speak(readAscii(source), locale)).toBe(words));

  test('writes MathML', () => {
    expect(writeMathml(readAscii('x^2<0.5"<i>"'), { decimalMark: ',' }).replace(/<\/?mrow>/g, '')).toBe(
      '<math><msup><mi>x</mi><mn>2</mn></msup><mo>&lt;</mo><mn>0,5</mn><mtext>&lt;i&gt;</mtext></math>',
    );
  });
});
