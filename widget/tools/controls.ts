// The handles that the selection has, in one form for the pointer and the keyboard.

import type { Fields } from '../../core/base/json.ts';
import { mapValues } from '../../core/base/json.ts';
import type { Handle } from '../../core/engine/handle.ts';
import type { SceneNode } from '../../core/engine/node.ts';
import { canMove } from '../../core/engine/permissions.ts';
import { type Box, boxAround } from '../../core/geometry/box.ts';
import { add, ORIGIN, type Point, subtract } from '../../core/geometry/point.ts';
import type { Pad } from '../pad.ts';
import { inputControls, portControls } from './cables.ts';
import { activeTool } from './index.ts';
import { rotationControl } from './rotate.ts';
import type { Gesture, Pointer } from './tool.ts';

export interface Control {
  key: string;
  kind: 'dot' | 'area' | 'port' | 'rotate';
  /** Its `data-handle`. */
  name: string;
  label: string;
  /** In screen coordinates, as is `area`. */
  at: Point;
  area?: Box | undefined;
  readout?: string | undefined;
  /** The direction of the line that ties it to its tile, in degrees from straight down. */
  stem?: number;
  adds?: boolean | undefined;
  rail?: readonly Point[] | undefined;
  grab(pointer: Pointer): Gesture;
  step?: ((by: number, arrow: Point) => void) | undefined;
  press?: (() => void) | undefined;
  /** Holds it down, until `pad.live.letGo`. */
  hold?: (() => void) | undefined;
}

export function handlesOf({ def, tile, ctx }: SceneNode): readonly Handle[] {
  return def.handles?.(tile, ctx).filter(({ area }) => area || !tile.hideHandles) ?? [];
}

export function handleGesture(pad: Pad, node: SceneNode, handle: Handle, down: Pointer): Gesture {
  const from = node.toOwn(down.at);
  // A dot is dragged by its middle, wherever it was grabbed.
  const grip = handle.area ? ORIGIN : subtract(handle.at, from);
  const way = [from];
  let written: Fields = {};
  return {
    move({ at, trail }) {
      if (handle.trace) {
        way.push(...trail.map((passed) => node.toOwn(passed)));
        pad.model.cancel();
        pad.extend((edit) => handle.trace?.(edit, node, way));
        return;
      }
      const fields = handle.drag?.(add(node.toOwn(at), grip), add(from, grip)) ?? {};
      // A field that an earlier step set and this one does not goes back to what it was.
      const restored = mapValues(written, (_, field) => node.data[field]);
      written = { ...written, ...fields };
      pad.extend((edit) => edit.update(node.id, { ...restored, ...fields }));
    },
    end: () => pad.commit(),
    click: () => void (handle.press && pad.perform((edit) => handle.press?.(edit, node))),
  };
}

function handleControl(pad: Pad, node: SceneNode, handle: Handle): Control {
  const onScreen = (own: Point): Point => pad.camera.toScreen(node.toCanvas(own));
  const { step, press } = handle;
  return {
    key: `${node.id} ${handle.id}`,
    kind: handle.area ? 'area' : 'dot',
    name: handle.id,
    label: handle.label,
    at: onScreen(handle.at),
    area: handle.area && boxAround(handle.area.map(onScreen)),
    adds: handle.adds,
    rail: handle.rail?.map(onScreen),
    grab: (pointer) => handleGesture(pad, node, handle, pointer),
    step: step && ((by, arrow) => pad.perform((edit) => edit.update(node.id, step(by, arrow)))),
    press: press && (() => pad.perform((edit) => press(edit, node))),
    hold: handle.holds ? () => pad.live.hold(node.id, handle.id) : undefined,
  };
}

export function controlsOf(pad: Pad): Control[] {
  const { scene, model, stage } = pad;
  if (pad.readOnly || pad.editing.peek() || activeTool(pad).id !== 'move') return [];
  if (pad.cabling.peek()) return inputControls(pad);
  const selected = model.selected.filter((node) => scene.isShown(node));
  // A locked tile cannot be selected, so the keyboard reaches its own controls through its focus.
  const focused = stage.mirror.current;
  const node =
    selected.length === 1
      ? selected[0]
      : !selected.length && focused && scene.statusOf(focused) === 'locked'
        ? focused
        : undefined;
  const isFree = !!node && canMove(scene, node);
  const allowed = ({ area, keepsOutline }: Handle): boolean =>
    isFree || !!area || (!!keepsOutline && !!node && scene.statusOf(node) === 'fixed');
  return [
    ...(node
      ? handlesOf(node)
          .filter(allowed)
          .map((handle) => handleControl(pad, node, handle))
      : []),
    ...(node ? portControls(pad, node) : []),
    ...rotationControl(pad, selected),
  ];
}
