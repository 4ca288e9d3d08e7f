import { freshId } from '../../core/base/ids.ts';
import type { Hello, Stamped, ToHost } from '../../core/protocol/messages.ts';
import { retryWhileBusy } from '../../core/protocol/retry.ts';
import { isConnect } from '../../core/protocol/validate.ts';

export interface Channel {
  port: MessagePort;
  /** The origin of the host's page. */
  origin: string;
}

declare global {
  interface Window {
    earlyChannel?: Promise<Channel> | undefined;
  }
}

type Failure = Omit<ToHost & { type: 'failed' }, 'type'>;

export function fail(port: MessagePort, failure: Failure): void {
  const message: Stamped<ToHost> = { type: 'failed', ...failure, seq: 0 };
  port.postMessage([message]);
}

/** Checks the API key or the room's token, and returns the reason if the service will not serve this page. */
async function checkKey(apiKey: string | undefined, origin: string): Promise<Failure | undefined> {
  try {
    // A token is a secret, so it stays out of the address, even if it has been cut short.
    const isToken = !!apiKey?.trim().startsWith('rt_');
    const query = new URLSearchParams({ origin, ...(apiKey && !isToken && { apiKey }) });
    const headers: HeadersInit = isToken
      ? { Authorization: `Bearer ${encodeURIComponent(String(apiKey).trim())}` }
      : {};
    const response = await retryWhileBusy(() =>
      fetch(`../../api/v1/session?${query}`, { method: 'POST', headers }),
    );
    if (response.ok) return undefined;
    const refusal = isToken ? 'room-refused' : 'key-refused';
    const code = [401, 403].includes(response.status) ? refusal : 'service-error';
    return { code, message: String((await response.json()).detail) };
  } catch {
    return {
      code: 'service-unreachable',
      message: 'The service did not answer the check of the API key.',
    };
  }
}

/** Resolves once the parent window has answered, and the service has accepted its key. */
export function handshake(): Promise<Channel> {
  const hello: Hello = { polypad: 'hello', id: freshId() };
  return new Promise((resolve) => {
    async function onMessage({ source, origin, data, ports: [port] }: MessageEvent): Promise<void> {
      if (source !== parent || !isConnect(data) || data.id !== hello.id || !port) return;
      removeEventListener('message', onMessage);
      document.documentElement.dataset.host = 'found';
      // The origin is the one that the browser reports, never one that the page claims. For a pad in a lesson,
      // it is the one that the browser reported to the lesson's frame.
      const host = (origin === self.origin && parent.document.body.dataset.lessonHost) || origin;
      const failure = await checkKey(data.apiKey, host);
      if (failure) fail(port, failure);
      else resolve({ port, origin: host });
    }
    if (parent === self) document.documentElement.dataset.host = 'none';
    addEventListener('message', onMessage);
    parent.postMessage(hello, '*');
  });
}

/** Returns the handshake that the page's inline script began, or else starts a new one. */
export function takeChannel(): Promise<Channel> {
  const channel = window.earlyChannel ?? handshake();
  window.earlyChannel = undefined;
  return channel;
}
