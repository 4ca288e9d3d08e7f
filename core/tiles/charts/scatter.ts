import { extent } from 'd3-array';
import { bestFit, fitText } from '../../data/best-fit.ts';
import { group, path, type Shape } from '../../drawing/shapes.ts';
import { cornersOf, heightOf, widthOf } from '../../geometry/box.ts';
import { IDENTITY } from '../../geometry/matrix.ts';
import { circlePath, linePath, polygonPath } from '../../geometry/path.ts';
import { point } from '../../geometry/point.ts';
import type { Locale } from '../../locales/locale.ts';
import type { PointSeries } from '../../math/plot/plot.ts';
import { NO_UNIT } from './dataset.ts';
import { type ChartContext, type ChartDrawing, legendAbove, type Scale, scaleOf } from './frame.ts';
import { numberFrame } from './number-frame.ts';

/** With more points than this, the dots are smaller. */
const MAX_LARGE_DOTS = 200;

/** Returns a scale with a margin round the values, so that no dot lies on an axis unless its value is 0. */
function scaleAround(values: readonly number[], wanted: number, locale: Locale): Scale {
  const [low = 0, high = 0] = extent(values);
  const margin = (high - low) / 50;
  const from = low >= 0 && low < (high - low) / 3 ? 0 : low - margin;
  return scaleOf(from, high + margin, wanted, values.every(Number.isInteger), NO_UNIT, locale);
}

export function scatterPlot(
  title: string,
  series: readonly PointSeries[],
  showsFit: boolean,
  canvas: ChartContext,
): ChartDrawing {
  const { locale, colorOf, theme } = canvas;
  const isLone = series.length === 1;
  const fits = series.map(({ points }) => (showsFit ? bestFit(points) : undefined));
  const names = series.map(({ name }, index) => {
    const fit = fits[index];
    return fit ? `${isLone ? '' : `${name}: `}${fitText(fit, locale)}` : name;
  });
  const legend = !isLone || fits[0] ? legendAbove(names, canvas) : undefined;
  const area = legend?.rest ?? canvas.area;
  const all = series.flatMap(({ points }) => points);
  const xs = all.map(({ x }) => x);
  const ys = all.map(({ y }) => y);
  const across = scaleAround(xs, widthOf(area) / 60, locale);
  const up = scaleAround(ys, heightOf(area) / 45, locale);
  const { box, grid, lines, placeOf } = numberFrame(
    { title, scale: across },
    { title: isLone ? (series[0]?.name ?? '') : '', scale: up },
    { ...canvas, area },
  );
  const ends = [across.ticks[0] ?? 0, across.ticks.at(-1) ?? 0];
  const fitted = fits.flatMap((fit, index): Shape[] => {
    if (!fit) return [];
    const line = ends.map((x) => placeOf(point(x, fit.slope * x + fit.intercept)));
    return [path(linePath(...line), { stroke: colorOf(index), width: 2 })];
  });
  const radius = all.length > MAX_LARGE_DOTS ? 2.5 : 5;
  const dots = series.map(({ points }, index) =>
    path(points.map((value) => circlePath(radius, placeOf(value))).join(''), {
      fill: colorOf(index),
      ...(all.length <= MAX_LARGE_DOTS && { stroke: theme.paper }),
    }),
  );
  return {
    shapes: [
      ...(legend?.shapes ?? []),
      ...grid,
      lines,
      ...(fits.some(Boolean) ? [group(fitted, IDENTITY, polygonPath(cornersOf(box)))] : []),
      ...dots,
    ],
    keys: legend?.keys ?? [],
  };
}
