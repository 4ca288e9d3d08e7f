// The tile contract. Every function of a definition is pure, and works in the tile's own coordinates, whose
// origin is the tile's `x` and `y` and which turn and flip with it. Results are reused when a tile moves, so
// they must not depend on `x` and `y`, unless the tile is `movement.absolute`.

import type { Fields } from '../base/json.ts';
import type { FieldSet } from '../document/fields.ts';
import type { Shape } from '../drawing/shapes.ts';
import type { Polygon } from '../geometry/polygon.ts';
import type { MessageKey } from '../locales/locale.ts';
import type { Value } from '../math/value.ts';
import type { Action } from './action.ts';
import type {
  AppearanceCapability,
  AssetsCapability,
  ContainerCapability,
  DependenciesCapability,
  DropsCapability,
  EditingCapability,
  HitAreaCapability,
  LiveCapability,
  MovementCapability,
  ResultsCapability,
  SnappingCapability,
  SoundCapability,
  WiringCapability,
} from './capabilities.ts';
import type { Context, Placed, Tile } from './context.ts';
import type { Handle } from './handle.ts';
import type { Subsection } from './sections.ts';
import type { Traits } from './traits.ts';

/** All that a simple tile needs. `F` describes its fields, and `S` is what its `derive` returns. */
export interface CoreDefinition<F extends FieldSet, S> {
  /** The tile's `name` in a document, in kebab case. It can never change once it has been released. */
  name: string;
  /** The catalogue key of what users call the tile. Search and the tile reference use it. */
  label: MessageKey;
  /** The tile's own stored fields, with their types, defaults and ranges. Every tile also has `COMMON_FIELDS`. */
  fields: F;
  /**
   * Computes whatever the other functions share, which they get as `ctx.state`. It runs first. It can call
   * `warn` to tell the host about a doubtful field, or throw a `TileError` to be drawn as a placeholder.
   */
  derive?(tile: Tile<F>, ctx: Context, warn: (field: string, message: string) => void): S;
  /**
   * Returns the tile's boundary, which is used for clicks, selection, snapping and bounds. It is empty while
   * the tile has nothing to show.
   */
  outline(tile: Tile<F>, ctx: Context<S>): Polygon;
  /** Returns the shapes to paint, from the bottom up. */
  draw(tile: Tile<F>, ctx: Context<S>): Shape[];
  /** Returns what a screen reader says for the tile, in the user's language: its mathematics, not its looks. */
  describe(tile: Tile<F>, ctx: Context<S>): string;
  /** Returns what the tile is worth on a balance, in a drop zone, in a total and along a cable. */
  value?(tile: Tile<F>, ctx: Context<S>): Value | undefined;
  /** Returns the controls on the tile itself, such as a dot that resizes it or a bead that slides. */
  handles?(tile: Tile<F>, ctx: Context<S>): readonly Handle[];
  /**
   * The tile's own entries in the action bar. Common ones, such as copy and delete, are added to these. An
   * entry with the id of a common action replaces it.
   */
  actions?: readonly Action<NoInfer<Placed<Tile<F>, S>>>[];
  /** Returns fields to change in a tile that the user brings onto the canvas, as a new deck is shuffled. */
  onPlace?(tile: Tile<F>, random: () => number): Fields;
  /** The ready-made versions of the tile that the sidebar and the gallery offer. */
  palette?: readonly PaletteEntry<NoInfer<Tile<F>>>[];
}

/** The core, the optional capabilities of `capabilities.ts`, and the optional traits of `traits.ts`. */
export interface Definition<F extends FieldSet = Record<never, never>, S = unknown>
  extends CoreDefinition<F, S>,
    Traits {
  /** Changes how the tile is painted: how far it overhangs its outline, its layer, and whether it takes a colour. */
  appearance?: AppearanceCapability<NoInfer<Tile<F>>, NoInfer<S>>;
  /** Changes which clicks hit the tile. */
  hitArea?: HitAreaCapability<NoInfer<Tile<F>>, NoInfer<S>>;
  /** Changes where other tiles and the pen snap to the tile. */
  snapping?: SnappingCapability<NoInfer<Tile<F>>, NoInfer<S>>;
  /** Changes how the tile moves, rotates and flips. */
  movement?: MovementCapability<NoInfer<Tile<F>>, NoInfer<S>>;
  /** Links the tile to others by name, as variables and constructions are, or by id, as a group is. */
  dependencies?: DependenciesCapability<NoInfer<Tile<F>>>;
  /** Lets the tile read the tiles that lie on it, as a balance does. */
  container?: ContainerCapability<NoInfer<Tile<F>>>;
  /** Lets cables connect the tile to others. */
  wiring?: WiringCapability<NoInfer<Tile<F>>, NoInfer<S>>;
  /** Lets the tile react when it is dropped on others, or they on it. */
  drops?: DropsCapability<NoInfer<Tile<F>>, NoInfer<S>>;
  /** Writes values that the tile computes into the document. */
  results?: ResultsCapability<NoInfer<Tile<F>>, NoInfer<S>>;
  /** Lets the tile change with time or with the selection, without changing the document. */
  live?: LiveCapability<NoInfer<Tile<F>>>;
  /** Lets the tile be heard. */
  sound?: SoundCapability<NoInfer<Tile<F>>, NoInfer<S>>;
  /** Names the code and images that must be loaded before the tile can be drawn. */
  assets?: AssetsCapability<NoInfer<Tile<F>>>;
  /** Gives the tile an editor on the canvas, or lets it add actions to other tiles. */
  editing?: EditingCapability;
}

/** One thing that the user can drag from the sidebar. */
export interface PaletteEntry<T = Fields> {
  /** The part of the sidebar that shows the entry. */
  section: Subsection;
  /** The caption of the entry's part of that subsection, if it is divided. */
  caption?: MessageKey;
  /** The fields of the new tile, where they differ from the defaults. */
  data: Partial<T>;
  /** Further tiles, each with its `name`, that are added with this one. Their positions are relative to its. */
  companions?: Fields[];
}

/** Checks a definition against its own fields, then erases their types so that definitions can be listed together. */
export function defineTile<F extends FieldSet, S>(definition: Definition<F, S>): Definition {
  return definition as unknown as Definition;
}

/** Reports a field that makes a tile impossible to draw. The message becomes a warning for the document's author. */
export class TileError extends Error {
  readonly field: string;

  constructor(field: string, message: string) {
    super(message);
    this.field = field;
  }
}
