// Splits a solution into its alternatives, and reads each as maths or as words.

import { MathError } from '../errors/error.ts';
import { unknownsIn } from './answer.ts';
import { plainText } from './plain-text.ts';
import { type Language, type MathsSolution, readSolutionText } from './readings.ts';
import { looksLikeMaths } from './words.ts';

/** This bounds the work of marking one blank. */
export const MAX_SOLUTION_LENGTH = 500;
/** One alternative has no more bars than this. */
const MAX_BARS = 8;
const ROUND_TIME = /^(?:1?\d|2[0-4]):[1-5][05]$/;

export interface Alternative {
  text: string;
  /** What the text means. It is missing if the text is compared as words. */
  maths?: MathsSolution;
  /** Marks a ratio that could as well be a time of day, such as `3:45`. */
  mayBeTime?: boolean;
  /** Why text that looks like maths could not be read as such. */
  problem?: MathError;
}

function readAlternative(source: string, language: Language): Alternative {
  const text = source.trim();
  const result = readSolutionText(text, language);
  if (!result) return { text };
  if (!(result instanceof MathError)) return { text, maths: result, mayBeTime: ROUND_TIME.test(text) };
  // A sign on its own, such as `<`, is a good solution.
  return /[\da-z]/i.test(text) ? { text, problem: result } : { text };
}

/** Splits text at its bars. Bars inside brackets do not count, unless the brackets do not pair up. */
function splitAtBars(text: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const char of text) {
    if ('([{'.includes(char)) depth++;
    if (')]}'.includes(char) && --depth < 0) break;
    if (char === '|' && !depth) parts.push('');
    else parts[parts.length - 1] += char;
  }
  return depth ? text.split('|') : parts;
}

/** Whether three parts are really a term such as `2|x|-1`, although each of them could stand alone. */
function isTermWithBars([before, inside, after]: readonly Alternative[]): boolean {
  const unknownsOfPart = (part: Alternative | undefined): string[] =>
    part?.maths ? unknownsIn(part.maths.readings[0].answer) : [];
  const unknowns = unknownsOfPart(inside);
  if (!unknowns.length || !after || /[=<>]/.test(inside?.text ?? '')) return false;
  return (
    after.text.startsWith('+') ||
    (after.text.startsWith('-') && !unknownsOfPart(before).some((name) => unknowns.includes(name)))
  );
}

/** Groups the parts into as few alternatives as possible, each of which can be read. */
function regrouped(parts: readonly string[], language: Language): Alternative[] | undefined {
  // `best[i]` holds the alternatives for the parts from index i on.
  const best: (Alternative[] | undefined)[] = [];
  best[parts.length] = [];
  for (let start = parts.length - 1; start >= 0; start--) {
    for (let bars = Math.min(MAX_BARS, parts.length - start - 1); bars >= 0 && !best[start]; bars--) {
      const rest = best[start + bars + 1];
      if (!rest || bars % 2) continue;
      const group = parts.slice(start, start + bars + 1);
      // Words between bars are alternatives, unless there is nothing else.
      const hasWords = group.some((part) => /^[a-z ]{2,}$/i.test(part) && !looksLikeMaths(part));
      if (bars && hasWords && group.length < parts.length) continue;
      const alternative = readAlternative(group.join('|'), language);
      const isWords = !bars && /\p{L}/u.test(alternative.text) && !alternative.problem;
      if (alternative.maths || isWords) best[start] = [alternative, ...rest];
    }
  }
  return best[0];
}

/** Paired bars are an absolute value, unless the text also reads as plain alternatives, as `1|2|3` does. */
export function alternativesOf(solution: string, language: Language): Alternative[] {
  if (solution.length > MAX_SOLUTION_LENGTH) return [];
  const parts = splitAtBars(plainText(solution));
  const plain = parts.map((part) => readAlternative(part, language));
  const arePlain =
    plain.every(({ text, problem }) => text && !problem && !/^[-+*/=<>≤≥]+$/.test(text)) &&
    !plain.some((_, index) => isTermWithBars(plain.slice(index)));
  const hasPairs = parts.length > 2 && !arePlain;
  return (hasPairs && regrouped(parts, language)) || plain.filter(({ text }) => text);
}

/** Whether a blank with this solution is filled in with the maths field. */
export function isMathematical(solution: string, language: Language): boolean {
  const alternatives = alternativesOf(solution, language);
  return alternatives.length > 0 && alternatives.every(({ text, maths }) => maths && looksLikeMaths(text));
}
