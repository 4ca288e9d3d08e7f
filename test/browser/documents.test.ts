// The sample documents, whose answers are known from their geometry, on the pad and in the Worker's pictures.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { paletteOf } from '../../core/tiles/palette.ts';
import { openPad } from '../support/browser.ts';
import { colorAt } from '../support/driver.ts';
import { difference, inkIn, pngFrom, pngInUrl, post, renderRegion } from '../support/http.ts';
import { definitions, fixture } from '../support/scene.ts';

const BARE = { sidebar: false, toolbar: false, settings: false };

/** A region on white paper without a grid, as the screen and the Worker show it. Each gives the colour at a canvas point. */
async function bothPictures(data, region) {
  const [left, top, width, height] = region;
  const pad = await openPad(data, { options: BARE, view: [left, top, 1], size: [width, height] });
  await pad.call('setOptions', { grid: 'none', background: '#ffffff' });
  const images = [await pad.screenshot(), await renderRegion(await pad.data(), region)];
  return images.map((image) => (x, y) => colorAt(image, x - left, y - top));
}

const isPaper = (color) => color === '#ffffff';

test('every sample document opens, and serializes with nothing lost', async () => {
  const pad = await openPad();
  for (const name of [
    'construction',
    'fractions-lesson',
    'handwriting-options',
    'loosely-typed',
    'tessellation-vertices',
  ]) {
    await pad.call('unSerialize', fixture(name));
    expect(await pad.data()).toEqual({ version: 2, options: {}, tiles: {}, strokes: {}, ...fixture(name) });
  }
  const older = fixture('tangram-square-v1');
  await pad.call('unSerialize', older);
  expect(Object.values(await pad.tiles())).toEqual(
    older.tiles.map(({ options, ...rest }) => ({ ...rest, index: Number(options) })),
  );
});

test('the tangram fills the square from (110, 110) to (310, 310)', async () => {
  for (const at of await bothPictures(fixture('tangram-square-v1'), [100, 100, 220, 220])) {
    const wrong = [];
    for (let x = 100; x < 320; x++) {
      for (let y = 100; y < 320; y++) {
        // The edge is a line of some width, so the pixels beside it are not judged.
        const outside = Math.max(Math.abs(x + 0.5 - 210), Math.abs(y + 0.5 - 210)) - 100;
        if (Math.abs(outside) > 1 && isPaper(at(x, y)) !== outside > 0) wrong.push([x, y]);
      }
    }
    expect(wrong).toEqual([]);
  }
});

test('the polygons close round their vertices, each with its own angle', async () => {
  const colors = {
    60: '#fd8c00',
    90: '#0f82f2',
    108: '#22ab24',
    120: '#cd0e66',
    135: '#6d3bbf',
    144: '#c1a300',
    150: '#009ea6',
  };
  const vertices = [
    [200, 200, [60, 90, 120, 90]],
    [550, 200, [90, 135, 135]],
    [250, 550, [60, 150, 150]],
    [650, 550, [108, 108, 144]],
  ];
  for (const at of await bothPictures(fixture('tessellation-vertices'), [150, 150, 550, 450])) {
    for (const [x, y, angles] of vertices) {
      const ring = Array.from({ length: 360 }, (_, degrees) =>
        at(x + 40 * Math.cos((degrees * Math.PI) / 180), y + 40 * Math.sin((degrees * Math.PI) / 180)),
      );
      expect(ring.filter(isPaper)).toEqual([]);
      for (const angle of angles) {
        const count = angles.filter((other) => other === angle).length;
        const shown = ring.filter((color) => color === colors[angle]).length / count;
        // Its two edges take a few degrees of the ring.
        expect(angle - shown).toBeGreaterThanOrEqual(0);
        expect(angle - shown).toBeLessThan(6);
      }
    }
  }
});

test('both fraction bars are 300 px wide, and shaded to 200 and 187.5', async () => {
  const { strokes, ...data } = fixture('fractions-lesson');
  for (const at of await bothPictures(data, [-10, 90, 330, 150])) {
    for (const [y, end] of [
      [104, 200],
      [179, 187.5],
    ]) {
      const shaded = at(3, y);
      const unshaded = at(296, y);
      expect(new Set([shaded, unshaded, '#ffffff']).size).toBe(3);
      expect([at(-3, y), at(end - 2.5, y), at(end + 2, y), at(302, y)]).toEqual([
        '#ffffff',
        shaded,
        unshaded,
        '#ffffff',
      ]);
    }
  }
});

