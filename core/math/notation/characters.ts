// The keyboards of the world have their own characters for digits and for the signs around them.

const SIGNS: Record<string, string> = {
  '،': ',',
  '؛': ';',
  '٪': '%',
  '٬': '',
  '。': '.',
  '、': ',',
  '【': '[',
  '】': ']',
  '￥': '¥',
  ー: '-',
  '−': '-',
  '–': '-',
  ˆ: '^',
};

const DIGIT = /\p{Nd}/u;

/** Unicode lays out each script's digits from zero to nine, and some of these runs adjoin. */
function asciiDigit(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  let zero = code;
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}

/** Respells any script's digits, separators and spaces, and the full-width forms, in ASCII. */
export function plainCharacters(text: string, decimalMark: string): string {
  return text.replace(/[^ -~]/gu, (char) => {
    if (DIGIT.test(char)) return asciiDigit(char);
    if (char === '٫') return decimalMark;
    if (/[！-～\u3000\u00a0]/.test(char)) return char.normalize('NFKC');
    return SIGNS[char] ?? char;
  });
}
