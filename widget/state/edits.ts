import { seededRandom } from '../../core/base/random.ts';
import type { Direction } from '../../core/document/history.ts';
import { Edit, type Effect } from '../../core/engine/edit.ts';
import type { Scene } from '../../core/engine/scene.ts';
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
  /** Lets other edits go ahead without interrupting this transaction. Its steps so far are left as they are. */
  release(): void;
}

interface EditsDeps {
  model: Model;
  host: Host;
  link: Link;
  notices: Notices;
  tasks: Tasks;
  camera: Pick<Camera, 'hold'>;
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
        this.unlessRefused(() => this.commitDraft());
        for (const effect of effects) this.report(this.runEffects([effect]));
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
    const { host, model, link } = this.deps;
    if (host.readOnly || model.options.noUndoRedo) return;
    this.interrupt();
    link.send({ type: 'travel', direction });
  }

  private async applyWhenFree(build: BuildEdit, scene: Scene): Promise<void> {
    while (this.lock) await new Promise(requestAnimationFrame);
    if (scene === this.deps.model.scene) await this.applyNow(build);
  }

  private async applyNow(build: BuildEdit): Promise<void> {
    const { model, host, tasks, motions } = this.deps;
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
      motions.follow(model.extend(edit), edit.animationPoints);
      this.commitDraft();
    }
    await this.runEffects(edit.effects);
  }

  private addStep(build: BuildEdit): Edit | undefined {
    const { model, host, tasks } = this.deps;
    const edit = this.unlessRefused(() => this.build(build));
    if (!edit || host.readOnly) return undefined;
    const change = edit.change();
    const loading = prepareChange(tasks, model.scene.doc, change);
    model.extend(edit);
    loading?.then(() => model.refresh(Object.keys(change)));
    return edit;
  }

  private commitDraft(): void {
    const { model, camera, motions } = this.deps;
    camera.hold();
    motions.follow(model.extend(model.followUpEdit()), new Map());
    model.commit();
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
