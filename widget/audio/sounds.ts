import type { Effect } from '../../core/engine/edit.ts';
import type { Scene } from '../../core/engine/scene.ts';
import { playsMusic } from '../../core/engine/sound.ts';
import { isInView } from '../in-view.ts';
import type { Pad } from '../pad.ts';
import { Performance } from './performance.ts';
import { Synth, type Voice } from './synth.ts';

/** In ms: between moves of a playhead, and how long a browser gets to allow sound. */
const [FRAME, PATIENCE] = [33, 1500];
/** In seconds, so that the quickest tap is heard. */
const SHORTEST_TONE = 0.12;

/** All that the pad sounds: the tones that tiles hold, and the music that edits ask for. */
export class Sounds {
  private readonly pad: Pad;
  private synth: Synth | undefined;
  private scene: Scene;
  /** The pitch that each sounding tile wants, and a voice for each of those pitches. */
  private readonly tones = new Map<string, number>();
  private readonly voices = new Map<number, { voice: Voice; start: number }>();
  /** By tile. Music that belongs to none is under `undefined`. */
  private readonly performances = new Map<string | undefined, Performance>();
  private timer = 0;

  constructor(pad: Pad) {
    this.pad = pad;
    this.scene = pad.scene;
    this.listen(undefined);
    pad.model.listeners.add((replaced) => this.listen(replaced?.keys()));
    isInView.subscribe(() => {
      this.soundTones();
      this.advance();
    });
    // Some browsers allow sound only from within the gesture itself, and on touch only as it ends.
    for (const name of ['pointerup', 'keydown']) {
      addEventListener(
        name,
        () => {
          this.soundTones();
          this.synth?.context.resume();
        },
        true,
      );
    }
  }

  async play({ id, score }: Extract<Effect, { type: 'sound' }>): Promise<void> {
    const { pad } = this;
    const { scene } = pad;
    if ((this.stop(id) && id !== undefined) || !playsMusic(scene.options)) return;
    this.synth ??= new Synth();
    const { context } = this.synth;
    await Promise.race([context.resume(), new Promise((done) => setTimeout(done, PATIENCE))]);
    if (context.state !== 'running') return pad.notify(pad.locale.t('sound.blocked'));
    if (scene !== pad.scene) return;
    this.stop(id);
    this.performances.set(id, new Performance(this.synth, () => score(scene)));
    this.advance();
  }

  /** Returns whether it was playing. */
  private stop(id: string | undefined): boolean {
    this.performances.get(id)?.stop();
    const wasPlaying = this.performances.delete(id);
    this.pad.live.set([id, { elapsed: undefined }]);
    return wasPlaying;
  }

  private advance(): void {
    const { scene, live } = this.pad;
    clearTimeout(this.timer);
    const mayPlay = isInView.peek() && playsMusic(scene.options);
    for (const [id, performance] of this.performances) {
      const elapsed =
        mayPlay && (id === undefined || scene.nodes.has(id)) ? performance.advance() : undefined;
      if (elapsed === undefined) this.stop(id);
      else live.set([id, { elapsed }]);
    }
    if (this.performances.size) this.timer = setTimeout(() => this.advance(), FRAME);
  }

  /** Hears what these tiles want to sound, or all of them. */
  private listen(ids: Iterable<string> | undefined): void {
    const { scene } = this.pad;
    if (!ids) this.tones.clear();
    for (const id of ids ?? scene.nodes.keys()) {
      const node = scene.nodes.get(id);
      const pitch = node?.def.sound?.tone?.(node.tile, node.ctx);
      if (pitch === undefined) this.tones.delete(id);
      else this.tones.set(id, pitch);
    }
    if (scene !== this.scene) for (const id of this.performances.keys()) queueMicrotask(() => this.stop(id));
    this.scene = scene;
    this.soundTones();
  }

  private soundTones(): void {
    const { scene, live } = this.pad;
    const maySound = live.hasBeenUsed && isInView.peek() && !scene.options.noAudio;
    const wanted = new Set(maySound ? this.tones.values() : []);
    if (!wanted.size && !this.voices.size) return;
    this.synth ??= new Synth();
    const { context } = this.synth;
    for (const [pitch, { voice, start }] of this.voices) {
      if (wanted.delete(pitch)) continue;
      voice.release(Math.max(context.currentTime, start + SHORTEST_TONE));
      this.voices.delete(pitch);
    }
    for (const pitch of wanted) {
      context.resume();
      this.voices.set(pitch, {
        voice: this.synth.strike(pitch, context.currentTime),
        start: context.currentTime,
      });
    }
  }
}
