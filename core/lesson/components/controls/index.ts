import type { ComponentReader } from '../../step-context.ts';

export type ControlParts = Record<never, never>;

export type ControlInput = never;

export const CONTROL_READERS: Record<string, ComponentReader> = {};
