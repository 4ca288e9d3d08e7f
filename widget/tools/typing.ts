import type { Fields } from '../../core/base/json.ts';
import type { SceneNode } from '../../core/engine/node.ts';
import { canEdit } from '../../core/engine/permissions.ts';
import { centreOf } from '../../core/geometry/box.ts';
import { type Point, round } from '../../core/geometry/point.ts';
import type { InPlaceEditors } from '../editors/in-place-editors.ts';
import type { Camera } from '../state/camera.ts';
import type { Model } from '../state/model.ts';
import type { UiState } from '../state/ui-state.ts';
import type { Tool } from './tool.ts';

interface TypingDeps {
  model: Model;
  ui: UiState;
  camera: Camera;
  editors: InPlaceEditors;
}

/** A new tile starts this far above the pointer, so that its first line is centred on it. */
const HALF_LINE_PX = 12;

/**
 * Returns a tool that edits the tile under the pointer if that uses this editor, and otherwise adds a tile from `blank`.
 * The editor starts to load when the tool is chosen.
 */
export function createTypingTool(deps: TypingDeps, editor: string, blank: Fields): Tool {
  const { model, editors, ui, camera } = deps;
  const usesEditor = (node: SceneNode): boolean => node.def.editing?.editor === editor;

  function type(existing: SceneNode | undefined, at: Point): void {
    if (existing && usesEditor(existing) && canEdit(model.scene, existing)) {
      editors.open(existing.id, editor);
      return;
    }
    const position = { x: round(at.x, 0), y: round(at.y - HALF_LINE_PX, 0) };
    // An author's text is most likely the question, which learners should not move or retype.
    const status = model.scene.env.authoring && editor === 'rich-text' ? 'locked' : undefined;
    editors.open({ ...blank, ...position, color: ui.ink.peek(), status }, editor);
  }

  return {
    begin: () => void editors.preload(editor, [blank]),
    down({ at, reach }) {
      const start = (): void => type(model.scene.at(at, reach).find(usesEditor), at);
      return { click: start, end: start };
    },
    enter: (node) => type(node, centreOf(camera.clearView)),
  };
}
