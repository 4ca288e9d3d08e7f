const MAX_ITERATIONS = 40;
const DIFFERENCE_STEP = 1e-7;

const dotOf = (a: readonly number[], b: readonly number[]): number =>
  a.reduce((sum, value, i) => sum + value * (b[i] as number), 0);

/** Gauss–Jordan elimination, which needs no pivoting on a positive definite system. Each row ends in its right-hand side. */
function eliminate(rows: number[][]): number[] {
  for (const [i, pivot] of rows.entries()) {
    for (const row of rows) {
      const factor = row === pivot ? 0 : (row[i] as number) / (pivot[i] as number);
      for (let k = i; factor && k < row.length; k++)
        row[k] = (row[k] as number) - factor * (pivot[k] as number);
    }
  }
  return rows.map((row, i) => (row.at(-1) as number) / (row[i] as number));
}

/**
 * Looks near `start` for the unknowns at which all errors vanish, by damped Gauss–Newton steps. It returns the best that
 * it finds, with the largest error that is left.
 */
export function solveLeastSquares(
  errorsOf: (unknowns: readonly number[]) => number[],
  start: readonly number[],
): { unknowns: readonly number[]; error: number } {
  let unknowns = start;
  let errors = errorsOf(start);
  let damping = 1e-3;
  for (let round = 0; round < MAX_ITERATIONS && dotOf(errors, errors) > 1e-22; round++) {
    const slopes = unknowns.map((value, i) =>
      errorsOf(unknowns.with(i, value + DIFFERENCE_STEP)).map(
        (error, k) => (error - (errors[k] as number)) / DIFFERENCE_STEP,
      ),
    );
    const step = eliminate(
      slopes.map((slope, i) => [
        ...slopes.map(
          (other, k) => dotOf(slope, other) * (i === k ? 1 + damping : 1) + (i === k ? 1e-12 : 0),
        ),
        dotOf(slope, errors),
      ]),
    );
    const next = unknowns.map((value, i) => value - (step[i] as number));
    const left = errorsOf(next);
    const gain = 1 - dotOf(left, left) / dotOf(errors, errors);
    if (gain > 0) [unknowns, errors] = [next, left];
    if (Math.abs(gain) < 1e-6) break;
    damping *= gain > 0 ? 0.1 : 10;
  }
  return { unknowns, error: Math.max(...errors.map(Math.abs)) };
}
