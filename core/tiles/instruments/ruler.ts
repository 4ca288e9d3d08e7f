import { flag, number } from '../../document/fields.ts';
import { defineTile } from '../../engine/define.ts';
import { rectPath } from '../../geometry/path.ts';
import { ORIGIN, point } from '../../geometry/point.ts';
import { rectangle } from '../../geometry/polygon.ts';
import { fieldAction } from '../../tile-kit/field-actions.ts';
import { toggleAction } from '../../tile-kit/menu-actions.ts';
import { measurableFeatures } from './align.ts';
import {
  CENTIMETRE,
  caption,
  centimetres,
  edgeGuide,
  INCH,
  MAX_LENGTH_PX,
  readable,
  straightScale,
  translucentBody,
  widthHandle,
} from './scale.ts';

const HEIGHT_PX = 65;
const MIN_LENGTH_PX = 75;
/** The length of the blank part at each end. */
const INSET_PX = 12.5;

export const ruler = defineTile({
  name: 'ruler',
  label: 'tile.ruler',
  fields: { width: number(400, MIN_LENGTH_PX, MAX_LENGTH_PX), isFixed: flag(), straightedge: flag() },
  outline: ({ width }) => rectangle(0, 0, width, HEIGHT_PX),
  draw(tile, ctx) {
    const { width, color } = tile;
    const { theme, locale } = ctx;
    const body = translucentBody(rectPath(0, 0, width, HEIGHT_PX, 3), color ?? theme.yellow, theme);
    if (tile.straightedge) return [body];
    return readable(tile, [
      body,
      ...straightScale(point(INSET_PX, 0), width - 2 * INSET_PX, CENTIMETRE, 1, ctx),
      ...straightScale(point(INSET_PX, HEIGHT_PX), width - 2 * INSET_PX, INCH, -1, ctx),
      caption(locale.t('unit.cm'), point(INSET_PX + 12.5, 27), theme, 9),
      caption(locale.t('unit.inch'), point(INSET_PX + 24, HEIGHT_PX - 18), theme, 9),
    ]);
  },
  describe: ({ width, straightedge }, ctx) =>
    straightedge
      ? ctx.locale.t('tile.ruler.straightedge')
      : ctx.locale.t('tile.ruler.length', { length: centimetres(width - 2 * INSET_PX, ctx) }),
  handles: ({ width, isFixed }, ctx) =>
    isFixed ? [] : [widthHandle(width, point(width, HEIGHT_PX / 2), MIN_LENGTH_PX, ctx)],
  actions: [
    toggleAction('straightedge', 'straightedge', 'action.straightedge'),
    fieldAction('isFixed', {
      id: 'fixed-length',
      label: 'action.fixed-length',
      input: { type: 'toggle' },
      menu: true,
    }),
  ],
  appearance: { layer: 'front' },
  snapping: {
    alignsWith: measurableFeatures,
    points: () => [point(INSET_PX, 0), point(INSET_PX, HEIGHT_PX)],
    guides: ({ width }) => [
      edgeGuide([ORIGIN, point(width, 0)]),
      edgeGuide([point(0, HEIGHT_PX), point(width, HEIGHT_PX)]),
    ],
  },
  movement: { flips: true, pivot: () => point(INSET_PX, 0) },
  palette: [{ section: 'measuring', data: {} }],
});
