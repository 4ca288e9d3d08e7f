import { integer } from '../../document/fields.ts';
import { path } from '../../drawing/shapes.ts';
import type { Placed, Tile } from '../../engine/context.ts';
import { defineTile } from '../../engine/define.ts';
import { circlePath, sectorPath } from '../../geometry/path.ts';
import { ORIGIN, point, polar } from '../../geometry/point.ts';
import { circlePoints } from '../../geometry/polygon.ts';
import { MAX_FACTORISED, primeFactors } from '../../math/primes.ts';
import { exactValue } from '../../math/value.ts';
import { withinLimit } from '../../tile-kit/exact.ts';
import { uprightLabel } from '../../tile-kit/labels.ts';
import { primeColor } from '../../tile-kit/number-colors.ts';
import {
  type MergeRule,
  mergeAction,
  mergeOnDrop,
  SPLIT_GAP_PX,
  splitAction,
} from '../../tile-kit/regroup.ts';
import { EDGE_WIDTH_PX, solid } from '../../tile-kit/solid.ts';
import { typedInteger } from '../../tile-kit/typed-input.ts';

const RADIUS_PX = 37.5;
const HUB_RADIUS_PX = 21;
const MAX_LABELLED_FACTORS = 12;

const FIELDS = { value: integer(2, 0, MAX_FACTORISED) };
type Disk = Placed<Tile<typeof FIELDS>, number[]>;

const multiplying: MergeRule<Disk> = {
  merged: (disks, edit) => ({
    value: disks.some(({ tile }) => tile.value === 0)
      ? 0
      : disks.reduce((product, { tile }) => withinLimit(edit, product * tile.value, MAX_FACTORISED), 1),
  }),
};

export const primeDisk = defineTile({
  name: 'prime-disk',
  label: 'tile.prime-disk',
  fields: FIELDS,
  derive: ({ value }) => primeFactors(value),
  outline: () => circlePoints(RADIUS_PX),
  draw(tile, { state, theme, locale, options }) {
    const sweep = 360 / (state.length || 1);
    const labelled = state.length > 1 && state.length <= MAX_LABELLED_FACTORS && !options.noLabels;
    const ring = (state.length ? state : [tile.value]).flatMap((prime, i) => {
      const fill = primeColor(prime, theme);
      const style = { size: 12, fill: theme.on(fill), maxWidth: RADIUS_PX - HUB_RADIUS_PX - 1 };
      const at = polar((i + 0.5) * sweep - 90, (RADIUS_PX + HUB_RADIUS_PX) / 2);
      return [
        solid(sectorPath(RADIUS_PX, i * sweep - 90, (i + 1) * sweep - 90), fill, theme),
        ...(labelled ? uprightLabel(tile, locale.number(prime), at, style) : []),
      ];
    });
    // The ring's colours stand for the primes, so a chosen colour goes to the hub.
    const hub = tile.color ?? theme.paper;
    return [
      ...ring,
      path(circlePath(HUB_RADIUS_PX), { fill: hub, stroke: theme.muted, width: EDGE_WIDTH_PX }),
      ...uprightLabel(tile, locale.number(tile.value), ORIGIN, {
        size: 22,
        fill: tile.color ? theme.on(hub) : theme.ink,
        maxWidth: 2 * HUB_RADIUS_PX - 7,
      }),
    ];
  },
  describe({ value }, { state, locale }) {
    const kind = state.length > 1 ? 'product' : state.length ? 'prime' : 'value';
    return locale.t(`tile.prime-disk.${kind}`, {
      value,
      factors: state.map((p) => locale.number(p)).join(' × '),
    });
  },
  value: ({ value }) => ({ ...exactValue(value), isFactor: true }),
  actions: [
    {
      id: 'edit',
      label: 'action.number',
      input: { type: 'field' },
      applies: (disks) => disks.length === 1,
      get: ({ tile }) => String(tile.value),
      run(disks, edit, typed) {
        for (const { id } of disks) edit.update(id, { value: typedInteger(edit, typed, 1, MAX_FACTORISED) });
      },
    },
    splitAction<Disk>({
      count: ({ state }) => state.length,
      piece: ({ state }, i) => ({
        fields: { value: state[i] },
        at: point(i * (2 * RADIUS_PX + SPLIT_GAP_PX), 0),
      }),
    }),
    mergeAction(multiplying),
  ],
  snapping: { points: () => [ORIGIN] },
  movement: { rotates: false },
  drops: { onDrop: mergeOnDrop(multiplying, RADIUS_PX) },
  palette: [2, 3, 5, 7, 11, 13, 12, 30, 360].map((value) => ({ section: 'primes', data: { value } })),
});
