import Fraction from 'fraction.js';

/** A number together with how it was written, which a card keeps: 3/4, 1 1/2, 75% or 0.75. */
export interface WrittenNumber {
  value: Fraction;
  negative: boolean;
  /** The digits before any fraction, with a point as the decimal mark. Empty for a bare fraction. */
  digits: string;
  fraction?: [numerator: string, denominator: string];
  percent: boolean;
}

const FORM = /^([-+]?) ?(?:(?:(\d+) )?(\d+) ?\/ ?(\d+)|(\d+\.?\d*|\.\d+)) ?(%?)$/;

/** Reads the stored form, which has a decimal point and no thousands separators. */
export function readWrittenNumber(source: string): WrittenNumber | undefined {
  // NFKC would turn the power 2² into 22.
  if (source.length > 100 || /[⁰¹²³⁴-⁹₀-₉]/.test(source)) return undefined;
  // NFKC spells ½ as 1⁄2, so a mixed number needs its space first.
  const text = source
    .replace(/[¼-¾⅐-⅞]/, ' $&')
    .normalize('NFKC')
    .replace('⁄', '/')
    .replace(/[−–]/, '-');
  const [match, sign, whole = '', numerator, denominator, decimal = '', percent] =
    FORM.exec(text.trim().replace(/\s+/g, ' ')) ?? [];
  if (!match || Number(denominator) === 0) return undefined;
  const fraction: WrittenNumber['fraction'] = numerator && denominator ? [numerator, denominator] : undefined;
  const [units = '', places = ''] = (fraction ? whole : decimal).split('.');
  let value = new Fraction(BigInt(units + places), 10n ** BigInt(places.length));
  if (fraction) value = value.add(new Fraction(BigInt(fraction[0]), BigInt(fraction[1])));
  if (percent) value = value.div(100);
  const negative = sign === '-' && !value.equals(0);
  const digits = fraction ? whole : `${units || 0}${places && `.${places}`}`;
  return {
    value: negative ? value.neg() : value,
    negative,
    digits,
    percent: !!percent,
    ...(fraction && { fraction }),
  };
}

const GROUPED = /^[1-9]\d{0,2}(?:([., '’])(?:\d{2,3}\1)*\d{3})$/;

/**
 * Converts one run of digits and separators to the stored form. A malformed run is left for
 * `readWrittenNumber` to refuse.
 */
function withoutSeparators(run: string, decimalMark: string): string {
  const [, units = '', mark, places] = /^(.*)([.,])(\d*)$/.exec(run) ?? [];
  // 1,234 is a thousand and more in English, and a little over one in German. 1,5 can only be a decimal.
  const isDecimal = mark && !units.includes(mark) && (mark === decimalMark || !GROUPED.test(run));
  const whole = isDecimal ? units : run;
  return (GROUPED.test(whole) ? whole.replace(/\D/g, '') : whole) + (isDecimal ? `.${places}` : '');
}

/** Reads a number as people type it, with the decimal mark and the thousands separators of their language. */
export function readTypedNumber(source: string, decimalMark = '.'): WrittenNumber | undefined {
  if (source.length > 100) return undefined;
  const text = source
    .replace(/[０-９．，／]/g, (char) => char.normalize('NFKC'))
    .replace(/\s+/g, ' ')
    .trim();
  // A space before a numerator ends the whole part of a mixed number, and groups nothing.
  const runs = /[\d.,](?:[\d.,'’]| (?=\d)(?![\d.,]+ ?[/⁄]))*/g;
  return readWrittenNumber(text.replace(runs, (run) => withoutSeparators(run, decimalMark)));
}

/** Writes the stored form of a number, or with another decimal mark the form that a user would type. */
export function spell({ negative, digits, fraction, percent }: WrittenNumber, decimalMark = '.'): string {
  const parts = [digits.replace('.', decimalMark), fraction?.join('/')].filter(Boolean);
  return `${negative ? '-' : ''}${parts.join(' ')}${percent ? '%' : ''}`;
}

export interface NumberStyle {
  /** Writes a fraction with this denominator, or with the least multiple of it that is exact. */
  over?: bigint | undefined;
  mixed?: boolean | undefined;
  percent?: boolean | undefined;
}

export function styleOf({ digits, fraction, percent }: WrittenNumber): NumberStyle {
  return { over: fraction && BigInt(fraction[1]), mixed: !!fraction && !!digits, percent };
}

/** Returns the digits of a number's absolute value, if its decimal terminates. */
function decimalDigits({ n, d }: Fraction): string | undefined {
  const most = d.toString(2).length;
  if (10n ** BigInt(most) % d) return undefined;
  const all = String((n * 10n ** BigInt(most)) / d).padStart(most + 1, '0');
  return `${all.slice(0, -most)}.${all.slice(-most)}`.replace(/\.?0*$/, '');
}

/** Writes a value exactly: as a decimal, unless a fraction is asked for or the decimal would never end. */
export function writeNumber(
  value: Fraction,
  { over, mixed, percent = false }: NumberStyle = {},
): WrittenNumber {
  const size = value.abs().mul(percent ? 100 : 1);
  const common = { value, negative: value.s < 0n, percent };
  const denominator = new Fraction(size.d).lcm(over ?? 1n).n;
  const plain = !over || denominator === 1n || (mixed && size.d === 1n);
  const digits = plain ? decimalDigits(size) : undefined;
  if (digits) return { ...common, digits };
  const whole = mixed ? size.n / size.d : 0n;
  const numerator = size.sub(whole).mul(denominator).n;
  return {
    ...common,
    digits: whole ? String(whole) : '',
    fraction: [String(numerator), String(denominator)],
  };
}
