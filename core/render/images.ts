// Loads the images of a document, in a runtime that has no browser to do it.
import type { Warning } from '../document/types.ts';
import { dataImageSize, type ImageSize } from '../drawing/image-data.ts';
import type { Scene } from '../engine/scene.ts';

/** resvg holds two copies of a decoded image, which makes this 34 MB of a Worker's 128. */
const MAX_PIXELS = 2048 * 2048;

/** Reports why an image is drawn as a placeholder. */
export class ImageRefusal extends Error {}

export interface Images {
  /** Data URLs that can be drawn, by the address that the document gives. */
  data: Map<string, string>;
  warnings: Warning[];
}

function sizeOf(dataUrl: string): ImageSize {
  const size = dataImageSize(dataUrl);
  if (!size || !['png', 'jpeg', 'gif'].includes(size.type))
    throw new ImageRefusal('It is not a PNG, JPEG or GIF image.');
  if (size.width * size.height > MAX_PIXELS)
    throw new ImageRefusal('It has more than the limit of 4 megapixels.');
  return size;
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
    try {
      const isData = /^data:/i.test(href);
      const dataUrl = isData ? href : await fetchImage(href);
      const size = sizeOf(dataUrl);
      if (!isData) sizes.set(href, size);
      images.data.set(href, dataUrl);
    } catch (error) {
      if (!(error instanceof ImageRefusal)) throw error;
      for (const id of ids)
        images.warnings.push({
          path: `tiles.${id}.href`,
          message: `The image is not drawn. ${error.message}`,
        });
    }
  }
  scene.env.imageSize = (href) => sizes.get(href);
  scene.update([...sizes.keys()].flatMap((href) => users.get(href) ?? []));
  return images;
}
