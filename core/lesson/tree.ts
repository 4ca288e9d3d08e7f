// A compiled lesson. It is plain data, and all of it has passed the allow-list.
import type { Question } from '../math/answers/mark.ts';
import type { ComponentInput, ComponentParts } from './components/index.ts';
import type { Bracketing } from './formula/live-values.ts';
import type { Entrance } from './reveal.ts';

/** YAML, or what it would parse to. */
export type NotesSource = string | Record<string, unknown> | undefined;

export interface LessonSource {
  source: string;
  glossary?: NotesSource;
  bios?: NotesSource;
  /** The absolute URL against which relative addresses are resolved. */
  baseUrl: string;
  /** The same for the addresses in the glossary and in the biographies. They default to `baseUrl`. */
  glossaryBaseUrl?: string | undefined;
  biosBaseUrl?: string | undefined;
  hostGoals?: HostGoals | undefined;
}

/** The named goals that the host will complete, as `name` or `step/name`. `true` stands for all of them. */
export type HostGoals = readonly string[] | true;

/** A file has either its text, or the reason why it could not be fetched. */
export interface IncludedFile {
  content?: string | undefined;
  problem?: string | undefined;
}

export interface LessonWarning {
  line: number;
  message: string;
  /** All the lines that have this fault, if there are several. */
  lines?: number[];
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

interface Asked {
  goal: string;
  /** This counts the step's blanks from 1. */
  number: number;
  line: number;
  /** The answers that release 5.1.0 took as right, because it misread the blank. */
  earlierSolutions: string[];
}

export interface Parts extends ComponentParts {
  element: { tag: string; attributes: Attributes; children: LessonNode[] };
  /** The child is shown once these goals are done. */
  reveal: { when: string[]; entrance: Entrance; child: LessonNode };
  blank: Asked & {
    question: Question;
    /** Whether the solution is one plain number, which a learner may also give in words. */
    isNumber: boolean;
    written: string;
    placeholder: string | undefined;
    /** A hint with an `answer` is for that wrong answer. The others are given one after another. */
    hints: { answer: string | undefined; text: string; children: LessonNode[] }[];
  };
  /** The first choice is the right one. */
  choice: Asked & {
    choices: { written: string; label: string | undefined; children: LessonNode[] }[];
  };
  slider: Slider & { goal: string; label: string };
  value: { source: string; brackets: Bracketing | undefined };
  note: { note: Note; attributes: Attributes; children: LessonNode[] };
  target: {
    selector: string;
    /** Whether matches in the step itself come before those elsewhere in the lesson. */
    isLocal: boolean;
    tag: 'button' | 'span' | 'mrow';
    line: number;
    attributes: Attributes;
    children: LessonNode[];
  };
  emoji: { name: string };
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
  line: number;
  title: string | undefined;
  /** The text of each of the step's `##` headings. */
  sections: string[];
  goals: Goal[];
  nodes: LessonNode[];
  /** The step's blanks, sliders and pads, wherever they lie among the nodes. */
  inputs: Input[];
  /** How many parts have a placeholder, and how many are left out of something that otherwise shows. */
  gaps: { placeholders: number; omissions: number };
  /** The goals that the text asks for, but that cannot be completed as it is written. */
  unreachable: { id: string; line: number }[];
  /** The goals that had another number in release 5.1.0. */
  renumbered: { from: string; to: string }[];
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
  /** The addresses of the included files that were not given. Fetch them, and compile again. */
  missingFiles: string[];
  warnings: LessonWarning[];
}

export interface LessonDescription {
  title: string;
  steps: { id: string; revealed: boolean; goals: { id: string; done: boolean }[] }[];
  warnings: LessonWarning[];
}
