// The parts of a link's page that lie around its pad.
import type { LinkData, LinkKey } from '../../core/protocol/link.ts';
import type { CreateOptions } from '../../sdk/types.ts';
import { byId, make } from '../page.ts';

export const link: LinkData = JSON.parse(byId('data').textContent ?? '');

export const padOptions: CreateOptions = {
  theme: link.theme,
  readOnly: link.readOnly,
  bindKeyboardEvents: true,
};

export function uncover(): void {
  document.getElementById('cover')?.remove();
}

/** Shows an element in place of the pad. */
export function cover(element: HTMLElement): void {
  uncover();
  byId('note').replaceChildren();
  byId('pad').before(Object.assign(element, { id: 'cover', className: 'cover' }));
}

/** `detail` is the cause in English, for whoever made the link. */
export function showFailure(key: LinkKey, detail?: string, ...more: Node[]): void {
  const message = make('p', {}, link.strings[key]);
  message.setAttribute('role', 'alert');
  const details = detail ? [make('small', { lang: 'en', dir: 'ltr' }, detail)] : [];
  cover(make('div', {}, message, ...more, ...details));
}

/** Shows a line above the pad, until it is closed or its action is taken. */
export function showNote(text: string, action?: { label: LinkKey; run(): void }): void {
  const note = byId('note');
  function button(label: string, run?: () => void): HTMLButtonElement {
    function onclick(): void {
      note.replaceChildren();
      document.querySelector('iframe')?.focus({ preventScroll: true });
      run?.();
    }
    return make('button', { type: 'button', onclick }, label);
  }
  const close = button('×');
  close.setAttribute('aria-label', link.strings['common.close']);
  const actions = action ? [button(link.strings[action.label], action.run)] : [];
  note.replaceChildren(make('span', {}, text), ...actions, close);
}

export function showTitle(title: string | undefined): void {
  document.title = title || link.strings['host.title'];
}
