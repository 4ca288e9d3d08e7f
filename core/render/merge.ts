// resvg's time depends mostly on the number of paths, so identical tiles that do not overlap are drawn as one
// path.
import svgpath from 'svgpath';
import type { PathShape, Shape } from '../drawing/shapes.ts';
import type { SceneNode } from '../engine/node.ts';
import { overlaps } from '../geometry/box.ts';
import { xy } from '../geometry/path.ts';
import { add, type Point, point } from '../geometry/point.ts';

/**
 * A path with its tile's rotation applied. `rest` is in relative coordinates, so it is the same at any
 * position.
 */
interface Movable {
  shape: PathShape;
  start: Point;
  rest: string;
}

const movables = new WeakMap<readonly Shape[], Movable[]>();

function movable(shape: PathShape, { matrix: [a, b, c, d] }: SceneNode): Movable[] {
  const relative = svgpath(shape.d).matrix([a, b, c, d, 0, 0]).rel().round(4).toString();
  const [, x, y, rest = ''] = /^M(-?[\d.]+) ?(-?[\d.]+)(.*)$/.exec(relative) ?? [];
  return x && y ? [{ shape, start: point(Number(x), Number(y)), rest }] : [];
}

function merged(copies: readonly SceneNode[]): Shape[] {
  const first = copies[0] as SceneNode;
  if (copies.length === 1) return first.takeShapes();
  const paths =
    movables.get(first.drawing) ?? first.drawing.flatMap((shape) => movable(shape as PathShape, first));
  movables.set(first.drawing, paths);
  return paths.map(({ shape, start, rest }) => ({
    ...shape,
    d: copies.map(({ matrix }) => `M${xy(add(start, point(matrix[4], matrix[5])))}${rest}`).join(''),
  }));
}

function canJoin(node: SceneNode, run: readonly SceneNode[]): boolean {
  return (
    run.every(
      (other) =>
        other.drawing === node.drawing &&
        !other.wires.length &&
        !overlaps(other.paintBounds, node.paintBounds),
    ) &&
    !node.wires.length &&
    node.drawing.every((shape) => shape.type === 'path')
  );
}

/**
 * Returns the merged shapes of a few tiles and frees their cached drawings, for a picture that is drawn once.
 */
export function takeMergedShapes(nodes: readonly SceneNode[]): Shape[] {
  const runs: SceneNode[][] = [];
  for (const node of nodes) {
    const run = runs.at(-1);
    if (run && canJoin(node, run)) run.push(node);
    else runs.push([node]);
  }
  return runs.flatMap(merged);
}
