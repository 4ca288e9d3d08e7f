// The frame's socket against a clock and a network that the test controls.
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { CLOSE, PING, PONG } from '../../core/protocol/room/messages.ts';
import { RoomSocket } from '../../widget/room/socket.ts';

const WELCOME = { type: 'welcome', you: 'me', role: 'edit', seq: 0, stored: [], entries: [] };
const RECEIPT = { type: 'changes', seq: 0, entries: [], receipts: [{ writer: 'w', number: 1 }] };

let sockets = [];
let closings = [];
let page = new EventTarget();

class FakeSocket {
  static OPEN = 1;
  sent = [];
  constructor() {
    sockets.push(this);
  }
  send = (text) => this.sent.push(text);
  close() {}
  says = (message) => this.onmessage?.({ data: message === PONG ? PONG : JSON.stringify(message) });
  ends = (code) => this.onclose?.({ code, reason: '' });
}

beforeEach(() => {
  [sockets, closings, page] = [[], [], new EventTarget()];
  vi.useFakeTimers();
  vi.stubGlobal('WebSocket', FakeSocket);
  vi.stubGlobal('document', page);
  vi.stubGlobal('addEventListener', page.addEventListener.bind(page));
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

function welcome() {
  const socket = Object.assign(sockets.at(-1), { readyState: FakeSocket.OPEN });
  socket.onopen();
  socket.says(WELCOME);
  return socket;
}

function connect() {
  const link = new RoomSocket('ws://room', (event) => {
    if (event.type === 'opened') link.send({ type: 'hello' });
    if (event.type === 'closed') closings.push(event.code);
  });
  return link;
}

/** Closes the present socket, and returns the wait in ms for the next. */
function waitAfter(code) {
  const start = Date.now();
  sockets.at(-1).ends(code);
  vi.advanceTimersToNextTimer();
  return Date.now() - start;
}

test('the wait grows while the room closes before any progress, even after a welcome or a gap', () => {
  connect();
  welcome();
  expect(waitAfter(CLOSE.gap)).toBe(0);
  for (const longest of [1000, 2000, 4000, 8000, 16_000, 30_000, 30_000]) {
    welcome();
    const wait = waitAfter(longest < 4000 ? CLOSE.gap : CLOSE.busy);
    expect(wait).toBeGreaterThanOrEqual(longest / 2);
    expect(wait).toBeLessThanOrEqual(longest);
  }
  welcome().says(RECEIPT);
  expect(waitAfter(1006)).toBeLessThanOrEqual(500);
});

test('going offline drops the socket and its late events, and a final code ends all attempts', () => {
  connect();
  const old = welcome();
  page.dispatchEvent(new Event('offline'));
  page.dispatchEvent(new Event('online'));
  old.ends(CLOSE.token);
  expect([sockets.length, closings]).toEqual([2, [1006]]);
  welcome().ends(CLOSE.erased);
  page.dispatchEvent(new Event('online'));
  vi.runAllTimers();
  expect(sockets).toHaveLength(2);
});

test('a socket that stops answering pings is given up', () => {
  connect();
  const socket = welcome();
  vi.advanceTimersByTime(20_000);
  socket.says(PONG);
  vi.advanceTimersByTime(29_000);
  expect([socket.sent.slice(1), closings]).toEqual([[PING, PING], []]);
  vi.advanceTimersByTime(1000);
  expect(closings).toEqual([1006]);
});

test('an unanswered batch is given up, later if it is large', () => {
  const link = connect();
  const socket = welcome();
  link.send({ type: 'changes', submissions: ['x'.repeat(1_000_000)] });
  vi.advanceTimersByTime(120_000);
  socket.says(RECEIPT);
  expect(closings).toEqual([]);
  link.send({ type: 'changes', submissions: [] });
  socket.says({ type: 'users', users: [] });
  vi.advanceTimersByTime(11_000);
  expect(closings).toEqual([1006]);
});

test('what was meant for an earlier socket is not sent before, or as a second, hello', () => {
  const link = new RoomSocket('ws://room', () => {});
  const socket = welcome();
  for (const type of ['changes', 'hello', 'hello', 'presence']) link.send({ type });
  expect(socket.sent.map((text) => JSON.parse(text).type)).toEqual(['hello', 'presence']);
});
