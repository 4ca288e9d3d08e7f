import type { PolypadError } from '../../core/base/error.ts';
import type { Score } from '../../core/document/types.ts';
import type { LessonState } from '../../core/lesson/state.ts';
import type { LessonDescription, LessonWarning, NotesSource } from '../../core/lesson/tree.ts';

export type { LessonDescription, LessonState, LessonWarning };

export interface LessonTexts {
  /** The lesson, in Mathigon Markdown. */
  source: string;
  /** YAML, or an object of the same entries. */
  glossary?: NotesSource;
  bios?: NotesSource;
}

export interface LessonOptions extends LessonTexts {
  /** The folder of the lesson's images and pads. By default, that of the host's page. */
  baseUrl?: string;
  /** The folder of the glossary's images. By default, `baseUrl`. */
  glossaryBaseUrl?: string;
  /** The folder of the biographies' images. By default, `baseUrl`. */
  biosBaseUrl?: string;
  /** The named goals that the host will complete with `score`, or `true` for all. Only these hold a step back. */
  hostGoals?: string[] | boolean;
  /** What `serialize` gave, as an object or as JSON text. */
  state?: LessonState | string | null;
  locale?: string;
  apiKey?: string;
  theme?: 'light' | 'dark' | 'auto';
  /** The frame's accessible name. */
  title?: string;
}

export interface LessonEvents {
  change: LessonState;
  goal: { id: string; step: string };
  /** A step has been revealed. */
  step: { id: string };
  score: Score;
  complete: Score;
  warning: LessonWarning;
  error: PolypadError;
}

export interface LessonInstance {
  /** Resolves once the lesson is shown. Rejects if the key is refused or the service cannot be reached. */
  readonly ready: Promise<void>;
  on<Name extends keyof LessonEvents>(event: Name, callback: (event: LessonEvents[Name]) => void): void;
  off<Name extends keyof LessonEvents>(event: Name, callback?: (event: LessonEvents[Name]) => void): void;
  serialize(): LessonState;
  /** Restores a saved state. Without one, the lesson starts again. */
  unSerialize(state?: LessonState | string | null): void;
  /** Changes the text, and keeps the learner's work. */
  update(texts: Partial<LessonTexts>): void;
  /** Scores one point for each goal. There are no goals until `ready`. */
  getScore(): Score;
  /** Completes a goal: `name` in the first step where it is open, or `step/name`. */
  score(goal: string): void;
  describe(): Promise<LessonDescription>;
  destroy(): void;
}
