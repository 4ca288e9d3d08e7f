import { flag, number, string } from '../../document/fields.ts';
import type { Color } from '../../drawing/color.ts';
import type { Shape } from '../../drawing/shapes.ts';
import type { Context, Tile } from '../../engine/context.ts';
import { boxAround, widthOf } from '../../geometry/box.ts';
import { innerPoint } from '../../geometry/corners.ts';
import type { Polygon } from '../../geometry/polygon.ts';
import { label } from '../../text/label.ts';
import { fontSizeOf } from '../../text/measure.ts';
import { unmirrored, upright } from '../labels.ts';
import { fillTemplate } from '../template.ts';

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
  const style = {
    size: fontSizeOf(tile.textLabelFontSize),
    fill: ctx.theme.on(fill),
    maxWidth: widthOf(boxAround(outline)) * 0.8,
  };
  return (tile.textLabelRotate ? unmirrored : upright)(tile, at, [
    label(fillTemplate(tile.textLabel, ctx).slice(0, 200), at, style),
  ]);
}
