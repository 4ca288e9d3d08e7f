// The custom elements that a lesson may use, by tag.

import { readBlankElement } from '../read-blank.ts';
import type { ComponentReader } from '../step-context.ts';
import { CONTROL_READERS, type ControlInput, type ControlParts } from './controls/index.ts';
import { FIGURE_READERS, type FigureInput, type FigureParts } from './figures/index.ts';
import { MATHS_READERS, type MathsInput, type MathsParts } from './maths/index.ts';
import { readPad } from './pad.ts';

export type ComponentParts = ControlParts & FigureParts & MathsParts;
export type ComponentInput = ControlInput | FigureInput | MathsInput;

export const COMPONENTS: ReadonlyMap<string, ComponentReader> = new Map(
  Object.entries({
    ...CONTROL_READERS,
    ...FIGURE_READERS,
    ...MATHS_READERS,
    'x-blank': readBlankElement,
    'x-polypad': readPad,
  }),
);
