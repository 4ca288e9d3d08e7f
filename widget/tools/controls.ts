// Lists the controls of the selection.

import type { Fields } from '../../core/base/json.ts';
import { mapValues } from '../../core/base/json.ts';
import type { Handle } from '../../core/engine/handle.ts';
import type { SceneNode } from '../../core/engine/node.ts';
import { canMove } from '../../core/engine/permissions.ts';
import { boxAround } from '../../core/geometry/box.ts';
import { add, ORIGIN, type Point, subtract } from '../../core/geometry/point.ts';
import type { Locale } from '../../core/locales/locale.ts';
import type { Stage } from '../canvas/stage.ts';
import type { Control } from '../input/control.ts';
import type { ControlLayer } from '../input/control-layer.ts';
import type { Gesture, Pointer } from '../input/gesture.ts';
import type { LiveTiles } from '../live/live-tiles.ts';
import type { Camera } from '../state/camera.ts';
import type { Edits } from '../state/edits.ts';
import type { Host } from '../state/host.ts';
import type { Model } from '../state/model.ts';
import type { Notices } from '../state/notices.ts';
import type { UiState } from '../state/ui-state.ts';
import { cableEndControls, portControls } from './cables.ts';
import { rotationControl } from './rotate.ts';
import type { Toolbox } from './toolbox.ts';

interface ControlsDeps {
  model: Model;
  host: Host;
  ui: UiState;
  camera: Camera;
  stage: Stage;
  edits: Edits;
  toolbox: Toolbox;
  controls: ControlLayer;
  live: LiveTiles;
  notices: Notices;
  locale: Locale;
}

export function handlesOf({ def, tile, ctx }: SceneNode): readonly Handle[] {
  return def.handles?.(tile, ctx).filter(({ area }) => area || !tile.hideHandles) ?? [];
}

export function handleGesture(edits: Edits, node: SceneNode, handle: Handle, down: Pointer): Gesture {
  const from = node.toOwn(down.at);
  // A dot is dragged by its middle, wherever it was grabbed.
  const grip = handle.area ? ORIGIN : subtract(handle.at, from);
  const way = [from];
  let written: Fields = {};
  return {
    move({ at, trail, shift }, transaction) {
      if (handle.trace) {
        way.push(...trail.map((passed) => node.toOwn(passed)));
        transaction.revert();
        transaction.update((edit) => handle.trace?.(edit, node, way));
        return;
      }
      transaction.update((edit) => {
        const during = { shift, scene: edit.scene, self: node };
        const fields = handle.drag?.(add(node.toOwn(at), grip), add(from, grip), during) ?? {};
        // A field that an earlier step set and this one does not goes back to what it was.
        const restored = mapValues(written, (_, field) => node.data[field]);
        written = { ...written, ...fields };
        edit.update(node.id, { ...restored, ...fields });
      });
    },
    end: (_, transaction) => transaction.commit(),
    click() {
      if (handle.press) edits.apply((edit) => handle.press?.(edit, node));
    },
  };
}

function handleControl({ camera, edits, live }: ControlsDeps, node: SceneNode, handle: Handle): Control {
  const onScreen = (own: Point): Point => camera.toScreen(node.toCanvas(own));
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
    grab: (pointer) => handleGesture(edits, node, handle, pointer),
    step: step && ((by, arrow) => edits.apply((edit) => edit.update(node.id, step(by, arrow)))),
    press: press && (() => edits.apply((edit) => press(edit, node))),
    hold: handle.holds ? () => live.hold(node.id, handle.id) : undefined,
  };
}

export function controlsOf(deps: ControlsDeps): Control[] {
  const { model, stage, host, ui, toolbox } = deps;
  const { scene } = model;
  if (host.readOnly || ui.editing.peek() || !toolbox.active.moves) return [];
  if (ui.cabling.peek()) return cableEndControls(deps);
  const selected = model.selected.filter((node) => scene.isShown(node));
  // A locked tile cannot be selected, so the keyboard reaches its own controls through its focus.
  const focused = stage.mirror.current;
  const isLockedAndFocused = !selected.length && focused && scene.statusOf(focused) === 'locked';
  const candidates = isLockedAndFocused ? [focused] : selected;
  const node = candidates.length === 1 ? candidates[0] : undefined;
  const isFree = !!node && canMove(scene, node);
  const allowed = ({ area, keepsOutline }: Handle): boolean =>
    isFree || !!area || (!!keepsOutline && !!node && scene.statusOf(node) === 'fixed');
  return [
    ...(node
      ? handlesOf(node)
          .filter(allowed)
          .map((handle) => handleControl(deps, node, handle))
      : []),
    ...(node ? portControls(deps, node) : []),
    ...rotationControl(deps, selected),
  ];
}
