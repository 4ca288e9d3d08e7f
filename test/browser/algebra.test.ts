import { expect, test } from 'vitest';
import { host, newPage, openPad, scriptUrl } from '../support/browser.ts';
import { gzippedSize, KB, watchDownloads } from '../support/downloads.ts';
import { Driver, padPage } from '../support/driver.ts';

const INK = '#ff0000';
const equation = (expr, more = {}) => ({ name: 'equation', expr, x: 100, y: 150, ...more });
const open = (tiles, options = {}, settings = {}) =>
  openPad({ tiles, options }, { view: [0, 0, 1], options: { sidebar: false }, ...settings });

/** The origin is at (650, 300), and a unit is 25 px. */
const graphOf = (expr) => ({
  axes: { name: 'axes', x: 650, y: 300 },
  e: equation(expr, { color: INK, cables: [{ toTileId: 'axes' }] }),
});
async function inked(pad, ...points) {
  const colors = await pad.colors(...points.map(([x, y]) => ({ x: 650 + 25 * x, y: 300 - 25 * y })));
  return colors.map((color) => /^#f.[0-7]/.test(color));
}

test('the Compute Engine solves, expands, factorises, differentiates and approximates', async () => {
  const pad = await open({});
  for (const [expr, action, value, result] of [
    ['x^2-5x+6=0', 'solve', undefined, 'x=2 or x=3'],
    ['(a+b)^2', 'expand', undefined, 'a^2+2ab+b^2'],
    ['x^2+5x+6', 'factor', undefined, '(x+2)(x+3)'],
    ['x^3', 'differentiate', undefined, '3x^2'],
    ['(1+i)^2', 'simplify', undefined, '2i'],
    ['pi', 'approximate', 20, 'pi~~3.1415926535897932385'],
  ]) {
    await pad.call('unSerialize', { tiles: { e: equation(expr) } });
    await pad.call('select', 'e');
    await pad.action(action, value);
    const [source, below] = Object.values(await pad.tiles());
    expect([below.expr, below.x, below.y > source.y]).toEqual([result, source.x, true]);
  }
  await pad.use('[data-setting="undo"]');
  expect(await pad.tiles()).toEqual({ e: equation('pi') });
});

test('Solve says when there may be other solutions, and tells none from none found', async () => {
  const pad = await open({});
  const solve = async (expr) => {
    await pad.call('unSerialize', { tiles: { e: equation(expr) } });
    await pad.call('select', 'e');
    await pad.action('solve');
  };
  await solve('x=cos(x)');
  const [, id] = Object.keys(await pad.tiles());
  expect(await pad.tile(id).getAttribute('aria-label')).toContain('There may be other solutions.');
  await solve('sqrt(x)=-1');
  await pad.frame.locator('.toast').getByText('There is no solution.').waitFor();
  await solve('e^x=x');
  await pad.frame.locator('.toast').getByText('This could not be solved.').waitFor();
});

test('endless work is refused or ended with a message, while the pad goes on working', async () => {
  const pad = await open({
    tower: equation('9^9^9', { evaluate: true }),
    factorial: equation('100000!', { evaluate: true, y: 250 }),
    long: equation('(a+b+c+d+k+m)^90', { y: 350 }),
    small: equation('2x+x', { x: 600, y: 350 }),
  });
  for (const id of ['tower', 'factorial'])
    expect(await pad.tile(id).getAttribute('aria-label')).toContain('too many digits');
  await pad.click('factorial');
  await pad.action('simplify');
  expect(await pad.find('.toast').textContent()).toContain('too many digits');

  // The driver's own steps would wait for the engine.
  await pad.page.evaluate(() => {
    pad.select('long');
    pad.runAction('expand');
  });
  await pad.frame.getByText('Working it out').waitFor();
  const { x, y } = await pad.tile('small').boundingBox();
  await pad.page.mouse.move(x + 10, y + 10);
  await pad.page.mouse.down();
  await pad.page.mouse.move(x + 10, y - 90, { steps: 2 });
  await pad.page.mouse.up();
  await expect.poll(() => pad.page.evaluate(() => pad.serialize().tiles.small.y)).toBe(250);
  await pad.frame.getByText('took too long').waitFor();

  await pad.action('simplify');
  expect(Object.values(await pad.tiles()).slice(4)).toMatchObject([{ expr: '3x' }]);
});

test('an engine that cannot be loaded gives a message, and its result never lands in another document', async () => {
  const pad = await open({ e: equation('2x+x') }, {}, { fresh: true });
  await pad.click('e');
  const routes = [];
  await pad.page.context().route('**/engine.worker.js', (route) => routes.push(route));
  const simplify = async () => {
    await pad.find('[data-action="simplify"]').click();
    await expect.poll(() => routes.length).toBe(1);
    return routes.pop();
  };
  await (await simplify()).abort();
  await pad.frame.getByText('could not be loaded').waitFor();

  const route = await simplify();
  await pad.page.evaluate(() => pad.unSerialize({ tiles: {} }));
  await pad.tile('e').waitFor({ state: 'detached' });
  await route.continue();
  expect(await pad.tiles()).toEqual({});
});

test('a slider moves the graph of y=ax² while it is dragged, and reaches a text', async () => {
  const slider = { name: 'slider', x: 50, y: 300, min: 0, max: 2, stepN: 8, value: 1 };
  const pad = await open({
    ...graphOf('y=a x^2'),
    slider,
    t: { name: 'text', html: `a is \${a}`, x: 50, y: 450 },
  });
  const probes = [
    [2.5, 6.25],
    [2.5, 1.5625],
  ];
  expect(await inked(pad, ...probes)).toEqual([true, false]);
  // The track runs from 118 to 326.
  await pad.hold({ x: 222, y: 345 }, { x: 144, y: 345 });
  expect(await inked(pad, ...probes)).toEqual([false, true]);
  await pad.release();
  expect(await pad.tile('t').getAttribute('aria-label')).toContain('a is 0.25');
  expect(await pad.events('change')).toEqual([{ slider: [{ value: 1 }, { value: 0.25 }] }]);
});

test('tan(x) and 1/x have no false verticals, and x²+y²=25 is a circle', async () => {
  const pad = await open(graphOf('tan(x)'));
  expect(await inked(pad, [Math.atan(2.5), 2.5], [Math.PI / 2, 0.5], [Math.PI / 2, 1.5])).toEqual([
    true,
    false,
    false,
  ]);
  await pad.call('update', 'e', { expr: 'y=1/(x-1/2)' });
  expect(await inked(pad, [2.5, 0.5], [0.5, 0.5], [0.5, -1.5])).toEqual([true, false, false]);
  await pad.call('update', 'e', { expr: 'x^2+y^2=25' });
  const round = [20, 65, 110, 160, 205, 250, 290, 340].map((degrees) => (degrees * Math.PI) / 180);
  for (const radius of [4.7, 5, 5.3]) {
    const points = round.map((angle) => [radius * Math.cos(angle), radius * Math.sin(angle)]);
    expect(await inked(pad, ...points)).toEqual(round.map(() => radius === 5));
  }
});

test('a cable leaves an equation at its right edge, and not through its writing', async () => {
  const pad = await open({ axes: graphOf('').axes, e: equation('y=2x+1', { color: INK }) });
  await pad.click('e');
  const { bounds } = (await pad.described()).e;
  const port = pad.find('.port');
  expect((await port.locator('i').boundingBox()).x).toBeCloseTo(bounds.x + bounds.width, 0);
  await pad.drag(port, { x: 450, y: 100 });
  expect(await inked(pad, [1.25, 3.5])).toEqual([true]);
});

test('a slider plays without changing the document, and where it stops is one undo step', async () => {
  const slider = { name: 'slider', x: 50, y: 300, value: 0, duration: 60, stepN: 1000 };
  const pad = await open({ slider, e: equation('a', { evaluate: true }) });
  const button = { x: 79, y: 337 };
  const shown = async () =>
    Number((await pad.tile('slider').getAttribute('aria-label')).match(/= ([\d.]+)/)[1]);
  await pad.click(button);
  await expect.poll(shown).toBeGreaterThan(0.02);
  expect(await pad.events('change')).toEqual([]);
  await pad.click(button);
  const { value } = (await pad.tiles()).slider;
  expect([await shown(), (await pad.described()).e.value.number]).toEqual([value, value]);
  expect(await pad.events('change')).toEqual([{ slider: [{ value: 0 }, { value }] }]);

  // Whoever sets it takes over.
  await pad.click(button);
  await expect.poll(shown).toBeGreaterThan(value);
  await pad.call('update', 'slider', { value: 7, playback: 'once', duration: 0.1 });
  await expect.poll(shown).toBe(7);
  await pad.click(button);
  await expect.poll(async () => (await pad.tiles()).slider.value).toBe(10);
  await pad.use('[data-setting="undo"]');
  expect(await shown()).toBe(7);
});

test('2x + 3 = 11 is solved on the balance by taking tiles off', async () => {
  const piece = (expr, x, y) => ({ name: 'algebra', expr, x, y });
  const ones = (prefix, count, x) =>
    Array.from({ length: count }, (_, i) => [
      prefix + i,
      piece('1', x + 30 * (i % 6), 375 - 25 * Math.floor(i / 6)),
    ]);
  const pad = await open(
    {
      b: { name: 'balance', x: 500, y: 400 },
      x0: piece('x', 180, 375),
      x1: piece('x', 180, 350),
      ...Object.fromEntries([...ones('l', 3, 330), ...ones('r', 11, 610)]),
    },
    { tileWeights: 'x=4' },
  );
  const level = async () => (await pad.tiles()).b.level ?? 0;
  const remove = async (...ids) => {
    for (const id of ids) {
      await pad.click(id);
      await pad.press('Delete');
    }
  };
  expect(await pad.tile('b').getAttribute('aria-label')).toMatch(/level, with 2x \+ 3 on the left and 11 on/);

  await pad.drag('l2', { x: 100, y: 550 });
  // Each load goes with its pan, which moves by 20 px, and one undo brings all back.
  expect(await pad.tiles()).toMatchObject({
    b: { level: 1 },
    x0: { y: 355 },
    x1: { y: 330 },
    r0: { y: 395 },
  });
  await pad.use('[data-setting="undo"]');
  expect(await pad.tiles()).toMatchObject({ x0: { y: 375 }, l2: { x: 390, y: 375 }, r0: { y: 375 } });
  expect(await level()).toBe(0);

  await remove('l0', 'l1', 'l2', 'r10', 'r9', 'r8');
  expect(await level()).toBe(0);
  await remove('x0');
  expect(await level()).toBe(1);
  await remove('r7', 'r6', 'r5', 'r4');
  expect(await pad.tile('b').getAttribute('aria-label')).toMatch(/level, with x on the left and 4 on/);
  expect((await pad.tiles()).x1.y).toBe(375);
});

test('(x+2)(x+3) laid out in algebra tiles reads as x² + 5x + 6', async () => {
  const options = { algebraXSize: 4 };
  const piece = (expr, x, y, more) => ({ name: 'algebra', expr, x, y, ...more });
  const pad = await open(
    {
      ...[
        piece('x^2', 200, 200),
        ...[325, 350, 375].map((x) => piece('x', x, 200, { rot: 90 })),
        piece('x', 200, 300),
        ...[300, 325, 350].flatMap((x) => [piece('1', x, 300), piece('1', x, 325)]),
      ],
      last: piece('x', 600, 400),
    },
    options,
  );
  await pad.drag('last', { x: 247, y: 340 });
  expect((await pad.tiles()).last).toMatchObject({ x: 200, y: 325 });
  await pad.drag({ x: 150, y: 150 }, { x: 420, y: 390 });
  expect(await pad.find('.total').textContent()).toBe('Total: x² + 5x + 6');
});

test('a card dropped into a function machine comes out as its result', async () => {
  const pad = await open({
    machine: { name: 'function-machine', expr: '2x+1', x: 300, y: 200 },
    card: { name: 'number-card', value: 3, x: 100, y: 100 },
  });
  await pad.drag('card', { x: 387, y: 200 });
  expect((await pad.described())[(await pad.selection())[0]].value.text).toBe('7');
  expect((await pad.tiles()).card).toBeUndefined();
});

test('MathJax, MathLive and the Compute Engine each load only when needed, and showing maths adds at most 320 KB', async () => {
  const MARKS = { mathjax: 'mjx-container', mathlive: 'ML__keyboard', engine: 'ComplexRoots' };
  const page = await newPage({ fresh: true });
  const downloads = watchDownloads(page);
  const libraries = async () => {
    const files = await downloads();
    return Object.keys(MARKS).filter((name) => files.some(({ text }) => text.includes(MARKS[name])));
  };
  await page.goto(host.serve(padPage(scriptUrl())));
  const pad = new Driver(page);
  await pad.create();
  await pad.find('[data-entry] canvas:not([width="0"])').first().waitFor();
  const before = gzippedSize(await downloads());

  await pad.call('paste', { ...['axes', 'function-machine'].map((name) => ({ name })) });
  expect(await libraries()).toEqual([]);
  await pad.call('unSerialize', { tiles: { e: equation('x/2+x/2') } });
  expect(await libraries()).toEqual(['mathjax']);
  const added = gzippedSize(await downloads()) - before;
  console.info(`Gzipped: showing an equation adds ${added} bytes.`);
  expect(added).toBeLessThanOrEqual(320 * KB);

  await pad.doubleClick('e');
  expect(await libraries()).toEqual(['mathjax', 'mathlive']);
  await pad.press('Enter');
  await pad.action('simplify');
  expect(await libraries()).toEqual(['mathjax', 'mathlive', 'engine']);
});
