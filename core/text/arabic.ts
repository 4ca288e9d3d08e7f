// Arabic letters take their form from their neighbours. Unicode has a code for each form, so joining needs no font.

export const ARABIC = /[\u0600-\u06ff]/;

/**
 * The forms of each letter: isolated, final and, if it joins on both sides, initial and medial. Lam and alef
 * together count as one letter.
 */
const FORMS = new Map<string, string[]>();
for (const [first, last] of [
  [0xfb56, 0xfb95],
  [0xfbfc, 0xfbff],
  [0xfe80, 0xfefc],
] as const) {
  for (let code = first; code <= last; code++) {
    const form = String.fromCharCode(code);
    const letter = form.normalize('NFKC');
    FORMS.set(letter, [...(FORMS.get(letter) ?? []), form]);
  }
}
FORMS.set('\u0640', Array(4).fill('\u0640'));

/** Replaces Arabic letters with their joined forms. The text stays in reading order. */
export function joinArabic(text: string): string {
  if (!ARABIC.test(text)) return text;
  // Vowel marks stay with their letter, and do not part it from the next.
  const letters = [...text.matchAll(/(\u0644[\u0622\u0623\u0625\u0627]|.)(\p{M}*)/gsu)];
  const formsAt = (index: number): string[] => FORMS.get(letters[index]?.[1] ?? '') ?? [];
  const joinsNext = (index: number): boolean => formsAt(index).length > 2 && formsAt(index + 1).length > 1;
  return letters
    .map(
      ([, letter, marks], i) =>
        `${formsAt(i)[(joinsNext(i - 1) ? 1 : 0) + (joinsNext(i) ? 2 : 0)] ?? letter}${marks}`,
    )
    .join('');
}

export const RIGHT_TO_LEFT_MARK = '\u200f';

/** The direction of a text is that of its first letter. */
export const readsRightToLeft = (text: string): boolean => ARABIC.test(/\p{L}/u.exec(text)?.[0] ?? '');
