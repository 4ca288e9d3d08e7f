// The frame's side of a room. This chunk loads with the SDK's first `room` message.
import type { FromRoomLink, ToRoomLink } from '../../core/protocol/room/relay.ts';
import type { Link } from '../frame/link.ts';
import { RoomSocket } from './socket.ts';

/** The frame's page is at `/embed/{version}/{locale}`, and the service may lie under a path. */
const socketUrl = (roomId: string): string =>
  new URL(`../../api/v1/rooms/${encodeURIComponent(roomId)}/socket`, location.href).href.replace(
    /^http/,
    'ws',
  );

/** Returns the function that acts on each of the SDK's `room` messages. */
export function createRoom({ link }: { link: Link }): (relay: ToRoomLink) => void {
  let socket: RoomSocket | undefined;

  function fromSocket(relay: FromRoomLink): void {
    if (relay.type !== 'received' || relay.message.type !== 'presence') link.send({ type: 'room', relay });
  }

  return (relay) => {
    if (relay.type === 'open') socket ??= new RoomSocket(socketUrl(relay.roomId), fromSocket);
    else if (relay.type === 'send') socket?.send(relay.message);
    else if (relay.type === 'reconnect') socket?.reconnect();
  };
}
