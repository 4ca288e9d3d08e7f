import { number } from '../../document/fields.ts';
import { path } from '../../drawing/shapes.ts';
import { defineTile } from '../../engine/define.ts';
import { rectPath } from '../../geometry/path.ts';
import { point } from '../../geometry/point.ts';
import { distanceToEdges, edgesOf, rectangle } from '../../geometry/polygon.ts';
import { label } from '../../text/label.ts';
import { MAX_SIDE_PX, sizeHandle, statusAtLeast } from './task.ts';

export const initialViewport = defineTile({
  name: 'initial-viewport',
  label: 'tile.initial-viewport',
  fields: {
    width: number(600, 25, MAX_SIDE_PX),
    height: number(400, 25, MAX_SIDE_PX),
    status: statusAtLeast('hidden'),
  },
  outline: ({ width, height }) => rectangle(0, 0, width, height),
  draw: ({ width, height }, { theme, locale }) => [
    path(rectPath(0, 0, width, height), { stroke: theme.ink, width: 3, dash: [14, 8], cap: 'butt' }),
    label(locale.t('tile.initial-viewport'), point(width - 10, height - 16), {
      size: 16,
      fill: theme.ink,
      align: 'end',
      maxWidth: width - 20,
    }),
  ],
  describe: (_, { locale }) => locale.t('tile.initial-viewport'),
  handles: (tile, { locale }) => [sizeHandle(tile, locale)],
  appearance: { layer: 'back', recolors: false, margin: () => 6 },
  hitArea: {
    // Only the edge can be clicked, so that the tiles inside the frame can still be reached.
    thin: true,
    distance: ({ width, height }, _, p) =>
      Math.max(0, distanceToEdges(edgesOf(rectangle(0, 0, width, height)), p) - 4),
  },
  snapping: { points: () => [] },
  movement: { rotates: false },
  activity: { isFirstView: true },
});
