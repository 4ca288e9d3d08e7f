import type { Point } from '../../core/geometry/point.ts';
import type { PressedPoint } from '../../core/geometry/pressure.ts';
import type { Transaction } from '../state/edits.ts';

export interface Pointer {
  /** The position in canvas coordinates. */
  at: Point;
  /** The position in px from the canvas area's corner. */
  screen: Point;
  /** The positions passed through since the last move, ending at `at`. */
  trail: PressedPoint[];
  /** A stylus's pressure, from 0 to 1. It is 0 for any other pointer. */
  pressure: number;
  /** The distance in canvas px within which the pointer touches something. */
  reach: number;
  touch: boolean;
  shift: boolean;
  /** The Alt key turns snapping off. */
  alt: boolean;
  /** Whether this is the second of two quick presses in one place. */
  double: boolean;
}

/**
 * Handles a press until its release. It gets either `click`, or `start`, some `move`s and `end`, and may get `cancel`
 * at any point. A gesture that updates the transaction must commit it in `end` or `click`.
 */
export interface Gesture {
  start?(transaction: Transaction): void;
  move?(pointer: Pointer, transaction: Transaction): void;
  end?(pointer: Pointer, transaction: Transaction): void;
  click?(pointer: Pointer, transaction: Transaction): void;
  /** The transaction is reverted, and the overlay and lifted tiles are cleared, whether or not this is given. */
  cancel?(): void;
  /** Whether a second finger may take over to pan and zoom, even once this gesture is under way. */
  allowsPinch?: boolean;
  /** What a gesture that has grabbed nothing does. A finger may scroll the host's page instead. */
  background?: 'select' | 'pan';
  /** Whether the browser may take this touch over, to scroll the host's page. */
  scrollsPage?: boolean;
}
