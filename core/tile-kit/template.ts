// `${a+1}` in a text or label. This file is on the first screen, so the maths is loaded only when a text asks for it.
import type { Context } from '../engine/context.ts';

const SLOT = /\$\{([^{}]{1,200})\}/g;
const MAX_SLOTS = 200;

let slots: typeof import('./template-values.ts') | undefined;

/** For a definition's `prepare`, with the stored field. */
export function prepareTemplate(text: unknown): Promise<void> | undefined {
  if (slots || typeof text !== 'string' || !text.includes('${')) return undefined;
  return import('./template-values.ts').then((loaded) => {
    slots = loaded;
  });
}

/** For a definition's `needs`. */
export function templateNeeds(text: string): string[] {
  if (!text.includes('${')) return [];
  return [...text.matchAll(SLOT)]
    .slice(0, MAX_SLOTS)
    .flatMap(([, source = '']) => slots?.namesIn(source) ?? []);
}

/** A slot that has no value stays as it is written. */
export function fillTemplate(text: string, ctx: Context): string {
  let count = 0;
  return text.replace(SLOT, (slot, source) => (++count <= MAX_SLOTS && slots?.filled(source, ctx)) || slot);
}
