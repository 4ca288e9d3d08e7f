// The messages between the SDK, which owns a lesson's state, and the frame, which compiles and shows the
// lesson.
import type { ErrorCode } from '../base/error.ts';
import { isFields } from '../base/json.ts';
import type { Outline } from '../lesson/progress.ts';
import { type Entry, KINDS, type LessonState } from '../lesson/state.ts';
import type { LessonDescription, LessonSource, LessonWarning } from '../lesson/tree.ts';
import { flag, list, number, oneOf, optional, shape, text, variant } from './validate.ts';

export interface Opening {
  /**
   * Counts the lessons opened. The frame gives it in its messages, so that those about an earlier lesson can
   * be dropped.
   */
  epoch: number;
  texts: LessonSource;
  state: LessonState;
  theme: string;
  /** The API key for the lesson's pads. */
  apiKey?: string | undefined;
}

export type ToLesson =
  | ({ type: 'open' } & Opening)
  | { type: 'entries'; entries: Entry[] }
  | { type: 'file'; url: string; content?: string | undefined; problem?: string | undefined }
  | { type: 'describe'; id: number };

export type FromLesson =
  | { type: 'failed'; code: ErrorCode; message: string }
  /** This is sent again whenever the outline changes, as when a pad's file turns out to be missing. */
  | {
      type: 'outline';
      epoch: number;
      title: string;
      steps: Outline;
      warnings: LessonWarning[];
      /** New verdicts for saved answers to blanks that the author has since changed. */
      corrections: Entry[];
    }
  | { type: 'ready'; epoch: number }
  | { type: 'entries'; epoch: number; entries: Entry[] }
  | { type: 'fetch'; url: string; isInclude: boolean }
  /** Reports the height of the content, in px. */
  | { type: 'height'; height: number }
  | { type: 'reply'; id: number; result: LessonDescription };

const entries = list(shape({ step: text, kind: oneOf(...KINDS), key: text }));

function wellFormed<M extends { type: string }>(
  batch: unknown,
  kinds: Record<M['type'], Parameters<typeof shape>[0]>,
): M[] {
  return Array.isArray(batch) ? batch.filter((message) => variant('type', kinds, message)) : [];
}

export const messagesToLesson = (batch: unknown): ToLesson[] =>
  wellFormed<ToLesson>(batch, {
    open: {
      epoch: number,
      texts: shape({ source: text, baseUrl: text }),
      state: shape({ steps: isFields }),
      theme: text,
      apiKey: optional(text),
    },
    entries: { entries },
    file: { url: text, content: optional(text), problem: optional(text) },
    describe: { id: number },
  });

export const messagesFromLesson = (batch: unknown): FromLesson[] =>
  wellFormed<FromLesson>(batch, {
    failed: { code: text, message: text },
    outline: {
      epoch: number,
      title: text,
      corrections: entries,
      steps: list(shape({ id: text, goals: list(shape({ id: text, blocks: flag, counts: flag })) })),
      warnings: list(shape({ line: number, message: text })),
    },
    ready: { epoch: number },
    entries: { epoch: number, entries },
    fetch: { url: text, isInclude: flag },
    height: { height: number },
    reply: { id: number, result: isFields },
  });
