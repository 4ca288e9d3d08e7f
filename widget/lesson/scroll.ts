/** How long a host may take to give the frame its new height. */
const MAX_RESIZE_WAIT_MS = 500;

/**
 * Scrolls to an element, and again on a resize. The host's page can scroll to it only once the frame has
 * grown.
 */
function bringIntoView(element: Element, block: ScrollLogicalPosition): void {
  const scroll = (): void => element.scrollIntoView({ block });
  scroll();
  addEventListener('resize', scroll, { once: true, signal: AbortSignal.timeout(MAX_RESIZE_WAIT_MS) });
}

/** Focuses and scrolls to an element that is about to be rendered. */
export function goTo(find: () => Element | null | undefined, block: ScrollLogicalPosition): void {
  requestAnimationFrame(() => {
    const element = find();
    if (!(element instanceof HTMLElement)) return;
    if (element.tabIndex < 0) element.tabIndex = -1;
    element.focus({ preventScroll: true });
    bringIntoView(element, block);
  });
}

export const stepElement = (index: number): Element | undefined =>
  document.querySelectorAll('[data-step]')[index];
