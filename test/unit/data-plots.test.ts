// Scatter plots, distributions, tables on axes, and drop zones that check a graph.
import { describe, expect, test } from 'vitest';
import { bestFit, fitText } from '../../core/data/best-fit.ts';
import { binsOf } from '../../core/data/bins.ts';
import { walk } from '../../core/drawing/shapes.ts';
import { applyChange, locale, preparedScene, runAction, sceneFrom } from '../support/scene.ts';

const to = (toTileId) => ({ cables: [{ toTileId }] });
const table = (rows, target = 'c') => ({ name: 'table', data: JSON.stringify(rows), ...to(target) });
const columns = (...lists) => lists[0].map((_, row) => lists.map((list) => list[row]));
const points = (xs, ys) => xs.map((x, i) => ({ x, y: ys[i] }));
const named = (scene, name) => scene.shown().filter((node) => node.name === name);
const chartOf = (rows, fields) => sceneFrom({ tiles: { t: table(rows), c: { name: 'chart', ...fields } } });
const fills = (scene) => [...walk(scene.nodes.get('c').state.shapes)].map(({ fill }) => fill);
const PAIRS = columns(['x', 1, 2, 3], ['y', 1, 3, 2]);

describe('the line of best fit', () => {
  test.each([
    [[1, 2, 3], [1, 3, 2], 'y = 0.5x + 1'],
    [[0.1, 0.2, 0.3], [-0.1, -0.2, -0.3], 'y = −x'],
    [[1, 2, 4], [0.1, 0.1, 0.1], 'y = 0.1'],
    [[0, 3], [-2, -1], 'y ≈ 0.3333x − 2'],
  ])('through %j, %j is %s', (xs, ys, text) => expect(fitText(bestFit(points(xs, ys)), locale)).toBe(text));

  test('needs two values of x', () => expect(bestFit(points([2, 2], [1, 5]))).toBeUndefined());

  test.each([{ name: 'axes' }, { name: 'pie-chart' }])('is shown by $name', (tile) => {
    const scene = sceneFrom({ tiles: { t: table(PAIRS), c: tile } });
    if (tile.name !== 'axes') runAction(scene, ['c'], 'chart-kind', 'scatter');
    runAction(scene, ['c'], 'best-fit');
    expect(scene.nodes.get('c').description).toContain('y = 0.5x + 1');
  });
});

describe('distributions', () => {
  test('an interval includes only its lower end', () => {
    const bins = binsOf(
      [0.1, 0.29, 0.3, 0.3].map((value) => [value, 1]),
      0.1,
    );
    expect(bins.map(({ from, count }) => `${from}: ${count}`)).toEqual(['0.1: 1', '0.2: 1', '0.3: 2']);
  });

  test('a histogram and a dot plot count the values', () => {
    const rows = columns(['Age', 9, 4, 5, 9]);
    const described = (fields) => chartOf(rows, fields).nodes.get('c').description;
    expect(described({ kind: 'histogram', binWidth: 5 })).toContain('0 ≤ x < 5: 1; 5 ≤ x < 10: 3');
    expect(described({ kind: 'dot-plot' })).toContain('4: 1; 5: 1; 9: 2');
  });

  test.each(['scatter', 'dot-plot', 'histogram'])('a %s draws awkward data', (kind) => {
    for (const values of [[0], [7, 7], [-1e200, 1e200], [1e15, 1e15 + 1], [1e-200, 0], ['a', 'b']]) {
      const scene = chartOf(columns(['x', ...values], ['y', ...values]), { kind, bestFit: true });
      expect(JSON.stringify(scene.nodes.get('c').state.shapes)).not.toMatch(/NaN|Infinity/);
    }
  });
});

describe('tables', () => {
  test('swap their rows and columns', () => {
    const scene = chartOf(PAIRS, {});
    runAction(scene, ['t'], 'transpose');
    expect(scene.doc.get('t').data).toBe('[["x",1,2,3],["y",1,3,2]]');
  });

  test('count HT apart from TH', () => {
    const coin = { name: 'coin', ...to('t') };
    const scene = sceneFrom({ tiles: { a: coin, b: coin, t: { name: 'table' } } });
    const draws = [0.9, 0.1];
    runAction(scene, ['t'], 'aggregation', 'sequence');
    runAction(scene, ['t'], 'roll', undefined, () => draws.shift());
    expect(scene.nodes.get('t').state.rows.slice(1).join(' ')).toBe('HH,0 HT,1 TH,0 TT,0');
  });
});

