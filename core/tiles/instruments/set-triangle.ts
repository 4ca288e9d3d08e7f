import { number } from '../../document/fields.ts';
import { defineTile } from '../../engine/define.ts';
import { polygonPath } from '../../geometry/path.ts';
import { ORIGIN, point } from '../../geometry/point.ts';
import { edgesOf, type Polygon } from '../../geometry/polygon.ts';
import { measurableFeatures } from './align.ts';
import {
  CENTIMETRE,
  caption,
  centimetres,
  edgeGuide,
  MAX_LENGTH_PX,
  readable,
  straightScale,
  translucentBody,
  widthHandle,
} from './scale.ts';

const MIN_WIDTH_PX = 100;
/** The width of the frame around the opening. */
const FRAME_WIDTH_PX = 32;

const triangle = (corner: number, leg: number): Polygon => [
  point(corner, corner),
  point(corner + leg, corner),
  point(corner, corner + leg),
];

export const setTriangle = defineTile({
  name: 'set-triangle',
  label: 'tile.set-triangle',
  fields: { width: number(200, MIN_WIDTH_PX, MAX_LENGTH_PX) },
  outline: ({ width }) => triangle(0, width),
  draw(tile, ctx) {
    const { width, color } = tile;
    const { theme, locale } = ctx;
    const opening = width - FRAME_WIDTH_PX * (2 + Math.SQRT2);
    const d =
      polygonPath(triangle(0, width)) + (opening > 20 ? polygonPath(triangle(FRAME_WIDTH_PX, opening)) : '');
    return readable(tile, [
      translucentBody(d, color ?? theme.green, theme),
      ...straightScale(ORIGIN, width - 35, CENTIMETRE, 1, ctx, 1),
      caption(`${locale.number(45)}°`, point(13, width - 34), theme),
      caption(`${locale.number(90)}°`, point(13, 32), theme),
    ]);
  },
  describe: ({ width }, ctx) => ctx.locale.t('tile.set-triangle.length', { length: centimetres(width, ctx) }),
  handles: ({ width }, ctx) => [widthHandle(width, point(width, 0), MIN_WIDTH_PX, ctx)],
  appearance: { layer: 'front' },
  snapping: {
    alignsWith: measurableFeatures,
    guides: ({ width }) => edgesOf(triangle(0, width)).map(edgeGuide),
  },
  movement: { flips: true, pivot: () => ORIGIN },
  palette: [{ section: 'measuring', data: {} }],
});
