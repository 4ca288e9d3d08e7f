import { describe, expect, test } from 'vitest';
import { walk } from '../../core/drawing/shapes.ts';
import { afterDrop } from '../../core/engine/drop.ts';
import { Edit } from '../../core/engine/edit.ts';
import { compute } from '../../core/math/compute/compute.ts';
import { total, valueLabel } from '../../core/math/value.ts';
import { applyChange, finishAction, preparedScene, runAction } from '../support/scene.ts';

const open = (tiles, options = {}) =>
  preparedScene({ tiles, options }, { compute: async (request) => compute(request) });
const equation = (expr, more = {}) => ({ name: 'equation', expr, ...more });
const valueIn = (scene, id) => scene.nodes.get(id).value?.text;
const set = (scene, id, fields) => {
  const edit = new Edit(scene);
  edit.update(id, fields);
  applyChange(scene, edit.change());
};
const drop = (scene, id) => {
  const edit = new Edit(scene);
  afterDrop(edit, [id]);
  applyChange(scene, edit.change());
  return edit;
};

describe('algebra tiles', () => {
  test('(x+2)(x+3) reads as x² + 5x + 6', async () => {
    const pieces = ['1', 'x', 'x', '1', 'x²', 'X', '1', 'x', '1', ' x ', '1', 1];
    const scene = await open({ ...pieces.map((expr) => ({ name: 'algebra', expr })) });
    const sum = total([...scene.nodes.values()].map((node) => node.value));
    expect([sum.text, valueLabel(sum)]).toEqual(['x^2+5x+6', 'x² + 5x + 6']);
  });

  test('take their sides from the options, and halve exactly', async () => {
    const scene = await open(
      { a: { name: 'algebra', expr: '−yx', splitH: 2 } },
      { algebraXSize: 4, algebraYSize: 3 },
    );
    expect(scene.nodes.get('a').bounds).toMatchObject({ maxX: 50, maxY: 75 });
    const { selection } = runAction(scene, ['a'], 'split-down');
    expect(total(scene.tiles(selection).map((node) => node.value)).text).toBe('-xy/2');
  });

  test('cancel only when opposites are stacked', async () => {
    const tile = (expr, y) => ({ name: 'algebra', expr, y });
    const scene = await open({
      a: tile('x', 0),
      beside: tile('-x', 25),
      other: tile('-y', 2),
      on: tile('-x', 4),
    });
    for (const id of ['beside', 'other', 'on']) drop(scene, id);
    expect([...scene.nodes.keys()].sort()).toEqual(['beside', 'other']);
  });

  test('logarithm bars end to end are as long as their product', async () => {
    const scene = await open({ a: { name: 'log-bar', value: 12 } });
    const bars = scene.tiles(runAction(scene, ['a'], 'split-tiles').selection);
    expect(bars.map(({ tile }) => tile.value)).toEqual([2, 2, 3]);
    expect(bars[2].bounds.maxX).toBeCloseTo(50 * Math.log2(12));
    expect(total(bars.map((node) => node.value)).text).toBe('12');
  });
});

describe('names', () => {
  test('reach equations, functions, text and labels, and follow a slider', async () => {
    const scene = await open({
      result: equation('f(2)+b(1+1)'),
      f: equation('f(x)=a x^2'),
      b: equation('b=a+1'),
      a: { name: 'slider', variable: 'a', value: 3 },
      x: { name: 'slider', variable: 'x', value: 9 },
      text: { name: 'text', html: `<b>$\{a/4}</b> and $\{nobody}` },
      shape: { name: 'polygon', shape: 'square', textLabel: `$\{f(1)} cm` },
    });
    const seen = () => [
      valueIn(scene, 'result'),
      ...['text', 'shape'].map((id) => scene.nodes.get(id).description),
    ];
    expect(seen()).toEqual(['20', `0.75 and $\{nobody}`, expect.stringContaining('3 cm')]);
    set(scene, 'a', { value: 1 / 3 });
    expect(seen()).toEqual(['4', `0.08333 and $\{nobody}`, expect.stringContaining('0.3333 cm')]);
  });

  test('may be words', async () => {
    const scene = await open({ s: { name: 'slider', variable: 'speed', value: 5 }, d: equation('d=2speed') });
    expect([valueIn(scene, 'd'), scene.warnings()]).toEqual(['10', []]);
  });

  test('in a cycle are reported on its tiles, and curves are no cycle', async () => {
    const scene = await open({
      a: equation('a=b+1'),
      b: equation('b=a+1'),
      p: equation('y=x^2'),
      q: equation('x=y^2'),
    });
    expect(scene.warnings().map(({ path }) => path)).toEqual(['tiles.a', 'tiles.b']);
    for (const id of ['a', 'b']) expect(scene.nodes.get(id).description).toContain('in terms of itself');
    set(scene, 'b', { expr: 'b=1' });
    expect([valueIn(scene, 'a'), scene.warnings()]).toEqual(['2', []]);
  });

  test('that double at every step are refused', async () => {
    const tiles = Array.from({ length: 40 }, (_, i) =>
      equation(i ? `f_${i}(x)=f_${i - 1}(x)+f_${i - 1}(x)` : 'f_0(x)=x'),
    );
    const scene = await open({ ...tiles, small: equation('f_5(1)'), huge: equation('f_39(1)') });
    expect([valueIn(scene, 'small'), scene.nodes.get('huge').value?.number ?? null]).toEqual(['32', null]);
  });
});

