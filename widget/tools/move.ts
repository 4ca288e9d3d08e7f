// The move tool: selecting, dragging, and working a tile's own controls.

import { faded } from '../../core/drawing/color.ts';
import { path } from '../../core/drawing/shapes.ts';
import type { Handle } from '../../core/engine/handle.ts';
import type { SceneNode } from '../../core/engine/node.ts';
import { canMove, canSelect } from '../../core/engine/permissions.ts';
import { boxAround, cornersOf } from '../../core/geometry/box.ts';
import { polygonPath } from '../../core/geometry/path.ts';
import { ORIGIN, subtract } from '../../core/geometry/point.ts';
import { contains, touchesBox } from '../../core/geometry/polygon.ts';
import { duplicate } from '../../core/tile-kit/common-actions.ts';
import { barActionsOf } from '../../core/tile-kit/offered-actions.ts';
import { accentOf } from '../canvas/highlights.ts';
import type { Pad } from '../pad.ts';
import { portGesture } from './cables.ts';
import { handleGesture, handlesOf } from './controls.ts';
import { Drag, snapTolerance } from './drag.ts';
import { panGesture } from './pan.ts';
import type { Gesture, Pointer, Tool } from './tool.ts';

/** In screen px, round a handle's middle. On the tile itself a finger gets less, or a small tile could never be dragged. */
const [HANDLE_REACH, FINGER_HANDLE_REACH] = [11, 22];

/** What a double click or a second Enter does. */
export function editTile(pad: Pad, node: SceneNode): void {
  const action = barActionsOf(pad.scene, [node]).find(({ id }) => id === 'edit');
  if (action?.input) pad.openAction.value = action.id;
  else if (action) pad.perform((edit) => action.run(edit));
}

/** The top tile that answers to the pointer, and its own control there. A locked tile lets the pointer through. */
function targetOf({ scene }: Pad, { at, reach }: Pointer): { root?: SceneNode; part?: [SceneNode, Handle] } {
  for (const node of scene.at(at, reach)) {
    if (node.entry.isStroke) continue;
    const status = scene.statusOf(node);
    const own = node.toOwn(at);
    const handle =
      status !== 'generator' && handlesOf(node).findLast(({ area }) => area && contains(area, own));
    if (handle || status !== 'locked')
      return {
        ...(status !== 'locked' && { root: scene.rootOf(node) }),
        ...(handle && { part: [node, handle] }),
      };
  }
  return {};
}

function dragGesture(pad: Pad, down: Pointer, take: () => SceneNode[]): Gesture {
  let drag: Drag | undefined;
  const move = (pointer: Pointer): void =>
    drag?.moveBy(subtract(pointer.at, down.at), snapTolerance(pad, pointer));
  return {
    start() {
      const nodes = take();
      if (nodes.length) drag = new Drag(pad, nodes, down.at);
    },
    move,
    end: () => drag?.drop(),
  };
}

function tileGesture(pad: Pad, down: Pointer, root: SceneNode): Gesture {
  const { model, scene } = pad;
  if (scene.statusOf(root) === 'generator') {
    return dragGesture(pad, down, () =>
      pad.extend((edit) => duplicate(edit, [root], ORIGIN)) ? model.selected : [],
    );
  }
  const before = model.selection.peek();
  const wasSelected = before.includes(root.id);
  if (!wasSelected) model.select(down.shift ? [...before, root.id] : [root.id]);
  return {
    ...dragGesture(pad, down, () =>
      canMove(scene, root) ? model.selected.filter((node) => canMove(scene, node)) : [],
    ),
    click({ shift, double }) {
      if (wasSelected) model.select(shift ? before.filter((id) => id !== root.id) : [root.id]);
      if (double && !shift) editTile(pad, root);
    },
  };
}

function marqueeGesture(pad: Pad, down: Pointer): Gesture {
  const { model, scene, stage } = pad;
  const before = model.selection.peek();
  const kept = down.shift ? before : [];
  return {
    yields: true,
    move({ at }) {
      const region = boxAround([down.at, at]);
      const touched = scene
        .shownIn(region)
        .filter(
          (node) =>
            canSelect(scene, node) &&
            !node.def.dependencies?.children &&
            touchesBox(node.outline, region, !node.def.hitArea?.thin),
        );
      model.select([...kept, ...touched.map((node) => scene.rootOf(node).id)]);
      const accent = accentOf(scene.env.theme);
      stage.showOverlay([
        path(polygonPath(cornersOf(region)), {
          fill: faded(accent, 0.08),
          stroke: accent,
          width: 1 / pad.camera.zoom,
        }),
      ]);
    },
    end: () => stage.mirror.focus(),
    click: () => model.select(kept),
    cancel: () => model.select(before),
  };
}

/** A gesture that does nothing, not even select, unless the pointer slides. */
function onceSliding(begin: () => Gesture): Gesture {
  let gesture: Gesture | undefined;
  return {
    start() {
      gesture = begin();
      gesture.start?.();
    },
    move: (pointer) => gesture?.move?.(pointer),
    end: (pointer) => gesture?.end?.(pointer),
  };
}

/** Holds a handle down until the pointer is released, or slides on into the usual gesture. */
function holdGesture(pad: Pad, node: SceneNode, handle: Handle, usual: Gesture): Gesture {
  pad.live.hold(node.id, handle.id);
  return {
    ...usual,
    start() {
      pad.live.letGo();
      usual.start?.();
    },
    click(pointer) {
      pad.live.letGo();
      usual.click?.(pointer);
    },
    cancel() {
      pad.live.letGo();
      usual.cancel?.();
    },
  };
}

export const move: Tool = {
  down(pad, pointer) {
    const { root, part } = targetOf(pad, pointer);
    const press = part?.[1].press && handleGesture(pad, ...part, pointer).click;
    const holding = (usual: Gesture): Gesture => (part?.[1].holds ? holdGesture(pad, ...part, usual) : usual);
    if (pad.readOnly) return holding({ ...panGesture(pad, pointer), ...(press && { click: press }) });

    const isOnTile = root?.distanceTo(pointer.at) === 0;
    const control = pad.stage.controls.near(
      pointer.screen,
      pointer.touch && !isOnTile ? FINGER_HANDLE_REACH : HANDLE_REACH,
    );
    const gesture = control?.grab(pointer) ?? portGesture(pad, pointer);
    if (gesture) return gesture;
    pad.cabling.value = undefined;
    if (part?.[1].drag || part?.[1].trace) {
      if (root && !pad.model.selection.peek().includes(root.id)) pad.model.select([root.id]);
      return handleGesture(pad, ...part, pointer);
    }
    const begin = (): Gesture => (root ? tileGesture(pad, pointer, root) : marqueeGesture(pad, pointer));
    const usual = root && part?.[1].keepsSelection && !pointer.shift ? onceSliding(begin) : begin();
    return press && !pointer.shift ? { ...usual, click: press } : holding(usual);
  },

  hover(pad, pointer) {
    const { root, part } = targetOf(pad, pointer);
    if (part) return 'pointer';
    if (pad.readOnly) return pad.camera.isLocked ? undefined : 'grab';
    return root && (pad.scene.statusOf(root) === 'fixed' ? 'pointer' : 'move');
  },
};
