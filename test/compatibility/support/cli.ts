import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { promisify } from 'node:util';

const commandIn = (root) => join(root, 'cli/polypad.mjs');

/** Runs the `polypad` command of the built release in `root`, and returns what it prints. */
export async function polypad(root, ...args) {
  const { stdout } = await promisify(execFile)(process.execPath, [commandIn(root), ...args]);
  return stdout;
}

/** Runs `polypad serve` on a free port, with its keys in the folder `data` and "admin" as its admin token. */
export async function serve(root, data) {
  const child = spawn(process.execPath, [commandIn(root), 'serve', '--port', '0', '--data', data], {
    env: { ...process.env, ADMIN_TOKEN: 'admin' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  const url = await new Promise((resolve, reject) => {
    child.stdout.on('data', (text) => {
      const [address] = /http:\S+/.exec(text) ?? [];
      if (address) resolve(address);
    });
    exited.then(([code]) => reject(new Error(`polypad serve exited with ${code}.`)));
  });
  async function stop() {
    child.kill();
    await exited;
  }
  return { url, stop };
}
