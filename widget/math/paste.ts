import type { Locale } from '../../core/locales/locale.ts';
import { unlessError } from '../../core/math/errors/error.ts';
import { plainCharacters } from '../../core/math/notation/characters.ts';
import { readAscii } from '../../core/math/notation/read-ascii.ts';
import { writeLatex } from '../../core/math/notation/write-latex.ts';
import { connectiveOf, isLetterWord, withMacros } from './connectives.ts';
import { INFINITY_WORDS } from './shortcuts.ts';

const LATEX = /\\|^\s*\$.*\$\s*$|[_^]\{/s;
/** Matches a quotation, or else a word in one alphabet. */
const WORD = /"[^"]*"|\p{sc=Latin}+|(?:(?!\p{sc=Latin})\p{L})+/gu;

/** Respells the words that typing would have made into signs. */
function withSigns(text: string, locale: Locale): string {
  return text.replace(WORD, (word: string, index: number) => {
    const before = text.slice(0, index);
    const after = text.slice(index + word.length);
    if (INFINITY_WORDS.includes(word)) return ' oo ';
    if (/^u$/i.test(word) && /([,;].*[)\]]|\})\s*$/.test(before) && /^\s*[([{]/.test(after)) return ' uu ';
    const connective = connectiveOf(word, locale);
    if (!connective) return word;
    const isSpaced = /\s$/.test(before) && /^\s/.test(after);
    if (!isLetterWord(word)) return isSpaced || !/^[a-z]+$/i.test(word) ? ` ${connective} ` : word;
    const joins =
      /[=<>≤≥≠].*[^-+*/=<>\s]\s+$/.test(before) &&
      (connective === 'or' || /^\s+[^\s=<>].*[=<>≤≥≠]/.test(after));
    return isSpaced && joins ? connective : word;
  });
}

/**
 * Returns the LaTeX for pasted text, or `undefined` to leave the text to MathLive. MathLive's own converter garbles
 * `root(3)(8)`, and reads only ASCII digits.
 */
export function pastedLatex(pasted: string, locale: Locale): string | undefined {
  const { decimalMark } = locale;
  const text = plainCharacters(pasted, decimalMark).trim();
  const read = (): string =>
    writeLatex(readAscii(withSigns(text, locale), { decimalMark }), { decimalMark, editing: true });
  const latex = LATEX.test(text) ? undefined : unlessError(read);
  const converted = withMacros(latex ?? text);
  return latex === undefined && converted === pasted.trim() ? undefined : converted;
}
