import type { PolypadError } from '../core/base/error.ts';

/** Marks a promise as handled, so that its rejection reaches those who await it and is otherwise silent. */
export function quiet<T>(promise: Promise<T>): Promise<T> {
  promise.catch(() => {});
  return promise;
}

/** A promise together with the functions that resolve and reject it. */
export interface Deferred {
  promise: Promise<void>;
  resolve(): void;
  reject(error: PolypadError): void;
}

/** This stands in for `Promise.withResolvers`, which the oldest supported browsers lack. */
export function deferred(): Deferred {
  let resolve: Deferred['resolve'] = () => {};
  let reject: Deferred['reject'] = () => {};
  const promise = new Promise<void>((onResolve, onReject) => {
    resolve = onResolve;
    reject = onReject;
  });
  return { promise: quiet(promise), resolve, reject };
}
