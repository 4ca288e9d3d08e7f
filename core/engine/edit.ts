import { freshId } from '../base/ids.ts';
import type { Fields } from '../base/json.ts';
import { type Change, patched, type Step, stepBetween } from '../document/change.ts';
import { MAX_ITEMS } from '../document/limits.ts';
import type { Shape } from '../drawing/shapes.ts';
import type { Box } from '../geometry/box.ts';
import { compose, type Matrix, poseOf } from '../geometry/matrix.ts';
import { normalAngle, type Point, tidy } from '../geometry/point.ts';
import type { Env, Placed } from './context.ts';
import type { SceneNode } from './node.ts';
import type { Scene } from './scene.ts';
import type { Cue, MusicScore } from './sound.ts';

/** Reports an edit that was turned down. The message is for the user, in their language. */
export class Refusal extends Error {}

/** One frame of an animation. */
export interface Frame {
  fields: Fields;
  /** Ends the animation with this frame. */
  last?: boolean;
}

/** Something that an edit asks of the pad, besides changing the document. */
export type Effect =
  | { type: 'open-link'; url: string }
  /** Opens the tile's in-place editor, or the one that is named. */
  | { type: 'open-editor'; id: string; editor?: string }
  /**
   * Moves the view smoothly to a region, or else to the first view. With `returns`, the same tile's next
   * `navigate` moves it back.
   */
  | { type: 'navigate'; id: string; region: Box | undefined; seconds: number; returns: boolean }
  /** Restores these tiles to their initial state. Without ids, it restores the whole document. */
  | { type: 'reset'; ids: string[] }
  /**
   * Animates a tile for `duration` ms. `look` draws it, given the tile after the edit and `left`, which goes
   * from 1 to 0.
   */
  | { type: 'motion'; id: string; duration: number; look(after: Placed, left: number): Shape[] }
  /** Pans the view just far enough to show a tile. */
  | { type: 'reveal'; id: string }
  /**
   * Has a screen reader read out a text, or the descriptions of these tiles after the edit. Nothing is shown.
   */
  | { type: 'announce'; text?: string; ids?: readonly string[] }
  /** Saves a file under the document's name. */
  | { type: 'download'; text: string; mediaType: string; extension: string }
  /** Hands the selection to a tool. */
  | { type: 'use-tool'; tool: string }
  /**
   * Waits for work that has to load or compute. The function that it resolves to runs as a separate edit, on
   * the scene as it is by then.
   */
  | { type: 'later'; work: Promise<(edit: Edit) => void> }
  /**
   * Starts a tile's animation, or stops it if it is running. The frames are shown but not stored, except the
   * last, which is one change and one undo step. The animation stops when the pad is hidden.
   */
  | { type: 'play'; id: string; frame(seconds: number): Frame }
  /**
   * Plays music, and calls `score` again for each loop. With an `id`, the music belongs to that tile, and is
   * stopped if it is already playing.
   */
  | { type: 'sound'; id?: string; score(scene: Scene): MusicScore | undefined }
  /** Plays a short sound, unless `noAudio` is set or the user has not yet pressed anything. */
  | { type: 'cue'; cue: Cue }
  /** Shows a short message, and reads it out. */
  | { type: 'message'; text: string };

/** Gathers what an action, handle or gesture does into one change. The document is untouched until that is applied. */
export class Edit {
  readonly scene: Scene;
  /** Returns a number in [0, 1). Use no other source of randomness, so that a seed replays. */
  readonly random: () => number;
  /** The ids to select after the edit, or `undefined` to leave the selection as it is. */
  selection: string[] | undefined;
  /** For animation, the position that each added tile comes from, and that each removed tile goes to. */
  readonly animationPoints = new Map<string, Point>();
  /** For animation, the tile that each removed one becomes part of. */
  readonly destinations = new Map<string, string>();
  /**
   * The tiles that an action or a drop was done to. If this is set, the pad moves whatever the edit has made to
   * where it covers nothing, and keeps it in the containers of its sources.
   */
  actedOn: readonly Placed[] | undefined;
  /** Marks an edit whose new tiles are copies, which may overlap their originals. */
  makesCopies = false;
  /** The tiles that each piece or merged tile was made from. Without an entry, the nearest removed tile is assumed. */
  readonly sources = new Map<string, readonly Placed[]>();
  readonly effects: Effect[] = [];
  private readonly after = new Map<string, Fields | undefined>();
  private growth = 0;

