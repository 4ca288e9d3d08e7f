// Column, row, line and area charts.
import { extent } from 'd3-array';
import { clamp } from '../../base/numbers.ts';
import { faded } from '../../drawing/color.ts';
import { group, path, type Shape } from '../../drawing/shapes.ts';
import { type Box, heightOf, widthOf } from '../../geometry/box.ts';
import { rotation } from '../../geometry/matrix.ts';
import { circlePath, polygonPath, polylinePath, rectPath } from '../../geometry/path.ts';
import { type Point, point } from '../../geometry/point.ts';
import { type Dataset, type Span, spansOf } from './dataset.ts';
import {
  axisPosition,
  axisTitles,
  type ChartContext,
  type ChartDrawing,
  caption,
  FONT,
  gridLine,
  LINE_HEIGHT_PX,
  legendAbove,
  maxTextWidth,
  scaleOf,
  thinnedIndices,
  valueAxis,
  widthOfText,
} from './frame.ts';

export type CartesianKind = 'column' | 'row' | 'line' | 'area';
type Spans = readonly (Span | undefined)[];

/** The slant of labels that are too long to fit side by side. */
const LABEL_SLANT_DEGREES = 45;
const MIN_BAR_WIDTH_PX = 0.75;
const MAX_BAR_WIDTH_PX = 80;
/** A line with more points than this is drawn without dots. */
const MAX_DOTS = 60;
/** Bars that are closer than this have no handles, because those would cover each other. */
const MIN_KEYED_BAND_PX = 16;

interface Plot {
  box: Box;
  /** The position of each label along its axis. */
  places: readonly number[];
  /** The room along that axis for each label, in px. */
  band: number;
  placeOf(value: number): number;
}

function barsPath(
  spans: Spans,
  { places, band, placeOf }: Plot,
  slot: number,
  slots: number,
  isUpright: boolean,
): string {
  const width = clamp((band * (band < 4 ? 1 : 0.78)) / slots, MIN_BAR_WIDTH_PX, MAX_BAR_WIDTH_PX);
  return spans
    .map((span, row) => {
      if (!span || span[0] === span[1]) return '';
      const a = placeOf(span[0]);
      const b = placeOf(span[1]);
      const side = (places[row] ?? 0) + (slot - slots / 2) * width;
      const start = Math.min(a, b);
      const length = Math.abs(a - b);
      return isUpright ? rectPath(side, start, width, length) : rectPath(start, side, length, width);
    })
    .join('');
}

/** Splits a series at its gaps. Each run has the points of its line and those of its baseline. */
function runsOf(spans: Spans, { places, placeOf }: Plot): { top: Point[]; base: Point[] }[] {
  const runs: { top: Point[]; base: Point[] }[] = [];
  for (const [row, span] of spans.entries()) {
    if (!span) continue;
    if (!spans[row - 1]) runs.push({ top: [], base: [] });
    runs.at(-1)?.base.push(point(places[row] ?? 0, placeOf(span[0])));
    runs.at(-1)?.top.push(point(places[row] ?? 0, placeOf(span[1])));
  }
  return runs;
}

function marksOf(
  kind: CartesianKind,
  all: readonly Spans[],
  isStacked: boolean,
  plot: Plot,
  { colorOf, colorsRows }: ChartContext,
): Shape[] {
  if (colorsRows)
    return (all[0] ?? []).flatMap((span, row) => {
      const d = barsPath([span], { ...plot, places: [plot.places[row] ?? 0] }, 0, 1, kind === 'column');
      return d ? [path(d, { fill: colorOf(row) })] : [];
    });
  const layers = all.map((spans, index): [below: Shape[], above: Shape[]] => {
    const color = colorOf(index);
    if (kind === 'column' || kind === 'row') {
      const d = barsPath(spans, plot, isStacked ? 0 : index, isStacked ? 1 : all.length, kind === 'column');
      return [[path(d, { fill: color })], []];
    }
    const runs = runsOf(spans, plot);
    const hasDots = kind === 'line' && spans.length <= MAX_DOTS;
    const dots = runs.flatMap(({ top }) => (hasDots || top.length === 1 ? top : []));
    const areas = runs.map(({ top, base }) =>
      // A single value would have an area of no width, so it is drawn as a narrow bar.
      top.length === 1
        ? polygonPath([...top, ...base, ...base, ...top].map(({ x, y }, i) => point(x + (i < 2 ? -6 : 6), y)))
        : polygonPath([...top, ...base.toReversed()]),
    );
    return [
      kind === 'area' ? [path(areas.join(''), { fill: faded(color, isStacked ? 0.6 : 0.3) })] : [],
      [
        path(runs.map(({ top }) => polylinePath(top)).join(''), {
          stroke: color,
          width: spans.length > 200 ? 1 : 2.5,
        }),
        path(dots.map((at) => circlePath(4, at)).join(''), { fill: color }),
      ],
    ];
  });
  const shapes = [...layers.flatMap(([below]) => below), ...layers.flatMap(([, above]) => above)];
  return shapes.filter((shape) => shape.type !== 'path' || shape.d);
}

function placesOf(
  { labels, positions }: Dataset,
  from: number,
  length: number,
  isToScale: boolean,
): number[] {
  const first = positions?.[0] ?? 0;
  const last = positions?.at(-1) ?? 0;
  if (isToScale && positions && last > first)
    return positions.map((position) => from + 10 + ((position - first) / (last - first)) * (length - 20));
  return labels.map((_, row) => from + ((row + 0.5) * length) / labels.length);
}

