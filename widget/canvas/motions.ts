import { group, type Shape } from '../../core/drawing/shapes.ts';
import type { SceneNode } from '../../core/engine/node.ts';
import type { Replaced } from '../../core/engine/scene.ts';
import { compose, type Matrix, rotation, scaling, translation } from '../../core/geometry/matrix.ts';
import { ORIGIN, type Point, signedAngle, subtract, times } from '../../core/geometry/point.ts';
import type { Pad } from '../pad.ts';

/** How a node looks when `left` of its motion remains, from 1 down to 0. */
type Look = (left: number) => Shape[];

interface Motion {
  node: SceneNode;
  look: Look;
  start: number;
  /** In ms. */
  duration: number;
}

const [TILE_DURATION, STROKE_DURATION] = [220, 600];
/** More at once would stutter on the machines that most need the time. */
const MOST_MOTIONS = 300;

const prefersStillness = (): boolean => matchMedia('(prefers-reduced-motion: reduce)').matches;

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
  journey: Point | undefined,
): Look | undefined {
  if (!after) {
    const ghost = before && journey && displaced(before, subtract(journey, before.tile));
    return ghost && ((left) => ghost(1 - left));
  }
  if (journey) return displaced(after, subtract(journey, after.tile));
  if (!before) return after.entry.isStroke ? beingDrawn(after) : growing(after);
  if (before.tile.isFlipped !== after.tile.isFlipped) return undefined;
  const turn = signedAngle(before.tile.rot - after.tile.rot);
  const offset = turn ? subtract(before.centre, after.centre) : subtract(before.tile, after.tile);
  return turn || offset.x || offset.y ? displaced(after, offset, turn) : undefined;
}

/** Tiles on their way to where the document already has them. */
export class Motions {
  private readonly pad: Pad;
  private readonly running = new Map<string, Motion>();

  constructor(pad: Pad) {
    this.pad = pad;
  }

  get isEmpty(): boolean {
    return this.running.size === 0;
  }

  has(id: string): boolean {
    return this.running.has(id);
  }

  follow(replaced: Replaced, journeys: ReadonlyMap<string, Point>): void {
    if (replaced.size > MOST_MOTIONS) return;
    for (const [id, before] of replaced) {
      const after = this.pad.scene.nodes.get(id);
      const [node, look] = [after ?? before, lookOf(before, after, journeys.get(id))];
      if (node && look) this.play(node, look, node.entry.isStroke ? STROKE_DURATION : TILE_DURATION);
    }
  }

  /** Shows a node in another way for a while. */
  play(node: SceneNode, look: Look, duration: number): void {
    if (prefersStillness() || !this.pad.scene.isShown(node)) return;
    this.running.set(node.id, { node, look, duration, start: performance.now() });
    this.pad.stage.invalidate(node.paintBounds);
  }

  /** Hands back to the resting layer what has arrived, or has been changed again on its way. */
  advance(): void {
    for (const [id, { node, start, duration }] of this.running) {
      const current = this.pad.scene.nodes.get(id);
      const overtaken =
        current &&
        (current.tile.x !== node.tile.x ||
          current.tile.y !== node.tile.y ||
          current.tile.rot !== node.tile.rot);
      if (!overtaken && performance.now() < start + duration) continue;
      this.running.delete(id);
      if (current) this.pad.stage.invalidate(current.paintBounds);
    }
  }

  shapes(): Shape[] {
    return [...this.running.values()].flatMap(({ look, start, duration }) =>
      look(Math.max(0, 1 - (performance.now() - start) / duration) ** 3),
    );
  }
}
