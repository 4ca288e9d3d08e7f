// Turns a solution or an answer from text into the meanings that it can have.

import { attempt, MathError } from '../errors/error.ts';
import { type Expr, named } from '../expression.ts';
import { readAscii } from '../notation/read-ascii.ts';
import { readTypedNumber, readWrittenNumber, spell, type WrittenNumber } from '../written-number.ts';
import { type Answer, mapValues, partsOf, unknownsIn } from './answer.ts';
import { learnerSpellingsOf } from './learner-spellings.ts';
import { plainText } from './plain-text.ts';
import { type Quoted, quoteUnits } from './quote-units.ts';
import { readAnswer } from './read-answer.ts';
import { spellingsOf, withDecimalPoints } from './spellings.ts';
import { isDivisionWithRemainder, looksLikeMaths, mixesCases } from './words.ts';

/** The part of a `Locale` on which reading depends. */
export interface Language {
  tag: string;
  decimalMark: string;
}

/** How letters are read. A solution decides this, and its answers are read in the same way. */
export interface Lettering {
  keepsCase: boolean;
  /** The letters that name functions, and so do not multiply a bracket. */
  functions: string;
  /** Of `e` and `i`, those that the solution writes as capitals, and so are variables. */
  variables: string;
}

export interface Reading {
  answer: Answer;
  /** The ASCII-Math that was read. */
  text: string;
  /** How surely the letters that were read as units are units. It is missing if none were. */
  units?: Quoted['certainty'];
}

export interface MathsSolution {
  /** The meanings that the solution can have. The first is the one that its author is shown. */
  readings: [Reading, ...Reading[]];
  lettering: Lettering;
}

const COMMA_IN_BRACKETS = /[([{][^)\]}]*,/;
const GROUPED_THOUSANDS = /(?<![\d,.])[1-9]\d{0,2},\d{3}(?!\d)/;
/** No ratio has a leading zero, so `12:07` and `09:30` are times. */
const CLOCK_TIME = /^(?=.*:)(?:\d+:)*0\d(?::\d\d)*$/;

/** Reads a plain number. The stored form comes first, so that an answer from the pad means the same in every language. */
export function numberIn(source: string, decimalMark: string): WrittenNumber | undefined {
  const text = plainText(source);
  const hasDecimalComma = /,(?!\d{3}(?!\d))\d+\D*$|^\D*0,/.test(text);
  if (hasDecimalComma && decimalMark !== ',') return undefined;
  return readWrittenNumber(text) ?? readTypedNumber(text, decimalMark);
}

function letteringOf(text: string): Lettering {
  const keepsCase = mixesCases(text);
  const letters = text.replace(/"[^"]*"|\p{L}{3,}|PI/gu, '');
  const variables = keepsCase ? '' : [...'EI'].filter((letter) => letters.includes(letter)).join('');
  // In `h(a+b)/2`, h is a height.
  const isCalled = (letter: string): boolean => new RegExp(`${letter}\\([^()+-]*[()]`, 'i').test(text);
  return {
    keepsCase,
    variables: variables.toLowerCase(),
    functions: `f${[...'gh'].filter(isCalled).join('')}`,
  };
}

function withVariables(expr: Expr, variables: string): Expr {
  if (expr.type === 'name') return [...variables].includes(expr.name) ? named(expr.name.toUpperCase()) : expr;
  return 'args' in expr ? { ...expr, args: expr.args.map((arg) => withVariables(arg, variables)) } : expr;
}

function read(
  text: string,
  lettering: Lettering,
  options: { tolerances: boolean; ratios: boolean },
): Answer | MathError {
  const { keepsCase, functions, variables } = lettering;
  const cased = keepsCase
    ? text
    : text.replace(/"[^"]*"|[^"]+/g, (part) => (part[0] === '"' ? part : part.toLowerCase()));
  return attempt(() => {
    const answer = readAnswer(readAscii(cased), {
      ...options,
      isFunction: (name) => [...functions].includes(name),
    });
    return variables
      ? mapValues(answer, (value) => ({ ...value, expr: withVariables(value.expr, variables) }))
      : answer;
  });
}

/** Whether the commas between an author's digits are decimal marks, as in `0,5 cm` and `(1,5; 2)`. */
function hasDecimalCommas(text: string, { decimalMark }: Language): boolean {
  if (text.includes(';')) return true;
  const mayBeList =
    /,(?!\d)|(?<!\d),|,\d+,|[/^]\d+,|,\d+\//.test(text) || (decimalMark !== ',' && /=(?! ?-?0,)/.test(text));
  return !mayBeList && !COMMA_IN_BRACKETS.test(text) && !GROUPED_THOUSANDS.test(text);
}

