// Connects ports with cables, either by a drag or by choosing one port and then the other.

import {
  cableRefusal,
  portName,
  portPoint,
  portsOf,
  type Wire,
  wireShapes,
} from '../../core/engine/cables.ts';
import type { Port } from '../../core/engine/capabilities.ts';
import type { Edit } from '../../core/engine/edit.ts';
import type { SceneNode } from '../../core/engine/node.ts';
import { canSelect } from '../../core/engine/permissions.ts';
import type { Scene } from '../../core/engine/scene.ts';
import { boxAround, grown } from '../../core/geometry/box.ts';
import { add, distance, ORIGIN, type Point, point, subtract } from '../../core/geometry/point.ts';
import type { Locale } from '../../core/locales/locale.ts';
import type { Stage } from '../canvas/stage.ts';
import type { Control } from '../input/control.ts';
import type { ControlLayer } from '../input/control-layer.ts';
import type { Gesture, Pointer } from '../input/gesture.ts';
import type { Camera } from '../state/camera.ts';
import type { Edits, Transaction } from '../state/edits.ts';
import type { Model } from '../state/model.ts';
import type { Notices } from '../state/notices.ts';
import type { UiState } from '../state/ui-state.ts';

interface CablesDeps {
  model: Model;
  ui: UiState;
  camera: Camera;
  stage: Stage;
  edits: Edits;
  controls: ControlLayer;
  notices: Notices;
  locale: Locale;
}

interface Socket {
  node: SceneNode;
  port: Port;
  /** The port's position in canvas coordinates. */
  at: Point;
}

/** A cable that is released within this many screen px of a port is plugged into it. */
const PLUG_REACH_PX = 24;
/** The radius of a port's button in screen px. */
const PORT_RADIUS_PX = 8;

function socketsOf(scene: Scene, nodes: readonly SceneNode[], direction: Port['direction']): Socket[] {
  return nodes
    .filter((node) => node.def.wiring?.ports && canSelect(scene, node))
    .flatMap((node) =>
      portsOf(node.entry, direction).map((port) => ({ node, port, at: portPoint(node, port) })),
    );
}

function nearest(model: Model, p: Point, reach: number, direction: Port['direction']): Socket | undefined {
  return socketsOf(model.scene, model.scene.shownIn(grown(boxAround([p]), reach)), direction)
    .filter(({ at }) => distance(at, p) <= reach)
    .sort((a, b) => distance(a.at, p) - distance(b.at, p))[0];
}

const wiresAt = ({ node, port }: Socket): Wire[] => node.wires.filter((wire) => wire.toPort === port.id);

function cablesOf(edit: Edit, id: string): unknown[] {
  const cables = edit.current(id)?.cables;
  return Array.isArray(cables) ? cables : [];
}

function unplug(edit: Edit, { fromId, index }: Wire): void {
  const cables = cablesOf(edit, fromId).filter((_, i) => i !== index);
  edit.update(fromId, { cables: cables.length ? cables : undefined });
}

/** Adds a cable. If the input takes only one cable, the one that it had is removed. */
function plug(edit: Edit, from: Socket, to: Socket): void {
  const { id } = from.node;
  const refusal = cableRefusal(from.node, to.node);
  if (refusal) edit.refuse(edit.env.locale.t(refusal));
  const [present] = wiresAt(to).filter(
    (wire) => !to.port.many || (wire.fromId === id && wire.fromPort === from.port.id),
  );
  if (present) unplug(edit, present);
  edit.update(id, {
    cables: [...cablesOf(edit, id), { fromPort: from.port.id, toTileId: to.node.id, toPort: to.port.id }],
  });
}

const opposite = ({ port }: Socket): Port['direction'] => (port.direction === 'in' ? 'out' : 'in');
const outputFirst = <T>(start: Socket, first: T, second: T): [T, T] =>
  start.port.direction === 'out' ? [first, second] : [second, first];

function beginCable(ui: UiState, { node, port }: Socket): void {
  ui.cabling.value = { id: node.id, port: port.id, direction: port.direction };
}

function socketOf(scene: Scene, id: string, port: string, direction: Port['direction']): Socket | undefined {
  return socketsOf(scene, scene.tiles([id]), direction).find((socket) => socket.port.id === port);
}

/** Joins two sockets, in either order. A refused cable leaves everything as it was. */
function connect(deps: CablesDeps, start: Socket, end: Socket, transaction: Transaction): void {
  const { model, ui, notices, locale } = deps;
  const [from, to] = outputFirst(start, start, end);
  ui.cabling.value = undefined;
  if (transaction.update((edit) => plug(edit, from, to))) {
    for (const source of model.scene.tiles([from.node.id]))
      transaction.update((edit) => source.def.wiring?.onConnect?.(source, edit));
    notices.announce(locale.t('announce.connected', { tile: end.node.description }));
  } else transaction.revert();
  transaction.commit();
}

