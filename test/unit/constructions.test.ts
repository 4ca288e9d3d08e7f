import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { translation } from '../../core/geometry/matrix.ts';
import { transformAll } from '../../core/tile-kit/common-actions.ts';
import { actionsOf } from '../../core/tile-kit/offered-actions.ts';
import { anchorNear, freeAnchor } from '../../core/tiles/constructions/anchor.ts';
import { construct } from '../../core/tiles/constructions/variants.ts';
import { edited, expectNear, gap, geoTiles } from '../support/geometry.ts';
import { applyChange, fixture, runAction, sceneFrom } from '../support/scene.ts';

const sceneOf = (exprs) => sceneFrom({ tiles: geoTiles(exprs) });
const resultOf = (scene, id) => scene.nodes.get(id).state.result;
const move = (scene, ids, x, y) =>
  edited(scene, (edit) => transformAll(edit, scene.tiles(ids), translation({ x, y })));

/** A triangle with sides 3, 4 and 5. */
const GIVEN = { a: 'point(0,0)', b: 'point(4,0)', c: 'point(0,3)', ab: 'segment(a,b)', t: 'triangle(a,b,c)' };
const evaluated = (expr) => resultOf(sceneOf({ ...GIVEN, it: expr }), 'it');

test('construction.json has a square below its base and a circle through three points, and follows a drag', () => {
  const scene = sceneFrom(fixture('construction'));
  expect(scene.warnings()).toEqual([]);
  expectNear(Object.values(scene.nodes.get('base').bounds), [0, 0, 120, 120]);
  expectNear(Object.values(scene.nodes.get('ring').bounds), [60 - 65, -25 - 65, 60 + 65, -25 + 65]);
  move(scene, ['r'], 0, -40);
  expectNear(Object.values(scene.nodes.get('ring').bounds), [60 - 75, -45 - 75, 60 + 75, -45 + 75]);
});

describe('the language', () => {
  test.each([
    ['1 + 2*3 - 4/8', 6.5],
    ['-2^2 + 2^-1', -3.5],
    ['2pi − π', Math.PI],
    ['sqrt(abs(-16)) × cos(0)', 4],
    ['b.x + c.y', 7],
    ['distance(b, c)', 5],
    ['distance(a, line(b, c))', 2.4],
    ['ab.length', 4],
    ['t.area', 6],
    ['t.length', 12],
    ['t.circumcircle.radius', 2.5],
    ['t.incircle.radius', 1],
    ['circle(a, 2).area', 4 * Math.PI],
    ['circle(a, c).radius', 3],
    ['rectangle(a, 2, 5).area', 10],
    ['rectangle(b, c).area', 12],
    ['polygon(a, b, point(4, 3), c).area', 12],
    ['angle(b, a, c).size', Math.PI / 2],
    ['angle(c, a, b).size', Math.PI / 2],
    ['arc(a, b, pi).length', 4 * Math.PI],
    ['t.scale(3, b).area', 54],
    ['t.edges[1].length', 5],
    ['Distance( a , ab.midpoint() )', 2],
  ])('%s is %d', (expr, value) => expect(evaluated(expr)).toBeCloseTo(value, 9));

  test.each([
    ['ab.midpoint', 2, 0],
    ['ab.at(0.25)', 1, 0],
    ['circle(b, 2).at(0.25)', 4, 2],
    ['t.centroid', 4 / 3, 1],
    ['t.circumcircle.centre', 2, 1.5],
    ['t.incircle.center', 1, 1],
    ['t.vertices[2]', 0, 3],
    ['ab.project(point(9, 9))', 9, 0],
    ['circle(a, 10).project(point(3, 4))', 6, 8],
    ['b.rotate(pi/2, a)', 0, 4],
    ['a.reflect(line(b, c))', 2.88, 3.84],
    ['a.reflect(b)', 8, 0],
    ['b.shift(1, -2)', 5, -2],
    ['b.scale(-0.5, c)', -2, 4.5],
    ['arc(a, b, pi/2).reflect(ab).at(1)', 0, -4],
    ['intersections(ab.parallel(c), ab.perpendicular(b))[0]', 4, 3],
    ['intersections(ab.perpendicularBisector, segment(b, c))[0]', 2, 1.5],
    ['intersections(angle(b, a, c).bisector, line(b, c))[0]', 12 / 7, 12 / 7],
    ['intersections(circle(a, 3), circle(b, 5))[0]', 0, -3],
    ['intersections(circle(a, 3), circle(b, 5))[1]', 0, 3],
    ['intersections(circle(a, 1), circle(b, 3))[0]', 1, 0],
    ['intersections(ray(a, b), circle(a, 9))[0]', 9, 0],
    ['intersections(t, line(a, point(4, 3)))[1]', 2, 1.5],
  ])('%s is (%d, %d)', (expr, x, y) => expectNear(evaluated(expr), { x, y }));

  test.each([
    'intersections(ab, ab.parallel(c))[0]',
    'intersections(ab, circle(a, 9))[0]',
    'intersections(circle(a, 1), circle(a, 2))[0].x',
    'line(a, a)',
    'angle(a, a, b)',
    'triangle(a, b, ab.midpoint).circumcircle',
    'point(1/0, 0)',
    'circle(a, sqrt(-1))',
    'point(1e300, 0)',
    't.vertices[0.5]',
  ])('%s does not exist, which is no fault', (expr) => {
    const scene = sceneOf({ ...GIVEN, it: expr });
    expect([scene.nodes.get('it').drawing, scene.warnings()]).toEqual([[], []]);
  });

  test('the perpendicular bisectors of any triangle meet in the centre of its circumcircle', async () => {
    const corner = fc.record({
      x: fc.integer({ min: -500, max: 500 }),
      y: fc.integer({ min: -500, max: 500 }),
    });
    await fc.assert(
      fc.property(corner, corner, corner, (p, q, r) => {
        fc.pre(Math.abs((q.x - p.x) * (r.y - p.y) - (q.y - p.y) * (r.x - p.x)) > 500);
        const [a, b, c] = [p, q, r].map(({ x, y }) => `point(${x},${y})`);
        const scene = sceneOf({
          a,
          b,
          c,
          o: 'intersections(segment(a,b).perpendicularBisector,segment(b,c).perpendicularBisector)[0]',
          k: 'triangle(a,b,c).circumcircle',
        });
        expectNear(
          [p, q, r].map((each) => gap(each, resultOf(scene, 'o'))),
          Array(3).fill(resultOf(scene, 'k').radius),
        );
      }),
    );
  });
});

