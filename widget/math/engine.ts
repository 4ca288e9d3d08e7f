// The Compute Engine runs in a Web Worker, because ending one is the only way to stop it.

import type { Locale } from '../../core/locales/locale.ts';
import type { EngineReply, EngineRequest } from '../../core/math/compute/protocol.ts';
import type { Notices } from '../state/notices.ts';

/** The time allowed for one request, not counting the time that the engine takes to load. */
const DEADLINE_MS = 6000;
/** After this wait, the user is told that the engine is working. */
const NOTICE_DELAY_MS = 700;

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
      timer = setTimeout(() => resolve(stop('deadline')), DEADLINE_MS);
    });
    return await Promise.race([nextMessage<EngineReply>(worker), late]);
  } catch {
    return stop('noEngine');
  } finally {
    clearTimeout(timer);
  }
}

/** Runs one request. Requests take turns, so that ending the worker for one loses no other. */
export async function compute(
  notices: Notices,
  locale: Locale,
  request: EngineRequest,
): Promise<EngineReply> {
  const text = locale.t('equation.working');
  const timer = setTimeout(() => notices.notify(text), NOTICE_DELAY_MS);
  const turn = queue.then(() => ask(request));
  queue = turn;
  const reply = await turn;
  clearTimeout(timer);
  if (notices.toast.peek()?.text === text) notices.dismiss();
  return reply;
}
