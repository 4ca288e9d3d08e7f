import type { Shape } from '../../core/drawing/shapes.ts';
import type { SceneNode } from '../../core/engine/node.ts';
import type { Replaced } from '../../core/engine/scene.ts';
import type { Box } from '../../core/geometry/box.ts';
import type { Model } from '../state/model.ts';
import { choreograph, type Journeys, type Look } from './choreography.ts';

interface Motion {
  node: SceneNode;
  look: Look;
  start: number;
  /** The length of the motion in ms. */
  duration: number;
}

/** More motions at once would stutter on a slow machine. */
const MAX_MOTIONS = 300;

const prefersReducedMotion = (): boolean => matchMedia('(prefers-reduced-motion: reduce)').matches;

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

  /** Animates each replaced node. `journeys` tells where added tiles come from, and where removed ones go. */
  follow(replaced: Replaced, journeys?: Journeys): void {
    if (replaced.size > MAX_MOTIONS) return;
    for (const { node, look, duration } of choreograph(replaced, this.model.scene, journeys))
      this.play(node, look, duration);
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