describe('faults', () => {
  test.each([
    ['circle(a,', /position 10/],
    ['segment(a, 3)', /Argument 2 of "segment" must be a point/],
    ['a.length', /before ".length" must be a segment/],
    ['spiral(a)', /"spiral" is not defined/],
    ['a.constructor', /not defined/],
    ['segment(a, nobody)', /"nobody"/],
    ['it.shift(1, 1)', /depends on itself/],
    [`${'('.repeat(5000)}1`, /32 levels/],
    [`a${'.shift(1,1)'.repeat(99)}`, /32 levels/],
    [`1${'+1'.repeat(99)}`, /32 levels/],
    ['1+'.repeat(9999), /10,000/],
  ])('are one warning, on that tile alone (%#)', (expr, message) => {
    const scene = sceneOf({ ...GIVEN, it: expr, next: 'circle(it, 5)' });
    expect(scene.warnings()).toEqual([
      { path: expect.stringMatching(/^tiles\.it\b/), message: expect.stringMatching(message) },
    ]);
    expect(scene.nodes.get('t').drawing).not.toEqual([]);
  });

  test('a cycle is a warning on each of its members', () => {
    const scene = sceneOf({ ...GIVEN, p: 'q.shift(1,0)', q: 'p.shift(1,0)', s: 'segment(a,p)' });
    expect(
      scene
        .warnings()
        .map(({ path }) => path)
        .sort(),
    ).toEqual(['tiles.p', 'tiles.q']);
  });
});

test('a chain of 2,000 resolves in any order, follows its first point, and goes with it', () => {
  const links = Array.from({ length: 2000 }, (_, i) => [`p${i + 1}`, `p${i}.shift(1,0)`]).reverse();
  const scene = sceneOf({ ...Object.fromEntries(links), p0: 'point(0,0)' });
  move(scene, ['p0'], 0, 7);
  expectNear(resultOf(scene, 'p2000'), { x: 2000, y: 7 });
  runAction(scene, ['p0'], 'delete');
  expect(scene.nodes.size).toBe(0);
});

test('an object disappears while it is undefined, and returns', () => {
  const scene = sceneOf({
    a: 'point(0,0)',
    b: 'point(80,0)',
    x: 'intersections(circle(a,50),circle(b,50))[0]',
    s: 'segment(a,x)',
  });
  move(scene, ['b'], 100, 0);
  expect(scene.nodes.get('s').drawing).toEqual([]);
  move(scene, ['b'], -100, 0);
  expectNear(resultOf(scene, 's').b, { x: 40, y: -30 });
});

