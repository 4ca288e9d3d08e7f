import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { openPad } from '../support/browser.ts';
import { fixtureText } from '../support/scene.ts';

const view = [-100, -150, 1];
const options = { sidebarTiles: false, sidebarSettings: false };
const open = (tiles = {}, settings = {}) => openPad({ tiles }, { view, options, ...settings });
const sample = (name) => openPad(readFileSync(`public/samples/${name}.json`, 'utf8'), { view, options });
const at = (x, y) => ({ x, y });
const gap = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
const exprs = async (pad) => Object.values(await pad.tiles()).map(({ expr }) => expr);
const numbersIn = (text) => text.match(/-?[\d.]+/g).map(Number);
const strokes = async (pad) => Object.values((await pad.data()).strokes).map(({ points }) => points);

function expectBounds({ bounds: { x, y, width, height } }, wanted, digits = 0) {
  expect([x, y, width, height]).toEqual(wanted.map((value) => expect.closeTo(value, digits)));
}

/** The middle of each construction whose expression matches. */
async function placesOf(pad, pattern) {
  const tiles = await pad.tiles();
  const described = await pad.described();
  return Object.keys(tiles)
    .filter((id) => pattern.test(tiles[id].expr))
    .map((id) => described[id].bounds)
    .map(({ x, y, width, height }) => at(x + width / 2, y + height / 2));
}

