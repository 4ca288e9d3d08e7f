// biome-ignore-all lint/suspicious/noTemplateCurlyInString: it is the syntax of lessons
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isPlainCall } from '../../core/lesson/expressions/evaluate.ts';
import { GEOMETRY_WORDS } from '../../core/lesson/expressions/missing.ts';
import { GEOMETRY } from '../../core/lesson/figure/vocabulary.ts';
import { faultIn, resultOf, valueText } from '../../core/lesson/variables.ts';
import { localeFor } from '../../core/locales/catalogues.ts';
import { compile, english } from '../support/lessons.ts';

const numbers = new Map(Object.entries({ a: 3, b: 4, c: 5, d: 2, n: 7, r: 10 }));
const corner = (x, y) => ({ type: 'point', x, y });
const points = new Map(Object.entries({ o: corner(0, 0), e: corner(4, 0), q: corner(0, 3), x: 2 }));

describe('an expression of numbers', () => {
  test.each([
    ['n×(n–1)/2', '21'],
    ['a**2 + b**2', '25'],
    ['2ab', '24'],
    ['2rpi', '62.8319'],
    ['abc(d+1)', '180'],
    ['round(2/3, 2)', '0.67'],
    ['round(1.005, 2)', '1.01'],
    ['Math.max(a, Math.sqrt(n + 9))', '4'],
    ['factorial(c)', '120'],
    ['factorial(25)', '1.5511 × 10²⁵'],
    ['lcm(b, 6) + gcd(12, 18)', '18'],
    ['pow(d, r)', '1024'],
    ["isPrime(n) ? 'prime' : 'composite'", 'prime'],
    ['isPrime(1) || isPrime(91) ? 1 : 0', '0'],
    ['0.1 + 0.2 == 0.3 && a < b ? "yes" : "no"', 'yes'],
    ["'–' + a + '×' + b", '–3×4'],
    ['[10, 20, 30][d]', '30'],
    ['toWord(n) + " " + toWord(6 * n) + " " + toWord(120)', 'seven forty-two 120'],
    ['factorial(-1)', undefined],
  ])('%s is %s', (source, text) => {
    expect(faultIn(source, numbers, false)).toBeUndefined();
    expect(valueText(source, numbers, english)).toBe(text);
  });

  test('is written in the learner’s language', () => {
    expect(valueText('toWord(a) + ": " + a / b', numbers, localeFor('de'))).toBe('drei: 0,75');
  });

  test.each([
    ['rad(n)', 'function', 'rad'],
    ['area', 'variable', 'area'],
    ['die(n)', 'function', 'die'],
    ['pow(n)', 'function', 'pow'],
    ['series(a, d, 0)', 'function', 'series'],
    ['Math.random()', 'function', 'random'],
    ['a.constructor', 'function', '.constructor'],
    ['a > 1 ? speed : 0', 'variable', 'speed'],
  ])('%s has no value, and is not read as a product', (source, kind, name) => {
    expect(faultIn(source, numbers, false)).toEqual({ kind, name });
    expect(valueText(source, numbers, english)).toBeUndefined();
  });

  test('that needs a script is reported once, and counts as left out', () => {
    const { warnings, steps } = compile('${n}{n|2|1,5,1} gives ${mystery(n)}.');
    expect(warnings).toEqual([{ line: 1, message: expect.stringContaining('“mystery” is not a function') }]);
    expect(steps[0].gaps.omissions).toBe(1);
  });
});

describe('an expression of figures', () => {
  test.each([
    ['e.x/2', '2'],
    ['distance(e, q)', '5'],
    ['angle(e, o, q).deg', '90'],
    ['angle(q, o, e).deg', '270'],
    ['angle(q, o, e).sup.deg', '90'],
    ['angle(e, o, q).reflect(line(o, e)).deg', '90'],
    ['arc(o, e, 3pi/2).minor.start', '(0, −4)'],
    ['sector(o, e, 2).perimeter', '16'],
    ['segment(o, e).contract(0.25).length', '2'],
    ['q.subtract(e).unitVector.scale(10)', '(−8, 6)'],
    ['q.translate(e).flip.shift(1, 2)', '(4, 6)'],
    ['triangle(o, e, q).orthocenter', '(0, 0)'],
    ['triangle(o, e, q).incircle.r', '1'],
    ['triangle(o, e, q).altitudes[0].length', '2.4'],
    ['triangle(o, e, q).medians[0].p2', '(2, 1.5)'],
    ['triangle(o, e, q).scale(2, 3).area', '36'],
    ['polyline(o, e, q).length', '9'],
    ['Polygon.regular(6, x).edges[0].length', '2'],
    ['new Rectangle(o, 2, 2).intersect(triangle(o, q, e)).area', '3.8333'],
    ['circle(o, 5).tangentAt(0).project(q)', '(5, 3)'],
    ['line(e, q).intercept + line(e, q).slope', '2.25'],
    ['x > 1 ? e : q', '(4, 0)'],
    ['intersections(line(o, e), line(o, e).parallel(q))[0].x', undefined],
  ])('%s is %s', (source, text) => {
    expect(faultIn(source, points, false)).toBeUndefined();
    expect(valueText(source, points, english, GEOMETRY)).toBe(text);
  });

  test('is checked against the same words that compute it', () => {
    const words = Object.keys(GEOMETRY).filter((name) => !isPlainCall(name, 2));
    expect([...GEOMETRY_WORDS].sort()).toEqual(words.sort());
  });
});

test('any expression gives plain data or nothing, and one that lacks a name gives no text', async () => {
  const { term } = fc.letrec((tie) => ({
    term: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(
        'o',
        'e',
        'q',
        'x',
        '0',
        '1e308',
        '"a"',
        '[o, 1]',
        'triangle(o,e,q)',
        'circle(o,2)',
        'line(o,q)',
      ),
      fc
        .tuple(tie('term'), fc.constantFrom('+', '×', '**', '%', '<', '&&', '=', ' in ', '?'), tie('term'))
        .map((parts) => parts.join('')),
      fc
        .tuple(
          fc.constantFrom(...GEOMETRY_WORDS, 'gcd', 'factorial', '.__proto__', 'toString'),
          tie('term'),
          fc.array(tie('term'), { maxLength: 2 }),
        )
        .map(([word, first, rest]) =>
          word.startsWith('.') ? `(${first})${word}(${rest})` : `${word}(${[first, ...rest]})`,
        ),
    ),
  }));
  await fc.assert(
    fc.property(term, (source) => {
      faultIn(source, points, false);
      expect(typeof resultOf(source, points, english, GEOMETRY)).not.toBe('function');
      expect(valueText(source, points, english, GEOMETRY) ?? '').not.toMatch(/NaN|Infinity|object/);
      expect(valueText(`lost + (${source})`, points, english, GEOMETRY)).toBeUndefined();
    }),
    { seed: 21, numRuns: 500 },
  );
});
