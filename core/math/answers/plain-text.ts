import { plainCharacters } from '../notation/characters.ts';

/** The signs that word processors write, and that no keyboard types. */
const SIGNS: Record<string, string> = {
  '‐': '-',
  '‑': '-',
  '∶': ':',
  '∕': '/',
  '∣': '|',
  '˚': '°',
  '≦': '≤',
  '≧': '≥',
  '￦': '₩',
  '㎡': 'm²',
};
const SIGN = new RegExp(`[${Object.keys(SIGNS).join('')}]`, 'g');

/** Mathematical italics, and units that have a character of their own, such as ㎝ and ℃. */
const COMPATIBILITY_FORMS = /[ℎ℃℉ℓ\u2126\u212a\u3380-\u33df\u{1d400}-\u{1d7ff}]/gu;

/** Returns an answer with Latin digits, plain signs, single spaces and no invisible characters. */
export function plainText(source: string, decimalMark = '.'): string {
  const text = source
    .replace(/\p{Cf}/gu, '')
    .replace(SIGN, (char) => SIGNS[char] ?? char)
    .replace(COMPATIBILITY_FORMS, (char) => char.normalize('NFKC'));
  return plainCharacters(text, decimalMark).replace(/\s+/g, ' ').trim();
}
