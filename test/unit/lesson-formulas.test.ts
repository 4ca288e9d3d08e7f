// biome-ignore-all lint/suspicious/noTemplateCurlyInString: it is the syntax of lessons
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { judge } from '../../core/lesson/blanks.ts';
import { withBrackets } from '../../core/lesson/formula/live-values.ts';
import { compile, english, markup } from '../support/lessons.ts';

/** Writes a formula's structure on one line: a word is «quoted», and a fraction is `{top}/{bottom}`. */
function outline(node) {
  if (typeof node === 'string') return node;
  if (node.type === 'reveal') return `⟦${node.when} ${outline(node.child)}⟧`;
  if (!node.children) return markup([node]);
  const parts = node.children.map(outline);
  const joiner = { mfrac: '/', msub: '_', msup: '^', mroot: '√' }[node.tag];
  if (joiner) return parts.map((part) => `{${part}}`).join(joiner);
  if (node.tag === 'mspace') return ' ';
  const text = parts.join('');
  if (node.tag === 'mi' && text.length > 1) return `«${text}»`;
  if (node.tag === 'code') return `code:${text}`;
  const classes = node.attributes.class?.replace(/^l-(equation|fraction|unseen)$/, '');
  return classes ? `<${[classes, node.selector].filter(Boolean).join(' ')}: ${text}>` : text;
}

function formula(source) {
  const { steps, warnings } = compile(`a \`${source}\``);
  expect(warnings).toEqual([]);
  return outline(steps[0].nodes[0].children[1]);
}

test.each([
  ['speed = distance/time', '«speed»={«distance»}/{«time»}'],
  ['cost - profit', '«cost»−«profit»'],
  ['1/2 base height', '{1}/{2} «base» «height»'],
  ['Länge × Breite', '«Länge»×«Breite»'],
  ['(change in y)/(sum of values)', '{change in y}/{sum of values}'],
  ['x in RR and ab in AB', 'x∈ℝandab∈AB'],
  ['4 cm × 3cm', '4 cm×3cm'],
  ['2ab + m g h', '2ab+mgh'],
  ['age + tin', 'age+tin'],
  ['dy/dx', '{dy}/{dx}'],
  ['ABCD', 'ABCD'],
  ['2pir + πr', '2πr+πr'],
  ['2b c cos(A)', '2bc «cos»(A)'],
  ['sinx', '«sin» x'],
  ['log_2(8)', '{«log»}_{2}(8)'],
  ['5 "km" + 7"°"', '5 km+7°'],
  ['root(3)(8) = root(8, 3)', '{8}√{3}={8}√{3}'],
  ['§x_n = 1/2', '{x}_{n}={1}/{2}'],
  ['{latex} \\frac{a}{b} \\le \\pi', '{a}/{b}≤π'],
  ['{py} print(x_1 / 2)', 'code:print(x_1 / 2)'],
  ['{c} uu B', '{c}∪B'],
  ['pill(x^2, "red")/2', '{<red l-pill: {x}^{2}>}/{2}'],
  ['pill("a, (b", "blue", "side")', '<blue l-pill [data-target~="side"]: a, (b>'],
  ['class(h, "b m-green")^2', '{<b m-green: h>}^{2}'],
  ['x_var("1 + 1")', '{x}_{«value 1 + 1»}'],
  ['"input(3)"', 'input(3)'],
  ['2 + input(3) = 5', '2+«blank blank-0»=5'],
  ['pill(input(3), "red") reveal(= 6/2, "blank-0")', '<red l-pill: «blank blank-0»>⟦blank-0 ={6}/{2}⟧'],
])('`%s` shows as %s', (source, expected) => expect(formula(source)).toBe(expected));

test('blanks in formulas take their place in the order of the step, and are marked like any other', () => {
  const [{ inputs }] = compile('[[1]] `input(-2.5)/blank(|x|, "none", (1,2))` [[4]]').steps;
  expect(inputs.map(({ goal, type }) => `${goal} ${type}`)).toEqual([
    'blank-0 blank',
    'blank-1 blank',
    'blank-2 choice',
    'blank-3 blank',
  ]);
  expect(['-5/2', '2.5'].map((answer) => judge(inputs[1], answer, english).verdict)).toEqual([
    'right',
    'wrong',
  ]);
  expect(inputs[2].choices.map(({ children }) => outline(children[0]))).toEqual(['|x|', 'none', '(1,2)']);
});

test.each([
  ['var("m")^2', '−3', '(−3)'],
  ['pill(var("m"), "red")^2', '3/4', '(3/4)'],
  ['var("m")^2', '1.5', '1.5'],
  ['3 var("m")', '4', '(4)'],
  ['x + ${m}', '−2', '(−2)'],
  ['x - var("m")', '2', '2'],
  ['y = var("m") x', '−2', '−2'],
  ['x^var("m")', '−2', '−2'],
])('in `%s`, the value %s shows as %s', (source, text, expected) => {
  const valuesIn = (node) => (node.type === 'value' ? [node] : (node.children ?? []).flatMap(valuesIn));
  const [{ brackets }] = compile(`\`${source}\``).steps[0].nodes.flatMap(valuesIn);
  expect(withBrackets(text, brackets)).toBe(expected);
});

test('a minus after a relation belongs to its number', () => {
  expect(markup(compile('a `x < -1 - y`').steps[0].nodes)).toContain(
    '<mo><</mo><mo form="prefix">−</mo><mn>1</mn><mo>−</mo>',
  );
});

test.each(['(2 + input(37)', '2 + input(37', '{latex} \\unheardof{x}'])(
  '`%s` is reported, and gives no answer away',
  (source) => {
    const { steps, warnings } = compile(`\`${source}\``);
    expect([warnings.length, steps[0].gaps.omissions]).toEqual([1, 1]);
    expect(markup(steps[0].nodes)).not.toContain('37');
  },
);

test('a word of any letters shows with exactly those letters', async () => {
  const keywords = fc.constantFrom('sin', 'to', 'pi', 'xx', 'in', 'sqrt', 'le', 'bar', 'sum', 'oo', 'var');
  const words = fc
    .tuple(keywords, fc.stringMatching(/^[kjw]{2,4}$/), keywords)
    .map((parts) => parts.join(''));
  await fc.assert(
    fc.property(words, (word) => formula(`1/${word}`) === `{1}/{«${word}»}`),
    { seed: 1 },
  );
});

test('no mixture of calls throws, or lets a marker show', async () => {
  const pieces = [
    ...'(),"/^_x1 ',
    'pill(',
    'input(',
    'blank(',
    'var(',
    'class(',
    'reveal(',
    'root(',
    '[[2]]',
    '"a"',
  ];
  const sources = fc.array(fc.constantFrom(...pieces), { maxLength: 14, size: 'max' });
  await fc.assert(
    fc.property(
      sources,
      (parts) => !markup(compile(`a \`${parts.join('')}\``).steps[0].nodes).includes('\ufdd1'),
    ),
    { seed: 1, numRuns: 3000 },
  );
});
