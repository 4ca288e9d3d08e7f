import { seededRandom } from '../../core/base/random.ts';
import type { Direction } from '../../core/document/history.ts';
import { arrangeResults } from '../../core/engine/arrange.ts';
import { Edit, type Effect } from '../../core/engine/edit.ts';
import { resultsOf } from '../../core/engine/edit-results.ts';
import type { Replaced, Scene } from '../../core/engine/scene.ts';
import { boundsOf, overlaps } from '../../core/geometry/box.ts';
import type { Motions } from '../canvas/motions.ts';
import type { Link } from '../frame/link.ts';
import type { Camera } from './camera.ts';
import type { Host } from './host.ts';
import type { Model } from './model.ts';
import type { Notices } from './notices.ts';
import { prepareChange } from './prepare-change.ts';
import type { Tasks } from './tasks.ts';

type BuildEdit = (edit: Edit) => void;

interface EditOptions {
  /**
   * The scene for which a background edit is meant, such as a slider's animation. The edit waits for the open
   * transaction instead of interrupting it, and is dropped if another document has replaced this scene by then.
   */
  backgroundFor?: Scene;
  /** Rejects with a refusal or any other error, for a caller that reports errors itself. */
  rethrow?: boolean;
}

/** An edit that is shown step by step, such as a drag or typing, and becomes one change and one undo step. */
export interface Transaction {
  /** Shows one more step, and returns it. A refused step is explained to the user, and gives `undefined`. */
  update(build: BuildEdit): Edit | undefined;
  /** Discards the steps so far. The transaction stays open. */
  revert(): void;
  /** Sends the steps as one change, releases the transaction, and then runs the given effects. */
  commit(effects?: readonly Effect[]): void;
  /** Adds a last step, which is animated and whose results are placed, and commits. If it is refused, the rest is kept. */
  commitWith(build: BuildEdit): void;
  /** Lets other edits go ahead without interrupting this transaction. Its steps so far are left as they are. */
  release(): void;
}

interface EditsDeps {
  model: Model;
  host: Host;
  link: Link;
  notices: Notices;
  tasks: Tasks;
  camera: Pick<Camera, 'hold' | 'view' | 'isLocked' | 'bringIntoView'>;
  motions: Pick<Motions, 'follow'>;
  runEffect(effect: Effect): unknown;
}

/** Makes all the user's changes to the document: `apply` for a whole edit, and `begin` for one that takes time. */
export class Edits {
  private readonly deps: EditsDeps;
  private readonly random: () => number;
  /** The model has one draft, so at most one transaction is open at a time. */
  private lock: { onInterrupt(): void } | undefined;

  constructor(deps: EditsDeps) {
    const { seed } = deps.host.config.peek();
    this.deps = deps;
    this.random = seed === undefined ? Math.random : seededRandom(seed);
  }

  get hasOpenTransaction(): boolean {
    return !!this.lock;
  }

  /**
   * Makes a whole edit as one change, with its animation and effects. A refusal is explained to the user.
   * The document changes before this returns, unless code must be loaded first or the edit waits its turn.
   */
  apply(build: BuildEdit, { backgroundFor, rethrow }: EditOptions = {}): Promise<unknown> {
    const work = backgroundFor ? this.applyWhenFree(build, backgroundFor) : this.applyNow(build);
    return rethrow ? work : this.report(work);
  }

  /**
   * Opens a transaction, after interrupting any other. If this one is interrupted in turn, it is released and
   * `onInterrupt` must then commit or revert it.
   */
  begin(onInterrupt: () => void = () => this.deps.model.cancel()): Transaction {
    this.interrupt();
    const lock = { onInterrupt };
    this.lock = lock;
    const release = (): void => {
      if (this.lock === lock) this.lock = undefined;
    };
    return {
      update: (build) => this.addStep(build),
      revert: () => this.deps.model.cancel(),
      commit: (effects = []) => {
        release();
        this.unlessRefused(() => this.finish(undefined, new Map()));
        for (const effect of effects) this.report(this.runEffects([effect]));
      },
      commitWith: (build) => {
        release();
        const edit = this.deps.host.readOnly ? undefined : this.unlessRefused(() => this.build(build));
        this.unlessRefused(() => this.finish(edit, edit ? this.extendDraft(edit) : new Map()));
        for (const effect of edit?.effects ?? []) this.report(this.runEffects([effect]));
      },
      release,
    };
  }

