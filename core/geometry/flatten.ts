import svgpath from 'svgpath';
import { between, distance, ORIGIN, type Point, point, round } from './point.ts';

export interface FlatPath {
  /** The path as the parser understood it, so both painters get the same, well-formed data. */
  d: string;
  /** Each subpath as a polyline. */
  lines: Point[][];
}

/** Returns the point at `t` on a line, or on a quadratic or cubic Bézier curve. */
function onCurve(from: Point, [a = from, b, c]: Point[], t: number): Point {
  const first = between(from, a, t);
  if (!b) return first;
  const second = between(a, b, t);
  const middle = between(first, second, t);
  return c ? between(middle, between(second, between(b, c, t), t), t) : middle;
}

/** Returns `undefined` if the text is not an SVG path. A curve gets a point about every `stepPx`. */
export function flattenPath(source: string, stepPx = 8): FlatPath | undefined {
  const path = svgpath(source).abs().unshort().unarc();
  const lines: Point[][] = [];
  let line: Point[] = [];
  // The parts are joined once, because the library's own string is a rope that takes ten times the memory.
  const parts: string[] = [];
  path.iterate(([command, ...args], _, x, y) => {
    parts.push(command + args.map((value) => round(value, 3)).join(' '));
    const points: Point[] = [];
    for (let i = 1; i < args.length; i += 2) points.push(point(args[i - 1] ?? 0, args[i] ?? 0));
    if (command === 'M') {
      line = points;
      lines.push(line);
    } else if (command === 'H') line.push(point(args[0] ?? 0, y));
    else if (command === 'V') line.push(point(x, args[0] ?? 0));
    else if (command === 'Z' || command === 'z') line.push(line[0] ?? ORIGIN);
    else {
      const from = point(x, y);
      const reach = Math.max(...points.map((p) => distance(from, p)));
      const steps = command === 'L' ? 1 : Math.min(12, Math.ceil(reach / stepPx) || 1);
      for (let i = 1; i <= steps; i++) line.push(onCurve(from, points, i / steps));
    }
  });
  const inRange = lines.every((points) => points.every(({ x, y }) => Math.abs(x) + Math.abs(y) < 1e8));
  return lines.length && inRange ? { d: parts.join(''), lines } : undefined;
}
