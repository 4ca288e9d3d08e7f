// The words "and" and "or". In a field each is one atom, which shows the word in the pad's language.
import type { MacroDictionary } from 'mathlive';
import type { Locale } from '../../core/locales/locale.ts';
import { symbolFor } from '../../core/math/notation/symbols.ts';

const CONNECTIVES = ['and', 'or'] as const;
export type Connective = (typeof CONNECTIVES)[number];

export const macroOf = (connective: Connective): string => `\\${connective}word`;

export const isConnectiveMacro = (latex: string): boolean => /^\\(and|or)word$/.test(latex);

/** Returns the connective that a word means, in English or in the pad's language. */
export function connectiveOf(word: string, { t }: Locale): Connective | undefined {
  return CONNECTIVES.find((name) => [name, t(`speech.${name}`)].includes(word.toLowerCase()));
}

/** Whether a word is one letter that could be a variable instead, as the Spanish "y" could. */
export const isLetterWord = (word: string): boolean => /^\p{Ll}$/u.test(word);

export function connectiveMacros({ t }: Locale): MacroDictionary {
  return Object.fromEntries(
    CONNECTIVES.map((name) => [
      macroOf(name).slice(1),
      { def: `\\;\\text{${t(`speech.${name}`)}}\\;`, expand: false, captureSelection: true },
    ]),
  );
}

/** Converts ordinary LaTeX into what a field holds. */
export const withMacros = (latex: string): string =>
  latex.replace(/\\;\\operatorname\{(and|or)\}\\;/g, (_, name) => `${macroOf(name)} `);

/** Converts what a field holds into ordinary LaTeX. */
export const withoutMacros = (latex: string): string =>
  latex.replace(/\\(and|or)word(?![a-zA-Z])/g, (_, name) => symbolFor(name).latex);
