// The Share dialog.
import { messageOf } from '../../core/base/error.ts';
import type { SerializedData } from '../../sdk/types.ts';
import { pack } from '../links/packing.ts';
import { byId, pageQuery } from '../page.ts';
import { linkCard } from './link-card.ts';
import type { Room } from './rooms.ts';

export interface Shareable {
  read(): Promise<SerializedData>;
  room(): Room | undefined;
  startRoom(): Promise<void>;
  leaveRoom(): Promise<void>;
  eraseRoom(): Promise<void>;
}

function withQuery(address: string, settings: Record<string, string | undefined>): string {
  const url = new URL(address, location.href);
  for (const [name, value] of Object.entries(settings)) if (value) url.searchParams.set(name, value);
  return url.href;
}

export function bindShare(canvas: Shareable): void {
  const dialog = byId<HTMLDialogElement>('sharing');
  const readOnly = byId<HTMLInputElement>('read-only');
  const problem = byId('share-problem');
  const { apiKey, lang } = pageQuery();
  let isBusy = false;

  async function draw(): Promise<void> {
    const data = await canvas.read();
    const room = canvas.room();
    const title = data.title ?? '';
    const page = withQuery('/view', { apiKey, lang, readonly: readOnly.checked ? '1' : undefined });
    const url = `${page}#d=${pack(JSON.stringify(data))}`;
    byId('copy-link').replaceChildren(linkCard('Link', url, title, room ? undefined : startRoom));
    byId('room-links').replaceChildren(
      ...(room
        ? [
            linkCard('Link to edit', withQuery(room.links.edit, { lang }), title),
            linkCard('Link to watch', withQuery(room.links.view, { lang }), title),
          ]
        : []),
    );
    byId('no-room').hidden = !!room;
    byId('in-room').hidden = !room;
    // The room's links are the ones that are wanted while there is a room.
    const [first, second] = room ? ['together', 'copies'] : ['copies', 'together'];
    if (byId(first).nextElementSibling !== byId(second)) byId(first).after(byId(second));
  }

  /** Runs one request at a time, so that a double click makes one room. */
  async function act(action: () => Promise<void>): Promise<void> {
    if (isBusy) return;
    isBusy = true;
    dialog.setAttribute('aria-busy', 'true');
    problem.textContent = '';
    try {
      await action();
      await draw();
      byId('together-title').focus();
    } catch (error) {
      problem.textContent = messageOf(error);
      problem.scrollIntoView({ block: 'nearest' });
    }
    dialog.removeAttribute('aria-busy');
    isBusy = false;
  }

  function startRoom(): void {
    act(canvas.startRoom);
  }

  byId('only-here').hidden = !['localhost', '127.0.0.1'].includes(location.hostname);
  byId('share').onclick = async () => {
    problem.textContent = '';
    await draw();
    if (!dialog.open) dialog.showModal();
  };
  byId('close-sharing').onclick = () => dialog.close();
  readOnly.onchange = draw;
  byId('start-room').onclick = startRoom;
  byId('leave-room').onclick = () => act(canvas.leaveRoom);
  byId('erase-room').onclick = () => {
    if (confirm('Erase this room for everyone? Its links will stop working. You keep a copy of the canvas.'))
      act(canvas.eraseRoom);
  };
}
