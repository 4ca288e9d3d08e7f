import type { Model } from '../state/model.ts';

/** Returns the side of a button in px, as the style sheet sets it. */
export function targetSize(model: Model): number {
  return model.options.largeUI ? 56 : 44;
}
