// The pad's only instrument is an oscillator with a few overtones, which is struck and then fades.

/** The strengths of the fundamental and its overtones, after the constant term. */
const OVERTONES = [0, 1, 0.42, 0.2, 0.11, 0.05, 0.03];
const PEAK_GAIN = 0.25;
const SUSTAIN_GAIN = 0.08;
const ATTACK_SECONDS = 0.005;
/** The time constant of the fall from the peak to the sustained gain. */
const DECAY_SECONDS = 0.25;
/** The time constant of the fall to silence. */
const RELEASE_SECONDS = 0.025;

export interface Voice {
  /** Lets the note die away from this time on. An earlier time overrides a later one. */
  release(time: number): void;
}

export class Synth {
  readonly context = new AudioContext();
  private readonly output = new DynamicsCompressorNode(this.context);
  private readonly wave = new PeriodicWave(this.context, { imag: OVERTONES });

  constructor() {
    this.output.connect(this.context.destination);
  }

  /** Starts a note. `pitch` is a MIDI number, and `time` is on the context's clock. */
  strike(pitch: number, time: number): Voice {
    const frequency = 440 * 2 ** ((pitch - 69) / 12);
    const oscillator = new OscillatorNode(this.context, { periodicWave: this.wave, frequency });
    const envelope = new GainNode(this.context, { gain: 0 });
    const { gain } = envelope;
    gain.setValueAtTime(0, time);
    gain.linearRampToValueAtTime(PEAK_GAIN, time + ATTACK_SECONDS);
    gain.setTargetAtTime(SUSTAIN_GAIN, time + ATTACK_SECONDS, DECAY_SECONDS);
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
}
