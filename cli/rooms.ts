import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '../core/base/error.ts';
import { ask, defaultService, SERVICE_OPTION } from './admin.ts';
import { command, printable, UsageError } from './command.ts';

/** A room that cannot be opened has only its `id`, and says why it is `unavailable`. */
interface Room {
  id: string;
  unavailable?: string;
  title?: string;
  bytes?: number;
  updated?: string;
  expires?: string;
}

interface Page {
  rooms: Room[];
  changes: unknown[];
  next: string | number | null;
}

async function* pagesOf(service: string, path: string): AsyncGenerator<Page> {
  for (let query: string | undefined = ''; query !== undefined; ) {
    const page: Page = await ask<Page>(service, 'GET', path + query);
    yield page;
    query = page.next === null ? undefined : `?after=${encodeURIComponent(page.next)}`;
  }
}

async function roomsAt(service: string, path: string): Promise<Room[]> {
  const found: Room[] = [];
  for await (const page of pagesOf(service, path)) found.push(...page.rooms);
  return found;
}

function lineOf({ id, unavailable, updated = '', expires = '', bytes, title = '' }: Room): string {
  const columns = unavailable
    ? [id, unavailable]
    : [id, updated.slice(0, 10), expires.slice(0, 10), String(bytes), title];
  return columns.map(printable).join('\t');
}

async function exportRoom(service: string, path: string, file: string): Promise<void> {
  writeFileSync(`${file}.json`, JSON.stringify(await ask(service, 'GET', path)));
  writeFileSync(`${file}.history.jsonl`, '');
  for await (const { changes } of pagesOf(service, `${path}/history`))
    appendFileSync(`${file}.history.jsonl`, changes.map((change) => `${JSON.stringify(change)}\n`).join(''));
}

export const rooms = command({
  usage: 'rooms list KEY_ID | rooms export KEY_ID [ROOM…] [-o FOLDER] | rooms erase KEY_ID (ROOM… | --all)',
  about: 'Lists, exports and erases the rooms of a key, with the token in ADMIN_TOKEN.',
  options: {
    service: SERVICE_OPTION,
    out: {
      short: 'o',
      value: 'FOLDER',
      help: 'Where to export each document and its history; rooms by default',
    },
    all: { help: 'Erases every room of the key, which cannot be undone' },
  },
  async run([action, keyId, ...named], { service = defaultService(), out = 'rooms', all }) {
    if (!keyId || !['list', 'export', 'erase'].includes(action ?? ''))
      throw new UsageError('Say list, export or erase, and a key’s id. That of DEFAULT_KEY is "default".');
    const path = `/${encodeURIComponent(keyId)}/rooms`;
    if (action === 'list') {
      for (const room of await roomsAt(service, path)) console.log(lineOf(room));
      return;
    }
    if (action === 'erase' && !!all === named.length > 0)
      throw new UsageError('Either name the rooms to erase, or say --all.');
    const ids = named.length ? named : (await roomsAt(service, path)).map(({ id }) => id);
    if (action === 'export') mkdirSync(out, { recursive: true });
    let done = 0;
    for (const id of ids) {
      try {
        // An id becomes part of an address and of a file's name.
        if (!/^[\da-f]{20}$/.test(id)) throw new Error('A room’s id is 20 hexadecimal digits.');
        if (action === 'export') await exportRoom(service, `${path}/${id}`, join(out, id));
        else await ask(service, 'DELETE', `${path}/${id}`);
        done++;
      } catch (error) {
        console.error(printable(`${id}: ${messageOf(error)}`));
        process.exitCode = 1;
      }
    }
    console.error(`${action === 'export' ? 'Exported' : 'Erased'} ${done} of ${ids.length} rooms.`);
  },
});
