// The optional parts of the tile contract. A definition lists only the capabilities that its tile needs.
// `T` is the tile's fields and `S` is what its `derive` returns. Points are in the tile's own coordinates.

import type { Fields } from '../base/json.ts';
import type { Color } from '../drawing/color.ts';
import type { Figure, Path, Round, Straight } from '../geometry/construction/figure.ts';
import type { Matrix } from '../geometry/matrix.ts';
import type { Point } from '../geometry/point.ts';
import type { Polygon, Segment } from '../geometry/polygon.ts';
import type { Features } from '../geometry/snap.ts';
import type { MessageKey } from '../locales/locale.ts';
import type { Action } from './action.ts';
import type { Context, Placed, Signal } from './context.ts';
import type { Edit } from './edit.ts';
import type { SceneNode } from './node.ts';
import type { Scene } from './scene.ts';
import type { Rhythm } from './sound.ts';

export interface AppearanceCapability<T, S> {
  /**
   * Returns how many px the drawing may reach beyond the outline's bounding box. Anything painted further
   * out may be clipped, or left behind when the tile moves. The default is 3.
   */
  margin?(tile: T, ctx: Context<S>): number;
  /** Paints the tile behind or in front of ordinary tiles, unless its own `layer` field says otherwise. */
  layer?: 'back' | 'front' | ((tile: T, ctx: Context<S>) => 'back' | 'front' | undefined);
  /** Whether the common `color` action applies to the tile. The default is true. */
  recolors?: boolean;
}

export interface HitAreaCapability<T, S> {
  /**
   * Returns the distance in px from a point to the tile, or 0 for a point on it. By default, the whole
   * inside of the outline counts as the tile. A hollow frame overrides this to let clicks through.
   */
  distance?(tile: T, ctx: Context<S>, p: Point): number;
  /**
   * Marks a tile that is hard to hit, such as a line or a point. A click near it counts as a click on it, so it
   * wins over the tiles behind it. A selection rectangle must cross its outline, not just lie inside it.
   */
  thin?: boolean;
  /** Returns the lines, in canvas coordinates, that a selection rectangle must touch instead of the outline. */
  lines?(tile: T, ctx: Context<S>): readonly (readonly Point[])[];
}

export interface SnappingCapability<T, S> {
  /**
   * Returns the only points by which the tile snaps to others, and they to it. If this is missing or returns
   * `undefined`, the outline's vertices and edges snap, or just its centre if it has more than 24 vertices.
   */
  points?(tile: T, ctx: Context<S>): readonly Point[] | undefined;
  /** Returns further points inside the tile's length, which snap only when none of its `points` can. */
  divisions?(tile: T, ctx: Context<S>): readonly Point[];
  /** Returns the straight lines that the tile draws, along which an instrument can be laid. */
  lines?(tile: T, ctx: Context<S>): readonly Segment[];
  /**
   * Makes the tile an instrument, which turns freely and lays its straight `guides` along other lines. It
   * returns what the tile snaps to among the nearby tiles and strokes, in canvas coordinates.
   */
  alignsWith?(nearby: readonly SceneNode[]): Features;
  /** Returns the lines and circles that a pen stroke follows when it starts near one, such as a ruler's edge. */
  guides?(tile: T, ctx: Context<S>): readonly (Straight | Round)[];
  /** Returns the exact lines and arcs that an `absolute` tile or a stroke draws, which `seeks` can find. */
  paths?(tile: T, ctx: Context<S>): readonly Path[];
  /**
   * Finds the place on a drawn line or arc to which the tile's origin jumps, as a compass's needle does. Both
   * points are in canvas coordinates. The definition of strokes has this too, for the ends of new lines.
   */
  seeks?(scene: Scene, p: Point, reach: number): DrawnPoint | undefined;
}

export interface DrawnPoint {
  at: Point;
  /** Whether the point is a crossing, an end or a vertex, rather than just the nearest point of a line. */
  isDistinct: boolean;
}

