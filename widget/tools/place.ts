// Bringing new tiles onto the canvas: from the sidebar, the clipboard or a file.

import type { Fields } from '../../core/base/json.ts';
import type { Edit } from '../../core/engine/edit.ts';
import { allowedArea, freeSpot, keptWithin } from '../../core/engine/placement.ts';
import { withFreshIds } from '../../core/engine/references.ts';
import type { Scene } from '../../core/engine/scene.ts';
import { type Box, boundsOf, boxAround, centreOf, encloses } from '../../core/geometry/box.ts';
import { ORIGIN, type Point, point, subtract } from '../../core/geometry/point.ts';
import { copiesOf } from '../../core/tile-kit/common-actions.ts';
import { sceneOf } from '../../core/tiles/palette.ts';
import { traitsOf } from '../../core/tiles/traits.ts';
import type { Pad } from '../pad.ts';
import { Drag, snapTolerance } from './drag.ts';
import { canUseTool, chooseTool } from './index.ts';
import type { Gesture, Pointer } from './tool.ts';

/** New tiles in a scene of their own, with the pad's settings. They must have been prepared. */
export const previewOf = (pad: Pad, tiles: readonly Fields[]): Scene =>
  sceneOf(tiles, pad.scene.settings, pad.scene.doc.options);

/** Adds the tiles of another scene under fresh ids, and selects them. */
function addAll(edit: Edit, source: Scene, offset: Point): string[] {
  const nodes = source.tiles(source.nodes.keys());
  const originals = copiesOf(source, nodes, offset);
  edit.reserve(originals.length);
  const added = withFreshIds(originals, traitsOf).map(([id, data]) => edit.add(data, { id }));
  const isRoot = (_: string, index: number): boolean =>
    source.tiles([originals[index]?.[0] ?? '']).every((node) => source.rootOf(node) === node);
  edit.select(added.filter(isRoot));
  return added;
}

function pickUp(pad: Pad): void {
  if (canUseTool(pad, 'move')) chooseTool(pad, 'move');
}

/** Centred on a point, or else in free space. */
export async function placeTiles(pad: Pad, source: Scene, at?: Point): Promise<void> {
  const bounds: Box = boundsOf(source.nodes.values());
  const wanted = at && subtract(at, centreOf(bounds));
  const offset = wanted
    ? keptWithin(bounds, point(Math.round(wanted.x), Math.round(wanted.y)), allowedArea(pad.scene), false)
    : freeSpot(pad.scene, bounds, pad.camera.clearView);
  pickUp(pad);
  await pad.perform((edit) => addAll(edit, source, Number.isFinite(offset.x + offset.y) ? offset : ORIGIN));
  const [first] = pad.model.selected;
  if (first) pad.announce(pad.locale.t('announce.added', { tile: first.description }));
}

/** Drags new tiles out of the sidebar. `outside` hears where the pointer is while it is off the canvas. */
export function placeGesture(
  pad: Pad,
  source: Scene,
  outside: (pointer: Pointer | undefined) => void,
): Gesture {
  const centre = centreOf(boundsOf(source.nodes.values()));
  const before = pad.model.selection.peek();
  let drag: Drag | undefined;

  function withdraw(): void {
    drag?.cancel();
    drag = undefined;
    pad.model.select(before);
  }

  return {
    // A finger has not given the frame the focus yet, and Escape must reach it.
    start: () => pad.stage.element.focus({ preventScroll: true }),
    move(pointer) {
      const isOnCanvas = encloses(pad.camera.screen, boxAround([pointer.screen]));
      outside(isOnCanvas ? undefined : pointer);
      if (!isOnCanvas) return withdraw();
      if (!drag) {
        let ids: string[] = [];
        if (!pad.extend((edit) => (ids = addAll(edit, source, ORIGIN)))) return;
        drag = new Drag(pad, pad.scene.tiles(ids), centre, true);
      }
      drag.moveBy(subtract(pointer.at, centre), snapTolerance(pad, pointer));
    },
    end() {
      outside(undefined);
      if (!drag) return;
      drag.drop();
      pickUp(pad);
      pad.stage.mirror.focus();
    },
    click: () => void placeTiles(pad, source).then(() => pad.stage.mirror.focus()),
    cancel() {
      outside(undefined);
      withdraw();
    },
  };
}
