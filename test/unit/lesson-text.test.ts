import { describe, expect, test } from 'vitest';
import { judge } from '../../core/lesson/blanks.ts';
import { failuresOf, showsWhole } from '../../core/lesson/check.ts';
import { BASE, compile, english, markup, shown } from '../support/lessons.ts';

const inputOf = (source) => compile(source).steps[0].inputs[0];
const goalsOf = (source, more) =>
  compile(source, more).steps[0].goals.map(({ id, blocks, counts }) => [id, blocks, counts]);

test.each([
  [
    '| a | b |\n| c | d |\n{.grid}',
    '<table class="grid"><tbody><tr><td>a</td><td>b</td></tr><tr><td>c</td><td>d</td></tr></tbody></table>',
  ],
  [
    'Text\n{.grid}\n| {.red} a | |',
    '<p>Text</p><table class="grid"><tbody><tr><td class="red">a</td><td></td></tr></tbody></table>',
  ],
  [
    'a | b\n:-:|---\nc | d\n{#t}',
    '<table id="t"><thead><tr><th style="text-align:center">a</th><th>b</th></tr></thead><tbody><tr><td style="text-align:center">c</td><td>d</td></tr></tbody></table>',
  ],
  ['|x| equals |y|\nif both are 2.', '<p>|x| equals |y| if both are 2.</p>'],
  ['5\\ cm', '<p>5\u00a0cm</p>'],
  ['Yes :smile: but a:b:c at 10:30:15', '<p>Yes «emoji» but a:b:c at 10:30:15</p>'],
  ['[side](pill:red)', '<p><span class="l-pill red">side</span></p>'],
  ['[[[kite]]](pill:red)', '<p><span class="l-pill red">«blank blank-0»</span></p>'],
  ['[a [[kite|square]]](target:k)', '<p>«target [data-target~="k"] a «choice blank-0»»</p>'],
  [
    '[[1]] _{span.check(when="blank-0")}_',
    '<p>«blank blank-0» «when blank-0»<span class="check"></span></p>',
  ],
  ['    p: x-blank(solution="4" goal="four")', '<p>«blank four»</p>'],
  ['    p: msub #[mi x]#[mn 1]', '<p><math display="block"><msub><mi>x</mi><mn>1</mn></msub></math></p>'],
  ['    button.next-step Go on', '«button next-0 Go on»'],
  ['    svg: circle(target="a b" r=1)', '<svg><circle data-target="a b" r="1"></circle></svg>'],
  ['> section: one\n> color: "#123456"\n\na\n\n---\n\nb', '<p>a</p><p>b</p>'],
])('%j', (source, expected) => {
  const lesson = compile(source);
  expect([shown(lesson), lesson.warnings]).toEqual([expected, []]);
  expect(lesson.steps.every(showsWhole)).toBe(true);
});

test('notes take their images from their own folders', () => {
  const { steps } = compile('[a](gloss:a)[b](bio:b)[c](bio:c)', {
    glossary: 'a: {image: a.svg}',
    bios: 'b: {image: b.jpg}\nc: {image: false}',
    glossaryBaseUrl: 'https://school.example/words/',
  });
  expect(steps[0].nodes[0].children.map(({ note }) => note.image)).toEqual([
    'https://school.example/words/a.svg',
    `${BASE}b.jpg`,
    undefined,
  ]);
});

