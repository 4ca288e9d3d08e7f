/**
 * Takes over input methods and dead keys from MathLive, which would delete a fraction when a composition starts in
 * its empty denominator. `commit` receives the finished text, and whether it began as a dead `^`.
 */
export function bindComposition(
  holder: HTMLElement,
  commit: (text: string, isDeadKey: boolean) => void,
): void {
  let isDeadKey = false;

  function on<Name extends keyof HTMLElementEventMap>(
    name: Name,
    listener: (event: HTMLElementEventMap[Name], input: HTMLElement) => void,
  ): void {
    holder.addEventListener(name, (event) => listener(event, event.composedPath()[0] as HTMLElement), true);
  }

  on('compositionstart', (event, input) => {
    event.stopPropagation();
    isDeadKey = false;
    // The system shows its list of candidates at MathLive's hidden input, which may be off the screen.
    const { left, bottom } = holder.getBoundingClientRect();
    Object.assign(input.style, { left: `${left}px`, top: `${bottom}px` });
  });
  on('compositionupdate', (event) => {
    event.stopPropagation();
    isDeadKey ||= /^[\^ˆ]$/.test(event.data);
    holder.dataset.composing = event.data;
  });
  on('input', (event) => {
    if (event instanceof InputEvent && event.inputType.includes('Composition')) event.stopPropagation();
  });
  on('compositionend', (event, input) => {
    event.stopPropagation();
    input.textContent = '';
    delete holder.dataset.composing;
    commit(event.data, isDeadKey);
  });
}
