import { integer } from '../../document/fields.ts';
import { path } from '../../drawing/shapes.ts';
import { defineTile } from '../../engine/define.ts';
import { linePath, xy } from '../../geometry/path.ts';
import { polar, round } from '../../geometry/point.ts';
import { regularPolygon } from '../../geometry/polygon.ts';
import { decorated } from './decorated.ts';

const SIDE_PX = 50;
const HEXAGON = regularPolygon(6, SIDE_PX);
const APOTHEM_PX = polar(60, SIDE_PX).y;
const BACKGROUND = { onLight: '#2b2836', onDark: '#4a4659' };

/**
 * The colours at each tile's edges, clockwise from the top. Up to rotation, these are all the ways to pair
 * the edges, except three straight lines.
 */
const PIECES =
  'rryybb rrbbyy ryyrbb yrrybb brrbyy rybrby yrbybr brybyr rrybyb rrbyby yyrbrb yybrbr bbryry bbyryr'.split(
    ' ',
  );

const LINES = { r: '#f0384f', y: '#ffc53d', b: '#3d9bff' };
/** The name of a line whose ends are one, two or three edges apart. */
const CURVES = ['tile.tantrix.corner', 'tile.tantrix.bend', 'tile.tantrix.straight'] as const;

/** Returns the edge at which a line starts, and how many edges further clockwise it ends. */
function endsOf(piece: string, letter: string): [from: number, apart: number] {
  const first = piece.indexOf(letter);
  const last = piece.lastIndexOf(letter);
  return last - first > 3 ? [last, 6 - last + first] : [first, last - first];
}

/** Returns the path of a line, which meets both its edges at right angles at their midpoints. */
function linePathOf([from, apart]: [number, number]): string {
  const start = polar(60 * from - 90, APOTHEM_PX);
  const end = polar(60 * (from + apart) - 90, APOTHEM_PX);
  const radius = round(APOTHEM_PX * Math.tan((apart * Math.PI) / 6), 3);
  return apart === 3 ? linePath(start, end) : `M${xy(start)}A${radius} ${radius} 0 0 0 ${xy(end)}`;
}

export const tantrix = defineTile({
  name: 'tantrix',
  label: 'tile.tantrix',
  fields: { index: integer(0, 0, PIECES.length - 1) },
  derive: ({ index }) => PIECES[index] as string,
  outline: () => HEXAGON,
  draw(tile, { state, theme }) {
    const color = tile.color ?? (theme.dark ? BACKGROUND.onDark : BACKGROUND.onLight);
    const lines = Object.entries(LINES).flatMap(([letter, stroke]) => {
      const d = linePathOf(endsOf(state, letter));
      return [path(d, { stroke: color, width: 15 }), path(d, { stroke, width: 10 })];
    });
    return decorated(HEXAGON, color, lines, theme);
  },
  describe(_, { state, locale }) {
    const curve = (letter: string): string => locale.t(CURVES[endsOf(state, letter)[1] - 1] ?? CURVES[0]);
    return locale.t('tile.tantrix.lines', { red: curve('r'), yellow: curve('y'), blue: curve('b') });
  },
  movement: { rotationStep: 30 },
  palette: PIECES.map((_, index) => ({ section: 'patterns', data: { index } })),
});
