// The Compute Engine runs in a Web Worker, because ending one is the only way to stop it.
import type { EngineReply, EngineRequest } from '../../core/math/compute/protocol.ts';
import type { Pad } from '../pad.ts';

/** In ms, for one request. The time that the engine takes to load does not count. */
const DEADLINE = 6000;
/** In ms: a longer wait is explained to the user. */
const PATIENCE = 700;

let worker: Worker | undefined;
let queue: Promise<unknown> = Promise.resolve();

function nextMessage<T>(from: Worker): Promise<T> {
  return new Promise((resolve, reject) => {
    from.onmessage = ({ data }) => resolve(data);
    from.onerror = (event) => {
      event.preventDefault();
      reject(event);
    };
  });
}

function stop(note: EngineReply['note']): EngineReply {
  worker?.terminate();
  worker = undefined;
  return { note };
}

async function ask(request: EngineRequest): Promise<EngineReply> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    if (!worker) {
      worker = new Worker(new URL('engine.worker.js', import.meta.url), { type: 'module' });
      await nextMessage(worker);
    }
    worker.postMessage(request);
    const late = new Promise<EngineReply>((resolve) => {
      timer = setTimeout(() => resolve(stop('deadline')), DEADLINE);
    });
    return await Promise.race([nextMessage<EngineReply>(worker), late]);
  } catch {
    return stop('noEngine');
  } finally {
    clearTimeout(timer);
  }
}

/** Requests take turns, so that ending one loses no other. */
export async function compute(pad: Pad, request: EngineRequest): Promise<EngineReply> {
  const text = pad.locale.t('equation.working');
  const timer = setTimeout(() => pad.notify(text), PATIENCE);
  const turn = queue.then(() => ask(request));
  queue = turn;
  const reply = await turn;
  clearTimeout(timer);
  if (pad.toast.peek()?.text === text) pad.toast.value = undefined;
  return reply;
}
