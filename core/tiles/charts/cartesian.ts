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
  across,
  along,
  axisTitles,
  type Canvas,
  caption,
  type Figure,
  FONT,
  LINE,
  legendAbove,
  scaleOf,
  thinned,
  valueAxis,
  widest,
  widthOfText,
} from './frame.ts';

export type CartesianKind = 'column' | 'row' | 'line' | 'area';
type Spans = readonly (Span | undefined)[];

/** In degrees: labels that are too long to stand side by side slope by this. */
const SLOPE = 45;
/** In px. */
const THINNEST_BAR = 0.75;
const WIDEST_BAR = 80;
/** More points than this are a line without dots. */
const MOST_DOTS = 60;

interface Plot {
  box: Box;
  /** Where each label lies along its axis. */
  places: readonly number[];
  /** The room that each has, in px. */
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
  const width = clamp((band * (band < 4 ? 1 : 0.78)) / slots, THINNEST_BAR, WIDEST_BAR);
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

/** The stretches between gaps, each as its points and those of its base. */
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
  { colorOf }: Canvas,
): Shape[] {
  const layers = all.map((spans, index): [below: Shape[], above: Shape[]] => {
    const color = colorOf(index);
    if (kind === 'column' || kind === 'row') {
      const d = barsPath(spans, plot, isStacked ? 0 : index, isStacked ? 1 : all.length, kind === 'column');
      return [[path(d, { fill: color })], []];
    }
    const runs = runsOf(spans, plot);
    const hasDots = kind === 'line' && spans.length <= MOST_DOTS;
    const dots = runs.flatMap(({ top }) => (hasDots || top.length === 1 ? top : []));
    const areas = runs.map(({ top, base }) =>
      // A lone value has no width of its own.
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
  const [first = 0, last = 0] = [positions?.[0], positions?.at(-1)];
  if (isToScale && positions && last > first)
    return positions.map((position) => from + 10 + ((position - first) / (last - first)) * (length - 20));
  return labels.map((_, row) => from + ((row + 0.5) * length) / labels.length);
}

function labelsBelow(
  { labels }: Dataset,
  { box, places }: Plot,
  slope: number | undefined,
  { theme, area }: Canvas,
): Shape[] {
  const room = widest(labels);
  return thinned(places, slope ? LINE : room + 6).map((row) => {
    const [text = '', x = 0] = [labels[row], places[row]];
    const fill = theme.ink;
    if (!slope) {
      const half = Math.min(widthOfText(text), widthOf(area)) / 2;
      const middle = clamp(x, area.minX + half - 8, area.maxX - half + 8);
      return caption(text, point(middle, box.maxY + 13), widthOf(area), { fill });
    }
    const at = point(x + 2, box.maxY + 9);
    const length = Math.min(slope, (x - area.minX + 4) * Math.SQRT2);
    return group([caption(text, at, length, { fill, align: 'end' })], rotation(-SLOPE, at));
  });
}

export function cartesianChart(
  kind: CartesianKind,
  data: Dataset,
  isStacked: boolean,
  canvas: Canvas,
): Figure {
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
  // A small chart needs its room for the data.
  const [left = '', bottom = ''] = Math.min(widthOf(area), heightOf(area)) < 130 ? [] : titles;
  const minX = area.minX + (left ? LINE + 2 : 0);
  const maxY = area.maxY - (bottom ? LINE : 0);

  const spans = spansOf(data, isStacked ? (hasBars ? 'bars' : 'lines') : 'none');
  const ends = spans.flat().flatMap((span) => span?.[1] ?? []);
  const [low = 0, high = 0] = extent(ends);
  // Only a line may leave zero out, and only where its changes would otherwise be lost.
  const keepsZero = kind !== 'line' || high === low || high - low > Math.max(high, -low) / 5;
  const [from, to] = keepsZero ? [Math.min(0, low), Math.max(0, high)] : [low, high];
  const wanted = isUpright ? heightOf(area) / 45 : widthOf(area) / 75;
  const scale = scaleOf(from, to, wanted, ends.every(Number.isInteger), unit, locale);

  const side = Math.min(widest(isUpright ? scale.labels : labels), (area.maxX - minX) * 0.38);
  const overhang = isUpright ? 0 : Math.min(40, Math.max(0, widest(scale.labels) / 2 - 6));
  const width = area.maxX - overhang - (minX + side + 8);
  const isCrowded = isUpright && !data.positions && widest(labels) + 6 > width / labels.length;
  const slope = isCrowded ? Math.min(widest(labels), (maxY - area.minY) * 0.45) : undefined;
  const foot = slope ? slope * Math.SQRT1_2 + 16 : LINE + 3;
  const box = { minX: minX + side + 8, minY: area.minY + 5, maxX: area.maxX - overhang, maxY: maxY - foot };
  const length = isUpright ? width : heightOf(box);
  const plot: Plot = {
    box,
    places: placesOf(data, isUpright ? box.minX : box.minY, length, !hasBars),
    band: length / labels.length,
    placeOf: (value) => along(box, scale.share(value), isUpright),
  };

  const beside = (row: number): Shape =>
    caption(labels[row] ?? '', point(box.minX - 7, plot.places[row] ?? 0), side, {
      fill: theme.ink,
      align: 'end',
    });
  const base = keepsZero ? plot.placeOf(0) : box.maxY;
  return {
    shapes: [
      ...(legend?.shapes ?? []),
      ...valueAxis(scale, box, isUpright, isUpright ? side : 90, canvas),
      ...marksOf(kind, spans, isStacked, plot, canvas),
      path(across(box, base, isUpright), { stroke: theme.ink, width: 1.5, cap: 'butt' }),
      ...(isUpright ? labelsBelow(data, plot, slope, canvas) : thinned(plot.places, FONT.size).map(beside)),
      ...axisTitles(left, bottom, area, box, canvas),
    ],
    keys: legend?.keys ?? [],
  };
}
