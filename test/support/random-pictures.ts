// Generates requests for pictures: real documents at every size and crop, and tiles with extreme fields.
import { readdirSync, readFileSync } from 'node:fs';
import { randomLcg } from 'd3-random';
import { paletteOf } from '../../core/tiles/palette.ts';
import { definitions, preparedScene } from './scene.ts';

const folder = new URL('../../public/samples/', import.meta.url);
const RED_DOT = 'data:image/gif;base64,R0lGODlhAQABAIAAAP8AAAAAACwAAAAAAQABAAACAkQBADs=';
const EXTREMES = [0, -1, 1e-9, 1e-3, 0.5, 3, 40, 1e4, 1e7, -1e7, 1e30];

export const graph = (expr) => ({
  tiles: { a: { name: 'axes' }, e: { name: 'equation', expr, x: 250, cables: [{ toTileId: 'a' }] } },
});

const documentOf = (tiles) => ({ tiles: Object.fromEntries(tiles.entries()) });

const documents = [
  ...readdirSync(folder).map((file) => JSON.parse(readFileSync(new URL(file, folder), 'utf8'))),
  ...['y=2', 'x=1', 'y=1/x', 'y=tan(x)', 'y<x^2', 'y=1000000000x'].map(graph),
];
const samples = [
  ...documents,
  ...['circle', '0 0,0 0,0 0', '0 0,9 0,18 0', '0 0,1e9 0,0 1e9'].map((mask) =>
    documentOf([
      { name: 'image', href: RED_DOT, mask, crop: '10 10 20 20' },
      { name: 'image', href: '', mask, width: 10_000, x: 90 },
    ]),
  ),
];

/** Yields `{data, query}` for each sample and each kind of tile, once in each round. */
export async function* randomPictures(seed, rounds) {
  const random = randomLcg(seed);
  const pick = (list) => list[Math.floor(random() * list.length)];
  const upTo = (max) => Math.round(max ** random());

  function generated(definition) {
    const [first, ...others] = pick(paletteOf([definition]))?.tiles ?? [{ name: definition.name }];
    const tile = { ...first, rot: pick([0, 90, 360 * random()]) };
    for (const field of ['x', 'y', ...Object.keys(definition.fields)])
      if (random() < 0.15) tile[field] = pick(EXTREMES);
    return { ...documentOf([tile, ...others]), options: { canvas: pick(['infinite', 'infinite', 'fixed']) } };
  }

  async function queryFor(data) {
    const { bounds } = pick([...(await preparedScene(data)).nodes.values()]);
    const within = (min, max) => Math.max(-1e7, Math.min(1e7, min + (max - min) * random() || 0));
    const reach = pick([300, 300, 1e7]);
    const corner = [within(bounds.minX, bounds.maxX), within(bounds.minY, bounds.maxY)];
    const width = upTo(4096);
    const height = Math.min(upTo(4096), Math.floor(1_200_000 / width));
    const crop = random() < 0.7 ? `&viewBox=${[...corner, upTo(reach), upTo(reach)]}` : '';
    return `type=${pick(['png', 'png', 'jpg', 'svg'])}&width=${width}&height=${height}${crop}`;
  }

  for (let round = 0; round < rounds; round++)
    for (const data of [...samples, ...definitions.map(generated)])
      yield { data, query: await queryFor(data) };
}

/** Yields a close crop of each sample on white paper, once in each round. Few have the picture's proportions. */
export async function* randomCrops(seed, rounds) {
  const random = randomLcg(seed);
  for (let round = 0; round < rounds; round++)
    for (const sample of documents) {
      const data = { ...sample, options: { ...sample.options, background: 'white' } };
      const nodes = [...(await preparedScene(data)).nodes.values()];
      const { minX, minY, maxX, maxY } = nodes[Math.floor(random() * nodes.length)].bounds;
      const near = (min, max) =>
        Math.max(-2000, Math.min(2000, Math.round(min + (max - min) * random()))) || 0;
      const side = () => Math.round(10 * 30 ** random());
      const [width, height] = [side(), side()];
      const corner = [near(minX, maxX) - width / 2, near(minY, maxY) - height / 2];
      yield { data, query: `width=240&height=160&viewBox=${[...corner, width, height]}` };
    }
}
