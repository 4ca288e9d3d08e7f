// Bounds the solver's work by counting, so that an equation gets the same answer on every machine.
import { MathError } from '../../errors/error.ts';

const MAX_STEPS = 150_000;

let remaining = MAX_STEPS;

/** Counts work. One step is about one multiplication of two terms. */
export function spend(steps: number): void {
  remaining -= steps;
  if (remaining < 0) throw new MathError('tooHard');
}

/** Gives the next stage of the work a full allowance. */
export function resetSteps(): void {
  remaining = MAX_STEPS;
}
