import { describe, expect, test } from 'vitest';
import { judge } from '../../core/lesson/blanks.ts';
import { isComplete, revealedCount, revealing, scoreOf, skippingTo } from '../../core/lesson/progress.ts';
import { readState, stored, withEntries } from '../../core/lesson/state.ts';
import { readSlider, sliderValue, valueText } from '../../core/lesson/variables.ts';
import { localeFor } from '../../core/locales/catalogues.ts';
import { compile, english } from '../support/lessons.ts';

const isRight = (blank, answer, locale = english) =>
  judge(compile(`[[${blank}]]`, {}, locale).steps[0].inputs[0], answer, locale).verdict === 'right';

test.each([
  ['10', ['10', ' 10.0 ', 'ten', 'TEN.', '20/2', '１０', '١٠'], ['1', '100', '-10', '-ten', 'two', '']],
  ['ten', ['10', 'ten'], ['9']],
  ['-3', ['−3', 'minus three', 'negative 3'], ['3', 'three']],
  ['21', ['twenty-one', 'twenty one'], ['one twenty', 'two one']],
  [
    '1,105',
    ['1105', '1,105', '1 105', 'one thousand, one hundred and five', 'eleven hundred and five'],
    ['1.105'],
  ],
  ['2000000', ['2 million', 'two million'], ['two thousand']],
  [
    '3/4',
    ['0.75', '75%', '¾', '6/8', 'three quarters', 'three over four', 'zero point seven five'],
    ['0.7', 'three'],
  ],
  ['1/3', ['a third', 'one third'], ['0.33', '0.3333333333']],
  ['2 1/2', ['2.5', '2,5', 'two and a half', 'five halves'], ['21/2']],
  ['0.4+-.01', ['0.39', '0.41', '2/5'], ['0.389', '0.4101']],
  ['1490 ± 10', ['1480', '1,500'], ['1479', '1501']],
  ['200 ± 5%', ['190', '210'], ['189']],
  ['9 (Count in threes.)', ['nine'], ['3']],
  ['right angle', ['Right  Angle'], ['angle']],
  ['a', ['A'], ['1']],
  ['1000', ['1e3', '१०००', '$1,000'], ['10*100', '1e2']],
  ['5 cm', ['5cm', '5.0 centimetres'], ['5', '5 mm', '50 mm']],
  ['90°', ['90', '90 degrees'], ['45°']],
  ['x^2+5x+6', ['6+5x+x²'], ['(x+2)(x+3)', 'x^2+5x']],
  ['x=1 or x=2', ['x=2, x=1'], ['x=1']],
])('[[%s]] takes %j but not %j', (blank, right, wrong) => {
  expect([...right, ...wrong].filter((answer) => isRight(blank, answer))).toEqual(right);
});

const SPOKEN = {
  ar: {
    'مائتان وثلاثة وعشرون': '223',
    'ثلاثة آلاف': '3000',
    'أحد عشر': '11',
    'ثلاثة أرباع': '3/4',
    '٢٫٥': '2.5',
  },
  cn: { 十五: '15', 一百零五: '105', 二十万三千: '203000', 五分之三: '3/5', 负三点一四: '-3.14' },
  de: {
    zweihunderteinunddreissig: '231',
    tausendeins: '1001',
    'zwei Komma fünf': '2.5',
    zweieinhalb: '2.5',
    'drei Viertel': '3/4',
    '1.500,5': '1500.5',
  },
  es: {
    'doscientos treinta y uno': '231',
    veintidos: '22',
    'dos mil quinientos': '2500',
    'tres cuartos': '3/4',
  },
  et: { 'kakssada kolmkümmend üks': '231', kaksteist: '12', 'miinus viis': '-5' },
  fr: {
    'quatre-vingt-quatre': '84',
    'cinq cent quatre-vingt-dix-sept': '597',
    'soixante et onze': '71',
    'zero virgule zéro vingt-cinq': '0.025',
    'deux tiers': '2/3',
  },
  id: { 'dua ratus tiga puluh satu': '231', 'dua belas': '12', 'seribu seratus': '1100', setengah: '1/2' },
  it: { duecentotrentuno: '231', ventitré: '23', duemilacinquecento: '2500', 'tre quarti': '3/4' },
  ko: { 이백삼십일: '231', 스물하나: '21', 삼만오천: '35000', '사분의 삼': '3/4' },
  nl: { tweehonderdeenendertig: '231', tweeëntwintig: '22', 'twee derde': '2/3' },
  pt: { 'duzentos e trinta e um': '231', 'dois mil e quinhentos': '2500', 'três quartos': '3/4' },
  ru: {
    'двести тридцать один': '231',
    'две тысячи пятьсот': '2500',
    'три четверти': '3/4',
    'минус сорок': '-40',
  },
};

