import { exactValue, type Value } from '../../math/value.ts';
import { readTypedNumber } from '../../math/written-number.ts';

/** Returns the number that a label spells. It is read in the same way in every language, so that marks agree. */
export function labelValue(label: string): Value | undefined {
  const written = readTypedNumber(label);
  return written && exactValue(written.value);
}
