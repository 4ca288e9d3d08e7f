// Laying cables from port to port: by dragging, or by choosing one port and then the other.

import { portName, portPoint, portsOf, type Wire, wireShapes } from '../../core/engine/cables.ts';
import type { Port } from '../../core/engine/capabilities.ts';
import type { Edit } from '../../core/engine/edit.ts';
import type { SceneNode } from '../../core/engine/node.ts';
import { canSelect } from '../../core/engine/permissions.ts';
import { boxAround, grown } from '../../core/geometry/box.ts';
import { add, distance, ORIGIN, type Point, point, subtract } from '../../core/geometry/point.ts';
import type { Pad } from '../pad.ts';
import type { Control } from './controls.ts';
import type { Gesture, Pointer } from './tool.ts';

interface Socket {
  node: SceneNode;
  port: Port;
  /** In canvas coordinates. */
  at: Point;
}

/** In screen px: a cable that is let go this near to an input goes in. */
const PLUG_REACH = 24;
/** In screen px. */
const PORT_RADIUS = 8;

function socketsOf({ scene }: Pad, nodes: readonly SceneNode[], direction: Port['direction']): Socket[] {
  return nodes
    .filter((node) => node.def.wiring?.ports && canSelect(scene, node))
    .flatMap((node) =>
      portsOf(node.entry, direction).map((port) => ({ node, port, at: portPoint(node, port) })),
    );
}

function nearest(pad: Pad, p: Point, reach: number, direction: Port['direction']): Socket | undefined {
  return socketsOf(pad, pad.scene.shownIn(grown(boxAround([p]), reach)), direction)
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

/** An input that takes one cable lets go of the one it had. */
function plug(edit: Edit, from: { id: string; port: string }, to: Socket): void {
  const [present] = wiresAt(to).filter(
    (wire) => !to.port.many || (wire.fromId === from.id && wire.fromPort === from.port),
  );
  if (present) unplug(edit, present);
  edit.update(from.id, {
    cables: [...cablesOf(edit, from.id), { fromPort: from.port, toTileId: to.node.id, toPort: to.port.id }],
  });
}

function connect(pad: Pad, to: Socket): void {
  const from = pad.cabling.peek();
  pad.cabling.value = undefined;
  if (!from) return;
  pad.perform((edit) => plug(edit, from, to));
  pad.announce(pad.locale.t('announce.connected', { tile: to.node.description }));
}

function cableGesture(pad: Pad, from: { id: string; port: string }, start: Point, pulled?: Wire): Gesture {
  const stop = (): void => {
    pad.cabling.value = undefined;
  };
  /** An input that is near, or else the first free input of the tile under the pointer. */
  function inputFor({ at }: Pointer): Socket | undefined {
    const under = socketsOf(
      pad,
      pad.scene.at(at, 0).filter(({ id }) => id !== from.id),
      'in',
    );
    return (
      nearest(pad, at, PLUG_REACH / pad.camera.zoom, 'in') ??
      under.find((socket) => socket.port.many || !wiresAt(socket).length)
    );
  }
  return {
    start() {
      pad.cabling.value = from;
      if (pulled) pad.extend((edit) => unplug(edit, pulled));
    },
    move: (pointer) =>
      pad.stage.showOverlay(
        wireShapes({ from: start, to: inputFor(pointer)?.at ?? pointer.at }, pad.scene.env.theme),
      ),
    end(pointer) {
      const to = inputFor(pointer);
      if (to) pad.extend((edit) => plug(edit, from, to));
      pad.commit();
      stop();
    },
    click() {
      if (!pulled) pad.cabling.value = from;
    },
    cancel: stop,
  };
}

function grab(pad: Pad, socket: Socket): Gesture | undefined {
  if (socket.port.direction === 'out')
    return cableGesture(pad, { id: socket.node.id, port: socket.port.id }, socket.at);
  const wire = wiresAt(socket).at(-1);
  const [source] = pad.scene.tiles(wire ? [wire.fromId] : []);
  return wire && source && canSelect(pad.scene, source)
    ? cableGesture(pad, { id: wire.fromId, port: wire.fromPort }, wire.from, wire)
    : undefined;
}

/** Ports work without selecting their tile first. */
export function portGesture(pad: Pad, { at, reach }: Pointer): Gesture | undefined {
  const socket = nearest(pad, at, reach, 'out') ?? nearest(pad, at, reach, 'in');
  return socket && grab(pad, socket);
}

function controlOf(pad: Pad, { node, port, at }: Socket): Pick<Control, 'key' | 'kind' | 'name' | 'at'> {
  // A port at the end of a line of text stands aside, so that it covers no letter at any zoom.
  const aside = port.onRight ? subtract(node.toCanvas(point(PORT_RADIUS, 0)), node.toCanvas(ORIGIN)) : ORIGIN;
  return {
    key: `${node.id} ${port.direction} ${port.id}`,
    kind: 'port',
    name: `port-${port.id}`,
    at: add(pad.camera.toScreen(at), aside),
  };
}

export function portControls(pad: Pad, node: SceneNode): Control[] {
  const { t } = pad.locale;
  const outputs = socketsOf(pad, [node], 'out').map((socket) => ({
    socket,
    label: t('handle.output', { port: portName(socket.port.id, pad.locale) }),
    press(): void {
      pad.cabling.value = { id: node.id, port: socket.port.id };
      pad.stage.controls.focusFirst();
    },
  }));
  const inputs = socketsOf(pad, [node], 'in')
    .filter((socket) => grab(pad, socket))
    .map((socket) => ({
      socket,
      label: t('handle.unplug', { port: portName(socket.port.id, pad.locale) }),
      press: () => void pad.perform((edit) => unplug(edit, wiresAt(socket).at(-1) as Wire)),
    }));
  return [...outputs, ...inputs].map(({ socket, label, press }) => ({
    ...controlOf(pad, socket),
    label,
    press,
    grab: () => grab(pad, socket) ?? {},
  }));
}

/** Every input in view, while a cable waits for its other end. */
export function inputControls(pad: Pad): Control[] {
  return socketsOf(pad, pad.scene.shownIn(pad.camera.view), 'in').map((socket) => ({
    ...controlOf(pad, socket),
    label: pad.locale.t('handle.input', {
      port: portName(socket.port.id, pad.locale),
      tile: socket.node.description,
    }),
    press: () => connect(pad, socket),
    grab: () => ({ click: () => connect(pad, socket) }),
  }));
}
