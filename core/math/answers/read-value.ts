// Reads one number or expression from notation, with its units and its tolerance.

import { MathError } from '../errors/error.ts';
import { chain, type Expr, number, op, unknownsOf } from '../expression.ts';
import { bracketed, type Mark, nameOf, type Row, wholeNumberIn } from '../notation/notation.ts';
import { meaningOf } from '../parse.ts';
import type { Value } from './answer.ts';
import { areConvertible, readUnit, scaled, subunitOf, type Unit } from './units.ts';
import { isSignedPowerOfTen, numberNotationOf } from './written-value.ts';

export interface ValueOptions {
  /** Reads `±` before a written number as a tolerance. Only a solution has tolerances. */
  tolerances: boolean;
  isFunction(name: string): boolean;
}

export const isPlusMinus = (mark: Mark): boolean => /^(\+-|-\+)$/.test(nameOf(mark));

/** In `33 1/3%`, the sign belongs to the whole number, and not to the denominator. */
function withOuterSuffix(row: Row): Row {
  const last = row.at(-1);
  if (last?.type !== 'fraction' || last.bottom.length !== 2) return row;
  const [denominator, suffix] = last.bottom as [Mark, Mark];
  if (denominator.type !== 'number' || !/^[%°]$/.test(nameOf(suffix))) return row;
  return [bracketed([...row.slice(0, -1), { ...last, bottom: [denominator] }]), suffix];
}

/** The reader puts the unit of `1/2 "cm"` after the fraction, so units are always at the top of a row. */
function quantity(row: Row, { isFunction }: ValueOptions): Value {
  const written: Row[] = [];
  const units: Unit[] = [];
  let start = 0;
  for (const [index, mark] of row.entries()) {
    const unit = mark.type === 'text' ? readUnit(mark.text, true) : undefined;
    if (!unit) continue;
    written.push(withOuterSuffix(row.slice(start, index)));
    units.push(unit);
    start = index + 1;
  }
  const [first] = units;
  const digits = wholeNumberIn(row.slice(start));
  const subunit = first && digits && units.length === 1 && subunitOf(first, digits.length);
  if (subunit) {
    written.push(row.slice(start));
    units.push(subunit);
    start = row.length;
  }
  if (!first) written.push(withOuterSuffix(row));
  else if (start < row.length || units.some((unit) => !areConvertible(unit, first)))
    throw new MathError('noNumber');
  const amounts = written.map((part) => meaningOf(part, { isFunction }));
  if (amounts.some((amount) => amount.type === 'op' && amount.op === 'Tuple'))
    throw new MathError('noNumber');
  // The sign of `-1 h 30 min` applies to both parts.
  const sign = number(nameOf(row[0]) === '-' ? -1 : 1);
  const terms = amounts.map((amount, index): Expr => {
    const unit = units[index];
    return index && unit && first ? op('Multiply', sign, scaled(amount, unit, first)) : amount;
  });
  return { kind: 'value', expr: chain('Add', terms), written, units };
}

function withTolerance(centre: Value, margin: Value): Value | undefined {
  const [row = []] = margin.written;
  const notation = numberNotationOf(row);
  if (unknownsOf(centre.expr).length || !(notation || isSignedPowerOfTen(row))) return undefined;
  const [unit] = centre.units;
  const [marginUnit] = margin.units;
  if (unit && marginUnit && !areConvertible(unit, marginUnit)) return undefined;
  const centreSuffix = nameOf(centre.written[0]?.at(-1));
  const marginSuffix = nameOf(row.at(-1));
  const withSuffix = (value: Value, suffix: Mark | undefined): Expr =>
    meaningOf([bracketed(value.written[0] ?? []), ...(suffix ? [suffix] : [])]);
  let { expr } = centre;
  let tolerance = unit && marginUnit ? scaled(margin.expr, marginUnit, unit) : margin.expr;
  if (marginSuffix === '%' && centreSuffix !== '%') tolerance = op('Multiply', expr, tolerance);
  // One degree sign serves both numbers, in `30°±1` and in `30±1°`.
  else if (centreSuffix === '°' && marginSuffix !== '°')
    tolerance = withSuffix(margin, centre.written[0]?.at(-1));
  else if (marginSuffix === '°' && centreSuffix !== '°') expr = withSuffix(centre, row.at(-1));
  return { ...centre, expr, units: unit ? centre.units : margin.units, tolerance: op('Abs', tolerance) };
}

/** Throws a `MathError` if the row is not one value. A `±` that is no tolerance is such an error. */
export function readValue(row: Row, options: ValueOptions): Value {
  const [first, ...rest] = row;
  const isEnclosed = first?.type === 'fence' && first.open === '(' && first.body.some(isPlusMinus);
  if (isEnclosed && rest.every(({ type }) => type === 'text'))
    return readValue([...first.body, ...rest], options);
  const at = row.findIndex(isPlusMinus);
  const value =
    options.tolerances &&
    at > 0 &&
    withTolerance(quantity(row.slice(0, at), options), quantity(row.slice(at + 1), options));
  return value || quantity(row, options);
}
