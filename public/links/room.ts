// The page `/room?token=…`. The Worker has checked the token, and set `readOnly` for one that only views.
import { MAX_NAME_CHARS } from '../../core/protocol/room/messages.ts';
import { byId, loadPolypad, make } from '../page.ts';
import { NAME_KEY, readStored, writeStored } from '../storage.ts';
import { cover, link, padOptions, showFailure, showNote, showTitle, uncover } from './shell.ts';

const { strings } = link;

/** Resolves to an empty name if the question is skipped. */
function askName(): Promise<string> {
  return new Promise((resolve) => {
    const input = make('input', { maxLength: MAX_NAME_CHARS, autocomplete: 'off', dir: 'auto' });
    const join = (): void => resolve(input.value.trim());
    // There is no form, because a sandboxed iframe may forbid submitting one.
    input.onkeydown = ({ key, isComposing }) => {
      if (key === 'Enter' && !isComposing) join();
    };
    const buttons = [
      make('button', { onclick: () => resolve('') }, strings['link.skip']),
      make('button', { onclick: join, className: 'primary' }, strings['link.join']),
    ];
    cover(
      make(
        'div',
        {},
        make('h1', { dir: 'auto' }, document.title),
        make('label', {}, strings['link.askName'], input),
        make('small', {}, strings['link.nameUse']),
        make('div', { className: 'buttons' }, ...buttons),
      ),
    );
    // A framed page must not take the focus from its host.
    if (parent === self) input.focus();
  });
}

/** A device may be shared, so a remembered name is shown with a way to change it. */
function showRemembered(name: string): void {
  const text = name ? strings['link.joinedAs'].replace('{name}', () => name) : strings['link.unnamed'];
  showNote(text, {
    label: 'link.changeName',
    run() {
      writeStored('localStorage', NAME_KEY, undefined);
      location.reload();
    },
  });
}

const Polypad = await loadPolypad(link);
let userName = link.name ?? (link.readOnly ? '' : undefined);
let wasAsked = false;
if (userName === undefined) {
  userName = readStored('localStorage', NAME_KEY);
  if (userName === undefined) {
    userName = await askName();
    wasAsked = true;
    writeStored('localStorage', NAME_KEY, userName);
  } else showRemembered(userName);
}

uncover();
const pad = Polypad.create('#pad', { ...padOptions, room: link.token ?? '', userName });
let isShown = false;
pad.ready.then(
  () => {
    isShown = true;
    if (wasAsked) byId('pad').querySelector('iframe')?.focus({ preventScroll: true });
  },
  () => {},
);
pad.on('options', (options) => {
  if ('title' in options) showTitle(String(options.title ?? ''));
});
pad.on('error', ({ code }) => {
  if (code !== 'room-refused') return;
  // Work that is on screen stays there, so that it can still be downloaded.
  if (isShown) showNote(strings['link.erased']);
  else {
    pad.destroy();
    showFailure('link.erased');
  }
});
