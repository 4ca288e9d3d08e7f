import { path, type Shape } from '../../drawing/shapes.ts';
import { defineTile } from '../../engine/define.ts';
import { linePath, rectPath } from '../../geometry/path.ts';
import { point } from '../../geometry/point.ts';
import { rectangle } from '../../geometry/polygon.ts';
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

const HEIGHT = 50;
/** A longer bar is squeezed to this many wholes, and shows only its total. */
const MAX_WHOLES = 20;
/** In px: narrower parts get no dividing lines, or no labels of their own. */
const THINNEST_DIVIDED = 3;
const THINNEST_LABELLED = 15;
const MOST_SNAPPING = 48;

const isSqueezed = ({ count, denominator }: Parts): boolean => count > MAX_WHOLES * denominator;

function partWidth({ size }: PartsTile, parts: Parts): number {
  return isSqueezed(parts) ? (size * 50 * MAX_WHOLES) / parts.count : (size * 50) / parts.denominator;
}

export const fractionBar = defineTile({
  name: 'fraction-bar',
  label: 'tile.fraction-bar',
  fields: PART_FIELDS,
  derive: (tile, _, warn) => partsOf(tile, warn),
  outline: (tile, { state }) => rectangle(0, 0, partWidth(tile, state) * state.count, HEIGHT),
  draw(tile, { state, theme, locale, options }) {
    const { count, active } = state;
    const width = partWidth(tile, state);
    const fill = partsColor(tile, theme);
    const divided = !tile.combine && !isSqueezed(state) && width >= THINNEST_DIVIDED;
    const cuts = divided ? Array.from({ length: count - 1 }, (_, i) => i + 1) : [active];
    const lines = cuts.map((i) => linePath(point(i * width, 0), point(i * width, HEIGHT))).join('');

    function partLabel(first: number, parts: number, shaded: boolean, numerator = parts): Shape[] {
      const at = point((first + parts / 2) * width, HEIGHT / 2);
      const style = {
        size: tile.labels === 'fraction' ? 20 : 17,
        fill: shaded ? theme.on(fill) : theme.muted,
        maxWidth: parts * width - 5,
      };
      return options.noLabels
        ? []
        : upright(tile, at, formulaLabel(partsFormula(tile, numerator, locale), at, style));
    }
    const fitsShading = active * width >= THINNEST_LABELLED;
    const labels =
      divided && width >= THINNEST_LABELLED
        ? Array.from({ length: count }, (_, i) => partLabel(i, 1, i < active)).flat()
        : fitsShading
          ? partLabel(0, active, true)
          : partLabel(active, count - active, false, active);

    return [
      ...(active < count
        ? [path(rectPath(active * width, 0, (count - active) * width, HEIGHT), { fill: theme.tint(fill) })]
        : []),
      ...(active ? [path(rectPath(0, 0, active * width, HEIGHT), { fill })] : []),
      path(rectPath(0, 0, count * width, HEIGHT) + lines, {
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
    const most = MAX_WHOLES * state.denominator;
    return [
      {
        id: 'count',
        label: locale.t('handle.count', { count: state.count }),
        at: point(state.count * width, HEIGHT / 2),
        drag: (to) => withCount(state, to.x / width, most),
        step: (by) => withCount(state, state.count + by, most),
      },
      {
        id: 'active',
        label: locale.t('handle.active', { count: state.active }),
        at: point(state.active * width, HEIGHT),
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
    points(tile, { state }) {
      const width = partWidth(tile, state);
      const joints = state.count <= MOST_SNAPPING ? Array.from({ length: state.count }, (_, i) => i) : [0];
      return [...joints, state.count].flatMap((i) => [point(i * width, 0), point(i * width, HEIGHT)]);
    },
  },
  sound: { rhythm: (tile, { state }) => partsRhythm(tile, state) },
  palette: Array.from({ length: 12 }, (_, i) => ({ section: 'fraction-bars', data: { denominator: i + 1 } })),
});
