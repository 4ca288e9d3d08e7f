// Loads the images of a document, in a runtime that has no browser to do it.
import type { Warning } from '../document/types.ts';
import { type BitmapHeader, dataImageSize, type ImageSize, naturalSize } from '../drawing/image-data.ts';
import type { Scene } from '../engine/scene.ts';

/** resvg holds two copies of a decoded image, which makes this 34 MB of a Worker's 128. */
const MAX_PIXELS = 2048 * 2048;

/** Reports why an image is drawn as a placeholder. */
export class ImageRefusal extends Error {}

/** An image that has not been decoded yet. Its type may also be `svg`. */
export interface ImageSource extends BitmapHeader {
  dataUrl: string;
  /** Adds a warning for each tile that shows the image. */
  refuse(reason: ImageRefusal): void;
}

export interface Images {
  /** The images, by the address that the document gives. */
  data: Map<string, ImageSource>;
  /** Damage shows only when an image is decoded, so this is complete only once the picture is drawn. */
  warnings: Warning[];
}

function headerOf(dataUrl: string): BitmapHeader {
  const header = dataImageSize(dataUrl);
  const svg = header ? undefined : naturalSize(dataUrl);
  if (svg) return { ...svg, type: 'svg', orientation: 1 };
  if (!header || !['png', 'jpeg', 'gif', 'webp'].includes(header.type))
    throw new ImageRefusal('It is not a PNG, JPEG, GIF, WebP or SVG image.');
  if (header.width * header.height > MAX_PIXELS)
    throw new ImageRefusal('It has more than the limit of 4 megapixels.');
  return header;
}

/**
 * `fetchImage` returns a data URL, or throws an `ImageRefusal`. Tiles that depend on an image's size are
 * evaluated again.
 */
export async function loadImages(
  scene: Scene,
  fetchImage: (href: string) => Promise<string>,
): Promise<Images> {
  const users = new Map<string, string[]>();
  for (const node of scene.nodes.values()) {
    if (!scene.isShown(node)) continue;
    for (const href of node.def.assets?.images?.(node.tile) ?? []) {
      const ids = users.get(href) ?? [];
      ids.push(node.id);
      users.set(href, ids);
    }
  }
  const images: Images = { data: new Map(), warnings: [] };
  const sizes = new Map<string, ImageSize>();
  for (const [href, ids] of users) {
    const refuse = ({ message }: ImageRefusal): void => {
      for (const id of ids)
        images.warnings.push({ path: `tiles.${id}.href`, message: `The image is not drawn. ${message}` });
    };
    try {
      const isData = /^data:/i.test(href);
      const dataUrl = isData ? href : await fetchImage(href);
      const header = headerOf(dataUrl);
      if (!isData) sizes.set(href, header);
      images.data.set(href, { ...header, dataUrl, refuse });
    } catch (error) {
      if (!(error instanceof ImageRefusal)) throw error;
      refuse(error);
    }
  }
  scene.env.imageSize = (href) => sizes.get(href);
  scene.update([...sizes.keys()].flatMap((href) => users.get(href) ?? []));
  return images;
}
