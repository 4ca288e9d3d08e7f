import { spend } from '../../base/work.ts';
import { MathError } from '../errors/error.ts';

const MAX_STEPS = 400_000;

/** Bounds the work of marking one answer. It counts steps, because a Worker's clock stands still. */
export class Budget {
  private steps = 0;

  /** Throws a `MathError` once the limit has been passed, and on every call after that. */
  spend(steps: number): void {
    this.steps += steps;
    if (this.steps > MAX_STEPS) throw new MathError('tooHard');
    spend(steps);
  }
}