  /** Ends the open transaction, if there is one, before something else changes the document. */
  interrupt(): void {
    const { lock } = this;
    this.lock = undefined;
    lock?.onInterrupt();
  }

  /** Asks the SDK, which owns the history, to undo or redo one step. */
  stepHistory(direction: Direction): void {
    const { host, model, link, notices } = this.deps;
    if (host.readOnly || model.options.noUndoRedo) return;
    this.interrupt();
    // A message about the last step would no longer be true.
    notices.dismiss();
    link.send({ type: 'travel', direction });
  }

  private async applyWhenFree(build: BuildEdit, scene: Scene): Promise<void> {
    while (this.lock) await new Promise(requestAnimationFrame);
    if (scene === this.deps.model.scene) await this.applyNow(build);
  }

  private async applyNow(build: BuildEdit): Promise<void> {
    const { model, host, tasks } = this.deps;
    this.interrupt();
    const { scene } = model;
    const edit = this.build(build);
    const loading = prepareChange(tasks, scene.doc, edit.change());
    if (loading) {
      await loading;
      this.interrupt();
      if (scene !== model.scene) return;
    }
    if (!host.readOnly) {
      this.finish(edit, model.extend(edit));
    }
    await this.runEffects(edit.effects);
  }

  private addStep(build: BuildEdit): Edit | undefined {
    const edit = this.unlessRefused(() => this.build(build));
    if (!edit || this.deps.host.readOnly) return undefined;
    this.extendDraft(edit);
    return edit;
  }

  /** Shows an edit at once. Tiles whose code is still missing are evaluated again when it has loaded. */
  private extendDraft(edit: Edit): Replaced {
    const { model, tasks } = this.deps;
    const change = edit.change();
    prepareChange(tasks, model.scene.doc, change)?.then(() => model.refresh(Object.keys(change)));
    return model.extend(edit);
  }

  /**
   * Completes the draft with the placing of the last edit's results and with the tiles' reactions, animates all
   * that from the nodes in `replaced`, and sends it.
   */
  private finish(last: Edit | undefined, replaced: Replaced): void {
    const { model, camera, motions } = this.deps;
    const extend = (edit: Edit): void => {
      for (const [id, before] of model.extend(edit)) if (!replaced.has(id)) replaced.set(id, before);
    };
    camera.hold();
    const results = last?.actedOn ? resultsOf(last, replaced) : [];
    if (last && results.length) {
      const lockedView = camera.isLocked ? camera.view : undefined;
      try {
        extend(this.build((edit) => arrangeResults(edit, results, last.animationPoints, lockedView)));
      } catch (error) {
        model.cancel();
        if (last.actedOn?.length) model.select(last.actedOn.map(({ id }) => id));
        throw error;
      }
    }
    extend(model.followUpEdit());
    motions.follow(replaced, last);
    model.commit();
    // A host's action on tiles that are out of sight leaves the view alone.
    const seen = results.filter(({ sources }) => !sources.length || overlaps(camera.view, boundsOf(sources)));
    const ids = seen.flatMap(({ kind, nodes }) => (kind === 'reshaped' ? [] : nodes.map(({ id }) => id)));
    if (ids.length) camera.bringIntoView(boundsOf(model.scene.tiles(ids)));
  }

  private build(build: BuildEdit): Edit {
    const edit = new Edit(this.deps.model.scene, this.random);
    build(edit);
    return edit;
  }

  private async runEffects(effects: readonly Effect[]): Promise<void> {
    await Promise.all(effects.map((effect) => this.deps.runEffect(effect)));
  }

  /** Tracks work, and tells the user if it is refused. */
  private report(work: Promise<unknown>): Promise<unknown> {
    const { tasks, notices } = this.deps;
    return tasks.track(work.catch((error) => notices.explain(error)));
  }

  private unlessRefused<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      this.deps.notices.explain(error);
      return undefined;
    }
  }
}
