import simplify from 'simplify-js';
import { between, direction, distance, type Point, signedAngle } from './point.ts';

/** A sharper turn than this is taken as an intended corner, and is not rounded. */
const MIN_CORNER_DEGREES = 75;
/** A corner is rounded over at most this distance, so that long straight runs stay straight. */
const MAX_ROUNDING_PX = 30;

/** Returns a smooth, compact path that stays within `tolerance` px of a pen stroke's points. */
export function freehandPath(samples: readonly Point[], tolerance: number): string {
  const points: Point[] = simplify(
    samples.map(({ x, y }) => ({ x, y })),
    tolerance,
    true,
  );
  const scale = tolerance < 0.2 ? 100 : 10;
  let pen = { x: 0, y: 0 };
  // Each offset is taken between rounded positions, so that rounding never adds up.
  function command(letter: string, ...targets: Point[]): string {
    const rounded = targets.map(({ x, y }) => ({ x: Math.round(x * scale), y: Math.round(y * scale) }));
    const numbers = rounded.flatMap(({ x, y }) => [(x - pen.x) / scale, (y - pen.y) / scale]);
    pen = rounded.at(-1) ?? pen;
    const isStill = letter === 'l' && numbers.every((n) => !n);
    return isStill ? '' : letter + numbers.join(' ').replaceAll(' -', '-').replace(/\b0\./g, '.');
  }

  const first = points[0];
  const last = points.at(-1);
  if (!first || !last) return '';
  let d = command('M', first);
  for (let i = 1; i < points.length - 1; i++) {
    const [before, p, after] = points.slice(i - 1, i + 2) as [Point, Point, Point];
    const towards = (other: Point): Point =>
      between(p, other, Math.min(0.5, MAX_ROUNDING_PX / distance(p, other)));
    const isCorner = Math.abs(signedAngle(direction(p, after) - direction(before, p))) > MIN_CORNER_DEGREES;
    d += isCorner ? command('l', p) : command('l', towards(before)) + command('q', p, towards(after));
  }
  d += command('l', last);
  return /[lq]/.test(d) ? d : `${d}l0 0`;
}
