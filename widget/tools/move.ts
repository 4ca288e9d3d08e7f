// The move tool selects and drags tiles and ink, and works their handles.

import { faded } from '../../core/drawing/color.ts';
import { path } from '../../core/drawing/shapes.ts';
import type { Handle } from '../../core/engine/handle.ts';
import type { SceneNode } from '../../core/engine/node.ts';
import { canMove } from '../../core/engine/permissions.ts';
import { boundsOf, boxAround, cornersOf, encloses } from '../../core/geometry/box.ts';
import { polygonPath } from '../../core/geometry/path.ts';
import { ORIGIN, subtract } from '../../core/geometry/point.ts';
import type { Locale } from '../../core/locales/locale.ts';
import { duplicate } from '../../core/tile-kit/common-actions.ts';
import { accentOf } from '../canvas/highlights.ts';
import type { Stage } from '../canvas/stage.ts';
import type { Link } from '../frame/link.ts';
import type { ControlLayer } from '../input/control-layer.ts';
import type { Gesture, Pointer } from '../input/gesture.ts';
import type { LiveTiles } from '../live/live-tiles.ts';
import type { Camera } from '../state/camera.ts';
import type { Edits, Transaction } from '../state/edits.ts';
import type { Host } from '../state/host.ts';
import type { Model } from '../state/model.ts';
import type { Notices } from '../state/notices.ts';
import type { UiState } from '../state/ui-state.ts';
import { portGesture } from './cables.ts';
import { handleGesture } from './controls.ts';
import { Drag, snapTolerance } from './drag.ts';
import { editTile } from './edit-tile.ts';
import { panGesture } from './pan.ts';
import { idsIn, targetOf } from './pick.ts';
import type { Tool } from './tool.ts';

interface MoveDeps {
  model: Model;
  host: Host;
  ui: UiState;
  camera: Camera;
  stage: Stage;
  edits: Edits;
  controls: ControlLayer;
  live: LiveTiles;
  link: Link;
  notices: Notices;
  locale: Locale;
}

/** The screen px around a handle's centre within which a press grabs it. */
const HANDLE_REACH_PX = 11;
/** A finger gets this larger reach only off the tile, because a small tile could otherwise never be dragged. */
const FINGER_HANDLE_REACH_PX = 22;

function dragGesture(
  deps: MoveDeps,
  down: Pointer,
  take: (transaction: Transaction) => SceneNode[],
): Gesture {
  let drag: Drag | undefined;
  const move = (pointer: Pointer): void =>
    drag?.moveBy(subtract(pointer.at, down.at), snapTolerance(deps.camera, pointer));
  return {
    start(transaction) {
      const nodes = take(transaction);
      if (nodes.length) drag = new Drag(deps, transaction, nodes, down.at);
    },
    move,
    end: () => drag?.drop(),
  };
}

function tileGesture(deps: MoveDeps, down: Pointer, root: SceneNode): Gesture {
  const { model } = deps;
  const { scene } = model;
  if (scene.statusOf(root) === 'generator') {
    return dragGesture(deps, down, (transaction) =>
      transaction.update((edit) => duplicate(edit, [root], ORIGIN)) ? model.selected : [],
    );
  }
  const before = model.selection.peek();
  const wasSelected = before.includes(root.id);
  if (!wasSelected) model.select(down.shift ? [...before, root.id] : [root.id]);
  return {
    ...dragGesture(deps, down, () =>
      canMove(scene, root) ? model.selected.filter((node) => canMove(scene, node)) : [],
    ),
    click({ shift, double }) {
      if (wasSelected) model.select(shift ? before.filter((id) => id !== root.id) : [root.id]);
      if (double && !shift) editTile(deps, root, down.at);
    },
  };
}

