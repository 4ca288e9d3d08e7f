// Random solutions, with rewritten and perturbed copies. The Compute Engine, which shares no code with the
// marker, judges whether a copy has kept its value.

import { ComputeEngine } from '@cortex-js/compute-engine';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { localeFor } from '../../core/locales/catalogues.ts';
import { FORMS } from '../../core/math/answers/forms.ts';
import { formOfSolution, markAnswer } from '../../core/math/answers/mark.ts';
import { reportOn } from '../../core/math/answers/report.ts';

const engine = new ComputeEngine();
const english = localeFor('en');
const isRight = (solution, answer, form = 'any') => markAnswer({ solution, form }, answer, english).correct;

const INFIX = { Add: '+', Subtract: '-', Multiply: '*', Divide: '/', Power: '^' };

/** Writes MathJSON with brackets around everything. */
function write(tree) {
  if (!Array.isArray(tree)) return tree < 0 ? `(${tree})` : String(tree);
  const [head, ...args] = tree;
  return INFIX[head]
    ? `(${args.map(write).join(INFIX[head])})`
    : `(${head.toLowerCase()}(${write(args[0])}))`;
}

const small = fc.integer({ min: -9, max: 9 });
const positive = (tree) => ['Add', ['Power', tree, 2], 1];

/** Every tree is defined for all real x and y. */
function trees(depth) {
  const leaf = fc.oneof(small, fc.constantFrom('x', 'y'));
  if (!depth) return leaf;
  const part = trees(depth - 1);
  return fc.oneof(
    fc.tuple(fc.constantFrom('Add', 'Subtract', 'Multiply'), part, part),
    fc.tuple(fc.constantFrom('Sin', 'Cos', 'Abs'), part),
    fc.tuple(fc.constant('Power'), part, fc.constantFrom(2, 3)),
    fc.tuple(part, leaf).map(([top, bottom]) => ['Divide', top, positive(bottom)]),
    fc.tuple(fc.constantFrom('Ln', 'Sqrt'), leaf.map(positive)),
    leaf.map((exponent) => ['Power', 2, exponent]),
  );
}

const REWRITES = {
  Add: (a, b) => ['Subtract', b, ['Multiply', -1, a]],
  Subtract: (a, b) => ['Multiply', -1, ['Subtract', b, a]],
  Multiply: (a, b) => ['Subtract', ['Multiply', b, ['Add', a, 1]], b],
  Divide: (a, b) => ['Multiply', ['Power', b, -1], a],
  Power: (a, b) =>
    a === 2 ? ['Exp', ['Multiply', b, ['Ln', 2]]] : ['Multiply', a, b === 2 ? a : ['Power', a, b - 1]],
  Sin: (a) => ['Multiply', 2, ['Sin', ['Divide', a, 2]], ['Cos', ['Divide', a, 2]]],
  Cos: (a) => ['Subtract', 1, ['Multiply', 2, ['Power', ['Sin', ['Divide', a, 2]], 2]]],
  Abs: (a) => ['Sqrt', ['Power', a, 2]],
  Ln: (a) => ['Subtract', ['Ln', ['Multiply', 3, a]], ['Ln', 3]],
  Sqrt: (a) => ['Divide', a, ['Sqrt', a]],
};

/** Changes the node that a path of child indices leads to, or the last on the way that `change` accepts. */
function changed(tree, [step, ...path], change) {
  if (!Array.isArray(tree) || step === undefined) return change(tree);
  const index = 1 + (step % (tree[0] === 'Power' ? 1 : tree.length - 1));
  const part = changed(tree[index], path, change);
  return part === undefined ? change(tree) : tree.with(index, part);
}

const POINTS = [0.37, -1.21, 2.53, -3.19].flatMap((x) => [0.83, -1.67].map((y) => ({ x, y })));

function largestGap(a, b) {
  const at = (tree, point) => engine.box(tree).subs(point).N().re;
  return Math.max(
    ...POINTS.map((point) => Math.abs(at(a, point) - at(b, point)) / (1 + Math.abs(at(a, point)))),
  );
}

const path = fc.array(fc.nat(2), { maxLength: 3 });

test('an expression accepts itself and a rewrite, and refuses a perturbed copy', async () => {
  let refusals = 0;
  await fc.assert(
    fc.property(trees(3), path, path, fc.constantFrom(1, -1, 0.001), (tree, first, second, slip) => {
      const rewritten = changed(tree, first, (node) =>
        Array.isArray(node) ? REWRITES[node[0]](...node.slice(1)) : undefined,
      );
      const perturbed = changed(tree, second, (node) => ['Add', node, slip]);
      const [solution, rewrite, slipped] = [tree, rewritten, perturbed].map(write);
      fc.pre(Math.max(rewrite.length, slipped.length) <= 200);
      expect(largestGap(tree, rewritten)).toBeLessThan(1e-9);
      expect([isRight(solution, solution), isRight(solution, rewrite)], `${solution} as ${rewrite}`).toEqual([
        true,
        true,
      ]);
      if (!(largestGap(tree, perturbed) > 1e-9)) return;
      refusals++;
      expect(isRight(solution, slipped), `${solution} as ${slipped}`).toBe(false);
    }),
    { seed: 1, numRuns: 200 },
  );
  expect(refusals).toBeGreaterThan(100);
});

