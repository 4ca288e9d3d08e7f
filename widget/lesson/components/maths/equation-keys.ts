// The on-screen keys of an equation. Digits and Latin letters come from the device's own keyboard.
import type { Equation } from '../../../../core/lesson/components/maths/equation.ts';
import type { Locale, MessageKey } from '../../../../core/locales/locale.ts';
import { symbolFor } from '../../../../core/math/notation/symbols.ts';

export interface Key {
  label: string;
  /** The ASCII-Math on the key, or a single sign. */
  face: string;
  /** What the key types before the selection. */
  before: string;
  /** What the key types after the selection. A key that has none replaces the selection. */
  after: string;
}

const NAMED: Record<string, [label: MessageKey, face: string, before?: string, after?: string]> = {
  '+': ['speech.plus', '+'],
  '−': ['speech.minus', '−'],
  '×': ['speech.times', '×'],
  '÷': ['speech.dividedBy', '÷'],
  '=': ['speech.equals', '='],
  π: ['keyboard.pi', 'π'],
  frac: ['keyboard.fraction', '□/□', '/'],
  square: ['keyboard.square', '□^2', '²'],
  sup: ['keyboard.power', '□^n', '^'],
  sub: ['keyboard.subscript', '□_n', '_'],
  sqrt: ['keyboard.sqrt', '√□', '√(', ')'],
  cbrt: ['keyboard.root', '∛□', '∛(', ')'],
  abs: ['keyboard.absolute', '|□|', '|', '|'],
  brackets: ['lesson.equation.brackets', '( )', '(', ')'],
};
const ALIASES = new Map(
  Object.entries({ '-': '−', '–': '−', '*': '×', '/': 'frac', '^': 'sup', pi: 'π', root: 'cbrt' }),
);
const DEFAULT_KEYS = ['+', '−', '×', 'frac', 'sup', 'sqrt', 'brackets'];

function keyOf(name: string, { t }: Locale): Key {
  const named = Object.hasOwn(NAMED, name) && NAMED[name];
  if (named)
    return { label: t(named[0]), face: named[1], before: named[2] ?? named[1], after: named[3] ?? '' };
  const { char, role } = symbolFor(name);
  return role === 'function'
    ? { label: name, face: name, before: `${name}(`, after: ')' }
    : { label: char, face: char, before: char, after: '' };
}

/** A letter that no keyboard has always gets a key, and so does squaring wherever powers do. */
export function keysOf({ keys, variableKeys, names, solution = '' }: Equation, locale: Locale): Key[] {
  const greek = names.map((name) => symbolFor(name).char).filter((char) => /^\p{Script=Greek}$/u.test(char));
  const pi = !keys && /π|\bpi\b/.test(solution) ? ['π'] : [];
  const wanted = [...variableKeys, ...greek, ...pi, ...(keys ?? DEFAULT_KEYS)]
    .map((name) => ALIASES.get(name) ?? name)
    .flatMap((name) => (name === 'sup' ? ['square', name] : name));
  return [...new Set(wanted)].map((name) => keyOf(name, locale));
}

/** Types a key at the caret, which stays inside any brackets that the key opens. */
export function press(input: HTMLInputElement, { before, after }: Key): void {
  const start = input.selectionStart ?? input.value.length;
  const end = input.selectionEnd ?? start;
  const inside = after ? input.value.slice(start, end) : '';
  if (input.value.length + before.length + after.length > input.maxLength) return;
  input.setRangeText(before + inside + after, start, end);
  const caret = start + before.length + (inside ? inside.length + after.length : 0);
  input.setSelectionRange(caret, caret);
}

export function moveCaret(input: HTMLInputElement, by: number): void {
  const caret = Math.max(0, (input.selectionEnd ?? 0) + by);
  input.setSelectionRange(caret, caret);
}

/** Whether a closing bracket that is typed now should only step over the one that is there. */
export function isBeforeOwnBracket({ value, selectionStart, selectionEnd }: HTMLInputElement): boolean {
  const isBalanced = value.split('(').length === value.split(')').length;
  return isBalanced && selectionStart === selectionEnd && value[selectionEnd ?? 0] === ')';
}
