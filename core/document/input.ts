// Reads values that a host's program passes. They may be proxies, have getters that throw, or change later.

import { type ErrorCode, messageOf, PolypadError } from '../base/error.ts';
import { checkJson, copyJson } from '../base/json.ts';

/** Returns the `PolypadError` for whatever was thrown while the input of this name was being read. */
export function inputError(code: ErrorCode, name: string, thrown: unknown): PolypadError {
  try {
    if (thrown instanceof PolypadError) return thrown;
    return new PolypadError(code, `${name} cannot be read: ${messageOf(thrown)}`);
  } catch {
    // What a getter throws may itself be unreadable.
    return new PolypadError(code, `${name} cannot be read.`);
  }
}

/**
 * Returns a plain copy of a value, as JSON would store it, or throws a `PolypadError`. The copy is what gets
 * checked, because a getter or `toJSON` may answer differently each time. `path` leads to the value.
 */
export function plainCopy<T>(value: T, path: string[], maxDepth?: number): T {
  let copy: T;
  try {
    copy = copyJson(value);
  } catch (error) {
    const place = [...path];
    let cause = error;
    try {
      // This finds the field at fault, and leaves its keys in `place`.
      checkJson(value, place, maxDepth);
    } catch (found) {
      cause = found;
    }
    throw inputError('invalid-document', place.join('.') || 'The document', cause);
  }
  checkJson(copy, [...path], maxDepth);
  return copy;
}
