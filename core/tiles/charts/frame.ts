// What all kinds of chart share: the font, scales, axes and the legend.
import { nice, ticks } from 'd3-array';
import { numberText } from '../../data/cells.ts';
import { type Color, mix } from '../../drawing/color.ts';
import { group, path, type Shape } from '../../drawing/shapes.ts';
import type { Env } from '../../engine/context.ts';
import { type Box, widthOf } from '../../geometry/box.ts';
import { rotation } from '../../geometry/matrix.ts';
import { linePath, rectPath } from '../../geometry/path.ts';
import { type Point, point } from '../../geometry/point.ts';
import type { Locale } from '../../locales/locale.ts';
import { type LabelStyle, label } from '../../text/label.ts';
import { textWidth, truncate } from '../../text/measure.ts';
import type { Unit } from './dataset.ts';

export const FONT = { size: 14, bold: false };
/** The height of a line of `FONT`. */
export const LINE_HEIGHT_PX = 18;

export interface ChartContext extends Env {
  /** The box in which the chart is drawn. */
  area: Box;
  colorOf(index: number): Color;
  /** Gives each bar of a lone series its own colour. */
  colorsRows?: boolean;
}

export interface ChartDrawing {
  shapes: Shape[];
  /** The name of each colour, and the position of the handle that changes it. */
  keys: { name: string; at: Point }[];
}

export const widthOfText = (text: string): number => textWidth(text.slice(0, 200), FONT);
export const maxTextWidth = (texts: readonly string[]): number =>
  texts.reduce((max, text) => Math.max(max, widthOfText(text)), 0);

/** Draws one line of text, truncated if it is wider than `room` px. */
export function caption(
  text: string,
  at: Point,
  room: number,
  style: Partial<LabelStyle> & { fill: Color },
): Shape {
  return label(truncate(text.slice(0, 200), { ...FONT, ...style }, room + 0.01), at, { ...FONT, ...style });
}

export function amountText(value: number, { prefix, suffix }: Unit, locale: Locale): string {
  if (suffix.trim() === '%') return locale.percent(value / 100, Math.abs(value) < 1 ? 4 : 1);
  return (value < 0 ? '−' : '') + prefix + numberText(Math.abs(value), locale) + suffix;
}

export interface Scale {
  ticks: number[];
  labels: string[];
  /** Returns a value's position on the axis, from 0 at the low end to 1 at the high end. */
  share(value: number): number;
}

/**
 * Returns a scale with round ticks that covers `low` to `high`. If the data is all integers, so are the
 * ticks.
 */
export function scaleOf(
  low: number,
  high: number,
  wanted: number,
  isWhole: boolean,
  unit: Unit,
  locale: Locale,
): Scale {
  const pad = high - low > Math.max(Math.abs(high) * 1e-12, 1e-300) ? 0 : Math.max(1, Math.abs(high) / 10);
  const from = low ? low - pad : 0;
  const to = high + pad;
  const count = Math.max(2, Math.floor(wanted));
  const used = isWhole ? Math.min(count, to - from) : count;
  const [start = from, end = to] = nice(from, to, used);
  const values = ticks(start, end, used);
  return {
    ticks: values,
    labels: values.map((value) => amountText(value, unit, locale)),
    share: (value) => (value - start) / (end - start),
  };
}

/**
 * Returns the indices of the labels to show, so that each has `room` px. Every nth is kept, so that they are
 * evenly spaced.
 */
export function thinnedIndices(places: readonly number[], room: number): number[] {
  const mean = Math.abs((places.at(-1) ?? 0) - (places[0] ?? 0)) / (places.length - 1 || 1);
  const every =
    [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000].find((n) => n * mean >= room) ?? places.length;
  let last = -Infinity;
  return [...places.keys()].filter((index) => {
    // With a step of 10 or more, counting from 1 keeps the round numbers, such as 100 and 200.
    if (
      (index + (every >= 10 && every < places.length ? 1 : 0)) % every ||
      Math.abs((places[index] ?? 0) - last) < room
    )
      return false;
    last = places[index] ?? 0;
    return true;
  });
}

