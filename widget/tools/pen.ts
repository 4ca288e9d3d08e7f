import type { Fields } from '../../core/base/json.ts';
import { nearestGridPoint } from '../../core/engine/grid.ts';
import { guidesNear, strokeAlong } from '../../core/engine/guides.ts';
import { allowedArea, featuresOf, keptWithin } from '../../core/engine/placement.ts';
import { boxAround, grown } from '../../core/geometry/box.ts';
import { freehandPath } from '../../core/geometry/freehand.ts';
import { add, direction, distance, ORIGIN, type Point, polar } from '../../core/geometry/point.ts';
import { snap } from '../../core/geometry/snap.ts';
import { ROTATION_STEP_DEGREES } from '../../core/tile-kit/common-actions.ts';
import { type Brush, strokeShape } from '../../core/tiles/stroke.ts';
import type { Pad } from '../pad.ts';
import { snapTolerance } from './drag.ts';
import type { Pointer, Tool } from './tool.ts';

/** In screen px: how far the stored path may stray from the hand's. */
const SMOOTHING = 0.7;
/** In screen px, beyond the pointer's own reach: how near a ruler's edge a stroke must start to follow it. */
const GUIDE_REACH = 6;

/** The nearest vertex or grid point, if one is near enough. */
export function snappedPoint(pad: Pad, pointer: Pointer): Point {
  const { scene } = pad;
  const tolerance = scene.options.noSnapping ? 0 : snapTolerance(pad, pointer);
  const near = scene
    .shownIn(grown(boxAround([pointer.at]), tolerance))
    .filter((node) => !node.entry.isStroke);
  const rules = {
    tolerance,
    mayTurn: false,
    nearestGridPoint: (p: Point) => nearestGridPoint(scene.options.grid, p),
  };
  return snap({ points: [pointer.at], edges: [] }, featuresOf(near), rules)?.at ?? pointer.at;
}

export const keptOnPage = (pad: Pad, p: Point): Point =>
  keptWithin(boxAround([ORIGIN]), p, allowedArea(pad.scene), false);

/** With Shift, in one of the usual directions. */
export function lineEnd(pad: Pad, start: Point, pointer: Pointer): Point {
  if (!pointer.shift) return snappedPoint(pad, pointer);
  return add(
    start,
    polar(
      Math.round(direction(start, pointer.at) / ROTATION_STEP_DEGREES) * ROTATION_STEP_DEGREES,
      distance(start, pointer.at),
    ),
  );
}

export const pen: Tool = {
  down(pad, down, variant) {
    const straight = variant === 'ruler';
    const brush = (straight ? 'pen' : variant) as Brush;
    const color = pad.ink.peek();
    const onPage = (p: Point): Point => keptOnPage(pad, p);
    const start = onPage(straight ? snappedPoint(pad, down) : down.at);
    let points = [start];
    const guides =
      straight || down.alt ? [] : guidesNear(pad.scene, start, down.reach + GUIDE_REACH / pad.camera.zoom);
    const freehand = (): string => freehandPath(points, SMOOTHING / pad.camera.zoom);

    function finish(): void {
      const stroke: Fields = { points: strokeAlong(guides, points)?.expr ?? freehand(), brush, color };
      pad.extend((edit) => edit.add(stroke));
      pad.commit();
    }

    return {
      move(pointer) {
        if (straight) points = [start, onPage(lineEnd(pad, start, pointer))];
        else points.push(...pointer.trail.map(onPage));
        const d = strokeAlong(guides, points)?.d ?? freehand();
        pad.stage.showOverlay([strokeShape(d, brush, color, pad.scene.env.theme)]);
      },
      end: finish,
      click: finish,
    };
  },
};
