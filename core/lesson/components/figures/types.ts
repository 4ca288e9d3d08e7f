// A figure as plain data.
import type { Box } from '../../../geometry/box.ts';
import type { Term } from '../../expressions/parse.ts';
import type { Attributes, LessonNode } from '../../tree.ts';
import type { Axis } from '../axes.ts';

export const TOOLS = ['line', 'circle', 'perpBisector', 'angleBisector'] as const;
export type Tool = (typeof TOOLS)[number];

export interface Frame {
  width: number;
  height: number;
  /** The part of the frame inside its padding, in px. */
  plot: Box;
  /** The coordinates that the plot covers, with y upwards. Without them, a figure is in px with y downwards. */
  range: Box | undefined;
  axes: Record<'x' | 'y', Omit<Axis, 'min' | 'max'>>;
  /** Points move to multiples of this. */
  snap: number | undefined;
}

/** A point or a path that an expression gives. */
export interface Construct {
  name: string | undefined;
  /** For a point that can be moved, this gives where it starts. */
  term: Term | undefined;
  source: string;
  /** `key` is that of the point's saved position, and `goals` are done by moving it. */
  move: { key: string; project: Term | undefined; goals: string[] } | undefined;
  attributes: Attributes;
  classes: string[];
  /** A `highlight` part shows only while a pill points at it. */
  shows: 'always' | 'highlight' | 'never';
  when: string[];
  label: string | undefined;
  arrows: 'start' | 'end' | 'both' | undefined;
  mark: 'bar' | 'bar2' | 'arrow' | 'arrow2' | undefined;
  /** The radius of an angle's arc, in px. */
  size: number | undefined;
  /** Whether a right angle has an arc like any other. */
  isRound: boolean;
  line: number;
}

export type Layer = Construct | { plain: LessonNode[] };

export interface FigureSettings extends Frame {
  /** In the order in which they are drawn. */
  layers: Layer[];
  /** HTML that lies behind and in front of the drawing, placed in px. */
  behind: LessonNode[];
  inFront: LessonNode[];
  tools: Tool[];
  /** The key under which the learner's drawing is saved. */
  key: string;
  hasBackground: boolean;
  description: string | undefined;
}

export const constructsOf = ({ layers }: FigureSettings): Construct[] =>
  layers.filter((layer) => 'term' in layer);
