import { clamp } from '../../base/numbers.ts';
import { type Point, point } from '../../geometry/point.ts';

const STRIDE_PX = 2;
const TOLERANCE_PX = 0.15;
const OVERSHOOT_PX = 10;
/** A gap that is still open after this many halvings is a jump or a pole. */
const MAX_HALVINGS = 32;
/**
 * Intervals are split off centre, so that a step whose value is halfway up, as with sgn, is not mistaken for
 * a straight line.
 */
const SPLIT = 0.4871;

interface Range {
  min: number;
  max: number;
}

/**
 * Returns the continuous pieces of y = f(x), in px. It samples more densely where the curve bends, makes at
 * most `budget` calls of `f`, and never joins the two sides of a pole.
 */
export function sampleFunction(
  f: (x: number) => number,
  across: Range,
  up: Range,
  budget: number,
): Point[][] {
  const lines: Point[][] = [];
  let calls = 0;
  const at = (x: number): Point => {
    calls++;
    return point(x, clamp(f(x), up.min - OVERSHOOT_PX, up.max + OVERSHOOT_PX));
  };

  function join(a: Point, b: Point): void {
    if (a.y === b.y && (a.y < up.min || a.y > up.max)) return;
    const line = lines.at(-1);
    if (line?.at(-1) === a) line.push(b);
    else lines.push([a, b]);
  }

  function follow(a: Point, b: Point, halvings: number, until: number): void {
    if (Number.isNaN(a.y) && Number.isNaN(b.y)) return;
    const middle = at(a.x + (b.x - a.x) * SPLIT);
    if (Math.abs(middle.y - (a.y + (b.y - a.y) * SPLIT)) < TOLERANCE_PX) join(a, b);
    else if (halvings < MAX_HALVINGS && calls < until) {
      follow(a, middle, halvings + 1, until);
      follow(middle, b, halvings + 1, until);
    } else if (
      halvings < MAX_HALVINGS &&
      (middle.y - a.y) * (b.y - middle.y) > 0 &&
      Math.abs(b.y - a.y) < (up.max - up.min) / 4
    )
      join(a, b);
  }

  const strides = clamp(Math.ceil((across.max - across.min) / STRIDE_PX), 1, Math.ceil(budget / 4));
  let last = at(across.min);
  for (let i = 1; i <= strides; i++) {
    const next = at(across.min + ((across.max - across.min) * i) / strides);
    // A rapidly changing part may use a share of the remaining budget, but not all of it.
    follow(last, next, 0, calls + (budget - calls) / 10);
    last = next;
  }
  return lines;
}
