import { PolypadError } from '../core/base/error.ts';
import type { CustomButton } from '../core/protocol/messages.ts';
import { element } from './dom.ts';

/**
 * Holds the host's custom buttons. They stay hidden in the host's document, and the frame shows snapshots of
 * them.
 */
export class Buttons {
  readonly #holder = element('div', 'display:none');
  readonly #all: [target: string, button: HTMLButtonElement][] = [];
  readonly #observer: MutationObserver;
  readonly #root: Element;

  constructor(root: Element, changed: () => void) {
    this.#root = root;
    this.#observer = new MutationObserver(changed);
    this.#observer.observe(this.#holder, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
  }

  add(target: string, body: string | Element): HTMLButtonElement {
    if (body instanceof Node && body.contains(this.#root))
      throw new PolypadError('invalid-argument', 'The body of a button cannot contain the pad.');
    const button = element('button', '');
    button.type = 'button';
    if (body instanceof Node) button.append(body);
    else if (body) button.innerHTML = body;
    this.#all.push([target, button]);
    this.#holder.append(button);
    this.#root.append(this.#holder);
    return button;
  }

  snapshots(): CustomButton[] {
    return this.#all.flatMap(([target, button], id) =>
      button.parentNode !== this.#holder || button.hidden || button.style.display === 'none'
        ? []
        : [
            {
              id,
              target,
              html: button.innerHTML,
              label: button.getAttribute('aria-label') ?? button.title,
              disabled: button.disabled,
            },
          ],
    );
  }

  click(id: number): void {
    this.#all[id]?.[1].click();
  }

  dispose(): void {
    this.#observer.disconnect();
  }
}
