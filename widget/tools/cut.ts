// The scissors, to which the `cut` action hands the selected shapes for one cut.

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
import { ROTATION_STEP_DEGREES } from '../../core/tile-kit/common-actions.ts';
import { cutShapes } from '../../core/tile-kit/flat/cut-and-join.ts';
import { flatShapesAmong } from '../../core/tile-kit/flat/paper-actions.ts';
import { ARROWS } from '../access/arrows.ts';
import type { Pad } from '../pad.ts';
import { CURSOR_STEP, spokenPosition } from './cursor.ts';
import { chooseTool } from './index.ts';
import { lineEnd, snappedPoint } from './pen.ts';
import type { Tool } from './tool.ts';

/** The keyboard's line, with its direction in degrees clockwise. */
let blade: { at: Point; angle: number } | undefined;

const putAway = (pad: Pad): void => chooseTool(pad, 'move');

function bladeOf(pad: Pad): NonNullable<typeof blade> {
  return blade ?? { at: centreOf(boundsOf(pad.model.selected)), angle: 90 };
}

/** Long enough to pass right through the selection. */
function lineThrough(pad: Pad, { at, angle }: NonNullable<typeof blade>): Segment {
  const bounds = boundsOf(pad.model.selected);
  const reach = distance(at, centreOf(bounds)) + Math.hypot(widthOf(bounds), heightOf(bounds)) / 2 + 20;
  return [add(at, polar(angle, -reach)), add(at, polar(angle, reach))];
}

function show(pad: Pad, whole: Segment, drawn?: Segment): void {
  const { zoom } = pad.camera;
  const ink = { stroke: pad.scene.env.theme.ink, width: 2 / zoom };
  pad.stage.showOverlay([
    path(linePath(...whole), { ...ink, dash: [6 / zoom, 6 / zoom] }),
    ...(drawn ? [path(linePath(...drawn), ink)] : []),
  ]);
}

/** After a miss, the scissors stay in hand. */
function cutAlong(pad: Pad, line: Segment): void {
  pad.perform((edit) => {
    cutShapes(flatShapesAmong(pad.model.selected), line, edit);
    edit.effects.push({ type: 'use-tool', tool: 'move' });
  });
}

export const cut: Tool = {
  begin(pad) {
    blade = undefined;
    // The action bar, which had the focus, has gone. A host that starts the tool keeps its own.
    if (document.hasFocus()) pad.stage.mirror.focus();
    const byKeys = document.body.hasAttribute('data-keyboard') && pad.model.selected.length > 0;
    pad.notify(pad.locale.t(byKeys ? 'cut.help-keys' : 'cut.missed'));
    if (byKeys) show(pad, lineThrough(pad, bladeOf(pad)));
  },

  down(pad, down) {
    if (!pad.model.selected.length) return void putAway(pad);
    const start = snappedPoint(pad, down);
    return {
      move(pointer) {
        const end = lineEnd(pad, start, pointer);
        show(pad, lineThrough(pad, { at: start, angle: direction(start, end) }), [start, end]);
      },
      end: (pointer) => cutAlong(pad, [start, lineEnd(pad, start, pointer)]),
      click: () => putAway(pad),
    };
  },

  key(pad, { key, shiftKey }) {
    const arrow = ARROWS[key];
    if (key === 'Escape' || !pad.model.selected.length) putAway(pad);
    else if (arrow) {
      const { at, angle } = bladeOf(pad);
      blade = shiftKey
        ? { at, angle: angle + (arrow.x + arrow.y) * ROTATION_STEP_DEGREES }
        : { at: add(at, times(arrow, CURSOR_STEP)), angle };
      show(pad, lineThrough(pad, blade));
      const position = spokenPosition(blade.at, pad.locale);
      pad.announce(pad.locale.t('cut.line', { position, degrees: normalAngle(-blade.angle) % 180 }));
    }
    return key === 'Escape' || !!arrow;
  },

  enter: (pad) => cutAlong(pad, lineThrough(pad, bladeOf(pad))),
};
