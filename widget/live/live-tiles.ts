import { effect } from '@preact/signals';
import { isEmpty, sameJson } from '../../core/base/json.ts';
import { patched } from '../../core/document/change.ts';
import type { Live } from '../../core/engine/context.ts';
import type { Cue } from '../../core/engine/sound.ts';
import { point } from '../../core/geometry/point.ts';
import type { Locale } from '../../core/locales/locale.ts';
import type { Sounds } from '../audio/sounds.ts';
import type { Model } from '../state/model.ts';
import type { Notices } from '../state/notices.ts';
import type { Tasks } from '../state/tasks.ts';
import type { Ticker } from './ticker.ts';

interface LiveTilesDeps {
  model: Model;
  tasks: Tasks;
  notices: Notices;
  locale: Locale;
}

/**
 * Holds the tile state that is not in the document: the time, a held key and the selection. Timers and sound
 * load on demand.
 */
export class LiveTiles {
  /** The live state of each tile, by its id. The scene reads this map. */
  readonly states: Map<string, Live>;
  /** Whether the user has pressed anything in the pad. Until then, tiles make no sound of their own accord. */
  hasBeenUsed = false;
  private readonly deps: LiveTilesDeps;
  private held: string | undefined;
  private selected: string | undefined;
  private ticker: Promise<Ticker> | undefined;
  private audio: Promise<Sounds> | undefined;

  constructor(deps: LiveTilesDeps, states: Map<string, Live>) {
    const { model, tasks } = deps;
    this.deps = deps;
    this.states = states;
    const markUsed = (): void => {
      this.hasBeenUsed = true;
    };
    for (const name of ['pointerdown', 'keydown'])
      addEventListener(name, markUsed, { capture: true, once: true });
    model.listeners.add((replaced) => {
      const nodes = replaced ? model.scene.tiles(replaced.keys()) : [...model.scene.nodes.values()];
      const isSilent = model.scene.options.noAudio;
      if (!this.ticker && nodes.some(({ def, tile }) => def.live?.tickInterval?.(tile))) {
        this.ticker = import('./ticker.ts').then(({ Ticker }) => new Ticker(model, this));
        tasks.track(this.ticker);
      }
      if (!this.audio && !isSilent && nodes.some(({ def }) => def.sound?.tone)) tasks.track(this.sounds());
    });
    effect(() => {
      model.revision.value;
      model.selection.value;
      // This is deferred, because the model may be in the middle of notifying its listeners.
      queueMicrotask(() => this.followSelection());
    });
  }

  sounds(): Promise<Sounds> {
    this.audio ??= import('../audio/sounds.ts').then(
      ({ Sounds }) => new Sounds({ ...this.deps, live: this }),
      (error) => {
        this.audio = undefined;
        throw error;
      },
    );
    return this.audio;
  }

  cue(cue: Cue): void {
    if (!this.hasBeenUsed || this.deps.model.scene.options.noAudio) return;
    // The action has worked without its sound, so a failure to load or play is not reported.
    this.sounds()
      .then((sounds) => sounds.cue(cue))
      .catch(() => {});
  }

  /** Patches the live state of these tiles, and resolves them again together. A value of `undefined` unsets. */
  set(...changes: [id: string | undefined, live: Live][]): void {
    const changed = changes.flatMap(([id, live]) => {
      if (id === undefined) return [];
      const before = this.states.get(id) ?? {};
      const after = patched({ ...before }, { ...live });
      if (isEmpty(after)) this.states.delete(id);
      else this.states.set(id, after);
      return sameJson(before, after) ? [] : id;
    });
    if (changed.length) this.deps.model.refresh(changed);
  }

  hold(id: string, handle: string): void {
    this.releaseHandle();
    this.held = id;
    this.set([id, { held: handle }]);
  }

  releaseHandle(): void {
    const { held } = this;
    this.held = undefined;
    this.set([held, { held: undefined }]);
  }

  private followSelection(): void {
    const { model } = this.deps;
    const { scene } = model;
    const ids = model.selection.peek();
    const [node] = ids.length === 1 ? scene.tiles(ids).filter(({ def }) => def.live?.followsSelection) : [];
    const before = this.selected;
    if (node?.id === before && model.hasDraft) return;
    this.selected = node?.id;
    this.set(
      [before === node?.id ? undefined : before, { selectedAt: undefined }],
      [node?.id, { selectedAt: node && point(node.tile.x, node.tile.y) }],
    );
  }
}
