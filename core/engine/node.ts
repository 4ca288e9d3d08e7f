import { messageOf } from '../base/error.ts';
import type { Fields } from '../base/json.ts';
import { spend } from '../base/work.ts';
import { group, type Shape } from '../drawing/shapes.ts';
import { type Box, boxAround, centreOf, grown, isBox, NO_BOX, shifted, union } from '../geometry/box.ts';
import { inverse, type Matrix, transform } from '../geometry/matrix.ts';
import type { Point } from '../geometry/point.ts';
import { centroid, contains, distanceToEdges, edgesOf, type Polygon } from '../geometry/polygon.ts';
import type { Value } from '../math/value.ts';
import { type Wire, wireBox, wireShapes } from './cables.ts';
import type { Context, Env, Inputs, Placed, Tile } from './context.ts';
import { drawingCost, evaluationCost } from './costs.ts';
import { type Definition, TileError } from './define.ts';
import { type Entry, readAs, warning } from './entry.ts';
import { placeholder } from './placeholder.ts';

const LAYERS = { back: 0, normal: 1, front: 3 };
export const LAYER_NAMES = new Map(Object.entries(LAYERS).map(([name, layer]) => [layer, name]));
const STROKE_LAYER = 2;
const NO_WIRES: readonly Wire[] = [];

/** The results of evaluating a tile that do not depend on its position. They are reused when it moves. */
interface Evaluation {
  ctx: Context;
  outline: Polygon;
  /** The outline's bounding box after rotating and flipping, but before moving to the tile's position. */
  box: Box;
  drawing?: Shape[] | undefined;
  value?: Value | null;
  description?: string;
  /** Whether several identical tiles share this object. */
  shared?: boolean;
}

export function evaluationOf(
  { def, tile, data, matrix: [a, b, c, d] }: Entry,
  env: Env,
  inputs: Inputs,
  warn: (field: string, message: string) => void,
): Evaluation {
  spend(evaluationCost(data, inputs));
  const options =
    tile.labels === 'hidden' && !('labels' in def.fields) ? { ...env.options, noLabels: true } : env.options;
  const base: Context = { ...env, options, inputs, state: undefined };
  const ctx = def.derive ? { ...base, state: def.derive(tile, base, warn) } : base;
  const outline = def.outline(tile, ctx);
  if (!outline.every(({ x, y }) => Number.isFinite(x + y)))
    throw new TileError('', 'Its size is not a number.');
  const turn: Matrix = [a, b, c, d, 0, 0];
  return { ctx, outline, box: boxAround(outline.map((p) => transform(turn, p))) };
}

export function differInPositionAlone(a: Fields, b: Fields): boolean {
  for (const key in a) if (a[key] !== b[key] && key !== 'x' && key !== 'y') return false;
  for (const key in b) if (a[key] !== b[key] && key !== 'x' && key !== 'y') return false;
  return true;
}

/** A tile or stroke after evaluation. A node never changes: an edit makes a new one. */
export class SceneNode implements Placed {
  readonly id: string;
  readonly entry: Entry;
  readonly wires: readonly Wire[];
  readonly bounds: Box;
  /** The region that the node may paint on, which includes its margin and cables. */
  readonly paintBounds: Box;
  readonly layer: number;
  private cached: Evaluation | undefined;
  /** Evaluates the tile again. It is set in low-memory mode, where the evaluation is not kept. */
  private reevaluate: ((entry: Entry) => Evaluation) | undefined;
  private placedOutline: Polygon | undefined;

  private constructor(entry: Entry, figure: Evaluation, wires: readonly Wire[]) {
    const { def, tile, matrix } = entry;
    this.id = entry.id;
    this.entry = entry;
    this.cached = figure;
    this.bounds = shifted(figure.box, { x: matrix[4], y: matrix[5] });
    this.wires = wires;
    this.paintBounds = grown(this.bounds, def.appearance?.margin?.(tile, figure.ctx) ?? 3);
    if (wires.length) {
      const to = isBox(this.bounds) && centreOf(this.bounds);
      this.wires = wires.map((wire) => (wire.isLink && to ? { ...wire, to } : wire));
      this.paintBounds = this.wires.map(wireBox).reduce(union, this.paintBounds);
    }
    const layer = def.appearance?.layer;
    const usual = typeof layer === 'function' ? layer(tile, figure.ctx) : layer;
    this.layer = entry.isStroke ? STROKE_LAYER : LAYERS[tile.layer ?? usual ?? 'normal'];
  }

  /** A tile whose evaluation throws becomes a placeholder, so that the rest of the document is still shown. */
  static evaluate(entry: Entry, env: Env, inputs: Inputs, wires: readonly Wire[]): SceneNode {
    const warnings = [...entry.warnings];
    const warn = (field: string, message: string): number => warnings.push(warning(entry, field, message));
    if (inputs.cycle.length && !entry.def.dependencies?.allowsCycles)
      warn('', `It depends on itself, through ${inputs.cycle.slice(0, 10).join(', ')}.`);
    try {
      const figure = evaluationOf(entry, env, inputs, warn);
      return new SceneNode(warnings.length ? { ...entry, warnings } : entry, figure, wires);
    } catch (error) {
      warn(error instanceof TileError ? error.field : '', messageOf(error));
      const standIn = { ...readAs(placeholder, entry, []), warnings };
      // A stroke has no position of its own at which to show a placeholder.
      const figure = evaluationOf(standIn, env, inputs, warn);
      return new SceneNode(
        standIn,
        entry.isStroke ? { ...figure, outline: [], box: NO_BOX, drawing: [] } : figure,
        [],
      );
    }
  }

