// Labelled inputs, for the action bar and the settings.
import { Minus, Plus } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { clamp } from '../../core/base/numbers.ts';
import { tidy } from '../../core/geometry/point.ts';
import { readTypedNumber } from '../../core/math/written-number.ts';
import type { Pad } from '../pad.ts';
import { IconButton } from './buttons.tsx';

interface FieldProps<T> {
  pad: Pad;
  label: string;
  value: T;
  set(value: T): void;
  /** Attributes by which hosts and tests find it. */
  marks: Record<string, string>;
}

interface TypedProps extends Pick<FieldProps<string>, 'label' | 'value' | 'set'> {
  numeric?: boolean;
  onKeyDown?(event: KeyboardEvent): void;
}

/** Takes effect on Enter or on leaving it, and then shows what the document has. Escape puts that back. */
function Typed({ label, value, set, numeric, onKeyDown }: TypedProps): JSX.Element {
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

export function TextField({ label, value, set, marks }: FieldProps<string>): JSX.Element {
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: Typed is an input
    <label class="field" {...marks}>
      <span>{label}</span>
      <Typed label={label} value={value} set={set} />
    </label>
  );
}

export function Stepper({
  pad,
  label,
  value,
  set,
  marks,
  min,
  max,
  step = 1,
}: FieldProps<number> & { min: number; max: number; step?: number | undefined }): JSX.Element {
  const { locale } = pad;
  const by = (steps: number): void => set(clamp(tidy(value + steps * step), min, max));
  function typed(text: string): void {
    const number = readTypedNumber(text, locale.decimalMark)?.value.valueOf();
    if (number === undefined) pad.notify(locale.t('action.needsValue', { action: label }));
    else set(clamp(number, min, max));
  }
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    by(event.key === 'ArrowUp' ? 1 : -1);
  }
  return (
    <div class="field stepper" {...marks}>
      <span>{label}</span>
      <IconButton
        icon={Minus}
        label={locale.t('common.decrease', { name: label })}
        data-step="down"
        aria-disabled={value <= min}
        onClick={() => by(-1)}
      />
      <Typed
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
  marks,
  options,
}: FieldProps<string> & { options: [value: string, label: string][] }): JSX.Element {
  return (
    <label class="field" {...marks}>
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

export function Toggle({ label, value, set, marks }: FieldProps<boolean>): JSX.Element {
  return (
    <button
      type="button"
      class="text-button toggle"
      role="switch"
      aria-checked={value}
      onClick={() => set(!value)}
      {...marks}
    >
      {label}
    </button>
  );
}
