import { batch, signal } from '@preact/signals';
import { isEmpty, sameJson } from '../core/base/json.ts';
import { type Change, OPTIONS } from '../core/document/change.ts';
import { Doc, type Place } from '../core/document/doc.ts';
import type { ParsedDocument } from '../core/document/read.ts';
import type { Warning } from '../core/document/types.ts';
import type { Env } from '../core/engine/context.ts';
import { Edit } from '../core/engine/edit.ts';
import type { SceneNode } from '../core/engine/node.ts';
import { type Replaced, Scene, type Settings } from '../core/engine/scene.ts';
import type { ToHost } from '../core/protocol/messages.ts';
import { Replica } from '../core/protocol/replica.ts';

/** Hears which nodes were replaced, or nothing when all of them were. */
export type SceneListener = (replaced: Replaced | undefined) => void;

/** The widget's document, scene and selection, kept in step with each other and with the SDK. It needs no DOM. */
export class Model {
  scene: Scene;
  readonly env;
  readonly selection = signal<readonly string[]>([]);
  /** Goes up when the document changes, but not for each step of a gesture. */
  readonly revision = signal(0);
  readonly listeners = new Set<SceneListener>();
  readingWarnings: Warning[] = [];
  private replica = new Replica(new Doc());
  private readonly settings: Settings;
  private readonly send: (message: ToHost) => void;
  private sentSelection: readonly string[] = [];
  /** Tiles whose stored results may be out of date. */
  private readonly unchecked = new Set<string>();

  constructor(settings: Settings, send: (message: ToHost) => void) {
    this.settings = settings;
    this.send = send;
    this.scene = new Scene(this.replica.doc, settings);
    this.env = signal<Env>(this.scene.env);
  }

  get selected(): SceneNode[] {
    return this.scene.tiles(this.selection.value);
  }

  get hasDraft(): boolean {
    return this.replica.hasDraft;
  }

  get draft(): Change {
    return this.replica.draft;
  }

  /** The document becomes the model's own. */
  load({ doc, warnings }: ParsedDocument): void {
    // The chrome is rendered again for a new environment, so the old one is kept if it will do.
    const env = sameJson(doc.options, this.scene.doc.options) ? this.scene.env : undefined;
    this.replica = new Replica(doc);
    this.scene = new Scene(doc, this.settings, env);
    this.readingWarnings = warnings;
    this.adoptSelection([]);
    this.announce(undefined);
    this.settle(this.scene.nodes.keys());
    this.warn([...warnings, ...this.scene.warnings()]);
  }

  configure(settings: Partial<Settings>): void {
    Object.assign(this.settings, settings);
    this.refresh([OPTIONS]);
  }

  /** A change from the SDK. */
  confirm(change: Change, places: Place[], ack: number | undefined): Replaced {
    const replaced = this.refresh(this.replica.confirm(change, places, ack));
    this.settle(replaced.keys());
    const changed = Object.keys(change).flatMap((id) => this.scene.nodes.get(id) ?? []);
    this.warn(
      OPTIONS in change
        ? this.scene.warnings()
        : changed.flatMap((node) => (this.scene.isShown(node) ? node.entry.warnings : [])),
    );
    return replaced;
  }

  /** Shows an edit as part of the gesture in progress. Nothing is sent until `commit`. */
  extend(edit: Edit): Replaced {
    const replaced = this.refresh(this.replica.extend(edit.change()));
    if (edit.selection) this.select(edit.selection);
    return replaced;
  }

  /** What the tiles that the gesture has affected want to add to it. */
  settling(): Edit {
    const edit = new Edit(this.scene);
    if (!isEmpty(this.draft))
      for (const node of this.scene.tiles(this.unchecked)) node.def.results?.afterChange?.(node, edit);
    return edit;
  }

  /** Ends the gesture as one change. Throws, having undone it, if the document would pass a limit. */
  commit(): void {
    try {
      this.sendDraft(false);
    } finally {
      this.cancel();
    }
  }

  cancel(): void {
    this.refresh(this.replica.discard());
    this.settle([]);
  }

  select(ids: readonly string[]): void {
    const selection = [...new Set(ids)].filter((id) => this.scene.doc.hasTile(id));
    if (!sameJson(selection, this.selection.peek())) this.selection.value = selection;
    // The SDK cannot select a tile that it has not heard of yet.
    if (this.hasDraft || sameJson(selection, this.sentSelection)) return;
    this.sentSelection = selection;
    this.send({ type: 'select', ids: selection });
  }

  /** The SDK's selection, which need not be sent back. */
  adoptSelection(ids: readonly string[]): void {
    this.sentSelection = ids;
    this.select(ids);
  }

  /** Works these items out again, after their data or something they were waiting for has changed. */
  refresh(ids: readonly string[]): Replaced {
    const replaced = this.scene.update(ids);
    for (const id of replaced.keys())
      if (this.scene.nodes.get(id)?.def.results?.stored) this.unchecked.add(id);
    if (ids.length) this.announce(ids.includes(OPTIONS) ? undefined : replaced);
    return replaced;
  }

  private announce(replaced: Replaced | undefined): void {
    batch(() => {
      this.env.value = this.scene.env;
      if (!this.hasDraft) this.revision.value = this.revision.peek() + 1;
    });
    for (const listener of this.listeners) listener(replaced);
  }

  /** Between gestures: brings stored results and the selection up to date. */
  private settle(ids: Iterable<string>): void {
    for (const id of ids) if (this.scene.nodes.get(id)?.def.results?.stored) this.unchecked.add(id);
    if (!this.hasDraft && this.unchecked.size) this.sendDraft(true);
    this.select(this.selection.peek());
  }

  private sendDraft(derived: boolean): void {
    const results = new Edit(this.scene);
    for (const { id, def, tile, ctx } of this.scene.tiles(this.unchecked))
      results.update(id, def.results?.stored(tile, ctx) ?? {});
    const onlyResults = derived || isEmpty(this.draft);
    this.extend(results);
    this.unchecked.clear();
    const sent = this.replica.commit();
    if (sent) this.send({ type: 'change', ...sent, derived: onlyResults });
    this.revision.value = this.revision.peek() + 1;
  }

  private warn(warnings: Warning[]): void {
    if (warnings.length) this.send({ type: 'warnings', warnings });
  }
}
