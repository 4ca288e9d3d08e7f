// The tile contract. Every function here is pure, and works in the tile's own coordinates unless it says otherwise.

import type { Fields } from '../base/json.ts';
import type { FieldSet, Values } from '../document/fields.ts';
import type { Options } from '../document/options.ts';
import type { Color } from '../drawing/color.ts';
import type { ImageSize } from '../drawing/image-data.ts';
import type { Shape } from '../drawing/shapes.ts';
import type { Theme } from '../drawing/theme.ts';
import type { Box } from '../geometry/box.ts';
import type { Round, Straight } from '../geometry/construction/figure.ts';
import type { Matrix } from '../geometry/matrix.ts';
import type { Point } from '../geometry/point.ts';
import type { Polygon } from '../geometry/polygon.ts';
import type { Locale, MessageKey, Params } from '../locales/locale.ts';
import type { EngineReply, EngineRequest } from '../math/compute/protocol.ts';
import type { Value } from '../math/value.ts';
import type { CommonValues } from './common-fields.ts';
import type { Edit } from './edit.ts';
import type { SceneNode } from './node.ts';
import type { Scene } from './scene.ts';
import type { Subsection } from './sections.ts';
import type { Rhythm } from './sound.ts';

/** A tile's fields after reading: typed, in range, and with their defaults. */
export type Tile<F extends FieldSet = Record<never, never>> = CommonValues & Values<F>;

/** What is the same for every tile of a scene. */
export interface Env {
  locale: Locale;
  theme: Theme;
  options: Options;
  authoring: boolean;
  /** The natural size of an image that the runtime has been able to load. */
  imageSize?: ((href: string) => ImageSize | undefined) | undefined;
  /** The Compute Engine, where the runtime has one. */
  compute?: ((request: EngineRequest) => Promise<EngineReply>) | undefined;
}

export type Signal = boolean | 'oscillating';

/** What is true of a tile in one pad just now. It is never stored, so it makes no change and no undo step. */
export interface Live {
  /** For a tile that `ticks`: the time in ms since 1970, and how often it has ticked. */
  now?: number | undefined;
  ticks?: number | undefined;
  /** The id of its handle that is being held down. */
  held?: string | undefined;
  /** For a tile that `followsSelection`, while it alone is selected: where it lay before any drag in progress. */
  selectedAt?: Point | undefined;
  /** While its `sound` effect plays: the seconds since the present loop began. */
  elapsed?: number | undefined;
}

/** The other tiles that one depends on, each already worked out. */
export interface Inputs {
  /** The tile that provides one of the names in `needs`. */
  named(name: string): Placed | undefined;
  cables: readonly { from: Placed; fromPort: string; toPort: string }[];
  children: readonly Placed[];
  contents: readonly Placed[];
  /** The ids of the cycle that the tile is in, if any. They are missing from its other inputs. */
  cycle: readonly string[];
  /** By input, what arrives from tiles that have a `signal`, in its cycle too. */
  signals?: ReadonlyMap<string, Signal>;
  /** For a tile with a `signal`: its state when it was last worked out, which serves as its memory. */
  previous?: unknown;
  /** It is in a cycle, and its `signal` would go on changing for ever. */
  unsettled?: boolean;
}

export interface Context<S = unknown> extends Env {
  inputs: Inputs;
  /** What `derive` returned. */
  state: S;
  /** It is showing the frames of a `play` effect. */
  playing?: boolean;
  live?: Live;
}

/** A tile on the canvas, as actions and other tiles see it. Its geometry is in canvas coordinates. */
export interface Placed<T = Tile, S = unknown> {
  readonly id: string;
  readonly name: string;
  /** As stored. Spread this into new tiles, so that unknown fields survive. */
  readonly data: Fields;
  readonly tile: T;
  readonly ctx: Context<S>;
  readonly state: S;
  readonly value: Value | undefined;
  readonly description: string;
  readonly matrix: Matrix;
  readonly outline: Polygon;
  readonly bounds: Box;
  readonly centre: Point;
  toCanvas(own: Point): Point;
  toOwn(onCanvas: Point): Point;
}