function cableGesture(deps: CablesDeps, start: Socket, pulled?: Wire): Gesture {
  const { model, ui, camera, stage, notices, locale } = deps;
  const stop = (): void => {
    ui.cabling.value = undefined;
  };
  const othersAt = ({ at, reach }: Pointer): SceneNode[] =>
    model.scene.at(at, reach).filter(({ id, entry }) => id !== start.node.id && !entry.isStroke);
  /** Returns a port near the pointer, or else the first free one of the tile under it. */
  function endFor(pointer: Pointer): Socket | undefined {
    const under = socketsOf(model.scene, othersAt({ ...pointer, reach: 0 }), opposite(start));
    return (
      nearest(model, pointer.at, PLUG_REACH_PX / camera.zoom, opposite(start)) ??
      under.find((socket) => socket.port.direction === 'out' || socket.port.many || !wiresAt(socket).length)
    );
  }
  return {
    start(transaction) {
      beginCable(ui, start);
      if (pulled) transaction.update((edit) => unplug(edit, pulled));
    },
    move(pointer) {
      const end = endFor(pointer);
      const works = end && !cableRefusal(...outputFirst(start, start.node, end.node));
      const [from, to] = outputFirst(start, start.at, works ? end.at : pointer.at);
      stage.showOverlay(wireShapes({ from, to }, model.scene.env.theme));
    },
    end(pointer, transaction) {
      const end = endFor(pointer);
      if (end) return connect(deps, start, end, transaction);
      if (!pulled && othersAt(pointer).length) notices.notify(locale.t('cable.no-port'));
      transaction.commit();
      stop();
    },
    click() {
      if (!pulled) beginCable(ui, start);
    },
    cancel: stop,
  };
}

/** Starts a new cable, or pulls out the one that an input has. */
function grab(deps: CablesDeps, socket: Socket): Gesture | undefined {
  const wire = socket.port.direction === 'in' && wiresAt(socket).at(-1);
  if (!wire) return cableGesture(deps, socket);
  const source = socketOf(deps.model.scene, wire.fromId, wire.fromPort, 'out');
  return source && cableGesture(deps, source, wire);
}

/** Returns the gesture for a port under the pointer. Ports work without selecting their tile first. */
export function portGesture(deps: CablesDeps, { at, reach }: Pointer): Gesture | undefined {
  const socket = nearest(deps.model, at, reach, 'out') ?? nearest(deps.model, at, reach, 'in');
  return socket && grab(deps, socket);
}

function controlOf(
  camera: Camera,
  { node, port, at }: Socket,
): Pick<Control, 'key' | 'kind' | 'name' | 'at'> {
  // A port at the end of a line of text is shifted aside, so that it covers no letter at any zoom.
  const aside = port.onRight
    ? subtract(node.toCanvas(point(PORT_RADIUS_PX, 0)), node.toCanvas(ORIGIN))
    : ORIGIN;
  return {
    key: `${node.id} ${port.direction} ${port.id}`,
    kind: 'port',
    name: `port-${port.id}`,
    at: add(camera.toScreen(at), aside),
  };
}

export function portControls(deps: CablesDeps, node: SceneNode): Control[] {
  const { locale, model, ui, controls, edits, camera } = deps;
  const { t } = locale;
  const sockets = (['out', 'in'] as const).flatMap((direction) => socketsOf(model.scene, [node], direction));
  return sockets
    .filter((socket) => grab(deps, socket))
    .map((socket) => {
      const wire = socket.port.direction === 'in' && wiresAt(socket).at(-1);
      return {
        ...controlOf(camera, socket),
        label: t(wire ? 'handle.unplug' : 'handle.output', { port: portName(socket.port.id, locale) }),
        press(): void {
          if (wire) edits.apply((edit) => unplug(edit, wire));
          else {
            beginCable(ui, socket);
            controls.focusFirst();
          }
        },
        grab: () => grab(deps, socket) ?? {},
      };
    });
}

/** Returns a control for every port in view at which a cable that has only one end could end. */
export function cableEndControls(deps: CablesDeps): Control[] {
  const { model, ui, camera, edits, locale } = deps;
  const begun = ui.cabling.peek();
  const start = begun && socketOf(model.scene, begun.id, begun.port, begun.direction);
  if (!start) return [];
  return socketsOf(model.scene, model.scene.shownIn(camera.view), opposite(start)).map((socket) => ({
    ...controlOf(camera, socket),
    label: locale.t('handle.input', {
      port: portName(socket.port.id, locale),
      tile: socket.node.description,
    }),
    press: () => connect(deps, start, socket, edits.begin()),
    grab: () => ({ click: (_, transaction) => connect(deps, start, socket, transaction) }),
  }));
}