/** Returns the spellings of a solution that look like maths. */
function solutionSpellings(text: string, language: Language): Omit<Reading, 'answer'>[] {
  const written = readWrittenNumber(text) ?? readTypedNumber(text);
  if (written) return [{ text: spell(written) }];
  if (/["“]/.test(text) || CLOCK_TIME.test(text) || isDivisionWithRemainder(text)) return [];
  const spellings = spellingsOf(text, language.tag).flatMap((spelling) => {
    const plain = { text: hasDecimalCommas(spelling, language) ? withDecimalPoints(spelling) : spelling };
    const quoted = quoteUnits(plain.text, false);
    if (!quoted) return [plain];
    const withUnits = { text: quoted.text, units: quoted.certainty };
    if (quoted.certainty === 'certain') return [withUnits];
    return quoted.certainty === 'likely' ? [withUnits, plain] : [plain, withUnits];
  });
  return spellings.filter((spelling) => looksLikeMaths(spelling.text.replace(/"[^"]*"|:/g, ' ')));
}

/** A colon between letters, as in `a:b` and `3:45 am`, is more likely to be text than a ratio. */
function hasRatioOfLetters(answer: Answer): boolean {
  return answer.kind === 'ratio' ? unknownsIn(answer).length > 0 : partsOf(answer).some(hasRatioOfLetters);
}

/**
 * Reads one alternative of a solution. Returns a `MathError` if it looks like maths but cannot be read, and
 * `undefined` if it is words.
 */
export function readSolutionText(source: string, language: Language): MathsSolution | MathError | undefined {
  const spellings = solutionSpellings(plainText(source), language);
  const [likeliest] = spellings;
  if (!likeliest) return undefined;
  const lettering = letteringOf(likeliest.text);
  const results = spellings.map((spelling) => ({
    ...spelling,
    answer: read(spelling.text, lettering, { tolerances: true, ratios: true }),
  }));
  const readable = results.filter((result): result is Reading => !(result.answer instanceof MathError));
  const [first, ...others] = readable.filter(({ answer }) => !hasRatioOfLetters(answer));
  if (first) return { readings: [first, ...others], lettering };
  const problem = results[0]?.answer;
  return problem instanceof MathError && !source.includes(':') ? problem : undefined;
}

/** Returns the text with its commas between digits read in each way that they could be meant. */
function commaSpellings(text: string, { decimalMark }: Language): string[] {
  if (decimalMark !== ',') return [text];
  const isDecimalOnly = text.includes(';') || (GROUPED_THOUSANDS.test(text) && !COMMA_IN_BRACKETS.test(text));
  return isDecimalOnly ? [withDecimalPoints(text)] : [withDecimalPoints(text), text];
}

/** Returns every meaning that a learner's answer can have. */
export function readAnswerText(source: string, lettering: Lettering, language: Language): Reading[] {
  // A maths field stores a unit that was typed as text in quotes.
  const text = plainText(source.replace(/["“”]/g, ' '));
  const written = numberIn(text, language.decimalMark);
  // A number has one meaning, unless it is really a list such as `30,150`.
  const sources = written ? learnerSpellingsOf(text).slice(1) : learnerSpellingsOf(text);
  const texts = [
    ...(written ? [spell(written)] : []),
    ...sources
      .flatMap((one) => spellingsOf(one, language.tag))
      .flatMap((spelling) => commaSpellings(spelling, language)),
  ];
  const spellings = [...new Set(texts)].flatMap((spelling): Omit<Reading, 'answer'>[] => {
    const quoted = quoteUnits(spelling, true);
    return quoted
      ? [{ text: quoted.text, units: quoted.certainty }, { text: spelling }]
      : [{ text: spelling }];
  });
  return spellings.flatMap((spelling) =>
    (spelling.text.includes(':') ? [true, false] : [true]).flatMap((ratios) => {
      const answer = read(spelling.text, lettering, { tolerances: false, ratios });
      return answer instanceof MathError ? [] : [{ ...spelling, answer }];
    }),
  );
}

/** Returns what was typed in a plain field, with its decimals in the stored form. */
export function storedForm(typed: string, decimalMark: string): string {
  if (decimalMark !== ',') return typed.trim();
  const written = /[.,]/.test(typed) && readTypedNumber(typed, decimalMark);
  if (written) return spell(written);
  const isMaths = looksLikeMaths(typed.replace(/:/g, ' ')) || !!quoteUnits(typed, false);
  const hasDecimals = isMaths && (typed.includes(';') || !COMMA_IN_BRACKETS.test(typed));
  return (hasDecimals ? withDecimalPoints(typed).replaceAll(';', ',') : typed).trim();
}
