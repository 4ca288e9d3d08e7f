// Finds the lines along which a ruler, protractor or set square can be laid.

import type { SceneNode } from '../../engine/node.ts';
import { featuresOf } from '../../engine/placement.ts';
import { intersections } from '../../geometry/construction/intersect.ts';
import { flattenPath } from '../../geometry/flatten.ts';
import { distance, nearestOnSegment, type Point } from '../../geometry/point.ts';
import { edgesOf, type Segment } from '../../geometry/polygon.ts';
import type { Features } from '../../geometry/snap.ts';
import { crossingsAmong, curvesOf } from '../../tile-kit/drawn-points.ts';

/** How far a stroke may stray from a straight line and still count as one. */
const MAX_WOBBLE_PX = 3;
const MIN_STRAIGHT_PX = 30;
/** A stroke with more straight parts than this is a curve or handwriting. */
const MAX_STRAIGHT_PARTS = 4;
/** With more lines than this nearby, their crossings are too dense to be of use. */
const MAX_CROSSING_LINES = 30;

/** Splits a polyline at its corners by the Ramer–Douglas–Peucker algorithm, to a limited depth. */
function straightParts(line: readonly Point[], depth: number): Segment[] {
  const first = line[0] as Point;
  const last = line.at(-1) as Point;
  const gaps = line.map((p) => distance(p, nearestOnSegment(p, first, last)));
  const widest = gaps.reduce((a, b) => Math.max(a, b));
  if (widest <= MAX_WOBBLE_PX || !depth) return [[first, last]];
  const corner = gaps.indexOf(widest);
  return [line.slice(0, corner + 1), line.slice(corner)].flatMap((part) => straightParts(part, depth - 1));
}

const strokeLines = new WeakMap<SceneNode, Segment[]>();

function linesOfStroke(node: SceneNode): Segment[] {
  const lines =
    strokeLines.get(node) ??
    node.drawing
      .flatMap((shape) => (shape.type === 'path' && flattenPath(shape.d)?.lines) || [])
      .filter((line) => line.length > 1)
      .map((line) =>
        straightParts(
          line.map((p) => node.toCanvas(p)),
          MAX_STRAIGHT_PARTS,
        ),
      )
      .flatMap((parts) => (parts.length > MAX_STRAIGHT_PARTS ? [] : parts))
      .filter(([a, b]) => distance(a, b) >= MIN_STRAIGHT_PX);
  strokeLines.set(node, lines);
  return lines;
}

/** Returns the lines that a node shows, besides the edges by which any tile snaps to it. */
function drawnLines(node: SceneNode): Segment[] {
  if (node.entry.isStroke) return linesOfStroke(node);
  const { snapping } = node.def;
  const own =
    snapping?.lines?.(node.tile, node.ctx) ??
    snapping?.guides?.(node.tile, node.ctx).flatMap((guide) => ('a' in guide ? [[guide.a, guide.b]] : []));
  return (own ?? []).flatMap((line) =>
    edgesOf(
      line.map((p) => node.toCanvas(p)),
      false,
    ),
  );
}

function crossingsOf(lines: readonly Segment[]): Point[] {
  if (lines.length > MAX_CROSSING_LINES) return [];
  const segments = lines.map(([a, b]) => ({ type: 'segment' as const, a, b }));
  return segments.flatMap((first, i) => segments.slice(0, i).flatMap((other) => intersections(first, other)));
}

/** Returns the vertices, edges, drawn lines and crossings of these tiles and strokes. */
export function measurableFeatures(nodes: readonly SceneNode[]): Features {
  const usual = featuresOf(nodes.filter((node) => !node.entry.isStroke));
  const lines = nodes.flatMap(drawnLines);
  return {
    ...usual,
    points: [...usual.points, ...crossingsAmong(curvesOf(nodes)), ...crossingsOf(lines), ...lines.flat()],
    edges: [...usual.edges, ...lines],
  };
}
