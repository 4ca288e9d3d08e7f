// Turns the tiles that are cabled to axes into coloured curves, and lets the user recolour them.
import { bestFit, fitText } from '../../data/best-fit.ts';
import type { Color } from '../../drawing/color.ts';
import type { Env, Placed } from '../../engine/context.ts';
import type { Edit } from '../../engine/edit.ts';
import { distance, type Point, point } from '../../geometry/point.ts';
import { distanceToEdges, edgesOf } from '../../geometry/polygon.ts';
import type { Plot, Plotted } from '../../math/plot/plot.ts';
import { barActionsOf } from '../../tile-kit/offered-actions.ts';
import { seriesColor } from '../../tile-kit/series-colors.ts';
import type { PlotArea } from '../../tile-kit/sketch.ts';
import { curveColor, nextCurveColor, sketchOf } from './graph.ts';

/** How near a curve a double click must be. */
const CURVE_REACH_PX = 12;

export interface Curve {
  source: Placed;
  plots: readonly Plot[];
  color: Color;
  description: string;
  /** The text that names the curve in the corner of the axes. */
  caption?: string | undefined;
}

/** Returns one curve for an equation, and one for each series of a table. `index` counts the sources. */
export function curvesOf(source: Placed, index: number, showsFit: boolean, { theme, locale }: Env): Curve[] {
  const { plots, series } = (source.state ?? {}) as Partial<Plotted>;
  const { color: own, status } = source.tile;
  const description = status === 'hidden' ? '' : source.description;
  if (!series) {
    const color = theme.textColor(own ?? curveColor(index, theme));
    return [{ source, plots: plots?.() ?? [], color, description }];
  }
  return series().map(({ name, points }, column, all) => {
    const fit = showsFit ? bestFit(points) : undefined;
    const equation = fit && fitText(fit, locale);
    const line: Plot[] = fit
      ? [{ type: 'function', gives: 'y', f: (x) => fit.slope * x + fit.intercept, dashed: false, cost: 3 }]
      : [];
    const parts = [column ? '' : description, equation && `${locale.t('action.best-fit')}: ${equation}`];
    return {
      source,
      plots: [{ type: 'points', points }, ...line],
      color: theme.textColor(seriesColor([own], column, theme)),
      description: parts.filter(Boolean).join('; '),
      caption: [all.length > 1 && name.slice(0, 30), equation].filter(Boolean).join(': '),
    };
  });
}

/** Returns the rows of the tables among the curves, as points in the units of the axes. */
export const dataPointsOf = (curves: readonly Curve[]): Point[] =>
  curves
    .filter(({ source }) => (source.state as Partial<Plotted> | undefined)?.series)
    .flatMap(({ plots }) => plots.flatMap((plot) => (plot.type === 'points' ? plot.points : [])));

/** Gives the next colour to the tile whose graph is nearest a point, if the user may recolour that tile. */
export function recolorCurveAt(curves: readonly Curve[], area: PlotArea, at: Point, edit: Edit): void {
  const gapTo = ({ plots }: Curve): number => {
    const { points, solid, dashed } = sketchOf(plots, area);
    const edges = [...solid, ...dashed].flatMap((line) => edgesOf(line, false));
    return points.reduce(
      (least, { x, y }) => Math.min(least, distance(at, point(x * area.scale.x, y * area.scale.y))),
      distanceToEdges(edges, at),
    );
  };
  const [nearest] = curves
    .map((curve) => ({ curve, gap: gapTo(curve) }))
    .filter(({ gap }) => gap <= CURVE_REACH_PX)
    .sort((a, b) => a.gap - b.gap);
  if (!nearest) return;
  const { scene, env } = edit;
  const { source, color } = nearest.curve;
  if (barActionsOf(scene, scene.tiles([source.id])).some(({ id }) => id === 'color'))
    edit.update(source.id, { color: nextCurveColor(color, env.theme) });
}
