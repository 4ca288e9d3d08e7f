import { numberText } from '../../data/cells.ts';
import { mix } from '../../drawing/color.ts';
import { path, type Shape } from '../../drawing/shapes.ts';
import { heightOf, widthOf } from '../../geometry/box.ts';
import { circlePath, linePath, rectPath } from '../../geometry/path.ts';
import { point } from '../../geometry/point.ts';
import { label } from '../../text/label.ts';
import type { Sample, Unit } from './dataset.ts';
import {
  axisPosition,
  type ChartContext,
  type ChartDrawing,
  caption,
  FONT,
  gridLine,
  LINE_HEIGHT_PX,
  maxTextWidth,
  scaleOf,
  thinnedIndices,
  valueAxis,
  widthOfText,
} from './frame.ts';

/** A band that is lower than this has no room for numbers above its box. */
const MIN_LABELLED_BAND_PX = 48;

export function boxPlot(
  spreads: readonly Sample[],
  unit: Unit,
  showsOutliers: boolean,
  canvas: ChartContext,
): ChartDrawing {
  const { area, theme, locale, colorOf } = canvas;
  const summaries = spreads.map(({ summary }) => summary);
  const low = Math.min(...summaries.map(({ min }) => min));
  const high = Math.max(...summaries.map(({ max }) => max));
  const isWhole =
    summaries.every(({ min, max }) => Number.isInteger(min) && Number.isInteger(max)) && high - low > 1;
  const scale = scaleOf(low, high, widthOf(area) / 50, isWhole, unit, locale);
  const side = Math.min(maxTextWidth(spreads.map(({ name }) => name)), widthOf(area) * 0.28);
  const overhang = Math.min(40, maxTextWidth(scale.labels) / 2 + 2);
  const plot = {
    ...area,
    minX: area.minX + side + Math.max(14, overhang - side),
    maxX: area.maxX - overhang,
    maxY: area.maxY - LINE_HEIGHT_PX - 2,
  };
  const band = heightOf(plot) / spreads.length;
  const hasValueLabels = band >= MIN_LABELLED_BAND_PX;
  const half = Math.min(20, band * (hasValueLabels ? 0.24 : 0.34));
  const xOf = (value: number): number => axisPosition(plot, scale.share(value), false);
  const middles = spreads.map((_, i) => plot.minY + (i + 0.5) * band + (hasValueLabels ? 6 : 0));

  /**
   * Labels values in the order given, skipping any that would overlap an earlier label. Pass the median
   * first, because it matters most.
   */
  function valueLabels(values: readonly number[], y: number): Shape[] {
    const taken: [x: number, width: number][] = [];
    return values.flatMap((value) => {
      const text = numberText(Number(value.toPrecision(8)), locale);
      const width = widthOfText(text);
      const x = Math.max(area.minX + width / 2, Math.min(area.maxX + 6 - width / 2, xOf(value)));
      if (taken.some(([other, room]) => Math.abs(other - x) < (room + width) / 2 + 4)) return [];
      taken.push([x, width]);
      return [
        path(rectPath(x - width / 2 - 1, y - 7, width + 2, 14), { fill: theme.paper }),
        label(text, point(x, y), { ...FONT, fill: theme.ink }),
      ];
    });
  }

  const boxes = summaries.flatMap(({ min, q1, median, q3, max, whiskers, outliers }, i): Shape[] => {
    const y = middles[i] ?? 0;
    const stroke = colorOf(i);
    const [first, last] = showsOutliers ? whiskers : [min, max];
    const bar = (value: number, reach: number): string =>
      linePath(point(xOf(value), y - reach), point(xOf(value), y + reach));
    const whiskerPath =
      linePath(point(xOf(first), y), point(xOf(last), y)) + bar(first, half / 2) + bar(last, half / 2);
    const dots = showsOutliers ? [...new Set(outliers.map((value) => Math.round(xOf(value))))] : [];
    return [
      path(whiskerPath, { stroke, width: 2 }),
      path(rectPath(xOf(q1), y - half, xOf(q3) - xOf(q1), 2 * half), {
        fill: mix(theme.paper, stroke, 0.28),
        stroke,
        width: 2,
      }),
      path(bar(median, half), { stroke, width: 3.5, cap: 'butt' }),
      ...dots.map((x) => path(circlePath(3.5, point(x, y)), { fill: theme.paper, stroke, width: 1.5 })),
      ...(hasValueLabels ? valueLabels([median, q1, q3, first, last], y - half - 10) : []),
    ];
  });
  const nameAt = (i: number): Shape =>
    caption(spreads[i]?.name ?? '', point(area.minX + side, middles[i] ?? 0), side, {
      fill: theme.ink,
      align: 'end',
    });
  return {
    shapes: [
      ...valueAxis(scale, plot, false, 90, canvas),
      path(gridLine(plot, plot.maxY, true), { stroke: theme.ink, width: 1.5, cap: 'butt' }),
      ...boxes,
      ...thinnedIndices(middles, FONT.size).map(nameAt),
    ],
    keys: spreads.map(({ name, summary }, i) => ({
      name,
      at: point(xOf(summary.median), (middles[i] ?? 0) + half),
    })),
  };
}
