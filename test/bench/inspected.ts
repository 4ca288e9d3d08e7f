// A Worker whose memory can be read through its inspector.
import { once } from 'node:events';
import { startService, UNLIMITED } from '../support/service.ts';

const megabytes = (bytes) => Math.round(bytes / 2 ** 20);

export async function inspected() {
  const service = await startService({ inspectorPort: 0, ratelimits: UNLIMITED });
  const inspector = await service.miniflare.getInspectorURL();
  const targets = await (await fetch(`http://${inspector.host}/json`)).json();
  const socket = new WebSocket(targets.find(({ id }) => id.includes('user')).webSocketDebuggerUrl);
  await once(socket, 'open');
  const waiting = new Map();
  const context = Promise.withResolvers();
  socket.onmessage = ({ data }) => {
    const { id, result, method, params } = JSON.parse(data);
    waiting.get(id)?.(result);
    if (method === 'Runtime.executionContextCreated') context.resolve(params.context.id);
  };
  const send = (method, params = {}) =>
    new Promise((answered) => {
      waiting.set(waiting.size + 1, answered);
      socket.send(JSON.stringify({ id: waiting.size, method, params }));
    });
  await send('Runtime.enable');
  const { result: prototype } = await send('Runtime.evaluate', {
    contextId: await context.promise,
    expression: 'WebAssembly.Memory.prototype',
  });

  /** Returns the live memory in MB. The search for objects first collects the garbage. */
  async function live() {
    const objectGroup = 'memories';
    const found = send('Runtime.queryObjects', { prototypeObjectId: prototype.objectId, objectGroup });
    const [{ objects }, { usedSize, backingStorageSize }] = await Promise.all([
      found,
      send('Runtime.getHeapUsage'),
    ]);
    const { result } = await send('Runtime.callFunctionOn', {
      objectId: objects.objectId,
      functionDeclaration:
        'function () { return this.reduce((sum, { buffer }) => sum + buffer.byteLength, 0); }',
    });
    await send('Runtime.releaseObjectGroup', { objectGroup });
    return {
      heap: megabytes(usedSize),
      buffers: megabytes(backingStorageSize),
      wasm: megabytes(result.value),
    };
  }

  return {
    url: service.url,
    live,
    async post(path, data) {
      const response = await fetch(`${service.url}/api/v1/${path}`, {
        method: 'POST',
        body: JSON.stringify(data),
      });
      const bytes = await response.arrayBuffer();
      if (!response.ok) throw new Error(`${path}: ${Buffer.from(bytes)}`);
    },
    async stop() {
      socket.close();
      await service.stop();
    },
  };
}
