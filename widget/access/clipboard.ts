// The browser's own cut, copy, paste and drop events, which need no permission from the host.

import { canCopy, canDelete } from '../../core/engine/permissions.ts';
import { centreOf } from '../../core/geometry/box.ts';
import { ORIGIN, type Point, point } from '../../core/geometry/point.ts';
import { copiesOf } from '../../core/tile-kit/common-actions.ts';
import type { Incoming } from '../files/incoming.ts';
import type { Pad } from '../pad.ts';
import { isField, runOnSelection } from './keys.ts';

function copy(pad: Pad, event: ClipboardEvent): void {
  const { scene, model } = pad;
  const isCut = event.type === 'cut';
  const nodes = model.selected.filter((node) => canCopy(scene, node) && (!isCut || canDelete(scene, node)));
  if (isField(event.target) || pad.readOnly || !nodes.length) return;
  event.preventDefault();
  // A document in its own right, so it can be pasted into another pad, or saved as a file.
  event.clipboardData?.setData(
    'text/plain',
    JSON.stringify({ version: 2, tiles: Object.fromEntries(copiesOf(scene, nodes, ORIGIN)) }),
  );
  if (isCut) runOnSelection(pad, 'delete');
}

function receive(pad: Pad, event: Event, data: DataTransfer | null, at: Point): void {
  if (isField(event.target) || !data) return;
  event.preventDefault();
  if (pad.readOnly) return;
  // The browser empties the transfer as soon as this handler returns.
  const incoming: Incoming = {
    files: [...data.files],
    text: data.getData('text/plain'),
    html: data.getData('text/html'),
    at,
    isDrop: event.type === 'drop',
  };
  pad.track(import('../files/incoming.ts').then((module) => module.receive(pad, incoming)));
}

export function bindClipboard(pad: Pad): void {
  document.addEventListener('copy', (event) => copy(pad, event));
  document.addEventListener('cut', (event) => copy(pad, event));
  document.addEventListener('paste', (event) => {
    if (!pad.options.noCopyPaste) receive(pad, event, event.clipboardData, centreOf(pad.camera.clearView));
  });
  // Left alone, the browser would open a dropped file in place of the page.
  document.addEventListener('dragover', (event) => event.preventDefault());
  document.addEventListener('drop', (event) => {
    receive(
      pad,
      event,
      event.dataTransfer,
      pad.camera.toCanvas(pad.stage.locate(point(event.clientX, event.clientY))),
    );
  });
}
