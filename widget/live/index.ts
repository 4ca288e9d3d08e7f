import { effect } from '@preact/signals';
import { isEmpty, sameJson } from '../../core/base/json.ts';
import { patched } from '../../core/document/change.ts';
import type { Live } from '../../core/engine/context.ts';
import { point } from '../../core/geometry/point.ts';
import type { Sounds } from '../audio/sounds.ts';
import type { Pad } from '../pad.ts';
import type { Ticker } from './ticker.ts';

/** What tiles show that is not in the document: the time, a held key, the selection. Clocks and sound load when needed. */
export class LiveTiles {
  /** The scene reads this. */
  readonly states = new Map<string, Live>();
  /** The user has pressed something in the pad, so it may make sound unasked. */
  hasBeenUsed = false;
  private readonly pad: Pad;
  private held: string | undefined;
  private selected: string | undefined;
  private ticker: Promise<Ticker> | undefined;
  private audio: Promise<Sounds> | undefined;

  constructor(pad: Pad) {
    this.pad = pad;
  }

  /** Once the pad has its model. */
  follow(): void {
    const { pad } = this;
    for (const name of ['pointerdown', 'keydown'])
      addEventListener(name, () => (this.hasBeenUsed = true), { capture: true, once: true });
    pad.model.listeners.add((replaced) => {
      const nodes = replaced ? pad.scene.tiles(replaced.keys()) : [...pad.scene.nodes.values()];
      const isSilent = pad.scene.options.noAudio;
      if (!this.ticker && nodes.some(({ def, tile }) => def.live?.tickInterval?.(tile))) {
        this.ticker = import('./ticker.ts').then(({ Ticker }) => new Ticker(pad));
        pad.track(this.ticker);
      }
      if (!this.audio && !isSilent && nodes.some(({ def }) => def.sound?.tone)) pad.track(this.sounds());
    });
    effect(() => {
      pad.model.revision.value;
      pad.model.selection.value;
      // Later, because the scene may be in the middle of telling its listeners.
      queueMicrotask(() => this.followSelection());
    });
  }

  sounds(): Promise<Sounds> {
    this.audio ??= import('../audio/sounds.ts').then(
      ({ Sounds }) => new Sounds(this.pad),
      (error) => {
        this.audio = undefined;
        throw error;
      },
    );
    return this.audio;
  }

  /** Sets parts of these tiles' states, where `undefined` unsets, and works the tiles out again together. */
  set(...changes: [id: string | undefined, live: Live][]): void {
    const changed = changes.flatMap(([id, live]) => {
      if (id === undefined) return [];
      const before = this.states.get(id) ?? {};
      const after = patched({ ...before }, { ...live });
      if (isEmpty(after)) this.states.delete(id);
      else this.states.set(id, after);
      return sameJson(before, after) ? [] : id;
    });
    if (changed.length) this.pad.model.refresh(changed);
  }

  hold(id: string, handle: string): void {
    this.letGo();
    this.held = id;
    this.set([id, { held: handle }]);
  }

  letGo(): void {
    const { held } = this;
    this.held = undefined;
    this.set([held, { held: undefined }]);
  }

  private followSelection(): void {
    const { model, scene } = this.pad;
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
