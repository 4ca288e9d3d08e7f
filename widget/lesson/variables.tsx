import type { JSX } from 'preact';
import { withBrackets } from '../../core/lesson/formula/live-values.ts';
import { sliderValue, valueText } from '../../core/lesson/variables.ts';
import type { Props } from './nodes.tsx';
import type { StepModel } from './step-model.ts';

const NO_VALUE = '?';

const textOf = (source: string, { values, reader, geometry }: StepModel, given = values.value): string =>
  valueText(source, given, reader.locale, geometry?.GEOMETRY) ?? NO_VALUE;

export function Value({ node, model }: Props<'value'>): JSX.Element {
  const text = textOf(node.source, model);
  return (
    <bdi class={text === NO_VALUE ? 'l-value l-no-value' : 'l-value'}>
      {withBrackets(text, node.brackets)}
    </bdi>
  );
}

/** The browser's own range input serves pointer, touch, keys and screen readers, in either direction. */
export function Slider({ node, model }: Props<'slider'>): JSX.Element {
  const { name, min, max, step, label, goal } = node;
  const text = textOf(label, model);
  // The track must not move under the finger as the number grows.
  const samples = [min, min + step, max - step, max].map((value) =>
    textOf(label, model, new Map(model.values.value).set(name, sliderValue(node, value))),
  );
  return (
    <span class="l-slider">
      <bdi aria-hidden="true" style={{ minWidth: `${Math.max(...samples.map(({ length }) => length))}ch` }}>
        {text}
      </bdi>
      <input
        type="range"
        min={min}
        max={max}
        step={step}
        value={Number(model.values.value.get(name))}
        data-fine={(max - min) / step > 20 || undefined}
        aria-label={model.reader.locale.t('lesson.slider', { name })}
        aria-valuetext={text}
        onInput={({ currentTarget }) =>
          model.act({ kind: 'sliders', key: name, value: currentTarget.valueAsNumber }, goal)
        }
      />
    </span>
  );
}
