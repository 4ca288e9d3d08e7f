import { titleOf } from '../../core/document/doc.ts';
import type { ImageType } from '../../core/document/types.ts';
import { writeDocument } from '../../core/document/write.ts';
import { boundsOf, heightOf, widthOf } from '../../core/geometry/box.ts';
import type { Locale } from '../../core/locales/locale.ts';
import type { Images } from '../canvas/images.ts';
import type { Edits } from '../state/edits.ts';
import type { Model } from '../state/model.ts';
import type { Tasks } from '../state/tasks.ts';
import { exportImage } from './export.ts';

interface DownloadDeps {
  model: Model;
  images: Images;
  edits: Edits;
  tasks: Tasks;
  locale: Locale;
}

// A downloaded image is twice the size of the content, with its longer side kept within these limits.
const MIN_DOWNLOAD_SIDE_PX = 800;
const MAX_DOWNLOAD_SIDE_PX = 2800;

export async function download(deps: DownloadDeps, type: ImageType | 'json'): Promise<void> {
  const { edits, model, locale } = deps;
  edits.interrupt();
  const { doc } = model.scene;
  const content = boundsOf(model.scene.shown());
  const side = Math.max(
    MIN_DOWNLOAD_SIDE_PX,
    Math.min(MAX_DOWNLOAD_SIDE_PX, 2 * Math.max(widthOf(content), heightOf(content))),
  );
  const size = heightOf(content) > widthOf(content) ? { height: side } : { width: side };
  const blob =
    type === 'json'
      ? new Blob([JSON.stringify(writeDocument(doc))], { type: 'application/json' })
      : await exportImage(deps, type, { ...size, grid: true });
  save(model, locale, blob, type);
}

/** Makes the browser download a file that is named after the document. */
export function save(model: Model, locale: Locale, blob: Blob, extension: string): void {
  const name = titleOf(model.scene.doc).trim().slice(0, 80) || locale.t('download.name');
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: `${name}.${extension}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
