// The `cut` action switches to this tool, which makes one cut through the selected shapes.

import { path } from '../../core/drawing/shapes.ts';
import { boundsOf, centreOf, heightOf, widthOf } from '../../core/geometry/box.ts';
import { linePath } from '../../core/geometry/path.ts';
import {
  add,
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
import type { Stage } from '../canvas/stage.ts';
import { ARROWS } from '../input/arrows.ts';
import type { Camera } from '../state/camera.ts';
import type { Edits } from '../state/edits.ts';
import type { Model } from '../state/model.ts';
import type { Notices } from '../state/notices.ts';
import { CURSOR_STEP_PX, spokenPosition } from './cursor.ts';
import { lineEnd, snappedPoint } from './snapping.ts';
import type { Tool } from './tool.ts';
import type { Toolbox } from './toolbox.ts';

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

const leaveTool = (toolbox: Toolbox): void => toolbox.choose('move');

function bladeOf(model: Model): NonNullable<typeof blade> {
  return blade ?? { at: centreOf(boundsOf(model.selected)), angle: 90 };
}

/** Returns a segment of the line that is long enough to pass right through the selection. */
function lineThrough(model: Model, { at, angle }: NonNullable<typeof blade>): Segment {
  const bounds = boundsOf(model.selected);
  const reach = distance(at, centreOf(bounds)) + Math.hypot(widthOf(bounds), heightOf(bounds)) / 2 + 20;
  return [add(at, polar(angle, -reach)), add(at, polar(angle, reach))];
}

function show({ model, camera, stage }: CutDeps, whole: Segment, drawn?: Segment): void {
  const { zoom } = camera;
  const ink = { stroke: model.scene.env.theme.ink, width: 2 / zoom };
  stage.showOverlay([
    path(linePath(...whole), { ...ink, dash: [6 / zoom, 6 / zoom] }),
    ...(drawn ? [path(linePath(...drawn), ink)] : []),
  ]);
}

/** Cuts the selection and returns to the move tool. A cut that misses is refused, so the tool stays active. */
function cutAlong(model: Model, edits: Edits, line: Segment): void {
  edits.apply((edit) => {
    cutShapes(flatShapesAmong(model.selected), line, edit);
    edit.effects.push({ type: 'use-tool', tool: 'move' });
  });
}

export function createCut(deps: CutDeps): Tool {
  const { stage, model, notices, locale, toolbox, camera, edits } = deps;
  return {
    begin() {
      blade = undefined;
      // The action bar had the focus and has now gone. If the host started the tool, the host keeps the focus.
      if (document.hasFocus()) stage.mirror.focus();
      const byKeys = document.body.hasAttribute('data-keyboard') && model.selected.length > 0;
      notices.notify(locale.t(byKeys ? 'cut.help-keys' : 'cut.missed'));
      if (byKeys) show(deps, lineThrough(model, bladeOf(model)));
    },

    down(down) {
      if (!model.selected.length) {
        leaveTool(toolbox);
        return undefined;
      }
      const start = snappedPoint(model, camera, down);
      return {
        move(pointer) {
          const end = lineEnd(model, camera, start, pointer);
          show(deps, lineThrough(model, { at: start, angle: direction(start, end) }), [start, end]);
        },
        end: (pointer) => cutAlong(model, edits, [start, lineEnd(model, camera, start, pointer)]),
        click: () => leaveTool(toolbox),
      };
    },

    key({ key, shiftKey }) {
      const arrow = ARROWS[key];
      if (key === 'Escape' || !model.selected.length) leaveTool(toolbox);
      else if (arrow) {
        const { at, angle } = bladeOf(model);
        blade = shiftKey
          ? { at, angle: angle + (arrow.x + arrow.y) * ROTATION_STEP_DEGREES }
          : { at: add(at, times(arrow, CURSOR_STEP_PX)), angle };
        show(deps, lineThrough(model, blade));
        const position = spokenPosition(blade.at, locale);
        notices.announce(locale.t('cut.line', { position, degrees: normalAngle(-blade.angle) % 180 }));
      }
      return key === 'Escape' || !!arrow;
    },

    enter: () => cutAlong(model, edits, lineThrough(model, bladeOf(model))),
  };
}
