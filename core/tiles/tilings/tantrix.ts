import { integer } from '../../document/fields.ts';
import { path } from '../../drawing/shapes.ts';
import { defineTile } from '../../engine/define.ts';
import { linePath, xy } from '../../geometry/path.ts';
import { polar, round } from '../../geometry/point.ts';
import { regularPolygon } from '../../geometry/polygon.ts';
import { decorated } from './decorated.ts';

const SIDE = 50;
const HEXAGON = regularPolygon(6, SIDE);
const APOTHEM = polar(60, SIDE).y;
const GROUND = { onLight: '#2b2836', onDark: '#4a4659' };

/** The colours at the edges, clockwise from the top: every way to pair them, up to turning, but for three straight lines. */
const PIECES =
  'rryybb rrbbyy ryyrbb yrrybb brrbyy rybrby yrbybr brybyr rrybyb rrbyby yyrbrb yybrbr bbryry bbyryr'.split(
    ' ',
  );

const LINES = { r: '#f0384f', y: '#ffc53d', b: '#3d9bff' };
/** By how many edges apart a line's ends are. */
const CURVES = ['tile.tantrix.corner', 'tile.tantrix.bend', 'tile.tantrix.straight'] as const;

/** The edge that the line leaves from, and how many edges further clockwise it arrives. */
function endsOf(piece: string, letter: string): [from: number, apart: number] {
  const first = piece.indexOf(letter);
  const last = piece.lastIndexOf(letter);
  return last - first > 3 ? [last, 6 - last + first] : [first, last - first];
}

/** It meets both edges squarely in their middles. */
function linePathOf([from, apart]: [number, number]): string {
  const start = polar(60 * from - 90, APOTHEM);
  const end = polar(60 * (from + apart) - 90, APOTHEM);
  const radius = round(APOTHEM * Math.tan((apart * Math.PI) / 6), 3);
  return apart === 3 ? linePath(start, end) : `M${xy(start)}A${radius} ${radius} 0 0 0 ${xy(end)}`;
}

export const tantrix = defineTile({
  name: 'tantrix',
  label: 'tile.tantrix',
  fields: { index: integer(0, 0, PIECES.length - 1) },
  derive: ({ index }) => PIECES[index] as string,
  outline: () => HEXAGON,
  draw(tile, { state, theme }) {
    const color = tile.color ?? (theme.dark ? GROUND.onDark : GROUND.onLight);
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
