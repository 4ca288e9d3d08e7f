// Uses the browser's own cut, copy, paste and drop events, which need no permission from the host.

import { canCopy, canDelete } from '../../core/engine/permissions.ts';
import { centreOf } from '../../core/geometry/box.ts';
import { ORIGIN, type Point, point } from '../../core/geometry/point.ts';
import type { Locale } from '../../core/locales/locale.ts';
import { copiesOf } from '../../core/tile-kit/common-actions.ts';
import type { Stage } from '../canvas/stage.ts';
import type { Incoming } from '../files/incoming.ts';
import { isField } from '../input/is-field.ts';
import type { Camera } from '../state/camera.ts';
import type { Edits } from '../state/edits.ts';
import type { Host } from '../state/host.ts';
import type { Model } from '../state/model.ts';
import type { Notices } from '../state/notices.ts';
import type { Tasks } from '../state/tasks.ts';
import type { Placer } from '../tools/placer.ts';
import type { Toolbox } from '../tools/toolbox.ts';
import { runOnSelection } from './selection-action.ts';

interface ClipboardDeps {
  model: Model;
  host: Host;
  camera: Camera;
  stage: Stage;
  edits: Edits;
  toolbox: Toolbox;
  placer: Placer;
  tasks: Tasks;
  notices: Notices;
  locale: Locale;
}

function copy(deps: ClipboardDeps, event: ClipboardEvent): void {
  const { model, host } = deps;
  const { scene } = model;
  const isCut = event.type === 'cut';
  const nodes = model.selected.filter((node) => canCopy(scene, node) && (!isCut || canDelete(scene, node)));
  if (isField(event.target) || host.readOnly || !nodes.length) return;
  event.preventDefault();
  // The text is a complete document, so it can be pasted into another pad or saved as a file.
  event.clipboardData?.setData(
    'text/plain',
    JSON.stringify({ version: 2, tiles: Object.fromEntries(copiesOf(scene, nodes, ORIGIN)) }),
  );
  if (isCut) runOnSelection(deps, 'delete');
}

function receive(deps: ClipboardDeps, event: Event, data: DataTransfer | null, at: Point): void {
  if (isField(event.target) || !data) return;
  event.preventDefault();
  if (deps.host.readOnly) return;
  // The browser empties the transfer as soon as this handler returns.
  const incoming: Incoming = {
    files: [...data.files],
    text: data.getData('text/plain'),
    html: data.getData('text/html'),
    at,
    isDrop: event.type === 'drop',
  };
  deps.tasks.track(import('../files/incoming.ts').then((module) => module.receive(deps, incoming)));
}

export function bindClipboard(deps: ClipboardDeps): void {
  const { model, camera, stage } = deps;
  document.addEventListener('copy', (event) => copy(deps, event));
  document.addEventListener('cut', (event) => copy(deps, event));
  document.addEventListener('paste', (event) => {
    if (!model.options.noCopyPaste) receive(deps, event, event.clipboardData, centreOf(camera.clearView));
  });
  // Left alone, the browser would open a dropped file in place of the page.
  document.addEventListener('dragover', (event) => event.preventDefault());
  document.addEventListener('drop', (event) => {
    receive(
      deps,
      event,
      event.dataTransfer,
      camera.toCanvas(stage.locate(point(event.clientX, event.clientY))),
    );
  });
}
