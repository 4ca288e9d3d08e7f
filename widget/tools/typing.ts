import type { Fields } from '../../core/base/json.ts';
import type { SceneNode } from '../../core/engine/node.ts';
import { canSelect } from '../../core/engine/permissions.ts';
import { centreOf } from '../../core/geometry/box.ts';
import { type Point, round } from '../../core/geometry/point.ts';
import type { Locale } from '../../core/locales/locale.ts';
import { prepare } from '../../core/tiles/loading.ts';
import type { Stage } from '../canvas/stage.ts';
import { loadEditor, startEditing } from '../editors/open-editor.ts';
import type { Link } from '../frame/link.ts';
import type { ControlLayer } from '../input/control-layer.ts';
import type { Camera } from '../state/camera.ts';
import type { Edits } from '../state/edits.ts';
import type { Host } from '../state/host.ts';
import type { Model } from '../state/model.ts';
import type { Notices } from '../state/notices.ts';
import type { Tasks } from '../state/tasks.ts';
import type { UiState } from '../state/ui-state.ts';
import type { Tool } from './tool.ts';

interface TypingDeps {
  model: Model;
  host: Host;
  ui: UiState;
  camera: Camera;
  stage: Stage;
  edits: Edits;
  controls: ControlLayer;
  link: Link;
  tasks: Tasks;
  notices: Notices;
  locale: Locale;
}

/** A new tile starts this far above the pointer, so that its first line is centred on it. */
const HALF_LINE_PX = 12;

/**
 * Loads a tool that edits the tile under the pointer if that uses this editor, and otherwise adds a tile from `blank`.
 * The editor is loaded before the first click, so that no key typed after the click is missed.
 */
export async function loadTypingTool(deps: TypingDeps, editor: string, blank: Fields): Promise<Tool> {
  const [Editor] = await Promise.all([loadEditor(editor), prepare([blank])]);
  const usesEditor = (node: SceneNode): boolean => node.def.editing?.editor === editor;

  function type(existing: SceneNode | undefined, at: Point): void {
    if (!Editor) return;
    if (existing && usesEditor(existing) && canSelect(deps.model.scene, existing)) {
      startEditing(deps, Editor, existing.id);
      return;
    }
    const position = { x: round(at.x, 0), y: round(at.y - HALF_LINE_PX, 0) };
    startEditing(deps, Editor, { ...blank, ...position, color: deps.ui.ink.peek() });
  }

  return {
    down({ at, reach }) {
      const start = (): void => type(deps.model.scene.at(at, reach).find(usesEditor), at);
      return { click: start, end: start };
    },
    enter: (node) => type(node, centreOf(deps.camera.clearView)),
  };
}
