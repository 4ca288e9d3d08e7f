// Links the sliders of a step to the variables of the same name in a pad's document.
import { type Fields, isFields } from '../../../base/json.ts';
import { looseNumber } from '../../../base/loose.ts';
import { clamp } from '../../../base/numbers.ts';
import type { Slider } from '../../tree.ts';

export interface PadVariable {
  id: string;
  tile: Fields;
  name: string;
  value: number;
}

/** A definition that is worked out, such as `m=2k`, is not set from outside. */
const DEFINITION = /^\s*([\p{L}_][\p{L}\d_]*)\s*=\s*([-−]?\s*[\d.]+)\s*$/u;
const MAX_SLIDER_STEPS = 1e6;
const PLAIN_NUMBER = new Intl.NumberFormat('en', { useGrouping: false, maximumSignificantDigits: 15 });

function variableOf(id: string, tile: Fields): PadVariable[] {
  if (tile.name === 'slider') {
    const value =
      looseNumber(tile.value) ?? clamp(1, looseNumber(tile.min) ?? 0, looseNumber(tile.max) ?? 10);
    return [{ id, tile, name: String(tile.variable ?? 'a').trim(), value }];
  }
  const [, name, digits] = (tile.name === 'equation' && DEFINITION.exec(String(tile.expr))) || [];
  const value = looseNumber(digits?.replace(/\s/g, ''));
  return name && value !== undefined ? [{ id, tile, name, value }] : [];
}

/** Returns the slider tiles and the definitions such as `k=3` in a serialized document. */
export function variablesIn({ tiles }: Fields): PadVariable[] {
  return Object.entries(isFields(tiles) ? tiles : {}).flatMap(([id, tile]) =>
    isFields(tile) ? variableOf(id, tile) : [],
  );
}

/**
 * Returns the fields that give a pad's variable a slider's value, unless it has them already. A slider tile
 * takes the range too, or it could not show every value.
 */
export function fieldsFor(
  { tile, name, value: own }: PadVariable,
  slider: Slider,
  value: number,
): Fields | undefined {
  if (tile.name !== 'slider')
    return own === value ? undefined : { expr: `${name}=${PLAIN_NUMBER.format(value)}` };
  const { min, max, step } = slider;
  const fields = { min, max, stepN: clamp(Math.round((max - min) / step), 1, MAX_SLIDER_STEPS), value };
  return Object.entries(fields).some(([field, wanted]) => tile[field] !== wanted) ? fields : undefined;
}
