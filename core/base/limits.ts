import { PolypadError } from './error.ts';

/** How deeply JSON, groups, expressions and HTML may be nested. */
export const MAX_DEPTH = 32;

export function pastLimit(message: string): PolypadError {
  return new PolypadError('limit-exceeded', message);
}
