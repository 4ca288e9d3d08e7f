import type { MathfieldElement } from 'mathlive';
import type { Locale } from '../../core/locales/locale.ts';
import { plainCharacters } from '../../core/math/notation/characters.ts';
import { isDigit, PART, partsEndedBy, SCRIPT } from './atoms.ts';
import {
  finishBracketedPart,
  isBracket,
  MIXED_NUMBER_KEY,
  typeBracket,
  typeFraction,
  typeMixedNumber,
} from './brackets.ts';
import { Caret } from './caret.ts';
import { Words } from './words.ts';

/**
 * Where text comes from. A keyboard writes in one line, whereas the on-screen keys build the shape that is shown.
 * A dead key merges its `^` with the next character.
 */
export type Source = 'keyboard' | 'dead-key' | 'screen';

const SUPERSCRIPT = /^[⁰¹²³⁴-⁹⁺⁻⁽⁾ⁿ]$/;
const DECIMAL_COMMA = '{,}';
/** The space keeps a list apart from a number with separators. */
const LIST_COMMA = ',\\,';

/** Splits `â` into the `^` and the `a` that were pressed. */
const withoutCircumflex = (char: string): string =>
  /^[a-z]\u0302$/i.test(char.normalize('NFD')) ? `^${char.normalize('NFD')[0]}` : char;

/**
 * Types characters into a field, so that maths typed in one line comes out as it was meant. Every character
 * passes through here, whichever key, layout or input method produced it.
 */
export class Typist {
  private readonly field: MathfieldElement;
  private readonly decimalMark: string;
  private readonly writesPointsWithBars: boolean;
  private readonly caret: Caret;
  private readonly words: Words;
  private readonly absStarts = new Set<number>();
  /** The characters that have been typed since the caret was last moved by other means. */
  private typed = '';
  /** Where the last comma was typed, and where it went once it had left a fraction or a script. */
  private comma = { typedAt: 0, start: 0 };
  /** Returns to the bracketed part that the last character finished, if the next one is among `continuedBy`. */
  private finished: { continuedBy: string; resume(): void } | undefined;

  constructor(field: MathfieldElement, locale: Locale) {
    this.field = field;
    this.decimalMark = locale.decimalMark;
    this.writesPointsWithBars = locale.tag === 'de';
    this.caret = new Caret(field);
    this.words = new Words(this.caret, locale);
  }

  type(text: string, source: Source): void {
    const { field } = this;
    for (const char of text) {
      if (char === '"' && field.mode !== 'latex') {
        this.interrupt();
        field.executeCommand(['switchMode', field.mode === 'text' ? 'math' : 'text']);
      } else if (field.mode !== 'math') this.caret.press(char);
      else if (SUPERSCRIPT.test(char)) this.typeSuperscript(char, source);
      else
        for (const plain of plainCharacters(withoutCircumflex(char), this.decimalMark))
          this.typeOne(plain, source);
    }
  }

  /** Prepares for a sign that an on-screen key is about to insert. */
  beforeSign(latex: string): void {
    this.interrupt();
    if (this.field.mode === 'math') this.caret.leave(partsEndedBy(latex));
  }

  /** Notes that the caret or the content is being changed by something other than a character. */
  interrupt(isBackspace = false): void {
    this.typed = '';
    this.finished = undefined;
    if (isBackspace && this.field.selectionIsCollapsed) this.words.erase();
    else this.words.end();
  }

  /** A dead `^` starts an exponent that goes on, whereas a key for `²` writes a whole one. */
  private typeSuperscript(char: string, source: Source): void {
    const { caret } = this;
    if (SUPERSCRIPT.test(this.typed.slice(-1))) caret.position--;
    else this.typeOne('^', source);
    this.typeOne(plainCharacters(char.normalize('NFKC'), this.decimalMark), source);
    if (source === 'dead-key') return;
    caret.position++;
    this.words.end();
    this.typed += char;
  }

