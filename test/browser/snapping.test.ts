import { describe, expect, test } from 'vitest';
import { openPad } from '../support/browser.ts';

const options = { sidebarTiles: false, sidebarSettings: false };
const open = (tiles, { strokes, ...settings } = {}) =>
  openPad({ tiles, strokes }, { view: [0, 0, 1], options, ...settings });
const at = (x, y) => ({ x, y });
const radians = (degrees) => (degrees * Math.PI) / 180;
const polar = ({ x, y }, degrees, r) =>
  at(x + r * Math.cos(radians(degrees)), y + r * Math.sin(radians(degrees)));
const bar = (denominator, count, x, y) => ({ name: 'fraction-bar', denominator, count, x, y });

describe('fraction bars', () => {
  test.each([3, -4, 11, -18])('tenths dropped %i px beside ninths line up with their ends', async (error) => {
    const pad = await open({ ninths: bar(9, 9, 100, 100), tenths: bar(10, 10, 100, 300) });
    await pad.drag(at(120, 325), at(120 + error, 176));
    expect((await pad.tiles()).tenths).toMatchObject({ x: 100, y: 150 });
  });

  test('a tenth joins the tenth before it, and not the nearer corner of a ninth', async () => {
    const pad = await open({
      ninth: bar(9, 1, 100, 100),
      first: bar(10, 1, 100, 150),
      second: bar(10, 1, 400, 300),
    });
    const { ninth, first } = await pad.described();
    await pad.drag(at(410, 325), at(110 + ninth.bounds.width, 175));
    expect((await pad.tiles()).second.x).toBeCloseTo(100 + first.bounds.width, 1);
  });
});

describe('instruments', () => {
  const vertex = at(400, 400);
  const far = polar(vertex, -10, 300);
  const lines = {
    construction: { line: { name: 'geo', expr: `segment(point(400,400),point(${far.x},${far.y}))` } },
    polygon: { line: { name: 'polygon', x: 0, y: 0, shape: `400 400,${far.x} ${far.y},600 520` } },
    stroke: {},
  };
  const strokesFor = (kind) => (kind === 'stroke' ? { s: { points: `M400 400L${far.x} ${far.y}` } } : {});

  test.each(Object.keys(lines))('a ruler lies along a %s at 10°', async (kind) => {
    const ruler = { name: 'ruler', width: 200, x: 100, y: 100 };
    const pad = await open({ ...lines[kind], ruler }, { strokes: strokesFor(kind) });
    const middle = polar(vertex, -10, 150);
    await pad.drag(at(200, 130), at(middle.x, middle.y + 33));
    const { x, y, rot } = (await pad.tiles()).ruler;
    expect(rot).toBeCloseTo(350, 2);
    expect((400 - y) / (x - 400)).toBeCloseTo(Math.tan(radians(10)), 3);
  });

  test('a finger turns a protractor onto an arm at 37.3°, and a key does too', async () => {
    const end = polar(vertex, -37.3, 200);
    const arm = { name: 'geo', expr: `segment(point(400,400),point(${end.x},${end.y}))` };
    const pad = await open({ arm, p: { name: 'protractor', width: 300, ...vertex } }, { touch: true });
    await pad.click(at(330, 340));
    await pad.drag(pad.handle('rotate'), polar(vertex, -90 - 35, 180));
    expect((await pad.tiles()).p.rot).toBeCloseTo(360 - 37.3, 4);
    await pad.handle('rotate').focus();
    await pad.press('ArrowRight', 'ArrowRight', 'ArrowLeft', 'ArrowLeft');
    expect((await pad.tiles()).p.rot).toBeCloseTo(360 - 37.3, 4);
  });

  test('a finger turns any tile freely by pulling the handle outwards', async () => {
    const pad = await open(
      { a: { name: 'rectangle', width: 100, height: 100, x: 350, y: 350 } },
      { touch: true },
    );
    await pad.click(vertex);
    await pad.drag(pad.handle('rotate'), polar(vertex, -90 + 22, 250));
    expect((await pad.tiles()).a.rot).toBe(22);
  });
});

describe('cuts', () => {
  const shape = { name: 'polygon', x: 200, y: 200, shape: '60 0,260 0,200 150,0 150', measure: 'angles' };
  const anglesOf = async (pad) =>
    Object.values(await pad.described())
      .map(({ description }) => description.match(/[\d.]+(?=°)/g).map(Number))
      .sort((a, b) => a.length - b.length)
      .map((angles) => angles.sort((a, b) => a - b));
  // The parallelogram's acute angle is atan(150 / 60).
  const pieces = [
    [21.8, 68.2, 90],
    [68.2, 90, 90, 111.8],
  ];

  test('a rough stroke past a vertex makes the exact height', async () => {
    const pad = await open({ shape });
    await pad.click('shape');
    await pad.action('cut');
    await pad.drag(at(264, 160), at(258, 390));
    expect(await anglesOf(pad)).toEqual(pieces);
  });

  test('so do two taps', async () => {
    const pad = await open({ shape }, { touch: true });
    await pad.click('shape');
    await pad.action('cut');
    await pad.click(at(263, 197));
    await pad.click(at(267, 370));
    expect(await anglesOf(pad)).toEqual(pieces);
  });
});

test('a jump lands on the number line under the pointer, and moves with it', async () => {
  const pad = await open({
    line: { name: 'number-line', step: '10', x: 100, y: 300 },
    jump: { name: 'multi-jump', jumpSize: 2, x: 100, y: 120 },
  });
  await pad.drag(at(150, 80), at(256, 300));
  expect((await pad.tiles()).jump).toMatchObject({ x: 200, y: 300 });
  const { description } = (await pad.described()).jump;
  await pad.drag(at(520, 320), at(583, 450));
  expect((await pad.tiles()).jump).toMatchObject({ x: 263, y: 430 });
  expect((await pad.described()).jump.description).toBe(description);
});
