// A learner's work. It is kept by step id, so it still fits after the author adds, moves or removes steps.
import { PolypadError } from '../base/error.ts';
import type { Fields } from '../base/json.ts';
import { isFields, own } from '../base/json.ts';
import { MAX_DEPTH } from '../base/limits.ts';
import { plainCopy } from '../document/input.ts';
import { expectFields, unwrapJson } from '../document/read.ts';

const STATE_VERSION = 1;
/** A state holds whole documents, a few levels down. */
const MAX_STATE_DEPTH = 2 * MAX_DEPTH;
export const KINDS = ['marks', 'goals', 'answers', 'sliders', 'pads', 'components'] as const;
export type Kind = (typeof KINDS)[number];

/**
 * `marks` has `revealed` and `skipped`, and `goals` those that are done, all as `true`. Answers are text by goal,
 * sliders numbers by name, and pads documents by their file. `components` has what each other component keeps, by a key such as
 * `tabs-0`.
 */
export type StepState = Partial<Record<Kind, Fields>>;

export interface LessonState {
  version: number;
  steps: Record<string, StepState>;
}

/** Sets one value in the state, or removes it if `value` is absent. */
export interface Entry {
  step: string;
  kind: Kind;
  key: string;
  value?: unknown;
}

/** Returns a copy of a saved state, which may be JSON text. If nothing was saved, it returns an empty state. */
export function readState(saved: unknown): LessonState {
  const state = expectFields(unwrapJson(saved || null) ?? { version: STATE_VERSION }, 'state');
  if (state.version !== STATE_VERSION) throw new PolypadError('invalid-argument', 'state.version must be 1.');
  // PHP stores an empty object as an empty list.
  return {
    version: STATE_VERSION,
    steps: { ...(plainCopy(state.steps, ['state', 'steps'], MAX_STATE_DEPTH) as object) },
  };
}

export function stored(state: LessonState, step: string, kind: Kind, key: string): unknown {
  const values = own(state.steps, step)?.[kind];
  return isFields(values) ? own(values, key) : undefined;
}

/** Returns the state with these entries applied. Steps that are not touched remain the same objects. */
export function withEntries(state: LessonState, entries: Entry[]): LessonState {
  const steps = new Map(Object.entries(state.steps));
  for (const { step, kind, key, value } of entries) {
    const before = steps.get(step);
    const values = { ...(isFields(before?.[kind]) && before[kind]), [key]: value };
    if (value === undefined) delete values[key];
    steps.set(step, { ...(isFields(before) && before), [kind]: values });
  }
  return { ...state, steps: Object.fromEntries(steps) };
}
