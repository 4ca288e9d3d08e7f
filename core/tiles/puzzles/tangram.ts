import { integer } from '../../document/fields.ts';
import type { ColorName } from '../../drawing/theme.ts';
import { defineTile } from '../../engine/define.ts';
import { type Polygon, parseVertices } from '../../geometry/polygon.ts';
import type { MessageKey } from '../../locales/locale.ts';
import { FLAT_FIELDS, FLAT_SHAPE, type Flat } from '../../tile-kit/flat/flat-shape.ts';

interface Piece {
  vertices: Polygon;
  color: ColorName;
  label: MessageKey;
}

const piece = (vertices: string, color: ColorName, label: MessageKey): Piece => ({
  vertices: parseVertices(vertices) ?? [],
  color,
  label,
});

const PIECES = [
  piece('-100 -50,100 -50,0 50', 'red', 'tile.tangram.large'),
  piece('-100 -50,100 -50,0 50', 'blue', 'tile.tangram.large'),
  piece('0 -50,50 0,0 50,-50 0', 'yellow', 'tile.tangram.square'),
  piece('-25 -25,75 -25,25 25,-75 25', 'purple', 'tile.tangram.parallelogram'),
  piece('0 -25,50 25,-50 25', 'green', 'tile.tangram.small'),
  piece('0 -25,50 25,-50 25', 'teal', 'tile.tangram.small'),
  piece('-50 -50,50 -50,50 50', 'orange', 'tile.tangram.medium'),
];

export const tangram = defineTile({
  ...FLAT_SHAPE,
  name: 'tangram',
  label: 'tile.tangram',
  fields: { index: integer(0, 0, 6), ...FLAT_FIELDS },
  derive({ index }, { locale }): Flat {
    const { vertices, color, label } = PIECES[index] as Piece;
    return { vertices, color, title: locale.t(label) };
  },
  palette: PIECES.map((_, index) => ({ section: 'tangram', data: { index } })),
});
