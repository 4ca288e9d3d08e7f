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
import { annihilateAction, COUNTER, freeOf, heldBy, netOf, placeIn, signMark } from './signed.ts';
import { COUNTER_RADIUS } from './ten-frame-counter.ts';

const WIDTH = 325;
const HEIGHT = 225;
const TAPER = 25;
const RIM = 44;
const BODY = [point(0, 0), point(WIDTH, 0), point(WIDTH - TAPER, HEIGHT), point(TAPER, HEIGHT)];
/** In px: how far the rim stands out, and how far the sides have come in below it. */
const LIP = 4;
const NECK = (TAPER * RIM) / HEIGHT;
const LEFT_SIDE = [point(TAPER, HEIGHT), point(NECK, RIM), point(-LIP, RIM), point(-LIP, 0)];
const OUTLINE = [...LEFT_SIDE, ...LEFT_SIDE.map(({ x, y }) => point(WIDTH - x, y)).reverse()];
const PITCH = 43;
/** The button on the rim that gives out a pair. */
const TAP = point(WIDTH - 50, RIM / 2);
const TAP_WIDTH = 68;
const TAP_HEIGHT = 34;

/** Six to a row, from the bottom up. */
const PLACES = repeat(24, (i) =>
  point(WIDTH / 2 + ((i % 6) - 2.5) * PITCH, HEIGHT - 26 - Math.floor(i / 6) * PITCH),
);

function addPair(edit: Edit, bucket: Placed): void {
  const taken = heldBy(bucket.ctx).map((held) => placeIn(bucket.tile, held));
  const free = freeOf(PLACES, taken, 1.5 * COUNTER_RADIUS);
  if (free.length < 2) edit.refuse(edit.env.locale.t('number.bucketFull'));
  for (const [i, place] of free.slice(0, 2).entries())
    edit.add(
      { name: COUNTER, ...positionOn(bucket, place), value: i ? -1 : 1 },
      { from: bucket.toCanvas(TAP) },
    );
}

const TAP_CORNER: Point = add(TAP, point(-TAP_WIDTH / 2, -TAP_HEIGHT / 2));

export const bucket = defineTile({
  name: 'bucket',
  label: 'tile.bucket',
  fields: {},
  outline: () => OUTLINE,
  container: { region: () => BODY, accepts: ({ name }) => name === COUNTER, carries: true },
  draw(tile, ctx) {
    const { theme, locale, options } = ctx;
    const color = tile.color ?? theme.teal;
    const pair = [theme.yellow, theme.red].flatMap((fill, i) => {
      const at = add(TAP, point(i ? 14 : -14, 0));
      return [solid(circlePath(12, at), fill, theme), signMark(i ? -1 : 1, at, 5, theme.on(fill))];
    });
    const style = { size: 26, fill: theme.on(color) };
    return [
      path(polygonPath(BODY), { fill: mix(theme.paper, color, 0.14), stroke: color, width: 3 }),
      solid(rectPath(-LIP, 0, WIDTH + 2 * LIP, RIM, LIP), color, theme),
      path(rectPath(TAP_CORNER.x, TAP_CORNER.y, TAP_WIDTH, TAP_HEIGHT, TAP_HEIGHT / 2), {
        fill: theme.paper,
      }),
      ...pair,
      ...(options.noLabels
        ? []
        : uprightLabel(tile, locale.number(netOf(heldBy(ctx))), point(WIDTH / 2, RIM / 2), style)),
    ];
  },
  describe(_, ctx) {
    const held = heldBy(ctx);
    const positive = held.filter(({ tile }) => tile.value > 0).length;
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
      at: TAP,
      area: rectangle(TAP_CORNER.x, 0, TAP_WIDTH, RIM),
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
