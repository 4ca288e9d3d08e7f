import { path } from '../../drawing/shapes.ts';
import type { Placed } from '../../engine/context.ts';
import { defineTile } from '../../engine/define.ts';
import type { Scene } from '../../engine/scene.ts';
import { circlePath } from '../../geometry/path.ts';
import { ORIGIN } from '../../geometry/point.ts';
import { circlePoints } from '../../geometry/polygon.ts';
import { exactValue } from '../../math/value.ts';
import { isConsumable } from '../../tile-kit/regroup.ts';
import { solid } from '../../tile-kit/solid.ts';
import { negateAction, type ValueTile } from './amounts.ts';
import { DOT_RADIUS_PX, locateDot, unexplode } from './exploding.ts';
import { annihilateAction, cancelOnDrop, sign } from './signed.ts';

/** Returns a key that is the same for all dots in one box, and empty for dots outside any machine. */
function boxKeyOf(scene: Scene, dot: Placed): string {
  const home = locateDot(scene, dot);
  return home ? `${home.place} ${home.machine.id}` : '';
}

function byBox(dots: readonly ValueTile[], scene: Scene): ValueTile[][] {
  const boxes = new Map<string, ValueTile[]>();
  for (const dot of dots) {
    const key = boxKeyOf(scene, dot);
    const dotsInBox = boxes.get(key);
    if (dotsInBox) dotsInBox.push(dot);
    else boxes.set(key, [dot]);
  }
  return [...boxes.values()];
}

export const dot = defineTile({
  name: 'dot',
  label: 'tile.dot',
  fields: { value: sign },
  outline: () => circlePoints(DOT_RADIUS_PX),
  draw: ({ value, color }, { theme }) => [
    value > 0
      ? solid(circlePath(DOT_RADIUS_PX - 0.5), color ?? theme.blue, theme)
      : path(circlePath(DOT_RADIUS_PX - 1.5), { fill: theme.paper, stroke: color ?? theme.red, width: 3 }),
  ],
  describe: ({ value }, { locale }) => locale.t(value > 0 ? 'tile.dot' : 'tile.dot.anti'),
  value: ({ value }) => exactValue(value),
  actions: [
    {
      id: 'unexplode',
      label: 'action.unexplode',
      applies: (dots, scene) =>
        dots.some((placed) => isConsumable(scene, placed) && !!locateDot(scene, placed)?.place),
      run(dots, edit) {
        const loose = dots.filter((placed) => isConsumable(edit.scene, placed));
        const machines = new Set(loose.flatMap((placed) => locateDot(edit.scene, placed)?.machine ?? []));
        for (const machine of machines) unexplode(edit, machine, loose);
        edit.select([...machines].map(({ id }) => id));
      },
    },
    annihilateAction(byBox),
    negateAction,
  ],
  snapping: { points: () => [ORIGIN] },
  movement: { rotates: false },
  drops: {
    onDrop(self, touching, edit) {
      const box = boxKeyOf(edit.scene, self);
      const neighbours = touching.filter(
        (other) => other.name === self.name && boxKeyOf(edit.scene, other) === box,
      );
      cancelOnDrop(self, neighbours, edit, DOT_RADIUS_PX * 1.2);
    },
  },
  palette: [1, -1].map((value) => ({ section: 'number-tools', data: { value } })),
});
