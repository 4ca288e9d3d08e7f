// Types brackets and fractions, so that they enclose what they would in a line of text.
import { endsOperand, isDigit, isFunction, PART, SEPARATOR } from './atoms.ts';
import type { Atom, Caret } from './caret.ts';

const OPENERS: Record<string, string> = { '(': '(', '[': '\\lbrack', '{': '\\lbrace', '|': '|' };
const ROUND = /^\\left\((.+)\\right\)$/s;
const INTERVAL = /^\\left(\(|\\lbrack)/;

export const isBracket = (char: string): boolean => /^[()[\]{}|]$/.test(char);

/** Returns what a pair of round brackets holds, unless that is a list, which needs them. */
function unwrapped(latex: string): string | undefined {
  const [, body] = ROUND.exec(latex) ?? [];
  return body && !SEPARATOR.test(body) ? body : undefined;
}

/** Returns the bracket that is meant. A bar may open or close, and in `]1;3[` both brackets face outwards. */
function meaningOf(caret: Caret, char: string): { char: string; opens: boolean } {
  const fence = caret.enclosing().find((latex) => !PART.test(latex)) ?? '';
  const isAfterOperand = endsOperand(caret.before);
  if (char === '|') return { char, opens: !(isAfterOperand && fence.startsWith('\\left|')) };
  if (char === '[' && isAfterOperand && INTERVAL.test(fence) && SEPARATOR.test(fence))
    return { char: ')', opens: false };
  if (char === ']' && !isAfterOperand && caret.isAtEndOfBranch && !caret.isInBrackets)
    return { char: '(', opens: true };
  return { char, opens: char in OPENERS };
}

/** Types a bracket, and returns whether it closed a pair. */
export function typeBracket(caret: Caret, typed: string): boolean {
  const { char, opens } = meaningOf(caret, typed);
  const isSuchThat = char === '|' && /^\\left\\lbrace ?[a-z]\\right/.test(caret.enclosing()[0] ?? '');
  if (!opens) {
    if (!caret.siblings().some(({ latex }) => latex === '(')) caret.leave(PART);
    caret.press(char);
  } else if (caret.hasSelection || !caret.isAtEndOfBranch || isSuchThat) caret.press(char);
  else {
    // MathLive would not pair a bracket that follows a decimal or a bar.
    caret.insert(`\\left${OPENERS[char]}\\right?`);
    caret.position--;
  }
  return !opens;
}

/**
 * Drops the brackets that have just been closed if they are all of a root, a script or a denominator, and moves on.
 * So `sqrt(3)+1` adds 1 to the root. Returns a function that undoes this. `absStarts` has the offsets of
 * the brackets that followed the word `abs`, whose bars count as such a part.
 */
export function finishBracketedPart(caret: Caret, absStarts: Set<number>): (() => void) | undefined {
  const [only, ...others] = caret.siblings();
  const body = only && !others.length && caret.isAtEndOfBranch && unwrapped(only.latex);
  const { parent } = caret;
  const isPart = PART.test(parent) || (parent.startsWith('\\left|') && only && absStarts.delete(only.start));
  const isNumerator = parent.startsWith('\\frac') && !caret.enclosing().length;
  if (!body || !isPart || isNumerator) return undefined;
  caret.replace(only.start, caret.position, body);
  const end = caret.position;
  caret.moveRight();
  return () => caret.replace(only.start, end, only.latex);
}

/** Returns the atoms before the caret that a slash would put above the line. */
function numeratorOf(caret: Caret): Atom[] {
  const atoms = caret.siblings();
  const latexAt = (index: number): string => atoms[index]?.latex ?? '';
  const isExponentSign = (index: number): boolean =>
    /^[-+]$/.test(latexAt(index)) &&
    latexAt(index - 1) === 'e' &&
    [index - 2, index + 1].every((other) => isDigit(latexAt(other)));
  const isGrouping = (index: number): boolean => latexAt(index) === ',' && isDigit(latexAt(index + 1));
  const last = atoms.findLastIndex(
    ({ latex }, index) =>
      latex.startsWith('\\frac') ||
      !(endsOperand(latex) || isFunction(latex) || isExponentSign(index) || isGrouping(index)),
  );
  return atoms.slice(last + 1);
}

/** Starts a fraction. MathLive's own rule would put all of `1+n!` above the line. */
export function typeFraction(caret: Caret): void {
  const atoms = caret.hasSelection ? [] : numeratorOf(caret);
  const [first] = atoms;
  if (!first) {
    caret.insert('\\frac{#@}{#?}');
    return;
  }
  const top =
    (atoms.length === 1 && unwrapped(first.latex)) || caret.latexBetween(first.start, caret.position);
  caret.replace(first.start, caret.position, `\\frac{${top}}{#?}`);
}

/** The on-screen key for a mixed number types this character, which is Unicode's fraction slash. */
export const MIXED_NUMBER_KEY = '\u2044';

/** Starts a mixed number. It gets a box for the whole part, unless that has just been typed. */
export function typeMixedNumber(caret: Caret): void {
  const hasWholePart = !caret.hasSelection && isDigit(caret.before);
  caret.insert(`${hasWholePart ? '' : '#?'}\\frac{#?}{#?}`);
}
