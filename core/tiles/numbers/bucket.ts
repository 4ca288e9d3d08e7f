import { repeat } from '../../base/arrays.ts';
import { mix } from '../../drawing/color.ts';
import { path } from '../../drawing/shapes.ts';
import type { Placed } from '../../engine/context.ts';
import { defineTile } from '../../engine/define.ts';
import type { Edit } from '../../engine/edit.ts';
import { circlePath, polygonPath, rectPath } from '../../geometry/path.ts';
import { add, type Point, point } from '../../geometry/point.ts';
import { rectangle } from '../../geometry/polygon.ts';
import { exactValue } from '../../math/value.ts';
import { uprightLabel } from '../../tile-kit/labels.ts';
import { positionOn } from '../../tile-kit/regroup.ts';
import { solid } from '../../tile-kit/solid.ts';
import {
  annihilateAction,
  COUNTER,
  freePlaces,
  heldBy,
  isPlain,
  netOf,
  placeIn,
  signMark,
} from './signed.ts';
import { COUNTER_RADIUS_PX } from './ten-frame-counter.ts';

const WIDTH_PX = 325;
const HEIGHT_PX = 225;
const TAPER_PX = 25;
const RIM_HEIGHT_PX = 44;
const BODY = [
  point(0, 0),
  point(WIDTH_PX, 0),
  point(WIDTH_PX - TAPER_PX, HEIGHT_PX),
  point(TAPER_PX, HEIGHT_PX),
];
/** How far the rim sticks out beyond the body. */
const LIP_PX = 4;
/** How far the sides have tapered in at the bottom of the rim. */
const NECK_PX = (TAPER_PX * RIM_HEIGHT_PX) / HEIGHT_PX;
const LEFT_SIDE = [
  point(TAPER_PX, HEIGHT_PX),
  point(NECK_PX, RIM_HEIGHT_PX),
  point(-LIP_PX, RIM_HEIGHT_PX),
  point(-LIP_PX, 0),
];
const OUTLINE = [...LEFT_SIDE, ...LEFT_SIDE.map(({ x, y }) => point(WIDTH_PX - x, y)).reverse()];
const COUNTER_SPACING_PX = 43;
/** The centre of the button on the rim that adds a zero pair. */
const BUTTON_CENTRE = point(WIDTH_PX - 50, RIM_HEIGHT_PX / 2);
const BUTTON_WIDTH_PX = 68;
const BUTTON_HEIGHT_PX = 34;

/** The places for counters, six to a row from the bottom up. */
const PLACES = repeat(24, (i) =>
  point(
    WIDTH_PX / 2 + ((i % 6) - 2.5) * COUNTER_SPACING_PX,
    HEIGHT_PX - 26 - Math.floor(i / 6) * COUNTER_SPACING_PX,
  ),
);

function addPair(edit: Edit, bucket: Placed): void {
  const taken = heldBy(bucket.ctx).map((held) => placeIn(bucket.tile, held));
  const free = freePlaces(PLACES, taken, 1.5 * COUNTER_RADIUS_PX);
  if (free.length < 2) edit.refuse(edit.env.locale.t('number.bucketFull'));
  for (const [i, place] of free.slice(0, 2).entries())
    edit.add(
      { name: COUNTER, ...positionOn(bucket, place), value: i ? -1 : 1 },
      { from: bucket.toCanvas(BUTTON_CENTRE) },
    );
}

const BUTTON_CORNER: Point = add(BUTTON_CENTRE, point(-BUTTON_WIDTH_PX / 2, -BUTTON_HEIGHT_PX / 2));

export const bucket = defineTile({
  name: 'bucket',
  label: 'tile.bucket',
  fields: {},
  outline: () => OUTLINE,
  container: {
    region: () => BODY,
    accepts: ({ name }) => name === COUNTER,
    carries: true,
    placesContents: true,
  },
  draw(tile, ctx) {
    const { theme, locale, options } = ctx;
    const color = tile.color ?? theme.teal;
    const pair = [theme.yellow, theme.red].flatMap((fill, i) => {
      const at = add(BUTTON_CENTRE, point(i ? 14 : -14, 0));
      return [solid(circlePath(12, at), fill, theme), signMark(i ? -1 : 1, at, 5, theme.on(fill))];
    });
    const style = { size: 26, fill: theme.on(color) };
    return [
      path(polygonPath(BODY), { fill: mix(theme.paper, color, 0.14), stroke: color, width: 3 }),
      solid(rectPath(-LIP_PX, 0, WIDTH_PX + 2 * LIP_PX, RIM_HEIGHT_PX, LIP_PX), color, theme),
      path(
        rectPath(BUTTON_CORNER.x, BUTTON_CORNER.y, BUTTON_WIDTH_PX, BUTTON_HEIGHT_PX, BUTTON_HEIGHT_PX / 2),
        {
          fill: theme.paper,
        },
      ),
      ...pair,
      ...(options.noLabels
        ? []
        : uprightLabel(
            tile,
            locale.number(netOf(heldBy(ctx))),
            point(WIDTH_PX / 2, RIM_HEIGHT_PX / 2),
            style,
          )),
    ];
  },
  describe(_, ctx) {
    const held = heldBy(ctx);
    const positive = held.filter((one) => isPlain(one) || one.tile.value > 0).length;
    return ctx.locale.t('tile.bucket.holds', {
      positive,
      negative: held.length - positive,
      value: netOf(held),
    });
  },
  value: (_, ctx) => exactValue(netOf(heldBy(ctx))),
  handles: (_, { locale }) => [
    {
      id: 'add-pair',
      label: locale.t('action.add-pair'),
      at: BUTTON_CENTRE,
      area: rectangle(BUTTON_CORNER.x, 0, BUTTON_WIDTH_PX, RIM_HEIGHT_PX),
      press: addPair,
    },
  ],
  actions: [
    {
      id: 'add-pair',
      label: 'action.add-pair',
      run(buckets, edit) {
        for (const placed of buckets) addPair(edit, placed);
      },
    },
    annihilateAction((buckets) => buckets.map(({ ctx }) => heldBy(ctx))),
  ],
  appearance: { layer: 'back' },
  snapping: { points: () => PLACES },
  movement: { rotates: false },
  palette: [{ section: 'number-tools', data: {} }],
});