  constructor(scene: Scene, random: () => number = Math.random) {
    this.scene = scene;
    this.random = random;
  }

  get env(): Env {
    return this.scene.env;
  }

  /** Returns an item's stored fields, including what this edit has changed so far. */
  current(id: string): Fields | undefined {
    return this.after.has(id) ? this.after.get(id) : this.scene.doc.get(id);
  }

  /** Whether this edit has added, changed or removed an item. */
  touches(id: string): boolean {
    return this.after.has(id);
  }

  /** Sets fields of an item. A field that is `undefined` is removed. */
  update(id: string, fields: Fields): void {
    const item = this.current(id);
    if (item) this.after.set(id, patched(item, fields));
  }

  /** Refuses unless the document has room for this many more tiles. Call it before building a great many. */
  reserve(count: number): void {
    if (this.scene.doc.size.tiles + this.growth + count > MAX_ITEMS)
      this.refuse(this.env.locale.t('limit.tiles', { limit: MAX_ITEMS }));
  }

  add(data: Fields, { id = freshId(), from }: { id?: string; from?: Point | undefined } = {}): string {
    if (data.name !== undefined) {
      this.reserve(1);
      this.growth++;
    }
    this.after.set(id, patched({}, data));
    if (from) this.animationPoints.set(id, from);
    return id;
  }

  /** Removes an item, and the cables that lead into it. */
  remove(id: string, { to, into }: { to?: Point | undefined; into?: string } = {}): void {
    if (!this.current(id)) return;
    if (!this.scene.doc.isStroke(id)) this.growth--;
    this.after.set(id, undefined);
    if (to) this.animationPoints.set(id, to);
    if (into) this.destinations.set(id, into);
    for (const source of this.scene.links.sourcesOf(id)) {
      const cables = source.tile.cables.filter((cable) => this.current(cable.toTileId));
      this.update(source.id, { cables: cables.length ? cables : undefined });
    }
  }

  /** Moves, rotates or flips one tile from where it lay in `placed`. Tiles that it carries are not moved. */
  transform(placed: Placed, by: Matrix): void {
    const { def, tile, ctx, matrix } = placed as SceneNode;
    if (def.movement?.absolute) {
      this.update(placed.id, def.movement?.transform?.(tile, ctx, by) ?? {});
      return;
    }
    const pose = poseOf(compose(by, matrix));
    const rot = normalAngle(tidy(pose.rot));
    // Fields that keep their value also keep their spelling, and a default stays unwritten.
    const keep = (field: string, same: boolean, value: unknown): unknown =>
      same ? placed.data[field] : value;
    this.update(placed.id, {
      x: keep('x', tidy(pose.x) === tidy(tile.x), tidy(pose.x)),
      y: keep('y', tidy(pose.y) === tidy(tile.y), tidy(pose.y)),
      rot: keep('rot', Math.abs(rot - normalAngle(tile.rot)) < 1e-7, tidy(rot)),
      isFlipped: keep('isFlipped', pose.isFlipped === tile.isFlipped, pose.isFlipped || undefined),
      ...(pose.isFlipped !== tile.isFlipped && def.movement?.onFlip?.(tile, ctx)),
    });
  }

  select(ids: string[]): void {
    this.selection = ids;
  }

  /** Abandons the whole edit. */
  refuse(message: string): never {
    throw new Refusal(message);
  }

  change(): Change {
    const steps = [...this.after].map(([id, after]): [string, Step | undefined] => [
      id,
      stepBetween(this.scene.doc.get(id), after),
    ]);
    return Object.fromEntries(steps.filter(([, step]) => step)) as Change;
  }
}
