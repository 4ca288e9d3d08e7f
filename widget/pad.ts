import { signal } from '@preact/signals';
import { PolypadError } from '../core/base/error.ts';
import { seededRandom } from '../core/base/random.ts';
import type { Change } from '../core/document/change.ts';
import { afterStep } from '../core/document/change.ts';
import type { Direction } from '../core/document/history.ts';
import type { Options } from '../core/document/options.ts';
import type { Color } from '../core/drawing/color.ts';
import { Edit, Refusal } from '../core/engine/edit.ts';
import type { Scene } from '../core/engine/scene.ts';
import type { Locale } from '../core/locales/locale.ts';
import type { Config, CustomButton, View } from '../core/protocol/messages.ts';
import { prepare } from '../core/tiles/loading.ts';
import { Announcer } from './access/announcer.ts';
import { Camera } from './camera.ts';
import { Images } from './canvas/images.ts';
import { Stage } from './canvas/stage.ts';
import type { Editing } from './editors/index.ts';
import { runEffect } from './effects.ts';
import type { Link } from './link.ts';
import { LiveTiles } from './live/index.ts';
import { Model } from './model.ts';
import { Player } from './player.ts';

/** One pad inside its frame: the state that tools and chrome share, and the ways to change the document. */
export class Pad {
  readonly link: Link;
  readonly locale: Locale;
  readonly config;
  readonly images: Images;
  readonly model: Model;
  readonly camera: Camera;
  readonly stage: Stage;
  readonly player = new Player(this);
  readonly live = new LiveTiles(this);

  readonly view = signal<View>({});
  readonly history = signal({ undo: false, redo: false });
  readonly buttons = signal<CustomButton[]>([]);
  /** Of the pen and of new text. Without one, ink follows the background. */
  readonly ink = signal<Color | undefined>(undefined);
  readonly editing = signal<Editing | undefined>(undefined);
  /** While an author previews the task as a learner, the way to stop. */
  readonly endPreview = signal<(() => void) | undefined>(undefined);
  /** A drag is in progress. */
  readonly dragging = signal(false);
  /** The output from which a cable is being laid. */
  readonly cabling = signal<{ id: string; port: string } | undefined>(undefined);
  /** A new object each time, so that saying the same thing twice is noticed. */
  readonly toast = signal<{ text: string } | undefined>(undefined);
  readonly announcer = new Announcer();
  /** Asks the action bar to open the input of one of its actions. */
  readonly openAction = signal<string | undefined>(undefined);
  /** Waiting uploads, by the id of their message. */
  readonly uploads = new Map<number, (url: string | undefined) => void>();

  readonly random: () => number;
  /** Ends whatever holds the draft. A gesture or an editor sets this while it is open. */
  release: (() => void) | undefined;
  private readonly work = new Set<Promise<unknown>>();

  constructor(link: Link, locale: Locale, config: Config) {
    this.link = link;
    this.locale = locale;
    this.config = signal(config);
    this.random = config.seed === undefined ? Math.random : seededRandom(config.seed);
    this.images = new Images(this);
    this.model = new Model(
      {
        locale,
        playing: this.player.frames,
        live: this.live.states,
        imageSize: (href) => this.images.sizeOf(href),
        compute: async (request) => (await import('./math/engine.ts')).compute(this, request),
      },
      (message) => link.send(message),
    );
    this.camera = new Camera(this);
    this.stage = new Stage(this);
    this.live.follow();
    this.announcer.follow(this.model);
  }

  get scene(): Scene {
    return this.model.scene;
  }

  get options(): Options {
    return this.model.env.value.options;
  }

  get readOnly(): boolean {
    return this.config.value.readOnly;
  }

  /** Changes the interface's state, and tells the SDK so that it outlives a reload. */
  show(view: View): void {
    this.view.value = { ...this.view.peek(), ...view };
    this.link.send({ type: 'view', view });
  }

  notify(text: string): void {
    this.toast.value = { text };
  }

