// Penrose's two rhombuses as a garden. A path and a stream take the place of the matching arcs.
import { integer } from '../../document/fields.ts';
import { type Color, mix } from '../../drawing/color.ts';
import { path, type Shape } from '../../drawing/shapes.ts';
import { defineTile } from '../../engine/define.ts';
import { circlePath } from '../../geometry/path.ts';
import { add, between, ORIGIN, type Point, polar } from '../../geometry/point.ts';
import { centred, type Polygon } from '../../geometry/polygon.ts';
import { decorated } from './decorated.ts';
import { matchingArcs, PENROSE_STEP_DEGREES } from './matching.ts';

const SIDE_PX = 75;

/** Returns a rhombus whose first vertex is at the top and has this angle. */
function rhombus(degrees: number): Polygon {
  const right = polar(90 - degrees / 2, SIDE_PX);
  const left = polar(90 + degrees / 2, SIDE_PX);
  return centred([ORIGIN, right, add(right, left), left]);
}

const THICK = rhombus(72);
const THIN = rhombus(144);

const FLOWERS = [
  { label: 'tile.garden.daisies', petals: 8, color: '#ffffff', heart: '#fdb515' },
  { label: 'tile.garden.poppies', petals: 4, color: '#f03e3e', heart: '#3a3645' },
  { label: 'tile.garden.buttercups', petals: 5, color: '#ffd83d', heart: '#e8720c' },
  { label: 'tile.garden.violets', petals: 6, color: '#b892ff', heart: '#fff3bf' },
] as const;
type Flower = (typeof FLOWERS)[number];

function flower({ petals, color, heart }: Flower, at: Point, radius: number): Shape[] {
  const petal = radius * Math.min(0.5, 2.3 / petals);
  const ring = Array.from({ length: petals }, (_, i) =>
    circlePath(petal, add(at, polar((360 * i) / petals - 90, radius - petal))),
  );
  return [
    path(ring.join('') + circlePath(radius / 2, at), { fill: color }),
    path(circlePath(radius * 0.3, at), { fill: heart }),
  ];
}

function band(d: string | undefined, color: Color, width: number): Shape[] {
  return [
    path(d ?? '', { stroke: mix(color, '#000000', 0.25), width: width + 2, cap: 'square' }),
    path(d ?? '', { stroke: color, width, cap: 'square' }),
  ];
}

export const garden = defineTile({
  name: 'garden',
  label: 'tile.garden',
  fields: { index: integer(0, 0, 7) },
  derive: ({ index }) => ({ thick: index < 4, flowers: FLOWERS[index % 4] as Flower }),
  outline: (_, { state }) => (state.thick ? THICK : THIN),
  draw({ color }, { state: { thick, flowers }, theme }) {
    const vertices = thick ? THICK : THIN;
    const [, right, bottom, left] = vertices as [Point, Point, Point, Point];
    const [walk, stream] = matchingArcs(vertices, [SIDE_PX / 4, thick ? (3 * SIDE_PX) / 4 : SIDE_PX / 4]);
    const beds = thick
      ? [
          ...flower(flowers, between(ORIGIN, bottom, 0.42), 13),
          ...[left, right].flatMap((side) =>
            flower(flowers, add(between(ORIGIN, side, 0.33), polar(-90, 18)), 7),
          ),
        ]
      : [left, right].flatMap((side) => flower(flowers, between(ORIGIN, side, 0.46), 8.5));
    const lawn = color ?? mix(theme.green, thick ? theme.lime : theme.teal, 0.3);
    return decorated(
      vertices,
      lawn,
      [...band(walk, '#f3dfae', 5), ...band(stream, '#6cc6ff', 5), ...beds],
      theme,
    );
  },
  describe: (_, { state, locale }) =>
    locale.t(state.thick ? 'tile.garden.thick' : 'tile.garden.thin', {
      flowers: locale.t(state.flowers.label),
    }),
  movement: { rotationStep: PENROSE_STEP_DEGREES },
  palette: Array.from({ length: 8 }, (_, index) => ({ section: 'penrose', data: { index } })),
});
