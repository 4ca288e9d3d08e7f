// Reads path data as curves, and turns the curves into lines that are exact only where they can be seen.
import svgpath from 'svgpath';
import { type Box, boxAround, overlaps } from '../geometry/box.ts';
import type { Matrix } from '../geometry/matrix.ts';
import { type Point, point } from '../geometry/point.ts';

/** The control points of a line or a Bézier curve. */
type Curve = Point[];

export interface Subpath {
  curves: Curve[];
  closed: boolean;
}

/** A point of a polyline, with the length of the path up to it. */
export interface Vertex extends Point {
  along: number;
}

const MAX_DEPTH = 40;

export const mapped = ([a, b, c, d, e, f]: Matrix, x: number, y: number): Point =>
  point(a * x + c * y + e, b * x + d * y + f);

/** Returns an arc as cubic curves. A larger arc gets more of them, since their error grows with the radius. */
function arcCurves(from: Point, values: number[]): Curve[] {
  const [givenX = 0, givenY = 0, degrees = 0, large, sweep, x = 0, y = 0] = values;
  const cos = Math.cos((degrees * Math.PI) / 180);
  const sin = Math.sin((degrees * Math.PI) / 180);
  const u = (cos * (from.x - x) + sin * (from.y - y)) / 2 / Math.abs(givenX);
  const v = (cos * (from.y - y) - sin * (from.x - x)) / 2 / Math.abs(givenY);
  const halfChord = Math.hypot(u, v);
  if (!(halfChord > 0 && halfChord < Infinity)) return [[from, point(x, y)]];
  // The arc is worked out on the unit circle. Radii that are too short for the chord are scaled up.
  const growth = Math.max(1, halfChord);
  const rx = Math.abs(givenX) * growth;
  const ry = Math.abs(givenY) * growth;
  const offset = (large === sweep ? -1 : 1) * Math.sqrt(Math.max(0, 1 / halfChord ** 2 - 1));
  const start = Math.atan2(v + offset * u, u - offset * v);
  const minor = 2 * Math.asin(Math.min(1, halfChord));
  const turn = (sweep ? 1 : -1) * (large ? 2 * Math.PI - minor : minor);
  const toPath: Matrix = [rx * cos, rx * sin, -ry * sin, ry * cos, from.x, from.y];
  const at = (angle: number, tangent: number): Point =>
    mapped(
      toPath,
      Math.cos(angle) - Math.cos(start) - tangent * Math.sin(angle),
      Math.sin(angle) - Math.sin(start) + tangent * Math.cos(angle),
    );
  const count = Math.ceil(Math.abs(turn) * Math.min(16, Math.max(1, rx, ry) ** (1 / 6)));
  const step = turn / count;
  const handle = (4 / 3) * Math.tan(step / 4);
  return Array.from({ length: count }, (_, i) => {
    const angle = start + i * step;
    return [at(angle, 0), at(angle, handle), at(angle + step, -handle), at(angle + step, 0)];
  });
}

/** A curve with a coordinate that is not finite is left out. */
export function subpathsOf(d: string, matrix: Matrix): Subpath[] {
  const subpaths: Subpath[] = [];
  let start = point(0, 0);
  // Like a browser, this draws a path up to its first number that cannot be read.
  svgpath(d.replace(/[a-z][^a-z]*(NaN|Infinity).*/is, ''))
    .abs()
    .unshort()
    .iterate(([command, ...values], _, x, y) => {
      const [first = 0, second = 0] = values;
      const from = point(x, y);
      if (command === 'M') start = point(first, second);
      if (command === 'M' || subpaths.at(-1)?.closed) subpaths.push({ curves: [], closed: false });
      const subpath = subpaths.at(-1);
      if (!subpath || command === 'M') return;
      const curve = [from];
      subpath.closed = command === 'Z';
      if (command === 'Z') curve.push(start);
      else if (command === 'H') curve.push(point(first, y));
      else if (command === 'V') curve.push(point(x, first));
      else for (let i = 0; i < values.length; i += 2) curve.push(point(values[i] ?? 0, values[i + 1] ?? 0));
      for (const each of command === 'A' ? arcCurves(from, values) : [curve]) {
        const placed = each.map((p) => mapped(matrix, p.x, p.y));
        if (placed.every((p) => Number.isFinite(p.x + p.y))) subpath.curves.push(placed);
      }
    });
  return subpaths.filter(({ curves }) => curves.length);
}

const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

function halves(curve: Curve): [Curve, Curve] {
  const left: Curve = [];
  const right: Curve = [];
  for (let row = curve; row.length; ) {
    const above = row;
    left.push(above[0] as Point);
    right.unshift(above.at(-1) as Point);
    row = above
      .slice(1)
      .map((p, i) => point((p.x + (above[i] as Point).x) / 2, (p.y + (above[i] as Point).y) / 2));
  }
  return [left, right];
}

/** Outside the window a curve is only followed closely enough to know its length, which places the dashes. */
export function flatten({ curves }: Subpath, window: Box, tolerance: number): Vertex[] {
  const vertices: Vertex[] = [{ ...(curves[0]?.[0] as Point), along: 0 }];
  let along = 0;
  function follow(curve: Curve, depth: number): void {
    const first = curve[0] as Point;
    const last = curve.at(-1) as Point;
    const chord = distance(first, last);
    const around = curve.reduce((sum, p, i) => sum + distance(p, curve[i - 1] ?? p), 0);
    // No point of the curve is further from its chord than half of this.
    const bulge = Math.sqrt(Math.max(0, around ** 2 - chord ** 2));
    const allowed = overlaps(boxAround(curve), window) ? 2 * tolerance : Math.max(tolerance, chord / 8);
    if (curve.length > 2 && depth < MAX_DEPTH && bulge > Math.max(allowed, chord * 1e-6)) {
      for (const half of halves(curve)) follow(half, depth + 1);
      return;
    }
    along += (chord + around) / 2;
    vertices.push({ x: last.x, y: last.y, along });
  }
  for (const curve of curves) follow(curve, 0);
  return vertices;
}
