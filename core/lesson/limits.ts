import { PolypadError } from '../base/error.ts';
import { pastLimit } from '../base/limits.ts';
import type { LessonSource } from './tree.ts';

/** This limit applies separately to a lesson, its glossary and its biographies. */
const MAX_TEXT_CHARS = 1_000_000;
export const MAX_INCLUDE_BYTES = 1_000_000;

export function withSource<Texts extends { source: string }>(texts: Texts): Texts {
  if (typeof texts.source === 'string') return texts;
  throw new PolypadError('invalid-argument', 'source must be a string.');
}

export function checkLengths({
  source,
  glossary,
  bios,
}: Pick<LessonSource, 'source' | 'glossary' | 'bios'>): void {
  for (const [name, text] of Object.entries({ source, glossary, bios }))
    if (typeof text === 'string' && text.length > MAX_TEXT_CHARS)
      throw pastLimit(`${name} is longer than the limit of 1,000,000 characters.`);
}
