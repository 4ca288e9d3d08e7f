import { sum } from 'd3-array';
import { path, type Shape } from '../../drawing/shapes.ts';
import { heightOf, widthOf } from '../../geometry/box.ts';
import { circlePath, sectorPath } from '../../geometry/path.ts';
import { add, type Point, point, polar } from '../../geometry/point.ts';
import type { Locale } from '../../locales/locale.ts';
import { label } from '../../text/label.ts';
import type { Dataset } from './dataset.ts';
import {
  type ChartContext,
  type ChartDrawing,
  caption,
  LINE_HEIGHT_PX,
  legendEntry,
  maxTextWidth,
  SWATCH_PX,
} from './frame.ts';

export interface Slice {
  name: string;
  value: number;
  /** The slice's share of the whole, from 0 to 1. */
  share: number;
}

/** There are only this many distinct series colours. */
const MAX_SLICES = 24;

/**
 * Returns the slices of the first series. Negative values have no share of a whole, so they are only counted.
 */
export function slicesOf({ labels, series }: Dataset, { t }: Locale): { slices: Slice[]; negatives: number } {
  const values = series[0]?.values ?? [];
  const all = values.flatMap((value, row) =>
    value === undefined || value < 0 ? [] : [{ name: labels[row] ?? '', value }],
  );
  const total = sum(all, ({ value }) => value);
  const largest = new Set(
    all.length > MAX_SLICES ? all.toSorted((a, b) => b.value - a.value).slice(0, MAX_SLICES - 1) : all,
  );
  const rest = all.filter((slice) => !largest.has(slice));
  const other = rest.length ? [{ name: t('chart.other'), value: sum(rest, ({ value }) => value) }] : [];
  const kept = total ? [...all.filter((slice) => largest.has(slice)), ...other] : [];
  return {
    slices: kept.map((slice) => ({ ...slice, share: slice.value / total })),
    negatives: values.filter((value) => (value ?? 0) < 0).length,
  };
}

export function pieChart(
  slices: readonly Slice[],
  [title, note]: readonly [above: string, below: string],
  hasHole: boolean,
  canvas: ChartContext,
): ChartDrawing {
  const { theme, locale, colorOf } = canvas;
  const area = {
    ...canvas.area,
    minY: canvas.area.minY + LINE_HEIGHT_PX + 2,
    maxY: canvas.area.maxY - (note ? LINE_HEIGHT_PX : 0),
  };
  const names = slices.map(({ name }) => name);
  const rows = Math.max(1, Math.floor(heightOf(area) / LINE_HEIGHT_PX));
  const columns = names.length > rows && maxTextWidth(names) < 40 ? 2 : 1;
  const room = Math.min(maxTextWidth(names), widthOf(area) * 0.36 - SWATCH_PX);
  const pitch = room + 2.5 * SWATCH_PX;
  const radius = Math.max(10, Math.min(heightOf(area), widthOf(area) - columns * pitch - 4) / 2);
  const margin = (widthOf(area) - 2 * radius - columns * pitch - 4) / 2;
  const centre = point(area.minX + margin + radius, (area.minY + area.maxY) / 2);

  let start = -90;
  const sectors: Shape[] = [];
  const figures: Shape[] = [];
  for (const [index, { share }] of slices.entries()) {
    const from = start;
    const angle = share * 360;
    const fill = colorOf(index);
    start += angle;
    if (!share) continue;
    sectors.push(
      path(sectorPath(radius, from, start, centre), {
        fill,
        stroke: theme.paper,
        width: angle > 2 ? 1.5 : 0.2,
      }),
    );
    const reach = radius * (hasHole ? 0.77 : share === 1 ? 0 : share > 0.2 ? 0.6 : 0.74);
    if (radius > 45 && (share === 1 || share * 2 * Math.PI * reach > 27)) {
      const style = { size: 14, fill: theme.on(fill), maxWidth: radius * 0.42 };
      figures.push(label(locale.percent(share, 0), add(centre, polar(from + angle / 2, reach)), style));
    }
  }

  const listed = names.length > rows * columns ? rows * columns - 1 : names.length;
  const perColumn = Math.min(rows, Math.ceil(names.length / columns));
  const placeOf = (index: number): Point =>
    point(
      centre.x + radius + 22 + Math.floor(index / perColumn) * pitch,
      centre.y + ((index % perColumn) - (perColumn - 1) / 2) * LINE_HEIGHT_PX,
    );
  const keys = names.slice(0, listed).map((name, index) => ({ name, at: placeOf(index) }));
  const fill = theme.muted;
  return {
    keys,
    shapes: [
      caption(title, point((area.minX + area.maxX) / 2, canvas.area.minY + 4), widthOf(area), {
        fill: theme.ink,
        bold: true,
      }),
      ...sectors,
      ...(hasHole ? [path(circlePath(radius * 0.54, centre), { fill: theme.paper })] : []),
      ...figures,
      ...keys.flatMap(({ name, at }, index) => legendEntry(name, at, room, colorOf(index), canvas)),
      ...(listed < names.length
        ? [caption(`+${locale.number(names.length - listed)}`, placeOf(listed), 40, { fill })]
        : []),
      ...(note
        ? [
            caption(note, point((area.minX + area.maxX) / 2, area.maxY + 13), widthOf(area), {
              fill,
              italic: true,
            }),
          ]
        : []),
    ],
  };
}
