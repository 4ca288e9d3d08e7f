import { signal } from '@preact/signals';
import { Keyboard } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Locale } from '../../core/locales/locale.ts';
import type { Stage } from '../canvas/stage.ts';
import { offScreen, visiblePart } from '../frame/visible-part.ts';
import { Bar, IconButton } from '../ui/buttons.tsx';
import { LAYOUTS, type LayoutName, rowsOf } from './layouts.ts';

/**
 * Whether the keyboard shows. This and the layout carry over to the next field. A touch screen has no other
 * keyboard for maths.
 */
const isWanted = signal(matchMedia('(pointer: coarse)').matches);
const layout = signal<LayoutName>('numbers');

/** Handles `mousedown` on a control that must leave the focus in the field. */
export const keepFocus = (event: Event): void => event.preventDefault();

/** Returns the top edge of the keyboard, or else the bottom of the screen, in px from the top of the frame. */
export const keyboardTop = (): number =>
  document.querySelector('.math-keyboard')?.getBoundingClientRect().top ?? visiblePart().maxY;

export function KeyboardToggle({ locale }: { locale: Locale }): JSX.Element {
  return (
    <IconButton
      icon={Keyboard}
      label={locale.t('keyboard.label')}
      data-math="keyboard"
      aria-pressed={isWanted.value}
      onClick={() => {
        isWanted.value = !isWanted.value;
      }}
    />
  );
}

function Keys({ stage, locale, name }: { stage: Stage; locale: Locale; name: LayoutName }): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const keyboard = window.mathVirtualKeyboard;
    keyboard.container = holder.current;
    keyboard.layouts = { rows: rowsOf(name, locale), displayEditToolbar: false };
    keyboard.show({ animate: false });
    for (const key of holder.current?.querySelectorAll<HTMLElement>('[data-tooltip]') ?? []) {
      key.setAttribute('role', 'button');
      key.setAttribute('aria-label', key.dataset.tooltip ?? '');
    }
    const section = holder.current?.parentElement as HTMLElement;
    const unsubscribe = offScreen.subscribe(({ right, bottom, left }) => {
      const lift = Math.min(bottom, Math.max(0, innerHeight - section.offsetHeight));
      section.style.inset = `auto ${right}px ${lift}px ${left}px`;
      stage.requestPaint();
    });
    return () => {
      unsubscribe();
      keyboard.hide({ animate: false });
      stage.requestPaint();
    };
  }, [name]);
  return <div ref={holder} id="math-keys" />;
}

/**
 * Shows MathLive's virtual keyboard along the bottom of the frame's visible part, if it is wanted. It types into the focused
 * field.
 */
export function MathKeyboard({ stage, locale }: { stage: Stage; locale: Locale }): JSX.Element | null {
  const { t } = locale;
  if (!isWanted.value) return null;
  return (
    <section class="math-keyboard" aria-label={t('keyboard.label')} data-field onMouseDown={keepFocus}>
      <Bar label={t('keyboard.layouts')}>
        {LAYOUTS.map((name) => (
          <button
            key={name}
            type="button"
            class="text-button"
            data-layout={name}
            aria-current={name === layout.value}
            onClick={() => {
              layout.value = name;
            }}
          >
            {t(`keyboard.${name}`)}
          </button>
        ))}
      </Bar>
      <Keys stage={stage} locale={locale} name={layout.value} />
    </section>
  );
}
