// Makes every sound from oscillators and noise, so that there are no samples to download.
import { DRUMS, type Drum, type Note } from '../../core/engine/sound.ts';
import { DRUM_HITS, type Hit, TIMBRES } from './timbres.ts';

/** The gain at which a hit counts as silent. An exponential ramp cannot reach zero. */
const MIN_GAIN = 0.001;
const NOISE_SECONDS = 0.5;
/** The time constant of the fall to silence. */
const RELEASE_SECONDS = 0.025;

export interface Voice {
  /** Lets the note die away from this time on. An earlier time overrides a later one. */
  release(time: number): void;
}

export class Synth {
  readonly context = new AudioContext();
  private readonly output = new DynamicsCompressorNode(this.context);
  private readonly waves = new Map<string, PeriodicWave>();
  private noise: AudioBuffer | undefined;

  constructor() {
    this.output.connect(this.context.destination);
  }

  /** Starts a note. `time` is on the context's clock. */
  strike(
    { pitch, instrument = 'piano', glide, length }: Pick<Note, 'pitch'> & Partial<Note>,
    time: number,
  ): Voice {
    if (instrument === 'drums') {
      const drum = (Object.keys(DRUMS) as Drum[]).find((name) => DRUMS[name] === pitch);
      return this.hit(DRUM_HITS[drum ?? 'kick'], time);
    }
    const { harmonics, peak, sustain, attackSeconds, decaySeconds } = TIMBRES[instrument];
    const periodicWave =
      this.waves.get(instrument) ?? new PeriodicWave(this.context, { imag: [0, ...harmonics] });
    this.waves.set(instrument, periodicWave);
    const frequency = 440 * 2 ** ((pitch - 69) / 12);
    const oscillator = new OscillatorNode(this.context, { periodicWave, frequency });
    if (glide && glide.length > 1 && length)
      oscillator.detune.setValueCurveAtTime(
        glide.map((to) => 100 * (to - pitch)),
        time,
        length,
      );
    const envelope = new GainNode(this.context, { gain: 0 });
    const { gain } = envelope;
    gain.setValueAtTime(0, time);
    gain.linearRampToValueAtTime(peak, time + attackSeconds);
    gain.setTargetAtTime(sustain, time + attackSeconds, decaySeconds);
    oscillator.connect(envelope).connect(this.output);
    oscillator.onended = () => envelope.disconnect();
    oscillator.start(time);
    return {
      release(end) {
        gain.cancelScheduledValues(end);
        gain.setTargetAtTime(0, end, RELEASE_SECONDS);
        oscillator.stop(end + 8 * RELEASE_SECONDS);
      },
    };
  }

  /** Plays a sound that dies away by itself. Releasing it only keeps it from starting. */
  hit({ toneHertz, noiseHertz, gain, seconds }: Hit, time: number): Voice {
    const { context } = this;
    const envelope = new GainNode(context, { gain: 0 });
    envelope.gain.setValueAtTime(gain, time);
    envelope.gain.exponentialRampToValueAtTime(MIN_GAIN, time + seconds);
    envelope.connect(this.output);
    const sources: AudioScheduledSourceNode[] = [];
    if (toneHertz) {
      const [from, to] = toneHertz;
      const tone = new OscillatorNode(context, { frequency: from });
      tone.frequency.setValueAtTime(from, time);
      tone.frequency.exponentialRampToValueAtTime(to, time + seconds / 2);
      tone.connect(envelope);
      sources.push(tone);
    }
    if (noiseHertz) {
      const hiss = new AudioBufferSourceNode(context, { buffer: this.noiseBuffer() });
      hiss
        .connect(new BiquadFilterNode(context, { type: 'bandpass', frequency: noiseHertz }))
        .connect(envelope);
      sources.push(hiss);
    }
    for (const source of sources) {
      source.onended = () => envelope.disconnect();
      source.start(time);
      source.stop(time + seconds);
    }
    return {
      release(end) {
        if (end < time) envelope.disconnect();
      },
    };
  }

  private noiseBuffer(): AudioBuffer {
    if (!this.noise) {
      const { sampleRate } = this.context;
      this.noise = new AudioBuffer({ sampleRate, length: Math.ceil(sampleRate * NOISE_SECONDS) });
      this.noise.copyToChannel(
        Float32Array.from({ length: this.noise.length }, () => 2 * Math.random() - 1),
        0,
      );
    }
    return this.noise;
  }
}
