import { integer } from '../../document/fields.ts';
import { path } from '../../drawing/shapes.ts';
import { defineTile } from '../../engine/define.ts';
import { arcPath, circlePath, linePath } from '../../geometry/path.ts';
import { polar } from '../../geometry/point.ts';
import { rectangle } from '../../geometry/polygon.ts';
import { decorated } from './decorated.ts';

const HALF_SIDE_PX = 25;
const SQUARE = rectangle(-HALF_SIDE_PX, -HALF_SIDE_PX, 2 * HALF_SIDE_PX, 2 * HALF_SIDE_PX);
/** The loop's straight parts are its tangents at 45°, which meet in the middle of an edge. */
const RADIUS_PX = HALF_SIDE_PX / Math.SQRT2;

/**
 * Up to rotation, there are six ways to choose the edges that the line crosses. An edge is given by its
 * direction in degrees.
 */
const PIECES = [
  { label: 'tile.kolam.circle', edges: [] },
  { label: 'tile.kolam.drop', edges: [270] },
  { label: 'tile.kolam.corner', edges: [270, 0] },
  { label: 'tile.kolam.eye', edges: [270, 90] },
  { label: 'tile.kolam.fan', edges: [180, 270, 0] },
  { label: 'tile.kolam.diamond', edges: [0, 90, 180, 270] },
] as const;

const quarter = (towards: number, crosses: boolean): string =>
  crosses
    ? linePath(polar(towards - 45, RADIUS_PX), polar(towards, HALF_SIDE_PX), polar(towards + 45, RADIUS_PX))
    : arcPath(RADIUS_PX, towards - 45, towards + 45);

export const kolam = defineTile({
  name: 'kolam',
  label: 'tile.kolam',
  fields: { index: integer(0, 0, 5) },
  derive: ({ index }) => PIECES[index] ?? PIECES[0],
  outline: () => SQUARE,
  draw({ color }, { state, theme }) {
    const fill = color ?? theme.red;
    const chalk = theme.on(fill);
    const loop = [0, 90, 180, 270].map((towards) =>
      quarter(
        towards,
        state.edges.some((edge) => edge === towards),
      ),
    );
    return decorated(
      SQUARE,
      fill,
      [path(loop.join(''), { stroke: chalk, width: 3 }), path(circlePath(3.5), { fill: chalk })],
      theme,
    );
  },
  describe: (_, { state, locale }) => locale.t(state.label),
  movement: { rotationStep: 45 },
  palette: PIECES.map((_, index) => ({ section: 'patterns', data: { index } })),
});
