// Uses the browser's own cut, copy, paste and drop events, which need no permission from the host.

import { looseText } from '../../core/base/loose.ts';
import type { SceneNode } from '../../core/engine/node.ts';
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

/** Copied tiles travel under a type of their own, so that no text field is ever given their JSON. */
const TILES_TYPE = 'application/x-polypad+json';
/** The plain text of a copy covers at most this many tiles. */
const MAX_DESCRIBED_TILES = 100;

/** Returns what a tile becomes in a text field: an equation's expression, a number, or else its description. */
function textOf({ def, data, value, description }: SceneNode): string {
  if (def.editing?.editor === 'equation') return looseText(data.expr) ?? '';
  return value?.exact && !def.editing?.editor ? value.exact.toFraction() : description;
}

function copy(deps: ClipboardDeps, event: ClipboardEvent): void {
  const { model, host } = deps;
  const { scene } = model;
  const isCut = event.type === 'cut';
  const nodes = model.selected.filter((node) => canCopy(scene, node) && (!isCut || canDelete(scene, node)));
  if (isField(event.target) || host.readOnly || !nodes.length) return;
  event.preventDefault();
  const copies = copiesOf(scene, nodes, ORIGIN);
  const tiles = Object.fromEntries(copies.filter(([id]) => !scene.doc.isStroke(id)));
  const strokes = Object.fromEntries(copies.filter(([id]) => scene.doc.isStroke(id)));
  event.clipboardData?.setData(TILES_TYPE, JSON.stringify({ version: 2, tiles, strokes }));
  event.clipboardData?.setData('text/plain', nodes.slice(0, MAX_DESCRIBED_TILES).map(textOf).join('\n'));
  if (isCut) runOnSelection(deps, 'delete');
}

function receive(deps: ClipboardDeps, event: Event, data: DataTransfer | null, at: Point): void {
  if (isField(event.target) || !data) return;
  event.preventDefault();
  if (deps.host.readOnly) return;
  // The browser empties the transfer as soon as this handler returns.
  const incoming: Incoming = {
    files: [...data.files],
    text: data.getData(TILES_TYPE) || data.getData('text/plain'),
    html: data.getData('text/html'),
    at,
    isDrop: event.type === 'drop',
  };
  deps.tasks.track(import('../files/incoming.ts').then((module) => module.receive(deps, incoming)));
}

/** A pad of release 5.1.0 copies its tiles as plain JSON, which must not be typed into a field. */
function refuseJson(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text/plain') ?? '';
  if (!isField(event.target) || !text.startsWith('{"version":2,"tiles":{')) return;
  event.preventDefault();
  event.stopPropagation();
}

export function bindClipboard(deps: ClipboardDeps): void {
  const { model, camera, stage } = deps;
  document.addEventListener('copy', (event) => copy(deps, event));
  document.addEventListener('cut', (event) => copy(deps, event));
  document.addEventListener('paste', refuseJson, true);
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
