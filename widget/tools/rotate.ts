import type { SceneNode } from '../../core/engine/node.ts';
import { canRotate } from '../../core/engine/permissions.ts';
import { withCarried } from '../../core/engine/relatives.ts';
import { boundsOf, boxAround, centreOf, cornersOf, encloses, grown, isBox } from '../../core/geometry/box.ts';
import { rotation, transform } from '../../core/geometry/matrix.ts';
import {
  add,
  direction,
  normalAngle,
  type Point,
  point,
  polar,
  signedAngle,
} from '../../core/geometry/point.ts';
import { pivotOf, rotationStepOf, transformAll } from '../../core/tile-kit/common-actions.ts';
import type { Pad } from '../pad.ts';
import type { Control } from './controls.ts';
import { putDown } from './drag.ts';
import type { Gesture, Pointer } from './tool.ts';

/** In screen px, from the selection to the middle of the handle. */
const GAP = 28;

interface Place {
  at: Point;
  stem: number;
}

/** The turn in progress: the handle follows it round, and reads it out. */
const turning = new WeakMap<Pad, { handle: Place; pivot: Point; turn: number; angle: number }>();

const angleOf = (nodes: readonly SceneNode[]): number =>
  nodes.length === 1 && !nodes[0]?.def.movement?.absolute ? (nodes[0]?.tile.rot ?? 0) : 0;

/** Above the selection as it is turned, or on the first other side that is in view. */
function restingPlace({ camera }: Pad, nodes: readonly SceneNode[]): Place {
  const places = [0, 180, 90, 270].map((side) => {
    const stem = angleOf(nodes) + side;
    const outline = nodes.length === 1 ? (nodes[0]?.outline ?? []) : cornersOf(boundsOf(nodes));
    const level = boxAround(outline.map((p) => transform(rotation(-stem), p)));
    const top = transform(rotation(stem), point(centreOf(level).x, level.minY));
    return { at: add(top, polar(stem - 90, GAP / camera.zoom)), stem };
  });
  const inView = grown(camera.view, -GAP / 2 / camera.zoom);
  return places.find(({ at }) => encloses(inView, boxAround([at]))) ?? (places[0] as Place);
}

function rotateGesture(pad: Pad, nodes: SceneNode[], down: Pointer): Gesture {
  const load = withCarried(pad.scene, nodes);
  const [pivot, start, handle] = [pivotOf(nodes), angleOf(nodes), restingPlace(pad, nodes)];
  return {
    start: () => pad.stage.lift(load.map((node) => node.id)),
    move({ at, alt }) {
      const step = alt || pad.options.noSnapping ? 1 : rotationStepOf(nodes);
      const angle =
        Math.round((start + signedAngle(direction(pivot, at) - direction(pivot, down.at))) / step) * step;
      turning.set(pad, { handle, pivot, angle, turn: angle - start });
      pad.extend((edit) => {
        for (const node of load) edit.transform(node, rotation(angle - start, pivot));
      });
      pad.stage.requestPaint();
    },
    end() {
      turning.delete(pad);
      putDown(
        pad,
        nodes.map((node) => node.id),
      );
    },
    cancel: () => void turning.delete(pad),
  };
}

/** One control, or none. */
export function rotationControl(pad: Pad, nodes: SceneNode[]): Control[] {
  const live = turning.get(pad);
  if (!nodes.length || (pad.dragging.peek() && !live) || !isBox(boundsOf(nodes))) return [];
  if (!nodes.every((node) => canRotate(pad.scene, node) && !node.tile.hideHandles)) return [];
  const { at, stem } = live
    ? { at: transform(rotation(live.turn, live.pivot), live.handle.at), stem: live.handle.stem + live.turn }
    : restingPlace(pad, nodes);
  const degrees = pad.locale.number(normalAngle(live?.angle ?? angleOf(nodes)), 1);
  return [
    {
      key: 'rotate',
      kind: 'rotate',
      name: 'rotate',
      label: pad.locale.t('handle.rotate', { degrees }),
      readout: live && `${degrees}°`,
      at: pad.camera.toScreen(at),
      stem,
      grab: (pointer) => rotateGesture(pad, nodes, pointer),
      step: (by) =>
        pad.perform((edit) =>
          transformAll(edit, nodes, rotation(by * rotationStepOf(nodes), pivotOf(nodes))),
        ),
    },
  ];
}
