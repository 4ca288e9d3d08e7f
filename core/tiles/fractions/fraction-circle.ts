import { group, path, type Shape } from '../../drawing/shapes.ts';
import type { Context, Env } from '../../engine/context.ts';
import { defineTile } from '../../engine/define.ts';
import { translation } from '../../geometry/matrix.ts';
import { linePath, sectorPath } from '../../geometry/path.ts';
import { add, normalAngle, ORIGIN, polar } from '../../geometry/point.ts';
import { formulaLabel, upright } from '../../tile-kit/labels.ts';
import { mergeAction, SPLIT_GAP_PX } from '../../tile-kit/regroup.ts';
import { EDGE_WIDTH_PX } from '../../tile-kit/solid.ts';
import { mergedParts, PART_ACTIONS, splitIntoParts } from './part-actions.ts';
import {
  describeParts,
  labelsAction,
  PART_FIELDS,
  type Parts,
  type PartsTile,
  type PlacedParts,
  partsColor,
  partsFormula,
  partsOf,
  partsRhythm,
  partsValue,
  withActive,
  withCount,
} from './parts.ts';
import {
  angleAfter,
  centreOfWhole,
  isSummary,
  MAX_WHOLES,
  outlineOf,
  partsAlong,
  partsIn,
  pointAfter,
  radiusOf,
  turnIntoGap,
  wholesOf,
} from './sectors.ts';

const MAX_DIVIDED_PARTS = 100;
const MAX_LABELLED_PARTS = 16;

/** Draws one circle. If there are more parts than make a whole, it is a summary that shows their total. */
function drawCircle(tile: PartsTile, parts: Parts, { theme, locale, options }: Env): Shape[] {
  const { count, active, denominator } = parts;
  const radius = radiusOf(tile);
  const fill = partsColor(tile, theme);
  const sector = (from: number, to: number): string =>
    sectorPath(radius, angleAfter(from, parts), angleAfter(to, parts));
  const divided =
    !tile.combine && count <= denominator && denominator <= MAX_DIVIDED_PARTS && denominator > 1;
  const partial = active > 0 && active < Math.min(count, denominator);
  const cuts = divided ? Array.from({ length: count }, (_, i) => i) : partial ? [0, active] : [];
  const lines = cuts.map((i) => linePath(ORIGIN, polar(angleAfter(i, parts), radius))).join('');

  function partLabel(first: number, span: number, shaded: boolean, numerator = span): Shape[] {
    const share = Math.min(1, span / denominator);
    if (options.noLabels || share * MAX_LABELLED_PARTS < 1) return [];
    const reach = share === 1 ? 0 : radius * (share >= 0.25 ? 0.55 : 0.7);
    const at = polar(angleAfter(first + span / 2, parts), reach);
    const narrow = Math.min(radius * 0.52, 2 * reach * Math.sin(Math.PI * share) * 0.86);
    const room = share === 1 ? radius * 1.5 : share >= 0.25 ? radius * 0.75 : narrow;
    const size = Math.min(radius * 0.27, tile.labels === 'fraction' ? room * 0.56 : 16);
    const style = { size, fill: shaded ? theme.on(fill) : theme.muted, maxWidth: room };
    return upright(tile, at, formulaLabel(partsFormula(tile, numerator, locale), at, style));
  }
  const labels =
    divided && denominator <= MAX_LABELLED_PARTS
      ? cuts.flatMap((i) => partLabel(i, 1, i < active))
      : active * MAX_LABELLED_PARTS >= denominator
        ? partLabel(0, active, true)
        : partLabel(active, count - active, false, active);

  return [
    ...(active < Math.min(count, denominator)
      ? [path(sector(active, count), { fill: theme.tint(fill) })]
      : []),
    ...(active ? [path(sector(0, active), { fill })] : []),
    path(sector(0, count) + lines, {
      stroke: theme.edge(fill),
      width: denominator > 24 && divided ? 0.75 : EDGE_WIDTH_PX,
    }),
    ...labels,
  ];
}

/** Returns the sector of one note. A single note for several parts covers all the shaded ones. */
function partPath(tile: PartsTile, { state }: Context<Parts>, index: number): string | undefined {
  if (isSummary(state)) return undefined;
  const span = partsRhythm(tile, state).lengths[index] ?? 1;
  const sectors = Array.from({ length: wholesOf(state) }, (_, whole) => {
    const first = index - whole * state.denominator;
    const [from, to] = [angleAfter(Math.max(0, first), state), angleAfter(first + span, state)];
    return to > from ? sectorPath(radiusOf(tile), from, to, centreOfWhole(tile, whole)) : '';
  });
  return sectors.join('');
}

export const fractionCircle = defineTile({
  name: 'fraction-circle',
  label: 'tile.fraction-circle',
  fields: PART_FIELDS,
  derive: (tile, _, warn) => partsOf(tile, warn),
  outline: (tile, { state }) => outlineOf(tile, state),
  draw: (tile, ctx) =>
    wholesOf(ctx.state) === 1
      ? drawCircle(tile, ctx.state, ctx)
      : Array.from({ length: wholesOf(ctx.state) }, (_, i) =>
          group(drawCircle(tile, partsIn(ctx.state, i), ctx), translation(centreOfWhole(tile, i))),
        ),
  describe: (_, { state, locale }) =>
    describeParts('tile.fraction-circle.parts', 'tile.fraction-circle.whole', state, locale),
  value: (_, { state }) => partsValue(state),
  handles(tile, { state, locale }) {
    if (isSummary(state)) return [];
    const { count, active } = state;
    const maxCount = MAX_WHOLES * state.denominator;
    return [
      {
        id: 'count',
        label: locale.t('handle.count', { count }),
        at: pointAfter(tile, state, count, 1),
        adds: true,
        trace: (edit, { id }, pointerPath) =>
          edit.update(id, withCount(state, partsAlong(tile, state, pointerPath, count), maxCount)),
        step: (by) => withCount(state, count + by, maxCount),
      },
      {
        id: 'active',
        label: locale.t('handle.active', { count: active }),
        at: pointAfter(tile, state, active, 0.6),
        keepsOutline: true,
        trace: (edit, { id }, pointerPath) =>
          edit.update(id, withActive(state, partsAlong(tile, state, pointerPath, active))),
        step: (by) => withActive(state, active + by),
      },
    ];
  },
  actions: [
    splitIntoParts(({ tile, state }, i) => {
      const inCircle = i % state.denominator;
      const from = centreOfWhole(tile, Math.floor(i / state.denominator));
      const apart = state.denominator > 1 ? polar(angleAfter(inCircle + 0.5, state), SPLIT_GAP_PX) : ORIGIN;
      return { from, at: add(from, apart), turn: (360 * inCircle) / state.denominator };
    }),
    mergeAction<PlacedParts>({
      merged: mergedParts,
      rank: ({ tile }) => normalAngle(tile.rot) * 1e8 + tile.x,
    }),
    ...PART_ACTIONS,
    labelsAction('fraction', 'percentage', 'decimal', 'degrees', 'hidden'),
  ],
  snapping: {
    points: (tile, { state }) => Array.from({ length: wholesOf(state) }, (_, i) => centreOfWhole(tile, i)),
  },
  movement: { pivot: () => ORIGIN },
  drops: { onDrop: turnIntoGap },
  sound: { rhythm: (tile, { state }) => partsRhythm(tile, state), partPath },
  palette: [1, 2, 3, 4, 5, 6, 8, 10, 12].map((denominator) => ({
    section: 'fraction-circles',
    data: { denominator },
  })),
});
