import type { SceneNode } from '../../core/engine/node.ts';
import { withMembers } from '../../core/engine/relatives.ts';
import type { Locale } from '../../core/locales/locale.ts';
import { total, type Value, valueLabel } from '../../core/math/value.ts';
import type { Model } from '../state/model.ts';

/** A larger selection shows no total, because adding it up on each change would be too slow. */
const MAX_SUMMED_TILES = 2000;

/** Whether a tile stands for an unknown, but is worth the number that the learner has to find. */
const hidesWeight = ({ state, value }: SceneNode): boolean =>
  !!(state as { unknown?: string } | undefined)?.unknown && typeof value?.number === 'number';

function selectionValue({ scene }: Model, nodes: SceneNode[]): Value | undefined {
  const tiles = withMembers(nodes).filter((node) => !node.def.dependencies?.children && scene.isShown(node));
  if (tiles.length > MAX_SUMMED_TILES || tiles.some(hidesWeight)) return undefined;
  const values = tiles.flatMap(({ value }) => value ?? []);
  if (values.length < 2 && !nodes[0]?.def.dependencies?.children) return undefined;
  const factors = values.filter(({ isFactor, multiplies }) => isFactor || multiplies);
  if (!factors.length) return total(values);
  // Factors among other numbers have neither a sum nor a product that means anything.
  if (factors.length < values.length) return undefined;
  return total(factors.map((factor) => ({ ...factor, multiplies: true })));
}

/** Returns the label for the sum or product of the selected tiles, or an empty string if there is none to show. */
export function totalOf(model: Model, locale: Locale, nodes: SceneNode[]): string {
  const { noLabels, noTotal } = model.options;
  const sum = !noLabels && !noTotal && nodes.length <= MAX_SUMMED_TILES && selectionValue(model, nodes);
  if (!sum) return '';
  const label = valueLabel(sum, locale.decimalMark);
  // Mathematics runs from the left in any language.
  const value = document.dir === 'rtl' ? `\u2066${label}\u2069` : label;
  return locale.t(sum.multiplies ? 'actions.product' : 'actions.total', { value });
}
