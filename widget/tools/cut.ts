// The `cut` action switches to this tool, which makes one cut through the selected shapes.

import { path } from '../../core/drawing/shapes.ts';
import { nearestGridPoint } from '../../core/engine/grid.ts';
import {
  boundsOf,
  boxAround,
  centreOf,
  encloses,
  grown,
  heightOf,
  widthOf,
} from '../../core/geometry/box.ts';
import { circlePath, linePath } from '../../core/geometry/path.ts';
import {
  add,
  between,
  direction,
  distance,
  normalAngle,
  type Point,
  polar,
  times,
} from '../../core/geometry/point.ts';
import type { Segment } from '../../core/geometry/polygon.ts';
import type { Locale } from '../../core/locales/locale.ts';
import { ROTATION_STEP_DEGREES } from '../../core/tile-kit/common-actions.ts';
import { cutShapes } from '../../core/tile-kit/flat/cut-and-join.ts';
import { flatShapesAmong } from '../../core/tile-kit/flat/paper-actions.ts';
import { type Cut, snappedCut } from '../../core/tile-kit/flat/snap-cut.ts';
import { accentOf } from '../canvas/highlights.ts';
import type { Stage } from '../canvas/stage.ts';
import { ARROWS } from '../input/arrows.ts';
import type { Pointer } from '../input/gesture.ts';
import type { Camera } from '../state/camera.ts';
import type { Edits } from '../state/edits.ts';
import type { Model } from '../state/model.ts';
import type { Notices } from '../state/notices.ts';
import { CURSOR_STEP_PX, spokenPosition } from './cursor.ts';
import { snapTolerance } from './drag.ts';
import { lineEnd, snappedPoint } from './snapping.ts';
import type { Tool } from './tool.ts';
import type { Toolbox } from './toolbox.ts';
import { ringAt } from './two-taps.ts';

interface CutDeps {
  model: Model;
  camera: Camera;
  stage: Stage;
  edits: Edits;
  toolbox: Toolbox;
  notices: Notices;
  locale: Locale;
}

/** The cutting line that the keyboard moves. Its angle is in degrees clockwise. */
let blade: { at: Point; angle: number } | undefined;

/** The first of two taps that make a cut. */
let firstTap: Point | undefined;

/** A first tap that is more screen px than this from the selection leaves the tool. */
const MAX_TAP_GAP_PX = 60;
const RIGHT_ANGLE_MARK_PX = 12;

const leaveTool = (toolbox: Toolbox): void => toolbox.choose(toolbox.movingTool);

function bladeOf(model: Model): NonNullable<typeof blade> {
  return blade ?? { at: centreOf(boundsOf(model.selected)), angle: 90 };
}

/** Returns a segment of the line that is long enough to pass right through the selection. */
function lineThrough(model: Model, { at, angle }: NonNullable<typeof blade>): Segment {
  const bounds = boundsOf(model.selected);
  const reach = distance(at, centreOf(bounds)) + Math.hypot(widthOf(bounds), heightOf(bounds)) / 2 + 20;
  return [add(at, polar(angle, -reach)), add(at, polar(angle, reach))];
}

function bladeCut(model: Model): Cut {
  const tolerance = model.options.noSnapping ? 0 : CURSOR_STEP_PX / 2;
  return snappedCut(flatShapesAmong(model.selected), lineThrough(model, bladeOf(model)), tolerance);
}

function drawnCut({ model, camera }: CutDeps, start: Point, pointer: Pointer): Cut {
  const end = lineEnd(model, camera, start, pointer);
  const tolerance = model.options.noSnapping ? 0 : snapTolerance(camera, pointer);
  // A line from one grid point to another is already exact.
  const isOnGrid = [start, end].every((p) => {
    const gridPoint = nearestGridPoint(model.options.grid, p);
    return gridPoint && distance(gridPoint, p) < 1e-6;
  });
  return snappedCut(flatShapesAmong(model.selected), [start, end], isOnGrid ? 0 : tolerance, !pointer.shift);
}

