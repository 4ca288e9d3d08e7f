// Drives WebKitGTK through W3C WebDriver. Playwright and Puppeteer drive only their own builds of WebKit, or none.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, globSync } from 'node:fs';
import { createServer } from 'node:net';
import { delimiter, join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';

const INSTALL = 'On Debian or Ubuntu, run: apt install webkit2gtk-driver xvfb';
const MAX_POLLS = 600;
const POLL_INTERVAL_MS = 50;
const DRAG_STEPS = 6;

const onPath = (name) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path));

/** Returns the first truthy result of `read`. */
export async function until(read) {
  for (let polls = 0; polls < MAX_POLLS; polls++) {
    const result = await read();
    if (result) return result;
    await pause(POLL_INTERVAL_MS);
  }
  throw new Error(`This never came true: ${read}`);
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** WebKitGTK has no headless mode, so it gets a display of its own. */
async function startDisplay() {
  const server = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1280x900x24', '-nolisten', 'tcp'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [number] = await once(server.stdout, 'data');
  return { server, name: `:${String(number).trim()}` };
}

export async function launchWebKit() {
  const binary = process.env.MINIBROWSER_PATH ?? globSync('/usr/lib{,exec,/*}/webkit*gtk-*/MiniBrowser')[0];
  assert(onPath('WebKitWebDriver') && onPath('Xvfb') && binary, `WebKitGTK or Xvfb is missing. ${INSTALL}`);
  const [display, port] = await Promise.all([startDisplay(), freePort()]);
  // WebKit's sandbox cannot start as root, as in a container. The tests open only their own pages.
  const sandbox = process.getuid() === 0 && { WEBKIT_DISABLE_SANDBOX_THIS_IS_DANGEROUS: '1' };
  const driver = spawn('WebKitWebDriver', [`--port=${port}`], {
    env: { ...process.env, ...sandbox, DISPLAY: display.name, GDK_BACKEND: 'x11' },
    stdio: 'ignore',
  });
  function stopProcesses() {
    driver.kill();
    display.server.kill();
  }
  process.once('exit', stopProcesses);

  let base = `http://127.0.0.1:${port}`;
  async function send(path, body = undefined, method = body ? 'POST' : 'GET') {
    const response = await fetch(base + path, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    assert(response.ok, `${path}: ${value?.error} ${value?.message}`);
    return value;
  }
  await until(() => send('/status').catch(() => undefined));
  const { sessionId } = await send('/session', {
    capabilities: { alwaysMatch: { 'webkitgtk:browserOptions': { binary, args: ['--automation'] } } },
  });
  base += `/session/${sessionId}`;
  await send('/window/rect', { width: 1100, height: 760 });

  const onPage = (work, ...args) => send('/execute/sync', { script: `return (${work})(...arguments)`, args });
  const act = (source) => send('/actions', { actions: [source] });
  const moveTo = (x, y) => ({ type: 'pointerMove', x: Math.round(x), y: Math.round(y) });

  return {
    open: (url) => send('/url', { url }),
    onPage,
    async inFrame(work, ...args) {
      await send('/frame', { id: 0 });
      return onPage(work, ...args).finally(() => send('/frame', { id: null }));
    },
    /** Presses at `from`, and releases at `to`. WebKit does not interpolate a move, so each step is sent. */
    drag([x, y], to = undefined) {
      const shares = to ? Array.from({ length: DRAG_STEPS }, (_, step) => (step + 1) / DRAG_STEPS) : [];
      const moves = shares.map((share) => moveTo(x + (to[0] - x) * share, y + (to[1] - y) * share));
      const [down, up] = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));
      return act({ type: 'pointer', id: 'mouse', actions: [moveTo(x, y), down, ...moves, up] });
    },
    press(...keys) {
      const actions = keys.flatMap((value) => ['keyDown', 'keyUp'].map((type) => ({ type, value })));
      return act({ type: 'key', id: 'keyboard', actions });
    },
    screenshot: async () => Buffer.from(await send('/screenshot'), 'base64'),
    async close() {
      await send('', undefined, 'DELETE').finally(stopProcesses);
    },
  };
}
