import { describe, expect, test } from 'vitest';
import { walk } from '../../core/drawing/shapes.ts';
import { Edit } from '../../core/engine/edit.ts';
import { Placement } from '../../core/engine/placement.ts';
import { compose, IDENTITY } from '../../core/geometry/matrix.ts';
import { area, contains } from '../../core/geometry/polygon.ts';
import { angleText } from '../../core/tile-kit/angle-text.ts';
import { silhouetteOf } from '../../core/tiles/basics/silhouette.ts';
import { applyChange, locale, preparedScene, runAction, sceneFrom } from '../support/scene.ts';

const at = (x, y) => ({ x, y });
const near = (...pairs) => pairs.map(([x, y]) => at(expect.closeTo(x, 5), expect.closeTo(y, 5)));
const geo = (expr, more = {}) => ({ name: 'geo', expr, ...more });
const triangle = { name: 'polygon', shape: '0 0,50 0,0 25', x: 100, y: 0 };
const texts = (node) => [...walk(node.drawing)].flatMap(({ text }) => text ?? []);
const single = (tile) => sceneFrom({ tiles: { a: tile } });
const nodeOf = (scene, id = 'a') => scene.nodes.get(id);
const handleOf = ({ def, tile, ctx }, id) => def.handles(tile, ctx).find((handle) => handle.id === id);

function update(scene, id, fields) {
  const edit = new Edit(scene);
  edit.update(id, fields);
  applyChange(scene, edit.change());
}

function imageOf(by, action, shape = triangle) {
  const scene = sceneFrom({ tiles: { a: shape, by } });
  const [id] = runAction(scene, ['a', 'by'], action).selection;
  return { scene, id, outline: () => nodeOf(scene, id).outline };
}

describe('transformations', () => {
  test('a reflection follows the shape and the mirror', () => {
    const { scene, outline } = imageOf(geo('line(point(0,0),point(0,10))'), 'reflect');
    expect(outline()).toEqual(near([-100, 0], [-150, 0], [-100, 25]));
    update(scene, 'a', { x: 200 });
    expect(outline()).toEqual(near([-200, 0], [-250, 0], [-200, 25]));
    update(scene, 'by', { expr: 'line(point(0,0),point(10,10))' });
    expect(outline()).toEqual(near([0, 200], [0, 250], [25, 200]));
  });

  test('a rotation is anticlockwise, by any angle', () => {
    const { scene, id, outline } = imageOf(geo('point(0,0)'), 'rotate-about');
    expect(outline()).toEqual(near([0, -100], [0, -150], [25, -100]));
    runAction(scene, [id], 'rotation-angle', -90);
    expect(outline()).toEqual(near([0, 100], [0, 150], [-25, 100]));
    runAction(scene, [id], 'rotation-angle', 180);
    expect(outline()).toEqual(near([-100, 0], [-150, 0], [-100, -25]));
  });

  test('an enlargement takes a negative factor, and lets clicks through to its shape', () => {
    const { scene, id, outline } = imageOf(geo('point(100,0)'), 'enlarge');
    expect(outline()).toEqual(near([100, 0], [200, 0], [100, 50]));
    expect(scene.at(at(115, 10), 0).map((node) => node.id)).toEqual(['a']);
    runAction(scene, [id], 'scale-factor', -0.5);
    expect(outline()).toEqual(near([100, 0], [75, 0], [100, -12.5]));
  });

  test('a translation follows its arrow, and is deleted with it', () => {
    const { scene, id, outline } = imageOf({ name: 'arrow', x: 7, y: 9, width: 50 }, 'translate');
    update(scene, 'by', { rot: 90 });
    expect(outline()).toEqual(near([100, 50], [150, 50], [100, 75]));
    runAction(scene, ['by'], 'delete');
    expect([scene.nodes.has(id), scene.nodes.has('a')]).toEqual([false, true]);
  });

  test.each([{ name: 'circle' }, { name: 'penrose' }, { name: 'egg' }, geo('rectangle(point(0,0),50,25)')])(
    'doubling a $name makes four times its area',
    (shape) => {
      const { scene, outline } = imageOf(geo('point(300,0)'), 'enlarge', shape);
      expect(area(outline()) / area(nodeOf(scene).outline)).toBeCloseTo(4, 1);
    },
  );

  test('a copy of an image has a shape of its own', () => {
    const { scene, id } = imageOf(geo('point(0,0)'), 'enlarge');
    const [copy] = runAction(scene, [id], 'copy').selection;
    update(scene, 'a', { x: 500 });
    expect(nodeOf(scene, copy).outline).toEqual(near([225, 25], [325, 25], [225, 75]));
  });
});

