import { mapValues } from '../core/base/json.ts';
import { inputError } from '../core/document/input.ts';

/**
 * Makes each method throw only `PolypadError`s, whatever its arguments do when they are read. A method must turn
 * all its arguments into plain data before it changes anything, and must keep and send only that data.
 */
export function guarded<Methods extends object>(methods: Methods): Methods {
  return mapValues(methods as Record<string, unknown>, (method, name) => {
    if (typeof method !== 'function') return method;
    return (...args: unknown[]): unknown => {
      try {
        return method(...args);
      } catch (error) {
        throw inputError('invalid-argument', `An argument of ${name}()`, error);
      }
    };
  }) as Methods;
}

/** Copies options, and turns those that are used later into text now, so that they cannot fail or differ then. */
export function withPlainTexts<Options extends object>(given: Options): Options {
  return mapValues({ ...given } as Record<string, unknown>, (value, name) =>
    value && ['apiKey', 'title', 'locale', 'baseUrl', 'room', 'userName'].includes(name)
      ? String(value)
      : value,
  ) as Options;
}
