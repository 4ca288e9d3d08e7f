import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { compute } from '../../core/math/compute/compute.ts';
import type { Expr } from '../../core/math/expression.ts';
import { parse } from '../../core/math/parse.ts';
import { compile } from '../../core/math/real.ts';

const SEED = 2718;
const SCAN_REACH = 12;
const SCAN_STEP = 0.004;
const TOLERANCE = 1e-6;

const solve = (source: string) => compute({ operation: 'solve', source });
const functionOf = (source: string) => {
  const f = compile(parse(source));
  return (x: number): number => f(x, 0);
};

/** Reads an answer as the closed intervals that it claims, with each family written out. */
function claimsOf({ source = '', note }: { source?: string; note?: string }): [number, number][] {
  if (note === 'allSolve' || source.startsWith('x!=')) return [[-Infinity, Infinity]];
  if (!source || note === 'noRealSolution') return [];
  const [list, ...conditions] = source.replaceAll('...', '').split(', ');
  const holes = conditions.filter((one) => one.startsWith('x!=')).map((one) => functionOf(one.slice(3))(0));
  return list
    .split(' or ')
    .flatMap((part) =>
      part.includes('+-') ? [part.replace('+-', ''), part.replace('+-', '-')] : part.trim() || [],
    )
    .flatMap((part) => {
      const [, low, sign, high] = /^(?:(.*?)<=?)?x(=|~~|<=?|>=?)(.*)$/.exec(part);
      const letter = /k|(?<![a-z]{2}|l)n/g;
      const counts = Array.from({ length: part.search(letter) < 0 ? 1 : 121 }, (_, i) =>
        part.includes('k') ? i - 60 : i,
      );
      const ends = [low, high].map((text) => text && functionOf(text.replace(letter, ' x ')));
      return counts.map((k): [number, number] => {
        const end = ends[1](k);
        if (sign[0] === '<') return [low ? ends[0](k) : -Infinity, end];
        return [end, sign[0] === '>' ? Infinity : end];
      });
    })
    .filter(([from, to]) => from < to || holes.every((hole) => Math.abs(hole - from) > TOLERANCE));
}

/** Finds the changes of sign in doubles, without any of the solver's code. Poles and jumps are left out. */
function scannedRoots(f: (x: number) => number): number[] {
  const roots: number[] = [];
  for (let x = -SCAN_REACH + 0.00123; x < SCAN_REACH; x += SCAN_STEP) {
    let [low, high] = [x, x + SCAN_STEP];
    if (!(f(low) * f(high) < -1e-18)) continue;
    const rise = Math.abs(f(low) - f(high));
    for (let i = 0; i < 35; i++) {
      const middle = (low + high) / 2;
      if (f(middle) * f(low) > 0) low = middle;
      else high = middle;
    }
    if (Math.abs(f(low) - f(high)) < rise * 1e-3) roots.push(low);
  }
  return roots;
}

/** A curve such as 1/tan x passes through zero at a point where it is not defined. */
const hasPole = (expr: Expr, x: number): boolean =>
  expr.type === 'op' &&
  ((/Tan|Divide/.test(expr.op) && Math.abs(compile(expr)(x, 0)) > 1e8) ||
    (expr.op === 'Divide' && Math.abs(compile(expr.args[1])(x, 0)) < 1e-8) ||
    expr.args.some((arg) => hasPole(arg, x)));

const small = fc.integer({ min: -5, max: 5 });
const nonZero = small.filter(Boolean);
const linear = fc.tuple(nonZero, small).map(([a, b]) => `(${a}x+(${b}))`);

test('a polynomial that is multiplied out gives back the roots that it was built from', async () => {
  const roots = fc.array(fc.tuple(fc.integer({ min: -30, max: 30 }), fc.integer({ min: 1, max: 9 })), {
    minLength: 1,
    maxLength: 6,
  });
  await fc.assert(
    fc.property(roots, fc.constantFrom(0, 2, 3, 5, -1, -7), (fractions, square) => {
      let coefficients = square ? [-square, 0, 1] : [1];
      for (const [n, d] of fractions)
        coefficients = [...coefficients, 0].map((one, i, all) => d * (all[i - 1] ?? 0) - n * one);
      const reply = solve(`${coefficients.map((one, i) => `(${one})${i ? `x^${i}` : ''}`).join('+')}=0`);
      const surds = square > 0 ? [-Math.sqrt(square), Math.sqrt(square)] : [];
      const wanted = [...new Set([...fractions.map(([n, d]) => n / d), ...surds])].sort((a, b) => a - b);
      expect(reply.source).not.toMatch(/~~|\.\.\./);
      expect(claimsOf(reply).map(([x]) => x)).toEqual(wanted.map((x) => expect.closeTo(x, 9)));
    }),
    { seed: SEED, numRuns: 30 },
  );
});

