import { PolypadError } from './error.ts';

/** JSON, groups, expressions and HTML. */
export const MAX_DEPTH = 32;

export function pastLimit(message: string): PolypadError {
  return new PolypadError('limit-exceeded', message);
}
