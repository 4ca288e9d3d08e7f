import type { Locale } from '../../core/locales/locale.ts';
import { SYMBOLS } from '../../core/math/notation/symbols.ts';
import { endsOperand, isLetter, RELATION, SEPARATOR } from './atoms.ts';
import type { Caret } from './caret.ts';
import { connectiveOf, isLetterWord, macroOf } from './connectives.ts';
import { INFINITY_WORDS, SHORTCUTS } from './shortcuts.ts';

/** What was typed for one atom. */
interface Spelling {
  text: string;
  /** The offset just before the atom. */
  start: number;
  isAfterSpace: boolean;
}

const textOf = (spellings: Spelling[]): string => spellings.map(({ text }) => text).join('');
const isLatin = (text: string): boolean => /^\p{sc=Latin}/u.test(text);
const shortcutFor = (text: string): string | undefined =>
  Object.hasOwn(SHORTCUTS, text) ? SHORTCUTS[text] : undefined;

/** Types letters and signs, and replaces those that spell something, such as `pi`, `<=` or `or`. */
export class Words {
  private readonly caret: Caret;
  private readonly locale: Locale;
  /** The atoms just before the caret that were typed without a break. */
  private run: Spelling[] = [];
  /** The word that has just become a sign. It becomes letters again if it turns out to start a longer word. */
  private replaced: { letters: Spelling[]; start: number } | undefined;
  /** A letter between spaces, such as the Spanish "y", that means "and" if a second relation follows. */
  private pendingAnd: Spelling | undefined;

  constructor(caret: Caret, locale: Locale) {
    this.caret = caret;
    this.locale = locale;
  }

  /** Starts a new word. */
  end(): void {
    this.run = [];
    this.replaced = undefined;
  }

  /** Follows a Backspace, so that a corrected word is still recognised. */
  erase(): void {
    if (this.replaced || this.run.at(-1)?.text.length !== 1) this.end();
    else this.run.pop();
  }

  type(char: string, isAfterSpace: boolean): void {
    const { caret } = this;
    if (this.replaced) this.continueWord(this.replaced, char);
    if (RELATION.test(char) || /[≤≥≠]/.test(char)) this.findConnectiveBeforeRelation();
    const { run } = this;
    const from = run.findIndex((_, index) => shortcutFor(textOf(run.slice(index)) + char));
    const spelled = from < 0 ? [] : run.splice(from);
    const text = textOf(spelled) + char;
    const latex = shortcutFor(text) ?? (char > '~' ? SYMBOLS.get(char)?.latex : undefined);
    let start = caret.position;
    if (latex || /[-+=<>:;]/.test(char)) start = caret.put(latex ?? char, spelled[0]?.start);
    else caret.press(char);
    run.push({ text, start, isAfterSpace: spelled[0]?.isAfterSpace ?? isAfterSpace });
    if (latex?.includes('#?')) this.end();
    else if (isLetter(char)) this.replaceWholeWord();
  }

  /** Handles a space, which shows that the letter before it stands alone. */
  space(): void {
    const { caret } = this;
    const [letter, ...more] = this.run;
    this.end();
    if (!letter?.isAfterSpace || more.length || !isLetterWord(letter.text)) return;
    const connective = connectiveOf(letter.text, this.locale);
    if (!connective || !endsOperand(caret.latexAt(letter.start)) || !this.hasRelation()) return;
    if (connective === 'and') this.pendingAnd = letter;
    else caret.put(macroOf(connective), letter.start);
  }

  /** Handles the start of a bracket, which makes a union of a U that follows an interval or a set. */
  beforeBracket(): void {
    const { caret } = this;
    this.end();
    if (!/^[Uu]$/.test(caret.before) || caret.hasSelection) return;
    const left = caret.latexAt(caret.position - 1);
    if (left.startsWith('\\left\\lbrace') || (left.startsWith('\\left') && SEPARATOR.test(left)))
      caret.put('\\cup', caret.position - 1);
  }

  private hasRelation(): boolean {
    return /[=<>]|\\([lg]e|ne|approx|in)\b/.test(this.caret.latexBetween(0, this.caret.position));
  }

  private lastWord(): Spelling[] {
    return this.run.slice(this.run.findLastIndex(({ text }) => !isLetter(text)) + 1);
  }

  private replaceWholeWord(): void {
    const { caret } = this;
    const word = this.lastWord();
    // Chinese leaves no space between a variable and the next word.
    const isLatinWord = isLatin(word.at(-1)?.text ?? '');
    const letters = word.slice(word.findLastIndex(({ text }) => isLatin(text) !== isLatinWord) + 1);
    const [first] = letters;
    const latex = first && this.signFor(textOf(letters), first);
    if (!latex) return;
    this.end();
    this.replaced = { letters, start: caret.put(latex, first.start) };
  }

  private signFor(word: string, { start, isAfterSpace }: Spelling): string | undefined {
    const left = this.caret.latexAt(start);
    if (!isAfterSpace && isLetter(left) && isLatin(left) === isLatin(word)) return undefined;
    if (INFINITY_WORDS.includes(word)) return '\\infty';
    const connective = connectiveOf(word, this.locale);
    if (!connective || isLetterWord(word.toLowerCase()) || !(endsOperand(left) || (isAfterSpace && left)))
      return undefined;
    // `2OR` may be twice a line's length, and `2et` a product.
    const mayBeProduct = word !== word.toLowerCase() || (word !== connective && /^[a-z]{2}$/.test(word));
    return isAfterSpace || !mayBeProduct ? macroOf(connective) : undefined;
  }

  private continueWord({ letters, start }: { letters: Spelling[]; start: number }, char: string): void {
    const { caret } = this;
    const word = textOf(letters);
    this.replaced = undefined;
    if (!isLetter(char) || isLatin(char) !== isLatin(word)) return;
    caret.replace(start, caret.position, '');
    caret.position = letters[0]?.start ?? start;
    caret.insert(word);
    this.run = letters;
  }

  /** A second relation shows that `x>1 y x` or `x=1orx` has a connective in it. */
  private findConnectiveBeforeRelation(): void {
    const { caret, pendingAnd } = this;
    const { position } = caret;
    this.pendingAnd = undefined;
    if (
      pendingAnd &&
      position > pendingAnd.start + 1 &&
      caret.latexAt(pendingAnd.start + 1) === pendingAnd.text
    ) {
      const length = caret.lastOffset;
      caret.replace(pendingAnd.start, pendingAnd.start + 1, macroOf('and'));
      const growth = caret.lastOffset - length;
      caret.position = position + growth;
      for (const spelling of this.run) spelling.start += growth;
      return;
    }
    const letters = this.lastWord();
    const [first] = letters;
    const word = textOf(letters.slice(0, -1));
    const variable = letters.at(-1)?.text ?? '';
    const connective = word.length > 1 && variable.length === 1 && connectiveOf(word, this.locale);
    if (!first || !connective || !endsOperand(caret.latexAt(first.start)) || !this.hasRelation()) return;
    caret.put(macroOf(connective), first.start);
    caret.insert(variable);
    this.end();
  }
}
