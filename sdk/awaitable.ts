import type { Awaitable } from './types.ts';

/** Gives an object `then`, `catch` and `finally`, which work on the promise that `start` returns. */
export function withPromise<O extends object, T>(target: O, start: () => Promise<T>): O & Awaitable<T> {
  for (const name of ['then', 'catch', 'finally'] as const) {
    const value = (...args: unknown[]): unknown => Reflect.apply(Promise.prototype[name], start(), args);
    Object.defineProperty(target, name, { value, configurable: true });
  }
  return target as O & Awaitable<T>;
}

/**
 * Lets a pad be awaited, with the pad itself as the result. A promise that is resolved with a thenable calls
 * its `then`, which would recurse for ever, so `then` is hidden while the pad is being passed on.
 */
export function selfResolving<T extends object>(pad: T): T & Awaitable<T> {
  let hidden = false;
  const hiding = <R>(work: () => R): R => {
    hidden = true;
    try {
      return work();
    } finally {
      hidden = false;
    }
  };
  const resolved = hiding(() => Promise.resolve(pad));
  const then = (handle?: (pad: T) => unknown): Promise<unknown> =>
    resolved.then(() => hiding(() => (handle ? handle(pad) : pad)));
  return Object.defineProperty(
    withPromise(pad, () => resolved),
    'then',
    { get: () => (hidden ? undefined : then) },
  );
}