describe('constructions', () => {
  test('construction.json has its square and its circle, which follow a dragged point', async () => {
    const pad = await openPad(fixtureText('construction'), { view, options });
    expectBounds((await pad.described()).base, [0, 0, 120, 120]);
    expectBounds((await pad.described()).ring, [60 - 65, -25 - 65, 130, 130]);
    await pad.drag('r', at(120, -90));
    expectBounds((await pad.described()).ring, [60 - 75, -45 - 75, 150, 150]);
    await pad.drag('q', at(200, 0));
    expectBounds((await pad.described()).base, [0, 0, 200, 200]);
  });

  test.each([false, true])("Euclid's triangle stays equilateral (by touch: %s)", async (touch) => {
    const pad = await open({}, { touch });
    const a = at(200, 150);
    const b = at(340, 150);
    const c = at(270, 150 - 70 * Math.sqrt(3));
    await pad.tool('geo');
    await pad.drag(a, b);
    await pad.use('[data-variant="circle"]');
    await pad.drag(at(203, 148), at(338, 154));
    await pad.drag(b, a);
    await pad.use('[data-variant="line"]');
    await pad.drag(a, at(c.x + 4, c.y - 3));
    await pad.click(b);
    await pad.click(c);
    expect(await exprs(pad)).toHaveLength(3 + 3 + 2);

    await pad.tool('move');
    await pad.drag(b, at(420, 260));
    const [p, q, r, ...others] = await placesOf(pad, /^(point|intersections)/);
    expect(others).toEqual([]);
    for (const side of [gap(p, q), gap(q, r), gap(r, p)]) expect(side).toBeCloseTo(Math.hypot(220, 110), 1);

    await pad.click(a);
    await pad.action('delete');
    expect(await exprs(pad)).toEqual(['point(420,260)']);
    await pad.call('undo');
    expect(await exprs(pad)).toHaveLength(8);
  });

  test("a triangle's perpendicular bisectors stay concurrent", async () => {
    const pad = await open();
    await pad.tool('geo', 'polygon');
    for (const corner of [at(100, 300), at(400, 300), at(200, 100), at(100, 300)]) await pad.click(corner);
    await pad.tool('move');
    await pad.click(at(220, 230));
    await pad.action('perpendicular-bisector');
    const [first, second, third] = await pad.selection();
    for (const other of [second, third]) {
      await pad.call('select', first, other);
      await pad.action('intersect');
    }
    await pad.press('Escape', 'Escape');
    await pad.drag(at(200, 100), at(330, 20));
    const corners = await placesOf(pad, /^point/);
    const crossings = await placesOf(pad, /^intersections/);
    expect([corners, crossings.length]).toEqual([[at(100, 300), at(400, 300), at(330, 20)], 2]);
    for (const crossing of crossings)
      for (const corner of corners)
        expect(gap(crossing, corner)).toBeCloseTo(gap(crossings[0], corners[0]), 1);
  });

  test.each([
    ['line', /^segment\(/],
    ['circle', /^circle\(/],
    ['rect', /^rectangle\(/],
    ['angle', /^angle\(/],
    ['ray', /^ray\(/],
    ['full-line', /^line\(/],
  ])("setTool('geo', '%s') draws one, in one undo step", async (variant, pattern) => {
    const pad = await open();
    await pad.call('setTool', 'geo', variant);
    await pad.drag(at(100, 100), at(200, 200));
    if (variant === 'angle') await pad.click(at(300, 100));
    expect((await exprs(pad)).filter((expr) => pattern.test(expr))).toHaveLength(1);
    expect(await pad.find(`[data-variant="${variant}"]`).getAttribute('aria-pressed')).toBe('true');
    await pad.call('undo');
    expect(await exprs(pad)).toEqual([]);
  });

  test('a point on a circle slides along it, and leaves the circle where it is', async () => {
    const pad = await open({
      centre: { name: 'geo', key: 'O', expr: 'point(200,200)' },
      ring: { name: 'geo', key: 'k', expr: 'circle(O,100)' },
    });
    await pad.tool('geo', 'point');
    await pad.click(at(304, 200));
    await pad.tool('move');
    await pad.drag(at(300, 200), at(200, 380));
    expect(await exprs(pad)).toEqual(['point(200,200)', 'circle(O,100)', 'k.at(0.25)']);
  });

  test('a figure is drawn by keyboard alone, and holds on to a point', async () => {
    const pad = await open({ start: { name: 'geo', key: 'A', expr: 'point(101,52)' } });
    await pad.find('[data-tool="geo"]').focus();
    await pad.press('Enter');
    await pad.tile('start').focus();
    await pad.press('Control+ArrowRight');
    expect(await pad.find('[role="status"]').last().textContent()).toContain('on point at');
    await pad.press('Enter');
    await pad.press(...Array(3).fill('Shift+ArrowRight'), ...Array(4).fill('Shift+ArrowDown'), 'Enter');
    expect(await exprs(pad)).toEqual([
      'point(101,52)',
      'point(176,152)',
      expect.stringMatching(/^segment\(A,/),
    ]);
    expect(await pad.find('[role="status"]').last().textContent()).toContain('segment of length 5');
  });

  test("Euclid's triangle is built on an empty pad, and moved, by keyboard alone", async () => {
    const pad = await open();
    const far = (arrow, cells) => Array(cells).fill(`Shift+Arrow${arrow}`);
    const tabTo = async (key, selector) => {
      for (let i = 0; i < 6 && !(await pad.find(`${selector}:focus`).count()); i++) await pad.press(key);
      expect(await pad.find(`${selector}:focus`).count()).toBe(1);
    };
    const draw = async (...keys) => {
      await tabTo('Shift+Tab', ':is(.stage, [data-tile])');
      await pad.press(...keys);
    };
    const choose = async (variant) => {
      await tabTo('Tab', '[data-variant]');
      await tabTo('ArrowRight', `[data-variant="${variant}"]`);
      await pad.press('Enter');
    };
    await tabTo('Tab', '[data-tool]');
    await tabTo('ArrowRight', '[data-tool="geo"]');
    await pad.press('Enter');
    await pad.find('[role="status"]').last().filter({ hasText: 'Enter' }).waitFor();
    await tabTo('Shift+Tab', '.stage');
    await choose('circle');
    await draw('Enter', ...far('Right', 4), 'Enter', 'Enter', ...far('Left', 4), 'Enter');
    await choose('polygon');
    // The circles cross 86.6 px above the middle, and the cursor holds on to that from 85.
    await draw('Enter', ...far('Right', 4), 'Enter', ...far('Left', 2), ...far('Up', 3));
    await pad.press('ArrowUp', 'ArrowUp', 'Enter', 'Enter', 'Escape');

    const [, [b]] = Object.entries(await pad.tiles()).filter(([, { expr }]) => expr.startsWith('point'));
    await tabTo('ArrowRight', `[data-tile="${b}"]`);
    await pad.press('Enter', ...far('Right', 2));
    const [p, q, r, ...others] = await placesOf(pad, /^(point|intersections)/);
    expect(others).toEqual([]);
    for (const side of [gap(p, q), gap(q, r), gap(r, p)]) expect(side).toBeCloseTo(150, 1);
  });

  test('a first point is forgotten on Escape, and when what it holds on to goes', async () => {
    const pad = await open({ start: { name: 'geo', key: 'A', expr: 'point(100,100)' } });
    await pad.tool('geo');
    await pad.click(at(300, 300));
    await pad.press('Escape');
    await pad.click(at(100, 100));
    await pad.call('delete', 'start');
    await pad.click(at(200, 100));
    expect(await exprs(pad)).toEqual([]);
    await pad.click(at(200, 200));
    expect((await exprs(pad)).slice(0, 2)).toEqual(['point(200,100)', 'point(200,200)']);
  });
});

describe('paper', () => {
  test('a parallelogram is cut, and joined again as a rectangle', async () => {
    const pad = await sample('cut-and-join');
    await pad.click('parallelogram');
    await pad.action('cut');
    await pad.drag(at(77, 98), at(74, 203));
    expect(await pad.selection()).toHaveLength(2);
    await pad.click(at(100, 420));
    await pad.drag(at(62, 180), at(215, 178));
    await pad.click(at(120, 150), { shift: true });
    await pad.action('join');
    const [joined] = await pad.selection();
    expect((await pad.tiles())[joined].shape.split(',')).toHaveLength(4);
    expectBounds((await pad.described())[joined], [75, 100, 150, 100], 4);
  });

  test('a square is cut along its diagonal by keyboard, and Escape puts the scissors away', async () => {
    const pad = await open({ square: { name: 'polygon', shape: '0 0,100 0,100 100,0 100' } });
    await pad.click('square');
    await pad.action('cut');
    await pad.drag(at(200, 0), at(200, 100));
    await pad.press('Escape');
    expect([await pad.selection(), Object.keys(await pad.tiles())]).toEqual([['square'], ['square']]);
    await pad.find('[data-action="cut"]').focus();
    await pad.press('Enter');
    await pad.press(...Array(3).fill('Shift+ArrowRight'), 'Enter');
    expect(Object.values(await pad.tiles()).map(({ shape }) => shape.split(',').length)).toEqual([3, 3]);
    expect(await pad.find('[data-tool="move"]').getAttribute('aria-pressed')).toBe('true');
  });

  test('a net folds into a cube and unfolds again, and what is no net says so', async () => {
    const pad = await sample('nets');
    await pad.drag(at(780, 240), at(560, 110));
    await pad.action('fold');
    expect(await pad.find('.toast').textContent()).toMatch(/net/);
    await pad.drag(at(20, 270), at(230, 110));
    await pad.action('fold');
    const [solid] = await pad.selection();
    expect((await pad.described())[solid].description).toMatch(/cube/);
    await pad.action('unfold');
    const faces = await pad.selection();
    const tiles = await pad.tiles();
    expect(faces.map((id) => tiles[id].name)).toEqual(Array(6).fill('polygon'));
  });

  test('a Penrose tile turns by 36°, by key and by its handle', async () => {
    const pad = await open({ kite: { name: 'penrose', x: 200, y: 200 } });
    await pad.click('kite');
    await pad.press('r');
    await pad.handle('rotate').focus();
    await pad.press('ArrowRight');
    expect((await pad.tiles()).kite.rot).toBe(72);
    await pad.drag(pad.handle('rotate'), at(150, 500));
    const { rot } = (await pad.tiles()).kite;
    expect([rot % 36, rot > 72]).toEqual([0, true]);
  });
});

describe('instruments', () => {
  test("the pen follows a turned ruler's edge, and is free away from it", async () => {
    const pad = await open({ ruler: { name: 'ruler', x: 100, y: 0, rot: 45 } });
    await pad.tool('pen');
    await pad.drag(at(154, 46), at(230, 70), at(290, 210));
    await pad.drag(at(300, 0), at(350, 30), at(400, 0));
    const [ruled, free] = await strokes(pad);
    expect([ruled, free]).toEqual(['segment(point(150,50),point(300,200))', expect.stringMatching(/^M/)]);
  });

  test.each([false, true])("the pen follows a protractor's arc (flipped: %s)", async (isFlipped) => {
    const pad = await open({ protractor: { name: 'protractor', x: 200, y: 200, width: 300, isFlipped } });
    await pad.tool('pen');
    await pad.drag(at(352, 200), at(330, 90), at(200, 20));
    const [arc] = await strokes(pad);
    const expected = isFlipped ? [350, 200, -Math.PI / 2] : [200, 50, Math.PI / 2];
    expect(arc).toMatch(/^arc\(point\(200,200\)/);
    expect(numbersIn(arc).slice(2)).toEqual(expected.map((value) => expect.closeTo(value, 4)));
  });

  test('the compass draws a true arc from a wobbly drag, in one undo step, and opens without drawing', async () => {
    const pad = await open({ compass: { name: 'compass', x: 200, y: 200 } });
    await pad.drag(at(299, 200), at(290, 300), at(200, 270), at(60, 200));
    const [arc, ...others] = await strokes(pad);
    expect([numbersIn(arc), others]).toEqual([[200, 200, 300, 200, expect.closeTo(Math.PI, 4)], []]);
    expect((await pad.tiles()).compass.rot).toBeCloseTo(180);
    await pad.call('undo');
    expect([await strokes(pad), (await pad.tiles()).compass.rot]).toEqual([[], undefined]);

    await pad.drag(at(299, 200), at(200, 300));
    expect([await pad.selection(), (await strokes(pad)).length]).toEqual([['compass'], 1]);
    const from = await pad.locate(pad.handle('width'));
    await pad.page.mouse.move(from.x, from.y);
    await pad.page.mouse.down();
    await pad.page.mouse.move(from.x, from.y + 50, { steps: 2 });
    await pad.release();
    expect([(await pad.tiles()).compass, (await strokes(pad)).length]).toMatchObject([
      { width: 150, rot: 90 },
      1,
    ]);
  });
});
