// What is plotted on axes, as plain geometry that a drop zone can store and compare. Comparing the pictures
// accepts every way of writing the same graph.
import { isFields } from '../base/json.ts';
import type { Placed } from '../engine/context.ts';
import { type Box, boxAround, encloses } from '../geometry/box.ts';
import { between, distance, type Point, point } from '../geometry/point.ts';
import { distanceToEdges, edgesOf } from '../geometry/polygon.ts';

/** The part of the plane that is shown. */
export interface PlotArea {
  /** The box of the grid in px. The origin of the axes is at (0, 0). */
  box: Box;
  /** The px per unit along each axis. `y` is negative, because y increases downwards on the screen. */
  scale: Point;
}

type Lines = readonly (readonly Point[])[];

/** All coordinates are in the px of `area`, except those of `points`, which are in the units of the axes. */
export interface Sketch {
  area: PlotArea;
  points: readonly Point[];
  solid: Lines;
  dashed: Lines;
  /** For each node of a coarse grid, the number of inequalities that hold there. */
  shading: readonly number[];
}

/** The state of axes. */
export interface Sketchable {
  /** Sketches the plots over an area, which by default is the one that the axes show. */
  sketch(area?: PlotArea): Sketch;
}

export const MAX_SKETCH_VERTICES = 10_000;
/** The number of places at which one picture's lines are compared with the other's. */
const MAX_PROBES = 400;
const PROBE_SPACING_PX = 5;
/** This allows for rounding and for the chords that stand for a curve. */
const TOLERANCE_PX = 0.5;
/** Chords cut across sharp bends, so a small share of a curve may be this far off. */
const BEND_TOLERANCE_PX = 2.5;
const MAX_BEND_SHARE = 0.1;

export function sketchIn(tiles: readonly Placed[], area?: PlotArea): Sketch | undefined {
  const axes = tiles.find(({ state }) => (state as Partial<Sketchable> | undefined)?.sketch);
  return (axes?.state as Sketchable | undefined)?.sketch(area);
}

export const vertexCount = ({ points, solid, dashed }: Sketch): number =>
  points.length + solid.flat().length + dashed.flat().length;

const hasNumbers = (value: unknown, ...keys: string[]): boolean =>
  isFields(value) && keys.every((key) => Number.isFinite(value[key]));
const arePoints = (value: unknown): boolean =>
  Array.isArray(value) && value.every((item) => hasNumbers(item, 'x', 'y'));
const areLines = (value: unknown): boolean => Array.isArray(value) && value.every(arePoints);

/** Reads a sketch that was stored as JSON. */
export function readSketch(text: string): Sketch | undefined {
  try {
    const sketch: Sketch = JSON.parse(text);
    const { box, scale } = sketch.area;
    const isValid =
      hasNumbers(box, 'minX', 'minY', 'maxX', 'maxY') &&
      box.minX < box.maxX &&
      box.minY < box.maxY &&
      Object.values(box).every((side) => Math.abs(side) < 1e4) &&
      areLines([[scale], sketch.points]) &&
      [sketch.solid, sketch.dashed].every(areLines) &&
      Array.isArray(sketch.shading);
    return isValid && vertexCount(sketch) <= MAX_SKETCH_VERTICES ? sketch : undefined;
  } catch {
    return undefined;
  }
}

function runsAlong(lines: Lines, others: Lines, box: Box): boolean {
  const probes = lines
    .flatMap((line) => edgesOf(line, false))
    .flatMap(([a, b]) => {
      const length = Math.min(100, Math.ceil(distance(a, b) / PROBE_SPACING_PX));
      return Array.from({ length }, (_, i) => between(a, b, i / length));
    })
    .filter((probe) => encloses(box, boxAround([probe])));
  const every = Math.ceil(probes.length / MAX_PROBES);
  const edges = others.flatMap((line) => edgesOf(line, false));
  const gaps = probes.filter((_, i) => i % every === 0).map((probe) => distanceToEdges(edges, probe));
  const loose = gaps.filter((gap) => gap > TOLERANCE_PX);
  return loose.length <= gaps.length * MAX_BEND_SHARE && loose.every((gap) => gap <= BEND_TOLERANCE_PX);
}

/** Whether two sketches of one area show the same points, lines and regions. */
export function sketchesMatch(a: Sketch, b: Sketch): boolean {
  const { box, scale } = a.area;
  const inPx = ({ x, y }: Point): Point => point(x * scale.x, y * scale.y);
  const isWithin = (one: Sketch, other: Sketch): boolean => {
    const dots = other.points.map(inPx);
    return (
      one.points.map(inPx).every((dot) => dots.some((near) => distance(dot, near) <= TOLERANCE_PX)) &&
      runsAlong(one.solid, other.solid, box) &&
      runsAlong(one.dashed, other.dashed, box)
    );
  };
  return (
    vertexCount(b) <= 2 * MAX_SKETCH_VERTICES &&
    a.shading.join() === b.shading.join() &&
    isWithin(a, b) &&
    isWithin(b, a)
  );
}
