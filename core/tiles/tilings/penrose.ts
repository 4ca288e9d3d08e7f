import { integer } from '../../document/fields.ts';
import { path } from '../../drawing/shapes.ts';
import { defineTile } from '../../engine/define.ts';
import { ORIGIN, polar } from '../../geometry/point.ts';
import { centred, type Polygon } from '../../geometry/polygon.ts';
import { decorated } from './decorated.ts';
import { GOLDEN_RATIO, matchingArcs, PENROSE_STEP_DEGREES } from './matching.ts';

const SHORT_SIDE_PX = 50;
const LONG_SIDE_PX = SHORT_SIDE_PX * GOLDEN_RATIO;

/** Two long sides meet at 72°. The kite's axis is as long as they are, and the dart's as long as the short sides. */
const quadrilateral = (axis: number): Polygon =>
  centred([ORIGIN, polar(54, LONG_SIDE_PX), polar(90, axis), polar(126, LONG_SIDE_PX)]);

const KITE = {
  vertices: quadrilateral(LONG_SIDE_PX),
  radii: [SHORT_SIDE_PX, LONG_SIDE_PX - SHORT_SIDE_PX],
  color: 'blue',
  label: 'tile.penrose.kite',
} as const;
const DART = {
  vertices: quadrilateral(SHORT_SIDE_PX),
  radii: [LONG_SIDE_PX - SHORT_SIDE_PX, 2 * SHORT_SIDE_PX - LONG_SIDE_PX],
  color: 'purple',
  label: 'tile.penrose.dart',
} as const;

export const penrose = defineTile({
  name: 'penrose',
  label: 'tile.penrose',
  fields: { index: integer(0, 0, 1) },
  derive: ({ index }) => (index ? DART : KITE),
  outline: (_, { state }) => state.vertices,
  draw({ color }, { state, theme }) {
    const arcs = matchingArcs(state.vertices, state.radii).map((d, i) =>
      path(d, { stroke: i ? '#ffffff' : '#ffc53d', width: 4, cap: 'square' }),
    );
    return decorated(state.vertices, color ?? theme[state.color], arcs, theme);
  },
  describe: (_, { state, locale }) => locale.t(state.label),
  movement: { rotationStep: PENROSE_STEP_DEGREES },
  palette: [0, 1].map((index) => ({ section: 'penrose', data: { index } })),
});
