// Generated documents for the benchmarks. The same arguments give the same document, except for noise.
import { randomBytes } from 'node:crypto';
import { PNG } from 'pngjs';
import { readText } from '../../scripts/build/paths.ts';

const palette = JSON.parse(readText('dist/public/palette.json')).filter(({ tiles }) => tiles.length === 1);
const kinds = Object.values(Object.groupBy(palette, ({ name }) => name));

const inGrid = (count, pitch, make) => {
  const columns = Math.ceil(Math.sqrt(count * 1.5));
  return Object.fromEntries(
    Array.from({ length: count }, (_, i) => make(i, pitch * (i % columns), pitch * Math.floor(i / columns))),
  );
};

export const rectangles = (count) => ({
  tiles: inGrid(count, 70, (i, x, y) => [`t${i}`, { name: 'rectangle', width: 50, height: 50, x, y }]),
});

/** Every kind of tile in turn, with its labels. */
export function mixed(count) {
  const tileAt = (i) =>
    kinds[i % kinds.length][Math.floor(i / kinds.length) % kinds[i % kinds.length].length].tiles[0];
  return { tiles: inGrid(count, 320, (i, x, y) => [`t${i}`, { ...tileAt(i), x, y }]) };
}

/** No two tiles are alike, so that nothing can be shared among them. */
export const cards = (count) => ({
  tiles: inGrid(count, 70, (i, x, y) => [`t${i}`, { name: 'number-card', value: i, x, y }]),
});

export function strokes(count, curves = 8) {
  const wave = (i) =>
    Array.from(
      { length: curves },
      (_, k) => `q${3 + ((i + k) % 4)}.5 ${k % 2 ? '' : '-'}${10 + (i % 17)}.5 6.5 0`,
    ).join('');
  return {
    strokes: inGrid(count, 70, (i, x, y) => [`s${i}`, { points: `M${x} ${y + 60}${wave(i)}`, brush: 'pen' }]),
  };
}

export function graphs(count) {
  const equation = (i) => [
    `e${i}`,
    {
      name: 'equation',
      expr: `y=a sin(${i + 1}x/4)+${i - 5}`,
      x: 0,
      y: 60 + 45 * i,
      cables: [{ toTileId: 'axes' }],
    },
  ];
  return {
    tiles: {
      slider: { name: 'slider', variable: 'a', min: 0, max: 5, stepN: 200, value: 1, x: 0, y: 0 },
      axes: { name: 'axes', x: 600, y: 300 },
      ...Object.fromEntries(Array.from({ length: count }, (_, i) => equation(i))),
    },
  };
}

export const equations = (count) => ({
  tiles: inGrid(count, 200, (i, x, y) => [`t${i}`, { name: 'equation', expr: `y=${i}x^2+1/7`, x, y }]),
});

/** The most tiles and strokes that a document may have, in nearly 10 MB. */
export const fullDocument = () => ({ ...cards(25_000), ...strokes(25_000, 18) });

/** A 4 megapixel image of 9 MB. */
export function noisyImage() {
  const image = new PNG({ width: 2048, height: 2048 });
  randomBytes(6_500_000).copy(image.data);
  return {
    tiles: {
      a: { name: 'image', href: `data:image/png;base64,${PNG.sync.write(image).toString('base64')}` },
    },
  };
}
