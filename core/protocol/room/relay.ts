// The frame holds a room's socket, so that the host's page needs no leave to connect. These are the messages with
// which the SDK drives it. They travel as the `relay` of a message of type `room`.
import type { FromRoom, ToRoom } from './messages.ts';

export type SaveState = 'saved' | 'saving' | 'offline';

export type ToRoomLink =
  /** Asks the frame to keep a socket to this room open, until it is closed with a final code. */
  | { type: 'open'; roomId: string }
  | { type: 'send'; message: ToRoom }
  /** Ends the present socket, and opens another. */
  | { type: 'reconnect' }
  /** `isKept` is false if closing the page would lose changes. */
  | { type: 'status'; state: SaveState; isKept: boolean }
  /** The room has refused a change, which has been taken back. */
  | { type: 'refused' }
  /** An action was taken back, because someone else had changed its tiles first. */
  | { type: 'overtaken' };

export type FromRoomLink =
  /** The SDK answers this with `hello`. */
  | { type: 'opened' }
  /** The frame keeps `presence` to itself. */
  | { type: 'received'; message: FromRoom }
  /** This is also sent for each attempt to connect that fails. */
  | { type: 'closed'; code: number; reason: string };
