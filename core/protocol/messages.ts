// The messages between the SDK, which owns the document, and the widget, which shows it.

import type { ErrorCode } from '../base/error.ts';
import type { Fields } from '../base/json.ts';
import type { Change } from '../document/change.ts';
import type { Place } from '../document/doc.ts';
import type { Direction } from '../document/history.ts';
import type { Viewport, Warning } from '../document/types.ts';
import type { Point } from '../geometry/point.ts';
import type { FromRoomLink, ToRoomLink } from './room/relay.ts';

/** The widget's only message to its parent window. It holds nothing but a fresh id. */
export interface Hello {
  polypad: 'hello';
  id: string;
}

/** The SDK's only message to the frame's window. It carries the port that all else goes through. */
export interface Connect {
  polypad: 'connect';
  id: string;
  /** For a pad that has a room, this is the room's token. */
  apiKey?: string | undefined;
}

export type Shortcut = [kind: 'tool' | 'focus', target: string];

/** What the host decides about a pad, apart from the document. */
export interface Config {
  sidebarTiles: boolean;
  sidebarSettings: boolean;
  toolbar: boolean;
  settings: boolean;
  theme: string;
  themeColours: Fields;
  canvasMargin: number;
  readOnly: boolean;
  authoring: boolean;
  exportToCL: boolean;
  noPanAndZoom: boolean;
  minZoom: number;
  maxZoom: number;
  seed?: string | undefined;
  /** Whether the host stores uploaded images. */
  uploads: boolean;
  resetButton: boolean;
  /** The keyboard shortcuts by letter, once the host has turned them on. */
  shortcuts?: Record<string, Shortcut> | undefined;
  /** The URL against which relative image addresses are resolved. */
  baseUrl: string;
}

/** The state of the interface that outlives a reload of the frame. */
export interface View {
  tool?: string | undefined;
  variant?: string | undefined;
  sidebar?: boolean | undefined;
}

export interface CustomButton {
  id: number;
  target: string;
  html: string;
  label: string;
  disabled: boolean;
}

export type Request =
  | { method: 'settled' }
  | { method: 'describe' }
  | { method: 'image'; width?: number | undefined; height?: number | undefined; format: string }
  | { method: 'runAction'; action: string; value?: unknown; selection?: string[] | undefined };

export type ToWidget =
  /**
   * Starts a new epoch. The snapshot is JSON text, which is quicker to post than objects and whose size is
   * known.
   */
  | { type: 'load'; snapshot: string }
  /** `ack` is the id of the widget's own change that this one confirms. */
  | {
      type: 'change';
      change: Change;
      places: Place[];
      ack?: number | undefined;
      animate?: boolean | undefined;
    }
  | { type: 'select'; ids: string[] }
  /** Without a viewport, the widget frames the content. */
  | { type: 'viewport'; viewport?: Viewport | undefined }
  | { type: 'history'; undo: boolean; redo: boolean }
  | { type: 'config'; config: Config }
  | { type: 'view'; view: View }
  | { type: 'buttons'; buttons: CustomButton[] }
  /** Asks the widget to report an element's position until the user touches that element. */
  | { type: 'track'; selector: string }
  | { type: 'request'; id: number; request: Request }
  | { type: 'room'; relay: ToRoomLink }
  | { type: 'uploaded'; id: number; url?: string | undefined };

export type ToHost =
  | { type: 'ready' }
  | { type: 'failed'; code: ErrorCode; message: string }
  /** A `derived` change holds only stored results, and is no undo step. */
  | { type: 'change'; id: number; change: Change; derived?: boolean | undefined }
  /** Work in progress that must survive a reload of the frame, such as text being typed. */
  | { type: 'draft'; change: Change }
  | { type: 'select'; ids: string[] }
  | { type: 'viewport'; viewport: Viewport }
  | { type: 'travel'; direction: Direction }
  /** Restores the initial document, or only the tiles with these ids. */
  | { type: 'reset'; ids?: string[] }
  | { type: 'view'; view: View }
  | { type: 'move'; tiles: { id: string; x: number; y: number }[] }
  | { type: 'warnings'; warnings: Warning[] }
  | { type: 'button'; id: number }
  /** Gives the tracked element's position in px from the frame's corner. Without `at`, tracking has ended. */
  | { type: 'tracked'; at?: Point | undefined }
  | {
      type: 'reply';
      id: number;
      result?: unknown;
      code?: ErrorCode | undefined;
      message?: string | undefined;
    }
  | { type: 'room'; relay: FromRoomLink }
  | { type: 'upload'; id: number; file: unknown };

/**
 * The SDK numbers its messages. The widget stamps each of its own with the last number it has acted on,
 * which tells the SDK whether the message was overtaken.
 */
export type Stamped<M> = M & { seq: number };
