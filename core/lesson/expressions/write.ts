// Writes the numbers that expressions give.
import type { Locale } from '../../locales/locale.ts';
import { resultText } from '../../math/result-text.ts';
import { denoised } from './functions.ts';

/** From here on, a double's last digits would be shown as false zeros. */
const MAX_PLAIN_NUMBER = 1e21;
/** What is left of zero after a rotation or a subtraction is smaller than this. */
const NOISE = 1e-12;
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

export function writeNumber(value: number, locale: Locale): string | undefined {
  if (Math.abs(value) < MAX_PLAIN_NUMBER)
    return resultText({ re: Math.abs(value) < NOISE ? 0 : denoised(value), im: 0 }, locale);
  const [digits, exponent] = value.toExponential(4).split('e+');
  const power = exponent?.replace(/\d/g, (digit) => SUPERSCRIPTS.charAt(Number(digit)));
  return power && `${locale.number(Number(digits), 4)} × 10${power}`;
}

/** Returns a number in words if the locale lists it or, in English, if it is below 100. Otherwise in digits. */
export function spellNumber(value: number, locale: Locale): string | undefined {
  const entries = [...locale.t('lesson.words.numbers').matchAll(/(\d+)([^;；؛,，、،]+)/g)];
  const listed = (wanted: number): string | undefined =>
    entries.find(([, number]) => Number(number) === wanted)?.[2]?.trim();
  const [tens, units] = [value - (value % 10), value % 10].map(listed);
  const compound = locale.tag.startsWith('en') && tens && units ? `${tens}-${units}` : undefined;
  return listed(value) ?? compound ?? writeNumber(value, locale);
}