function labelsBelow(
  { labels }: Dataset,
  { box, places }: Plot,
  slope: number | undefined,
  { theme, area }: ChartContext,
): Shape[] {
  const room = maxTextWidth(labels);
  return thinnedIndices(places, slope ? LINE_HEIGHT_PX : room + 6).map((row) => {
    const text = labels[row] ?? '';
    const x = places[row] ?? 0;
    const fill = theme.ink;
    if (!slope) {
      const half = Math.min(widthOfText(text), widthOf(area)) / 2;
      const middle = clamp(x, area.minX + half - 8, area.maxX - half + 8);
      return caption(text, point(middle, box.maxY + 13), widthOf(area), { fill });
    }
    const at = point(x + 2, box.maxY + 9);
    const length = Math.min(slope, (x - area.minX + 4) * Math.SQRT2);
    return group([caption(text, at, length, { fill, align: 'end' })], rotation(-LABEL_SLANT_DEGREES, at));
  });
}

export function cartesianChart(
  kind: CartesianKind,
  data: Dataset,
  isStacked: boolean,
  canvas: ChartContext,
): ChartDrawing {
  const { theme, locale } = canvas;
  const { labels, series, unit } = data;
  const isUpright = kind !== 'row';
  const hasBars = kind === 'column' || kind === 'row';
  const legend =
    series.length > 1
      ? legendAbove(
          series.map(({ name }) => name),
          canvas,
        )
      : undefined;
  const area = legend?.rest ?? canvas.area;
  const quantity = legend ? '' : (series[0]?.name ?? '');
  const titles = isUpright ? [quantity, data.title] : [data.title, quantity];
  // A small chart has no axis titles, to leave room for the data.
  const [left = '', bottom = ''] = Math.min(widthOf(area), heightOf(area)) < 130 ? [] : titles;
  const minX = area.minX + (left ? LINE_HEIGHT_PX + 2 : 0);
  const maxY = area.maxY - (bottom ? LINE_HEIGHT_PX : 0);

  const spans = spansOf(data, isStacked ? (hasBars ? 'bars' : 'lines') : 'none');
  const ends = spans.flat().flatMap((span) => span?.[1] ?? []);
  const [low = 0, high = 0] = extent(ends);
  // Only a line chart may leave zero off its axis, and only if its changes would otherwise be too small to see.
  const keepsZero = kind !== 'line' || high === low || high - low > Math.max(high, -low) / 5;
  const from = keepsZero ? Math.min(0, low) : low;
  const to = keepsZero ? Math.max(0, high) : high;
  const wanted = isUpright ? heightOf(area) / 45 : widthOf(area) / 75;
  const scale = scaleOf(from, to, wanted, ends.every(Number.isInteger), unit, locale);

  const side = Math.min(maxTextWidth(isUpright ? scale.labels : labels), (area.maxX - minX) * 0.38);
  const overhang = isUpright ? 0 : Math.min(40, Math.max(0, maxTextWidth(scale.labels) / 2 - 6));
  const width = area.maxX - overhang - (minX + side + 8);
  // Numbers in order can be thinned out, because the missing ones can be inferred.
  const isInOrder = data.positions?.every((position, i, all) => position >= (all[i - 1] ?? position));
  const isCrowded = isUpright && !isInOrder && maxTextWidth(labels) + 6 > width / labels.length;
  const slope = isCrowded ? Math.min(maxTextWidth(labels), (maxY - area.minY) * 0.45) : undefined;
  const foot = slope ? slope * Math.SQRT1_2 + 16 : LINE_HEIGHT_PX + 3;
  const box = { minX: minX + side + 8, minY: area.minY + 5, maxX: area.maxX - overhang, maxY: maxY - foot };
  const length = isUpright ? width : heightOf(box);
  const plot: Plot = {
    box,
    places: placesOf(data, isUpright ? box.minX : box.minY, length, !hasBars),
    band: length / labels.length,
    placeOf: (value) => axisPosition(box, scale.share(value), isUpright),
  };

  const beside = (row: number): Shape =>
    caption(labels[row] ?? '', point(box.minX - 7, plot.places[row] ?? 0), side, {
      fill: theme.ink,
      align: 'end',
    });
  const base = keepsZero ? plot.placeOf(0) : box.maxY;
  const barKeys = (canvas.colorsRows && plot.band >= MIN_KEYED_BAND_PX ? labels : []).map((name, row) => {
    const along = plot.places[row] ?? 0;
    const middle = plot.placeOf((spans[0]?.[row]?.[1] ?? 0) / 2);
    return { name, at: isUpright ? point(along, middle) : point(middle, along) };
  });
  return {
    shapes: [
      ...(legend?.shapes ?? []),
      ...valueAxis(scale, box, isUpright, isUpright ? side : 90, canvas),
      ...marksOf(kind, spans, isStacked, plot, canvas),
      path(gridLine(box, base, isUpright), { stroke: theme.ink, width: 1.5, cap: 'butt' }),
      ...(isUpright
        ? labelsBelow(data, plot, slope, canvas)
        : thinnedIndices(plot.places, FONT.size).map(beside)),
      ...axisTitles(left, bottom, area, box, canvas),
    ],
    keys: legend?.keys ?? barKeys,
  };
}
