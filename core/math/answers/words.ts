// Tells words from maths, and compares answers that are words.

import { FENCES, FUNCTIONS } from '../expression.ts';
import { plainText } from './plain-text.ts';

const NAMES = [
  ...Object.keys({ ...FUNCTIONS, ...FENCES }),
  ...'sqrt cbrt root frac pi tau theta alpha beta gamma lambda bar exp sum prod infty'.split(' '),
].sort((a, b) => b.length - a.length);
const MATH_WORD = new RegExp(NAMES.join('|'), 'gi');
/** More letters than this in a row are a word, and not a product. */
const MAX_FACTORS = 3;

/** Whether text reads as maths: `2x`, `pi` and `xy` do, and `cat`, `5 apples`, `3:45` and anything in quotes do not. */
export function looksLikeMaths(source: string): boolean {
  const text = plainText(source);
  if (/["“:]|[^\P{L}a-zA-Zπθαβλτ]|\p{Script=Greek}{2}/u.test(text.normalize('NFKC'))) return false;
  if (/^[a-z ]+$/i.test(text))
    return /^(?:[a-z]|[xyz]{2,3}|pi ?[a-z]?|oo|(?:sin|cos|tan|ln|log) ?[xyz])$/i.test(text);
  const runs = text.match(/[a-z]+/gi) ?? [];
  return !!text && runs.every((run) => run.replace(MATH_WORD, '').length <= MAX_FACTORS);
}

/** Whether maths has one letter in both cases, as `R-r` has. Only then does letter case count. */
export function mixesCases(text: string): boolean {
  const letters = text.replace(/"[^"]*"|\b(?:or|and|in|uu)\b/g, '').replace(MATH_WORD, '');
  return (letters.match(/[A-Z]/g) ?? []).some((letter) => letters.includes(letter.toLowerCase()));
}

const REMAINDER = /^(\d+) ?(?:r|rem|remainder|rest[eo]?|sisa|ост|余|…+|\.{3,})\.? ?(\d+)$/i;

/** Whether text is a quotient and a remainder, such as `7 r 2`. It is compared as words. */
export const isDivisionWithRemainder = (text: string): boolean => REMAINDER.test(text);

/** Removes what people vary when they type words: spacing, case, hyphens, quotes and a full stop. */
function folded(text: string): string {
  return plainText(text)
    .replace(REMAINDER, '$1r$2')
    .replace(/(?<=\d ?[ap])\.m\.?$/i, 'm')
    .normalize('NFKC')
    .toLowerCase()
    .replace(/ß/g, 'ss')
    .replace(/(?<=\p{L})-(?=\p{L}{2})|["“”]|[.。]$|^0(?=\d:\d\d)/gu, '')
    .replace(/[‘’]/g, "'")
    .replace(/(?<!\d)\s|\s(?!\d)/g, '')
    .replace('<=', '≤')
    .replace('>=', '≥')
    .replace('!=', '≠');
}

export const sameWords = (a: string, b: string): boolean => folded(a) === folded(b);
