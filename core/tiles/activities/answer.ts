// Marks what was typed in a blank against its solution.
import { equivalent } from '../../math/equivalent.ts';
import { unlessError } from '../../math/errors/error.ts';
import { evaluate, holds } from '../../math/evaluate.ts';
import {
  argsOf,
  type Expr,
  FENCES,
  FUNCTIONS,
  isStatement,
  number,
  op,
  unknownsOf,
} from '../../math/expression.ts';
import { parse } from '../../math/parse.ts';
import { readTypedNumber, readWrittenNumber, spell, type WrittenNumber } from '../../math/written-number.ts';

/** In characters. These bound the work of marking one blank. */
export const MAX_ANSWER_LENGTH = 200;
export const MAX_SOLUTION_LENGTH = 500;

const NAMES = [
  ...Object.keys({ ...FUNCTIONS, ...FENCES }),
  ...'sqrt cbrt root frac pi tau theta alpha beta gamma lambda bar'.split(' '),
].sort((a, b) => b.length - a.length);
const MATH_WORD = new RegExp(NAMES.join('|'), 'gi');
/** More letters than this in a row are a word, and not a product. */
const MAX_FACTORS = 3;
const TOLERANCE = /^(.+?)(?:±|\+\/?-)(.+)$/;

const plain = (text: string): string =>
  text
    .replace(/[−–]/g, '-')
    .replace(/\p{Cf}/gu, '')
    .trim();

/** Without what people vary when they type words: spacing, case, hyphens, quotes and a full stop. */
const folded = (text: string): string =>
  plain(text)
    .normalize('NFKC')
    .toLowerCase()
    .replace(/ß/g, 'ss')
    .replace(/(?<=\p{L})-(?=\p{L}{2})|["“”]|[.。]$/gu, '')
    .replace(/[‘’]/g, "'")
    .replace(/(?<!\d)\s|\s(?!\d)/g, '');

/** Whether text reads as maths: `2x`, `pi` and `xy` do, and `cat`, `5 apples`, `3:45` and anything in quotes do not. */
export function looksLikeMaths(source: string): boolean {
  const text = plain(source);
  if (/["“:]|[^\P{L}a-zA-Zπθαβλτ]|\p{Script=Greek}{2}/u.test(text.normalize('NFKC'))) return false;
  if (/^[a-z ]+$/i.test(text))
    return /^(?:[a-z]|[xyz]{2,3}|pi ?[a-z]?|(?:sin|cos|tan|ln|log) ?[xyz])$/i.test(text);
  const runs = text.match(/[a-z]+/gi) ?? [];
  return !!text && runs.every((run) => run.replace(MATH_WORD, '').length <= MAX_FACTORS);
}

/** The stored form comes first, so that an answer from the pad means the same in every language. */
export function numberIn(text: string, decimalMark: string): WrittenNumber | undefined {
  const hasDecimalComma = /,(?!\d{3}(?!\d))\d+\D*$|^\D*0,/.test(text);
  if (hasDecimalComma && decimalMark !== ',') return undefined;
  return readWrittenNumber(text) ?? readTypedNumber(text, decimalMark);
}

function meaning(text: string, decimalMark: string): Expr | undefined {
  const written = numberIn(text, decimalMark);
  if (written) return number(written.value);
  const read = (mark?: string): Expr | undefined => unlessError(() => parse(text, { decimalMark: mark }));
  // Stored maths has a comma only in a list.
  return decimalMark === ',' && /\d,\d/.test(text) && !/\(.*,.*\)/.test(text)
    ? read(',')
    : (read() ?? read(decimalMark));
}

/** An author's number is read the same in every language, and may have either decimal mark. */
function meaningOfSolution(text: string): Expr | undefined {
  const written = readWrittenNumber(text) ?? readTypedNumber(text);
  return written ? number(written.value) : unlessError(() => parse(text));
}

interface Target {
  expr: Expr;
  /** How far off a number may be. */
  within?: Expr;
}

function targetOf(alternative: string): Target | undefined {
  if (!looksLikeMaths(alternative)) return undefined;
  const [, middle = '', margin = ''] = TOLERANCE.exec(alternative) ?? [];
  const [expr, within] = [middle, margin].map((part) => part && meaningOfSolution(part));
  if (expr && within && [expr, within].every((part) => unlessError(() => evaluate(part)))) {
    const isRelative = margin.includes('%') && !middle.includes('%');
    return { expr, within: isRelative ? op('Abs', op('Multiply', expr, within)) : within };
  }
  const whole = meaningOfSolution(alternative);
  return whole && { expr: whole };
}

/** The right side of `x = …`, which answers the same question as that side alone. */
function valueGiven(expr: Expr): Expr {
  const [name, value] = argsOf(expr, 'Equal') ?? [];
  return name?.type === 'name' && value && !unknownsOf(value).includes(name.name) ? value : expr;
}

function hits({ expr, within }: Target, typed: Expr): boolean {
  const [wanted, given] =
    isStatement(expr) && isStatement(typed) ? [expr, typed] : [valueGiven(expr), valueGiven(typed)];
  if (!within) return equivalent(wanted, given);
  return !!unlessError(() =>
    holds(op('LessEqual', op('Abs', op('Add', given, op('Negate', wanted))), within)),
  );
}

function matches(alternative: string, answer: string, decimalMark: string): boolean {
  if (!targetOf(alternative) && !targetOf(alternative.toLowerCase()))
    return folded(alternative) === folded(answer);
  // Letter case counts only where the solution has one letter in both cases.
  const capitals = alternative.match(/[A-Z]/g) ?? [];
  const keepsCase = capitals.some((letter) =>
    alternative.replace(MATH_WORD, '').includes(letter.toLowerCase()),
  );
  const [solution, typed] = [alternative, answer].map((text) => (keepsCase ? text : text.toLowerCase())) as [
    string,
    string,
  ];
  const target = targetOf(solution);
  const given = meaning(typed, decimalMark);
  return solution === typed || (!!target && !!given && hits(target, given));
}

const alternativesOf = (solution: string): string[] =>
  solution.length > MAX_SOLUTION_LENGTH ? [] : solution.split('|').map(plain).filter(Boolean);

/** Whether it is filled in with the maths field. */
export function isMathematical(solution: string): boolean {
  const alternatives = alternativesOf(solution);
  return alternatives.length > 0 && alternatives.every(targetOf);
}

export function isRight(solution: string, submitted: string, decimalMark: string): boolean {
  const answer = plain(submitted);
  if (!answer || answer.length > MAX_ANSWER_LENGTH) return false;
  return alternativesOf(solution).some((alternative) => matches(alternative, answer, decimalMark));
}

/** What was typed in a plain field, with its decimals in the stored form. */
export function storedForm(typed: string, decimalMark: string): string {
  const written = decimalMark === ',' && /[.,]/.test(typed) && readTypedNumber(typed, decimalMark);
  if (written) return spell(written);
  const hasDecimals =
    decimalMark === ',' && looksLikeMaths(typed) && (typed.includes(';') || !/\(.*,.*\)/.test(typed));
  return hasDecimals
    ? typed
        .replace(/(?<=\d),(?=\d)/g, '.')
        .replaceAll(';', ',')
        .trim()
    : typed.trim();
}