describe('bars', () => {
  const COLORS = ['#111111', '#222222', '#333333'];

  test('have their own colours on request', () => {
    const scene = chartOf(PAIRS, { colors: COLORS.join() });
    expect(fills(scene)).not.toContain(COLORS[1]);
    runAction(scene, ['c'], 'color-bars');
    expect(fills(scene)).toEqual(expect.arrayContaining(COLORS));
  });

  test.each(['column', 'pie'])("of a %s chart take a spinner's colours", (kind) => {
    const s = { name: 'spinner', sectorCount: 3, colors: COLORS.join(), ...to('t') };
    const t = { ...table(PAIRS), aggregation: 'cumulative' };
    expect(fills(sceneFrom({ tiles: { s, t, c: { name: 'chart', kind } } }))).toEqual(
      expect.arrayContaining(COLORS),
    );
  });
});

describe('axes', () => {
  test('end part of the way through a step', () => {
    const scene = sceneFrom({ tiles: { c: { name: 'axes', xStep: '2' } } });
    runAction(scene, ['c'], 'x-max', '5');
    expect(scene.nodes.get('c').bounds.maxX).toBe(2.5 * 25);
    expect(() => runAction(scene, ['c'], 'x-min', '6')).toThrow('at least one step');
  });

  test('count the points that are out of view, and can show them', () => {
    const rows = columns(['Year', 1990, 2020], ['Change', -0.02, 0.31]);
    const scene = sceneFrom({ tiles: { t: table(rows), c: { name: 'axes' } } });
    expect(scene.nodes.get('c').description).toContain('out of view: 2');
    runAction(scene, ['c'], 'fit-data');
    expect(scene.nodes.get('c').description).not.toContain('out of view');
    expect(scene.nodes.get('c').bounds).toMatchObject({ minX: -200, minY: -200 });
  });

  test('draw y = mx + b once it has sliders', async () => {
    const scene = await preparedScene({ tiles: { e: { name: 'equation', expr: 'y=mx+b' } } });
    for (const action of ['graph', 'add-sliders']) runAction(scene, ['e'], action);
    expect(named(scene, 'slider').map(({ tile }) => tile.variable)).toEqual(['m', 'b']);
    expect(scene.nodes.get('e').state.plots()[0].f(3)).toBe(4);
  });
});

describe('algebra tiles', () => {
  test.each([3, 5])('split into %i equal parts', (parts) => {
    const scene = sceneFrom({ tiles: { a: { name: 'algebra', expr: 'x' } } });
    runAction(scene, ['a'], 'parts-across', parts);
    expect(named(scene, 'algebra').map(({ tile }) => tile.splitH)).toEqual(Array(parts).fill(parts));
  });

  test('take a typed weight on a balance', () => {
    const scene = sceneFrom({ tiles: { b: { name: 'balance' }, a: { name: 'algebra', x: 150, y: -25 } } });
    const { change } = runAction(scene, ['a'], 'weight', '7/2');
    expect(JSON.stringify(change)).toContain('x=3.5');
  });
});

describe('a drop zone on axes', () => {
  const sceneWith = (expr, zone, axes = {}) =>
    preparedScene(
      {
        tiles: {
          z: { name: 'categorizer', validation: 'graph', x: -250, y: -250, width: 500, height: 500, ...zone },
          c: { name: 'axes', ...axes },
          e: { name: 'equation', expr, x: 600, ...to('c') },
        },
      },
      { authoring: true },
    );

  test('marks again when the equation is retyped', async () => {
    const scene = await sceneWith('y=x', {});
    runAction(scene, ['z'], 'record-solution');
    expect(scene.nodes.get('z').state.correct).toBe(true);
    applyChange(scene, { e: [{ expr: 'y=x' }, { expr: 'y=2x' }] });
    expect(scene.nodes.get('z').state.correct).toBe(false);
  });

  test.each([
    ['y=2x+1', '2x-y=-1', true],
    ['y=2x+1', 'y=2x+1.1', false],
    ['y=x^2', 'x^2-y=0', true],
    ['y=sin(3x)', 'y-sin(3x)=0', true],
    ['x^2+y^2=4', 'sqrt(x^2+y^2)=2', true],
    ['y=x', 'y=abs(x)', false],
    ['y=1/x', 'x y=1', true],
    ['y=tan(x)', 'y=sin(x)/cos(x)', true],
    ['x^2+y^2=25', 'y=sqrt(25-x^2)', false],
    ['y<x', 'x>y', true],
    ['y<x', 'y>x', false],
    ['y<x', 'y<=x', false],
    ['(2,3)', '(4/2,3)', true],
    ['(2,3)', '(3,2)', false],
  ])('marks %s against %s as %s, at any scale', async (solution, answer, isCorrect) => {
    const task = await sceneWith(solution, {});
    runAction(task, ['z'], 'record-solution');
    const work = await sceneWith(answer, task.doc.get('z'), { xStep: '2' });
    expect(work.nodes.get('z').state.correct).toBe(isCorrect);
  });
});