function marqueeGesture({ model, camera, stage }: MoveDeps, down: Pointer): Gesture {
  const { scene } = model;
  const before = model.selection.peek();
  const kept = down.shift ? before : [];
  return {
    allowsPinch: true,
    background: 'select',
    move({ at }) {
      const region = boxAround([down.at, at]);
      model.select([...kept, ...idsIn(scene, region)]);
      const accent = accentOf(scene.env.theme);
      stage.showOverlay([
        path(polygonPath(cornersOf(region)), {
          fill: faded(accent, 0.08),
          stroke: accent,
          width: 1 / camera.zoom,
        }),
      ]);
    },
    end: () => stage.mirror.focus(),
    click: () => model.select(kept),
    cancel: () => model.select(before),
  };
}

/** Handles a press on empty canvas. Selected handwriting is mostly gaps, so it can be dragged by those too. */
function emptyGesture(deps: MoveDeps, down: Pointer): Gesture {
  const { model } = deps;
  const movable = model.selected.filter((node) => canMove(model.scene, node));
  const ink = movable.filter((node) => node.entry.isStroke);
  if (down.shift || !ink.length || !encloses(boundsOf(ink), boxAround([down.at])))
    return marqueeGesture(deps, down);
  return { ...dragGesture(deps, down, () => movable), click: () => model.select([]) };
}

/** Returns a gesture that does nothing, not even select, unless the pointer slides. */
function onceSliding(begin: () => Gesture): Gesture {
  let gesture: Gesture | undefined;
  return {
    start(transaction) {
      gesture = begin();
      gesture.start?.(transaction);
    },
    move: (pointer, transaction) => gesture?.move?.(pointer, transaction),
    end: (pointer, transaction) => gesture?.end?.(pointer, transaction),
  };
}

/** Holds a handle down until the pointer is released, or slides on into the usual gesture. */
function holdGesture(live: LiveTiles, node: SceneNode, handle: Handle, usual: Gesture): Gesture {
  live.hold(node.id, handle.id);
  return {
    ...usual,
    start(transaction) {
      live.releaseHandle();
      usual.start?.(transaction);
    },
    click(pointer, transaction) {
      live.releaseHandle();
      usual.click?.(pointer, transaction);
    },
    cancel() {
      live.releaseHandle();
      usual.cancel?.();
    },
  };
}

export function createMove(deps: MoveDeps): Tool {
  const { model, edits, live, host, camera, controls, ui } = deps;
  return {
    down(pointer) {
      const { root, part } = targetOf(model, pointer);
      const press = part?.[1].press && handleGesture(edits, ...part, pointer).click;
      const holding = (usual: Gesture): Gesture =>
        part?.[1].holds ? holdGesture(live, ...part, usual) : usual;
      if (host.readOnly) return holding({ ...panGesture(camera, pointer), ...(press && { click: press }) });

      const isOnTile = root?.distanceTo(pointer.at) === 0;
      const control = controls.near(
        pointer.screen,
        pointer.touch && !isOnTile ? FINGER_HANDLE_REACH_PX : HANDLE_REACH_PX,
      );
      const gesture = control?.grab(pointer) ?? portGesture(deps, pointer);
      if (gesture) return gesture;
      ui.cabling.value = undefined;
      if (part?.[1].drag || part?.[1].trace) {
        if (root && !model.selection.peek().includes(root.id)) model.select([root.id]);
        return handleGesture(edits, ...part, pointer);
      }
      const begin = (): Gesture => (root ? tileGesture(deps, pointer, root) : emptyGesture(deps, pointer));
      const usual = root && part?.[1].keepsSelection && !pointer.shift ? onceSliding(begin) : begin();
      return press && !pointer.shift ? { ...usual, click: press } : holding(usual);
    },

    hover(pointer) {
      const { root, part } = targetOf(model, pointer);
      if (part) return 'pointer';
      if (host.readOnly) return camera.isLocked ? undefined : 'grab';
      return root && (model.scene.statusOf(root) === 'fixed' ? 'pointer' : 'move');
    },
  };
}