test('variables, and measures, fill expressions and labels', () => {
  const label = ['r', 'radius', 'area', 'angle'].map((name) => `\${${name}}`).join(' ');
  const scene = sceneOf({ r: '2', k: { expr: 'circle(point(0,0), 25r)', label } });
  expect(scene.nodes.get('k').state.label).toBe('2 2 12.57 ?');
  applyChange(scene, { r: [{ expr: '2' }, { expr: '1' }] });
  expect(scene.nodes.get('k').state.label).toBe('1 1 3.14 ?');
});

describe('editing', () => {
  const WITH_GLIDER = {
    a: 'point(0,0)',
    b: 'point(100,0)',
    s: 'segment(a,b)',
    g: 's.at(0.5)',
    far: 'point(0,90)',
  };

  test('a point on a path slides along it, and rides with it', () => {
    const scene = sceneOf(WITH_GLIDER);
    move(scene, ['g'], 25, 40);
    expect([scene.doc.get('g').expr, scene.doc.get('a').expr]).toEqual(['s.at(0.75)', 'point(0,0)']);
    move(scene, ['s', 'g'], 10, 10);
    expectNear(resultOf(scene, 'g'), { x: 85, y: 10 });
  });

  test('a copy brings along what it needs, and leads its own life', () => {
    const scene = sceneOf(WITH_GLIDER);
    const { selection } = runAction(scene, ['g'], 'copy');
    expect(scene.nodes.size).toBe(9);
    runAction(scene, ['a'], 'delete');
    expect(scene.nodes.size).toBe(6);
    expectNear(resultOf(scene, selection[0]), { x: 75, y: 25 });
  });

  test.each([
    [['ab'], 'midpoint', 'ab.midpoint'],
    [['b', 'c'], 'midpoint', 'segment(b,c).midpoint'],
    [['c', 'ab'], 'parallel', 'ab.parallel(c)'],
    [['ab', 'c'], 'perpendicular', 'ab.perpendicular(c)'],
    [['t'], 'perpendicular-bisector', 't.edges[0].perpendicularBisector'],
    [['b', 'a', 'c'], 'angle-bisector', 'angle(b,a,c).bisector'],
    [['t', 'ab'], 'reflect', 't.reflect(ab)'],
    [['t'], 'incircle', 't.incircle'],
    [['a', 'b', 'c'], 'circumcircle', 'triangle(a,b,c).circumcircle'],
    [['b', 'c'], 'connect', 'segment(b,c)'],
    [['t', 'ab'], 'intersect', 'intersections(t,ab)[0]'],
  ])('%j, %s: %s', (ids, action, expr) => {
    const scene = sceneOf(GIVEN);
    const [made] = scene.tiles(runAction(scene, ids, action).selection);
    expect([made.data.expr, made.drawing.length > 0, scene.warnings()]).toEqual([expr, true, []]);
  });

  test('only what fits the selection is offered', () => {
    const scene = sceneOf(GIVEN);
    const offered = actionsOf(scene, scene.tiles(['a'])).map(({ id }) => id);
    for (const id of ['midpoint', 'parallel', 'reflect', 'connect', 'marks'])
      expect(offered).not.toContain(id);
  });

  test('a tile without a key is given one when something is built on it', () => {
    const scene = sceneFrom({ tiles: { s: { name: 'geo', expr: 'segment(point(0,0),point(8,0))' } } });
    expectNear(resultOf(scene, runAction(scene, ['s'], 'midpoint').selection[0]), { x: 4, y: 0 });
  });

  test('a measure joins the name in a label, and leaves it again', () => {
    const scene = sceneOf({ s: { expr: 'segment(point(0,0),point(75,100))', label: 'c' } });
    const toggled = () => runAction(scene, ['s'], 'show-measure') && scene.nodes.get('s').state.label;
    expect([toggled(), toggled()]).toEqual(['c = 5', 'c']);
  });

  test.each([
    [{ x: 3, y: 3 }, 'segment(a,_x7)'],
    [{ x: 52, y: 3 }, 'intersections(s,k)[0]'],
    [{ x: 25, y: 4 }, 's.at(0.25)'],
    [{ x: 203, y: 2 }, 'r.vertices[0]'],
    [{ x: 150, y: 50 }, 'point(150,50)'],
  ])('the tool holds on to what is near %j', (p, expr) => {
    const scene = sceneOf({
      a: 'point(0,0)',
      b: 'point(100,0)',
      s: 'segment(a,b)',
      k: 'circle(a,50)',
      r: 'rectangle(point(200,0),50,50)',
      n: '1',
    });
    edited(scene, (edit) =>
      construct(edit, 'line', [anchorNear(scene, p, 10) ?? freeAnchor(p), freeAnchor({ x: 0, y: 99 })]),
    );
    expect([...scene.nodes.values()].map((node) => node.data.expr)).toContain(expr);
  });
});
