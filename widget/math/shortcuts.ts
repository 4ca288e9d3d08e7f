// The spellings that become a sign as they are typed.
import { LATEX_SYMBOLS } from '../../core/math/notation/symbols.ts';

const LETTERS = 'pi theta alpha beta gamma delta Delta lambda sigma omega infty'.split(' ');

/**
 * These replace MathLive's own shortcuts, which turn the "th" of "width" into a function and the 100 of "log
 * 100" into a base.
 */
export const SHORTCUTS: Record<string, string> = {
  ...Object.fromEntries(LETTERS.map((word) => [word, `\\${word}`])),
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
  '°': '\\degree',
  º: '\\degree',
  xx: '\\times',
  '*': '\\cdot',
  '-:': '\\div',
  '+-': '\\pm',
  '<=': '\\le',
  '>=': '\\ge',
  '!=': '\\ne',
  '~': '\\sim',
  '~~': '\\approx',
  '->': '\\to',
  '...': '\\ldots',
  '%': '\\%',
  $: '\\$',
  '&': '\\&',
  '?': '\\square',
};

/** These count only as whole words, because "root" and "info" contain them. */
export const INFINITY_WORDS = ['oo', 'inf', 'infinity'];
