// Checks a lesson without showing it, for an author.
import { localeFor } from '../locales/catalogues.ts';
import { judge, MAX_TYPED_CHARS } from './blanks.ts';
import type { Lesson, Step } from './tree.ts';

export interface Failure {
  line: number;
  message: string;
}

/** Whether a step has no placeholder, no raw syntax, no unreadable formula and no part that is left out. */
export const showsWhole = ({ gaps }: Step): boolean => !gaps.placeholders && !gaps.omissions;

/** Returns the faults that would keep a learner from the full score. Compile the lesson in English. */
export function failuresOf({ steps }: Lesson): Failure[] {
  const locale = localeFor('en');
  return steps.flatMap(({ inputs, unreachable }) => [
    ...inputs.flatMap((input) =>
      input.type === 'blank' &&
      judge(input, input.written.slice(0, MAX_TYPED_CHARS), locale).verdict !== 'right'
        ? { line: input.line, message: `The blank refuses its own solution, “${input.written}”.` }
        : [],
    ),
    ...unreachable.map(({ id, line }) => ({ line, message: `The goal “${id}” cannot be completed.` })),
  ]);
}
