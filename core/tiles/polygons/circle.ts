import { clamp } from '../../base/numbers.ts';
import { number } from '../../document/fields.ts';
import { CELL } from '../../document/options.ts';
import { defineTile } from '../../engine/define.ts';
import type { Handle } from '../../engine/handle.ts';
import { circlePath } from '../../geometry/path.ts';
import { distance, ORIGIN, point } from '../../geometry/point.ts';
import { circlePoints } from '../../geometry/polygon.ts';
import { tracedArc } from '../../geometry/traced-arc.ts';
import { FLAT_ACTIONS, FLAT_FIELDS, FLAT_SHAPE, type Flat } from '../../tile-kit/flat/flat-shape.ts';
import { lengthAction } from '../../tile-kit/menu-actions.ts';
import { snapLength } from '../../tile-kit/sizing.ts';

const MIN_RADIUS_PX = 5;
const MAX_RADIUS_PX = 50_000;

export const circle = defineTile({
  ...FLAT_SHAPE,
  name: 'circle',
  label: 'tile.circle',
  fields: { radius: number(50, 1, MAX_RADIUS_PX), ...FLAT_FIELDS },
  derive: ({ radius }, { locale }): Flat => ({
    vertices: circlePoints(radius),
    curved: {
      d: circlePath(radius),
      traced: [0, 90, 180, 270].flatMap((from) => tracedArc(radius, from, from + 90).slice(1)),
      perimeter: 2 * Math.PI * radius,
    },
    figure: { type: 'circle', centre: ORIGIN, radius, from: 0, sweep: 360 },
    color: 'orange',
    title: locale.t('tile.circle.radius', { radius: locale.number(radius / CELL, 2) }),
  }),
  handles: ({ radius }, ctx): Handle[] => [
    {
      id: 'radius',
      label: ctx.locale.t('handle.radius', { radius: ctx.locale.number(radius / CELL, 2) }),
      at: point(radius, 0),
      drag: (to) => ({ radius: snapLength(distance(ORIGIN, to), ctx, MIN_RADIUS_PX, MAX_RADIUS_PX) }),
      step: (by) => ({ radius: clamp(radius + by * MIN_RADIUS_PX, MIN_RADIUS_PX, MAX_RADIUS_PX) }),
    },
  ],
  actions: [lengthAction('radius', 'radius', 'action.radius', MIN_RADIUS_PX, MAX_RADIUS_PX), ...FLAT_ACTIONS],
  snapping: {
    points: ({ radius }) => [
      ORIGIN,
      point(radius, 0),
      point(0, radius),
      point(-radius, 0),
      point(0, -radius),
    ],
  },
  palette: [{ section: 'polygons', data: {} }],
});
