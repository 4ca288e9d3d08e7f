import type { Locale } from '../../core/locales/locale.ts';
import { loadStrokes } from '../../core/tiles/loading.ts';
import type { Stage } from '../canvas/stage.ts';
import type { InPlaceEditors } from '../editors/in-place-editors.ts';
import type { Link } from '../frame/link.ts';
import type { ControlLayer } from '../input/control-layer.ts';
import type { LiveTiles } from '../live/live-tiles.ts';
import type { Camera } from '../state/camera.ts';
import type { Edits } from '../state/edits.ts';
import type { Host } from '../state/host.ts';
import type { Model } from '../state/model.ts';
import type { Notices } from '../state/notices.ts';
import type { UiState } from '../state/ui-state.ts';
import { createEraser } from './eraser.ts';
import { createMove } from './move.ts';
import { createPan } from './pan.ts';
import type { ToolSource } from './tool.ts';
import type { Toolbox } from './toolbox.ts';
import { createTypingTool } from './typing.ts';

interface CreateToolsDeps {
  model: Model;
  host: Host;
  ui: UiState;
  camera: Camera;
  stage: Stage;
  edits: Edits;
  toolbox: Toolbox;
  controls: ControlLayer;
  live: LiveTiles;
  link: Link;
  notices: Notices;
  locale: Locale;
  editors: InPlaceEditors;
}

/** Returns each tool by its id. A tool whose code is large, or seldom used, is loaded when it is chosen. */
export function createTools(deps: CreateToolsDeps): Record<string, ToolSource> {
  const { camera, model, edits } = deps;
  const move = createMove(deps);
  return {
    move,
    taps: () => import('./taps.ts').then(({ createTaps }) => createTaps(deps, move)),
    pan: createPan(camera),
    pen: () =>
      Promise.all([import('./pen.ts'), import('./two-taps.ts'), loadStrokes()]).then(
        ([{ createPen }, { withTappedLines }]) => withTappedLines(deps, createPen(deps)),
      ),
    geo: () => import('./geo.ts').then(({ loadGeo }) => loadGeo(deps)),
    text: createTypingTool(deps, 'rich-text', { name: 'text', html: '' }),
    equation: createTypingTool(deps, 'equation', { name: 'equation', expr: '' }),
    eraser: createEraser(model, edits),
    cut: () => import('./cut.ts').then(({ createCut }) => createCut(deps)),
  };
}