export interface MovementCapability<T, S> {
  /** Whether the user can rotate the tile. The default is true. */
  rotates?: boolean;
  /** Whether the common `flip` action can mirror the tile. The default is false. */
  flips?: boolean;
  /** Returns further fields to set when the tile is turned over. */
  onFlip?(tile: T, ctx: Context<S>): Fields | undefined;
  /** Returns the centre of rotation. The default is the centroid of the outline. */
  pivot?(tile: T, ctx: Context<S>): Point;
  /** The angle in degrees to whose multiples rotation snaps. The default is 15. */
  rotationStep?: number;
  /**
   * How many px an arrow key moves a selection whose first tile is this one, with or without Shift. Set it if
   * the tile would snap back after the usual small step.
   */
  arrowStep?: number;
  /**
   * Declares that the tile draws directly in canvas coordinates, as a geometric construction does. Its `x`,
   * `y` and `rot` are then ignored, and `transform` moves it.
   */
  absolute?: boolean;
  /** Returns the fields that move an `absolute` tile by a matrix, which is in canvas coordinates. */
  transform?(tile: T, ctx: Context<S>, by: Matrix): Fields;
  /**
   * Constrains a drag of this tile alone, as a point on a circle is kept on that circle. It returns the new
   * fields for a move by the matrix. If it returns `undefined`, the tile and the tiles that it `needs` all move.
   */
  slide?(tile: T, ctx: Context<S>, by: Matrix): Fields | undefined;
  /** Returns the tiles that are attached to this one and move with it, as jumps do with their number line. */
  attached?(self: Placed<T, S>, scene: Scene): readonly SceneNode[];
}

export interface DependenciesCapability<T> {
  /** Returns the names that the tile defines for other tiles: variables, functions or construction keys. */
  provides?(tile: T): readonly string[];
  /**
   * Returns the names that the tile uses. `ctx.inputs.named` gives the tile that provides each of them, and
   * this tile is evaluated again whenever that one changes.
   */
  needs?(tile: T): readonly string[];
  /**
   * Makes the tile a group, and returns the ids of its members. They arrive in `ctx.inputs.children`, and are
   * selected, moved, copied and deleted with it.
   */
  children?(tile: T): readonly string[];
  /**
   * Marks a part of a geometric construction. Moving or copying it brings along the parts that it `needs`,
   * and deleting it deletes the parts that need it.
   */
  constructed?: boolean;
  /**
   * Lets constructions be built on a tile that `provides` a key, and returns the figure that the key stands for.
   * Deleting the tile deletes those constructions.
   */
  figure?(tile: T, ctx: Context): Figure;
  /** Turns off the warning for a tile that depends on itself, since a loop is normal in a circuit. */
  allowsCycles?: boolean;
}

/** A region of a tile that holds other tiles. They arrive in `ctx.inputs.contents`. */
export interface ContainerCapability<T> {
  /** Returns the region. By default, a tile is in the container when its centre lies in the region. */
  region(tile: T): Polygon;
  /**
   * Decides which tiles count. By default all do, except a container that is at least as large as the region.
   * Strokes never count, and the members of a group count instead of the group.
   */
  accepts?(other: Placed, tile: T): boolean;
  /** Counts every tile whose bounding box touches the region, wherever its centre is. */
  touching?: boolean;
  /** Moves the contents along when the container is moved. */
  carries?: boolean;
  /**
   * Splits the region into parts that count separately, as the pans of a balance do, by numbering the part that a
   * point lies in. Tiles in different parts are never merged.
   */
  compartment?(tile: T, p: Point): number;
  /** Returns the areas in which pieces can be put, if the region has gaps. By default there is one, the region. */
  areas?(tile: T): readonly Polygon[];
  /** Returns the most tiles that the container holds, or 0 for any number. A split that would pass this is refused. */
  capacity?(tile: T): number;
  /** Declares that actions give the contents their exact places, as in a ten frame, so they are never moved aside. */
  placesContents?: boolean;
  /** Keeps the action bar from covering this container while a tile inside it is selected. */
  keptClear?: boolean;
  /** Leaves out tiles whose status is `hidden` or `generator`, even for an author, who can see and move them. */
  inPlayOnly?: boolean;
}

/** A socket for cables. */
export interface Port {
  /** The name that a stored cable gives as its `fromPort` or `toPort`. */
  id: string;
  direction: 'in' | 'out';
  at: Point;
  /** Places an output on the right edge of the outline, however wide the tile is. `at.x` is then ignored. */
  onRight?: boolean;
  /** Lets an input take any number of cables. By default it takes one. */
  many?: boolean;
}

