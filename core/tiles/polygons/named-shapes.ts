import type { ColorName } from '../../drawing/theme.ts';
import { type Point, point, polar } from '../../geometry/point.ts';
import { centred, regularPolygon } from '../../geometry/polygon.ts';
import type { MessageKey } from '../../locales/locale.ts';
import { SIDE_PX } from '../../tile-kit/flat/side.ts';

export interface NamedShape {
  vertices: Point[];
  label: MessageKey;
  /** The default colour, and the colour with the `altColors` option. */
  colors: [ColorName, ColorName];
}

const regular = (sides: number): Point[] => regularPolygon(sides, SIDE_PX);

function parallelogram(base: number, degrees: number): Point[] {
  const { x, y } = polar(-degrees, SIDE_PX);
  return centred([point(x, y), point(x + base, y), point(base, 0), point(0, 0)]);
}

const TRIANGLE_HEIGHT_PX = polar(60, SIDE_PX).y;
const shape = (...coordinates: [number, number][]): Point[] =>
  centred(coordinates.map(([x, y]) => point(x, y)));

/**
 * The shapes in the order of the sidebar. The second colour is that of the wooden pattern block, if there is
 * one.
 */
export const NAMED_SHAPES: Record<string, NamedShape> = {
  'equ-triangle': { vertices: regular(3), label: 'shape.equ-triangle', colors: ['yellow', 'green'] },
  square: { vertices: regular(4), label: 'shape.square', colors: ['blue', 'orange'] },
  'reg-pentagon': { vertices: regular(5), label: 'shape.reg-pentagon', colors: ['green', 'teal'] },
  'reg-hexagon': { vertices: regular(6), label: 'shape.reg-hexagon', colors: ['red', 'yellow'] },
  'reg-heptagon': { vertices: regular(7), label: 'shape.reg-heptagon', colors: ['orange', 'purple'] },
  'reg-octagon': { vertices: regular(8), label: 'shape.reg-octagon', colors: ['purple', 'red'] },
  'reg-decagon': { vertices: regular(10), label: 'shape.reg-decagon', colors: ['lime', 'blue'] },
  'reg-dodecagon': { vertices: regular(12), label: 'shape.reg-dodecagon', colors: ['teal', 'purple'] },
  'right-triangle': {
    vertices: shape([0, 0], [SIDE_PX, SIDE_PX], [0, SIDE_PX]),
    label: 'shape.right-triangle',
    colors: ['teal', 'purple'],
  },
  'iso-triangle': {
    vertices: shape([SIDE_PX / 2, 0], [SIDE_PX, 1.5 * SIDE_PX], [0, 1.5 * SIDE_PX]),
    label: 'shape.iso-triangle',
    colors: ['purple', 'teal'],
  },
  rectangle: {
    vertices: parallelogram(2 * SIDE_PX, 90),
    label: 'shape.rectangle',
    colors: ['green', 'blue'],
  },
  trapezium: {
    vertices: shape(
      [SIDE_PX / 2, 0],
      [1.5 * SIDE_PX, 0],
      [2 * SIDE_PX, TRIANGLE_HEIGHT_PX],
      [0, TRIANGLE_HEIGHT_PX],
    ),
    label: 'shape.trapezium',
    colors: ['orange', 'red'],
  },
  rhombus: { vertices: parallelogram(SIDE_PX, 60), label: 'shape.rhombus', colors: ['lime', 'blue'] },
  'thin-rhombus': {
    vertices: parallelogram(SIDE_PX, 30),
    label: 'shape.thin-rhombus',
    colors: ['teal', 'lime'],
  },
  parallelogram: {
    vertices: parallelogram(1.5 * SIDE_PX, 60),
    label: 'shape.parallelogram',
    colors: ['blue', 'teal'],
  },
  // The kite has angles of 120°, 90°, 60° and 90°. Its short sides are as long as the other shapes' sides.
  kite: {
    vertices: shape(
      [0, 0],
      [TRIANGLE_HEIGHT_PX, SIDE_PX / 2],
      [0, 2 * SIDE_PX],
      [-TRIANGLE_HEIGHT_PX, SIDE_PX / 2],
    ),
    label: 'shape.kite',
    colors: ['red', 'purple'],
  },
};

/** The name of each regular polygon, keyed by its number of sides. */
export const REGULAR_NAMES: Record<number, string> = {
  3: 'equ-triangle',
  4: 'square',
  5: 'reg-pentagon',
  6: 'reg-hexagon',
  7: 'reg-heptagon',
  8: 'reg-octagon',
  10: 'reg-decagon',
  12: 'reg-dodecagon',
};
