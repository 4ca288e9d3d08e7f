import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import { drawNodes, type Props } from '../../nodes.tsx';
import { currentValue, setValue } from './playback.ts';

/** The browser's own radio buttons serve keys and screen readers. */
export function Select({ node: { slider, options, attributes }, model }: Props<'select'>): JSX.Element {
  const group = useId();
  const current = currentValue(model, slider);
  return (
    <span
      {...attributes}
      class={`l-select ${attributes.class ?? ''}`}
      role="radiogroup"
      aria-label={model.reader.locale.t('lesson.slider', { name: slider.name })}
    >
      {options.map(({ value, label, attributes: given, children }) => (
        <label key={value} data-checked={value === current || undefined}>
          <input
            type="radio"
            name={group}
            checked={value === current}
            aria-label={label}
            onClick={() => setValue(model, slider, value)}
          />
          <span {...given}>{drawNodes(children, model)}</span>
        </label>
      ))}
    </span>
  );
}
