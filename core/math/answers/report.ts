// Tells an author how a solution was read, with answers that it accepts and refuses.

import type { MathError } from '../errors/error.ts';
import { type Answer, partsOf, relationsIn, unknownsIn, valuesIn } from './answer.ts';
import { markAnswer, type Question } from './mark.ts';
import type { Language } from './readings.ts';
import { infinitySign } from './same-value.ts';
import { type Alternative, alternativesOf } from './solution.ts';
import { variationsOf } from './variations.ts';
import { writeAnswer } from './write-answer.ts';

/** Each kind has a name in the catalogue. */
export type SolutionKind =
  | 'words'
  | 'number'
  | 'tolerance'
  | 'quantity'
  | 'expression'
  | 'equation'
  | 'inequality'
  | 'solutions'
  | 'system'
  | 'set'
  | 'pair'
  | 'interval'
  | 'list'
  | 'ratio'
  | 'time';

export interface Report {
  alternatives: {
    kind: SolutionKind;
    text: string;
    /** Why text that looks like maths is compared as words. */
    problem: MathError | undefined;
  }[];
  right: string[];
  /** Answers that have the right value, and get advice. */
  nearly: string[];
  wrong: string[];
}

const MAX_EXAMPLES = 3;

function kindOf(answer: Answer): SolutionKind {
  const { kind } = answer;
  const values = valuesIn(answer);
  if (values.some(({ tolerance }) => tolerance)) return 'tolerance';
  if (kind === 'value') {
    if (answer.units.length) return 'quantity';
    return unknownsIn(answer).length ? 'expression' : 'number';
  }
  if (kind === 'set' || kind === 'ratio') return kind;
  if (relationsIn(answer).some(({ op }) => op !== 'Equal')) return 'inequality';
  if (kind === 'relation') return 'equation';
  if (kind === 'or') return 'solutions';
  if (kind === 'and' || kind === 'list') return 'system';
  if (kind !== 'tuple') return 'interval';
  if (!answer.brackets || partsOf(answer).length !== 2) return 'list';
  return answer.brackets === '()' && !values.some(({ expr }) => infinitySign(expr)) ? 'pair' : 'interval';
}

/** Writes stored maths as the user would type it. */
function inLanguage(text: string, { decimalMark }: Language): string {
  const signs: Record<string, string> = { '<=': '≤', '>=': '≥', '!=': '≠', oo: '∞', pi: 'π' };
  const readable = text.replace(/[<>!]=|(?<![a-z])(?:oo|pi)(?![a-z])/g, (sign) => signs[sign] ?? sign);
  return decimalMark === ',' ? readable.replaceAll(', ', '; ').replace(/(?<=\d)\.(?=\d)/g, ',') : readable;
}

function candidatesFor({ text, maths }: Alternative, language: Language): string[] {
  if (maths)
    return variationsOf(maths.readings[0].answer).map((variation) => inLanguage(variation, language));
  const words = text.replace(/["“”]/g, '');
  return [words, words.toUpperCase(), [...words].slice(0, -1).join('') || '?'].filter(Boolean);
}

export function reportOn(question: Question, language: Language): Report {
  const alternatives = alternativesOf(question.solution, language);
  const report: Report = {
    alternatives: alternatives.map(({ text, maths, mayBeTime, problem }) => {
      if (mayBeTime && question.form !== 'lowest-terms') return { kind: 'time', text, problem };
      const answer = maths?.readings[0].answer;
      const kind = answer ? kindOf(answer) : 'words';
      const asRead = answer && kind !== 'tolerance' ? writeAnswer(answer) : text;
      return { kind, text: answer ? inLanguage(asRead, language) : text, problem };
    }),
    right: [],
    nearly: [],
    wrong: [],
  };
  // The alternatives take turns, so that each is among the first examples.
  const ranked = alternatives
    .slice(0, MAX_EXAMPLES)
    .flatMap((alternative) => candidatesFor(alternative, language).map((text, rank) => ({ text, rank })));
  for (const example of new Set(ranked.sort((a, b) => a.rank - b.rank).map(({ text }) => text))) {
    const { correct, advice } = markAnswer({ ...question, hints: [] }, example, language);
    const examples = correct ? report.right : advice ? report.nearly : report.wrong;
    if (examples.length < MAX_EXAMPLES) examples.push(example);
  }
  return report;
}
