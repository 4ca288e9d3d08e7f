import { number } from '../../document/fields.ts';
import { CELL } from '../../document/options.ts';
import { defineTile } from '../../engine/define.ts';
import type { Handle } from '../../engine/handle.ts';
import { simplified } from '../../geometry/corners.ts';
import { rectPath } from '../../geometry/path.ts';
import { type Point, point, tidy } from '../../geometry/point.ts';
import { arcPoints, rectangle as cornersAt } from '../../geometry/polygon.ts';
import { tracedArc } from '../../geometry/traced-arc.ts';
import { fieldAction } from '../../tile-kit/field-actions.ts';
import { FLAT_ACTIONS, FLAT_FIELDS, FLAT_SHAPE, type Flat } from '../../tile-kit/flat/flat-shape.ts';
import { lengthAction } from '../../tile-kit/menu-actions.ts';
import { ownDirection, snapLength } from '../../tile-kit/sizing.ts';
import { SCALE, scaleAction } from './shape-field.ts';

const MIN_SIDE_PX = 5;
const MAX_SIDE_PX = 100_000;

function rounded(width: number, height: number, radius: number): Pick<Flat, 'vertices' | 'curved'> {
  const centres = cornersAt(radius, radius, width - 2 * radius, height - 2 * radius);
  const around = (arc: typeof arcPoints): Point[] =>
    simplified(
      centres.flatMap((centre, i) => arc(radius, 180 + 90 * i, 270 + 90 * i, centre)),
      1e-9,
    );
  return {
    vertices: around(arcPoints),
    curved: {
      d: rectPath(0, 0, width, height, radius),
      traced: around(tracedArc),
      perimeter: 2 * (width + height) + (2 * Math.PI - 8) * radius,
    },
  };
}

export const rectangle = defineTile({
  ...FLAT_SHAPE,
  name: 'rectangle',
  label: 'tile.rectangle',
  fields: {
    width: number(100, 1, MAX_SIDE_PX),
    height: number(75, 1, MAX_SIDE_PX),
    cornerRadius: number(0, 0, MAX_SIDE_PX),
    scale: SCALE,
    ...FLAT_FIELDS,
  },
  derive(tile, { locale }): Flat {
    const width = tile.width * tile.scale;
    const height = tile.height * tile.scale;
    const radius = Math.min(tile.cornerRadius * tile.scale, width / 2, height / 2);
    return {
      ...(radius > 0.1 ? rounded(width, height, radius) : { vertices: cornersAt(0, 0, width, height) }),
      color: 'teal',
      title: locale.t('tile.rectangle.size', {
        width: locale.number(width / CELL, 2),
        height: locale.number(height / CELL, 2),
      }),
    };
  },
  handles(tile, ctx): Handle[] {
    const corner = point(tile.width * tile.scale, tile.height * tile.scale);
    const side = (px: number): number => tidy(snapLength(px, ctx, MIN_SIDE_PX, MAX_SIDE_PX) / tile.scale);
    const stepped = (px: number, by: number): number =>
      tidy(
        (Math.round(by) && px + Math.round(by) * CELL >= MIN_SIDE_PX ? px + Math.round(by) * CELL : px) /
          tile.scale,
      );
    return [
      {
        id: 'size',
        label: ctx.locale.t('handle.size', { tile: ctx.state.title }),
        at: corner,
        drag: ({ x, y }, _, during) =>
          during?.shift
            ? { width: side(Math.max(x, y)), height: side(Math.max(x, y)) }
            : { width: side(x), height: side(y) },
        step(_, arrow) {
          const { x, y } = ownDirection(tile, arrow);
          return { width: stepped(corner.x, x), height: stepped(corner.y, y) };
        },
      },
    ];
  },
  actions: [
    lengthAction('width', 'width', 'action.width', MIN_SIDE_PX, MAX_SIDE_PX),
    lengthAction('height', 'height', 'action.height', MIN_SIDE_PX, MAX_SIDE_PX),
    scaleAction,
    ...FLAT_ACTIONS,
    fieldAction('cornerRadius', {
      id: 'corner-radius',
      label: 'action.corner-radius',
      input: { type: 'stepper', min: 0, max: 200, step: 5 },
      menu: true,
    }),
  ],
  palette: [{ section: 'polygons', data: {} }],
});
