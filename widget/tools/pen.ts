import type { Fields } from '../../core/base/json.ts';
import { clamp } from '../../core/base/numbers.ts';
import type { Color } from '../../core/drawing/color.ts';
import type { PathShape } from '../../core/drawing/shapes.ts';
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

const MIN_CURSOR_PX = 5;
/** Browsers ignore a cursor that is much larger than this. */
const MAX_CURSOR_PX = 28;

/** Returns a CSS cursor that is a dot of ink. Its white rim shows on any tile. */
function dotCursor(color: Color, width: number): string {
  const radius = clamp(width, MIN_CURSOR_PX, MAX_CURSOR_PX) / 2;
  const rim = `<circle cx="16" cy="16" r="${radius + 0.5}" fill="none" stroke="#fff"/>`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="32" height="32">${rim}<circle cx="16" cy="16" r="${radius}" fill="${color}"/></svg>`;
  return `url("data:image/svg+xml,${encodeURIComponent(svg)}") 16 16, crosshair`;
}

export function createPen({ model, ui, camera, stage }: PenDeps): Tool {
  return {
    hover(_, variant) {
      const brush = (variant === 'ruler' ? 'pen' : variant) as Brush;
      const { stroke = '', width = 1 } = strokeShape(
        '',
        brush,
        ui.ink.peek(),
        model.scene.env.theme,
      ) as PathShape;
      return dotCursor(stroke, width * camera.zoom);
    },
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