test('the loosely typed file shows all five tiles, one of them a placeholder', async () => {
  const data = fixture('loosely-typed');
  const pad = await openPad(data);
  const stage = await pad.find('.stage').boundingBox();
  for (const id of Object.keys(data.tiles)) {
    const { x, y, width, height } = await pad.tile(id).boundingBox();
    expect([
      x >= stage.x,
      y >= stage.y,
      x + width <= stage.x + stage.width,
      y + height <= stage.y + stage.height,
    ]).toEqual([true, true, true, true]);
  }
  const described = await pad.call('describe');
  expect(described.tiles.future.description).toMatch(/cannot be shown: letter/);
  expect(described.tiles.quoted).toMatchObject({
    value: { text: '12' },
    bounds: { x: 40, y: -60, width: 50, height: 50 },
  });
  expect(await (await post('evaluate', data)).json()).toEqual(described);

  // Whatever is left out of a thumbnail would change nothing by moving a little.
  const whole = await pngFrom(await post('image', data));
  expect(difference(whole, pngInUrl(await pad.call('image')))).toBeLessThan(0.01);
  for (const [id, tile] of Object.entries(data.tiles)) {
    const moved = await pngFrom(
      await post('image', { ...data, tiles: { ...data.tiles, [id]: { ...tile, y: Number(tile.y) + 20 } } }),
    );
    expect(moved.data.equals(whole.data)).toBe(false);
  }
  for (const at of await bothPictures(data, [0, -100, 200, 200])) expect(at(46, -35)).toBe('#87cefa');
});

test('the pad and the Worker read every kind of CSS colour alike', async () => {
  const colors = {
    rebeccapurple: '#663399',
    '#F80': '#ff8800',
    'rgb(10 20 30)': '#0a141e',
    'hsl(120, 100%, 25%)': '#008000',
    'hwb(240 0% 0%)': '#0000ff',
    'oklch(1 0 0)': '#ffffff',
    'rgba(0,0,0,.2)': '#cccccc',
  };
  const tiles = Object.fromEntries(
    Object.keys(colors).map((color, i) => [
      i,
      { name: 'polygon', shape: 'square', x: 60 * i + 30, y: 30, color },
    ]),
  );
  for (const at of await bothPictures({ tiles }, [0, 0, 420, 60]))
    expect(Object.keys(colors).map((_, i) => at(60 * i + 30, 30))).toEqual(Object.values(colors));
});

test('the canvas and the thumbnail agree on every palette entry', { timeout: 300_000 }, async () => {
  const pad = await openPad(undefined, { options: BARE });
  const documents = paletteOf(definitions).map(({ tiles }) => ({
    tiles: Object.fromEntries(tiles.entries()),
  }));
  const [onCanvas, onServer] = await Promise.all([
    pad.page.evaluate(async (all) => {
      const images = [];
      for (const data of all) {
        pad.unSerialize(data);
        images.push(await pad.image(200, 150));
      }
      return images;
    }, documents),
    (async () => {
      const images = [];
      for (const data of documents)
        images.push(await pngFrom(await post('image?width=200&height=150', data)));
      return images;
    })(),
  ]);
  const results = documents.map(({ tiles }, i) => ({
    tile: tiles[0],
    difference: difference(pngInUrl(onCanvas[i]), onServer[i]),
    ink: Math.min(inkIn(pngInUrl(onCanvas[i])), inkIn(onServer[i])),
  }));
  expect(results.filter((result) => result.difference > 0.01 || result.ink < 20)).toEqual([]);
  expect(await pad.events('warning')).toEqual([]);
  // The measure is fine enough to tell two labels apart.
  const [five, six] = await Promise.all(
    [5, 6].map((value) =>
      post('image?width=200&height=150', { tiles: { a: { name: 'number-card', value, color: 'red' } } }).then(
        pngFrom,
      ),
    ),
  );
  expect(difference(five, six)).toBeGreaterThan(0.01);
});

test('every sample of the playground opens without a warning', async () => {
  const folder = new URL('../../public/samples/', import.meta.url);
  for (const file of readdirSync(folder)) {
    const { warnings } = await (await post('evaluate', readFileSync(new URL(file, folder)))).json();
    expect({ file, warnings }).toEqual({ file, warnings: [] });
  }
});
