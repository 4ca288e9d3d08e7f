import type { ComponentReader } from '../../step-context.ts';

export type MathsParts = Record<never, never>;

export type MathsInput = never;

export const MATHS_READERS: Record<string, ComponentReader> = {};
