// The weights of the unknowns, which are x, y and the shapes of tokens.
import Fraction from 'fraction.js';
import { OPTIONS } from '../../document/change.ts';
import type { Context } from '../../engine/context.ts';
import type { Edit } from '../../engine/edit.ts';
import { readWrittenNumber, spell, writeNumber } from '../../math/written-number.ts';
import { exactOf } from '../../tile-kit/exact.ts';

const entriesOf = (tileWeights: string): string[] =>
  tileWeights.split(/[,;]/).filter((entry) => entry.trim());
const nameIn = (entry: string): string | undefined => entry.split(/[=:]/)[0]?.trim().toLowerCase();

/**
 * Returns the weight that a slider or an equation gives to a name, or else the one in the `tileWeights`
 * option.
 */
export function givenWeight(name: string, { inputs, options }: Context): Fraction | undefined {
  const { exact, number } = inputs.named(name)?.value ?? {};
  if (exact || typeof number === 'number') return exact ?? exactOf(number ?? 0);
  const entry = entriesOf(options.tileWeights).findLast((one) => nameIn(one) === name);
  return readWrittenNumber(entry?.split(/[=:]/)[1] ?? '')?.value;
}

export const weightOf = (name: string, ctx: Context): Fraction => givenWeight(name, ctx) ?? new Fraction(1);

/** Changes a weight at its source, which is a slider, an equation or the `tileWeights` option. */
export function setWeight(edit: Edit, name: string, weight: Fraction, { inputs, options }: Context): void {
  const written = spell(writeNumber(weight));
  const source = inputs.named(name);
  const value = weight.valueOf();
  if (source?.name === 'slider') {
    const { min, max } = source.state as { min: number; max: number };
    edit.update(source.id, {
      value,
      ...(value < min && { min: Math.floor(value) }),
      ...(value > max && { max: Math.ceil(value) }),
    });
  } else if (source?.name === 'equation' && source.value)
    edit.update(source.id, { expr: `${name}=${written}` });
  else {
    const others = entriesOf(options.tileWeights).filter((entry) => nameIn(entry) !== name);
    edit.update(OPTIONS, { tileWeights: [...others, `${name}=${written}`].join() });
  }
}
