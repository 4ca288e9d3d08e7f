import { repeat } from '../../base/arrays.ts';
import { integer } from '../../document/fields.ts';
import { faded } from '../../drawing/color.ts';
import { group, path } from '../../drawing/shapes.ts';
import { defineTile } from '../../engine/define.ts';
import { rotation } from '../../geometry/matrix.ts';
import { circlePath, linePath, rectPath } from '../../geometry/path.ts';
import { point } from '../../geometry/point.ts';
import { rectangle } from '../../geometry/polygon.ts';
import { exactValue } from '../../math/value.ts';
import { countAction } from '../../tile-kit/field-actions.ts';
import { hasPips, numeral, pips } from '../../tile-kit/pips.ts';
import { solid } from '../../tile-kit/solid.ts';

const HALF_PX = 50;
const MAX_PIPS = 99;
const IVORY = '#f4efe2';

export const domino = defineTile({
  name: 'domino',
  label: 'tile.domino',
  fields: { a: integer(0, 0, MAX_PIPS), b: integer(0, 0, MAX_PIPS) },
  outline: () => rectangle(0, 0, 2 * HALF_PX, HALF_PX),
  draw(tile, { theme, locale }) {
    const fill = tile.color ?? (theme.dark ? IVORY : theme.grey);
    const ink = theme.on(fill);
    return [
      solid(rectPath(0, 0, 2 * HALF_PX, HALF_PX, 7), fill, theme),
      path(linePath(point(HALF_PX, 6), point(HALF_PX, HALF_PX - 6)), {
        stroke: faded(ink, 0.55),
        width: 1.5,
      }),
      path(circlePath(2.2, point(HALF_PX, HALF_PX / 2)), { fill: theme.yellow }),
      ...[tile.a, tile.b].flatMap((value, end) => {
        const centre = point((end + 0.5) * HALF_PX, HALF_PX / 2);
        if (!hasPips(value)) return numeral(tile, value, centre, ink, locale);
        // The rows of a six run along the domino.
        return [group(pips(value, centre, ink), rotation(90, centre))];
      }),
    ];
  },
  describe: ({ a, b }, { locale }) => locale.t('tile.domino.pips', { a, b }),
  value: ({ a, b }) => exactValue(a + b),
  actions: [
    countAction('a', 'first-end', 'action.first-end', 0, MAX_PIPS),
    countAction('b', 'second-end', 'action.second-end', 0, MAX_PIPS),
  ],
  snapping: {
    // The snap points let a domino join end to end, round a corner, or across the middle of a double.
    points: ({ a, b }) =>
      [0, HALF_PX].flatMap((y) =>
        (a === b ? [0, 0.5, 1, 1.5, 2] : [0, 1, 2]).map((x) => point(x * HALF_PX, y)),
      ),
  },
  movement: { rotationStep: 90, flips: true },
  palette: repeat(7, (b) => repeat(b + 1, (a) => ({ section: 'dominoes' as const, data: { a, b } }))).flat(),
});
