import { flag, number, string } from '../../document/fields.ts';
import type { Color } from '../../drawing/color.ts';
import type { Shape } from '../../drawing/shapes.ts';
import type { Context, Tile } from '../../engine/context.ts';
import { boxAround, widthOf } from '../../geometry/box.ts';
import { innerPoint } from '../../geometry/corners.ts';
import type { Point } from '../../geometry/point.ts';
import type { Polygon } from '../../geometry/polygon.ts';
import { fontSizeOf } from '../../text/measure.ts';
import { unmirrored, upright } from '../labels.ts';
import { fillTemplate } from '../template.ts';
import { innerLabel } from './inner-label.ts';
import { levelled, widthWithin } from './label-room.ts';

export const TEXT_LABEL_FIELDS = {
  textLabel: string(''),
  textLabelFontSize: number(0, -5, 400),
  textLabelRotate: flag(),
};

/** Draws the author's text in the middle of a shape, shrinking it to fit. */
export function textLabel(
  tile: Tile<typeof TEXT_LABEL_FIELDS>,
  outline: Polygon,
  fill: Color,
  ctx: Context,
): Shape[] {
  if (!tile.textLabel) return [];
  const at = innerPoint(outline);
  const level = (p: Point): Point => (tile.textLabelRotate ? p : levelled(tile, p));
  const style = {
    size: fontSizeOf(tile.textLabelFontSize),
    on: fill,
    maxWidth: widthOf(boxAround(outline)) * 0.8,
    room: (width: number, size: number) => widthWithin(outline.map(level), level(at), width, size),
  };
  const shapes = innerLabel(fillTemplate(tile.textLabel, ctx).slice(0, 200), at, style, ctx.theme);
  return (tile.textLabelRotate ? unmirrored : upright)(tile, at, shapes);
}
