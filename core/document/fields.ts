// The kinds of field that tiles and options declare. Each reads a stored value leniently.

import type { Fields } from '../base/json.ts';
import { own } from '../base/json.ts';
import { looseFlag, looseName, looseNumber, looseText } from '../base/loose.ts';
import { clamp } from '../base/numbers.ts';
import { type Color, readColor } from '../drawing/color.ts';

export type Warn = (message: string) => void;

export interface Field<T> {
  /** The field's TypeScript type, for the SDK's declarations and the tile reference. */
  type: string;
  fallback: T;
  min?: number;
  max?: number;
  /** Reads a stored value, which is never missing. Returns `undefined` if the value cannot be read. */
  read(value: unknown, warn: Warn): T | undefined;
}

export type FieldSet = Record<string, Field<unknown>>;
export type Values<F extends FieldSet> = { [K in keyof F]: F[K]['fallback'] };
/** A fallback of `undefined` makes a field optional. */
type OrAbsent<T, D> = Field<D extends undefined ? T | undefined : T>;

function ranged<D extends number | undefined>(
  fallback: D,
  min: number,
  max: number,
  whole: boolean,
): OrAbsent<number, D> {
  const read = (value: unknown, warn: Warn): number | undefined => {
    const given = looseNumber(value);
    if (given === undefined) return undefined;
    const used = clamp(whole ? Math.round(given) : given, min, max);
    if (used !== given)
      warn(`${given} is not a ${whole ? 'whole ' : ''}number from ${min} to ${max}; drawn as ${used}.`);
    return used;
  };
  return { type: 'number', fallback, min, max, read } as OrAbsent<number, D>;
}

export function number<D extends number | undefined>(
  fallback: D,
  min = -1e15,
  max = 1e15,
): OrAbsent<number, D> {
  return ranged(fallback, min, max, false);
}

export function integer<D extends number | undefined>(
  fallback: D,
  min = -1e15,
  max = 1e15,
): OrAbsent<number, D> {
  return ranged(fallback, min, max, true);
}

export function string<D extends string | undefined>(fallback: D): OrAbsent<string, D> {
  return { type: 'string', fallback, read: looseText } as OrAbsent<string, D>;
}

export function flag(fallback = false): Field<boolean> {
  return { type: 'boolean', fallback, read: looseFlag };
}

export function choice<const T extends string, D extends T | undefined>(
  options: readonly T[],
  fallback: D,
): OrAbsent<T, D> {
  const read = (value: unknown): T | undefined =>
    options.find((option) => option.toLowerCase() === looseName(value));
  return { type: options.map((option) => `'${option}'`).join(' | '), fallback, read } as OrAbsent<T, D>;
}

/** Returns enough of a value for it to be recognised in a warning. */
export function excerpt(value: unknown): string {
  const text = JSON.stringify(value) ?? 'nothing';
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}

export function readFields<F extends FieldSet>(
  fields: F,
  data: Fields,
  warn: (field: string, message: string) => void,
): Values<F> {
  const values: Fields = {};
  for (const name in fields) {
    const field = fields[name] as Field<unknown>;
    const given = own(data, name);
    values[name] = field.fallback;
    if (given == null || (given === '' && field.type !== 'string')) continue;
    const value = field.read(given, (message) => warn(name, message));
    if (value === undefined)
      warn(name, `${excerpt(given)} cannot be read as ${field.type}; the default is used.`);
    else values[name] = value;
  }
  return values as Values<F>;
}

export const color: Field<Color | undefined> = { type: 'string', fallback: undefined, read: readColor };
