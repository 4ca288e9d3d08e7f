import { repeat } from '../../base/arrays.ts';
import { integer } from '../../document/fields.ts';
import { mix } from '../../drawing/color.ts';
import { group, path, type Shape } from '../../drawing/shapes.ts';
import type { Env, Tile } from '../../engine/context.ts';
import { defineTile } from '../../engine/define.ts';
import { compose, scaling, translation } from '../../geometry/matrix.ts';
import { circlePath, linePath } from '../../geometry/path.ts';
import { ORIGIN, point, polar } from '../../geometry/point.ts';
import { circlePoints } from '../../geometry/polygon.ts';
import { exactValue } from '../../math/value.ts';
import { label } from '../../text/label.ts';
import { upright } from '../../tile-kit/labels.ts';
import { solid } from '../../tile-kit/solid.ts';
import { fair, type Rollable } from '../../tile-kit/tables/chance.ts';
import { chanceActions, lockedRollHandles } from '../../tile-kit/tables/trials.ts';

const RADIUS_PX = 30;
const OUTLINE = circlePoints(RADIUS_PX);
const GOLD = '#f5b82e';
const SILVER = '#c3c9d4';
const MILLING = repeat(36, (i) =>
  linePath(polar(i * 10, RADIUS_PX - 5), polar(i * 10, RADIUS_PX - 2.5)),
).join('');

const FIELDS = { value: integer(1, 0, 1) };

function drawSide(tile: Tile, isHeads: boolean, { theme, locale }: Env): Shape[] {
  // The two sides differ in colour as well as letter, so that many coins can be read at a glance.
  const metal = tile.color ? mix(tile.color, '#ffffff', isHeads ? 0 : 0.6) : isHeads ? GOLD : SILVER;
  const face = mix(metal, '#ffffff', 0.2);
  const letter = locale.t(isHeads ? 'coin.headsLetter' : 'coin.tailsLetter');
  return [
    solid(circlePath(RADIUS_PX), metal, theme),
    path(MILLING, { stroke: mix(metal, '#000000', 0.22) }),
    path(circlePath(RADIUS_PX - 7.5), { fill: face, stroke: mix(metal, '#000000', 0.22) }),
    ...upright(tile, ORIGIN, [label(letter, ORIGIN, { size: 30, fill: theme.on(face), maxWidth: 34 })]),
  ];
}

export const coin = defineTile({
  name: 'coin',
  label: 'tile.coin',
  fields: FIELDS,
  derive(tile, ctx): Rollable {
    function rolling(left: number): Shape[] {
      const height = Math.cos(left * 6 * Math.PI);
      const lift = Math.sin(Math.PI * Math.sqrt(left));
      const squash = scaling(1 + lift / 5, (1 + lift / 5) * Math.max(0.06, Math.abs(height)));
      return [
        group(
          drawSide(tile, height > 0 === !!tile.value, ctx),
          compose(translation(point(0, -18 * lift)), squash),
        ),
      ];
    }
    return {
      chance: {
        name: 'trial.coin',
        cue: 'ring' as const,
        ...fair([0, 1]),
        words: ['coin.tails', 'coin.heads'],
        letters: ['coin.tailsLetter', 'coin.headsLetter'],
        rolling,
      },
    };
  },
  outline: () => OUTLINE,
  draw: (tile, ctx) => drawSide(tile, !!tile.value, ctx),
  describe: ({ value }, { locale }) => locale.t(value ? 'tile.coin.heads' : 'tile.coin.tails'),
  value: ({ value }) => exactValue(value),
  handles: (tile, { locale }) => lockedRollHandles(tile, locale.t('action.toss'), OUTLINE),
  actions: [
    ...chanceActions('action.toss'),
    {
      id: 'flip',
      label: 'action.turn-over',
      run(coins, edit) {
        for (const { id, tile } of coins) edit.update(id, { value: 1 - tile.value });
      },
    },
  ],
  wiring: { ports: () => [{ id: 'out', direction: 'out', at: point(0, RADIUS_PX) }] },
  editing: { defaultAction: 'roll' },
  palette: [1, 0].map((value) => ({ section: 'probability', data: { value } })),
});
