import { expect, test } from 'vitest';
import { blank, card, zone } from '../support/activities.ts';
import { post } from '../support/http.ts';
import { fixture } from '../support/scene.ts';

const evaluate = async (body) => (await post('evaluate', body)).json();

const task = {
  options: { tileWeights: 'circle=1' },
  tiles: {
    z: zone({ validation: 'compare', compareValue: 12, exports: { total: { fn: 'sum' } } }),
    given: card(5, 10, 10, { status: 'locked' }),
    pinned: card(7, 400, 100, { status: 'fixed' }),
    secret: card(7, 70, 10, { status: 'hidden' }),
    source: card(7, 400, 200, { status: 'generator' }),
    free: card(7, 400, 0),
    b: blank('1/2'),
  },
};
const edited = (changes, base = task) => ({
  ...base,
  tiles: {
    ...base.tiles,
    ...Object.fromEntries(
      Object.entries(changes).map(([id, fields]) => [id, fields && { ...base.tiles[id], ...fields }]),
    ),
  },
});

test('honest work gets its marks and exports, also when task and work come as JSON text', async () => {
  const work = edited({ free: { x: 200 }, b: { submitted: '50%' } });
  for (const body of [work, { task, work }, { task: JSON.stringify(task), work: JSON.stringify(work) }]) {
    expect(await evaluate(body)).toMatchObject({
      score: {
        score: 2,
        maxScore: 2,
        items: [
          { id: 'z', correct: true },
          { id: 'b', correct: true },
        ],
      },
      exports: { total: { type: 'number', value: 12 } },
    });
  }
});

test.each([
  [
    'flags',
    {
      z: { correct: true, exports: { total: { fn: 'sum', value: 12 } } },
      b: { submitted: '3', correct: true },
    },
  ],
  ['solutions', { z: { compareValue: 5 }, b: { solution: '3', submitted: '3' } }],
  ['a zone that is moved or widened', { z: { width: 500, height: 60 } }],
  ['deleted questions', { z: null, b: null }],
  [
    'added questions',
    { extra: blank('1', { submitted: '1' }), more: zone({ validation: 'compare', compareValue: 5 }) },
  ],
  ['a locked tile', { given: { value: 12, status: undefined } }],
  ['a locked tile of another kind', { given: { name: 'dice', faces: '12', value: 12 } }],
  ['a fixed tile that is moved', { pinned: { x: 200 } }],
  ['a hidden tile that is shown', { secret: { status: undefined } }],
  ['a generator that is moved', { source: { x: 200, y: 100, status: undefined } }],
  [
    'a group that hides a locked tile',
    { extra: card(12, 200, 100), g: { name: 'group', children: 'given', status: 'hidden' } },
  ],
])('work gains nothing by %s', async (_, changes) => {
  const { score } = await evaluate({ task, work: edited(changes) });
  expect([score.score, score.maxScore]).toEqual([0, 2]);
});

test('the controls of a locked tile count, and its other fields do not', async () => {
  const dice = {
    tiles: {
      z: zone({ validation: 'compare', compareOperator: '>=', compareValue: 6 }),
      d: { name: 'dice', x: 50, y: 50, value: 1, status: 'locked' },
    },
  };
  const scoreOf = async (d) => (await evaluate({ task: dice, work: edited({ d }, dice) })).score.score;
  expect([await scoreOf({ value: 6 }), await scoreOf({ faces: '9,9', value: 2 })]).toEqual([1, 0]);
});

test('work in the older format is marked by a task in the present one', async () => {
  const tangram = { tiles: { z: zone({ x: 110, y: 110, width: 200, height: 200, validation: 'cover' }) } };
  expect((await evaluate({ task: tangram, work: fixture('tangram-square-v1') })).score.score).toBe(1);
});

test.each([
  [{ task }, /^work is missing/],
  [{ task: null, work: task }, /^task is missing/],
  [{ task, work: { tiles: 3 } }, /^work: tiles must be an object/],
  [{ task: '{', work: task }, /^task: .*not valid JSON/],
])('a bad half is named', async (body, detail) => {
  expect(await evaluate(body)).toMatchObject({ detail: expect.stringMatching(detail) });
});

test('tasks that differ only in their secrets have the same thumbnail and description', async () => {
  const withSecrets = (n, solution) => ({
    tiles: {
      b: blank(solution),
      sum: zone({ validation: 'compare', compareValue: n, compareOperator: n > 5 ? '=' : '>' }),
      match: zone({
        x: 400,
        validation: 'match',
        storedSolution: JSON.stringify(Array(n).fill(card(n, 0, 0))),
      }),
      shown: card(1, 10, 10),
      hidden: card(n, 100 + 1000 * (n - 3), 10, { status: 'hidden' }),
      both: { name: 'group', children: 'shown,hidden' },
      button: { name: 'action-card', y: 400, actionId: 'toggle', cables: [{ toTileId: 'hidden' }] },
    },
  });
  const views = async (data) => [await (await post('image?type=svg', data)).text(), await evaluate(data)];
  const first = await views(withSecrets(3, '2x+1'));
  expect(Object.keys(first[1].tiles)).toEqual(['b', 'sum', 'match', 'shown', 'both', 'button']);
  expect(await views(withSecrets(9, 'isosceles triangle'))).toEqual(first);
});

test.each(fixture('marking'))('$kind: $solution', async ({ solution, form, locale = 'en', right, wrong }) => {
  const answers = [...right, ...wrong];
  const tiles = Object.fromEntries(
    answers.map((submitted, i) => [`b${i}`, blank(solution, { form, submitted })]),
  );
  const { score, warnings } = await (await post(`evaluate?locale=${locale}`, { tiles })).json();
  expect(answers.filter((_, i) => score.items[i].correct)).toEqual(right);
  expect(warnings).toEqual([]);
});
