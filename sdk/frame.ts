import { PolypadError } from '../core/base/error.ts';
import type { Connect } from '../core/protocol/messages.ts';
import { isHello } from '../core/protocol/validate.ts';
import { element } from './dom.ts';
import { build } from './service.ts';

export interface FrameOwner {
  apiKey(): string | undefined;
  /** This is called again after each reload of the frame. */
  connected(port: MessagePort): void;
  failed(error: PolypadError): void;
}

/** How long the frame's page may take to say hello once it has loaded. */
const HELLO_TIMEOUT_MS = 2000;
/** How long the frame's page may take to load. */
const LOAD_TIMEOUT_MS = 30_000;

const FILL = 'position:absolute;inset:0;width:100%;height:100%;margin:0;box-sizing:border-box;';

// Frames are held weakly, so that a pad whose host is removed without `destroy()` can still be collected.
const frames = new Set<WeakRef<Frame>>();

function onMessage(event: MessageEvent): void {
  for (const ref of frames) {
    const frame = ref.deref();
    if (frame) frame.greet(event);
    else frames.delete(ref);
  }
}

/**
 * In quirks mode, 100% of a host with no height is the whole window. Such a host grows with its content, so
 * we detect it by resizing the content.
 */
function fitWithoutDoctype(host: HTMLElement, root: HTMLElement): void {
  function measure(): void {
    const [low, high] = ['0', '500px'].map((height) => {
      root.style.height = height;
      return host.offsetHeight;
    });
    if (host.getClientRects().length && low === high) root.style.height = '100%';
  }
  measure();
  const observer = new ResizeObserver(() => {
    if (root.parentNode) requestAnimationFrame(measure);
    else observer.disconnect();
  });
  observer.observe(host);
}

/**
 * Screenshot libraries copy a page node by node, and a copy of the frame comes out blank with no error. Being
 * cloned by itself is the only sign of that which the frame gets.
 */
function warnWhenCloned(iframe: HTMLIFrameElement): void {
  iframe.cloneNode = (deep) => {
    Reflect.deleteProperty(iframe, 'cloneNode');
    console.warn(
      'Polypad is in an iframe, so tools such as html2canvas draw it blank. Use pad.image() instead.',
    );
    return iframe.cloneNode(deep);
  };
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
  /** Whether a load event has come that no hello has yet followed. The two can arrive in either order. */
  #loaded = false;

  constructor(host: Element, title: string, owner: FrameOwner) {
    this.#owner = owner;
    this.#iframe.title = title;
    warnWhenCloned(this.#iframe);
    this.#iframe.allow = 'fullscreen; clipboard-write; autoplay';
    this.#iframe.addEventListener('load', () => {
      this.#loaded = !this.#greeted;
      if (!this.#greeted) this.#expectHello(HELLO_TIMEOUT_MS);
      this.#greeted = false;
    });
    // In a host with no height of its own, 100% means the height of the content, which the strut sets.
    const strut = element('div', 'height:500px');
    this.root = element(
      'div',
      'position:relative;width:100%;height:100%;min-height:inherit;overflow:hidden;overflow:clip;break-inside:avoid',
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
    this.#loaded = false;
    this.#greeted = false;
    this.#iframe.src = url;
    this.#expectHello(LOAD_TIMEOUT_MS);
  }

  /** Answers a hello, but only from this iframe, and only if it shows a page of the service. */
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
      build.strings[
        code === 'key-refused'
          ? 'host.refused'
          : code === 'room-refused'
            ? 'host.badToken'
            : 'host.unreachable'
      ],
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
