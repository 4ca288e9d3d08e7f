import { integer } from '../../document/fields.ts';
import { CELL } from '../../document/options.ts';
import { path } from '../../drawing/shapes.ts';
import { defineTile } from '../../engine/define.ts';
import { polygonPath } from '../../geometry/path.ts';
import { between } from '../../geometry/point.ts';
import { type Polygon, regularPolygon } from '../../geometry/polygon.ts';

const COLORS = ['yellow', 'orange', 'red', 'purple', 'blue'] as const;

function sierpinski(triangle: Polygon, depth: number): Polygon[] {
  if (!depth) return [triangle];
  return triangle.flatMap((corner) =>
    sierpinski(
      triangle.map((p) => between(corner, p)),
      depth - 1,
    ),
  );
}

/** Each size is made of three copies of the one before, so the smallest triangles are the same in all sizes. */
export const fractal = defineTile({
  name: 'fractal',
  label: 'tile.fractal',
  fields: { index: integer(0, 0, 4) },
  derive: ({ index }) => regularPolygon(3, CELL * 2 ** index),
  outline: (_, { state }) => state,
  draw({ index, color }, { state, theme }) {
    const fill = color ?? theme[COLORS[index] ?? 'blue'];
    return [
      path(polygonPath(state), { fill: theme.tint(fill) }),
      path(
        sierpinski(state, index + 1)
          .map(polygonPath)
          .join(''),
        { fill, stroke: theme.edge(fill), width: 0.5 },
      ),
    ];
  },
  describe: ({ index }, { locale }) => locale.t('tile.fractal.parts', { count: 3 ** (index + 1) }),
  palette: COLORS.map((_, index) => ({ section: 'patterns', data: { index } })),
});
