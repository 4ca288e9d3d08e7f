import { radians } from '../geometry/point.ts';
import type { Locale } from '../locales/locale.ts';

const MAX_DENOMINATOR = 36;

/** Writes an angle in degrees, or in radians: as a fraction of π if it is a simple one, and else as a decimal. */
export function angleText(degrees: number, inRadians: boolean, locale: Locale): string {
  if (!inRadians) return `${locale.number(degrees, 1)}°`;
  for (let d = 1; d <= MAX_DENOMINATOR; d++) {
    const n = Math.round((degrees * d) / 180);
    if (Math.abs((n * 180) / d - degrees) > 1e-3) continue;
    return n ? `${n > 1 ? locale.number(n) : ''}π${d > 1 ? `/${locale.number(d)}` : ''}` : locale.number(0);
  }
  return locale.t('unit.radians', { value: locale.number(radians(degrees), 2) });
}
