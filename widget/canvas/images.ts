import type { ImageSize } from '../../core/drawing/image-data.ts';
import { walk } from '../../core/drawing/shapes.ts';
import type { Link } from '../frame/link.ts';
import type { Host } from '../state/host.ts';
import type { Model } from '../state/model.ts';
import type { Tasks } from '../state/tasks.ts';

interface ImagesDeps {
  model: Model;
  host: Host;
  link: Link;
  tasks: Tasks;
}

interface Loaded {
  image: HTMLImageElement;
  /**
   * This is false for an image from an origin without CORS, which can be shown but would taint an exported
   * canvas.
   */
  readable: boolean;
}

/** How long the SDK's `settled()` and exports wait for an image. An image that arrives later still appears. */
const MAX_WAIT_MS = 5000;

function fetchImage(url: string, readable: boolean): Promise<Loaded> {
  const image = new Image();
  if (readable) image.crossOrigin = 'anonymous';
  return new Promise((resolve, reject) => {
    image.onload = () => resolve({ image, readable });
    image.onerror = reject;
    image.src = url;
  });
}

/** Loads each image that the document names once, on first use. */
export class Images {
  private readonly deps: ImagesDeps;
  private readonly known = new Map<string, Loaded | undefined>();

  constructor(deps: ImagesDeps) {
    this.deps = deps;
  }

  /** Returns `undefined` until the image has loaded, and always if it is broken. */
  get(href: string): Loaded | undefined {
    if (!this.known.has(href)) {
      this.known.set(href, undefined);
      let timer: ReturnType<typeof setTimeout>;
      const timeout = new Promise((resolve) => {
        timer = setTimeout(resolve, MAX_WAIT_MS);
      });
      this.deps.tasks.track(Promise.race([this.load(href).then(() => clearTimeout(timer)), timeout]));
    }
    return this.known.get(href);
  }

  sizeOf(href: string): ImageSize | undefined {
    const image = this.get(href)?.image;
    return image?.naturalWidth ? { width: image.naturalWidth, height: image.naturalHeight } : undefined;
  }

  pixelsOf(href: string, { width, height }: ImageSize): Uint8ClampedArray | undefined {
    const loaded = this.get(href);
    if (!loaded?.readable) return undefined;
    const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
    context?.drawImage(loaded.image, 0, 0, width, height);
    return context?.getImageData(0, 0, width, height).data;
  }

  private async load(href: string): Promise<void> {
    const { host, model, link } = this.deps;
    try {
      const url = href.startsWith('data:image/') ? href : new URL(href, host.config.peek().baseUrl).href;
      if (!href || !/^(https?|data):/.test(url)) throw new Error('Not the address of an image.');
      this.known.set(href, await fetchImage(url, true).catch(() => fetchImage(url, false)));
    } catch {
      // The scene that asked for the image must be complete before it is searched below.
      await Promise.resolve();
    }
    const users = model.scene
      .shown()
      .filter((node) =>
        [...walk(node.drawing)].some((shape) => shape.type === 'image' && shape.href === href),
      );
    if (this.known.get(href)) model.refresh(users.map((node) => node.id));
    else
      link.send({
        type: 'warnings',
        warnings: users.map(({ id }) => ({
          path: `tiles.${id}.href`,
          message: 'The image could not be loaded.',
        })),
      });
  }
}
