import { decodeText } from '../core/base/decode.ts';
import { messageOf, PolypadError } from '../core/base/error.ts';
import { readDocument } from '../core/document/read.ts';
import { configFrom } from './config.ts';
import { createPad, type Pad } from './create.ts';
import type { Service } from './service.ts';
import type { Session } from './session.ts';
import type { CreateOptions } from './types.ts';

export interface PolypadCanvasElement extends HTMLElement {
  readonly pad: Pad;
}

declare global {
  interface HTMLElementTagNameMap {
    'polypad-canvas': PolypadCanvasElement;
  }
}

const TAG = 'polypad-canvas';

/** The class is made here, and not on import, because a server has no `HTMLElement`. */
export function defineElement(service: Service): void {
  if (!service.url || !globalThis.customElements || customElements.get(TAG)) return;

  class PolypadCanvas extends HTMLElement implements PolypadCanvasElement {
    static readonly formAssociated = true;
    static readonly observedAttributes = ['src', 'locale', 'theme', 'readonly', 'api-key'];
    #made: { pad: Pad; session: Session } | undefined;
    #formListener = new AbortController();

    constructor() {
      super();
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(':host{display:block}:host([hidden]){display:none}');
      const shadow = this.attachShadow({ mode: 'open' });
      shadow.adoptedStyleSheets = [sheet];
      shadow.append(document.createElement('slot'));
    }

    get pad(): Pad {
      return (this.#made ?? this.#create()).pad;
    }

    connectedCallback(): void {
      if (!this.#made) this.#create();
    }

    attributeChangedCallback(name: string, before: string | null, after: string | null): void {
      const session = this.#made?.session;
      if (!session || before === after) return;
      const { theme, readOnly } = configFrom(Object.assign(session.options, this.#options()));
      if (name === 'src') this.#fetch(session);
      else if (name === 'locale' || name === 'api-key') session.openFrame();
      else session.configure({ theme, readOnly });
    }

    /** The form asks for the document when it is submitted, so edits cost nothing and none is missed. */
    formAssociatedCallback(form: HTMLFormElement | null): void {
      this.#formListener.abort();
      this.#formListener = new AbortController();
      const submit = ({ formData }: FormDataEvent): void => {
        const name = this.getAttribute('name');
        if (name && !this.matches(':disabled')) formData.append(name, JSON.stringify(this.pad.serialize()));
      };
      form?.addEventListener('formdata', submit, { signal: this.#formListener.signal });
    }

    formResetCallback(): void {
      this.pad.reset();
    }

    #options(): CreateOptions {
      const [locale, theme, apiKey] = ['locale', 'theme', 'api-key'].map(
        (name) => this.getAttribute(name) ?? undefined,
      );
      return {
        locale,
        theme,
        apiKey,
        title: this.getAttribute('aria-label') ?? undefined,
        readOnly: this.hasAttribute('readonly'),
      } as CreateOptions;
    }

    #create(): { pad: Pad; session: Session } {
      this.#made = createPad(service, this, this.#options());
      this.#made.session.emitter.relay = (name, detail) => {
        const cancelable = detail instanceof Event;
        // An `error` that bubbled would reach the window's handlers, as if the page had thrown.
        const event = new CustomEvent(name, {
          detail,
          cancelable,
          bubbles: name !== 'error',
          composed: true,
        });
        if (!this.dispatchEvent(event) && cancelable) detail.preventDefault();
      };
      this.#fetch(this.#made.session);
      return this.#made;
    }

    async #fetch(session: Session): Promise<void> {
      const src = this.getAttribute('src');
      if (!src) return;
      try {
        const response = await fetch(src);
        if (!response.ok) throw new Error(`The server answered ${response.status}.`);
        const reading = readDocument(decodeText(new Uint8Array(await response.arrayBuffer())));
        if (src !== this.getAttribute('src')) return;
        session.start = undefined;
        session.load(reading);
        this.dispatchEvent(new Event('load'));
      } catch (error) {
        session.emitter.emit(
          'error',
          new PolypadError('invalid-document', `src ${src}: ${messageOf(error)}`),
        );
      }
    }
  }

  customElements.define(TAG, PolypadCanvas);
}
