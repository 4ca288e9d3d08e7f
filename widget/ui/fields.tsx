// Labelled inputs, for the action bar and the settings.

import { Minus, Plus } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { clamp } from '../../core/base/numbers.ts';
import { tidy } from '../../core/geometry/point.ts';
import type { Locale } from '../../core/locales/locale.ts';
import { readTypedNumber } from '../../core/math/written-number.ts';
import type { Notices } from '../state/notices.ts';
import { IconButton } from './buttons.tsx';

interface FieldProps<T> {
  label: string;
  value: T;
  set(value: T): void;
  /** The attributes by which hosts and tests find the field. */
  attributes: Record<string, string>;
}

interface TextInputProps extends Pick<FieldProps<string>, 'label' | 'value' | 'set'> {
  numeric?: boolean;
  placeholder?: string;
  onKeyDown?(event: KeyboardEvent): void;
}

/**
 * Shows an input that applies on Enter or blur, and then shows the document's value. Escape restores that
 * value.
 */
export function TextInput({
  label,
  value,
  set,
  numeric,
  placeholder,
  onKeyDown,
}: TextInputProps): JSX.Element {
  const ref = useRef<HTMLInputElement>(null);
  const latest = useRef({ value, set });
  latest.current = { value, set };

  function apply(input: HTMLInputElement): void {
    const typed = input.value;
    input.value = latest.current.value;
    if (typed !== input.value) latest.current.set(typed);
  }

  useLayoutEffect(() => {
    if (ref.current) ref.current.value = value;
  }, [value]);
  return (
    <input
      ref={ref}
      aria-label={label}
      placeholder={placeholder}
      autocomplete="off"
      autocapitalize="off"
      spellcheck={false}
      inputMode={numeric ? 'decimal' : 'text'}
      onBlur={(event) => apply(event.currentTarget)}
      onKeyDown={(event) => {
        if (event.isComposing) return;
        if (event.key === 'Enter') {
          // The focus may move to a button, which this key would then press.
          event.preventDefault();
          apply(event.currentTarget);
        } else if (event.key === 'Escape') event.currentTarget.value = value;
        else onKeyDown?.(event);
      }}
    />
  );
}

export function TextField({ label, value, set, attributes }: FieldProps<string>): JSX.Element {
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: TextInput is an input
    <label class="field" {...attributes}>
      <span>{label}</span>
      <TextInput label={label} value={value} set={set} />
    </label>
  );
}

interface StepperProps {
  locale: Locale;
  notices: Notices;
  min: number;
  max: number;
  step?: number | undefined;
}

export function Stepper({
  locale,
  notices,
  label,
  value,
  set,
  attributes,
  min,
  max,
  step = 1,
}: FieldProps<number> & StepperProps): JSX.Element {
  const by = (steps: number): void => set(clamp(tidy(value + steps * step), min, max));
  function typed(text: string): void {
    const number = readTypedNumber(text, locale.decimalMark)?.value.valueOf();
    if (number === undefined) notices.notify(locale.t('action.needsValue', { action: label }));
    else set(clamp(number, min, max));
  }
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    by(event.key === 'ArrowUp' ? 1 : -1);
  }
  return (
    <div class="field stepper" {...attributes}>
      <span>{label}</span>
      <IconButton
        icon={Minus}
        label={locale.t('common.decrease', { name: label })}
        data-step="down"
        aria-disabled={value <= min}
        onClick={() => by(-1)}
      />
      <TextInput
        label={label}
        value={locale.number(value)}
        set={typed}
        numeric={min >= 0}
        onKeyDown={onKeyDown}
      />
      <IconButton
        icon={Plus}
        label={locale.t('common.increase', { name: label })}
        data-step="up"
        aria-disabled={value >= max}
        onClick={() => by(1)}
      />
    </div>
  );
}

export function Choice({
  label,
  value,
  set,
  attributes,
  options,
}: FieldProps<string> & { options: [value: string, label: string][] }): JSX.Element {
  return (
    <label class="field choice-field" {...attributes}>
      <span>{label}</span>
      <select value={value} onChange={(event) => set(event.currentTarget.value)}>
        {options.map(([id, text]) => (
          <option key={id} value={id}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

export function Toggle({ label, value, set, attributes }: FieldProps<boolean>): JSX.Element {
  return (
    <button
      type="button"
      class="text-button toggle"
      role="switch"
      aria-checked={value}
      onClick={() => set(!value)}
      {...attributes}
    >
      {label}
    </button>
  );
}
