import { integer } from '../../document/fields.ts';
import { CELL } from '../../document/options.ts';
import { defineTile } from '../../engine/define.ts';
import { simplified } from '../../geometry/corners.ts';
import { linePath, xy } from '../../geometry/path.ts';
import type { Point } from '../../geometry/point.ts';
import { edgesOf, rectangle, type Segment } from '../../geometry/polygon.ts';
import { FLAT_FIELDS, FLAT_SHAPE, type Flat } from '../../tile-kit/flat/flat-shape.ts';
import { rainbowColorName } from '../../tile-kit/series-colors.ts';

/** The pentominoes and then the tetrominoes. Each string gives the piece's letter and then its rows. */
const PIECES = [
  'F .## ##. .#.',
  'I # # # # #',
  'L #. #. #. ##',
  'N .# .# ## #.',
  'P ## ## #.',
  'T ### .#. .#.',
  'U #.# ###',
  'V #.. #.. ###',
  'W #.. ##. .##',
  'X .#. ### .#.',
  'Y .# ## .# .#',
  'Z ##. .#. .##',
  'I # # # #',
  'L #. #. ##',
  'O ## ##',
  'S .## ##.',
  'T ### .#.',
].map((text) => {
  const [letter = '', ...rows] = text.split(' ');
  const cells = rows.flatMap((row, y) =>
    [...row].flatMap((mark, x) => (mark === '#' ? [rectangle(x * CELL, y * CELL, CELL, CELL)] : [])),
  );
  return { letter, size: cells.length, ...traceOutline(cells.flatMap((cell) => edgesOf(cell))) };
});

/** Splits the cells' edges into inner lines, which two cells share, and the outline, which the others form. */
function traceOutline(edges: Segment[]): Pick<Flat, 'vertices' | 'lines'> {
  const all = new Set(edges.map((edge) => linePath(...edge)));
  const inside = edges.filter(([a, b]) => all.has(linePath(b, a)));
  const next = new Map(edges.filter((edge) => !inside.includes(edge)).map(([a, b]) => [xy(a), b]));
  const ring = [...next.values()].slice(0, 1);
  while (ring.length < next.size) ring.push(next.get(xy(ring.at(-1) as Point)) as Point);
  const lines = inside.filter(([a, b]) => a.x + a.y < b.x + b.y).map((edge) => linePath(...edge));
  return { vertices: simplified(ring), lines: lines.join('') };
}

export const polyomino = defineTile({
  ...FLAT_SHAPE,
  name: 'polyomino',
  label: 'tile.polyomino',
  fields: { index: integer(0, 0, PIECES.length - 1), ...FLAT_FIELDS },
  derive({ index }, { locale }): Flat {
    const { letter, size, ...shape } = PIECES[index] as (typeof PIECES)[number];
    const title = locale.t(size === 5 ? 'tile.polyomino.five' : 'tile.polyomino.four', { letter });
    return { ...shape, color: rainbowColorName(index), title };
  },
  palette: PIECES.map((_, index) => ({ section: 'polyominoes', data: { index } })),
});
