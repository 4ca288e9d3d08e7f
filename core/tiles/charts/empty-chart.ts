import { repeat } from '../../base/arrays.ts';
import { type Color, mix } from '../../drawing/color.ts';
import { path, type Shape } from '../../drawing/shapes.ts';
import { type Box, centreOf, heightOf, widthOf } from '../../geometry/box.ts';
import {
  circlePath,
  linePath,
  polygonPath,
  polylinePath,
  rectPath,
  sectorPath,
} from '../../geometry/path.ts';
import { type Point, point } from '../../geometry/point.ts';
import type { Kind } from './figure.ts';
import type { ChartContext } from './frame.ts';

const SIZES = [0.45, 0.8, 0.6, 1];
const SCATTERED = [0.2, 0.42, 0.3, 0.6, 0.5, 0.85, 0.75];

/** Draws bare axes or a bare circle for a table without numbers, so that nothing can be mistaken for data. */
export function emptyFrame(kind: Kind, area: Box, { theme }: ChartContext): Shape[] {
  const { minX, minY, maxX, maxY } = area;
  const corner = [point(minX, minY), point(minX, maxY), point(maxX, maxY)];
  const isRound = kind === 'pie' || kind === 'donut';
  const d = isRound
    ? circlePath(Math.min(widthOf(area), heightOf(area)) / 2, centreOf(area))
    : polylinePath(corner);
  return [path(d, { stroke: mix(theme.paper, theme.ink, 0.4), width: 1.5 })];
}

/** Draws a faint example of a kind of chart, without numbers, for a chart that has no table yet. */
export function exampleChart(kind: Kind, area: Box, { theme, colorOf }: ChartContext): Shape[] {
  const width = widthOf(area);
  const height = heightOf(area);
  const at = (x: number, y: number): Point => point(area.minX + x * width, area.maxY - y * height);
  const tint = (index: number, amount = theme.dark ? 0.7 : 0.45): Color =>
    mix(theme.paper, colorOf(index), amount);
  const block = (x: number, y: number, w: number, h: number): string =>
    rectPath(at(x, y).x, at(x, y + h).y, w * width, h * height);
  const axes = path(polylinePath([at(0, 1), at(0, 0), at(1, 0)]), {
    stroke: mix(theme.paper, theme.ink, 0.4),
    width: 3,
  });
  const line = SIZES.map((size, i) => at(0.06 + i * 0.3, size * 0.9));
  const radius = Math.min(width, height) / 2;
  const centre = at(0.5, 0.5);
  const pie = [-90, 60, 170, 270].flatMap((end, i, ends) =>
    i
      ? [
          path(sectorPath(radius, ends[i - 1] ?? 0, end, centre), {
            fill: tint(i - 1),
            stroke: theme.paper,
            width: 3,
          }),
        ]
      : [],
  );
  switch (kind) {
    case 'column':
      return [
        ...SIZES.map((size, i) => path(block(0.06 + i * 0.24, 0, 0.17, size), { fill: tint(0) })),
        axes,
      ];
    case 'row':
      return [
        ...SIZES.map((size, i) => path(block(0, 0.06 + i * 0.24, size, 0.17), { fill: tint(0) })),
        axes,
      ];
    case 'line':
      return [path(polylinePath(line), { stroke: tint(0), width: 8 }), axes];
    case 'area':
      return [path(polygonPath([at(0.06, 0), ...line, at(0.96, 0)]), { fill: tint(0) }), axes];
    case 'scatter': {
      const dots = SCATTERED.map((y, i) => circlePath(radius / 9, at(0.1 + i * 0.13, y)));
      return [path(dots.join(''), { fill: tint(0) }), axes];
    }
    case 'dot-plot': {
      const dots = [1, 3, 4, 2, 1].flatMap((count, i) =>
        repeat(count, (level) => circlePath(radius / 6, at(0.14 + i * 0.18, 0.13 + level * 0.21))),
      );
      return [path(dots.join(''), { fill: tint(0) }), { ...axes, d: linePath(at(0, 0), at(1, 0)) }];
    }
    case 'histogram': {
      const bars = [0.3, 0.7, 1, 0.55, 0.2].map((size, i) => block(0.05 + i * 0.18, 0, 0.18, size));
      return [path(bars.join(''), { fill: tint(0), stroke: theme.paper, width: 2 }), axes];
    }
    case 'pie':
      return pie;
    case 'donut':
      return [...pie, path(circlePath(radius * 0.54, centre), { fill: theme.paper })];
    case 'box-whisker': {
      const bar = (x: number, reach: number): string => linePath(at(x, 0.5 - reach), at(x, 0.5 + reach));
      const pen = { stroke: tint(0), width: 6 };
      return [
        path(linePath(at(0.02, 0.5), at(0.98, 0.5)) + bar(0.02, 0.15) + bar(0.98, 0.15), pen),
        path(block(0.25, 0.2, 0.45, 0.6) + bar(0.52, 0.3), { ...pen, fill: tint(0, 0.15) }),
      ];
    }
  }
}
