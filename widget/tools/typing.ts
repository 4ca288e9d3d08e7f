import type { Fields } from '../../core/base/json.ts';
import type { SceneNode } from '../../core/engine/node.ts';
import { canSelect } from '../../core/engine/permissions.ts';
import { centreOf } from '../../core/geometry/box.ts';
import { type Point, round } from '../../core/geometry/point.ts';
import { prepare } from '../../core/tiles/loading.ts';
import { type InPlaceEditors, loadEditor } from '../editors/in-place-editors.ts';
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
 * Loads a tool that edits the tile under the pointer if that uses this editor, and otherwise adds a tile from `blank`.
 * The editor is loaded before the first click, so that no key typed after the click is missed.
 */
export async function loadTypingTool(deps: TypingDeps, editor: string, blank: Fields): Promise<Tool> {
  const { model, editors, ui, camera } = deps;
  const [Editor] = await Promise.all([loadEditor(editor), prepare([blank])]);
  const usesEditor = (node: SceneNode): boolean => node.def.editing?.editor === editor;

  function type(existing: SceneNode | undefined, at: Point): void {
    if (!Editor) return;
    if (existing && usesEditor(existing) && canSelect(model.scene, existing)) {
      editors.start(Editor, existing.id);
      return;
    }
    const position = { x: round(at.x, 0), y: round(at.y - HALF_LINE_PX, 0) };
    editors.start(Editor, { ...blank, ...position, color: ui.ink.peek() });
  }

  return {
    down({ at, reach }) {
      const start = (): void => type(model.scene.at(at, reach).find(usesEditor), at);
      return { click: start, end: start };
    },
    enter: (node) => type(node, centreOf(camera.clearView)),
  };
}
