const GOLDEN_SHARE = (3 - Math.sqrt(5)) / 2;

/**
 * Returns where `f` is lowest between two numbers, by golden-section search. Each step makes one call of `f`,
 * and five steps gain one digit.
 */
export function lowestPoint(f: (x: number) => number, from: number, to: number, steps: number): number {
  let near = from;
  let far = to;
  let best = near + (far - near) * GOLDEN_SHARE;
  let lowest = f(best);
  for (let i = 0; i < steps; i++) {
    const next = best + (far - best) * GOLDEN_SHARE;
    const value = f(next);
    if (value < lowest) {
      near = best;
      best = next;
      lowest = value;
    } else {
      far = near;
      near = next;
    }
  }
  return best;
}
