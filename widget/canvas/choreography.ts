// Decides how each tile of a change moves. Where tiles combine, the old ones come together first, and only then
// does the result take their place.

import { clamp } from '../../core/base/numbers.ts';
import { group, type Shape } from '../../core/drawing/shapes.ts';
import type { Edit } from '../../core/engine/edit.ts';
import type { SceneNode } from '../../core/engine/node.ts';
import type { Replaced, Scene } from '../../core/engine/scene.ts';
import { centreOf, heightOf, widthOf } from '../../core/geometry/box.ts';
import { compose, type Matrix, rotation, scaling, translation } from '../../core/geometry/matrix.ts';
import { add, ORIGIN, type Point, point, signedAngle, subtract, times } from '../../core/geometry/point.ts';
import { area } from '../../core/geometry/polygon.ts';

/** Returns how a node looks when the fraction `left` of its motion remains, from 1 down to 0. */
export type Look = (left: number) => Shape[];
export type Journeys = Pick<Edit, 'animationPoints' | 'destinations'>;

interface Step {
  node: SceneNode;
  look: Look;
  /** The length of the step in ms. */
  duration: number;
}

const MOVE_DURATION_MS = 220;
const STROKE_DURATION_MS = 600;
const COMBINE_DURATION_MS = 450;
/** The share of a combination's time in which the old tiles come together. */
const GATHERING_SHARE = 0.55;
/** Parts are laid side by side in their result if their areas add up to within this share of its area. */
const AREA_TOLERANCE = 0.15;

const about = (centre: Point, matrix: Matrix): Matrix =>
  compose(translation(centre), compose(matrix, translation(subtract(ORIGIN, centre))));

function displaced(node: SceneNode, offset: Point, turn = 0): Look {
  return (left) => [
    group(node.shapes, compose(translation(times(offset, left)), rotation(turn * left, node.centre))),
  ];
}

function growing(node: SceneNode): Look {
  return (left) => [group(node.shapes, about(node.centre, scaling(1 - 0.6 * left)))];
}

function beingDrawn({ state, drawing }: SceneNode): Look {
  const { length = 0 } = (state ?? {}) as { length?: number };
  return (left) =>
    drawing.map((shape) =>
      shape.type === 'path' ? { ...shape, dash: [length * (1 - left), length + 1] } : shape,
    );
}

function moved(before: SceneNode, after: SceneNode): Look | undefined {
  if (before.tile.isFlipped !== after.tile.isFlipped) return undefined;
  const turn = signedAngle(before.tile.rot - after.tile.rot);
  const offset = turn ? subtract(before.centre, after.centre) : subtract(before.tile, after.tile);
  return turn || offset.x || offset.y ? displaced(after, offset, turn) : undefined;
}

/** Plays one look while the old tiles come together, and another after that. Each is eased on its own. */
function inTwoParts(gathering: Look, afterwards: Look): Look {
  return (left) => {
    const elapsed = 1 - Math.cbrt(left);
    if (elapsed < GATHERING_SHARE) return gathering((1 - elapsed / GATHERING_SHARE) ** 2);
    return afterwards(clamp((1 - elapsed) / (1 - GATHERING_SHARE), 0, 1) ** 2);
  };
}

const NOTHING: Look = () => [];
const travelling =
  (node: SceneNode, offset: Point): Look =>
  (left) =>
    displaced(node, offset)(1 - left);
const shrinking =
  (node: SceneNode, offset: Point): Look =>
  (left) => [group(node.shapes, compose(translation(offset), about(node.centre, scaling(left))))];

/**
 * Returns the offset that takes each part to its place in the result. Blocks and bars line up in rows, to show
 * that they fill it. Sectors keep their shared centre, and anything else meets in the middle.
 */
function placesIn(result: SceneNode, parts: readonly SceneNode[]): Point[] {
  const { bounds } = result;
  const boxArea = (node: SceneNode): number => widthOf(node.bounds) * heightOf(node.bounds);
  const areBlocks = parts.every((part) => area(part.outline) > 0.8 * boxArea(part));
  const total = parts.reduce((sum, part) => sum + area(part.outline), 0);
  if (!areBlocks || Math.abs(total / area(result.outline) - 1) > AREA_TOLERANCE) {
    const hasPivot = !!result.def.movement?.pivot;
    return parts.map((part) =>
      hasPivot ? subtract(result.pivot, part.pivot) : subtract(centreOf(bounds), centreOf(part.bounds)),
    );
  }
  let corner = point(bounds.minX, bounds.minY);
  let rowHeight = 0;
  return parts.map((part) => {
    if (corner.x > bounds.minX && corner.x + widthOf(part.bounds) > bounds.maxX + 1) {
      corner = point(bounds.minX, corner.y + rowHeight);
      rowHeight = 0;
    }
    const offset = subtract(corner, point(part.bounds.minX, part.bounds.minY));
    corner = add(corner, point(widthOf(part.bounds), 0));
    rowHeight = Math.max(rowHeight, heightOf(part.bounds));
    return offset;
  });
}

export function choreograph(replaced: Replaced, scene: Scene, journeys: Journeys | undefined): Step[] {
  const { animationPoints = new Map<string, Point>(), destinations = new Map<string, string>() } =
    journeys ?? {};
  const steps = new Map<string, Step>();
  const combine = (node: SceneNode, gathering: Look, afterwards: Look): unknown =>
    steps.set(node.id, { node, look: inTwoParts(gathering, afterwards), duration: COMBINE_DURATION_MS });

  for (const result of scene.tiles(new Set(destinations.values()))) {
    const own = replaced.get(result.id);
    const others = [...destinations].flatMap(([id, into]) => (into === result.id && replaced.get(id)) || []);
    const parts = own ? [own, ...others] : others;
    const looks = placesIn(result, parts).map((offset, index) =>
      travelling(parts[index] as SceneNode, offset),
    );
    const appearing: Look = (left) => [group(result.shapes, about(result.centre, scaling(1 + 0.06 * left)))];
    combine(result, (left) => looks.flatMap((look) => look(left)), appearing);
  }

  const isLeaving = (id: string): boolean => !scene.nodes.has(id) && animationPoints.has(id);
  const hasLeavers = [...replaced.keys()].some(isLeaving);
  for (const [id, before] of replaced) {
    if (steps.has(id) || destinations.has(id)) continue;
    const after = scene.nodes.get(id);
    const endpoint = animationPoints.get(id);
    if (!after) {
      // The tile goes to its endpoint and vanishes there, as each half of a zero pair does.
      const offset = before && endpoint && subtract(endpoint, before.tile);
      if (offset) combine(before, travelling(before, offset), shrinking(before, offset));
      continue;
    }
    const isStroke = after.entry.isStroke && !before && !endpoint;
    const arriving = endpoint
      ? displaced(after, subtract(endpoint, after.tile))
      : isStroke
        ? beingDrawn(after)
        : growing(after);
    const look = before && !endpoint ? moved(before, after) : arriving;
    if (!look) continue;
    if (hasLeavers && !before) combine(after, NOTHING, look);
    else steps.set(id, { node: after, look, duration: isStroke ? STROKE_DURATION_MS : MOVE_DURATION_MS });
  }
  return [...steps.values()];
}
