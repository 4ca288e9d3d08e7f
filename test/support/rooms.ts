import { randomUUID } from 'node:crypto';
import { ROOM_PROTOCOL } from '../../core/protocol/room/messages.ts';

/** The shared service is known only inside vitest, and the benchmark also uses this file. */
const sharedService = async () => (await import('./http.ts')).service;

/** Creates a room, and returns its `id`, `tokens` and `links`, with the `url` of its routes. */
export async function createRoom(document = {}, { service = '', key = 'test', query = '' } = {}) {
  const rooms = `${service || (await sharedService())}/api/v1/rooms`;
  const response = await fetch(rooms + query, {
    method: 'POST',
    body: typeof document === 'string' ? document : JSON.stringify(document),
    headers: { Authorization: `Bearer ${key}` },
  });
  const answer = await response.json();
  if (response.status !== 201) throw new Error(`${response.status}: ${answer.detail}`);
  return { ...answer, url: `${rooms}/${answer.id}` };
}

/** Calls one of a room's routes. */
export function askRoom(room, path = '', { token = room.tokens.view, method = 'GET', headers = {} } = {}) {
  return fetch(room.url + path, { method, headers: { Authorization: `Bearer ${token}`, ...headers } });
}

/** Returns the room's `{document, score, updated}`. */
export const readRoom = async (room) => (await askRoom(room)).json();

/** Opens a socket that has not said hello. `next` takes the oldest message of a type, and rejects once it is closed. */
export async function openSocket({ url }) {
  const socket = new WebSocket(`${url.replace('http', 'ws')}/socket`);
  const unread = [];
  const texts = [];
  let arrival = Promise.withResolvers();
  let ending: { code: number; reason: string } | undefined;
  socket.addEventListener('message', ({ data }) => {
    texts.push(data);
    unread.push(data.startsWith('{') ? JSON.parse(data) : { type: data });
    arrival.resolve();
    arrival = Promise.withResolvers();
  });
  const closed = new Promise((resolve) => {
    socket.addEventListener('close', ({ code, reason }) => {
      ending = { code, reason };
      arrival.resolve();
      resolve(ending);
    });
  });
  await Promise.race([closed, new Promise((resolve) => socket.addEventListener('open', resolve))]);
  return {
    socket,
    closed,
    texts,
    forget: () => unread.splice(0),
    send: (message) => socket.send(typeof message === 'string' ? message : JSON.stringify(message)),
    async next(type, isWanted = (_message) => true) {
      for (;;) {
        const index = unread.findIndex((message) => message.type === type && isWanted(message));
        if (index >= 0) return unread.splice(index, 1)[0];
        if (ending) throw new Error(`Closed with ${ending.code}: ${ending.reason}`);
        await arrival.promise;
      }
    },
  };
}

export function helloFor(token, fields = {}) {
  return { type: 'hello', protocol: ROOM_PROTOCOL, token, name: '', writers: [], ...fields };
}

/** Joins a room as a pad would. `write` sends one change, and returns the message with its receipt. */
export async function joinRoom(room, { role = 'edit', writer = randomUUID(), ...hello } = {}) {
  const peer = await openSocket(room);
  peer.send(helloFor(room.tokens[role], { writers: [writer], ...hello }));
  const welcome = await peer.next('welcome');
  let last = welcome.stored[0].number;
  function submission(change, fields = {}) {
    return { writer, number: ++last, after: 0, base: welcome.seq, kind: 'edit', change, ...fields };
  }
  function submit(...submissions) {
    peer.send({ type: 'changes', submissions });
    return peer.next('changes', ({ receipts }) => receipts.length);
  }
  const write = (change, fields = {}) => submit(submission(change, fields));
  return { ...peer, writer, welcome, submission, submit, write };
}
