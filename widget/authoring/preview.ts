// Lets an author try the task as a learner. The preview runs on a copy, and the host hears nothing of it.

import { replacement } from '../../core/document/doc.ts';
import { Authority } from '../../core/protocol/authority.ts';
import type { Config, Stamped, ToHost, ToWidget } from '../../core/protocol/messages.ts';
import { readSnapshot, writeSnapshot } from '../../core/protocol/snapshot.ts';
import type { Link } from '../frame/link.ts';
import type { Player } from '../live/player.ts';
import type { Camera } from '../state/camera.ts';
import type { Edits } from '../state/edits.ts';
import type { Host } from '../state/host.ts';
import type { Model } from '../state/model.ts';
import { prepareChange } from '../state/prepare-change.ts';
import type { Tasks } from '../state/tasks.ts';
import type { UiState } from '../state/ui-state.ts';

interface PreviewDeps {
  model: Model;
  host: Host;
  ui: UiState;
  camera: Camera;
  edits: Edits;
  player: Player;
  link: Link;
  tasks: Tasks;
}

/** The messages that go to the preview's authority instead of the host. */
const KEPT_FROM_HOST: ToHost['type'][] = ['change', 'travel', 'reset', 'draft', 'select', 'move'];
/** The host's messages that are meant for the task itself, and so end the preview. */
const ENDS_PREVIEW: ToWidget['type'][] = ['load', 'change', 'select', 'config'];

export function startPreview({ model, host, ui, camera, edits, player, link, tasks }: PreviewDeps): void {
  edits.interrupt();
  const snapshot = writeSnapshot(model.scene.doc, model.loadWarnings);
  const copyOfTask = () => readSnapshot(snapshot) as Parameters<Authority['load']>[0];
  const author = {
    config: host.config.peek(),
    history: host.history.peek(),
    selection: model.selection.peek(),
  };
  const authority = new Authority({ changed() {}, selected() {}, viewed() {} });
  /** The changes that a room has made to the task. They wait for the end of the preview. */
  const waiting: (ToWidget & { type: 'change' })[] = [];
  let lastSeq = 0;

  function showTask(config: Config): void {
    edits.interrupt();
    player.clear();
    host.config.value = config;
    model.load(copyOfTask());
    ui.setView({ tool: 'move', variant: undefined });
    camera.frame();
  }

  function showHistory(): void {
    host.history.value = { undo: authority.history.can('undo'), redo: authority.history.can('redo') };
  }

  /** Only changes need acting on, because `showTask` loads the same document as the authority has. */
  function fromAuthority(message: Stamped<ToWidget>): void {
    lastSeq = message.seq;
    if (message.type === 'change') model.confirm(message.change, message.places, message.ack);
  }

  function toAuthority(message: ToHost): void {
    if (link.interceptor !== interceptor) return;
    if (message.type === 'travel') authority.undoOrRedo(message.direction);
    else if (message.type === 'reset') {
      authority.edit(replacement(authority.doc, copyOfTask().doc, message.ids));
      if (!message.ids?.length) camera.frame();
    } else authority.receive({ ...message, seq: lastSeq });
    showHistory();
  }

  function end(): void {
    showTask(author.config);
    model.adoptSelection(author.selection);
    link.interceptor = undefined;
    for (const { change, places } of waiting) {
      prepareChange(tasks, model.scene.doc, change)?.then(() => model.refresh(Object.keys(change)));
      model.confirm(change, places, undefined);
    }
    host.history.value = author.history;
    ui.endPreview.value = undefined;
  }

  const interceptor = {
    outgoing(message: ToHost): boolean {
      if (!KEPT_FROM_HOST.includes(message.type)) return false;
      // The model expects its answer later, as it would come from the SDK.
      queueMicrotask(() => toAuthority(message));
      return true;
    },
    incoming(message: ToWidget): boolean {
      if (message.type === 'history') {
        author.history = message;
        return true;
      }
      // This acknowledges the author's last change, which the copy already includes.
      if (message.type === 'change' && message.ack !== undefined) return true;
      // Only a room's changes are animated.
      if (message.type === 'change' && message.animate) {
        waiting.push(message);
        return true;
      }
      if (ENDS_PREVIEW.includes(message.type)) end();
      return false;
    },
  };

  authority.load(copyOfTask());
  authority.connect(fromAuthority);
  link.interceptor = interceptor;
  ui.endPreview.value = end;
  showTask({ ...author.config, authoring: false, resetButton: true });
  showHistory();
}