test('a quadratic in a function has the roots at which the function takes two known values', async () => {
  const inverses: [string, (value: number) => number[]][] = [
    ['sqrt(x)', (value) => (value < 0 ? [] : [value ** 2])],
    ['abs(x)', (value) => (value < 0 ? [] : [0 - value, value])],
    ['2^x', (value) => (value > 0 ? [Math.log2(value)] : [])],
    ['log_3(x)', (value) => [3 ** value]],
    ['1/x', (value) => (value ? [1 / value] : [])],
    ['x^(2/3)', (value) => (value < 0 ? [] : [0 - value ** 1.5, value ** 1.5])],
  ];
  await fc.assert(
    fc.property(fc.constantFrom(...inverses), small, small, ([f, inverse], a, b) => {
      const reply = solve(`(${f})^2-(${a + b})(${f})+(${a * b})=0`);
      const wanted = [...new Set([a, b].flatMap(inverse))].sort((p, q) => p - q);
      expect(reply.note).toBe(wanted.length ? undefined : 'noSolution');
      expect(claimsOf(reply).map(([x]) => x)).toEqual(wanted.map((x) => expect.closeTo(x, 9)));
    }),
    { seed: SEED, numRuns: 60 },
  );
});

const applied = (...forms: string[]) =>
  fc
    .tuple(fc.constantFrom(...forms), linear, nonZero)
    .map(([form, inner, factor]) => `(${factor})*${form.replace('#', inner)}`);
const ALGEBRAIC = ['#', '#^2', 'abs(#)', 'sqrt(#)', '1/#', 'root(3)(#)'];
const wave = fc
  .tuple(
    nonZero,
    fc.constantFrom('sin', 'cos', 'tan'),
    fc.constantFrom('x', 'x', '2x', 'x/2', 'x+pi/3'),
    fc.constantFrom('', '', '^2'),
  )
  .map(([factor, name, angle, power]) => `(${factor})*(${name}(${angle}))${power}`);
const sumOf = (term: fc.Arbitrary<string>) =>
  fc
    .tuple(fc.array(term, { minLength: 1, maxLength: 2 }), small)
    .map(([terms, last]) => `${terms.join('+')}+(${last})`);
const side = fc.oneof(
  ...[applied(...ALGEBRAIC), applied('ln(#)', 'log_2(#)'), applied('2^#', '4^#'), wave].map(sumOf),
);
const expressions = fc.oneof(
  side,
  side,
  fc
    .tuple(side, fc.constantFrom('(#)*(#)', '(#)/(#)', '(#)*sqrt(#)', 'abs(#)+(#)'), side)
    .map(([a, form, b]) => form.replace('#', a).replace('#', b)),
);

test('a dense scan finds no root that a complete answer lacks, and every root that is given is one', async () => {
  let complete = 0;
  await fc.assert(
    fc.property(expressions, (source) => {
      const reply = solve(`${source}=0`);
      const f = functionOf(source);
      const claims = claimsOf(reply);
      for (const [from, to] of claims.filter(([a, b]) => a < SCAN_REACH && b > -SCAN_REACH)) {
        const x = from === to ? from : 0.43 * Math.max(from, -SCAN_REACH) + 0.57 * Math.min(to, SCAN_REACH);
        // A root that is rounded, or at the edge of the domain, is judged by the values beside it.
        const near = [-1e-9, -1e-14, 0, 1e-14, 1e-9].map((step) => f(x + step * Math.max(1, Math.abs(x))));
        const crosses = near.some((value) => value > 0) && near.some((value) => value < 0);
        const isAtEdge = near.some(Number.isNaN) && !near.every(Number.isNaN);
        expect(
          crosses || isAtEdge || near.some((value) => Math.abs(value) < 1e-3),
          `${x} of ${reply.source}`,
        ).toBe(true);
      }
      if (reply.note === 'moreSolutions' || reply.note === 'noneFound') return;
      complete++;
      const isClaimed = (x: number): boolean =>
        claims.some(([from, to]) => x > from - TOLERANCE && x < to + TOLERANCE);
      expect(
        scannedRoots(f).filter((x) => !isClaimed(x) && !hasPole(parse(source), x)),
        reply.source,
      ).toEqual([]);
    }),
    { seed: SEED, numRuns: 120, endOnFailure: true },
  );
  expect(complete).toBeGreaterThan(80);
});