describe('shapes', () => {
  test('area and perimeter show together', () => {
    const node = nodeOf(single({ name: 'rectangle', measure: 'area-perimeter' }));
    expect(texts(node)).toEqual(['A = 12', 'P = 14']);
    expect(node.description).toMatch(/area 12, perimeter 14$/);
  });

  test('sizes are typed in cells, after the scale', () => {
    const scene = single({ name: 'rectangle' });
    runAction(scene, ['a'], 'scale', 2);
    runAction(scene, ['a'], 'width', 2.5);
    runAction(scene, ['a'], 'height', 4);
    expect(nodeOf(scene).bounds).toEqual({ minX: 0, minY: 0, maxX: 62.5, maxY: 100 });
    const round = single({ name: 'circle' });
    runAction(round, ['a'], 'radius', 3);
    expect(nodeOf(round).tile.radius).toBe(75);
  });

  test('a label is a value only on request', async () => {
    const labelled = (textLabel, labelIsValue) => ({ name: 'polygon', textLabel, labelIsValue });
    const scene = await preparedScene({
      tiles: { a: labelled('5'), b: labelled('5', true), c: labelled('3/4', true), d: labelled('cat', true) },
    });
    expect([...'abcd'].map((id) => nodeOf(scene, id).value?.text)).toEqual([
      undefined,
      '5',
      '3/4',
      undefined,
    ]);
  });

  test('flipping swaps the two colours', () => {
    const scene = single({ ...triangle, color: '#ff0000' });
    runAction(scene, ['a'], 'back-color', '#0000ff');
    runAction(scene, ['a'], 'flip');
    expect(nodeOf(scene).drawing[0].fill).toBe('#0000ff');
    runAction(scene, ['a'], 'flip');
    expect(nodeOf(scene).drawing[0].fill).toBe('#ff0000');
  });

  test.each(['polygon', 'action-card'])('the label of a %s has a size, and can turn', (name) => {
    const scene = sceneFrom({ tiles: { a: { name, textLabel: 'A' } } }, { authoring: true });
    runAction(scene, ['a'], 'label-size');
    runAction(scene, ['a'], 'label-turns');
    expect(nodeOf(scene).data).toMatchObject({ textLabelFontSize: 1, textLabelRotate: true });
  });

  test('a segment becomes a ray and a line', () => {
    const scene = single(geo('segment(point(0,0),point(50,0))'));
    for (const kind of ['ray', 'line', 'segment']) {
      runAction(scene, ['a'], 'line-kind', kind);
      expect(nodeOf(scene).state.result.type).toBe(kind);
    }
  });

  test('angles read in radians', () => {
    expect([0, 60, 135, 180, 180 / Math.PI].map((degrees) => angleText(degrees, true, locale))).toEqual([
      '0',
      'π/3',
      '3π/4',
      'π',
      '1 rad',
    ]);
    expect(texts(nodeOf(single({ name: 'reg-polygon', sides: 3, measure: 'radians' })))).toEqual(
      Array(3).fill('π/3'),
    );
    const scene = single(geo('angle(point(9,0),point(0,0),point(9,9))'));
    runAction(scene, ['a'], 'show-measure');
    runAction(scene, ['a'], 'radians');
    expect(texts(nodeOf(scene))).toEqual(['π/4']);
    expect(texts(nodeOf(single({ name: 'protractor', radians: true })))).toContain('5π/6');
  });
});

