import { type Point, round } from '../../core/geometry/point.ts';
import type { Locale } from '../../core/locales/locale.ts';
import { prepare } from '../../core/tiles/loading.ts';
import type { Host } from '../state/host.ts';
import type { Notices } from '../state/notices.ts';
import type { Tasks } from '../state/tasks.ts';
import type { Placer } from '../tools/placer.ts';
import { blankCanvas } from './export.ts';

interface AddImageDeps {
  host: Host;
  placer: Placer;
  tasks: Tasks;
  notices: Notices;
  locale: Locale;
}

/** An image that is stored in the document is scaled down until no side is longer than this. */
const MAX_STORED_SIDE_PX = 1024;
/** The longest side of a new image tile. */
const MAX_SHOWN_SIDE_PX = 300;
/** An image whose PNG data URL has fewer characters than this stays lossless. */
const MAX_LOSSLESS_URL_LENGTH = 150_000;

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
  const factor = Math.min(1, MAX_STORED_SIDE_PX / Math.max(image.naturalWidth, image.naturalHeight));
  const width = Math.ceil(image.naturalWidth * factor);
  const height = Math.ceil(image.naturalHeight * factor);
  const context = blankCanvas(width, height);
  context.imageSmoothingQuality = 'high';
  context.drawImage(image, 0, 0, width, height);
  const png = context.canvas.toDataURL();
  if (png.length < MAX_LOSSLESS_URL_LENGTH) return png;
  const isOpaque = context
    .getImageData(0, 0, width, height)
    .data.every((value, i) => i % 4 !== 3 || value === 255);
  return isOpaque ? context.canvas.toDataURL('image/jpeg', 0.85) : png;
}

function upload({ host, notices, locale }: AddImageDeps, file: File): Promise<string | undefined> {
  notices.notify(locale.t('image.uploading'));
  return host.upload(file).finally(() => notices.dismiss());
}

async function place(
  placer: Placer,
  image: HTMLImageElement,
  href: string,
  at: Point | undefined,
): Promise<void> {
  const { naturalWidth, naturalHeight } = image;
  const width = Math.max(
    25,
    Math.round(naturalWidth * Math.min(1, MAX_SHOWN_SIDE_PX / Math.max(naturalWidth, naturalHeight))),
  );
  const tile = { name: 'image', href, width, aspect: round(naturalHeight / naturalWidth, 6) };
  await prepare([tile]);
  await placer.place(placer.preview([tile]), at);
}

export async function addImage(deps: AddImageDeps, file: File, at?: Point): Promise<void> {
  const { locale, notices, host, placer, tasks } = deps;
  const { t } = locale;
  const image = await decode(file);
  if (!image) return notices.notify(t('image.unreadable', { name: file.name }));
  if (!host.config.peek().uploads) return place(placer, image, scaledDown(image), at);
  // The upload is not awaited, because its answer comes through the inbox, which may be waiting for this
  // function.
  upload(deps, file).then((url) => {
    if (!url) notices.notify(t('image.uploadFailed'));
    // A blob URL works only on the host's page, and only until that closes.
    else tasks.track(place(placer, image, url.startsWith('blob:') ? scaledDown(image) : url, at));
  });
}
