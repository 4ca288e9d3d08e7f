import { group, type Shape } from '../../core/drawing/shapes.ts';
import type { SceneNode } from '../../core/engine/node.ts';
import type { Replaced } from '../../core/engine/scene.ts';
import type { Box } from '../../core/geometry/box.ts';
import { compose, type Matrix, rotation, scaling, translation } from '../../core/geometry/matrix.ts';
import { ORIGIN, type Point, signedAngle, subtract, times } from '../../core/geometry/point.ts';
import type { Model } from '../state/model.ts';

/** Returns how a node looks when the fraction `left` of its motion remains, from 1 down to 0. */
type Look = (left: number) => Shape[];

interface Motion {
  node: SceneNode;
  look: Look;
  start: number;
  /** The length of the motion in ms. */
  duration: number;
}

const TILE_DURATION_MS = 220;
const STROKE_DURATION_MS = 600;
/** More motions at once would stutter on a slow machine. */
const MAX_MOTIONS = 300;

const prefersReducedMotion = (): boolean => matchMedia('(prefers-reduced-motion: reduce)').matches;

function displaced(node: SceneNode, offset: Point, turn = 0): Look {
  return (left) => [
    group(node.shapes, compose(translation(times(offset, left)), rotation(turn * left, node.centre))),
  ];
}

function growing(node: SceneNode): Look {
  const about = (matrix: Matrix): Matrix =>
    compose(translation(node.centre), compose(matrix, translation(subtract(ORIGIN, node.centre))));
  return (left) => [group(node.shapes, about(scaling(1 - 0.6 * left)))];
}

function beingDrawn({ state, drawing }: SceneNode): Look {
  const { length = 0 } = (state ?? {}) as { length?: number };
  return (left) =>
    drawing.map((shape) =>
      shape.type === 'path' ? { ...shape, dash: [length * (1 - left), length + 1] } : shape,
    );
}

function lookOf(
  before: SceneNode | undefined,
  after: SceneNode | undefined,
  endpoint: Point | undefined,
): Look | undefined {
  if (!after) {
    const ghost = before && endpoint && displaced(before, subtract(endpoint, before.tile));
    return ghost && ((left) => ghost(1 - left));
  }
  if (endpoint) return displaced(after, subtract(endpoint, after.tile));
  if (!before) return after.entry.isStroke ? beingDrawn(after) : growing(after);
  if (before.tile.isFlipped !== after.tile.isFlipped) return undefined;
  const turn = signedAngle(before.tile.rot - after.tile.rot);
  const offset = turn ? subtract(before.centre, after.centre) : subtract(before.tile, after.tile);
  return turn || offset.x || offset.y ? displaced(after, offset, turn) : undefined;
}

/** Animates tiles towards the positions that the document already gives them. */
export class Motions {
  private readonly model: Model;
  private readonly invalidate: (region: Box) => void;
  private readonly running = new Map<string, Motion>();

  constructor(model: Model, invalidate: (region: Box) => void) {
    this.model = model;
    this.invalidate = invalidate;
  }

  get isEmpty(): boolean {
    return this.running.size === 0;
  }

  has(id: string): boolean {
    return this.running.has(id);
  }

  /**
   * Animates each replaced node. `endpoints` gives the point that an added tile comes from, or a removed one
   * goes to.
   */
  follow(replaced: Replaced, endpoints: ReadonlyMap<string, Point>): void {
    if (replaced.size > MAX_MOTIONS) return;
    for (const [id, before] of replaced) {
      const after = this.model.scene.nodes.get(id);
      const node = after ?? before;
      const look = lookOf(before, after, endpoints.get(id));
      if (node && look) this.play(node, look, node.entry.isStroke ? STROKE_DURATION_MS : TILE_DURATION_MS);
    }
  }

  /** Draws a node with `look` instead of its own shapes, for `duration` ms. */
  play(node: SceneNode, look: Look, duration: number): void {
    if (prefersReducedMotion() || !this.model.scene.isShown(node)) return;
    this.running.set(node.id, { node, look, duration, start: performance.now() });
    this.invalidate(node.paintBounds);
  }

  /** Returns each tile to the resting layer once its motion has ended, or it has been moved again. */
  advance(): void {
    for (const [id, { node, start, duration }] of this.running) {
      const current = this.model.scene.nodes.get(id);
      const overtaken =
        current &&
        (current.tile.x !== node.tile.x ||
          current.tile.y !== node.tile.y ||
          current.tile.rot !== node.tile.rot);
      if (!overtaken && performance.now() < start + duration) continue;
      this.running.delete(id);
      if (current) this.invalidate(current.paintBounds);
    }
  }

  shapes(): Shape[] {
    return [...this.running.values()].flatMap(({ look, start, duration }) =>
      look(Math.max(0, 1 - (performance.now() - start) / duration) ** 3),
    );
  }
}
