import { batch, signal } from '@preact/signals';
import { isEmpty, sameJson } from '../../core/base/json.ts';
import { type Change, OPTIONS } from '../../core/document/change.ts';
import { Doc, type Place } from '../../core/document/doc.ts';
import type { Options } from '../../core/document/options.ts';
import type { ParsedDocument } from '../../core/document/read.ts';
import type { Warning } from '../../core/document/types.ts';
import type { Env } from '../../core/engine/context.ts';
import { Edit } from '../../core/engine/edit.ts';
import type { SceneNode } from '../../core/engine/node.ts';
import { type Replaced, Scene, type Settings } from '../../core/engine/scene.ts';
import type { ToHost } from '../../core/protocol/messages.ts';
import { Replica } from '../../core/protocol/replica.ts';

/** Receives the nodes that were replaced, or `undefined` when the whole scene was. */
export type SceneListener = (replaced: Replaced | undefined) => void;

/**
 * Keeps the widget's document, scene and selection in step with each other and with the SDK. It needs no DOM.
 */
export class Model {
  scene: Scene;
  readonly env;
  /** The ids of the selected tiles and strokes. The SDK hears only of the tiles. */
  readonly selection = signal<readonly string[]>([]);
  /** This counter goes up when the document changes, but not for each step of a gesture. */
  readonly revision = signal(0);
  readonly listeners = new Set<SceneListener>();
  /** The warnings that the SDK found when it read the document. */
  loadWarnings: Warning[] = [];
  /** Adapts the user's work to a document that has changed underneath it. A room sets this, to merge typing. */
  adapt = (change: Change): Change => change;
  private replica = new Replica(new Doc());
  private readonly settings: Settings;
  private readonly send: (message: ToHost) => void;
  private sentSelection: readonly string[] = [];
  /** The ids of the tiles whose stored results may be out of date. */
  private readonly staleResults = new Set<string>();

  constructor(settings: Settings, send: (message: ToHost) => void) {
    this.settings = settings;
    this.send = send;
    this.scene = new Scene(this.replica.doc, settings);
    this.env = signal<Env>(this.scene.env);
  }

  /** The document's options. Unlike `scene.options`, reading them subscribes a component or an effect. */
  get options(): Options {
    return this.env.value.options;
  }

  get selected(): SceneNode[] {
    return this.scene.items(this.selection.value);
  }

  get hasDraft(): boolean {
    return this.replica.hasDraft;
  }

  get draft(): Change {
    return this.replica.draft;
  }

  /** Replaces the document. The model takes ownership of `doc`, and will modify it. */
  load({ doc, warnings }: ParsedDocument): void {
    // A new environment renders the chrome again, so the old one is kept if the options are the same.
    const env = sameJson(doc.options, this.scene.doc.options) ? this.scene.env : undefined;
    this.replica = new Replica(doc, (change) => this.adapt(change));
    this.scene = new Scene(doc, this.settings, env);
    this.loadWarnings = warnings;
    this.adoptSelection([]);
    this.notifyListeners(undefined);
    this.reconcile(this.scene.nodes.keys());
    this.warn([...warnings, ...this.scene.warnings()]);
  }

  configure(settings: Partial<Settings>): void {
    Object.assign(this.settings, settings);
    this.refresh([OPTIONS]);
  }

  /** Applies a change from the SDK, underneath the widget's unconfirmed changes. */
  confirm(change: Change, places: Place[], ack: number | undefined): Replaced {
    const replaced = this.refresh(this.replica.confirm(change, places, ack));
    this.reconcile(replaced.keys());
    const changed = Object.keys(change).flatMap((id) => this.scene.nodes.get(id) ?? []);
    this.warn(
      OPTIONS in change
        ? this.scene.warnings()
        : changed.flatMap((node) => (this.scene.isShown(node) ? node.entry.warnings : [])),
    );
    return replaced;
  }

  /** Adds an edit to the draft and shows it. Nothing is sent until `commit`. */
  extend(edit: Edit): Replaced {
    const replaced = this.refresh(this.replica.extend(edit.change()));
    if (edit.selection) this.select(edit.selection);
    return replaced;
  }

  /** Returns the edit with which the tiles that the draft has affected react to it. */
  followUpEdit(): Edit {
    const edit = new Edit(this.scene);
    if (!isEmpty(this.draft))
      for (const node of this.scene.tiles(this.staleResults)) node.def.results?.afterChange?.(node, edit);
    return edit;
  }

  /** Sends the draft as one change. If the document would pass a limit, it discards the draft and throws. */
  commit(): void {
    try {
      this.sendDraft(false);
    } finally {
      this.cancel();
    }
  }

  cancel(): void {
    this.refresh(this.replica.discard());
    this.reconcile([]);
  }

  select(ids: readonly string[]): void {
    const { doc } = this.scene;
    const selection = [...new Set(ids)].filter((id) => doc.items.has(id));
    if (!sameJson(selection, this.selection.peek())) this.selection.value = selection;
    const tiles = selection.filter((id) => doc.hasTile(id));
    // The SDK cannot select a tile that it has not heard of yet.
    if (this.hasDraft || sameJson(tiles, this.sentSelection)) return;
    this.sentSelection = tiles;
    this.send({ type: 'select', ids: tiles });
  }

  /** Takes over the SDK's selection, without sending it back. */
  adoptSelection(ids: readonly string[]): void {
    this.sentSelection = ids;
    this.select(ids);
  }

  /** Resolves these items again, after their data or something that they were waiting for has changed. */
  refresh(ids: readonly string[]): Replaced {
    const replaced = this.scene.update(ids);
    for (const id of replaced.keys())
      if (this.scene.nodes.get(id)?.def.results?.stored) this.staleResults.add(id);
    if (ids.length) this.notifyListeners(ids.includes(OPTIONS) ? undefined : replaced);
    return replaced;
  }

  private notifyListeners(replaced: Replaced | undefined): void {
    batch(() => {
      this.env.value = this.scene.env;
      if (!this.hasDraft) this.revision.value = this.revision.peek() + 1;
    });
    for (const listener of this.listeners) listener(replaced);
  }

  /** Brings the selection up to date, and the stored results too unless there is a draft. */
  private reconcile(ids: Iterable<string>): void {
    for (const id of ids) if (this.scene.nodes.get(id)?.def.results?.stored) this.staleResults.add(id);
    if (!this.hasDraft && this.staleResults.size) this.sendDraft(true);
    this.select(this.selection.peek());
  }

  private sendDraft(derived: boolean): void {
    const results = new Edit(this.scene);
    for (const { id, def, tile, ctx } of this.scene.tiles(this.staleResults))
      results.update(id, def.results?.stored(tile, ctx) ?? {});
    const onlyResults = derived || isEmpty(this.draft);
    this.extend(results);
    this.staleResults.clear();
    const sent = this.replica.commit();
    if (sent) this.send({ type: 'change', ...sent, derived: onlyResults });
    this.revision.value = this.revision.peek() + 1;
  }

  private warn(warnings: Warning[]): void {
    if (warnings.length) this.send({ type: 'warnings', warnings });
  }
}
