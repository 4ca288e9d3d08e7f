import type { Live } from '../../core/engine/context.ts';
import type { Effect } from '../../core/engine/edit.ts';
import type { Scene } from '../../core/engine/scene.ts';
import { type Cue, playsMusic } from '../../core/engine/sound.ts';
import type { Locale } from '../../core/locales/locale.ts';
import { noteLight } from '../../core/tile-kit/note-light.ts';
import { isInView } from '../frame/in-view.ts';
import type { LiveTiles } from '../live/live-tiles.ts';
import type { Edits } from '../state/edits.ts';
import type { Model } from '../state/model.ts';
import type { Notices } from '../state/notices.ts';
import { CUES } from './cues.ts';
import { Performance } from './performance.ts';
import { Synth, type Voice } from './synth.ts';

interface SoundsDeps {
  model: Model;
  live: LiveTiles;
  notices: Notices;
  locale: Locale;
}

/** The time between two moves of a playhead. */
const PLAYHEAD_INTERVAL_MS = 33;
/** How long the browser gets to allow sound. */
const MAX_RESUME_WAIT_MS = 1500;
/** A tone lasts at least this long, so that the quickest tap is heard. */
const MIN_TONE_SECONDS = 0.12;
/** One action on many tiles makes one sound. */
const MIN_CUE_INTERVAL_MS = 80;

/** Plays all the pad's sound: the tones that tiles hold, and the music that edits ask for. */
export class Sounds {
  private readonly deps: SoundsDeps;
  private synth: Synth | undefined;
  private scene: Scene;
  /** The pitch of each sounding tile, by its id. */
  private readonly tones = new Map<string, number>();
  /** One voice for each pitch that is sounding. */
  private readonly voices = new Map<number, { voice: Voice; start: number }>();
  /** The music that is playing, by tile id. Music that belongs to no tile is under `undefined`. */
  private readonly performances = new Map<string | undefined, Performance>();
  /** The ids of the tiles that have a part lit up. */
  private lit: string[] = [];
  /** Makes the edits of the buttons that a track presses. */
  private edits: Edits | undefined;
  private lastCueMs = -Infinity;
  private timer = 0;

  constructor(deps: SoundsDeps) {
    this.deps = deps;
    this.scene = deps.model.scene;
    this.readTones(undefined);
    deps.model.listeners.add((replaced) => this.readTones(replaced?.keys()));
    isInView.subscribe(() => {
      this.playTones();
      this.advance();
    });
    // Some browsers allow sound only from within the gesture itself, and on touch only as it ends.
    for (const name of ['pointerup', 'keydown']) {
      addEventListener(
        name,
        () => {
          this.playTones();
          this.synth?.context.resume();
        },
        true,
      );
    }
  }

  async play({ id, score }: Extract<Effect, { type: 'sound' }>, edits: Edits): Promise<void> {
    this.edits = edits;
    const { model, notices, locale } = this.deps;
    const { scene } = model;
    if ((this.stop(id) && id !== undefined) || !playsMusic(scene.options)) return;
    this.synth ??= new Synth();
    const { context } = this.synth;
    await Promise.race([context.resume(), new Promise((done) => setTimeout(done, MAX_RESUME_WAIT_MS))]);
    if (context.state !== 'running') return notices.notify(locale.t('sound.blocked'));
    if (scene !== model.scene) return;
    this.stop(id);
    this.performances.set(id, new Performance(this.synth, () => score(scene)));
    this.advance();
  }

  cue(cue: Cue): void {
    const now = performance.now();
    if (now - this.lastCueMs < MIN_CUE_INTERVAL_MS || !isInView.peek()) return;
    this.lastCueMs = now;
    this.synth ??= new Synth();
    const { context } = this.synth;
    context.resume();
    for (const [seconds, hit] of CUES[cue]) this.synth.hit(hit, context.currentTime + seconds);
  }

  /** Stops a tile's music, and returns whether it was playing. */
  private stop(id: string | undefined): boolean {
    this.performances.get(id)?.stop();
    const wasPlaying = this.performances.delete(id);
    this.deps.live.set([id, { elapsed: undefined }]);
    return wasPlaying;
  }

  private advance(): void {
    const { live, model } = this.deps;
    const { scene } = model;
    clearTimeout(this.timer);
    const mayPlay = isInView.peek() && playsMusic(scene.options);
    const pressed: string[] = [];
    for (const [id, performance] of this.performances) {
      const elapsed =
        mayPlay && (id === undefined || scene.nodes.has(id)) ? performance.advance() : undefined;
      if (mayPlay) pressed.push(...performance.takePresses());
      if (elapsed === undefined) this.stop(id);
      else live.set([id, { elapsed }]);
    }
    if (this.performances.size) this.timer = setTimeout(() => this.advance(), PLAYHEAD_INTERVAL_MS);
    this.lightParts();
    for (const id of pressed) this.press(id);
  }

  private lightParts(): void {
    const { live, model } = this.deps;
    const changes = new Map<string, Live>(this.lit.map((id) => [id, { light: undefined }]));
    this.lit = [];
    for (const { id, index, progress } of [...this.performances.values()].flatMap((one) => one.sounding())) {
      const node = model.scene.nodes.get(id);
      if (!node) continue;
      changes.set(id, { light: noteLight(node, index, progress) });
      this.lit.push(id);
    }
    live.set(...changes);
  }

  private press(id: string): void {
    const { scene } = this.deps.model;
    this.edits?.apply(
      (edit) => {
        const node = edit.scene.nodes.get(id);
        node?.def
          .handles?.(node.tile, node.ctx)
          .find((handle) => handle.press)
          ?.press?.(edit, node);
      },
      { backgroundFor: scene },
    );
  }

  /** Reads the tones of these tiles again, or of all tiles if `ids` is undefined. */
  private readTones(ids: Iterable<string> | undefined): void {
    const { scene } = this.deps.model;
    if (!ids) this.tones.clear();
    for (const id of ids ?? scene.nodes.keys()) {
      const node = scene.nodes.get(id);
      const pitch = node?.def.sound?.tone?.(node.tile, node.ctx);
      if (pitch === undefined) this.tones.delete(id);
      else this.tones.set(id, pitch);
    }
    if (scene !== this.scene) for (const id of this.performances.keys()) queueMicrotask(() => this.stop(id));
    this.scene = scene;
    this.playTones();
  }

  private playTones(): void {
    const { live, model } = this.deps;
    const { scene } = model;
    const maySound = live.hasBeenUsed && isInView.peek() && !scene.options.noAudio;
    const wanted = new Set(maySound ? this.tones.values() : []);
    if (!wanted.size && !this.voices.size) return;
    this.synth ??= new Synth();
    const { context } = this.synth;
    for (const [pitch, { voice, start }] of this.voices) {
      if (wanted.delete(pitch)) continue;
      voice.release(Math.max(context.currentTime, start + MIN_TONE_SECONDS));
      this.voices.delete(pitch);
    }
    for (const pitch of wanted) {
      context.resume();
      this.voices.set(pitch, {
        voice: this.synth.strike({ pitch }, context.currentTime),
        start: context.currentTime,
      });
    }
  }
}
