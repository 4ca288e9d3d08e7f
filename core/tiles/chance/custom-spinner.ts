import { maxIndex, sum } from 'd3-array';
import type { Fields } from '../../base/json.ts';
import { clamp } from '../../base/numbers.ts';
import { excerpt, string } from '../../document/fields.ts';
import type { Action } from '../../engine/action.ts';
import type { Context, Placed, Tile } from '../../engine/context.ts';
import { defineTile } from '../../engine/define.ts';
import type { Handle } from '../../engine/handle.ts';
import { direction, ORIGIN, round, signedAngle } from '../../geometry/point.ts';
import { readWrittenNumber } from '../../math/written-number.ts';
import { chanceActions } from '../../tile-kit/tables/trials.ts';
import { refuseTyped } from '../../tile-kit/typed-input.ts';
import { playbackAction } from './playback.ts';
import {
  MAX_SECTORS,
  onWheel,
  WHEEL,
  WHEEL_FIELDS,
  WHEEL_RADIUS_PX,
  type Wheel,
  wheelHandles,
  wheelOf,
} from './wheel.ts';

const DEFAULT_SIZES = [180, 120, 60];
/** The narrowest that a drag can make a sector. */
const MIN_SECTOR_DEGREES = 5;
/** How near a multiple of 15° a dragged boundary must be to snap to it. */
const SNAP_DEGREES = 2;

const FIELDS = { sectorSizes: string(DEFAULT_SIZES.join()), ...WHEEL_FIELDS };
type Spinner = Placed<Tile<typeof FIELDS>, Wheel>;

/** Reads sector sizes and scales them to add up to 360°, so `1, 2, 1` and `25%, 75%` work too. */
function readSizes(text: string): number[] | undefined {
  const parts = text.split(/[\s,;:°]+/, MAX_SECTORS + 2).filter(Boolean);
  const sizes = parts.map((part) => readWrittenNumber(part)?.value.valueOf() ?? -1);
  const total = sum(sizes);
  if (!total || sizes.length > MAX_SECTORS || sizes.some((size) => size < 0)) return undefined;
  return sizes.filter(Boolean).map((size) => (size * 360) / total);
}

const sizeFields = (sizes: readonly number[]): Fields => ({
  sectorSizes: sizes.map((size) => Math.max(1e-6, round(size, 6))).join(),
});

function boundaryHandles({ state: { sizes, ends }, locale }: Context<Wheel>): Handle[] {
  return ends.slice(0, -1).map((end, i) => {
    const [size = 0, next = 0] = sizes.slice(i);
    function movedTo(angle: number): Fields {
      const by = clamp(
        angle - end,
        Math.min(0, MIN_SECTOR_DEGREES - size),
        Math.max(0, next - MIN_SECTOR_DEGREES),
      );
      return sizeFields(sizes.toSpliced(i, 2, size + by, next - by));
    }
    return {
      id: `boundary-${i + 1}`,
      label: locale.t('handle.boundary', { number: i + 1, size: round(size, 1) }),
      // The handle sits inside the rim, to keep clear of the port.
      at: onWheel(end, WHEEL_RADIUS_PX - 18),
      drag(to) {
        const middle = end + (next - size) / 2;
        const angle = middle + signedAngle(direction(ORIGIN, to) + 90 - middle);
        const near = Math.round(angle / 15) * 15;
        return movedTo(Math.abs(angle - near) <= SNAP_DEGREES ? near : Math.round(angle));
      },
      step: (by) => movedTo(Math.round(end) + by),
    };
  });
}

/**
 * Changes the number of sectors. A new sector takes half of the widest one. Sectors are removed from the end,
 * and their angle goes to the last that remains.
 */
function withCount(sizes: readonly number[], count: number): readonly number[] {
  if (count === sizes.length) return sizes;
  if (count < sizes.length) return [...sizes.slice(0, count - 1), sum(sizes.slice(count - 1))];
  const widest = maxIndex(sizes);
  const size = sizes[widest] ?? 0;
  return withCount([...sizes.with(widest, size - Math.floor(size / 2)), Math.floor(size / 2)], count);
}

const ACTIONS: Action<Spinner>[] = [
  {
    id: 'sectors',
    label: 'action.sectors',
    input: { type: 'stepper', min: 2, max: MAX_SECTORS },
    get: ({ state }) => state.sizes.length,
    run(spinners, edit, count) {
      for (const { id, state } of spinners)
        edit.update(id, sizeFields(withCount(state.sizes, Math.round(Number(count)))));
    },
  },
  {
    id: 'sector-sizes',
    label: 'action.sector-sizes',
    input: { type: 'field' },
    get: ({ state }) => state.sizes.map((size) => round(size, 3)).join(', '),
    run(spinners, edit, typed) {
      const sizes =
        readSizes(String(typed)) ?? refuseTyped(edit, 'spinner.badSizes', typed, { max: MAX_SECTORS });
      for (const { id } of spinners) edit.update(id, sizeFields(sizes));
    },
  },
];

export const customSpinner = defineTile<typeof FIELDS, Wheel>({
  name: 'custom-spinner',
  label: 'tile.custom-spinner',
  fields: FIELDS,
  derive(tile, ctx, warn): Wheel {
    const sizes = readSizes(tile.sectorSizes);
    if (!sizes && tile.sectorSizes)
      warn(
        'sectorSizes',
        `${excerpt(tile.sectorSizes)} is not a list of up to ${MAX_SECTORS} sizes; ${DEFAULT_SIZES} is used.`,
      );
    return wheelOf(tile, sizes ?? DEFAULT_SIZES, ctx, warn);
  },
  ...WHEEL,
  describe: (_, { state, locale }) =>
    locale.t('tile.custom-spinner.pointing', {
      sizes: locale.list(state.sizes.map((size) => locale.number(size, 1))),
      value: state.value,
    }),
  handles: (_, ctx) => [...wheelHandles(ctx), ...boundaryHandles(ctx)],
  actions: [...chanceActions('action.spin'), playbackAction, ...ACTIONS],
  editing: { defaultAction: 'roll' },
  palette: [{ section: 'probability', data: { sectorSizes: DEFAULT_SIZES.join() } }],
});
