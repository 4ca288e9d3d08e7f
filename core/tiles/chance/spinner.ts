import { repeat } from '../../base/arrays.ts';
import { integer } from '../../document/fields.ts';
import { defineTile } from '../../engine/define.ts';
import { countAction } from '../../tile-kit/field-actions.ts';
import { chanceActions } from '../../tile-kit/tables/trials.ts';
import { playbackAction } from './playback.ts';
import { MAX_SECTORS, WHEEL, WHEEL_FIELDS, type Wheel, wheelHandles, wheelOf } from './wheel.ts';

const FIELDS = { sectorCount: integer(6, 1, MAX_SECTORS), ...WHEEL_FIELDS };

export const spinner = defineTile<typeof FIELDS, Wheel>({
  name: 'spinner',
  label: 'tile.spinner',
  fields: FIELDS,
  derive: (tile, ctx, warn) =>
    wheelOf(
      tile,
      repeat(tile.sectorCount, () => 360 / tile.sectorCount),
      ctx,
      warn,
    ),
  ...WHEEL,
  describe: ({ sectorCount }, { state, locale }) =>
    locale.t('tile.spinner.pointing', { count: sectorCount, value: state.value }),
  handles: (_, ctx) => wheelHandles(ctx),
  actions: [
    ...chanceActions('action.spin'),
    playbackAction,
    countAction('sectorCount', 'sectors', 'action.sectors', 2, MAX_SECTORS),
  ],
  editing: { defaultAction: 'roll' },
  palette: [4, 6].map((sectorCount) => ({ section: 'probability', data: { sectorCount } })),
});