describe('equations', () => {
  test.each([
    ['1/2+1/3', '1 over 2 plus 1 over 3 equals 5 over 6'],
    ['0.1+0.2=', '0.1 plus 0.2 equals 0.3'],
    ['1/0', '1 over 0: undefined'],
    ['2+2=5', '2 plus 2 equals 5: false'],
    ['100000!', '100000 factorial: This number has too many digits to work out.'],
    ['(1+2', '(1+2: “(” is never closed.'],
  ])('%s shows its result', async (expr, description) => {
    expect((await open({ e: equation(expr, { evaluate: true }) })).nodes.get('e').description).toBe(
      description,
    );
  });

  test.each([
    ['x^2-5x+6=0', 'solve', 'x=2 or x=3'],
    ['(a+b)^2', 'expand', 'a^2+2ab+b^2'],
    ['g(t)=t^3', 'differentiate', "g'(t)=3t^2"],
    ['y=f(x)+1', 'factor', 'y=(x+1)^2'],
  ])('%s: %s adds %s below', async (expr, action, result) => {
    const scene = await open({ e: equation(expr), f: equation('f(u)=u^2+2u', { x: 900 }) });
    const [added] = scene.tiles((await finishAction(scene, ['e'], action)).selection);
    expect(added.data.expr).toBe(result);
    expect(added.bounds.minY).toBeGreaterThan(scene.nodes.get('e').bounds.maxY);
  });
});

test('a list of solutions that may be incomplete says so on its tile', async () => {
  const scene = await open({ e: equation('x=cos(x)') });
  const [added] = scene.tiles((await finishAction(scene, ['e'], 'solve')).selection);
  const saved = (await open({ e: equation(added.data.expr) })).nodes.get('e');
  expect(saved.description).toBe('x is about 0.7390851332 or …: There may be other solutions.');
  expect(JSON.stringify(saved.drawing)).toContain('There may be other solutions.');
});

test('a list of solutions defines no name', async () => {
  const scene = await open({ e: equation('t=2 or t>3'), f: equation('k=n pi, n in ZZ', { y: 100 }) });
  expect(['e', 'f'].map((id) => scene.nodes.get(id).description)).toEqual([
    't equals 2 or t is greater than 3',
    'k equals n π, n belongs to the integers',
  ]);
});

