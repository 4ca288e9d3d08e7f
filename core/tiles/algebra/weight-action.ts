import type { Action } from '../../engine/action.ts';
import type { Placed } from '../../engine/context.ts';
import type { SceneNode } from '../../engine/node.ts';
import { canSelect } from '../../engine/permissions.ts';
import type { Scene } from '../../engine/scene.ts';
import { spell, writeNumber } from '../../math/written-number.ts';
import { typedNumber } from '../../tile-kit/typed-input.ts';
import { setWeight, weightOf } from './weights.ts';

const letterOf = ({ name, state }: Placed): string | undefined =>
  name === 'algebra' ? (state as { factors?: string } | undefined)?.factors?.[0] : undefined;

/**
 * Returns the action that sets the weight of x or y, for algebra tiles on a balance. It is withheld if a locked
 * or hidden tile gives the weight, because finding it is then the puzzle.
 */
export function letterWeightActions(
  balances: readonly Placed[],
  selection: readonly SceneNode[],
  scene: Scene,
): Action<SceneNode>[] {
  const [first] = selection;
  const letter = first && letterOf(first);
  if (!letter || selection.some((node) => letterOf(node) !== letter)) return [];
  const ctx = balances.find((balance) => balance.ctx.inputs.contents.some(({ id }) => id === first.id))?.ctx;
  const source = ctx?.inputs.named(letter);
  if (!ctx || (source && !canSelect(scene, source))) return [];
  return [
    {
      id: 'weight',
      label: 'action.letter-weight',
      params: { letter },
      input: { type: 'field' },
      menu: true,
      get: () => spell(writeNumber(weightOf(letter, ctx)), ctx.locale.decimalMark),
      run: (_, edit, typed) => setWeight(edit, letter, typedNumber(edit, typed).value, ctx),
    },
  ];
}
