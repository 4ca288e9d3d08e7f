import { path, type Shape } from '../../drawing/shapes.ts';
import { defineTile } from '../../engine/define.ts';
import { linePath, rectPath } from '../../geometry/path.ts';
import { point } from '../../geometry/point.ts';
import { edgesOf, rectangle } from '../../geometry/polygon.ts';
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
  partsColor,
  partsFormula,
  partsOf,
  partsRhythm,
  partsValue,
  withActive,
  withCount,
} from './parts.ts';

const HEIGHT_PX = 50;
/** A longer bar is squeezed to this many wholes, and shows only its total. */
const MAX_WHOLES = 20;
/** Narrower parts than this get no dividing lines. */
const MIN_DIVIDED_WIDTH_PX = 3;
/** Narrower parts than this get no labels of their own. */
const MIN_LABELLED_WIDTH_PX = 15;
const MAX_SNAPPING_PARTS = 48;

const isSqueezed = ({ count, denominator }: Parts): boolean => count > MAX_WHOLES * denominator;

function partWidth({ size }: PartsTile, parts: Parts): number {
  return isSqueezed(parts) ? (size * 50 * MAX_WHOLES) / parts.count : (size * 50) / parts.denominator;
}

export const fractionBar = defineTile({
  name: 'fraction-bar',
  label: 'tile.fraction-bar',
  fields: PART_FIELDS,
  derive: (tile, _, warn) => partsOf(tile, warn),
  outline: (tile, { state }) => rectangle(0, 0, partWidth(tile, state) * state.count, HEIGHT_PX),
  draw(tile, { state, theme, locale, options }) {
    const { count, active } = state;
    const width = partWidth(tile, state);
    const fill = partsColor(tile, theme);
    const divided = !tile.combine && !isSqueezed(state) && width >= MIN_DIVIDED_WIDTH_PX;
    const cuts = divided ? Array.from({ length: count - 1 }, (_, i) => i + 1) : [active];
    const lines = cuts.map((i) => linePath(point(i * width, 0), point(i * width, HEIGHT_PX))).join('');

    function partLabel(first: number, parts: number, shaded: boolean, numerator = parts): Shape[] {
      const at = point((first + parts / 2) * width, HEIGHT_PX / 2);
      const style = {
        size: tile.labels === 'fraction' ? 20 : 17,
        fill: shaded ? theme.on(fill) : theme.muted,
        maxWidth: parts * width - 5,
      };
      return options.noLabels
        ? []
        : upright(tile, at, formulaLabel(partsFormula(tile, numerator, locale), at, style));
    }
    const fitsShading = active * width >= MIN_LABELLED_WIDTH_PX;
    const labels =
      divided && width >= MIN_LABELLED_WIDTH_PX
        ? Array.from({ length: count }, (_, i) => partLabel(i, 1, i < active)).flat()
        : fitsShading
          ? partLabel(0, active, true)
          : partLabel(active, count - active, false, active);

    return [
      ...(active < count
        ? [path(rectPath(active * width, 0, (count - active) * width, HEIGHT_PX), { fill: theme.tint(fill) })]
        : []),
      ...(active ? [path(rectPath(0, 0, active * width, HEIGHT_PX), { fill })] : []),
      path(rectPath(0, 0, count * width, HEIGHT_PX) + lines, {
        stroke: theme.edge(fill),
        width: width < 8 && divided ? 0.75 : EDGE_WIDTH_PX,
      }),
      ...labels,
    ];
  },
  describe: (_, { state, locale }) =>
    describeParts('tile.fraction-bar.parts', 'tile.fraction-bar.whole', state, locale),
  value: (_, { state }) => partsValue(state),
  handles(tile, { state, locale }) {
    const width = partWidth(tile, state);
    const maxCount = MAX_WHOLES * state.denominator;
    return [
      {
        id: 'count',
        label: locale.t('handle.count', { count: state.count }),
        at: point(state.count * width, HEIGHT_PX / 2),
        adds: true,
        drag: (to) => withCount(state, to.x / width, maxCount),
        step: (by) => withCount(state, state.count + by, maxCount),
      },
      {
        id: 'active',
        label: locale.t('handle.active', { count: state.active }),
        at: point(state.active * width, HEIGHT_PX),
        keepsOutline: true,
        drag: (to) => withActive(state, to.x / width),
        step: (by) => withActive(state, state.active + by),
      },
    ];
  },
  actions: [
    splitIntoParts(({ tile, state }, i) => {
      const width = (tile.size * 50) / state.denominator;
      return { from: point(i * width, 0), at: point(i * (width + SPLIT_GAP_PX), 0) };
    }),
    mergeAction({ merged: mergedParts }),
    ...PART_ACTIONS,
    labelsAction('fraction', 'percentage', 'decimal', 'hidden'),
  ],
  snapping: {
    points: (tile, { state }) => rectangle(0, 0, partWidth(tile, state) * state.count, HEIGHT_PX),
    divisions(tile, { state }) {
      const width = partWidth(tile, state);
      const joints = state.count <= MAX_SNAPPING_PARTS ? state.count - 1 : 0;
      const places = Array.from({ length: joints }, (_, i) => (i + 1) * width);
      return places.flatMap((x) => [point(x, 0), point(x, HEIGHT_PX)]);
    },
    lines: (tile, { state }) => edgesOf(rectangle(0, 0, partWidth(tile, state) * state.count, HEIGHT_PX)),
  },
  sound: { rhythm: (tile, { state }) => ({ ...partsRhythm(tile, state), parts: 'columns' }) },
  palette: Array.from({ length: 12 }, (_, i) => ({ section: 'fraction-bars', data: { denominator: i + 1 } })),
});
