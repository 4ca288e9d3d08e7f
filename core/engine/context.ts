// What a tile's functions are given: its own fields, the pad's settings and the tiles that it depends on.

import type { Fields } from '../base/json.ts';
import type { FieldSet, Values } from '../document/fields.ts';
import type { Options } from '../document/options.ts';
import type { ImageSize } from '../drawing/image-data.ts';
import type { Shape } from '../drawing/shapes.ts';
import type { Theme } from '../drawing/theme.ts';
import type { Box } from '../geometry/box.ts';
import type { Matrix } from '../geometry/matrix.ts';
import type { Point } from '../geometry/point.ts';
import type { Polygon } from '../geometry/polygon.ts';
import type { Locale } from '../locales/locale.ts';
import type { EngineReply, EngineRequest } from '../math/compute/protocol.ts';
import type { Value } from '../math/value.ts';
import type { CommonValues } from './common-fields.ts';

/** A tile's fields after reading: typed, in range, and with their defaults filled in. */
export type Tile<F extends FieldSet = Record<never, never>> = CommonValues & Values<F>;

/** The settings that are the same for every tile of a scene. */
export interface Env {
  locale: Locale;
  theme: Theme;
  options: Options;
  /** Whether the user is an author, who sees hidden tiles and is bound by no tile's status. */
  authoring: boolean;
  /** Returns the natural size of an image, if the runtime has been able to load it. */
  imageSize?: ((href: string) => ImageSize | undefined) | undefined;
  /** Returns an image's RGBA bytes at a size, if it has loaded and may be read. Only the widget has this. */
  imagePixels?: ((href: string, size: ImageSize) => ArrayLike<number> | undefined) | undefined;
  /** Sends a request to the Compute Engine. Only the widget has one. */
  compute?: ((request: EngineRequest) => Promise<EngineReply>) | undefined;
}

/** What a logic cable carries: on, off, or a value that never stops changing. */
export type Signal = boolean | 'oscillating';

/** A tile's temporary state in one pad. It is never stored, so it makes no change event and no undo step. */
export interface Live {
  /** The time in ms since 1970. It is set for a tile with a `live.tickInterval`. */
  now?: number | undefined;
  /** How many times the tile's `live.tickInterval` has elapsed. */
  ticks?: number | undefined;
  /** The id of the tile's handle that the user is holding down. */
  held?: string | undefined;
  /**
   * The tile's position before any drag in progress. It is set for a tile with `live.followsSelection`, while
   * that tile alone is selected.
   */
  selectedAt?: Point | undefined;
  /** The seconds since the current loop began, while the tile's music is playing. */
  elapsed?: number | undefined;
  /** What is drawn over the tile while one of its notes sounds. */
  light?: readonly Shape[] | undefined;
}

/** The other tiles that a tile depends on. Each of them has already been evaluated. */
export interface Inputs {
  /** Returns the tile that provides one of the names in this tile's `dependencies.needs`. */
  named(name: string): Placed | undefined;
  /** The cables that lead into this tile. */
  cables: readonly { from: Placed; fromPort: string; toPort: string }[];
  /** The tiles that this tile's `dependencies.children` lists. */
  children: readonly Placed[];
  /** The tiles that lie in this tile's `container`, from the bottom up. */
  contents: readonly Placed[];
  /** The ids of the tiles in a dependency cycle with this one. They are left out of the inputs above. */
  cycle: readonly string[];
  /** The signal at each input port, by port id. Signals from tiles in the same cycle are included. */
  signals?: ReadonlyMap<string, Signal>;
  /** The tile's state at its previous evaluation, if it has a `wiring.signal`. A flip-flop remembers by this. */
  previous?: unknown;
  /** Whether the tile is in a loop of cables in which its signal would never stop changing. */
  oscillates?: boolean;
}

/** The second argument of most of a tile's functions. */
export interface Context<S = unknown> extends Env {
  inputs: Inputs;
  /** What the tile's `derive` returned. */
  state: S;
  /** Whether the tile is showing a frame of an animation that `edit.play` started. */
  playing?: boolean;
  live?: Live;
}

/** A tile on the canvas, as actions and other tiles see it. Its geometry is in canvas coordinates. */
export interface Placed<T = Tile, S = unknown> {
  readonly id: string;
  readonly name: string;
  /** The fields exactly as they are stored. Spread this into a new tile, so that unknown fields survive. */
  readonly data: Fields;
  /** The fields after reading, with their defaults. */
  readonly tile: T;
  readonly ctx: Context<S>;
  /** What the tile's `derive` returned. */
  readonly state: S;
  readonly value: Value | undefined;
  /** The tile's `altText`, or else what its `describe` returned. */
  readonly description: string;
  /** The transform from the tile's own coordinates to the canvas's. */
  readonly matrix: Matrix;
  readonly outline: Polygon;
  readonly bounds: Box;
  /** The centroid of the outline. */
  readonly centre: Point;
  toCanvas(own: Point): Point;
  toOwn(onCanvas: Point): Point;
}