  /** For screen readers only. */
  announce(text: string): void {
    this.announcer.say(text);
  }

  /** Ends the gesture or the editing in progress, before something else changes the document. */
  interrupt(): void {
    const { release } = this;
    this.release = undefined;
    release?.();
  }

  travel(direction: Direction): void {
    if (this.readOnly || this.options.noUndoRedo) return;
    this.interrupt();
    this.link.send({ type: 'travel', direction });
  }

  /** Makes `settled` wait for this too. If it fails, the user is told that part of the pad did not load. */
  track<T>(work: Promise<T>): Promise<T | undefined> {
    const tracked = work
      .catch((error) => {
        console.warn(error);
        this.notify(this.locale.t('failure.load'));
        return undefined;
      })
      .finally(() => this.work.delete(tracked));
    this.work.add(tracked);
    return tracked;
  }

  async idle(): Promise<void> {
    while (this.work.size) await Promise.all(this.work);
  }

  /** Loads what the tiles will need once a change is applied. `undefined` if nothing is missing. */
  prepareFor(change: Change): Promise<unknown> | undefined {
    const after = Object.entries(change).map(([id, step]) => afterStep(this.scene.doc.items.get(id), step));
    const missing = prepare(after.filter((data) => !!data));
    return missing && this.track(missing);
  }

  /** One step of a gesture: shown at once, and sent with `commit`. It is dropped if it is refused. */
  extend(build: (edit: Edit) => void): Edit | undefined {
    const edit = this.tryTo(() => this.build(build));
    if (!edit || this.readOnly) return undefined;
    const change = edit.change();
    const loading = this.prepareFor(change);
    this.model.extend(edit);
    loading?.then(() => this.model.refresh(Object.keys(change)));
    return edit;
  }

  commit(): void {
    this.tryTo(() => this.finish());
  }

  /**
   * An edit that no gesture asked for just now, so it waits for the one in progress instead of ending it. It is dropped
   * if another document has taken the place of `scene`.
   */
  async performWhenFree(build: (edit: Edit) => void, scene = this.scene): Promise<void> {
    while (this.release) await new Promise(requestAnimationFrame);
    if (scene === this.scene) await this.carryOut(build);
  }

  /** A whole edit, as one change, with its animation and effects. A refusal becomes a message. */
  perform(build: (edit: Edit) => void): Promise<unknown> {
    return this.attempt(() => this.carryOut(build));
  }

  /** Tracks work that may be refused, and tells the user if it is. */
  attempt(work: () => Promise<unknown>): Promise<unknown> {
    return this.track(work().catch((error) => this.explain(error)));
  }

  /** The same, but it rejects with the refusal. It is synchronous unless something must be loaded. */
  async carryOut(build: (edit: Edit) => void): Promise<void> {
    this.interrupt();
    const { scene } = this;
    const edit = this.build(build);
    const loading = this.prepareFor(edit.change());
    if (loading) {
      await loading;
      this.interrupt();
      if (scene !== this.scene) return;
    }
    if (!this.readOnly) {
      this.stage.motions.follow(this.model.extend(edit), edit.animationPoints);
      this.finish();
    }
    const effects = edit.effects.map((effect) => runEffect(this, effect));
    await Promise.all(effects);
  }

  /** Tells the user why an edit was turned down. Anything else is a fault, and is thrown on. */
  explain(error: unknown): void {
    if (error instanceof Refusal) this.notify(error.message);
    else if (error instanceof PolypadError && error.code === 'limit-exceeded')
      this.notify(this.locale.t('limit.document'));
    else throw error;
  }

  private finish(): void {
    this.camera.hold();
    this.stage.motions.follow(this.model.extend(this.model.settling()), new Map());
    this.model.commit();
  }

  private build(build: (edit: Edit) => void): Edit {
    const edit = new Edit(this.scene, this.random);
    build(edit);
    return edit;
  }

  private tryTo<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      this.explain(error);
      return undefined;
    }
  }
}