/** Draws the grid lines and labels of the value axis, which runs upwards or to the right. */
export function valueAxis(
  scale: Scale,
  plot: Box,
  isUpright: boolean,
  room: number,
  { theme }: Env,
): Shape[] {
  const places = scale.ticks.map((tick) => axisPosition(plot, scale.share(tick), isUpright));
  const lines = places.map((place) => gridLine(plot, place, isUpright));
  const style = { ...FONT, fill: theme.muted };
  return [
    path(lines.join(''), { stroke: mix(theme.paper, theme.ink, 0.14), cap: 'butt' }),
    ...thinnedIndices(places, isUpright ? FONT.size : maxTextWidth(scale.labels) + 6).map((i) => {
      const text = scale.labels[i] ?? '';
      const place = places[i] ?? 0;
      return isUpright
        ? label(text, point(plot.minX - 7, place), { ...style, align: 'end', maxWidth: room })
        : label(text, point(place, plot.maxY + 13), { ...style, maxWidth: room });
    }),
  ];
}

export const axisPosition = (plot: Box, share: number, isUpright: boolean): number =>
  isUpright ? plot.maxY - share * (plot.maxY - plot.minY) : plot.minX + share * widthOf(plot);

export const gridLine = (plot: Box, place: number, isUpright: boolean): string =>
  isUpright
    ? linePath(point(plot.minX, place), point(plot.maxX, place))
    : linePath(point(place, plot.minY), point(place, plot.maxY));

/** Draws the axis titles at the left and the bottom of `area`, centred on `plot`. */
export function axisTitles(left: string, bottom: string, area: Box, plot: Box, { theme }: Env): Shape[] {
  const style = { fill: theme.ink, bold: true };
  const side = point(area.minX + 6, (plot.minY + plot.maxY) / 2);
  const foot = point((plot.minX + plot.maxX) / 2, area.maxY - 6);
  return [
    ...(left ? [group([caption(left, side, plot.maxY - plot.minY, style)], rotation(-90, side))] : []),
    ...(bottom ? [caption(bottom, foot, widthOf(plot), style)] : []),
  ];
}

export const SWATCH_PX = 12;

export function legendEntry(name: string, at: Point, room: number, fill: Color, { theme }: Env): Shape[] {
  return [
    path(rectPath(at.x - SWATCH_PX / 2, at.y - SWATCH_PX / 2, SWATCH_PX, SWATCH_PX, 3), { fill }),
    caption(name, point(at.x + SWATCH_PX, at.y), room, { fill: theme.ink, align: 'start' }),
  ];
}

/** Draws a legend across the top, in at most three lines. `rest` is the box that is left for the chart. */
export function legendAbove(names: readonly string[], canvas: ChartContext): ChartDrawing & { rest: Box } {
  const { area, locale, theme } = canvas;
  const lines = Math.min(3, Math.max(1, Math.floor((area.maxY - area.minY) / 4 / LINE_HEIGHT_PX)));
  const room = Math.max(50, (widthOf(area) * lines) / (names.length + lines - 1) - 34);
  const figure: ChartDrawing = { shapes: [], keys: [] };
  let x = area.minX;
  let line = 0;
  for (const [index, name] of names.entries()) {
    const width = Math.min(room, widthOfText(name), widthOf(area) - 20);
    if (x + width + 20 > area.maxX && x > area.minX && line + 1 < lines) {
      x = area.minX;
      line++;
    }
    const at = point(x + SWATCH_PX / 2, area.minY + 6 + line * LINE_HEIGHT_PX);
    const spare = line + 1 === lines && index + 1 < names.length ? 40 : 0;
    if (x + width + 18 + spare > area.maxX && index) {
      const text = `+${locale.number(names.length - index)}`;
      figure.shapes.push(label(text, point(x, at.y), { ...FONT, fill: theme.muted, align: 'start' }));
      break;
    }
    figure.shapes.push(...legendEntry(name, at, width, canvas.colorOf(index), canvas));
    figure.keys.push({ name, at });
    x += width + 32;
  }
  return { ...figure, rest: { ...area, minY: area.minY + (line + 1) * LINE_HEIGHT_PX + 4 } };
}