describe('graphs', () => {
  /** The lines of the graph, in the units of the axes. */
  async function graph(expr, more = {}) {
    const scene = await open({
      axes: { name: 'axes' },
      e: equation(expr, { color: '#010203', cables: [{ toTileId: 'axes' }] }),
      ...more,
    });
    const shapes = () => [...walk(scene.nodes.get('axes').drawing)];
    const pointsOf = (line) =>
      line.split('L').map((pair) => pair.split(' ').map((px, i) => Number.parseFloat(px) / (i ? -25 : 25)));
    const linesOf = (test) =>
      shapes()
        .filter(test)
        .flatMap(({ d }) => d.split('M').slice(1).map(pointsOf));
    return {
      scene,
      lines: () => linesOf(({ stroke }) => stroke === '#010203'),
      areas: () => linesOf(({ fill }) => /^#010203../.test(fill)),
    };
  }

  test('follow a slider', async () => {
    const { scene, lines } = await graph('y=a x^2', { a: { name: 'slider', value: 1 } });
    for (const a of [1, 0.1]) {
      set(scene, 'a', { value: a });
      expect(lines()).toHaveLength(1);
      for (const [x, y] of lines()[0].slice(1, -1)) expect(y).toBeCloseTo(a * x * x, 2);
    }
  });

  test.each([
    ['tan(x)', 7],
    ['y=1/x', 2],
    ['y=1/(x-0.013)^2', 2],
    ['y=tan(x)/50', 7],
    ['y=sgn(x)', 2],
    ['y=100x', 1],
    ['y=sqrt(4-x^2)', 1],
    ['y=root(3)(x)', 1],
    ['x=3', 1],
    ['xy=1', 2],
    ['y-1/x=0', 2],
  ])('%s has %i branches', async (expr, count) => {
    // The ends of tan(x) beyond ±5π/2 are short, but are there.
    expect((await graph(expr)).lines()).toHaveLength(count);
  });

  test('x^2+y^2=25 is one closed circle', async () => {
    const [circle, ...others] = (await graph('x^2+y^2=25')).lines();
    expect([circle.at(-1), others]).toEqual([circle[0], []]);
    for (const [x, y] of circle) expect(Math.hypot(x, y)).toBeCloseTo(5, 2);
  });

  test('an inequality shades its area', async () => {
    const shoelace = (points) =>
      points.reduce((sum, [x, y], i) => sum + x * points.at(i - 1)[1] - y * points.at(i - 1)[0], 0) / 2;
    const areas = (await graph('x^2+y^2<25 and y>0')).areas();
    expect(areas.reduce((sum, points) => sum + Math.abs(shoelace(points)), 0)).toBeCloseTo(
      (25 * Math.PI) / 2,
      1,
    );
  });

  test('the graph action makes axes once, and then uses them', async () => {
    const scene = await open({ p: equation('y=x'), q: equation('(1, 2), (3, 4)', { y: 60 }) });
    for (const id of ['p', 'q']) runAction(scene, [id], 'graph');
    const axes = scene.shown().filter(({ name }) => name === 'axes');
    expect(axes.map(({ ctx }) => ctx.inputs.cables.length)).toEqual([2]);
  });
});

describe('the balance', () => {
  test.each([
    [1, 250, 200],
    ['0.8', 200, 200],
    [0.01, 50, 200],
    [2.2, 550, 300],
    [300, 300, 200],
  ])('size %s gives pans of %i px, %i px from the middle', async (size, width, arm) => {
    const end = arm + width / 2;
    const scene = await open({
      b: { name: 'balance', size },
      n: { name: 'number-card', value: 3, x: end - 40, y: -60 },
    });
    expect(scene.nodes.get('b').bounds).toMatchObject({ minX: -end, maxX: end });
    expect(valueIn(scene, 'b')).toBe('3');
  });

  const card = (value, x) => ({ name: 'number-card', value, x, y: -50 });
  const x = (y) => ({ name: 'algebra', expr: 'x', x: -300, y });
  const tiles = {
    b: { name: 'balance' },
    x1: x(-25),
    x2: x(-50),
    three: card(3, -150),
    eleven: card(11, 175),
  };
  const levelOf = ({ nodes }) =>
    (({ def, tile, ctx }) => def.results?.stored(tile, ctx).level)(nodes.get('b'));

  test('weighs right minus left, and only what is on a pan', async () => {
    const scene = await open(
      { ...tiles, between: card(99, -25), high: { ...card(99, 175), y: -330 } },
      { tileWeights: ' X = 5 ' },
    );
    expect([valueIn(scene, 'b'), levelOf(scene)]).toEqual(['-2', -1]);
  });

  test('finds the unknown, in the options or on its slider', async () => {
    const scene = await open(tiles, { tileWeights: 'star=2' });
    runAction(scene, ['b'], 'balance');
    expect([scene.options.tileWeights, levelOf(scene)]).toEqual(['star=2,x=4', 0]);
    const slid = await open({ ...tiles, s: { name: 'slider', variable: 'x', max: 3, y: 200 } });
    runAction(slid, ['b'], 'balance');
    expect([valueIn(slid, 's'), levelOf(slid)]).toEqual(['4', 0]);
  });

  test('finds a token’s weight exactly', async () => {
    const heart = { name: 'token', shape: 'heart', x: -200, y: -20 };
    const scene = await open({ b: tiles.b, p: heart, q: heart, r: heart, one: card(1, 175) });
    runAction(scene, ['b'], 'balance');
    expect([valueIn(scene, 'p'), levelOf(scene)]).toEqual(['1/3', 0]);
  });
});

describe('the function machine', () => {
  async function through(machine, input) {
    const scene = await open({ m: { name: 'function-machine', ...machine }, t: { x: 60, y: -10, ...input } });
    const { selection, effects } = drop(scene, 't');
    return selection ? valueIn(scene, selection[0]) : effects[0].text;
  }
  const card = (value) => ({ name: 'number-card', value });

  test.each([
    [{ expr: '2x+1' }, card(3), '7'],
    [{ expr: 'f(x) = x/3' }, card(1), '1/3'],
    [{ expr: '2x+1', invert: true }, card(8), '7/2'],
    [{ expr: 'sqrt(x)' }, card(8), '2sqrt(2)'],
    [{ expr: '(x+1)^2' }, { name: 'algebra', expr: '-y' }, 'y^2-2y+1'],
    [{ expr: '1/x' }, card(0), 'The rule has no result for this number.'],
    [{ expr: 'x^2', invert: true }, card(4), 'Only a linear rule can run backwards.'],
  ])('%o turns %o into %s', async (machine, input, output) =>
    expect(await through(machine, input)).toBe(output),
  );

  test('keeps a hidden rule hidden, in its table too', async () => {
    const scene = await open({ m: { name: 'function-machine', expr: '7x', hideExpression: true } });
    const [table] = scene.tiles(runAction(scene, ['m'], 'tabulate').selection);
    expect(scene.nodes.get('m').description).not.toContain('7');
    expect(table.description).toContain('x, y; 0, 0; 1, 7; 2, 14');
  });
});
