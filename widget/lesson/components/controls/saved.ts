// Reads what a control has saved. The state comes from the host, and the text may have changed since.
import type { StepModel } from '../../step-model.ts';

const isIndex = (value: unknown, length: number): value is number =>
  typeof value === 'number' && Number.isInteger(value) && value >= 0 && value < length;

export function savedIndex(model: StepModel, key: string, length: number): number {
  const saved = model.get('components', key);
  return isIndex(saved, length) ? saved : 0;
}

export function savedIndices(model: StepModel, key: string, length: number): number[] {
  const saved = model.get('components', key);
  return Array.isArray(saved) ? [...new Set(saved.filter((value) => isIndex(value, length)))] : [];
}
