// Adjusts what keys and pastes do in a maths field, so that maths typed in one line comes out as it was meant.
import type { MathfieldElement } from 'mathlive';
import { unlessError } from '../../core/math/errors/error.ts';
import { readAscii } from '../../core/math/notation/read-ascii.ts';
import { LATEX_SYMBOLS } from '../../core/math/notation/symbols.ts';
import { writeLatex } from '../../core/math/notation/write-latex.ts';

const WORDS = 'pi theta alpha beta gamma delta Delta lambda sigma omega infty'.split(' ');

/**
 * These replace MathLive's own shortcuts, which turn the "th" of "width" into a function and the 100 of "log
 * 100" into a base.
 */
export const SHORTCUTS: Record<string, string> = {
  ...Object.fromEntries(WORDS.map((word) => [word, `\\${word}`])),
  ...Object.fromEntries(
    [...LATEX_SYMBOLS.values()].flatMap(({ role, name, latex }) =>
      role === 'function' ? [[name, latex]] : [],
    ),
  ),
  sqrt: '\\sqrt{#?}',
  '√': '\\sqrt{#?}',
  cbrt: '\\sqrt[3]{#?}',
  root: '\\sqrt[#?]{#?}',
  abs: '\\left|#?\\right|',
  sum: '\\sum_{#?}^{#?}',
  prod: '\\prod_{#?}^{#?}',
  int: '\\int_{#?}^{#?}',
  deg: '\\degree',
  xx: '\\times',
  '*': '\\cdot',
  '-:': '\\div',
  '+-': '\\pm',
  '<=': '\\le',
  '>=': '\\ge',
  '!=': '\\ne',
  '~~': '\\approx',
  '->': '\\to',
  '...': '\\ldots',
  '%': '\\%',
  $: '\\$',
  '&': '\\&',
  '?': '\\square',
};

/**
 * Returns the LaTeX of the fraction, power or bracket that the caret is at the very end of, unless that part
 * is empty.
 */
function endingAt(field: MathfieldElement): string {
  const [last, next] = [0, 1].map((ahead) => field.getElementInfo(field.position + ahead));
  const isAtEnd = field.selectionIsCollapsed && last?.latex && (next?.depth ?? Infinity) < (last.depth ?? 0);
  return (isAtEnd && next?.latex) || '';
}

const SCRIPT = /^[_^]/;
const PART = /^([_^]|\\frac|\\sqrt)/;
const RELATION = /^([=<>]|\\[lg]e|\\ne|\\approx)$/;
const SIGN = /^([-+*]|\\times|\\div|\\pm)$/;

/** Sees each key, real or virtual, before MathLive does. */
export class KeyFilter {
  private readonly field: MathfieldElement;
  private afterSpace = false;

  constructor(field: MathfieldElement) {
    this.field = field;
  }

  /** Returns whether the key has been dealt with. */
  handle(key: string): boolean {
    const { field, afterSpace } = this;
    this.afterSpace = key === ' ';
    // MathLive knows this key only by its place on an American keyboard.
    if (key === '"') {
      field.executeCommand(['switchMode', field.mode === 'text' ? 'math' : 'text']);
      return true;
    }
    if (field.mode !== 'math') return false;
    // A space ends a fraction, a root or an exponent, but not a bracket.
    if (key === ' ') {
      if (PART.test(endingAt(field))) field.position++;
      return true;
    }
    // Without this thin space, `2 1/2` would be 21 halves.
    if (afterSpace && /^\d$/.test(key) && /^\d$/.test(field.getElementInfo(field.position)?.latex ?? ''))
      field.insert('\\,');
    // A sign ends an exponent, as in `x^2+1`. A relation also ends a fraction or a root, as in `1/2=0.5`.
    const ended = RELATION.test(key) ? PART : SIGN.test(key) ? SCRIPT : undefined;
    while (ended?.test(endingAt(field))) field.position++;
    return false;
  }
}

/** Converts pasted text that is not LaTeX into LaTeX. MathLive's own converter garbles `root(3)(8)`. */
export function plainTextToLatex(text: string, decimalMark: string): string | undefined {
  if (/\\|^\s*\$.*\$\s*$|[_^]\{/s.test(text)) return undefined;
  return unlessError(() =>
    writeLatex(readAscii(text.trim(), { decimalMark }), { decimalMark, editing: true }),
  );
}
