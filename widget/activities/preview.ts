// An author's trial of the task as a learner. It runs on a copy, and the host hears nothing of it.

import { isEmpty } from '../../core/base/json.ts';
import { type Change, invert } from '../../core/document/change.ts';
import { replacement } from '../../core/document/doc.ts';
import { History } from '../../core/document/history.ts';
import type { ParsedDocument } from '../../core/document/read.ts';
import type { ToHost, ToWidget } from '../../core/protocol/messages.ts';
import { readSnapshot, writeSnapshot } from '../../core/protocol/snapshot.ts';
import type { Pad } from '../pad.ts';

export function startPreview(pad: Pad): void {
  pad.interrupt();
  const { model, link, camera } = pad;
  const snapshot = writeSnapshot(pad.scene.doc, model.readingWarnings);
  const task = (): ParsedDocument => readSnapshot(snapshot) as ParsedDocument;
  const author = {
    config: pad.config.peek(),
    history: pad.history.peek(),
    selection: model.selection.peek(),
  };
  const history = new History();

  function showHistory(): void {
    pad.history.value = { undo: history.can('undo'), redo: history.can('redo') };
  }

  function reset(ids: string[] | undefined): Change {
    const applied = pad.scene.doc.apply(replacement(pad.scene.doc, task().doc, ids));
    pad.scene.doc.apply(invert(applied));
    if (!isEmpty(applied)) history.record(applied);
    if (!ids?.length) camera.frame();
    return applied;
  }

  /** Answers as the SDK would. */
  function answer(message: ToHost): void {
    if (link.detour !== detour) return;
    if (message.type === 'change') {
      if (!message.derived) history.record(message.change);
      model.confirm(message.change, [], message.id);
    } else if (message.type === 'travel') model.confirm(history.take(message.direction) ?? {}, [], undefined);
    else if (message.type === 'reset') model.confirm(reset(message.ids), [], undefined);
    showHistory();
  }

  function show(config: typeof author.config): void {
    pad.interrupt();
    pad.player.forget();
    pad.config.value = config;
    model.load(task());
    pad.show({ tool: 'move', variant: undefined });
    camera.frame();
  }

  function end(): void {
    show(author.config);
    model.adoptSelection(author.selection);
    link.detour = undefined;
    pad.history.value = author.history;
    pad.endPreview.value = undefined;
  }

  const detour = {
    outgoing(message: ToHost): boolean {
      if (!['change', 'travel', 'reset', 'draft', 'select', 'move'].includes(message.type)) return false;
      queueMicrotask(() => answer(message));
      return true;
    },
    incoming(message: ToWidget): boolean {
      if (message.type === 'history') author.history = message;
      // The author's last change is in the copy already. What the host does is meant for the task itself.
      else if (message.type !== 'change' || message.ack === undefined) {
        if (['load', 'change', 'select', 'config'].includes(message.type)) end();
        return false;
      }
      return true;
    },
  };

  link.detour = detour;
  pad.endPreview.value = end;
  show({ ...author.config, authoring: false, resetButton: true });
  showHistory();
}
