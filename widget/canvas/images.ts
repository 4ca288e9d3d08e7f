import type { ImageSize } from '../../core/drawing/image-data.ts';
import { walk } from '../../core/drawing/shapes.ts';
import type { Pad } from '../pad.ts';

interface Loaded {
  image: HTMLImageElement;
  /** False for an image from an origin without CORS: it can be shown, but would spoil an export. */
  readable: boolean;
}

/** In ms: how long `settled` and exports wait for an image. It still appears if it comes later. */
const PATIENCE = 5000;

function fetchImage(url: string, readable: boolean): Promise<Loaded> {
  const image = new Image();
  if (readable) image.crossOrigin = 'anonymous';
  return new Promise((resolve, reject) => {
    image.onload = () => resolve({ image, readable });
    image.onerror = reject;
    image.src = url;
  });
}

/** The images that the document names, each loaded once, on first use. */
export class Images {
  private readonly pad: Pad;
  private readonly known = new Map<string, Loaded | undefined>();

  constructor(pad: Pad) {
    this.pad = pad;
  }

  /** `undefined` until it has loaded, and for good if it is broken. */
  get(href: string): Loaded | undefined {
    if (!this.known.has(href)) {
      this.known.set(href, undefined);
      let timer: ReturnType<typeof setTimeout>;
      const patience = new Promise((resolve) => {
        timer = setTimeout(resolve, PATIENCE);
      });
      this.pad.track(Promise.race([this.load(href).then(() => clearTimeout(timer)), patience]));
    }
    return this.known.get(href);
  }

  sizeOf(href: string): ImageSize | undefined {
    const image = this.get(href)?.image;
    return image?.naturalWidth ? { width: image.naturalWidth, height: image.naturalHeight } : undefined;
  }

  private async load(href: string): Promise<void> {
    const { pad } = this;
    try {
      const url = href.startsWith('data:image/') ? href : new URL(href, pad.config.peek().baseUrl).href;
      if (!href || !/^(https?|data):/.test(url)) throw new Error('Not the address of an image.');
      this.known.set(href, await fetchImage(url, true).catch(() => fetchImage(url, false)));
    } catch {
      // Let the scene that asked for it be finished first.
      await Promise.resolve();
    }
    const users = pad.scene
      .shown()
      .filter((node) =>
        [...walk(node.drawing)].some((shape) => shape.type === 'image' && shape.href === href),
      );
    if (this.known.get(href)) pad.model.refresh(users.map((node) => node.id));
    else
      pad.link.send({
        type: 'warnings',
        warnings: users.map(({ id }) => ({
          path: `tiles.${id}.href`,
          message: 'The image could not be loaded.',
        })),
      });
  }
}