/** A control on a tile. Every handle works by pointer and by keyboard. */
export interface Handle {
  id: string;
  /** What a screen reader calls it, with its present setting. */
  label: string;
  at: Point;
  /**
   * Without this, the handle is a dot that shows while its tile alone is selected. With it, the handle is a
   * part of the drawing (a bead, a switch, a cell) that works even on an unselected or locked tile.
   */
  area?: Polygon;
  /** A dot that leaves the outline alone, and so also shows on a `fixed` tile. */
  keepsOutline?: boolean;
  /** A dot that adds a part, and so shows a plus sign. */
  adds?: boolean;
  /** The ends of the rail that a dot slides on, where the drawing has no line for it. */
  rail?: readonly [Point, Point];
  /** The fields for a drag to a point. The handle and the coordinates are those from when the drag began. */
  drag?(to: Point, from: Point): Fields;
  /** In place of `drag`, for a drag that leaves a trace. It gets the pointer's whole way so far, and a fresh edit each time. */
  trace?(edit: Edit, self: Placed, way: readonly Point[]): void;
  /** The fields after an arrow key: `by` is 1 for right and up, −1 for left and down. `arrow` is its direction on screen. */
  step?(by: number, arrow: Point): Fields;
  /** A tap, Enter or Space. */
  press?(edit: Edit, self: Placed): void;
  /** An `area` that is `ctx.live.held` for as long as the pointer, Enter or Space is down on it. */
  holds?: boolean;
  /** A tap on its `area` leaves the selection alone, so that no action bar opens over the next control. */
  keepsSelection?: boolean;
}

export interface Port {
  id: string;
  direction: 'in' | 'out';
  at: Point;
  /** An output that lies at the right edge of the outline, however wide that turns out. Only `at.y` counts. */
  onRight?: boolean;
  /** An input that takes any number of cables. */
  many?: boolean;
}

export type ActionValue = string | number | boolean;

export type Input =
  | { type: 'stepper'; min: number; max: number; step?: number }
  | { type: 'choice'; options: readonly { value: string | number; label: MessageKey; count?: number }[] }
  | { type: 'toggle' }
  | { type: 'color' }
  | { type: 'field' };

/** An entry of the action bar. It gets all selected tiles of its kind at once. */
export interface Action<P = Placed> {
  /** In kebab case, and the same in every locale. An action called `edit` also runs on a double click. */
  id: string;
  label: MessageKey;
  params?: Params | undefined;
  /** It stands in for a drag, so only an `actionbar` list of `hidden` takes it away. */
  unlisted?: boolean | undefined;
  /** A button has none. */
  input?: Input | undefined;
  /** Goes in the menu, after the common actions. */
  menu?: boolean | undefined;
  /** Kinds of tile that list this same object count as one kind for it. */
  together?: boolean;
  /** It is also offered for the members of a selected group. */
  reachesMembers?: boolean;
  applies?(tiles: readonly P[], scene: Scene): boolean;
  /** What the input shows. */
  get?(tile: P): ActionValue;
  /** `value` already fits the input. Turn down anything else with `edit.refuse`. */
  run(tiles: readonly P[], edit: Edit, value: ActionValue | undefined): void;
}

export interface PaletteEntry<T = Fields> {
  section: Subsection;
  data: Partial<T>;
  /** Further tiles, with names, that are placed together with this one. */
  companions?: Fields[];
}

export interface Container<T> {
  region(tile: T): Polygon;
  /** By default, any tile but a container as large as the region. */
  accepts?(other: Placed): boolean;
  /** Holds what touches the region, and not only what has its centre there. */
  touching?: boolean;
  /** The contents move with it. */
  carries?: boolean;
  /** The action bar of a tile on it stays off all of it. */
  keptClear?: boolean;
  /** It passes over hidden tiles and generators, for an author too. */
  inPlayOnly?: boolean;
}

export interface Definition<F extends FieldSet = Record<never, never>, S = unknown> {
  name: string;
  /** What the tile is called, for search and the tile reference. */
  label: MessageKey;
  fields: F;
  /** Work that the other functions share, as `ctx.state`. Throw a `TileError` to become a placeholder. */
  derive?(tile: Tile<F>, ctx: Context, warn: (field: string, message: string) => void): S;
  /** Empty while there is nothing to show. */
  outline(tile: Tile<F>, ctx: Context<S>): Polygon;
  /** It must not depend on `x` and `y`, except through its inputs. */
  draw(tile: Tile<F>, ctx: Context<S>): Shape[];
  /** Its mathematics, as a screen reader should say it. */
  describe(tile: Tile<F>, ctx: Context<S>): string;
  value?(tile: Tile<F>, ctx: Context<S>): Value | undefined;
  /** Results to keep in the document, such as `level`. They are never an undo step of their own. */
  stored?(tile: Tile<F>, ctx: Context<S>): Fields;
  /** Joins a user's change that has affected it, to bring other tiles to rest. It needs `stored`. */
  settle?(self: Placed<Tile<F>, S>, edit: Edit): void;
  /** The addresses of the images that it draws, for a runtime that must fetch them first. */
  images?(tile: Tile<F>): readonly string[];
  /** Loads what `derive` and `draw` need for this data, such as a typesetter. */
  prepare?(data: Fields): Promise<unknown> | undefined;

