import { flag } from '../../document/fields.ts';
import { defineTile } from '../../engine/define.ts';
import { circlePath } from '../../geometry/path.ts';
import { ORIGIN } from '../../geometry/point.ts';
import { circlePoints } from '../../geometry/polygon.ts';
import { exactValue } from '../../math/value.ts';
import { fieldAction } from '../../tile-kit/field-actions.ts';
import { upright } from '../../tile-kit/labels.ts';
import { solid } from '../../tile-kit/solid.ts';
import { negateAction, type ValueTile } from './amounts.ts';
import { annihilateAction, COUNTER, cancelOnDrop, sign, signMark } from './signed.ts';

export const COUNTER_RADIUS_PX = 19;

export const tenFrameCounter = defineTile({
  name: COUNTER,
  label: 'tile.ten-frame-counter',
  fields: { value: sign, plain: flag() },
  outline: () => circlePoints(COUNTER_RADIUS_PX),
  draw(tile, { theme, options }) {
    // A plain counter has only colour to tell its sides apart, so a chosen colour goes to the front alone.
    const chosen = tile.plain && tile.value < 0 ? undefined : tile.color;
    const fill = chosen ?? (tile.value > 0 ? theme.yellow : theme.red);
    // If the counter has its own colour, only the sign tells its two sides apart.
    const marked = !tile.plain && (!options.noLabels || (tile.color && tile.value < 0));
    return [
      solid(circlePath(COUNTER_RADIUS_PX), fill, theme),
      ...(marked ? upright(tile, ORIGIN, [signMark(tile.value, ORIGIN, 7, theme.on(fill))]) : []),
    ];
  },
  describe({ value, plain, color }, { locale }) {
    if (!plain) return locale.t('tile.ten-frame-counter.value', { value });
    if (value < 0) return locale.t('tile.ten-frame-counter.red');
    return locale.t(color ? 'tile.ten-frame-counter' : 'tile.ten-frame-counter.yellow');
  },
  value: ({ value, plain }) => exactValue(plain ? 1 : value),
  actions: [
    { ...negateAction, id: 'flip', label: 'action.flip' },
    annihilateAction<ValueTile>((tiles) => [tiles]),
    fieldAction('plain', {
      id: 'plain',
      label: 'action.plain-counter',
      menu: true,
      input: { type: 'toggle' },
    }),
  ],
  snapping: { points: () => [ORIGIN] },
  movement: { rotates: false },
  drops: {
    onDrop(self, touching, edit) {
      // Counters do not cancel in a ten frame, where the two sides can stand for two addends. The frame moves
      // the counter to a free cell instead.
      if (!touching.some(({ name }) => name === 'ten-frame'))
        cancelOnDrop(self, touching, edit, COUNTER_RADIUS_PX);
    },
  },
  palette: [{ value: 1 }, { value: -1 }, { value: 1, plain: true }, { value: -1, plain: true }].map(
    (data) => ({ section: 'number-frames', data }),
  ),
});
