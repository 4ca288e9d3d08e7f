// Classifies the atoms of a field by their LaTeX. An atom is a character, or a whole fraction, root or bracket.
import { LATEX_SYMBOLS } from '../../core/math/notation/symbols.ts';
import { isConnectiveMacro } from './connectives.ts';

/**
 * Matches a subscript, a superscript, or the bar of a recurring decimal. A function holds its own scripts, as in
 * `log_2`. So does a sum, whose limits may have signs in them and are not matched.
 */
export const SCRIPT = /^((\\(?!sum|prod|o?int|lim)[a-z]+ ?)?[_^]|\\overline)/;
/** Matches what the caret can be inside without there being a bracket to close. */
export const PART = new RegExp(`${SCRIPT.source}|^\\\\(frac|sqrt)`);
export const RELATION = /^([=<>]|\\[lg]e|\\ne|\\approx)$/;
/** Matches a comma or a semicolon between items, but no decimal comma and no space. */
export const SEPARATOR = /(?<![\\{])[,;]/;

const DIVIDER = /^([,;:]|,\\,|\\cup|\\cap)$/;
const SIGN = /^([-+]|\\cdot|\\times|\\div|\\pm)$/;

export const isDigit = (latex: string): boolean => /^\d$/.test(latex);
export const isLetter = (latex: string): boolean => /^\p{L}+$/u.test(latex);
export const isFunction = (latex: string): boolean =>
  LATEX_SYMBOLS.get(latex.replace(/[_^].*/s, ''))?.role === 'function' || latex.startsWith('\\operatorname');

/** Whether a sign could follow this atom. */
export function endsOperand(latex: string): boolean {
  const symbol = LATEX_SYMBOLS.get(latex);
  if (symbol) return symbol.role === 'letter' || /^([!%°']|\.\.\.|O\/|[NZQRC]{2})$/.test(symbol.name);
  if (isConnectiveMacro(latex) || isFunction(latex)) return false;
  return !/^($|[,;([]|\\[,;]|\\(placeholder|sum|prod|int|lbrace|lbrack))/.test(latex);
}

/**
 * Returns a pattern for the parts that an atom ends. A sign ends an exponent, as in `x^2+1`. A relation, a
 * separator or a connective also ends a fraction or a root, as in `1/2=0.5`.
 */
export function partsEndedBy(latex: string): RegExp | undefined {
  if (RELATION.test(latex) || DIVIDER.test(latex) || isConnectiveMacro(latex)) return PART;
  return SIGN.test(latex) ? SCRIPT : undefined;
}
