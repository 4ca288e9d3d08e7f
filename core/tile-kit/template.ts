// Fills in slots such as `${a+1}` in a text or label. This file is needed for the first screen, so it loads
// the maths code only when a text has a slot.
import type { Context } from '../engine/context.ts';

const SLOT = /\$\{([^{}]{1,200})\}/g;
const MAX_SLOTS = 200;

let evaluator: typeof import('./template-values.ts') | undefined;

/** Loads the maths code if this stored text has a slot. Call it from `assets.prepare`. */
export function prepareTemplate(text: unknown): Promise<void> | undefined {
  if (evaluator || typeof text !== 'string' || !text.includes('${')) return undefined;
  return import('./template-values.ts').then((loaded) => {
    evaluator = loaded;
  });
}

/** Returns the names that the text's slots use. Call it from `dependencies.needs`. */
export function templateNeeds(text: string): string[] {
  if (!text.includes('${')) return [];
  return [...text.matchAll(SLOT)]
    .slice(0, MAX_SLOTS)
    .flatMap(([, source = '']) => evaluator?.namesIn(source) ?? []);
}

/** Replaces each slot with its value. A slot that has no value stays as it is written. */
export function fillTemplate(text: string, ctx: Context): string {
  let count = 0;
  return text.replace(SLOT, (slot, source) => {
    count++;
    if (count > MAX_SLOTS) return slot;
    return evaluator?.slotText(source, ctx) || slot;
  });
}