  private typeOne(char: string, source: Source): void {
    const { caret, words, finished } = this;
    const isLinear = source !== 'screen';
    const isAfterSpace = this.typed.endsWith(' ');
    this.finished = undefined;
    if (finished?.continuedBy.includes(char)) finished.resume();
    // A comma that no decimals follow separates two items. A bracket holds recurring decimals.
    if (this.typed.endsWith(',') && caret.before === DECIMAL_COMMA && !/[\d(]/.test(char))
      caret.put(';', caret.siblings().at(-1)?.start);
    this.typed += char;

    // The x of `1/2x+3` is a factor of the half.
    if (isLinear && /(?<![\w)^/])\d+\/\d+[a-z(]$/i.test(this.typed) && this.isInFraction) caret.position++;
    if (isLinear && /\dx\d$/.test(this.typed) && caret.before === 'x') this.turnIntoTimes();

    if (/\s/.test(char)) this.typeSpace();
    else if (char === MIXED_NUMBER_KEY && !isLinear) typeMixedNumber(caret);
    else if (char === '|' && this.separatesCoordinates()) caret.put(';');
    else if (isBracket(char)) this.typeBracket(char, isLinear);
    else if (/[,/^_\\]/.test(char)) {
      words.end();
      if (char === ',') this.typeComma();
      else if (char === '\\') this.field.executeCommand(['switchMode', 'latex', '', '\\']);
      else if (char !== '/') caret.press(char);
      else {
        if (isLinear) caret.leave(SCRIPT);
        typeFraction(caret);
      }
    } else {
      // Without this thin space, `2 1/2` would be 21 halves.
      if (isAfterSpace && isDigit(char) && isDigit(caret.before)) caret.insert('\\,');
      if (isLinear && /[-+*]/.test(char)) this.leaveDenominator();
      // The y of `3x^2y` is a factor, whereas the x of `e^2x` and of `3^2x` stays in the exponent.
      if (isLinear && /[a-df-z]\^\d+[a-z]$/i.test(this.typed)) caret.leave(SCRIPT);
      words.type(char, isAfterSpace);
      if (this.decimalMark !== ',' && /\d,\d{3}$/.test(this.typed)) this.joinThousands();
    }
  }

  private get isInFraction(): boolean {
    return !!this.caret.enclosing()[0]?.startsWith('\\frac');
  }

  /** An x between two digits is a times sign, as in `2^2x3`. */
  private turnIntoTimes(): void {
    const { caret } = this;
    caret.replace(caret.position - 1, caret.position, '');
    caret.put('\\times');
    this.words.end();
  }

  /** German schools write a point as (2|3). */
  private separatesCoordinates(): boolean {
    return this.writesPointsWithBars && /\((?:-?[\d,]+ ?\| ?)+$/.test(this.typed);
  }

  /** A space ends a fraction, a root or an exponent, but not a bracket. */
  private typeSpace(): void {
    const { caret } = this;
    this.words.space();
    if (PART.test(caret.enclosing()[0] ?? '')) caret.position++;
  }

  private typeBracket(char: string, isLinear: boolean): void {
    const { caret } = this;
    this.words.beforeBracket();
    if (/abs ?\($/.test(this.typed)) this.absStarts.add(caret.position);
    // The bracket of `x^2(x+1)` is a factor, and that of `log_2(8)` an argument.
    if (isLinear && /[_^]-?\d+\($/.test(this.typed)) caret.leave(SCRIPT);
    if (!typeBracket(caret, char) || !isLinear) return;
    const { parent } = caret;
    const resume = finishBracketedPart(caret, this.absStarts);
    const continuedBy = parent.startsWith('\\frac') ? '^!(' : parent.startsWith('^') ? '^!' : '';
    this.finished = resume && { continuedBy, resume };
  }

  /** A sign ends a denominator that is a number, as in `1/2+1/3`, or that starts with a bracket, as in `1/(x+1)^2+3`. */
  private leaveDenominator(): void {
    const { caret } = this;
    if (/\/\d+.$/.test(this.typed) && this.isInFraction) {
      caret.position++;
      return;
    }
    if (!this.typed.includes('/(') || !/[\w)!].$/.test(this.typed)) return;
    caret.leave(SCRIPT);
    if (caret.enclosing()[0]?.startsWith('\\frac') && caret.siblings()[0]?.latex.startsWith('\\left('))
      caret.position++;
  }

  private typeComma(): void {
    const { caret } = this;
    const typedAt = caret.position;
    if (this.decimalMark !== ',') this.comma = { typedAt, start: caret.put(LIST_COMMA) };
    else if (isDigit(caret.before) && !this.typed.endsWith(' ,')) caret.insert(DECIMAL_COMMA);
    else caret.put(';');
  }

  /** Three digits straight after a comma may be thousands, so the reader must see them with no space between. */
  private joinThousands(): void {
    const { caret, comma } = this;
    const hasLeftPart = comma.start !== comma.typedAt;
    if (hasLeftPart && caret.isInBrackets) return;
    caret.replace(comma.start, caret.position, '');
    caret.position = comma.typedAt;
    caret.insert(this.typed.slice(-4));
    this.words.end();
  }
}
