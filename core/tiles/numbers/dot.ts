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
import { negateAction, type Valued } from './amounts.ts';
import { DOT_RADIUS, homeOf, unexplode } from './exploding.ts';
import { annihilateAction, cancelOnDrop, sign } from './signed.ts';

/** The same for dots that are worth the same: those of one box, or those outside any machine. */
function boxOf(scene: Scene, dot: Placed): string {
  const home = homeOf(scene, dot);
  return home ? `${home.place} ${home.machine.id}` : '';
}

function byBox(dots: readonly Valued[], scene: Scene): Valued[][] {
  const boxes = new Map<string, Valued[]>();
  for (const dot of dots) {
    const key = boxOf(scene, dot);
    boxes.get(key)?.push(dot) ?? boxes.set(key, [dot]);
  }
  return [...boxes.values()];
}

export const dot = defineTile({
  name: 'dot',
  label: 'tile.dot',
  fields: { value: sign },
  outline: () => circlePoints(DOT_RADIUS),
  draw: ({ value, color }, { theme }) => [
    value > 0
      ? solid(circlePath(DOT_RADIUS - 0.5), color ?? theme.blue, theme)
      : path(circlePath(DOT_RADIUS - 1.5), { fill: theme.paper, stroke: color ?? theme.red, width: 3 }),
  ],
  describe: ({ value }, { locale }) => locale.t(value > 0 ? 'tile.dot' : 'tile.dot.anti'),
  value: ({ value }) => exactValue(value),
  actions: [
    {
      id: 'unexplode',
      label: 'action.unexplode',
      applies: (dots, scene) =>
        dots.some((placed) => isConsumable(scene, placed) && !!homeOf(scene, placed)?.place),
      run(dots, edit) {
        const loose = dots.filter((placed) => isConsumable(edit.scene, placed));
        const machines = new Set(loose.flatMap((placed) => homeOf(edit.scene, placed)?.machine ?? []));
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
      const box = boxOf(edit.scene, self);
      const neighbours = touching.filter(
        (other) => other.name === self.name && boxOf(edit.scene, other) === box,
      );
      cancelOnDrop(self, neighbours, edit, DOT_RADIUS * 1.2);
    },
  },
  palette: [1, -1].map((value) => ({ section: 'number-tools', data: { value } })),
});
