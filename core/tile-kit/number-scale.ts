// The numbers along a number line, exact, and written the way its step is: 1/3, 0.1, 5%, 2k or π/2.
import Fraction from 'fraction.js';
import type { Locale } from '../locales/locale.ts';
import {
  type Notation,
  notationOf,
  readTypedNumber,
  spell,
  type WrittenNumber,
  writeNumber,
} from '../math/written-number.ts';
import { type Formula, writtenFormula } from './labels.ts';

/** Thousands, millions, billions, trillions and quadrillions. */
const MAGNITUDES = ['', 'k', 'm', 'b', 't', 'q'];
const ZERO = new Fraction(0);

/** A `start` or a `step`: the figure, times its magnitude, times π if it has one. */
export interface Quantity {
  figure: WrittenNumber;
  magnitude: string;
  pi: boolean;
}

const factorOf = (magnitude: string): bigint => 1000n ** BigInt(MAGNITUDES.indexOf(magnitude));

/** In multiples of π, for a quantity that has one. */
export const sizeOf = ({ figure, magnitude }: Quantity): Fraction => figure.value.mul(factorOf(magnitude));

export function readQuantity(source: string, decimalMark = '.'): Quantity | undefined {
  if (source.length > 40) return undefined;
  const text = source.trim().toLowerCase().replace('pi', 'π');
  const [, lead = '', magnitude = '', pi = '', rest = ''] =
    /^([^kmbtqπ]*)([kmbtq]?) ?(π?)(.*)$/.exec(text) ?? [];
  if ((magnitude || pi) && !/^\s*(\/.*|%)?$/.test(rest)) return undefined;
  const implied = (magnitude || pi) && !/[\d¼-¾⅐-⅞]/.test(lead) ? '1' : '';
  const figure = readTypedNumber(lead.trim() + implied + rest, decimalMark);
  return figure && { figure, magnitude, pi: !!pi };
}

/** The stored form, which has no mixed numbers; or with another mark the form to type. */
export function spellQuantity({ figure, magnitude, pi }: Quantity, decimalMark = '.'): string {
  const plain = figure.fraction ? writeNumber(figure.value, { ...notationOf(figure), mixed: false }) : figure;
  const digits = spell({ ...plain, percent: false }, decimalMark);
  return `${pi && !magnitude ? digits.replace(/^(-?)1$/, '$1') : digits}${magnitude}${pi ? 'π' : ''}${figure.percent ? '%' : ''}`;
}

export interface Scale {
  start: Quantity;
  step: Quantity;
  /** Which fractions are written in their lowest terms. */
  simplify: 'all' | 'integers' | 'none';
}

/** A quantity of this size, written like the step of a scale. */
export function likeStep({ start, step, simplify }: Scale, size: Fraction): Quantity {
  const { magnitude, pi } = step;
  const value = size.div(factorOf(magnitude));
  const notation: Notation = notationOf(step.figure);
  const over =
    notation.over ??
    notationOf(start.figure).over ??
    (value.d > 1n && pi && !step.figure.digits.includes('.') ? 1n : undefined);
  if (!over) return { figure: writeNumber(value, notation), magnitude, pi };
  const reduced = simplify === 'all' || (simplify === 'integers' && (value.d === 1n || pi));
  return { figure: writeNumber(value, { ...notation, over: reduced ? 1n : over }), magnitude, pi };
}

export function quantityFormula({ figure, magnitude, pi }: Quantity, locale: Locale): Formula {
  if (figure.value.equals(0) && !figure.fraction) return writtenFormula(figure, locale);
  const unit = magnitude + (pi ? 'π' : '');
  const sign = figure.negative ? '−' : '';
  if (unit === 'π' && !figure.percent) {
    if (figure.digits === '1' && !figure.fraction) return [`${sign}π`];
    if (figure.fraction && !figure.digits)
      return [sign, [`${figure.fraction[0].replace(/^1$/, '')}π`, figure.fraction[1]]];
  }
  return [...writtenFormula(figure, locale), unit];
}

/** Whether the start and the step can be added into one figure, as 1 and π cannot. */
export const isUniform = ({ start, step }: Scale): boolean => start.pi === step.pi || sizeOf(start).equals(0);

/** The quantity so many steps from the start; without the start, where the two cannot be added. */
export function quantityAt(scale: Scale, steps: number): Quantity {
  return likeStep(
    scale,
    sizeOf(scale.step)
      .mul(steps)
      .add(isUniform(scale) ? sizeOf(scale.start) : ZERO),
  );
}

export function tickFormula(scale: Scale, steps: number, locale: Locale): Formula {
  const quantity = quantityAt(scale, steps);
  if (isUniform(scale)) return quantityFormula(quantity, locale);
  const plus = quantity.figure.negative ? '' : '+';
  return [
    ...quantityFormula(scale.start, locale),
    ...(steps ? [plus, ...quantityFormula(quantity, locale)] : []),
  ];
}
