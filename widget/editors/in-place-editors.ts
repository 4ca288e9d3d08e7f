// A tile's definition names its in-place editor, which is loaded when it is first needed.

import type { ComponentType } from 'preact';
import { freshId } from '../../core/base/ids.ts';
import type { Fields } from '../../core/base/json.ts';
import { stepBetween } from '../../core/document/change.ts';
import { canDelete } from '../../core/engine/permissions.ts';
import type { Locale } from '../../core/locales/locale.ts';
import { deleteAll } from '../../core/tile-kit/common-actions.ts';
import { prepare } from '../../core/tiles/loading.ts';
import type { Stage } from '../canvas/stage.ts';
import type { Link } from '../frame/link.ts';
import type { ControlLayer } from '../input/control-layer.ts';
import type { Camera } from '../state/camera.ts';
import type { Edits } from '../state/edits.ts';
import type { Host } from '../state/host.ts';
import type { Model } from '../state/model.ts';
import type { Notices } from '../state/notices.ts';
import type { Tasks } from '../state/tasks.ts';
import type { UiState } from '../state/ui-state.ts';
import type { EditorProps, OpenEditor } from './editor.ts';
import { TypeAhead } from './type-ahead.ts';

interface InPlaceEditorsDeps {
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

const EDITORS: Record<string, () => Promise<{ default: ComponentType<EditorProps> }>> = {
  'rich-text': () => import('./rich-text.tsx'),
  equation: () => import('./equation.tsx'),
  table: () => import('./table.tsx'),
  'math-answer': () => import('./math-answer.tsx'),
  'word-answer': () => import('./word-answer.tsx'),
};

const loaded = new Map<string, ComponentType<EditorProps>>();

async function loadEditor(name: string): Promise<ComponentType<EditorProps> | undefined> {
  const Editor = loaded.get(name) ?? (await EDITORS[name]?.())?.default;
  if (Editor) loaded.set(name, Editor);
  return Editor;
}

/** Opens the editors in which the user types into a tile on the canvas. */
export class InPlaceEditors {
  private readonly deps: InPlaceEditorsDeps;

  constructor(deps: InPlaceEditorsDeps) {
    this.deps = deps;
  }

  /** Loads an editor, and the code of the new tile that it may be opened on. */
  preload(name: string, tiles: Fields[]): Promise<unknown> {
    return this.deps.tasks.track(Promise.all([loadEditor(name), prepare(tiles)]));
  }

  /**
   * Opens an editor on the tile with this id, or on a new tile with this data. The default editor is the one that
   * the tile's definition names. Keys that are typed while it loads are kept for it.
   */
  async open(tile: string | Fields, name = this.editorOf(tile)): Promise<void> {
    const { model, host, ui, stage, locale } = this.deps;
    const added = typeof tile === 'string' ? [] : [tile];
    const isReady = loaded.has(name) && !prepare(added)?.catch(() => {});
    const typeAhead = isReady
      ? undefined
      : new TypeAhead(locale.t('action.edit'), !model.options.noCopyPaste);
    const hasLoaded = isReady || (await this.preload(name, added));
    const Editor = loaded.get(name);
    if (hasLoaded && Editor && !host.readOnly) this.start(Editor, tile);
    const editing = ui.editing.peek();
    if (!editing && typeAhead?.hasFocus) stage.mirror.focus(typeof tile === 'string' ? tile : undefined);
    await typeAhead?.flush(() => !!editing && ui.editing.peek() === editing);
  }

  private editorOf(tile: string | Fields): string {
    return (typeof tile === 'string' && this.deps.model.scene.nodes.get(tile)?.def.editing?.editor) || '';
  }

  /** All the typing is one transaction. */
  private start(Editor: ComponentType<EditorProps>, tile: string | Fields): void {
    const { deps } = this;
    const { model, link, ui, edits, stage } = deps;
    const isNew = typeof tile !== 'string';
    const id = isNew ? freshId() : tile;
    const transaction = edits.begin(finish);
    if (isNew) transaction.update((edit) => edit.add(tile, { id }));
    const node = model.scene.nodes.get(id);
    if (!node) {
      transaction.release();
      return;
    }
    let isEmpty = isNew;
    const shown = { ...node.data };
    const isOpen = (): boolean => ui.editing.peek() === editing;

    function closeIfGone(): void {
      if (model.scene.nodes.has(id)) return;
      queueMicrotask(() => {
        if (isOpen()) edits.interrupt();
      });
    }

    function finish(): void {
      model.listeners.delete(closeIfGone);
      ui.editing.value = undefined;
      link.send({ type: 'draft', change: {} });
      if (isEmpty) transaction.revert();
      if (isEmpty && !isNew && node && canDelete(model.scene, node))
        transaction.update((edit) => deleteAll(edit, [node]));
      transaction.commit();
    }

    const props: EditorProps = {
      deps,
      node,
      shown,
      clickedAt: ui.editPoint,
      change(fields, empty = false) {
        if (!isOpen()) return;
        isEmpty = empty;
        // Only what the user has changed is written, so that others' edits of the tile are kept.
        const step = stepBetween({ ...shown }, Object.assign(shown, fields));
        if (step) transaction.update((edit) => edit.update(id, model.adapt({ [id]: step })[id]?.[1] ?? {}));
        // The SDK keeps the draft, so that it is not lost if the browser reloads the frame.
        link.send({ type: 'draft', change: empty ? {} : model.draft });
      },
      close() {
        if (!isOpen()) return;
        edits.interrupt();
        stage.mirror.focus(id);
      },
    };
    const editing: OpenEditor = { id, Editor, props };
    model.listeners.add(closeIfGone);
    ui.editing.value = editing;
  }
}