function show({ model, camera, stage }: CutDeps, { line, through, rightAngle }: Cut, isDrawn: boolean): void {
  const { zoom } = camera;
  const { theme } = model.scene.env;
  const ink = { stroke: theme.ink, width: 2 / zoom };
  const whole = lineThrough(model, { at: between(...line), angle: direction(...line) });
  const shapes = [path(linePath(...whole), { ...ink, dash: [6 / zoom, 6 / zoom] })];
  if (isDrawn) shapes.push(path(linePath(...line), ink));
  if (rightAngle) {
    const { at, arms } = rightAngle;
    const first = polar(arms[0], RIGHT_ANGLE_MARK_PX / zoom);
    const second = polar(arms[1], RIGHT_ANGLE_MARK_PX / zoom);
    shapes.push(path(linePath(add(at, first), add(at, add(first, second)), add(at, second)), ink));
  }
  for (const at of through)
    shapes.push(path(circlePath(4 / zoom, at), { ...ink, fill: theme.paper, stroke: accentOf(theme) }));
  stage.showOverlay(shapes);
}

/** Cuts the selection and returns to the move tool. A cut that misses is refused, so the tool stays active. */
function cutAlong({ model, edits, toolbox }: CutDeps, { line }: Cut): void {
  edits.apply((edit) => {
    cutShapes(flatShapesAmong(model.selected), line, edit);
    edit.effects.push({ type: 'use-tool', tool: toolbox.movingTool });
  });
}

/** Sets one end of the cut. A tap on the first end again, or a first tap far from the shapes, gives up. */
function tap(deps: CutDeps, pointer: Pointer): void {
  const { model, camera, stage, toolbox, notices, locale } = deps;
  const start = firstTap;
  firstTap = undefined;
  const around = grown(boundsOf(model.selected), MAX_TAP_GAP_PX / camera.zoom);
  if (start && distance(start, pointer.at) > pointer.reach) cutAlong(deps, drawnCut(deps, start, pointer));
  else if (start || !encloses(around, boxAround([pointer.at]))) leaveTool(toolbox);
  else {
    const at = snappedPoint(model, camera, pointer);
    firstTap = at;
    notices.notify(locale.t('taps.other-end'));
    // The overlay is cleared as a gesture ends.
    queueMicrotask(() => stage.showOverlay(ringAt(at, camera.zoom, model.scene.env.theme)));
  }
}

export function createCut(deps: CutDeps): Tool {
  const { stage, model, notices, locale, toolbox, camera } = deps;
  return {
    begin() {
      blade = undefined;
      firstTap = undefined;
      // The action bar had the focus and has now gone. If the host started the tool, the host keeps the focus.
      if (document.hasFocus()) stage.mirror.focus();
      const byKeys = document.body.hasAttribute('data-keyboard') && model.selected.length > 0;
      notices.notify(locale.t(byKeys ? 'cut.help-keys' : 'cut.missed'));
      if (byKeys) show(deps, bladeCut(model), false);
    },

    down(down) {
      if (!model.selected.length) {
        leaveTool(toolbox);
        return undefined;
      }
      const start = snappedPoint(model, camera, down);
      return {
        start() {
          firstTap = undefined;
        },
        move: (pointer) => show(deps, drawnCut(deps, start, pointer), true),
        end: (pointer) => cutAlong(deps, drawnCut(deps, start, pointer)),
        click: (pointer) => tap(deps, pointer),
      };
    },

    hover(pointer) {
      if (firstTap) show(deps, drawnCut(deps, firstTap, pointer), true);
      return undefined;
    },

    key({ key, shiftKey }) {
      const arrow = ARROWS[key];
      if (key === 'Escape' || !model.selected.length) leaveTool(toolbox);
      else if (arrow) {
        const { at, angle } = bladeOf(model);
        blade = shiftKey
          ? { at, angle: angle + (arrow.x + arrow.y) * ROTATION_STEP_DEGREES }
          : { at: add(at, times(arrow, CURSOR_STEP_PX)), angle };
        show(deps, bladeCut(model), false);
        const position = spokenPosition(blade.at, locale);
        notices.announce(locale.t('cut.line', { position, degrees: normalAngle(-blade.angle) % 180 }));
      }
      return key === 'Escape' || !!arrow;
    },

    enter: () => cutAlong(deps, bladeCut(model)),
  };
}
