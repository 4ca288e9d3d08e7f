import { type Point, round } from '../../core/geometry/point.ts';
import { prepare } from '../../core/tiles/loading.ts';
import type { Pad } from '../pad.ts';
import { placeTiles, previewOf } from '../tools/place.ts';
import { blankCanvas } from './export.ts';

/** In px: the longest side of an image that is kept in the document, and of a new tile. */
const [LONGEST_KEPT, LONGEST_SHOWN] = [1024, 300];
/** A drawing that is this small as PNG stays lossless. */
const SMALL_URL = 150_000;

let lastUpload = 0;

async function decode(file: File): Promise<HTMLImageElement | undefined> {
  const image = new Image();
  image.src = URL.createObjectURL(file);
  const decoded = await image.decode().then(
    () => image,
    () => undefined,
  );
  URL.revokeObjectURL(image.src);
  return decoded?.naturalWidth ? decoded : undefined;
}

function scaledDown(image: HTMLImageElement): string {
  const factor = Math.min(1, LONGEST_KEPT / Math.max(image.naturalWidth, image.naturalHeight));
  const [width, height] = [Math.ceil(image.naturalWidth * factor), Math.ceil(image.naturalHeight * factor)];
  const context = blankCanvas(width, height);
  context.imageSmoothingQuality = 'high';
  context.drawImage(image, 0, 0, width, height);
  const png = context.canvas.toDataURL();
  if (png.length < SMALL_URL) return png;
  const isOpaque = context
    .getImageData(0, 0, width, height)
    .data.every((value, i) => i % 4 !== 3 || value === 255);
  return isOpaque ? context.canvas.toDataURL('image/jpeg', 0.85) : png;
}

function upload(pad: Pad, file: File): Promise<string | undefined> {
  const id = ++lastUpload;
  pad.notify(pad.locale.t('image.uploading'));
  pad.link.send({ type: 'upload', id, file });
  return new Promise<string | undefined>((resolve) => pad.uploads.set(id, resolve)).finally(() => {
    pad.uploads.delete(id);
    pad.toast.value = undefined;
  });
}

async function place(pad: Pad, image: HTMLImageElement, href: string, at: Point | undefined): Promise<void> {
  const { naturalWidth, naturalHeight } = image;
  const width = Math.max(
    25,
    Math.round(naturalWidth * Math.min(1, LONGEST_SHOWN / Math.max(naturalWidth, naturalHeight))),
  );
  const tile = { name: 'image', href, width, aspect: round(naturalHeight / naturalWidth, 6) };
  await prepare([tile]);
  await placeTiles(pad, previewOf(pad, [tile]), at);
}

export async function addImage(pad: Pad, file: File, at?: Point): Promise<void> {
  const { t } = pad.locale;
  const image = await decode(file);
  if (!image) return pad.notify(t('image.unreadable', { name: file.name }));
  if (!pad.config.peek().uploads) return place(pad, image, scaledDown(image), at);
  // Not awaited: the answer comes through the inbox, which may itself be waiting for this.
  upload(pad, file).then((url) => {
    if (!url) pad.notify(t('image.uploadFailed'));
    // A blob URL works only on the host's page, and only until that closes.
    else pad.track(place(pad, image, url.startsWith('blob:') ? scaledDown(image) : url, at));
  });
}
