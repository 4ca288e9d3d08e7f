import { path, type Shape } from '../../drawing/shapes.ts';
import { type Box, heightOf, widthOf } from '../../geometry/box.ts';
import { polylinePath } from '../../geometry/path.ts';
import { type Point, point } from '../../geometry/point.ts';
import {
  axisPosition,
  axisTitles,
  type ChartContext,
  LINE_HEIGHT_PX,
  maxTextWidth,
  type Scale,
  valueAxis,
} from './frame.ts';

/** A chart that is smaller than this has no axis titles, to leave room for the data. */
const MIN_TITLED_SIDE_PX = 130;

export interface Axis {
  title: string;
  scale: Scale;
}

export interface NumberFrame {
  box: Box;
  grid: Shape[];
  /** The two axis lines, which are drawn over the data. */
  lines: Shape;
  placeOf(value: Point): Point;
}

/** Lays out and draws two number axes, along the bottom and the left of the chart's area. */
export function numberFrame(across: Axis, up: Axis, canvas: ChartContext): NumberFrame {
  const { area, theme } = canvas;
  const hasTitles = Math.min(widthOf(area), heightOf(area)) >= MIN_TITLED_SIDE_PX;
  const [left = '', bottom = ''] = hasTitles ? [up.title, across.title] : [];
  const side = Math.min(maxTextWidth(up.scale.labels), widthOf(area) / 3);
  const box = {
    minX: area.minX + (left ? LINE_HEIGHT_PX + 2 : 0) + side + 8,
    minY: area.minY + 5,
    maxX: area.maxX - Math.min(40, Math.max(4, maxTextWidth(across.scale.labels) / 2 - 6)),
    maxY: area.maxY - (bottom ? 2 : 1) * LINE_HEIGHT_PX - 3,
  };
  const corner = [point(box.minX, box.minY), point(box.minX, box.maxY), point(box.maxX, box.maxY)];
  return {
    box,
    grid: [
      ...valueAxis(up.scale, box, true, side, canvas),
      ...valueAxis(across.scale, box, false, 2 * Math.min(box.minX, area.maxX - box.maxX + 10), canvas),
      ...axisTitles(left, bottom, area, box, canvas),
    ],
    lines: path(polylinePath(corner), { stroke: theme.ink, width: 1.5 }),
    placeOf: ({ x, y }) =>
      point(axisPosition(box, across.scale.share(x), false), axisPosition(box, up.scale.share(y), true)),
  };
}
