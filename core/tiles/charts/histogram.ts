import { max } from 'd3-array';
import type { Bin } from '../../data/bins.ts';
import { path } from '../../drawing/shapes.ts';
import { heightOf } from '../../geometry/box.ts';
import { rectPath } from '../../geometry/path.ts';
import { point } from '../../geometry/point.ts';
import { NO_UNIT, type Unit } from './dataset.ts';
import { amountText, type ChartContext, type ChartDrawing, type Scale, scaleOf } from './frame.ts';
import { numberFrame } from './number-frame.ts';

export function histogram(
  title: string,
  bins: readonly Bin[],
  unit: Unit,
  canvas: ChartContext,
): ChartDrawing {
  const { area, locale, theme, colorOf } = canvas;
  const start = bins[0]?.from ?? 0;
  const end = bins.at(-1)?.to ?? 1;
  const ticks = [start, ...bins.map(({ to }) => to)];
  const across: Scale = {
    ticks,
    labels: ticks.map((tick) => amountText(tick, unit, locale)),
    share: (value) => (value - start) / (end - start),
  };
  const up = scaleOf(0, max(bins, ({ count }) => count) ?? 1, heightOf(area) / 45, true, NO_UNIT, locale);
  const { box, grid, lines, placeOf } = numberFrame(
    { title, scale: across },
    { title: locale.t('trial.frequency'), scale: up },
    canvas,
  );
  const bars = bins
    .filter(({ count }) => count)
    .map(({ from, to, count }) => {
      const { x, y } = placeOf(point(from, count));
      return rectPath(x, y, placeOf(point(to, 0)).x - x, box.maxY - y);
    });
  return {
    shapes: [...grid, path(bars.join(''), { fill: colorOf(0), stroke: theme.paper }), lines],
    keys: [],
  };
}
