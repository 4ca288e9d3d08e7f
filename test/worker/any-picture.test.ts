// No size or crop of a picture may fail, or lose anything that lies in it.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import sharp from 'sharp';
import { expect, onTestFinished, test } from 'vitest';
import { polypad } from '../compatibility/support/cli.ts';
import { colorAt } from '../support/driver.ts';
import { difference, inkIn, pngFrom, post } from '../support/http.ts';
import { photo, urlOf } from '../support/image-files.ts';
import { graph, randomCrops, randomPictures } from '../support/random-pictures.ts';

const SEED = Number(process.env.PICTURE_SEED ?? 1);
const ROUNDS = Number(process.env.PICTURE_ROUNDS ?? 2);

const render = async (query, data) => pngFrom(await post(`image?${query}`, data));

test(
  'every sample and every tile is drawn at random sizes, crops and types',
  async () => {
    const failures = [];
    for await (const { data, query } of randomPictures(SEED, ROUNDS)) {
      const response = await post(`image?${query}`, data);
      await response.arrayBuffer();
      if (response.status !== 200)
        failures.push(`${response.status} ${query} ${JSON.stringify(data).slice(0, 400)}`);
    }
    expect(failures).toEqual([]);
  },
  ROUNDS * 60_000,
);

test(
  'a crop of a sample shows what another renderer finds in its SVG',
  async () => {
    for await (const { data, query } of randomCrops(SEED, ROUNDS / 2)) {
      const svg = await (await post(`image?type=svg&${query}`, data)).arrayBuffer();
      const expected = PNG.sync.read(await sharp(Buffer.from(svg)).png().toBuffer());
      const image = await render(query, data);
      const label = `${query} ${JSON.stringify(data).slice(0, 200)}`;
      expect.soft(difference(expected, image), label).toBeLessThan(0.002);
    }
  },
  ROUNDS * 60_000,
);

test('a graph is whole in a picture of many bands, also on the command line', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'pictures-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const data = graph('y=2');
  data.tiles.i = { name: 'image', href: urlOf(await photo().webp().toBuffer()), y: -150, width: 50 };
  writeFileSync(join(folder, 'a.json'), JSON.stringify(data));
  await polypad('.', 'render', join(folder, 'a.json'), '--width', '1920', '--height', '1080');
  const image = await render('width=1920&height=1080', data);
  expect(difference(image, PNG.sync.read(readFileSync(join(folder, 'a.png'))))).toBeLessThan(0.001);
  expect(
    difference(
      image,
      await render('width=1920&height=1080', {
        tiles: { ...data.tiles, e: { ...data.tiles.e, cables: [] } },
      }),
    ),
  ).toBeGreaterThan(0.005);
});

test('clips within clips hide nothing in any band, however low it is', async () => {
  const href = urlOf(await photo().png().toBuffer());
  const data = {
    tiles: { a: { name: 'image', href, width: 1000, mask: '0 0,1000 0,0 1000', crop: '5 5 5 5' } },
  };
  for (const height of [1, 121, 500]) {
    const image = await render(`viewBox=100,100,200,100&width=4096&height=${height}`, data);
    const column = Array.from({ length: height }, (_, y) => colorAt(image, 2048, y).slice(0, 7));
    expect(new Set(column)).toEqual(new Set(['#ff0000']));
  }
});

test('an edge far from the origin is in its place at the greatest zoom', async () => {
  const data = {
    tiles: { a: { name: 'polygon', shape: '0 0,9000 0,9000 9000,0 9000', color: 'red', x: 9_000_000.25 } },
  };
  const [far, near] = await Promise.all([
    render('viewBox=8999998,4000,4,1&width=4000&height=100', data),
    render('viewBox=-2,4000,4,1&width=4000&height=100', { tiles: { a: { ...data.tiles.a, x: 0.25 } } }),
  ]);
  expect(difference(far, near)).toBe(0);
});

test('a few tiles with more letters than resvg has memory for are drawn', async () => {
  const tile = { name: 'text', width: 3000, html: 'triangle '.repeat(2000) };
  const tiles = Object.fromEntries(Array.from({ length: 12 }, (_, i) => [i, tile]));
  expect(inkIn(await render('width=900', { tiles }))).toBeGreaterThan(10_000);
});

test('a single line with more marks than resvg has memory for is refused, and the next picture is drawn', async () => {
  const tiles = { a: { name: 'text', html: `a${'\u0301'.repeat(90_000)}` } };
  expect((await post('image?width=1200', { tiles })).status).toBe(413);
  expect(inkIn(await render('width=321', graph('y=x')))).toBeGreaterThan(1000);
});
