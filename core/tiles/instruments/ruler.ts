import { flag, number } from '../../document/fields.ts';
import { defineTile } from '../../engine/define.ts';
import { rectPath } from '../../geometry/path.ts';
import { ORIGIN, point } from '../../geometry/point.ts';
import { rectangle } from '../../geometry/polygon.ts';
import { fieldAction } from '../../tile-kit/field-actions.ts';
import {
  CENTIMETRE,
  caption,
  centimetres,
  edgeGuide,
  INCH,
  LONGEST,
  plastic,
  straightScale,
  widthHandle,
} from './scale.ts';

const HEIGHT = 65;
const SHORTEST = 75;
/** In px: the blank part at each end. */
const INSET = 12.5;

export const ruler = defineTile({
  name: 'ruler',
  label: 'tile.ruler',
  fields: { width: number(400, SHORTEST, LONGEST), isFixed: flag() },
  outline: ({ width }) => rectangle(0, 0, width, HEIGHT),
  draw({ width, color }, ctx) {
    const { theme, locale } = ctx;
    return [
      plastic(rectPath(0, 0, width, HEIGHT, 3), color ?? theme.yellow, theme),
      ...straightScale(point(INSET, 0), width - 2 * INSET, CENTIMETRE, 1, ctx),
      ...straightScale(point(INSET, HEIGHT), width - 2 * INSET, INCH, -1, ctx),
      caption(locale.t('unit.cm'), point(INSET + 12.5, 27), theme, 9),
      caption(locale.t('unit.inch'), point(INSET + 24, HEIGHT - 18), theme, 9),
    ];
  },
  describe: ({ width }, ctx) =>
    ctx.locale.t('tile.ruler.length', { length: centimetres(width - 2 * INSET, ctx) }),
  handles: ({ width, isFixed }, ctx) =>
    isFixed ? [] : [widthHandle(width, point(width, HEIGHT / 2), SHORTEST, ctx)],
  actions: [
    fieldAction('isFixed', {
      id: 'fixed-length',
      label: 'action.fixed-length',
      input: { type: 'toggle' },
      menu: true,
    }),
  ],
  appearance: { layer: 'front' },
  snapping: {
    points: () => [point(INSET, 0), point(INSET, HEIGHT)],
    guides: ({ width }) => [
      edgeGuide([ORIGIN, point(width, 0)]),
      edgeGuide([point(0, HEIGHT), point(width, HEIGHT)]),
    ],
  },
  movement: { pivot: () => point(INSET, 0) },
  palette: [{ section: 'measuring', data: {} }],
});
