// Moves a variable through its range.
import { useEffect, useState } from 'preact/hooks';
import type { Part } from '../../../../core/lesson/tree.ts';
import { sliderValue } from '../../../../core/lesson/variables.ts';
import type { StepModel } from '../../step-model.ts';
import { prefersReducedMotion } from './motion.ts';

/** At speed 1, a variable takes this long to cross its range. */
const SWEEP_MS = 4000;
/** Each move is sent to the host, which may save it, so moves are less frequent than frames. */
const TICK_MS = 40;
/** Under reduced motion, a variable goes from one still picture to the next. */
const REDUCED_TICK_MS = 500;

export const currentValue = (model: StepModel, slider: Part<'slider'>): number =>
  sliderValue(slider, model.get('sliders', slider.name));

export function setValue(model: StepModel, { name, goal }: Part<'slider'>, value: number): void {
  model.act({ kind: 'sliders', key: name, value }, model.isDone(goal) ? undefined : goal);
}

/** Starts to play, and returns a function that stops. It also ends if anything else moves the variable. */
function play(
  model: StepModel,
  slider: Part<'slider'>,
  speed: number,
  loops: boolean,
  onEnd: () => void,
): () => void {
  const { min, max, step } = slider;
  const last = sliderValue(slider, max);
  const tickMs = prefersReducedMotion() ? REDUCED_TICK_MS : TICK_MS;
  const stride = ((max - min) * speed * tickMs) / SWEEP_MS;
  let shown = currentValue(model, slider);
  // The exact position lies between values, and may pass the last one so that it is shown as long as the others.
  let position = shown;

  function move(to: number): void {
    position = to;
    const value = sliderValue(slider, to);
    if (value === shown) return;
    shown = value;
    setValue(model, slider, value);
  }

  if (shown === last) move(min);
  const timer = setInterval(() => {
    if (currentValue(model, slider) !== shown || (shown === last && !loops)) onEnd();
    else move(shown === last && position >= last + step / 2 ? min - step / 2 : position + stride);
  }, tickMs);
  return () => clearInterval(timer);
}

/** Returns whether the variable is playing, and a function that starts or stops it. */
export function usePlayback(
  model: StepModel,
  slider: Part<'slider'>,
  speed: number,
  loops: boolean,
): [boolean, () => void] {
  // Opening another state or text gives a new model, which ends the playback.
  const [playing, setPlaying] = useState<StepModel>();
  const isPlaying = playing === model;
  useEffect(
    () => (isPlaying ? play(model, slider, speed, loops, () => setPlaying(undefined)) : undefined),
    [isPlaying],
  );
  return [isPlaying, () => setPlaying(isPlaying ? undefined : model)];
}
