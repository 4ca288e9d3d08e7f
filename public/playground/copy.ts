import { make } from '../page.ts';

const FEEDBACK_MS = 2500;

/** Selects the text and copies it. Where no way of copying is allowed, it stays selected. */
async function copy(source: HTMLElement): Promise<boolean> {
  const isField = source instanceof HTMLInputElement;
  if (isField) {
    source.focus();
    source.select();
  } else getSelection()?.selectAllChildren(source);
  try {
    await navigator.clipboard.writeText(isField ? source.value : (source.textContent ?? ''));
    return true;
  } catch {
    return document.execCommand('copy');
  }
}

export function bindCopy(button: HTMLButtonElement, source: HTMLElement): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const label = make('span', {}, 'Copy');
  label.setAttribute('aria-live', 'polite');
  button.replaceChildren(label);
  button.onclick = async () => {
    label.textContent = (await copy(source)) ? 'Copied' : 'Selected: copy it';
    clearTimeout(timer);
    timer = setTimeout(() => {
      label.textContent = 'Copy';
    }, FEEDBACK_MS);
  };
}
