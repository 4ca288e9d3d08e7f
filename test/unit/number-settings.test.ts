import { expect, test } from 'vitest';
import { polar } from '../../core/geometry/point.ts';
import { actionsOf } from '../../core/tile-kit/offered-actions.ts';
import { partsAlong } from '../../core/tiles/fractions/sectors.ts';
import { runAction, sceneFrom } from '../support/scene.ts';

function after(a, ...actions) {
  const scene = sceneFrom({ tiles: { a } });
  for (const [id, value] of actions) runAction(scene, ['a'], id, value);
  return scene.nodes.get('a');
}
const widthOf = ({ bounds }) => bounds.maxX - bounds.minX;
const textsOf = ({ drawing }) => drawing.flatMap(({ text }) => text ?? []);

test('an array shows its columns and full rows', () => {
  expect(textsOf(after({ name: 'number-tile', value: 14, width: 4 }, ['show-dimensions', true]))).toEqual([
    '4',
    '3',
    '14',
  ]);
});

test('a number line ends within a step only if it is set to', () => {
  const line = { name: 'number-line', width: 3.5, minor: 2 };
  const partial = after(line, ['partial-step', true]);
  expect(widthOf(after({ ...line, width: 4 })) - widthOf(after(line))).toBe(25);
  expect(textsOf(partial)).toEqual(['0', '1', '2', '3']);
  const end = partial.def.handles(partial.tile, partial.ctx).find(({ id }) => id === 'end');
  expect(end.step(-1)).toEqual({ width: 3 });
});

test.each([
  ['1.75', 'fraction', '7/4'],
  ['14/8', 'mixed', '1 6/8'],
  ['-1 3/4', 'fraction', '-7/4'],
  ['3', 'fraction', '3/1'],
  ['3/8', 'percent', '37.5%'],
  ['1 3/4', 'decimal', undefined],
])('a card rewrites %s as a %s', (valueStr, form, expected) => {
  const card = { name: 'number-card', valueStr };
  const { data, value } = after(card, ['number-form', form]);
  expect([data.valueStr, value.number]).toEqual([expected, after(card).value.number]);
});

test('a card is never rounded', () => {
  expect(() => after({ name: 'number-card', valueStr: '1/3' }, ['number-form', 'decimal'])).toThrow(
    'never ends',
  );
});

test("a bar's length can be typed", () => {
  expect(widthOf(after({ name: 'number-bar' }, ['length', '2 1/2']))).toBe(62.5);
  expect(() => after({ name: 'number-bar' }, ['length', '0'])).toThrow('longer than 0');
});

test.each(['fraction-bar', 'fraction-circle'])('a %s doubles in size and keeps its value', (name) => {
  const large = after({ name }, ['whole-size', 12]);
  expect([widthOf(large) / widthOf(after({ name })), large.value.number]).toEqual([2, 1]);
});

test("winding a circle's handle on from one whole makes 7/4, and winding it back makes 3/4", () => {
  const { tile, state } = after({ name: 'fraction-circle', denominator: 4 });
  const wound = (...angles) =>
    partsAlong(
      tile,
      state,
      angles.map((angle) => polar(angle - 90, 75)),
      4,
    );
  expect([wound(0, 90, 180, 270), wound(0, -90), wound(0, 5)]).toEqual([7, 3, 4]);
});

test("a prime disk's colour goes to its hub", () => {
  const { drawing } = after({ name: 'prime-disk', value: 6 }, ['color', '#123456']);
  expect(drawing.filter(({ fill }) => fill === '#123456')).toHaveLength(1);
});

test("a clock's milliseconds move its second hand", () => {
  expect(after({ name: 'clock', s: 10 }, ['milliseconds', 500]).state.s).toBe(10.5);
});

test('plain counters count as one on both sides, and do not cancel', () => {
  const counter = (x, value) => ({ name: 'ten-frame-counter', x, y: 25, value, plain: true });
  const scene = sceneFrom({ tiles: { frame: { name: 'ten-frame' }, a: counter(25, 1), b: counter(75, -1) } });
  expect([scene.nodes.get('frame').value.number, scene.nodes.get('b').description]).toEqual([
    2,
    'red counter',
  ]);
  expect(actionsOf(scene, scene.tiles(['a', 'b'])).map(({ id }) => id)).not.toContain('annihilate');
});
