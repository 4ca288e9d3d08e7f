// Connects ports with cables, either by a drag or by choosing one port and then the other.

import { portName, portPoint, portsOf, type Wire, wireShapes } from '../../core/engine/cables.ts';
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
import type { Edits } from '../state/edits.ts';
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

/** A cable that is released within this many screen px of an input is plugged into it. */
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
function plug(edit: Edit, from: { id: string; port: string }, to: Socket): void {
  const [present] = wiresAt(to).filter(
    (wire) => !to.port.many || (wire.fromId === from.id && wire.fromPort === from.port),
  );
  if (present) unplug(edit, present);
  edit.update(from.id, {
    cables: [...cablesOf(edit, from.id), { fromPort: from.port, toTileId: to.node.id, toPort: to.port.id }],
  });
}

function connect({ ui, edits, notices, locale }: CablesDeps, to: Socket): void {
  const from = ui.cabling.peek();
  ui.cabling.value = undefined;
  if (!from) return;
  edits.apply((edit) => plug(edit, from, to));
  notices.announce(locale.t('announce.connected', { tile: to.node.description }));
}

function cableGesture(
  { model, ui, camera, stage }: CablesDeps,
  from: { id: string; port: string },
  start: Point,
  pulled?: Wire,
): Gesture {
  const stop = (): void => {
    ui.cabling.value = undefined;
  };
  /** Returns an input near the pointer, or else the first free input of the tile under it. */
  function inputFor({ at }: Pointer): Socket | undefined {
    const under = socketsOf(
      model.scene,
      model.scene.at(at, 0).filter(({ id }) => id !== from.id),
      'in',
    );
    return (
      nearest(model, at, PLUG_REACH_PX / camera.zoom, 'in') ??
      under.find((socket) => socket.port.many || !wiresAt(socket).length)
    );
  }
  return {
    start(transaction) {
      ui.cabling.value = from;
      if (pulled) transaction.update((edit) => unplug(edit, pulled));
    },
    move: (pointer) =>
      stage.showOverlay(
        wireShapes({ from: start, to: inputFor(pointer)?.at ?? pointer.at }, model.scene.env.theme),
      ),
    end(pointer, transaction) {
      const to = inputFor(pointer);
      if (to) transaction.update((edit) => plug(edit, from, to));
      transaction.commit();
      stop();
    },
    click() {
      if (!pulled) ui.cabling.value = from;
    },
    cancel: stop,
  };
}

function grab(deps: CablesDeps, socket: Socket): Gesture | undefined {
  if (socket.port.direction === 'out')
    return cableGesture(deps, { id: socket.node.id, port: socket.port.id }, socket.at);
  const wire = wiresAt(socket).at(-1);
  const [source] = deps.model.scene.tiles(wire ? [wire.fromId] : []);
  return wire && source && canSelect(deps.model.scene, source)
    ? cableGesture(deps, { id: wire.fromId, port: wire.fromPort }, wire.from, wire)
    : undefined;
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
  const outputs = socketsOf(model.scene, [node], 'out').map((socket) => ({
    socket,
    label: t('handle.output', { port: portName(socket.port.id, locale) }),
    press(): void {
      ui.cabling.value = { id: node.id, port: socket.port.id };
      controls.focusFirst();
    },
  }));
  const inputs = socketsOf(model.scene, [node], 'in')
    .filter((socket) => grab(deps, socket))
    .map((socket) => ({
      socket,
      label: t('handle.unplug', { port: portName(socket.port.id, locale) }),
      press: () => edits.apply((edit) => unplug(edit, wiresAt(socket).at(-1) as Wire)),
    }));
  return [...outputs, ...inputs].map(({ socket, label, press }) => ({
    ...controlOf(camera, socket),
    label,
    press,
    grab: () => grab(deps, socket) ?? {},
  }));
}

/** Returns a control for every input in view, to choose from while a cable has only one end. */
export function inputControls(deps: CablesDeps): Control[] {
  const { model, camera, locale } = deps;
  return socketsOf(model.scene, model.scene.shownIn(camera.view), 'in').map((socket) => ({
    ...controlOf(camera, socket),
    label: locale.t('handle.input', {
      port: portName(socket.port.id, locale),
      tile: socket.node.description,
    }),
    press: () => connect(deps, socket),
    grab: () => ({ click: () => connect(deps, socket) }),
  }));
}