describe('blanks', () => {
  test('hints come one after another, and one for a particular answer comes first', () => {
    const blank = inputOf('[[100 (50: Double that. | Hint: think (hard). | Try `10^2`.)]]');
    const help = (answer, given) => judge(blank, answer, english, given).help;
    expect([help('7', 0), help('7', 1), help('7', 9), help('fifty', 1), help('100', 0)]).toEqual([
      'Hint: think (hard).',
      'Try 10^2.',
      'Try 10^2.',
      'Double that.',
      '',
    ]);
    expect(markup(blank.hints[0].children)).toBe('Double that.');
    expect(markup(blank.hints[2].children)).toContain('<msup>');
  });

  test('a missing percent sign gets advice', () => {
    expect(judge(inputOf('[[25%]]'), '25', english).verdict).toBe('nearly');
  });

  test('brackets in choices are no hints', () => {
    expect(inputOf('[[one (odd) | two (even)]]').choices.map(({ written }) => written)).toEqual([
      'one (odd)',
      'two (even)',
    ]);
  });

  test.each([
    ['<', ['<', ' ＜'], ['>', '<=', '=']],
    ['≥', ['>=', '≥'], ['>', '≤']],
    ['×', ['*', 'x'], ['+']],
    ['x', ['x'], ['*']],
    ['(x + 2) (x + 3)', ['(x+3)(x+2)'], ['x+2']],
    ['3 (x + 1)', ['3(x+1)'], ['3']],
    ['y = 2 (x - 1)', ['y=2(x-1)'], ['y=2']],
    ['9 (3 x 3)', ['9'], ['81']],
    ['9 (Add 3)', ['9'], ['12']],
    ['2x (Try x + x.)', ['2x'], ['4x^2']],
    ['90°', ['90', '90°'], ['9']],
  ])('[[%s]] takes %j and refuses %j', (solution, right, wrong) => {
    const isRight = (answer) => judge(inputOf(`[[${solution}]]`), answer, english).verdict === 'right';
    expect([...right, ...wrong].filter(isRight)).toEqual(right);
  });
});

describe('goals', () => {
  test('a named goal blocks only if the host says that it will complete it', () => {
    const source = '> id: s\n> goals: seen heard\n\nText';
    expect(goalsOf(source)).toEqual([
      ['seen', false, true],
      ['heard', false, true],
    ]);
    expect(goalsOf(source, { hostGoals: ['s/seen'] })).toEqual([
      ['seen', true, true],
      ['heard', false, true],
    ]);
    expect(compile(source, { hostGoals: true }).warnings).toEqual([]);
    expect(goalsOf(`${source}\n\n    x-unknown`)).toEqual([
      ['seen', false, false],
      ['heard', false, false],
    ]);
  });

  test('goals that wait for each other are shown, and reported', () => {
    const lesson = compile(
      '{.reveal(when="blank-1")} [[1]]\n\n{.reveal(when="blank-0")} [[2]]\n\n{.reveal(when="blank-1")} [[3]]',
    );
    expect(lesson.steps[0].nodes.map(({ when }) => when)).toEqual([[], ['blank-0'], ['blank-1']]);
    expect(failuresOf(lesson)).toEqual([{ line: 1, message: 'The goal “blank-0” cannot be completed.' }]);
  });

  test('a goal may wait for a later one', () => {
    const lesson = compile('{.reveal(when="blank-1")} [[1]]\n\n[[2]]');
    expect([lesson.steps[0].nodes[0].when, lesson.warnings]).toEqual([['blank-1'], []]);
  });
});

describe('warnings', () => {
  test('repeats are one warning, and there is no last one', () => {
    const lines = Array.from({ length: 300 }, (_, i) => `[a](gloss:same) [b](gloss:word${i})`);
    const { warnings } = compile(lines.join('\n'));
    expect(warnings).toHaveLength(301);
    expect(warnings[0]).toMatchObject({ line: 1, lines: lines.map((_, i) => i + 1) });
  });

  test.each([
    '    svg(width=100 height=100): g',
    `    div${'\n      .button 1'.repeat(5)}`,
    '    each n in digits()\n      b= n',
    'A __bold start',
    'Some {.red} text',
    '[turn](action:turn(1, 2))',
    '    p(:html="table()")',
    '    p.md It is [[#{total(4)}]].',
  ])('%j does not pass as whole', (source) => {
    const { steps, warnings } = compile(source);
    expect([showsWhole(steps[0]), warnings.length]).toEqual([false, 1]);
  });
});
