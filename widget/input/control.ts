import type { Box } from '../../core/geometry/box.ts';
import type { Point } from '../../core/geometry/point.ts';
import type { Gesture, Pointer } from './gesture.ts';

/** A handle, a port or the rotation handle, in one form that serves both the pointer and the keyboard. */
export interface Control {
  key: string;
  kind: 'dot' | 'area' | 'port' | 'rotate';
  /** The value of the button's `data-handle` attribute. */
  name: string;
  label: string;
  /** The centre in screen coordinates. `area` and `rail` are in screen coordinates too. */
  at: Point;
  area?: Box | undefined;
  readout?: string | undefined;
  /** The direction of the line that joins the control to its tile, in degrees from straight down. */
  stem?: number;
  adds?: boolean | undefined;
  rail?: readonly Point[] | undefined;
  grab(pointer: Pointer): Gesture;
  step?: ((by: number, arrow: Point) => void) | undefined;
  press?: (() => void) | undefined;
  /** Holds the control down until `LiveTiles.releaseHandle` is called. */
  hold?: (() => void) | undefined;
}
