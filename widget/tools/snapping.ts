// Finds the points at which the drawing tools start and end a line.

import { nearestGridPoint } from '../../core/engine/grid.ts';
import { allowedArea, featuresOf, keptWithin } from '../../core/engine/placement.ts';
import { strokeDefinition } from '../../core/engine/registry.ts';
import { boxAround, grown } from '../../core/geometry/box.ts';
import { add, direction, distance, ORIGIN, type Point, polar } from '../../core/geometry/point.ts';
import { snap } from '../../core/geometry/snap.ts';
import { ROTATION_STEP_DEGREES } from '../../core/tile-kit/common-actions.ts';
import type { Pointer } from '../input/gesture.ts';
import type { Camera } from '../state/camera.ts';
import type { Model } from '../state/model.ts';
import { snapTolerance } from './drag.ts';

/** Returns the nearest crossing, vertex, grid point or drawn line if one is near enough, and otherwise the pointer's position. */
export function snappedPoint(model: Model, camera: Camera, pointer: Pointer): Point {
  const { scene } = model;
  const tolerance = scene.options.noSnapping ? 0 : snapTolerance(camera, pointer);
  const near = scene
    .shownIn(grown(boxAround([pointer.at]), tolerance))
    .filter((node) => !node.entry.isStroke);
  const rules = {
    tolerance,
    mayTurn: false,
    nearestGridPoint: (p: Point) => nearestGridPoint(scene.options.grid, p),
  };
  const drawn = tolerance ? strokeDefinition()?.snapping?.seeks?.(scene, pointer.at, tolerance) : undefined;
  if (drawn?.isDistinct) return drawn.at;
  return (snap({ points: [pointer.at], edges: [] }, featuresOf(near), rules) ?? drawn ?? pointer).at;
}

export const keptOnPage = (model: Model, p: Point): Point =>
  keptWithin(boxAround([ORIGIN]), p, allowedArea(model.scene), false);

/** Returns the end of a straight line. With Shift, the direction snaps to a multiple of the rotation step. */
export function lineEnd(model: Model, camera: Camera, start: Point, pointer: Pointer): Point {
  if (!pointer.shift) return snappedPoint(model, camera, pointer);
  return add(
    start,
    polar(
      Math.round(direction(start, pointer.at) / ROTATION_STEP_DEGREES) * ROTATION_STEP_DEGREES,
      distance(start, pointer.at),
    ),
  );
}
