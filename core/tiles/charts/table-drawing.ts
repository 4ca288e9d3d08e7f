import { sum } from 'd3-array';
import { clamp } from '../../base/numbers.ts';
import { type Cell, measureOf, type Rows, shownForm } from '../../data/cells.ts';
import { CELL } from '../../document/options.ts';
import { type Color, mix } from '../../drawing/color.ts';
import { group, path, type Shape } from '../../drawing/shapes.ts';
import type { Theme } from '../../drawing/theme.ts';
import type { Env } from '../../engine/context.ts';
import { circlePath, linePath, rectPath } from '../../geometry/path.ts';
import { type Point, point } from '../../geometry/point.ts';
import { label } from '../../text/label.ts';
import { textWidth, truncate } from '../../text/measure.ts';
import { EDGE_WIDTH_PX } from '../../tile-kit/solid.ts';

export const ROW_HEIGHT_PX = CELL;
const PADDING_PX = 9;
const MIN_COLUMN_WIDTH_PX = 75;
const MAX_COLUMN_WIDTH_PX = 225;
const FONT_SIZE_PX = 16;

/** A table with more rows than this shows only its first and last rows, and says how many lie between. */
const MAX_SHOWN_ROWS = 42;
const HEAD_ROWS = 8;
/** A long table is drawn with this many of its last rows, below a line that stands for those left out. */
export const TAIL_ROWS = 4;

/** Returns the rows to draw, with one `undefined` in place of those that are left out. */
function shownRows(rows: Rows): (readonly Cell[] | undefined)[] {
  return rows.length > MAX_SHOWN_ROWS + 1
    ? [...rows.slice(0, HEAD_ROWS + 1), undefined, ...rows.slice(-TAIL_ROWS)]
    : [...rows];
}

export const heightOfTable = (rows: Rows): number => shownRows(rows).length * ROW_HEIGHT_PX;

export function columnWidths(rows: Rows): number[] {
  const shown = shownRows(rows);
  return (rows[0] ?? []).map((_, column) => {
    const widths = shown.map((row, i) =>
      textWidth(String(row?.[column] ?? '').slice(0, 60), { size: FONT_SIZE_PX, bold: !i }),
    );
    return clamp(
      Math.ceil((Math.max(...widths) + 2 * PADDING_PX + 4) / CELL) * CELL,
      MIN_COLUMN_WIDTH_PX,
      MAX_COLUMN_WIDTH_PX,
    );
  });
}

/** Draws the dot at which a cable goes in or out. */
export const socket = (at: Point, theme: Theme): Shape =>
  path(circlePath(4, at), { fill: theme.paper, stroke: theme.muted, width: EDGE_WIDTH_PX });

export function drawTable(
  rows: Rows,
  widths: readonly number[],
  color: Color,
  { theme, locale }: Env,
): Shape[] {
  const shown = shownRows(rows);
  const width = sum(widths);
  const height = shown.length * ROW_HEIGHT_PX;
  const lefts = widths.map((_, column) => sum(widths.slice(0, column)));
  const frame = rectPath(0, 0, width, height, 5);
  const gap = shown.indexOf(undefined);
  const isNumeric = widths.map((_, column) => {
    const cells = shown
      .slice(1)
      .flatMap((row) => row?.[column] ?? [])
      .filter((cell) => cell !== '');
    return cells.length > 0 && cells.filter((cell) => measureOf(cell)).length >= cells.length / 2;
  });

  function drawCell(cell: Cell, row: number, column: number): Shape {
    const left = lefts[column] ?? 0;
    const room = (widths[column] ?? 0) - 2 * PADDING_PX;
    const font = { size: FONT_SIZE_PX, bold: !row };
    const text = shownForm(cell, locale).slice(0, 200).replace(/\s+/g, ' ');
    // A number shrinks to fit, because truncating it would show a different number.
    const fitted = measureOf(cell) ? text : truncate(text, font, room);
    return label(
      fitted,
      point(left + PADDING_PX + (isNumeric[column] ? room : 0), (row + 0.5) * ROW_HEIGHT_PX),
      {
        ...font,
        fill: row ? theme.ink : theme.on(color),
        align: isNumeric[column] ? 'end' : 'start',
        maxWidth: room,
      },
    );
  }

  const stripes = shown
    .map((_, row) => (row % 2 ? '' : rectPath(0, row * ROW_HEIGHT_PX, width, ROW_HEIGHT_PX)))
    .join('');
  const spans =
    gap < 0
      ? [[0, height]]
      : [
          [0, gap * ROW_HEIGHT_PX],
          [(gap + 1) * ROW_HEIGHT_PX, height],
        ];
  const rules = lefts
    .slice(1)
    .flatMap((x) => spans.map(([from = 0, to = 0]) => linePath(point(x, from), point(x, to))));
  const more = locale.t('table.more', { count: rows.length - shown.length + 1 });
  return [
    path(frame, { fill: theme.paper }),
    group(
      [
        path(stripes, { fill: theme.tint(color) }),
        path(rectPath(0, 0, width, ROW_HEIGHT_PX), { fill: color }),
        ...(rules.length
          ? [path(rules.join(''), { stroke: mix(theme.paper, color, 0.35), cap: 'butt' })]
          : []),
      ],
      undefined,
      frame,
    ),
    path(frame, { stroke: theme.dark ? color : theme.edge(color), width: EDGE_WIDTH_PX }),
    ...shown.flatMap((cells, row) =>
      cells
        ? cells.flatMap((cell, column) => (cell === '' ? [] : drawCell(cell, row, column)))
        : label(more, point(width / 2, (row + 0.5) * ROW_HEIGHT_PX), {
            size: 14,
            bold: false,
            italic: true,
            fill: theme.muted,
            maxWidth: width - 8,
          }),
    ),
    socket(point(0, ROW_HEIGHT_PX / 2), theme),
    socket(point(width, ROW_HEIGHT_PX / 2), theme),
  ];
}
