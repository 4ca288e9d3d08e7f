// The wide slider, and the button that plays a variable.
import { Pause, Play } from 'lucide-preact';
import type { JSX } from 'preact';
import type { Part } from '../../../../core/lesson/tree.ts';
import type { Props } from '../../nodes.tsx';
import type { StepModel } from '../../step-model.ts';
import { currentValue, setValue, usePlayback } from './playback.ts';

interface PlayerProps {
  model: StepModel;
  slider: Part<'slider'>;
  speed: number;
  loops: boolean;
}

function Player({ model, slider, speed, loops }: PlayerProps): JSX.Element {
  const [isPlaying, toggle] = usePlayback(model, slider, speed, loops);
  const label = model.reader.locale.t(isPlaying ? 'handle.pause' : 'action.play');
  return (
    <button type="button" class="l-round l-play" aria-label={label} onClick={toggle}>
      {isPlaying ? <Pause /> : <Play />}
    </button>
  );
}

export function PlayButton({ node: { slider, speed, loops }, model }: Props<'play'>): JSX.Element | null {
  return slider ? <Player model={model} slider={slider} speed={speed} loops={loops} /> : null;
}

export function Track({ node: { slider, speed, canPlay, attributes }, model }: Props<'track'>): JSX.Element {
  const { label, min, max, step } = slider;
  const { locale } = model.reader;
  const value = currentValue(model, slider);
  return (
    <span {...attributes} class={`l-track ${attributes.class ?? ''}`}>
      {canPlay && <Player model={model} slider={slider} speed={speed} loops={false} />}
      <input
        type="range"
        min={min}
        max={max}
        step={step}
        value={value}
        aria-label={label ? locale.t('lesson.slider', { name: label }) : locale.t('tile.slider')}
        aria-valuetext={locale.number(value)}
        onInput={({ currentTarget }) => setValue(model, slider, currentTarget.valueAsNumber)}
      />
    </span>
  );
}
