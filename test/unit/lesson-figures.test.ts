// biome-ignore-all lint/suspicious/noTemplateCurlyInString: it is the syntax of lessons
import { describe, expect, test } from 'vitest';
import { distance, nearestOnSegment } from '../../core/geometry/point.ts';
import { axesOf } from '../../core/lesson/figure/axes.ts';
import { describeItems } from '../../core/lesson/figure/describe.ts';
import { itemsOf } from '../../core/lesson/figure/picture.ts';
import { sketchOf, strokesIn } from '../../core/lesson/figure/sketch.ts';
import { solveFigures } from '../../core/lesson/figure/solve.ts';
import { compile, english, shown } from '../support/lessons.ts';

const geopad = (attributes, ...parts) =>
  [`    x-geopad(${attributes}): svg`, ...parts.map((part) => `      ${part}`), '', ''].join('\n');

function open(source, saved = {}) {
  const lesson = compile(source);
  const [step] = lesson.steps;
  const figures = step.inputs.filter(({ type }) => type === 'figure');
  const solution = solveFigures(figures, new Map(), (key) => saved[key], english);
  const situation = { solution, values: solution.named, hasReached: () => true, locale: english };
  const items = figures.map((figure) => itemsOf(figure, 1, situation));
  return {
    lesson,
    step,
    figures,
    items,
    named: solution.named,
    messages: lesson.warnings.map(({ message }) => message),
  };
}

const TRIANGLE = [
  'path(x="triangle(a,b,c)")',
  'circle.move(name="a" cx=40 cy=160 label="A")',
  'circle(name="b" x="point(160,160)" label="B")',
  'circle(name="c" x="point(160,70)" label="C")',
];

describe('names', () => {
  test('may be used before they are defined, and a figure’s own come first', () => {
    const other = geopad('', 'circle(name="a" cx=1 cy=2)', 'circle(name="sum" x="a.add(b)")');
    const { named, items, messages } = open(geopad('', ...TRIANGLE) + other);
    expect([named.get('a').x, named.get('sum').x, items[0].length, messages]).toEqual([40, 161, 4, []]);
  });

  test('that only a script defines leave out their parts, with one warning', () => {
    const lost = ['circle(name="d" x="orbit(a)")', 'path(x="segment(a,d)")', 'path(x="circle(a,speed)")'];
    const { items, messages, step } = open(geopad('', ...TRIANGLE, ...lost));
    expect(messages).toEqual([expect.stringMatching(/script for: orbit, speed$/)]);
    expect([items[0].length, step.gaps]).toEqual([4, { placeholders: 0, omissions: 1 }]);
  });

  test('in a cycle, or in an endless chain, leave a placeholder', () => {
    const chain = Array.from({ length: 300 }, (_, i) => `circle(name="p${i}" x="p${i + 1}.add(p${i + 1})")`);
    for (const parts of [
      ['circle(name="a" x="b")', 'circle(name="b" x="a")'],
      [...chain, 'circle(name="p300" cx=1 cy=1)'],
    ])
      expect(shown(open(geopad('', ...parts)).lesson)).toContain('«placeholder»');
  });

  test('tell a hidden path that is used from one that waits for a script', () => {
    const figure = geopad('', ...TRIANGLE, 'path(hidden name="rim" x="circle(a,9)")');
    expect(open(figure).messages).toEqual([expect.stringContaining('is hidden')]);
    expect(open(`${figure}\${rim.r}`).messages).toEqual([]);
  });
});

test('a saved position is used only if it is one, and stays inside the figure', () => {
  const at = (value) => open(geopad('width=200', ...TRIANGLE), { 'figure-0/a': value }).named.get('a');
  expect([[10, 20], [900, -5], ['1', 2], [1], null].map(at).map(({ x, y }) => [x, y])).toEqual([
    [10, 20],
    [200, 0],
    [40, 160],
    [40, 160],
    [40, 160],
  ]);
});

test('only the goals that moving can complete are taken on', () => {
  const { step } = open(`---\n> id: s\n> goals: move move-0 move-1 fold\n\n${geopad('', ...TRIANGLE)}`);
  expect(step.goals.filter(({ blocks }) => blocks).map(({ id }) => id)).toEqual(['move', 'move-0']);
});

test('a figure does not wait for its own goal', () => {
  const { lesson, messages } = open(`---\n> id: s\n> goals: move\n\n${geopad('when="move"', ...TRIANGLE)}`);
  expect([lesson.steps[0].nodes[0].when, messages.length]).toEqual([[], 1]);
});

test('labels lie outside a triangle, and clear of its sides', () => {
  const { items } = open(geopad('width=200', ...TRIANGLE, 'path(x="segment(a,b)" label="${b.x-a.x}")'));
  const [triangle, ...labelled] = items[0];
  const [a, b, c] = triangle.figure.points;
  for (const { labelAt } of labelled)
    for (const side of [
      [a, b],
      [b, c],
      [c, a],
    ])
      expect(distance(labelAt, nearestOnSegment(labelAt, ...side))).toBeGreaterThan(10);
  expect([labelled[3].text, labelled[3].labelAt.y > 160]).toEqual(['120', true]);
});

test('a right angle is marked by its true size, even where the axes have different scales', () => {
  const axes = 'width=300 x-axis="-5,5" y-axis="-50,50"';
  const mark = (end) =>
    open(geopad(axes, `path(x="angle(point(2,2),point(0,0),${end})")`)).items[0][0].outline.d;
  expect(mark('point(-2,2)')).not.toContain('A');
  expect(mark('point(-2,3)')).toContain('A');
});

test('axes have a bounded number of ticks, at round numbers', () => {
  const { figures } = open(geopad('width=240 x-axis="0,1000000,0.001" y-axis="0,1,0.5" axes grid'));
  const { grid, numbers } = axesOf(figures[0], 1, english);
  expect(grid.match(/M/g).length).toBeLessThan(40);
  expect(numbers.map(({ text }) => text)).toEqual(['0', '400,000', '800,000', '0', '0.5', '1']);
});

test('a description names the parts by their labels', () => {
  const { items, figures } = open(geopad('', ...TRIANGLE, 'path(x="angle(a,b,c)")'));
  expect(describeItems(items[0], [], figures[0], english)).toBe(
    'Figure: Triangle A B C, Point A, Point B, Point C, and Right angle A B C',
  );
});

test('strokes follow their points and crossings, and faulty ones are dropped', () => {
  const saved = [
    ['perpBisector', 'a', 'b'],
    ['perpBisector', 'b', 'c'],
    ['circle', [0, 1, 0], 'a'],
    ['line', 'a'],
    ['toString', 'a', 'b'],
    5,
  ];
  const { paths } = sketchOf(strokesIn(saved), open(geopad('', ...TRIANGLE)).items[0]);
  // The centre of a right triangle's circumcircle is the middle of its hypotenuse.
  expect(paths).toHaveLength(3);
  expect(paths[2]).toMatchObject({ centre: { x: 100, y: 115 }, radius: 75 });
});

test('a live attribute passes the allow-list, and a condition never hides a blank', () => {
  const slider = '${k}{k|1|0,4,1}\n\n';
  const [, bound] = compile(`${slider}    div(style="top: \${k}px; background: url(x\${k})")`).steps[0].nodes;
  expect(bound.templates).toEqual({ style: 'top: ${k}px' });
  expect(shown(compile(`${slider}    p.md(:show="k > 9") [[4]]`))).toContain('«blank blank-0»');
});
