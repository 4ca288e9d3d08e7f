import type { Locale } from '../locales/locale.ts';
import { MathError } from './errors/error.ts';
import type { Quantity } from './quantity.ts';

const DECIMALS = 4;

export function resultText(result: Quantity | MathError, locale: Locale): string | undefined {
  if (result instanceof MathError) return result.code === 'undefined' ? result.explain(locale) : undefined;
  if (result.im || !Number.isFinite(result.re)) return undefined;
  // A small number keeps as many digits as a large one, and does not round to zero.
  const zeros = result.re ? Math.max(0, -Math.ceil(Math.log10(Math.abs(result.re)))) : 0;
  return locale.number(result.re, Math.min(20, DECIMALS + zeros));
}
