import { MEDIA_TYPES } from '../../core/document/image-request.ts';
import type { ImageType } from '../../core/document/types.ts';
import { walk } from '../../core/drawing/shapes.ts';
import { resolve } from '../../core/engine/scene.ts';
import { widthOf } from '../../core/geometry/box.ts';
import { type Picture, type PictureRequest, pictureOf } from '../../core/render/picture.ts';
import type { Images } from '../canvas/images.ts';
import { fontListsLoaded, requestFonts } from '../canvas/large-fonts.ts';
import { fontOf, paintShapes, prepareContext } from '../canvas/paint.ts';
import type { Model } from '../state/model.ts';
import type { Tasks } from '../state/tasks.ts';

interface ExportDeps {
  model: Model;
  images: Images;
  tasks: Tasks;
}

/** Every chunk lies in the folder of its release, beside the fonts and outlines. */
const assetUrl = (path: string): URL => new URL(path, import.meta.url);

export function toDataUrl(blob: Blob): Promise<string> {
  return new Promise((resolveUrl, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolveUrl(reader.result as string);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}

export function blankCanvas(width: number, height: number): CanvasRenderingContext2D {
  return Object.assign(document.createElement('canvas'), { width, height }).getContext(
    '2d',
  ) as CanvasRenderingContext2D;
}

/**
 * Returns an image if its pixels may be read. Any other is left as its placeholder, because it would taint
 * the export.
 */
function readableImage(images: Images, href: string): HTMLImageElement | undefined {
  const loaded = images.get(href);
  return loaded?.readable ? loaded.image : undefined;
}

async function svgOf(images: Images, picture: Picture): Promise<Blob> {
  const [{ Glyphs }, { paintSvg }] = await Promise.all([
    import('../../core/render/glyphs.ts'),
    import('../../core/render/svg.ts'),
  ]);
  const glyphs = new Glyphs(
    async (path) => new Uint8Array(await (await fetch(assetUrl(path))).arrayBuffer()),
  );
  await glyphs.load(picture.shapes);
  function embed(href: string): string | undefined {
    const image = readableImage(images, href);
    if (!image || /^data:image\/(png|jpeg|gif);/.test(href)) return image && href;
    const context = blankCanvas(image.naturalWidth || 300, image.naturalHeight || 150);
    context.drawImage(image, 0, 0, context.canvas.width, context.canvas.height);
    return context.canvas.toDataURL();
  }
  return new Blob([paintSvg(picture, { glyphs, embed })], { type: MEDIA_TYPES.svg });
}

async function bitmapOf(
  images: Images,
  { width, height, view, shapes }: Picture,
  type: ImageType,
): Promise<Blob> {
  const texts = new Map<string, string>();
  for (const shape of walk(shapes)) {
    const font = shape.type === 'text' && fontOf({ ...shape, size: 16 });
    if (font) texts.set(font, (texts.get(font) ?? '') + shape.text);
  }
  for (const text of texts.values()) requestFonts(text);
  await fontListsLoaded();
  await Promise.allSettled(
    [...texts].map(([font, text]) => document.fonts.load(font, [...new Set(text)].join(''))),
  );
  const context = blankCanvas(width, height);
  const scale = width / widthOf(view);
  context.setTransform(scale, 0, 0, scale, -view.minX * scale, -view.minY * scale);
  prepareContext(context);
  paintShapes(context, shapes, { scale, imageOf: (href) => readableImage(images, href) });
  // `toBlob` is not used, because it waits for an idle moment that a hidden frame may never have.
  const [, base64 = ''] = context.canvas.toDataURL(MEDIA_TYPES[type], 0.92).split(',');
  return new Blob([Uint8Array.from(atob(base64), (char) => char.charCodeAt(0))], { type: MEDIA_TYPES[type] });
}

/** Draws the document as a learner sees it on light paper, which is how the service draws it too. */
export async function exportImage(deps: ExportDeps, type: ImageType, request: PictureRequest): Promise<Blob> {
  const draw = (): Picture =>
    pictureOf(
      resolve(deps.model.scene.doc, { ...deps.model.scene.settings, dark: false, authoring: false }),
      {
        opaque: type === 'jpg',
        ...request,
      },
    );
  let picture = draw();
  const images = [...walk(picture.shapes)].filter((shape) => shape.type === 'image');
  if (images.length) {
    for (const { href } of images) deps.images.get(href);
    await deps.tasks.idle();
    picture = draw();
  }
  return type === 'svg' ? svgOf(deps.images, picture) : bitmapOf(deps.images, picture, type);
}
