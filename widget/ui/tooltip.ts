import { attach } from './popover.tsx';

const DELAY_MS = 450;

/** Shows the `data-tip` of whatever the mouse rests on or the keyboard reaches. Screen readers have the label. */
export function bindTooltip(): void {
  const tip = Object.assign(document.createElement('div'), { className: 'tooltip', ariaHidden: 'true' });
  let timer: ReturnType<typeof setTimeout> | undefined;
  let owner: HTMLElement | null = null;

  function hide(): void {
    clearTimeout(timer);
    tip.remove();
  }

  function offer(target: EventTarget | null): void {
    const found =
      target instanceof Element
        ? target.closest<HTMLElement>('[data-tip]:not(.menu > *, .menu > * > button, [aria-expanded="true"])')
        : null;
    if (found === owner) return;
    owner = found;
    hide();
    if (!found) return;
    timer = setTimeout(() => {
      if (!found.isConnected) return;
      tip.textContent = found.dataset.tip ?? '';
      attach(document.body.appendChild(tip), found);
    }, DELAY_MS);
  }

  addEventListener('pointerover', (event) =>
    offer(event.pointerType === 'touch' || event.buttons ? null : event.target),
  );
  addEventListener('focusin', ({ target }) => {
    if ((target as Element).matches?.(':focus-visible')) offer(target);
  });
  document.documentElement.addEventListener('pointerleave', () => offer(null));
  for (const name of ['pointerdown', 'keydown', 'scroll', 'blur']) addEventListener(name, hide, true);
}
