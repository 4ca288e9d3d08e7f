import { defineTile } from '../../engine/define.ts';
import { circlePath } from '../../geometry/path.ts';
import { ORIGIN } from '../../geometry/point.ts';
import { circlePoints } from '../../geometry/polygon.ts';
import { exactValue } from '../../math/value.ts';
import { upright } from '../../tile-kit/labels.ts';
import { solid } from '../../tile-kit/solid.ts';
import { negateAction, type ValueTile } from './amounts.ts';
import { annihilateAction, COUNTER, cancelOnDrop, sign, signMark } from './signed.ts';

export const COUNTER_RADIUS = 19;

export const tenFrameCounter = defineTile({
  name: COUNTER,
  label: 'tile.ten-frame-counter',
  fields: { value: sign },
  outline: () => circlePoints(COUNTER_RADIUS),
  draw(tile, { theme, options }) {
    const fill = tile.color ?? (tile.value > 0 ? theme.yellow : theme.red);
    // With a colour of its own, only the sign tells the two sides apart.
    const marked = !options.noLabels || (tile.color && tile.value < 0);
    return [
      solid(circlePath(COUNTER_RADIUS), fill, theme),
      ...(marked ? upright(tile, ORIGIN, [signMark(tile.value, ORIGIN, 7, theme.on(fill))]) : []),
    ];
  },
  describe: ({ value }, { locale }) => locale.t('tile.ten-frame-counter.value', { value }),
  value: ({ value }) => exactValue(value),
  actions: [
    { ...negateAction, id: 'flip', label: 'action.flip' },
    annihilateAction<ValueTile>((tiles) => [tiles]),
  ],
  snapping: { points: () => [ORIGIN] },
  movement: { rotates: false },
  drops: {
    onDrop(self, touching, edit) {
      // In a frame, the two sides also stand for two addends, and a counter moves on to a free cell instead.
      if (!touching.some(({ name }) => name === 'ten-frame'))
        cancelOnDrop(self, touching, edit, COUNTER_RADIUS);
    },
  },
  palette: [1, -1].map((value) => ({ section: 'number-frames', data: { value } })),
});