  /** Returns a node that reuses this evaluation, if `entry` is this tile with only its position changed. */
  movedTo(entry: Entry): SceneNode | undefined {
    const moved = this.data !== entry.data && differInPositionAlone(this.data, entry.data);
    const plain = entry.def === this.def && !this.entry.warnings.length && !entry.warnings.length;
    return moved && plain ? new SceneNode(entry, this.evaluation, NO_WIRES) : undefined;
  }

  /** Returns a node that shares this evaluation, for another tile that differs only in its position. */
  sharedWith(entry: Entry): SceneNode {
    this.evaluation.shared = true;
    return new SceneNode(entry, this.evaluation, NO_WIRES);
  }

  /** From now on the node keeps only its bounds, and evaluates the tile again whenever more is needed. */
  stopCaching(recall: (entry: Entry) => Evaluation): void {
    this.reevaluate = recall;
    this.freeDrawing();
  }

  /**
   * Frees the cached drawing. Code that visits each tile once calls this, because every drawing of a large
   * document would not fit in a Worker.
   */
  freeDrawing(): void {
    this.placedOutline = undefined;
    if (this.reevaluate) this.cached = undefined;
    else if (this.cached && !this.cached.shared) this.cached.drawing = undefined;
  }

  private get evaluation(): Evaluation {
    this.cached ??= (this.reevaluate as (entry: Entry) => Evaluation)(this.entry);
    return this.cached;
  }

  get outline(): Polygon {
    this.placedOutline ??= this.evaluation.outline.map((p) => transform(this.matrix, p));
    return this.placedOutline;
  }

  get def(): Definition {
    return this.entry.def;
  }

  get name(): string {
    return this.def.name;
  }

  get data(): Fields {
    return this.entry.data;
  }

  get tile(): Tile {
    return this.entry.tile;
  }

  get matrix(): Matrix {
    return this.entry.matrix;
  }

  get ctx(): Context {
    return this.evaluation.ctx;
  }

  get state(): unknown {
    return this.ctx.state;
  }

  get centre(): Point {
    return centroid(this.outline);
  }

  /** The centre of rotation, in canvas coordinates. */
  get pivot(): Point {
    const own = this.def.movement?.pivot?.(this.tile, this.ctx);
    return own ? this.toCanvas(own) : this.centre;
  }

  get value(): Value | undefined {
    this.evaluation.value ??= this.guarded(() => this.def.value?.(this.tile, this.ctx), undefined) ?? null;
    return this.evaluation.value ?? undefined;
  }

  get description(): string {
    this.evaluation.description ??=
      this.tile.altText?.trim() || this.guarded(() => this.def.describe(this.tile, this.ctx), this.name);
    return this.evaluation.description;
  }

  /** The tile's shapes, in its own coordinates. */
  get drawing(): Shape[] {
    this.evaluation.drawing ??= this.drawWith(this.ctx);
    const light = this.ctx.live?.light;
    return light ? [...this.evaluation.drawing, ...light] : this.evaluation.drawing;
  }

  /** Draws the tile afresh, in its own context or in a variation of it. */
  drawWith(ctx: Context): Shape[] {
    const shapes = this.guarded(() => this.def.draw(this.tile, ctx), []);
    spend(drawingCost(shapes));
    return shapes;
  }

  /** The tile's shapes and the cables that lead into it, in canvas coordinates. */
  get shapes(): Shape[] {
    return [
      ...this.wires.flatMap((wire) => wireShapes(wire, this.ctx.theme)),
      group(this.drawing, this.matrix),
    ];
  }

  /** Returns `shapes` and frees the cached drawing, for a picture that is drawn only once. */
  takeShapes(): Shape[] {
    const { shapes } = this;
    this.freeDrawing();
    return shapes;
  }

  toCanvas(own: Point): Point {
    return transform(this.matrix, own);
  }

  toOwn(onCanvas: Point): Point {
    return transform(inverse(this.matrix), onCanvas);
  }

  /** Returns the distance in px from a point to the tile, or 0 for a point on it. */
  distanceTo(p: Point): number {
    if (this.def.hitArea?.distance) return this.def.hitArea.distance(this.tile, this.ctx, this.toOwn(p));
    return contains(this.outline, p) ? 0 : distanceToEdges(edgesOf(this.outline), p);
  }

  private guarded<T>(work: () => T, otherwise: T): T {
    try {
      return work();
    } catch (error) {
      this.entry.warnings.push(warning(this.entry, '', messageOf(error)));
      return otherwise;
    }
  }
}

export function byPaintOrder(a: SceneNode, b: SceneNode): number {
  return a.layer - b.layer || (a.tile.zIndex ?? 0) - (b.tile.zIndex ?? 0) || a.entry.rank - b.entry.rank;
}
