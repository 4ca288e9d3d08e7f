// Handles the arrow keys and Enter on the canvas, so that a pad can be used without a pointer.

import { CELL } from '../../core/document/options.ts';
import { canMove, canSelect } from '../../core/engine/permissions.ts';
import { boundsOf, centreOf } from '../../core/geometry/box.ts';
import { add, ORIGIN, type Point, point, times } from '../../core/geometry/point.ts';
import type { Locale } from '../../core/locales/locale.ts';
import { duplicate } from '../../core/tile-kit/common-actions.ts';
import type { Stage } from '../canvas/stage.ts';
import type { Link } from '../frame/link.ts';
import type { ControlLayer } from '../input/control-layer.ts';
import type { Camera } from '../state/camera.ts';
import type { Edits } from '../state/edits.ts';
import type { Host } from '../state/host.ts';
import type { Model } from '../state/model.ts';
import type { Notices } from '../state/notices.ts';
import type { UiState } from '../state/ui-state.ts';
import { Drag } from '../tools/drag.ts';
import { editTile } from '../tools/edit-tile.ts';
import type { Toolbox } from '../tools/toolbox.ts';

interface CanvasKeysDeps {
  model: Model;
  host: Host;
  ui: UiState;
  camera: Camera;
  stage: Stage;
  edits: Edits;
  toolbox: Toolbox;
  controls: ControlLayer;
  link: Link;
  notices: Notices;
  locale: Locale;
}

/** How far an arrow key moves the selection. With Shift, it moves a whole grid cell. */
const STEP_PX = 5;

export const canPick = (host: Host, toolbox: Toolbox): boolean =>
  !host.readOnly && (toolbox.canUse('move') || toolbox.active.id === 'move');

export async function pressEnter(deps: CanvasKeysDeps, adding: boolean): Promise<void> {
  const { model, stage, locale, host, toolbox, edits, controls, notices } = deps;
  const { scene } = model;
  const node = stage.mirror.focused;
  if (host.readOnly) return;
  const { id, variant } = toolbox.active;
  if (id !== 'move') {
    const tool = await toolbox.load();
    if (tool?.enter) return tool.enter(node, variant);
  }
  if (!node || !canPick(host, toolbox)) return;
  const selection = model.selection.peek();
  if (scene.statusOf(node) === 'generator') {
    await edits.apply((edit) => duplicate(edit, [node], point(CELL, CELL)));
    stage.mirror.focus();
  } else if (!canSelect(scene, node)) controls.focusFirst();
  else if (adding)
    model.select(
      selection.includes(node.id) ? selection.filter((other) => other !== node.id) : [...selection, node.id],
    );
  else if (selection.length === 1 && selection[0] === node.id) editTile(deps, node);
  else model.select([node.id]);
  if (model.selection.peek().length)
    notices.announce(locale.t('announce.selected', { count: model.selection.peek().length }));
}

/** Moves the selection while an arrow key is held, as one transaction. */
export class Nudger {
  private readonly deps: CanvasKeysDeps;
  private held: { drag: Drag; offset: Point } | undefined;

  constructor(deps: CanvasKeysDeps) {
    this.deps = deps;
  }

  press(arrow: Point, far: boolean): void {
    const { model, host, toolbox, edits, camera } = this.deps;
    const { deps } = this;
    if (!this.held) {
      const nodes = model.selected.filter((node) => canMove(model.scene, node));
      if (!nodes.length || !canPick(host, toolbox)) return;
      const transaction = edits.begin(() => this.cancel());
      this.held = { drag: new Drag(deps, transaction, nodes, centreOf(boundsOf(nodes))), offset: ORIGIN };
    }
    const step = model.selected[0]?.def.movement?.arrowStep ?? (far ? CELL : STEP_PX);
    this.held.offset = add(this.held.offset, times(arrow, step));
    // The snap tolerance is less than a step, so that a tile can always be moved off what it has snapped to.
    this.held.drag.moveBy(this.held.offset, STEP_PX * 0.72);
    camera.reveal(boundsOf(model.selected));
  }

  drop(): void {
    const { held } = this;
    this.held = undefined;
    held?.drag.drop();
  }

  private cancel(): void {
    const { held } = this;
    this.held = undefined;
    held?.drag.cancel();
  }
}