export interface WiringCapability<T, S> {
  /** Returns the tile's sockets. The cables into them arrive in `ctx.inputs.cables`. */
  ports?(tile: T): readonly Port[];
  /**
   * Says which tiles the inputs can read, and what the user is told on connecting any other. By default, the
   * inputs read logic signals.
   */
  reads?: { from(source: Placed): boolean; refusal: MessageKey };
  /** Runs when the user has connected a cable from this tile. The scene already shows the cable. */
  onConnect?(self: Placed<T, S>, edit: Edit): void;
  /** Returns the colour of the cables that leave an output port. The default is the theme's muted grey. */
  cableColor?(tile: T, ctx: Context<S>, port: string): Color | undefined;
  /**
   * Returns the logic signal at an output port. The tiles at the other end read it in `ctx.inputs.signals`.
   * Tiles in a loop of cables are evaluated repeatedly, until their signals stop changing.
   */
  signal?(tile: T, ctx: Context<S>, port: string): Signal;
  /**
   * Returns the start of the dashed lines that show an author which tiles this one acts on. Those tiles are
   * listed in the tile's stored `cables` field, and need no ports. Learners do not see the lines.
   */
  linkOrigin?(tile: T): Point;
}

/**
 * Reactions to the end of a drag. Their changes join the undo step of the drag. Two tiles touch if their
 * bounding boxes do, and they were not dragged together.
 */
export interface DropsCapability<T, S> {
  /** Runs when the user has dropped this tile. `touching` lists the tiles that it touches, from the top down. */
  onDrop?(self: Placed<T, S>, touching: readonly Placed[], edit: Edit): void;
  /** Runs when the user has dropped other tiles so that they touch this one, after their own `onDrop`. */
  onReceive?(self: Placed<T, S>, dropped: readonly Placed[], edit: Edit): void;
}

export interface ResultsCapability<T, S> {
  /**
   * Returns computed fields to write into the document, such as a balance's `level`, so that the host can
   * read them. They are saved with the change that caused them, and are never an undo step of their own.
   */
  stored(tile: T, ctx: Context<S>): Fields;
  /**
   * Runs at the end of a user's edit that has changed this tile or its inputs, and adds further changes to the
   * same undo step. A balance uses it to move its weights with the tilting pans.
   */
  afterChange?(self: Placed<T, S>, edit: Edit): void;
}

/** Asks for temporary state in `ctx.live`, which a pad provides and a thumbnail does not. */
export interface LiveCapability<T> {
  /**
   * Returns the ms between evaluations of the tile, each with a new `ctx.live.now` and `ctx.live.ticks`, or
   * `undefined` to stop them. They pause while the pad is out of view.
   */
  tickInterval?(tile: T): number | undefined;
  /**
   * Sets `ctx.live.selectedAt` to the tile's position, while it alone is selected. A chess piece does this, so
   * that the board under it can show its legal moves.
   */
  followsSelection?: boolean;
}

export interface SoundCapability<T, S> {
  /** Returns the MIDI number of a note that sounds until this returns something else, or `undefined` for silence. */
  tone?(tile: T, ctx: Context<S>): number | undefined;
  /** Returns the notes and rests that the tile plays on a music track, and under the common `play` action. */
  rhythm?(tile: T, ctx: Context<S>): Rhythm;
  /** Returns the path that lights up for a note of the rhythm, where the rhythm's `parts` cannot describe it. */
  partPath?(tile: T, ctx: Context<S>, index: number): string | undefined;
}

export interface AssetsCapability<T> {
  /**
   * Loads code that `derive` and `draw` need for these stored fields, such as the typesetter. It must return
   * `undefined` when nothing is missing, so that the tile can be shown without waiting.
   */
  prepare?(data: Fields): Promise<unknown> | undefined;
  /** Returns the URLs of the images that `draw` uses, so that the thumbnail renderer can fetch them first. */
  images?(tile: T): readonly string[];
}

export interface EditingCapability {
  /** The id of the action that a double click or a second Enter runs. The default is `edit`. */
  defaultAction?: string;
  /** Responds to a double click at a point of the tile, if the tile offers no default action. */
  onDoubleClick?(self: Placed, at: Point, edit: Edit): void;
  /** The name of the editor, in `widget/editors`, in which the user types into this tile on the canvas. */
  editor?: string;
  /** The name of a panel, in `widget/editors`, that an author sees with the action bar while this tile alone is selected. */
  authorPanel?: string;
  /** Actions on a whole selection that includes this tile, whatever the kinds of the other tiles. */
  sharedActions?(selection: readonly SceneNode[]): readonly Action<SceneNode>[];
  /**
   * Returns extra actions for a selection of other tiles, such as "Move to the drop zone". It is called once
   * for this kind of tile, and `owners` lists the tiles of this kind that are shown. Only the first 40
   * tiles of a document that offer actions are asked.
   */
  offers?(
    owners: readonly Placed[],
    selection: readonly SceneNode[],
    scene: Scene,
  ): readonly Action<SceneNode>[];
}
