// The numbers along a number line. They are exact, and are written in the style of the line's step: 1/3, 0.1,
// 5%, 2k or π/2.
import Fraction from 'fraction.js';
import type { Locale } from '../locales/locale.ts';
import {
  type NumberStyle,
  readTypedNumber,
  spell,
  styleOf,
  type WrittenNumber,
  writeNumber,
} from '../math/written-number.ts';
import { type Formula, writtenFormula } from './labels.ts';

/** The suffixes for thousands, millions, billions, trillions and quadrillions. */
const MAGNITUDES = ['', 'k', 'm', 'b', 't', 'q'];
const ZERO = new Fraction(0);

/**
 * A number on a scale, such as its `start` or `step`. It is `figure` times the magnitude, times π if `pi` is
 * set.
 */
export interface ScaleNumber {
  figure: WrittenNumber;
  magnitude: string;
  pi: boolean;
}

const factorOf = (magnitude: string): bigint => 1000n ** BigInt(MAGNITUDES.indexOf(magnitude));

/** Returns the value of a number on a scale. If the number includes π, the result is in multiples of π. */
export const coefficientOf = ({ figure, magnitude }: ScaleNumber): Fraction =>
  figure.value.mul(factorOf(magnitude));

export function readScaleNumber(source: string, decimalMark = '.'): ScaleNumber | undefined {
  if (source.length > 40) return undefined;
  const text = source.trim().toLowerCase().replace('pi', 'π');
  const [, lead = '', magnitude = '', pi = '', rest = ''] =
    /^([^kmbtqπ]*)([kmbtq]?) ?(π?)(.*)$/.exec(text) ?? [];
  if ((magnitude || pi) && !/^\s*(\/.*|%)?$/.test(rest)) return undefined;
  const implied = (magnitude || pi) && !/[\d¼-¾⅐-⅞]/.test(lead) ? '1' : '';
  const figure = readTypedNumber(lead.trim() + implied + rest, decimalMark);
  return figure && { figure, magnitude, pi: !!pi };
}

/**
 * Returns the text to store, which is never a mixed number. With the user's decimal mark, it is the text to
 * edit.
 */
export function spellScaleNumber({ figure, magnitude, pi }: ScaleNumber, decimalMark = '.'): string {
  const plain = figure.fraction ? writeNumber(figure.value, { ...styleOf(figure), mixed: false }) : figure;
  const digits = spell({ ...plain, percent: false }, decimalMark);
  return `${pi && !magnitude ? digits.replace(/^(-?)1$/, '$1') : digits}${magnitude}${pi ? 'π' : ''}${figure.percent ? '%' : ''}`;
}

export interface Scale {
  start: ScaleNumber;
  step: ScaleNumber;
  /** Which fractions are written in their lowest terms. */
  simplify: 'all' | 'integers' | 'none';
}

/** Returns a value written in the style of the scale's step. */
export function writtenLikeStep({ start, step, simplify }: Scale, size: Fraction): ScaleNumber {
  const { magnitude, pi } = step;
  const value = size.div(factorOf(magnitude));
  const notation: NumberStyle = styleOf(step.figure);
  const over =
    notation.over ??
    styleOf(start.figure).over ??
    (value.d > 1n && pi && !step.figure.digits.includes('.') ? 1n : undefined);
  if (!over) return { figure: writeNumber(value, notation), magnitude, pi };
  const reduced = simplify === 'all' || (simplify === 'integers' && (value.d === 1n || pi));
  return { figure: writeNumber(value, { ...notation, over: reduced ? 1n : over }), magnitude, pi };
}

export function scaleNumberFormula({ figure, magnitude, pi }: ScaleNumber, locale: Locale): Formula {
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

/** Whether the start and the step add up to a single term. For example, 1 and π do not. */
export const hasLikeTerms = ({ start, step }: Scale): boolean =>
  start.pi === step.pi || coefficientOf(start).equals(0);

/**
 * Returns the number that lies `steps` steps from the start. The start is left out unless the scale
 * `hasLikeTerms`.
 */
export function scaleNumberAt(scale: Scale, steps: number): ScaleNumber {
  return writtenLikeStep(
    scale,
    coefficientOf(scale.step)
      .mul(steps)
      .add(hasLikeTerms(scale) ? coefficientOf(scale.start) : ZERO),
  );
}

export function tickFormula(scale: Scale, steps: number, locale: Locale): Formula {
  const tick = scaleNumberAt(scale, steps);
  if (hasLikeTerms(scale)) return scaleNumberFormula(tick, locale);
  const plus = tick.figure.negative ? '' : '+';
  return [
    ...scaleNumberFormula(scale.start, locale),
    ...(steps ? [plus, ...scaleNumberFormula(tick, locale)] : []),
  ];
}
