// What the reader of a component may use of the step that it is in.
import type { Locale } from '../locales/locale.ts';
import type { Draft } from './builder.ts';
import type { Attributes, Input, LessonNode } from './tree.ts';
import type { Warn } from './warnings.ts';

export interface StepContext {
  readonly locale: Locale;
  readonly baseUrl: string;
  readonly warn: Warn;
  /** True inside a choice, a button or a note, where nothing can be a goal. */
  readonly isInert: boolean;
  nodes(drafts: Draft['children']): LessonNode[];
  /** Converts content that will lie inside a control, and so may hold no control of its own. */
  inertNodes(drafts: Draft['children']): LessonNode[];
  /** Returns those of `class`, `id`, `style` and `target` that the element has, through the allow-list. */
  commonAttributes(element: Draft): Attributes;
  /** Returns how often this name has been counted in the step before, which numbers goals such as `eqn-0`. */
  count(name: string): number;
  /** Adds a goal that the learner can complete in the text, and returns its id. It earns a point unless `counts` is false. */
  goal(id: string, options?: { counts?: boolean }): string;
  /**
   * Returns a function for use in `atEnd`, with which this part takes on a goal if the step's metadata lists it. Such
   * a goal earns no point.
   */
  claimer(): (id: string) => boolean;
  /** Registers something that holds an answer or defines a variable, and returns it. */
  input<Given extends Input>(input: Given): Given;
  /**
   * Registers a part that waits for goals. Once the step is finished, the list holds only the goals that can be
   * completed.
   */
  waitFor(element: Draft): string[];
  /** Runs `check` once all the inputs of the step are known. */
  atEnd(check: (inputs: readonly Input[]) => void): void;
  /** Warns about a part that is left out while the rest shows. */
  readonly leaveOut: Warn;
  /** Warns about a part that cannot be shown, and returns what stands in its place. */
  placeholder(...warning: Parameters<Warn>): LessonNode;
}

/** Converts an element such as `x-img` to nodes. It must pass every address and attribute through the allow-list. */
export type ComponentReader = (element: Draft, step: StepContext) => LessonNode[];
