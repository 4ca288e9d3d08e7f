import { extent, max, min, pairs, range, sum } from 'd3-array';
import { clamp } from '../../base/numbers.ts';
import { path } from '../../drawing/shapes.ts';
import { heightOf, widthOf } from '../../geometry/box.ts';
import { circlePath, linePath } from '../../geometry/path.ts';
import { point } from '../../geometry/point.ts';
import type { Unit } from './dataset.ts';
import {
  axisTitles,
  type ChartContext,
  type ChartDrawing,
  caption,
  gridLine,
  LINE_HEIGHT_PX,
  maxTextWidth,
  scaleOf,
  thinnedIndices,
} from './frame.ts';

/** The dots above one value or one category. */
export interface Stack {
  label: string;
  /** The position on the number axis. A category has none. */
  value?: number;
  count: number;
}

const MIN_DOT_PX = 6;
const MAX_DOT_PX = 22;
const MAX_DOTS = 20_000;
const SIDE_MARGIN_PX = 16;

/** Draws one dot for each observation. If the dots must overlap, each stack has its count above it. */
export function dotPlot(
  title: string,
  stacks: readonly Stack[],
  unit: Unit,
  canvas: ChartContext,
): ChartDrawing {
  const { area, locale, theme, colorOf } = canvas;
  const box = { ...area, minY: area.minY + LINE_HEIGHT_PX, maxY: area.maxY - 2 * LINE_HEIGHT_PX - 3 };
  const values = stacks.flatMap(({ value }) => value ?? []);
  const [low = 0, high = 0] = extent(values);
  const scale = values.length
    ? scaleOf(low, high, widthOf(box) / 40, values.every(Number.isInteger), unit, locale)
    : undefined;
  const labelWidth = Math.min(maxTextWidth(scale?.labels ?? []), widthOf(box) / 2);
  const margin = Math.max(SIDE_MARGIN_PX, labelWidth / 2);
  const length = widthOf(box) - 2 * margin;
  const xOf = (share: number): number => box.minX + margin + share * length;
  const places = stacks.map(({ value = 0 }, i) => xOf(scale?.share(value) ?? (i + 0.5) / stacks.length));
  const ticks = scale?.ticks.map((tick) => xOf(scale.share(tick))) ?? places;
  const labels = scale?.labels ?? stacks.map(({ label }) => label);
  const room = scale ? labelWidth : Math.max(24, length / stacks.length - 6);

  const tallest = max(stacks, ({ count }) => count) || 1;
  const gap = min(pairs(places), ([a, b]) => b - a) ?? MAX_DOT_PX;
  const size = clamp(Math.min(gap, heightOf(box) / tallest), MIN_DOT_PX, MAX_DOT_PX);
  const pitch = Math.min(size, heightOf(box) / tallest);
  // Dots that are less than a pixel apart look the same as fewer of them.
  const every = Math.ceil(Math.max(1 / pitch, sum(stacks, ({ count }) => Math.max(0, count)) / MAX_DOTS));
  const dots = stacks.flatMap(({ count }, i) =>
    range(0, count, every).map((level) =>
      circlePath(size * 0.45, point(places[i] ?? 0, box.maxY - 2 - size / 2 - level * pitch)),
    ),
  );
  const counts = stacks.map(({ count }) => locale.number(count));
  const counted = pitch < size && gap > maxTextWidth(counts) ? stacks : [];
  const marks = ticks.map((x) => linePath(point(x, box.maxY), point(x, box.maxY + 4)));
  return {
    shapes: [
      path(dots.join(''), { fill: colorOf(0) }),
      ...counted.map(({ count }, i) =>
        caption(counts[i] ?? '', point(places[i] ?? 0, box.maxY - count * pitch - 16), 90, {
          fill: theme.muted,
        }),
      ),
      path(gridLine(box, box.maxY, true) + marks.join(''), { stroke: theme.ink, width: 1.5 }),
      ...thinnedIndices(ticks, room + 5).map((i) =>
        caption(labels[i] ?? '', point(ticks[i] ?? 0, box.maxY + 15), room, { fill: theme.ink }),
      ),
      ...axisTitles('', title, area, box, canvas),
    ],
    keys: [],
  };
}
