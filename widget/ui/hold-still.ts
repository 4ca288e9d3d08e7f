// A button that is pressed again and again must stay under the finger, even though each press changes the tile
// that its bar floats beside.

import { signal } from '@preact/signals';

const REPEATED_BUTTONS = '.stepper button, [data-action="rotate"]';

/** The button that is being pressed repeatedly, and where it is in the frame. */
export const heldButton = signal<{ button: Element; x: number; y: number } | undefined>(undefined);

export function releaseButton(): void {
  heldButton.value = undefined;
}

/** Holds the repeated buttons of a floating bar from a press until the user turns to something else. */
export function bindHolding(bar: HTMLElement): () => void {
  const listening = new AbortController();
  const options = { capture: true, passive: true, signal: listening.signal };
  const repeatedAt = ({ target }: Event): Element | null => (target as Element).closest(REPEATED_BUTTONS);

  function onPress(event: Event): void {
    const button = repeatedAt(event);
    if (!bar.contains(event.target as Node)) releaseButton();
    else if (button) {
      const { x, y } = button.getBoundingClientRect();
      heldButton.value = { button, x, y };
    }
  }
  // Another button of the bar must not move before its click has arrived.
  function onClick(event: Event): void {
    if (!repeatedAt(event)) releaseButton();
  }
  function onLeave({ target, pointerType }: PointerEvent): void {
    if (target === bar && pointerType === 'mouse' && !bar.querySelector('.popover')) releaseButton();
  }

  addEventListener('pointerdown', onPress, options);
  bar.addEventListener('click', onClick, options);
  bar.addEventListener('pointerleave', onLeave, options);
  for (const name of ['wheel', 'keydown', 'resize', 'pointercancel'])
    addEventListener(name, releaseButton, options);
  return () => {
    listening.abort();
    releaseButton();
  };
}

/** If the held button is in this element, moves the element so that the button stays put, and returns true. */
export function keepStill(element: HTMLElement): boolean {
  const held = heldButton.peek();
  if (!held || !element.contains(held.button)) return false;
  const { x, y } = held.button.getBoundingClientRect();
  const { style } = element;
  style.left = `${Math.max(0, element.offsetLeft + held.x - x)}px`;
  style.right = 'auto';
  style.top = `${Math.max(0, Number.parseFloat(style.top) + held.y - y)}px`;
  return true;
}
