import { MathError } from '../errors/error.ts';

export interface NumeralContext {
  /** The decimal mark of the person who typed the text. It is `undefined` for stored text. */
  decimalMark: string | undefined;
  /** Whether the number is inside brackets, where a comma may separate coordinates or arguments. */
  inList: boolean;
  /** Whether a space can separate thousands. It cannot in `x^2 100`, where it ends the exponent. */
  spacesGroup: boolean;
}

const grouped = (separator: string): string => `[1-9]\\d{0,2}(?:${separator}\\d{3})+(?!\\d)`;
// A last group before a slash is the numerator of a mixed number.
const BY_SPACES = new RegExp(`^${grouped('[ \u00a0\u2009\u202f]')}(?!/)`);
const BY_COMMAS = new RegExp(`^${grouped(',')}(?!,\\d)`);
const BY_POINTS = new RegExp(`^${grouped('\\.')}`);

function wholePart(text: string, { decimalMark, inList, spacesGroup }: NumeralContext, at: number): string {
  const plain = (spacesGroup && BY_SPACES.exec(text)?.[0]) || /^\d*/.exec(text)?.[0] || '';
  const [written] = (decimalMark === ',' ? BY_POINTS : BY_COMMAS).exec(text) ?? [];
  if (!written) return plain;
  const number = written.replace(/\D/g, '');
  if (decimalMark === ',') {
    const clear = written.length - number.length > 1 || /^,\d/.test(text.slice(written.length));
    if (clear) return written;
    throw new MathError('ambiguous', { text: written, first: number, second: written.replace('.', ',') }, at);
  }
  // Nobody writes a coordinate with a leading zero.
  if (!inList || written.includes(',0')) return written;
  if (!decimalMark) return plain;
  throw new MathError(
    'ambiguous',
    { text: written, first: number, second: written.replaceAll(',', '; ') },
    at,
  );
}

/** Reads the number at the start of `text`, if there is one. `at` is its index in the source. */
export function readNumeral(
  text: string,
  context: NumeralContext,
  at: number,
): { digits: string; length: number } | undefined {
  const whole = wholePart(text, context, at);
  const rest = text.slice(whole.length);
  const mark = context.decimalMark === ',' && whole ? '[.,]' : '\\.';
  // The digits of a recurring decimal follow under a bar.
  const [decimals = ''] = new RegExp(`^${mark}(?:\\d+|(?= *bar))`).exec(rest) ?? [];
  if (!whole && !decimals) return undefined;
  const digits = (whole.replace(/\D/g, '') || '0') + decimals.replace(',', '.');
  return { digits, length: whole.length + decimals.length };
}
