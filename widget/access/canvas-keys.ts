// What the arrows and Enter do on the canvas, so that a pad needs no pointer.
import { CELL } from '../../core/document/options.ts';
import type { SceneNode } from '../../core/engine/node.ts';
import { canMove, canSelect } from '../../core/engine/permissions.ts';
import { boundsOf, centreOf, isBox } from '../../core/geometry/box.ts';
import { add, ORIGIN, type Point, point, times } from '../../core/geometry/point.ts';
import { duplicate } from '../../core/tile-kit/common-actions.ts';
import type { Pad } from '../pad.ts';
import { Drag } from '../tools/drag.ts';
import { activeTool, canUseTool, loadTool } from '../tools/index.ts';
import { editTile } from '../tools/move.ts';
import { nearestTowards } from './arrows.ts';

/** In px; with Shift, a whole cell. */
const STEP = 5;

export const canPick = (pad: Pad): boolean =>
  !pad.readOnly && (canUseTool(pad, 'move') || activeTool(pad).id === 'move');

/** The tiles that can be reached, in reading order. A group counts as one. */
export function reachableTiles({ scene }: Pad): SceneNode[] {
  const row = (node: SceneNode): number => Math.round(node.bounds.minY / CELL);
  return scene
    .shown()
    .filter((node) => !node.entry.isStroke && isBox(node.bounds) && scene.rootOf(node) === node)
    .sort((a, b) => row(a) - row(b) || a.bounds.minX - b.bounds.minX || a.entry.rank - b.entry.rank);
}

/** Left and right follow the reading order, and so reach every tile. Up and down go to the nearest that way. */
export function focusNext(pad: Pad, arrow: Point): void {
  const tiles = reachableTiles(pad);
  const from = pad.stage.mirror.focused;
  let next = from ? tiles.at((tiles.indexOf(from) + arrow.x + arrow.y) % tiles.length) : tiles[0];
  if (from && arrow.y) next = nearestTowards(tiles, from, arrow, (node) => centreOf(node.bounds)) ?? next;
  if (!next) return;
  pad.camera.reveal(next.bounds);
  pad.stage.mirror.focus(next.id);
}

export async function pressEnter(pad: Pad, adding: boolean): Promise<void> {
  const { scene, model, stage, locale } = pad;
  const node = stage.mirror.focused;
  if (pad.readOnly) return;
  const { id, variant } = activeTool(pad);
  if (id !== 'move') {
    const tool = await loadTool(pad);
    if (tool?.enter) return tool.enter(pad, node, variant);
  }
  if (!node || !canPick(pad)) return;
  const selection = model.selection.peek();
  if (scene.statusOf(node) === 'generator') {
    await pad.perform((edit) => duplicate(edit, [node], point(CELL, CELL)));
    stage.mirror.focus();
  } else if (!canSelect(scene, node)) stage.controls.focusFirst();
  else if (adding)
    model.select(
      selection.includes(node.id) ? selection.filter((other) => other !== node.id) : [...selection, node.id],
    );
  else if (selection.length === 1 && selection[0] === node.id) editTile(pad, node);
  else model.select([node.id]);
  if (model.selection.peek().length)
    pad.announce(locale.t('announce.selected', { count: model.selection.peek().length }));
}

/** Moves the selection while an arrow key is held. The whole of that is one gesture. */
export class Nudger {
  private readonly pad: Pad;
  private held: { drag: Drag; offset: Point } | undefined;

  constructor(pad: Pad) {
    this.pad = pad;
  }

  press(arrow: Point, far: boolean): void {
    const { pad } = this;
    if (!this.held) {
      const nodes = pad.model.selected.filter((node) => canMove(pad.scene, node));
      if (!nodes.length || !canPick(pad)) return;
      pad.interrupt();
      const drag = new Drag(pad, nodes, centreOf(boundsOf(nodes)));
      this.held = { drag, offset: ORIGIN };
      pad.release = () => {
        this.held = undefined;
        drag.cancel();
      };
    }
    const step = pad.model.selected[0]?.def.movement?.arrowStep ?? (far ? CELL : STEP);
    this.held.offset = add(this.held.offset, times(arrow, step));
    // Less than a step, so that a tile can always be moved off what it has snapped to.
    this.held.drag.moveBy(this.held.offset, STEP * 0.72);
    pad.camera.reveal(boundsOf(pad.model.selected));
  }

  lift(): void {
    if (!this.held) return;
    const { drag } = this.held;
    this.held = undefined;
    this.pad.release = undefined;
    drag.drop();
  }
}
