// Keeps text in view while it is typed.

import type { Fields } from '../../core/base/json.ts';
import { looseNumber } from '../../core/base/loose.ts';
import type { SceneNode } from '../../core/engine/node.ts';
import { canMove } from '../../core/engine/permissions.ts';
import { allowedArea } from '../../core/engine/placement.ts';
import type { Scene } from '../../core/engine/scene.ts';
import { type Box, boxAround, grown, intersection } from '../../core/geometry/box.ts';
import { distance, point } from '../../core/geometry/point.ts';
import { layOut } from '../../core/text/layout.ts';
import { fontSizeOf } from '../../core/text/measure.ts';
import type { Block } from '../../core/text/rich-text.ts';
import type { Camera } from '../state/camera.ts';
import type { EditorProps } from './editor.ts';

/** The gap in screen px that text leaves at the edge of the view. */
const MARGIN_PX = 16;
/** A line is never wrapped shorter than this many times its font size. Text with less room moves left instead. */
const MIN_LINE_EMS = 9;

/** Returns how far a tile's first line can run before it leaves an area, whichever way the tile is turned. */
function roomIn(area: Box, { matrix: [dx, dy, , , x, y] }: SceneNode): number {
  const along = (step: number, from: number, min: number, max: number): number =>
    Math.abs(step) < 1e-6 ? Infinity : ((step > 0 ? max : min) - from) / step;
  return Math.min(along(dx, x, area.minX, area.maxX), along(dy, y, area.minY, area.maxY));
}

/** Returns a function that gives the fields with which this text tile, once it holds the blocks, stays in view. */
export function textFitter(scene: Scene, camera: Camera, node: SceneNode): (blocks: Block[]) => Fields {
  if (looseNumber(node.data.width)) return () => ({});
  const view = intersection(camera.clearView, allowedArea(scene) ?? camera.clearView);
  const area = grown(view, -MARGIN_PX / camera.zoom);
  const size = fontSizeOf(looseNumber(node.data.fontSize) ?? 0);
  const [corner = point(0, 0), nextCorner = corner] = node.outline;
  // Text that already runs out of view keeps its lines.
  const room = Math.max(roomIn(area, node), node.data.html ? distance(corner, nextCorner) : -Infinity);
  const limit = Math.floor(Math.max(room, MIN_LINE_EMS * size));
  const mayShift = !node.tile.rot && !node.tile.isFlipped && canMove(scene, node);
  return (blocks) => {
    const { width } = layOut(blocks, size, Infinity);
    const overhang = Math.min(Math.min(width, limit) - room, node.tile.x - area.minX);
    return {
      width: width > limit ? limit : undefined,
      x: mayShift && overhang > 0 ? Math.floor(node.tile.x - overhang) : node.data.x,
    };
  };
}

/** Pans the view if the caret has gone out of it, as it does when lines are added at the bottom. */
export function revealCaret({ camera, stage }: EditorProps['deps']): void {
  const selection = getSelection();
  const caret = selection?.rangeCount ? selection.getRangeAt(0).getClientRects()[0] : undefined;
  if (!caret || camera.isLocked) return;
  const { y } = camera.toCanvas(stage.locate(point(caret.left, caret.bottom)));
  // The editor has not wrapped its latest text yet, so only the caret's height is final.
  const { minX, maxX, maxY } = camera.clearView;
  if (y > maxY) camera.reveal(boxAround([point((minX + maxX) / 2, y)]));
}