  /** How far the drawing may reach beyond the outline's box; 3 px by default. */
  margin?(tile: Tile<F>, ctx: Context<S>): number;
  /** How far a point is from the tile, where that is not the distance from its filled outline. */
  distance?(tile: Tile<F>, ctx: Context<S>, p: Point): number;
  /** A line or a point: a near miss still hits it before whatever lies below. */
  thin?: boolean;
  /** By default the outline's vertices and edges snap, if it has at most 24. With this, only these points do. */
  snapPoints?(tile: Tile<F>, ctx: Context<S>): readonly Point[] | undefined;
  /** What it turns about; its centroid by default. */
  pivot?(tile: Tile<F>, ctx: Context<S>): Point;
  /** Its layer where the tile names none. */
  layer?: 'back' | 'front' | ((tile: Tile<F>, ctx: Context<S>) => 'back' | 'front' | undefined);
  /** The degrees that turning it snaps to, where its tilings need others than the usual. */
  turnsBy?: number;
  /** The px that an arrow key moves it, where a smaller step would only snap back. */
  stepsBy?: number;
  /** Edges that a pen follows when it starts near one. */
  guides?(tile: Tile<F>, ctx: Context<S>): readonly (Straight | Round)[];
  /** True by default. */
  rotates?: boolean;
  /** True by default. */
  recolors?: boolean;
  /** Whether the common `flip` action mirrors it. */
  flips?: boolean;
  /** Its own coordinates are the canvas's: `x`, `y` and `rot` mean nothing, and `transform` moves it. */
  absolute?: boolean;
  transform?(tile: Tile<F>, ctx: Context<S>, by: Matrix): Fields;
  /** The fields for a move of it alone, if it then slides along what it stands on and leaves that in place. */
  slide?(tile: Tile<F>, ctx: Context<S>, by: Matrix): Fields | undefined;

  /** The names that it defines for other tiles: variables, functions or construction keys. */
  provides?(tile: Tile<F>): readonly string[];
  needs?(tile: Tile<F>): readonly string[];
  /** Among such tiles, a copy or a move brings along what it needs, and a delete takes what needs it. */
  constructed?: boolean;
  /** The ids of its members. */
  children?(tile: Tile<F>): readonly string[];
  container?: Container<NoInfer<Tile<F>>>;
  ports?(tile: Tile<F>): readonly Port[];
  cableColor?(tile: Tile<F>, ctx: Context<S>, port: string): Color | undefined;
  /** Where its cables start, if they only name the tiles that it acts on. Authors alone see them. */
  leadsFrom?(tile: Tile<F>): Point;
  /** Its outline is the region that a pad shows first, and a thumbnail. */
  isFirstView?: boolean;
  /** A cycle through it is no fault, and gets no warning. */
  allowsCycles?: boolean;
  /** What an output carries. A cycle of such tiles is worked out again and again, until its signals rest. */
  signal?(tile: Tile<F>, ctx: Context<S>, port: string): Signal;

  /** In ms: how often it is worked out again with a new `ctx.live`, while the pad is in view. */
  ticks?(tile: Tile<F>): number | undefined;
  /** It gets `ctx.live.selectedAt`, which its container can read too. */
  followsSelection?: boolean;
  /** The MIDI number of the note that it is sounding now. */
  tone?(tile: Tile<F>, ctx: Context<S>): number | undefined;
  /** How it sounds on a track, and under the common `play` action. */
  rhythm?(tile: Tile<F>, ctx: Context<S>): Rhythm;

  handles?(tile: Tile<F>, ctx: Context<S>): readonly Handle[];
  actions?: readonly Action<NoInfer<Placed<Tile<F>, S>>>[];
  /** Actions that the tiles of this kind, as `hosts`, offer for a whole selection of other tiles. */
  offers?(
    hosts: readonly Placed[],
    selection: readonly SceneNode[],
    scene: Scene,
  ): readonly Action<SceneNode>[];
  /** The in-place editor that its `edit` action opens. */
  editor?: string;
  /** The user has just put it down, touching these tiles, listed from the top down. */
  dropped?(self: Placed<Tile<F>, S>, touching: readonly Placed[], edit: Edit): void;
  /** The user has just put these tiles down, touching it. */
  receives?(self: Placed<Tile<F>, S>, dropped: readonly Placed[], edit: Edit): void;
  palette?: readonly PaletteEntry<NoInfer<Tile<F>>>[];
}

/** Checks a definition against its own fields, then forgets their types so that definitions can be listed together. */
export function defineTile<F extends FieldSet, S>(definition: Definition<F, S>): Definition {
  return definition as unknown as Definition;
}

/** A field that makes a tile impossible to draw. The message is a warning for the document's author. */
export class TileError extends Error {
  readonly field: string;

  constructor(field: string, message: string) {
    super(message);
    this.field = field;
  }
}
