// Work is measured by counting, because a Worker's clock stands still while it computes. One unit is about a
// microsecond on an ordinary server.

/** Work that can be paused after each of its steps. */
export type Steps<T> = Generator<void, T, void>;

let unitsSpent = 0;

/** Adds to the count. Code whose cost depends on more than the size of its input calls this. */
export function spend(units: number): void {
  unitsSpent += units;
}

/** The count only grows, so the cost of synchronous code is the difference between two readings. */
export const workSoFar = (): number => unitsSpent;

/** Runs all the steps without a pause. */
export function runAtOnce<T>(steps: Steps<T>): T {
  let step = steps.next();
  while (!step.done) step = steps.next();
  return step.value;
}
