// In-place editors: a tile's definition names one, and it is loaded when it is first needed.
import type { ComponentType } from 'preact';
import type { Fields } from '../../core/base/json.ts';
import type { SceneNode } from '../../core/engine/node.ts';
import { canDelete, canSelect } from '../../core/engine/permissions.ts';
import { centreOf } from '../../core/geometry/box.ts';
import { type Point, round } from '../../core/geometry/point.ts';
import { deleteAll } from '../../core/tile-kit/common-actions.ts';
import type { Pad } from '../pad.ts';
import type { Tool } from '../tools/tool.ts';

export interface EditorProps {
  pad: Pad;
  /** As it was when the editor opened. */
  node: SceneNode;
  /** Shows these fields on the tile. If it is left `empty`, it goes when the editor closes. */
  change(fields: Fields, empty?: boolean): void;
  /** Keeps what was typed, as one change, and returns the focus to the canvas. */
  close(): void;
}

export interface Editing {
  id: string;
  Editor: ComponentType<EditorProps>;
  props: EditorProps;
}

const EDITORS: Record<string, () => Promise<{ default: ComponentType<EditorProps> }>> = {
  'rich-text': () => import('./rich-text.tsx'),
  equation: () => import('./equation.tsx'),
  table: () => import('./table.tsx'),
  'math-answer': () => import('../activities/math-answer.tsx'),
  'word-answer': () => import('../activities/word-answer.tsx'),
};

const loaded = new Map<string, ComponentType<EditorProps>>();

export async function loadEditor(name: string): Promise<ComponentType<EditorProps> | undefined> {
  const Editor = loaded.get(name) ?? (await EDITORS[name]?.())?.default;
  if (Editor) loaded.set(name, Editor);
  return Editor;
}

function begin(pad: Pad, id: string, Editor: ComponentType<EditorProps>, isNew: boolean): void {
  const { model, link } = pad;
  const node = pad.scene.nodes.get(id);
  if (!node) return;
  let isEmpty = isNew;

  const closeIfGone = (): void =>
    void (pad.scene.nodes.has(id) || queueMicrotask(() => pad.editing.peek() === editing && pad.interrupt()));
  const props: EditorProps = {
    pad,
    node,
    change(fields, empty = false) {
      if (pad.editing.peek() !== editing) return;
      isEmpty = empty;
      pad.extend((edit) => edit.update(id, fields));
      // The SDK keeps this, so that it is not lost if the browser reloads the frame.
      link.send({ type: 'draft', change: empty ? {} : model.draft });
    },
    close() {
      if (pad.editing.peek() !== editing) return;
      pad.interrupt();
      pad.stage.mirror.focus(id);
    },
  };
  const editing: Editing = { id, Editor, props };

  model.listeners.add(closeIfGone);
  pad.editing.value = editing;
  pad.release = () => {
    model.listeners.delete(closeIfGone);
    pad.editing.value = undefined;
    link.send({ type: 'draft', change: {} });
    if (isEmpty) model.cancel();
    if (isEmpty && !isNew && canDelete(pad.scene, node)) pad.extend((edit) => deleteAll(edit, [node]));
    pad.commit();
  };
}

export async function openEditor(
  pad: Pad,
  id: string,
  name = pad.scene.nodes.get(id)?.def.editing?.editor ?? '',
): Promise<void> {
  const Editor = loaded.get(name) ?? (await pad.track(loadEditor(name)));
  if (!Editor || pad.readOnly) return;
  pad.interrupt();
  begin(pad, id, Editor, false);
}

/** A tool that edits the tile under the pointer if that has this editor, and otherwise starts a new one from `blank`. */
export function typingTool(editor: string, blank: Fields): Tool {
  function type(pad: Pad, existing: SceneNode | undefined, at: Point): void {
    const Editor = loaded.get(editor);
    if (!Editor) return;
    if (existing?.def.editing?.editor === editor && canSelect(pad.scene, existing)) {
      begin(pad, existing.id, Editor, false);
      return;
    }
    let id = '';
    // The first line is centred on the pointer.
    if (
      pad.extend(
        (edit) =>
          (id = edit.add({ ...blank, x: round(at.x, 0), y: round(at.y - 12, 0), color: pad.ink.peek() })),
      )
    )
      begin(pad, id, Editor, true);
  }

  return {
    down(pad, { at, reach }) {
      const start = (): void =>
        type(
          pad,
          pad.scene.at(at, reach).find((node) => node.def.editing?.editor === editor),
          at,
        );
      return { click: start, end: start };
    },
    enter: (pad, node) => type(pad, node, centreOf(pad.camera.clearView)),
  };
}
