import type { ComponentReader } from '../../step-context.ts';
import type { Attributes, LessonNode } from '../../tree.ts';
import { readGeopad } from './geopad.ts';
import type { FigureSettings } from './types.ts';

export interface FigureParts {
  figure: FigureSettings;
  /** The child shows while `condition` holds, with the numbers in its `templates` filled in. */
  bound: { condition: string | undefined; templates: Attributes; child: LessonNode };
}

export type FigureInput = { type: 'figure' } & FigureSettings;

export const FIGURE_READERS: Record<string, ComponentReader> = { 'x-geopad': readGeopad };
