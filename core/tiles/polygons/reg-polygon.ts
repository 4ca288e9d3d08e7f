import { own } from '../../base/json.ts';
import { clamp } from '../../base/numbers.ts';
import { integer } from '../../document/fields.ts';
import { CELL } from '../../document/options.ts';
import { defineTile } from '../../engine/define.ts';
import type { Handle } from '../../engine/handle.ts';
import { distance, ORIGIN, type Point, tidy } from '../../geometry/point.ts';
import { regularPolygon } from '../../geometry/polygon.ts';
import { fieldAction, resizing } from '../../tile-kit/field-actions.ts';
import { FLAT_ACTIONS, FLAT_FIELDS, FLAT_SHAPE, type Flat } from '../../tile-kit/flat/flat-shape.ts';
import { SIDE_PX } from '../../tile-kit/flat/side.ts';
import { rainbowColorName } from '../../tile-kit/series-colors.ts';
import { snapLength } from '../../tile-kit/sizing.ts';
import { NAMED_SHAPES, REGULAR_NAMES } from './named-shapes.ts';
import { SCALE } from './shape-field.ts';

const MAX_SIDES = 360;
const MIN_SIDE_PX = 5;
const MAX_SIDE_PX = SIDE_PX * 100;

export const regPolygon = defineTile({
  ...FLAT_SHAPE,
  name: 'reg-polygon',
  label: 'tile.reg-polygon',
  fields: { sides: integer(5, 3, MAX_SIDES), scale: SCALE, ...FLAT_FIELDS },
  derive({ sides, scale }, { locale, options }): Flat {
    const named = own(NAMED_SHAPES, REGULAR_NAMES[sides] ?? '');
    return {
      vertices: regularPolygon(sides, SIDE_PX * scale),
      color: named?.colors[options.altColors ? 1 : 0] ?? rainbowColorName(sides + 5),
      title: named ? locale.t(named.label) : locale.t('tile.reg-polygon.sides', { count: sides }),
    };
  },
  handles({ sides, scale }, ctx): Handle[] {
    const at = ctx.state.vertices[Math.floor(sides / 2)] as Point;
    const side = SIDE_PX * scale;
    return [
      {
        id: 'side',
        label: ctx.locale.t('handle.side', { length: ctx.locale.number(side / CELL, 2) }),
        at,
        drag: (to) => ({
          scale: tidy(
            snapLength((side * distance(ORIGIN, to)) / distance(ORIGIN, at), ctx, MIN_SIDE_PX, MAX_SIDE_PX) /
              SIDE_PX,
          ),
        }),
        step: (by) => ({ scale: tidy(clamp(side + by * MIN_SIDE_PX, MIN_SIDE_PX, MAX_SIDE_PX) / SIDE_PX) }),
      },
    ];
  },
  actions: [
    resizing(
      fieldAction('sides', {
        id: 'sides',
        label: 'action.sides',
        input: { type: 'stepper', min: 3, max: MAX_SIDES },
      }),
    ),
    ...FLAT_ACTIONS,
  ],
  palette: [{ section: 'polygons', data: { sides: 9 } }],
});