describe('instruments', () => {
  const handedness = (shapes, outer = IDENTITY) =>
    shapes.flatMap((shape) => {
      if (shape.type === 'group') return handedness(shape.children, compose(outer, shape.matrix));
      return shape.type === 'text' ? Math.sign(outer[0] * outer[3] - outer[1] * outer[2]) : [];
    });

  test.each(['ruler', 'protractor', 'set-triangle'])('a flipped %s has no mirrored text', (name) => {
    const scene = single({ name });
    runAction(scene, ['a'], 'flip');
    expect(nodeOf(scene).tile.isFlipped).toBe(true);
    expect(new Set(handedness(nodeOf(scene).shapes))).toEqual(new Set([1]));
  });

  test('a straightedge has no numbers', () => {
    const scene = single({ name: 'ruler' });
    runAction(scene, ['a'], 'straightedge');
    expect(texts(nodeOf(scene))).toEqual([]);
  });

  test("an arrow's limits and step are typed in cells", () => {
    const scene = single({ name: 'arrow' });
    runAction(scene, ['a'], 'min-length', 2);
    runAction(scene, ['a'], 'max-length', 6);
    runAction(scene, ['a'], 'length-step', 2);
    const { drag } = handleOf(nodeOf(scene), 'tip');
    expect([5, 110, 900].map((x) => drag(at(x, 0)).width)).toEqual([50, 100, 150]);
  });

  test('both ends of a compass snap to where two drawn circles cross', () => {
    const strokes = { s: { points: 'circle(point(0,0),100)' }, t: { points: 'circle(point(100,0),100)' } };
    const scene = sceneFrom({ tiles: { a: { name: 'compass' } }, strokes });
    const self = nodeOf(scene);
    const height = 50 * Math.sqrt(3);
    const { matrix } = new Placement(scene, [self], at(0, 0)).after(at(53, 84), 8);
    expect([at(matrix[4], matrix[5])]).toEqual(near([50, height]));
    const handle = handleOf(self, 'width');
    const fields = handle.drag(at(handle.at.x - 47, handle.at.y + 84), handle.at, { scene, self });
    expect(fields).toEqual({ width: expect.closeTo(100, 6), rot: expect.closeTo(60, 6) });
  });
});

describe('images', () => {
  const image = { name: 'image', href: 'a.png', width: 200, aspect: 0.5 };

  test('a crop is set by its edges, and an oval fills it', () => {
    const scene = single(image);
    runAction(scene, ['a'], 'crop');
    update(scene, 'a', handleOf(nodeOf(scene), 'crop-left').drag(at(80, 50)));
    update(scene, 'a', handleOf(nodeOf(scene), 'crop-bottom').step(1, at(0, -1)));
    expect(nodeOf(scene).bounds).toEqual({ minX: 80, minY: 10, maxX: 180, maxY: 88 });
    runAction(scene, ['a'], 'mask', 'oval');
    expect(area(nodeOf(scene).outline) / (Math.PI * 50 * 39)).toBeCloseTo(1, 1);
  });

  test('a silhouette follows a notch, and spans separate parts', () => {
    const inSquare = (x, y) => x >= 0 && x < 30 && y >= 0 && y < 30;
    const cup = silhouetteOf(30, 30, (x, y) => inSquare(x, y) && (x < 10 || x >= 20 || y >= 20));
    expect([area(cup), contains(cup, at(15, 5))]).toEqual([700, false]);
    expect(area(silhouetteOf(30, 30, (x, y) => inSquare(x, y) && (x < 10 || x >= 20)))).toBe(900);
    expect(silhouetteOf(30, 30, () => false)).toBeUndefined();
  });

  test('an image that cannot be read is not traced', () => {
    expect(() => runAction(single(image), ['a'], 'mask', 'visible')).toThrow(/cannot be traced/);
  });
});
