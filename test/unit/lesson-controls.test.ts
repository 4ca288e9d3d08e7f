import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sliderValue } from '../../core/lesson/variables.ts';
import { BASE, compile, markup } from '../support/lessons.ts';

const pug = (...lines) => lines.map((line) => `    ${line}`).join('\n');
const stepOf = (source) => compile(source).steps[0];
const messages = (source) => compile(source).warnings.map(({ message }) => message);
const points = ({ goals }) => goals.map(({ id, counts }) => [id, counts]);

function find(value, type) {
  if (!value || typeof value !== 'object') return undefined;
  return value.type === type
    ? value
    : Object.values(value).reduce((found, part) => found ?? find(part, type), undefined);
}

describe('pictures and videos', () => {
  test('have their shape and credit in plain elements', () => {
    const { nodes } = stepOf(pug('x-img(src="a.png" width=300 height=200 credit="Ada")'));
    expect(markup(nodes)).toMatch(/width:300px.*aspect-ratio:300\/200.*«picture».*>Ada</);
    expect(find(nodes, 'picture').url).toBe(`${BASE}a.png`);
  });

  test.each([
    'x-img(src="javascript:alert(1)")',
    'x-parallax(background="javascript:alert(1)")',
    'x-video(src="javascript:alert(1)")',
    'x-video(src="a.mp4" poster="javascript:alert(1)")',
    'x-img(src="a.png" style="background: url(javascript:alert(1))")',
  ])('pass the allow-list: %s', (line) => {
    expect(JSON.stringify(stepOf(pug(line)).nodes)).not.toContain('javascript');
    expect(messages(pug(line))).toEqual([expect.stringContaining('not allowed')]);
  });
});

describe('tabs and slides', () => {
  test('keep blanks in the order of the text', () => {
    const step = stepOf('[[1]]\n\n::: tab\n### A\n[[2]]\n::: tab\n### B [[3]]\n[[4]]\n:::\n\n[[5]]');
    expect(step.inputs.map(({ goal, written }) => `${goal}=${written}`)).toEqual(
      [0, 1, 2, 3, 4].map((n) => `blank-${n}=${n + 1}`),
    );
    expect(find(step.nodes, 'tabs').tabs.map(({ title }) => markup(title))).toEqual(['A', 'B …']);
  });

  test('a tab that waits for its own blank is still offered', () => {
    const { nodes } = stepOf(
      '::: tab\n[[1]]\n::: tab(when="blank-0")\nText\n::: tab(when="blank-1")\n[[2]]\n:::',
    );
    expect(find(nodes, 'tabs').tabs.map(({ when }) => when)).toEqual([[], ['blank-0'], []]);
  });

  test('a named goal beside `::: tab` blocks is worth a point', () => {
    expect(points(stepOf('> goals: watched\n\n::: tab\nText\n:::'))).toEqual([['watched', true]]);
  });

  test('have a goal for each turn, which earns no point', () => {
    const show = '::: x-slideshow\n\n    p(slot="stage") Stage\n\nOne\n\nTwo\n\nThree\n\n:::\n\n';
    expect(points(stepOf(show + show))).toEqual([0, 1, 2, 3].map((n) => [`slide-${n}`, false]));
    expect(messages(show)).toEqual([]);
  });
});

describe('variables', () => {
  test('a slider with no variable is still a goal, and is reported', () => {
    const source = `> goals: slider-0\n\n${pug('x-slider(steps=4)', 'x-slider(steps=4 :bind="n")')}`;
    expect(stepOf(source).goals).toEqual([
      { id: 'slider-0', blocks: true, counts: false },
      { id: 'slider-1', blocks: true, counts: false },
    ]);
    expect(messages(source)).toContainEqual(expect.stringContaining(':bind'));
  });

  test('a play button with nothing to play is reported', () => {
    expect(stepOf(pug('x-play-btn')).gaps.omissions).toBe(1);
    expect(messages(pug('x-play-btn', 'x-slider(:bind="n")'))).toEqual([]);
  });

  test('the variable of a select can take exactly the value of each option', async () => {
    const hundredths = fc.uniqueArray(fc.integer({ min: -9999, max: 9999 }), { minLength: 2, maxLength: 6 });
    await fc.assert(
      fc.property(hundredths, (given) => {
        const values = given.map((n) => n / 100);
        const [slider] = stepOf(
          pug('x-select(:bind="k")', ...values.map((n) => `  div(value="${n}") A`)),
        ).inputs;
        expect(values.map((value) => sliderValue(slider, value))).toEqual(values);
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  test('a slider starts in its range and can reach its end, whatever its attributes say', async () => {
    const text = fc.oneof(
      fc.double().map(String),
      fc.integer({ min: -5, max: 2000 }).map(String),
      fc.constant('x'),
    );
    await fc.assert(
      fc.property(text, text, fc.boolean(), (steps, initial, continuous) => {
        const line = `x-slider(:bind="n" steps="${steps}" initial="${initial}" ${continuous ? 'continuous' : ''})`;
        const [slider] = stepOf(pug(line)).inputs;
        expect(slider.initial >= 0 && slider.initial <= slider.max).toBe(true);
        expect(sliderValue(slider, 1e9)).toBe(slider.max);
      }),
      { seed: 2, numRuns: 100 },
    );
  });
});

describe('questions', () => {
  test('a list never starts in the right order', async () => {
    await fc.assert(
      fc.property(fc.array(fc.nat(3), { minLength: 2, maxLength: 5 }), (ranks) => {
        fc.pre(new Set(ranks).size > 1);
        const step = stepOf(pug('x-sortable', ...ranks.map((rank) => `  .item(data-index=${rank}) ${rank}`)));
        const shown = find(step.nodes, 'sortable').start.map((index) => ranks[index]);
        expect(shown).not.toEqual(ranks.toSorted());
        expect(shown.toSorted()).toEqual(ranks.toSorted());
      }),
      { seed: 3, numRuns: 100 },
    );
  });

  test.each([
    ['x-picker', '  .item(data-error="a") 4', '  .item(data-error="b") 6'],
    ['x-sortable', '  .item 1'],
    ['x-sortable', '  .item(data-index=0) 1', '  .item 2'],
  ])('one that has no answer has no goal: %s %s', (...lines) => {
    expect(stepOf(pug(...lines))).toMatchObject({ goals: [], gaps: { placeholders: 1 } });
  });
});
