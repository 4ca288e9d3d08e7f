import type { ComponentReader } from '../../step-context.ts';

export type FigureParts = Record<never, never>;

export type FigureInput = never;

export const FIGURE_READERS: Record<string, ComponentReader> = {};
