import type { Fields } from '../../core/base/json.ts';
import { guidesNear, strokeAlong } from '../../core/engine/guides.ts';
import { freehandPath } from '../../core/geometry/freehand.ts';
import type { Point } from '../../core/geometry/point.ts';
import { type PressedPoint, pressureProfile } from '../../core/geometry/pressure.ts';
import { type Brush, strokeShape } from '../../core/tiles/stroke.ts';
import type { Stage } from '../canvas/stage.ts';
import type { Pointer } from '../input/gesture.ts';
import type { Camera } from '../state/camera.ts';
import type { Transaction } from '../state/edits.ts';
import type { Model } from '../state/model.ts';
import type { UiState } from '../state/ui-state.ts';
import { keptOnPage, lineEnd, snappedPoint } from './snapping.ts';
import type { Tool } from './tool.ts';

interface PenDeps {
  model: Model;
  ui: UiState;
  camera: Camera;
  stage: Stage;
}

/** How far the stored path may stray from the pointer's, in screen px. */
const SMOOTHING_PX = 0.7;
/**
 * A stroke follows a ruler's edge if it starts within this many screen px of it, beyond the pointer's own
 * reach.
 */
const GUIDE_REACH_PX = 6;

export function createPen({ model, ui, camera, stage }: PenDeps): Tool {
  return {
    down(down, variant) {
      const straight = variant === 'ruler';
      const brush = (straight ? 'pen' : variant) as Brush;
      const color = ui.ink.peek();
      const onPage = (p: Point): Point => keptOnPage(model, p);
      const start = onPage(straight ? snappedPoint(model, camera, down) : down.at);
      let points: PressedPoint[] = [{ ...start, pressure: down.pressure }];
      const guides =
        straight || down.alt ? [] : guidesNear(model.scene, start, down.reach + GUIDE_REACH_PX / camera.zoom);
      const freehand = (): string => freehandPath(points, SMOOTHING_PX / camera.zoom);
      // A ruled line and a highlighter keep one width.
      const isEven = straight || guides.length > 0 || brush === 'highlighter';
      const profile = (): number[] | undefined => (isEven ? undefined : pressureProfile(points));

      function finish(_: Pointer, transaction: Transaction): void {
        const stroke: Fields = {
          points: strokeAlong(guides, points)?.expr ?? freehand(),
          brush,
          color,
          pressure: profile()?.join(),
        };
        transaction.update((edit) => edit.add(stroke));
        transaction.commit();
      }

      return {
        move(pointer) {
          if (straight)
            points = [start, onPage(lineEnd(model, camera, start, pointer))].map((p) => ({
              ...p,
              pressure: 0,
            }));
          else points.push(...pointer.trail.map((sample) => ({ ...sample, ...onPage(sample) })));
          const d = strokeAlong(guides, points)?.d ?? freehand();
          stage.showOverlay([strokeShape(d, brush, color, model.scene.env.theme, profile())]);
        },
        end: finish,
        click: finish,
      };
    },
  };
}
