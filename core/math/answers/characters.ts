// Replaces the characters that keyboards and word processors produce with the ones that the parser reads.

const DIGIT = /\p{Nd}/u;

const SIGNS: Record<string, string> = {
  '−': '-',
  '–': '-',
  '‐': '-',
  '‑': '-',
  '٫': '.',
  '٬': '',
  '٪': '%',
  '،': ',',
  '؛': ';',
  '、': ',',
  '∶': ':',
  '∕': '/',
  '∣': '|',
  '˚': '°',
  '≦': '≤',
  '≧': '≥',
  '￥': '¥',
  '￦': '₩',
};
const SIGN = new RegExp(`[${Object.keys(SIGNS).join('')}]`, 'g');

/** Full-width forms, mathematical italics, and units that have a character of their own, such as ㎝ and ℃. */
const COMPATIBILITY_FORMS = /[！-～ℎ℃℉ℓ\u2126\u212a\u3380-\u33df\u{1d400}-\u{1d7ff}]/gu;

/** Unicode keeps each script's digits in a run of ten that starts at zero. */
function latinDigit(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  let first = code;
  while (DIGIT.test(String.fromCodePoint(first - 1))) first--;
  return String((code - first) % 10);
}

/** Returns text with Latin digits, plain signs, single spaces and no invisible characters. */
export function plainCharacters(text: string): string {
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(COMPATIBILITY_FORMS, (char) => (char === '㎡' ? 'm²' : char.normalize('NFKC')))
    .replace(/[^\P{Nd}0-9]/gu, latinDigit)
    .replace(SIGN, (char) => SIGNS[char] ?? char)
    .replace(/(?<=\d)。(?=\d)/g, '.')
    .replace(/\s+/g, ' ')
    .trim();
}
