import { isMixed, nameOf, type Row, wholeNumberIn } from '../notation/notation.ts';

/** How a number is written, apart from its sign and any degree sign. */
export type NumberNotation = { percent: boolean } & (
  | { type: 'integer' | 'decimal' | 'scientific' }
  | { type: 'fraction' | 'mixed'; numerator: bigint; denominator: bigint }
);

/** Removes one sign and any round brackets from around a row. */
function unsigned(row: Row, maySign = true): Row {
  const [first] = row;
  if (row.length === 1 && first?.type === 'fence' && first.open === '(') return unsigned(first.body, maySign);
  return maySign && /^[-+]$/.test(nameOf(first)) ? unsigned(row.slice(1), false) : row;
}

function isPowerOfTen(row: Row): boolean {
  const [mark] = row;
  if (row.length !== 1 || mark?.type !== 'script' || !mark.base || !mark.sup) return false;
  return wholeNumberIn([mark.base]) === '10' && !!wholeNumberIn(unsigned(mark.sup));
}

/** Whether a row is a power of ten, such as `10^-3`. That is a size that a tolerance may have. */
export const isSignedPowerOfTen = (row: Row): boolean => isPowerOfTen(unsigned(row));

/** Returns how a row writes its number, or `undefined` if the row is a calculation. */
export function numberNotationOf(written: Row): NumberNotation | undefined {
  const suffix = nameOf(written.at(-1));
  const percent = suffix === '%';
  const row = unsigned(percent || suffix === '°' ? written.slice(0, -1) : written);
  const [first, second] = row;
  const last = row.at(-1);
  if (last?.type === 'fraction' && (row.length === 1 || (row.length === 2 && isMixed(first, last)))) {
    const numerator = wholeNumberIn(unsigned(last.top));
    const denominator = wholeNumberIn(unsigned(last.bottom));
    if (!numerator || !denominator || !BigInt(denominator)) return undefined;
    const type = row.length === 1 ? 'fraction' : 'mixed';
    return { type, percent, numerator: BigInt(numerator), denominator: BigInt(denominator) };
  }
  if (first?.type !== 'number') return undefined;
  const isDecimal = first.digits.includes('.');
  if (row.length === 1) return { type: isDecimal ? 'decimal' : 'integer', percent };
  if (row.length === 2 && isDecimal && second?.type === 'styled') return { type: 'decimal', percent };
  const isScientific = /^(\*|xx)$/.test(nameOf(second)) && isPowerOfTen(row.slice(2));
  return isScientific ? { type: 'scientific', percent } : undefined;
}
