import type { Fields } from '../base/json.ts';
import type { Point } from '../geometry/point.ts';
import type { Polygon } from '../geometry/polygon.ts';
import type { Placed } from './context.ts';
import type { Edit } from './edit.ts';
import type { Scene } from './scene.ts';

/** What a pad knows about a handle's drag, besides the pointer's position. */
export interface DragState {
  shift: boolean;
  scene: Scene;
  /** The tile as it lay when the drag began. */
  self: Placed;
}

/**
 * A control on a tile, in the tile's own coordinates. Every handle works by pointer and by keyboard, so a
 * handle with `drag` or `trace` needs `step` or `press` too.
 */
export interface Handle {
  /** Identifies the handle among those of its tile. It must stay the same while the handle is dragged. */
  id: string;
  /** What a screen reader calls the handle. It should include the current setting. */
  label: string;
  /** The position of the dot, or of the focus ring for a handle with an `area`. */
  at: Point;
  /**
   * Makes a part of the drawing the control, such as a bead, a switch or a cell. Such a handle works even
   * on an unselected or locked tile. A handle without an area is a dot that shows while its tile alone is selected.
   */
  area?: Polygon;
  /** Declares that the dot never changes the tile's outline, which lets it show on a `fixed` tile too. */
  keepsOutline?: boolean;
  /** Draws a plus sign on the dot, to show that it adds a part to the tile. */
  adds?: boolean;
  /** The two ends of a track that the pad draws under the dot, for a drawing that has no line for it. */
  rail?: readonly [Point, Point];
  /**
   * Returns the fields to set when the pointer has gone from `from` to `to`. Throughout a drag, the pad keeps
   * the handle object and the tile's coordinates from its start, so the result must not build on earlier calls.
   */
  drag?(to: Point, from: Point, during?: DragState): Fields;
  /**
   * Replaces `drag` when the pointer's whole path matters, as it does for a compass that draws an arc. Each
   * call gets the path so far and an empty edit, which replaces the edit of the previous call.
   */
  trace?(edit: Edit, self: Placed, path: readonly Point[]): void;
  /**
   * Returns the fields to set after an arrow key. `by` is 1 for right and up, and −1 for left and down.
   * `arrow` is the key's direction on the screen, as a unit vector.
   */
  step?(by: number, arrow: Point): Fields;
  /** Responds to a tap, Enter or Space. */
  press?(edit: Edit, self: Placed): void;
  /** Puts the handle's id in `ctx.live.held` while the pointer, Enter or Space is down on its `area`. */
  holds?: boolean;
  /** Stops a tap on the `area` from selecting the tile, so that no action bar opens over the next control. */
  keepsSelection?: boolean;
}
