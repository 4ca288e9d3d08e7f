import { PolypadError } from '../core/base/error.ts';
import type { Connect } from '../core/protocol/messages.ts';
import { isHello } from '../core/protocol/validate.ts';
import { element } from './dom.ts';
import { build } from './service.ts';

export interface FrameOwner {
  apiKey(): string | undefined;
  /** Again after each reload of the frame. */
  connected(port: MessagePort): void;
  failed(error: PolypadError): void;
}

/** In ms: for a page that has loaded to say hello, and for one that never finishes loading. */
const [HELLO_WAIT, LOAD_WAIT] = [2000, 30_000];

const FILL = 'position:absolute;inset:0;width:100%;height:100%;margin:0;box-sizing:border-box;';

// Held weakly, so a pad whose host is thrown away without `destroy()` can still be collected.
const frames = new Set<WeakRef<Frame>>();

function onMessage(event: MessageEvent): void {
  for (const ref of frames) ref.deref()?.greet(event) ?? (ref.deref() || frames.delete(ref));
}

/** There, 100% of a host with no height is the whole window. Such a host is told by following its content's size. */
function fitWithoutDoctype(host: HTMLElement, root: HTMLElement): void {
  function measure(): void {
    const [low, high] = ['0', '500px'].map((height) => {
      root.style.height = height;
      return host.offsetHeight;
    });
    if (host.getClientRects().length && low === high) root.style.height = '100%';
  }
  measure();
  const observer = new ResizeObserver(() =>
    root.parentNode ? requestAnimationFrame(measure) : observer.disconnect(),
  );
  observer.observe(host);
}

/** The iframe on the host's page, and the handshake with it. */
export class Frame {
  readonly root: HTMLElement;
  readonly #iframe = element('iframe', `${FILL}border:0;max-width:none;max-height:none`);
  readonly #owner: FrameOwner;
  readonly #ref = new WeakRef<Frame>(this);
  #url = '';
  #notice: HTMLElement | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** Whether a hello has come since the last load event. */
  #greeted = false;
  #loaded = false;

  constructor(host: Element, title: string, owner: FrameOwner) {
    this.#owner = owner;
    this.#iframe.title = title;
    this.#iframe.allow = 'fullscreen; clipboard-write; autoplay';
    this.#iframe.addEventListener('load', () => {
      this.#loaded = !this.#greeted;
      if (!this.#greeted) this.#expectHello(HELLO_WAIT);
      this.#greeted = false;
    });
    // In a host with no height of its own, 100% means the height of the content, which the strut sets.
    const strut = element('div', 'height:500px');
    this.root = element(
      'div',
      'position:relative;width:100%;height:100%;min-height:inherit;overflow:hidden;overflow:clip',
      strut,
      this.#iframe,
    );
    host.append(this.root);
    if (document.compatMode === 'BackCompat') fitWithoutDoctype(host as HTMLElement, this.root);
    frames.add(this.#ref);
    addEventListener('message', onMessage);
  }

  open(url = this.#url): void {
    this.#url = url;
    // The blank page that a new frame starts with has a load event too.
    this.#loaded = this.#greeted = false;
    this.#iframe.src = url;
    this.#expectHello(LOAD_WAIT);
  }

  /** Answers only its own frame, and only if that shows the service. */
  greet({ source, origin, data }: MessageEvent): void {
    const own = this.#iframe.contentWindow;
    if (!own || source !== own || origin !== new URL(this.#url).origin || !isHello(data)) return;
    clearTimeout(this.#timer);
    this.#greeted = !this.#loaded;
    this.#loaded = false;
    this.#notice?.remove();
    const { port1, port2 } = new MessageChannel();
    const connect: Connect = { polypad: 'connect', id: data.id, apiKey: this.#owner.apiKey() };
    own.postMessage(connect, origin, [port2]);
    this.#owner.connected(port1);
  }

  showFailure({ code }: PolypadError): void {
    const retry = element(
      'button',
      'font:inherit;padding:10px 20px;cursor:pointer',
      build.strings['host.retry'],
    );
    retry.type = 'button';
    retry.onclick = () => this.open();
    this.#notice?.remove();
    this.#notice = element(
      'div',
      `${FILL}display:grid;place-content:center;justify-items:center;gap:16px;padding:24px;text-align:center;font:16px/1.4 system-ui,sans-serif;color:#3a3645;background:#f4f3f7`,
      build.strings[code === 'key-refused' ? 'host.refused' : 'host.unreachable'],
      retry,
    );
    this.#notice.setAttribute('role', 'alert');
    this.root.append(this.#notice);
  }

  remove(): void {
    clearTimeout(this.#timer);
    this.root.remove();
    frames.delete(this.#ref);
    if (!frames.size) removeEventListener('message', onMessage);
  }

  #expectHello(wait: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#loaded = false;
      // A frame that is not in the page has not begun to load.
      if (this.#iframe.isConnected)
        this.#owner.failed(new PolypadError('service-unreachable', `${this.#url} did not answer.`));
    }, wait);
  }
}
