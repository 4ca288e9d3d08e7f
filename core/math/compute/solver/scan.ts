// Looks for roots numerically, where no method finds them all. It can miss some, but each one is checked.
import { unlessError } from '../../errors/error.ts';
import { type Expr, named, number, op } from '../../expression.ts';
import { lowestPoint } from '../../minimum.ts';
import { compile } from '../../real.ts';
import { fractionOf } from '../../value.ts';
import { type Real, real, signOf, sum, toFraction, valueAt, workingDigits } from './precise.ts';
import { type Point, pointOf } from './solutions.ts';
import { inexact, PI, replaced, X } from './tree.ts';

const SAMPLES_EACH_WAY = 6000;
/** The samples are this far apart near zero, and spread out in proportion further away, up to about 10¹². */
const SAMPLE_GAP = 0.0048;
const MAX_ESTIMATES = 40;
const MAX_SECANT_STEPS = 160;
const MAX_INTEGER_TRIED = 20;
const MINIMUM_STEPS = 60;
/** A root is isolated if the sides differ at this relative distance from it. */
const NEARBY = 1e-3;
const SAME_ROOT_DISTANCE = 1e-7;

/** Returns the places where the size of `f` dips to almost nothing, nearest to zero first. */
function estimatesOf(f: (x: number) => number): number[] {
  const size = (x: number): number => (Number.isNaN(f(x)) ? Infinity : Math.abs(f(x)));
  const xs = Array.from({ length: 2 * SAMPLES_EACH_WAY }, (_, i) =>
    Math.sinh((i - SAMPLES_EACH_WAY + 0.37) * SAMPLE_GAP),
  );
  const order = [...xs.keys()].slice(1, -1).sort((a, b) => Math.abs(xs[a] ?? 0) - Math.abs(xs[b] ?? 0));
  const estimates: number[] = [];
  for (const i of order) {
    if (estimates.length >= MAX_ESTIMATES) break;
    const [left, x, right] = xs.slice(i - 1, i + 2) as [number, number, number];
    if (!(size(x) < size(left) && size(x) <= size(right)) && !(f(x) * f(right) < 0)) continue;
    // Each half is searched too, because a dip may hide two roots.
    for (const [from, to] of [[left, x] as const, [x, right] as const]) {
      const lowest = lowestPoint(size, from, to, MINIMUM_STEPS);
      const around = Math.max(...[from, x, to].map(size).filter(Number.isFinite));
      if (size(lowest) < around * 1e-3) estimates.push(lowest);
    }
  }
  return estimates;
}

/** Refines an estimate by the secant method, until the sides agree in every reliable digit. */
function polished(difference: Expr, estimate: number): Real | undefined {
  let previous = real(estimate * (1 + 1e-12));
  let before = valueAt(difference, previous);
  let x = real(estimate);
  for (let i = 0; i < MAX_SECANT_STEPS; i++) {
    const value = valueAt(difference, x);
    if (value.isZero()) return x;
    if (value.isNaN() || before.isNaN() || value.eq(before)) return undefined;
    const step = value.mul(x.sub(previous)).div(sum(value, before.neg()));
    if (!step.abs().lt(NEARBY * (1 + Math.abs(estimate)))) return undefined;
    previous = x;
    before = value;
    x = sum(x, step.neg()).toPrecision(workingDigits());
  }
  return undefined;
}

/** Whether a number is a root, and not just one of many at which the sides are too close to tell apart. */
export function isIsolatedRoot(difference: Expr, x: Real): boolean {
  const signAt = (at: Real): number | undefined => unlessError(() => signOf(valueAt(difference, at)));
  const distance = sum(x.abs(), real(1)).mul(NEARBY);
  return signAt(x) === 0 && [distance, distance.neg()].some((step) => signAt(sum(x, step)) !== 0);
}

function rootNear(difference: Expr, estimate: number): Point | undefined {
  const near = (value: number): Expr => number(fractionOf(Number(value.toFixed(9))).simplify(1e-5));
  const guess = [near(estimate), op('Multiply', near(estimate / Math.PI), PI)]
    .map(pointOf)
    .find(({ value }) => isIsolatedRoot(difference, value));
  if (guess) return guess;
  const value = polished(difference, estimate);
  return value && isIsolatedRoot(difference, value) ? { expr: inexact(toFraction(value)), value } : undefined;
}

/** Returns the `known` roots, and any others that it finds. */
export function scanForRoots(difference: Expr, known: readonly Point[]): Point[] {
  const f = compile(replaced(difference, X, named('x')));
  // Some functions, such as x! and (−2)ˣ, are defined at whole numbers and not around them.
  const integers = Array.from({ length: 2 * MAX_INTEGER_TRIED + 1 }, (_, i) => i - MAX_INTEGER_TRIED);
  const estimates = [...integers.filter((x) => Math.abs(f(x, 0)) < 1e-9), ...estimatesOf((x) => f(x, 0))];
  const roots = [...known];
  // A repeated root is found to fewer digits, so two finds of it need not agree exactly.
  const isNew = (x: number): boolean =>
    roots.every(({ value }) => Math.abs(value.toNumber() - x) > SAME_ROOT_DISTANCE * Math.abs(x));
  for (const estimate of estimates) {
    const root = isNew(estimate) && unlessError(() => rootNear(difference, estimate));
    if (root && isNew(root.value.toNumber())) roots.push(root);
  }
  return roots;
}
