// A busy room beside a Durable Object that only echoes, in one workerd. docs/performance.md has the method.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as wait } from 'node:timers/promises';
import { PING, PONG } from '../../core/protocol/room/messages.ts';
import { inRoot } from '../../scripts/build/paths.ts';
import { createRoom, joinRoom, openSocket } from '../support/rooms.ts';
import { startService } from '../support/service.ts';
import { alternate, budget, show, timed } from './measure.ts';

const WRITERS = 30;
const INTERVAL_MS = 500;
const CHANGES_PER_RUN = 4;
const SERIAL_CHANGES = 100;
/** An object hibernates after ten idle seconds. */
const IDLE_SECONDS = 13;
const WOKEN = 'A room has started.';

/** The built Worker, with the echo beside it. Its rooms log each time that they are put into memory. */
const ENTRY = `
import { DurableObject } from 'cloudflare:workers';
import app, { Room as BuiltRoom } from './index.js';
export { RoomLedger } from './index.js';
export class Room extends BuiltRoom {
  constructor(ctx, env) {
    super(ctx, env);
    console.log('${WOKEN}');
  }
}
export class Echo extends DurableObject {
  fetch() {
    const [client, server] = Object.values(new WebSocketPair());
    this.ctx.acceptWebSocket(server);
    return new Response(null, { status: 101, webSocket: client });
  }
  webSocketMessage(sender, text) {
    sender.send(text);
    if (text.includes('"toAll":true'))
      for (const socket of this.ctx.getWebSockets()) if (socket !== sender) socket.send(text);
  }
}
export default {
  fetch: (request, env, ctx) =>
    request.url.endsWith('/echo/socket') ? env.ECHO.getByName('echo').fetch(request) : app.fetch(request, env, ctx),
};`;

function startWithEcho() {
  const folder = inRoot('dist/worker');
  const typeOf = (name) => (name.endsWith('.wasm') ? 'CompiledWasm' : 'ESModule');
  const built = readdirSync(folder).map((name) => ({ type: typeOf(name), path: join(folder, name) }));
  const stored = (className) => ({ className, useSQLite: true });
  return startService({
    modules: [{ type: 'ESModule', path: join(folder, 'bench.js'), contents: ENTRY }, ...built],
    durableObjects: { ROOMS: stored('Room'), ROOM_LEDGERS: stored('RoomLedger'), ECHO: stored('Echo') },
  });
}

function documentOf(count) {
  const tile = (i) => [
    `t${i}`,
    { name: 'number-card', value: i, x: (i % 100) * 60, y: Math.floor(i / 100) * 60 },
  ];
  return { tiles: Object.fromEntries(Array.from({ length: count }, (_, i) => tile(i))) };
}

let moves = 0;
const move = () => ({ [`t${(++moves * 37) % 2000}`]: [{ x: 0 }, { x: -moves }] });
const percentile = (times, share) => times.toSorted((a, b) => a - b)[Math.floor(times.length * share)];
const many = (make) => Promise.all(Array.from({ length: WRITERS }, make));

/** The writers are spread evenly over the interval, and each waits for the answer to its change. */
async function delays(peers, send) {
  const times = [];
  await Promise.all(
    peers.map(async (peer, index) => {
      await wait((index * INTERVAL_MS) / WRITERS);
      for (let i = 0; i < CHANGES_PER_RUN; i++) {
        const next = wait(INTERVAL_MS);
        times.push(await timed(() => send(peer, index)));
        await next;
      }
    }),
  );
  for (const peer of peers) peer.forget();
  return { 'median, ms': percentile(times, 0.5), '95th percentile, ms': percentile(times, 0.95) };
}

function echo(peer, index, toAll) {
  peer.send({ type: 'changes', index, toAll, change: move() });
  return peer.next('changes', (message) => message.index === index);
}

async function serialCost(peer) {
  const times = [];
  for (let i = 0; i < SERIAL_CHANGES; i++) times.push(await timed(() => peer.write(move())));
  return { 'a change, ms': percentile(times, 0.5) };
}

/** Returns whether the room had left memory, although its pad kept pinging. */
async function hibernates(peer, logs) {
  const starts = () => logs.filter((line) => line === WOKEN).length;
  const before = starts();
  for (let second = 0; second < IDLE_SECONDS; second++) {
    await wait(1000);
    peer.send(PING);
    await peer.next(PONG);
  }
  const afterPings = starts();
  await peer.write(move());
  await wait(200);
  return afterPings === before && starts() === before + 1;
}

export async function rooms() {
  const { url, logs, stop } = await startWithEcho();
  try {
    const small = await createRoom(documentOf(2000), { service: url });
    const large = await createRoom(documentOf(20_000), { service: url });
    const writers = await many(() => joinRoom(small));
    const echoes = await many(() => openSocket({ url: `${url}/echo` }));
    const busy = await alternate({
      Room: () => delays(writers, (peer) => peer.write(move())),
      'Echo to all': () => delays(echoes, (peer, index) => echo(peer, index, true)),
      'Bare echo': () => delays(echoes, (peer, index) => echo(peer, index, false)),
    });
    show(`${WRITERS} writers among 2,000 tiles, each making two changes a second`, busy);
    const slow = (name) => busy[name]['95th percentile, ms'];
    budget('A room’s delay, 95th percentile, to a bare echo’s', slow('Room') / slow('Bare echo'), 3);

    for (const { socket } of [...writers, ...echoes]) socket.close();
    const [inSmall, inLarge] = [await joinRoom(small), await joinRoom(large)];
    const costs = await alternate({
      '2,000': () => serialCost(inSmall),
      '20,000': () => serialCost(inLarge),
    });
    show('One writer, by the number of tiles', costs);
    budget(
      'A change among 20,000 tiles, to 2,000',
      costs['20,000']['a change, ms'] / costs['2,000']['a change, ms'],
      1.25,
    );
    budget('Idle rooms that stay awake', Number(!(await hibernates(inSmall, logs))), 0);
  } finally {
    await stop();
  }
}
