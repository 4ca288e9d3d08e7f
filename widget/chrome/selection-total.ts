import type { SceneNode } from '../../core/engine/node.ts';
import type { Locale } from '../../core/locales/locale.ts';
import { total, valueLabel } from '../../core/math/value.ts';
import type { Model } from '../state/model.ts';

/** A larger selection shows no total, because adding it up on each change would be too slow. */
const MAX_SUMMED_TILES = 2000;

/** Returns the label for the sum or product of the selected tiles, or an empty string if there is none to show. */
export function totalOf(model: Model, locale: Locale, nodes: SceneNode[]): string {
  const values =
    nodes.length > MAX_SUMMED_TILES || model.options.noLabels
      ? []
      : nodes.map((node) => node.value).filter((value) => !!value);
  const sum = (values.length > 1 || nodes[0]?.def.dependencies?.children) && total(values);
  if (!sum) return '';
  const label = valueLabel(sum, locale.decimalMark);
  // Mathematics runs from the left in any language.
  const value = document.dir === 'rtl' ? `\u2066${label}\u2069` : label;
  return locale.t(sum.multiplies ? 'actions.product' : 'actions.total', { value });
}