test.each(Object.entries(SPOKEN))('the word lists of %s teach it that language', (code, numbers) => {
  const locale = localeFor(code);
  for (const [words, digits] of Object.entries(numbers))
    expect([words, isRight(digits, words, locale), isRight('7', words, locale)]).toEqual([
      words,
      true,
      false,
    ]);
});

test('sliders keep to their steps, and expressions are exact', () => {
  const slider = readSlider('a | 0.1 | -1, 1.05, 0.1');
  expect([0.30000001, 7, -7, 'x'].map((value) => sliderValue(slider, value))).toEqual([0.3, 1, -1, 0.1]);
  expect(['a|1|2,4,1', 'a|1|0,4,0', 'a b|1|0,4,1', 'a|1|1,1,1'].filter(readSlider)).toEqual([]);
  const values = new Map(Object.entries({ a: -3, e: 0.1, size: 7, list: [1, 2] }));
  const texts = {
    'a*a': '9',
    a: '−3',
    '3e': '0.3',
    'size % 4': '3',
    'Math.abs(a)**2': '9',
    '1/(a+3)': 'undefined',
    list: '1 and 2',
    b: undefined,
  };
  for (const [source, text] of Object.entries(texts))
    expect([source, valueText(source, values, english)]).toEqual([source, text]);
});

describe('progress', () => {
  const outline = (...steps) =>
    compile(steps.map(([id, text]) => `---\n> id: ${id}\n\n${text}\n`).join('\n')).steps;
  const steps = outline(['a', '[[1]] [[2]]'], ['b', 'Text'], ['__proto__', '[[3]]'], ['d', '[[4]]']);
  const done = (state, step, key) => {
    const after = withEntries(state, [{ step, kind: 'goals', key, value: true }]);
    return withEntries(after, revealing(steps, after));
  };
  const start = readState(undefined);
  const halfway = done(done(start, 'a', 'blank-0'), 'a', 'blank-1');

  test('a step appears when the goals before it are done', () => {
    const states = [
      start,
      done(start, 'a', 'blank-1'),
      halfway,
      readState(JSON.stringify(done(halfway, '__proto__', 'blank-0'))),
    ];
    expect(states.map((state) => revealedCount(steps, state))).toEqual([1, 1, 3, 4]);
    expect(states.map((state) => scoreOf(steps, state).score)).toEqual([0, 1, 2, 3]);
    expect([isComplete(steps, states[3]), isComplete(steps, done(states[3], 'd', 'blank-0'))]).toEqual([
      false,
      true,
    ]);
  });

  test('skipping shows steps, and earns nothing', () => {
    const state = withEntries(start, skippingTo(steps, start, 3));
    expect([revealedCount(steps, state), scoreOf(steps, state).score, isComplete(steps, state)]).toEqual([
      4,
      0,
      false,
    ]);
    expect(steps.map(({ id }) => !!stored(state, id, 'marks', 'skipped'))).toEqual([
      true,
      false,
      true,
      false,
    ]);
  });

  test('a step that the author adds takes away nothing', () => {
    const longer = [...outline(['new', '[[9]]']), ...steps];
    expect([revealedCount(longer, halfway), scoreOf(longer, halfway)]).toMatchObject([
      4,
      { score: 2, maxScore: 5 },
    ]);
  });

  test('a state of another version is refused, and one that a database has reshaped is read', () => {
    expect(() => readState({ version: 2, steps: {} })).toThrow('state.version');
    expect(() => readState('{"version":')).toThrow('JSON');
    expect(readState(JSON.stringify('{"version":1,"steps":[]}'))).toEqual({ version: 1, steps: {} });
  });
});
