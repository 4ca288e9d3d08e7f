import { type ReadonlySignal, signal } from '@preact/signals';

/**
 * Returns whether the user is working in the pad: from a click or a tap until the pad loses the focus. At other
 * times, the wheel and a swipe on empty canvas scroll the host's page.
 */
export function trackEngagement(): ReadonlySignal<boolean> {
  const engaged = signal(false);
  function engage({ type, pointerType }: PointerEvent): void {
    // A finger counts once it lifts, because one that scrolls the page is cancelled instead.
    if (type === 'pointerup' || pointerType !== 'touch') engaged.value = true;
  }
  addEventListener('pointerdown', engage, true);
  addEventListener('pointerup', engage, true);
  addEventListener('blur', () => {
    engaged.value = false;
  });
  return engaged;
}
