// A compiled lesson. It is plain data, and all of it has passed the allow-list.
import type { Question } from '../math/answers/mark.ts';
import type { ComponentInput, ComponentParts } from './components/index.ts';

/** YAML, or what it would parse to. */
export type NotesSource = string | Record<string, unknown> | undefined;

export interface LessonSource {
  source: string;
  glossary?: NotesSource;
  bios?: NotesSource;
  /** The absolute URL against which relative addresses are resolved. */
  baseUrl: string;
}

export interface LessonWarning {
  line: number;
  message: string;
  /** The file that the line is in, if it is not the lesson's own text. */
  file?: 'glossary' | 'bios';
}

export interface Goal {
  id: string;
  /** Whether the next step waits for this goal. */
  blocks: boolean;
  /** Whether the goal is worth a point. */
  counts: boolean;
}

export interface Slider {
  name: string;
  initial: number;
  min: number;
  max: number;
  step: number;
}

export interface PadSettings {
  url: string;
  /** The key under which the pad's document is saved. */
  key: string;
  goal: string | undefined;
  title: string | undefined;
  height: number;
  /** Where these two are `undefined`, the task's own options decide. */
  sidebar: boolean | undefined;
  toolbar: boolean | undefined;
  line: number;
}

export type Attributes = Record<string, string>;

export interface Parts extends ComponentParts {
  element: { tag: string; attributes: Attributes; children: LessonNode[] };
  /** The child is shown once these goals are done. */
  reveal: { when: string[]; child: LessonNode };
  /** `number` counts the step's blanks from 1. */
  blank: {
    goal: string;
    number: number;
    question: Question;
    /** Whether the solution is one plain number, which a learner may also give in words. */
    isNumber: boolean;
    written: string;
    hint: string | undefined;
  };
  /** The first choice is the right one. */
  choice: {
    goal: string;
    number: number;
    choices: { written: string; label: string | undefined; children: LessonNode[] }[];
  };
  slider: Slider & { goal: string; label: string };
  value: { source: string };
  note: { note: Note; attributes: Attributes; children: LessonNode[] };
  target: { selector: string; line: number; attributes: Attributes; children: LessonNode[] };
  button: { goal: string; attributes: Attributes; children: LessonNode[] };
  pad: PadSettings;
  placeholder: object;
}

export type Part<Type extends keyof Parts> = { [T in Type]: { type: T } & Parts[T] }[Type];
export type LessonNode = string | Part<keyof Parts>;

/** Something that holds an answer or defines a variable. */
export type Input = Part<'blank' | 'choice' | 'slider' | 'pad'> | ComponentInput;

/** A glossary entry or a biography. */
export interface Note {
  title: string;
  /** A subtitle, such as a person's years and country. */
  detail: string | undefined;
  image: string | undefined;
  link: string | undefined;
  body: LessonNode[];
}

export interface Step {
  id: string;
  title: string | undefined;
  /** The text of each of the step's `##` headings. */
  sections: string[];
  goals: Goal[];
  nodes: LessonNode[];
  /** The step's blanks, sliders and pads, wherever they lie among the nodes. */
  inputs: Input[];
  /** How many parts have a placeholder, and how many are left out of something that otherwise shows. */
  gaps: { placeholders: number; omissions: number };
}

export const STAGES = ['foundations', 'intermediate', 'advanced'] as const;

export interface Lesson {
  title: string;
  heading: LessonNode[];
  stage: (typeof STAGES)[number] | undefined;
  description: string | undefined;
  icon: string | undefined;
  next: { title: string; url: string | undefined } | undefined;
  steps: Step[];
  warnings: LessonWarning[];
}

export interface LessonDescription {
  title: string;
  steps: { id: string; revealed: boolean; goals: { id: string; done: boolean }[] }[];
  warnings: LessonWarning[];
}