const signed = (value) => (value < 0 ? String(value) : `+${value}`);
const nonZero = small.filter(Boolean);

test('a product of linear factors is factored only when no factor has a common divisor', async () => {
  const factor = fc.tuple(fc.integer({ min: 1, max: 6 }), nonZero);
  await fc.assert(
    fc.property(fc.array(factor, { minLength: 2, maxLength: 4 }), (factors) => {
      const tree = ['Multiply', ...factors.map(([a, b]) => ['Add', ['Multiply', a, 'x'], b])];
      const expanded = engine.box(['Expand', tree]).evaluate().toString().replaceAll(' ', '');
      const product = factors.map(([a, b]) => `(${a}x${signed(b)})`).join('');
      const isComplete = factors.every(([a, b]) => engine.box(['GCD', a, b]).evaluate().re === 1);
      expect([isRight(product, expanded, 'expanded'), isRight(expanded, product, 'expanded')]).toEqual([
        true,
        false,
      ]);
      expect([isRight(expanded, product, 'factored'), isRight(expanded, expanded, 'factored')]).toEqual([
        isComplete,
        false,
      ]);
    }),
    { seed: 1, numRuns: 100 },
  );
});

test('several solutions are right in any order and notation, but not with one missing or added', async () => {
  const notations = [
    (roots) => roots.map((root) => `x=${root}`).join(' or '),
    (roots) => roots.map((root) => `x=${2 * root}/2`).join(', '),
    (roots) => `{${roots.join(', ')}}`,
  ];
  const notation = fc.constantFrom(...notations);
  await fc.assert(
    fc.property(
      fc.uniqueArray(small, { minLength: 3, maxLength: 5 }),
      notation,
      notation,
      ([extra, ...roots], wanted, given) => {
        const marks = [roots.toReversed(), roots.slice(1), [...roots, extra]].map((values) =>
          isRight(wanted(roots), given(values)),
        );
        expect(marks).toEqual([true, false, false]);
      },
    ),
    { seed: 1, numRuns: 100 },
  );
});

test('an inequality keeps its meaning when it is multiplied, if a negative factor turns it round', async () => {
  const signs = ['<', '<=', '>=', '>'];
  await fc.assert(
    fc.property(small, nonZero, small, fc.nat(3), fc.nat(3), (end, factor, shift, wanted, given) => {
      const answer = `${factor}x${signed(shift)}${signs[given]}${factor * end + shift}`;
      expect(isRight(`x${signs[wanted]}${end}`, answer)).toBe(given === (factor > 0 ? wanted : 3 - wanted));
    }),
    { seed: 1, numRuns: 200 },
  );
});

test('a length is right in any metric unit, and only with the right power of ten', async () => {
  const unit = fc.constantFrom(...Object.entries({ mm: -3, cm: -2, m: 0, km: 3 }));
  await fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 999 }),
      unit,
      unit,
      fc.constantFrom(1, 2, 3),
      fc.constantFrom(0, 1, -1),
      (amount, [from, a], [to, b], power, slip) => {
        const answer = `${amount}*10^(${power * (a - b) + slip}) ${to}^${power}`;
        expect(isRight(`${amount} ${from}^${power}`, answer)).toBe(!slip);
      },
    ),
    { seed: 1, numRuns: 200 },
  );
});

test('any text accepts itself in the form that it is written in, and nothing makes marking throw', async () => {
  const pieces = [...'01259xyemh.,;:/^!|()[]{}=<±%°$∞∪- ', ' or ', ' and ', ' cm', 'sqrt', 'ln', '...'];
  const text = fc.string({ unit: fc.constantFrom(...pieces), minLength: 1, maxLength: 10 });
  await fc.assert(
    fc.property(
      text,
      text,
      fc.constantFrom(...FORMS),
      fc.constantFrom('en', 'ru'),
      (solution, answer, form, code) => {
        const locale = localeFor(code);
        expect(markAnswer({ solution, form }, answer, locale).correct).toBeTypeOf('boolean');
        const own = { solution, form: formOfSolution(solution, locale) };
        const { alternatives } = reportOn(own, locale);
        if (alternatives.length && !solution.includes('|'))
          expect(markAnswer(own, solution, locale).correct).toBe(true);
      },
    ),
    { seed: 1, numRuns: 2000 },
  );
});
