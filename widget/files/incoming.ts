// Handles what is pasted or dropped: tiles from any pad, a saved document, images, data, or text.

import { decodeText } from '../../core/base/decode.ts';
import { PolypadError } from '../../core/base/error.ts';
import { freshId } from '../../core/base/ids.ts';
import type { Fields } from '../../core/base/json.ts';
import { isEmpty, mapValues } from '../../core/base/json.ts';
import { OPTIONS } from '../../core/document/change.ts';
import type { Doc } from '../../core/document/doc.ts';
import { checkBytes } from '../../core/document/limits.ts';
import { isListed } from '../../core/document/options.ts';
import { readDocument } from '../../core/document/read.ts';
import { withFreshIds } from '../../core/engine/references.ts';
import { resolve } from '../../core/engine/scene.ts';
import { ORIGIN, type Point, point } from '../../core/geometry/point.ts';
import type { Locale } from '../../core/locales/locale.ts';
import { copiesOf } from '../../core/tile-kit/common-actions.ts';
import { prepare } from '../../core/tiles/loading.ts';
import { traitsOf } from '../../core/tiles/traits.ts';
import type { Stage } from '../canvas/stage.ts';
import type { Camera } from '../state/camera.ts';
import type { Edits } from '../state/edits.ts';
import type { Host } from '../state/host.ts';
import type { Model } from '../state/model.ts';
import type { Notices } from '../state/notices.ts';
import type { Tasks } from '../state/tasks.ts';
import type { Placer } from '../tools/placer.ts';
import type { Toolbox } from '../tools/toolbox.ts';
import { addImage } from './add-image.ts';
import { mayOpenFiles } from './may-open.ts';

interface IncomingDeps {
  model: Model;
  host: Host;
  camera: Camera;
  stage: Stage;
  edits: Edits;
  toolbox: Toolbox;
  placer: Placer;
  tasks: Tasks;
  notices: Notices;
  locale: Locale;
}

type OpenFileDeps = Pick<IncomingDeps, 'model' | 'camera' | 'edits' | 'notices' | 'locale'>;

export interface Incoming {
  files: File[];
  text: string;
  html: string;
  at: Point;
  isDrop: boolean;
}

const DATA_FILE = /\.(csv|tsv|tab|txt|xlsx?|ods|numbers)$/i;

/** Replaces the document's content as one undo step, so that the earlier work is not lost. */
async function openDocument({ model, camera, edits }: OpenFileDeps, opened: Doc): Promise<void> {
  const entries = opened.entries();
  const strokes = entries.filter(([id]) => opened.isStroke(id));
  const tiles = entries.filter(([id]) => !opened.isStroke(id));
  // An id that this pad has seen before keeps its old place in the paint order, so any clash makes all ids new.
  const clashes = entries.some(([id]) => model.scene.doc.slots.has(id));
  const items = clashes
    ? [...withFreshIds(tiles, traitsOf), ...strokes.map(([, data]): [string, Fields] => [freshId(), data])]
    : entries;
  await edits.apply((edit) => {
    for (const id of model.scene.doc.items.keys()) edit.remove(id);
    edit.update(OPTIONS, { ...mapValues(model.scene.doc.options, () => undefined), ...opened.options });
    for (const [id, data] of items) edit.add(data, { id });
  });
  camera.frame();
}

export async function openFile(deps: OpenFileDeps, file: File): Promise<void> {
  const { locale, model, notices } = deps;
  const { t } = locale;
  if (!mayOpenFiles(model.scene)) return notices.notify(t('file.notAllowed'));
  try {
    checkBytes(file.size);
    const { doc } = readDocument(decodeText(new Uint8Array(await file.arrayBuffer())));
    if (!doc.items.size && isEmpty(doc.options))
      return notices.notify(t('file.unreadable', { name: file.name }));
    await openDocument(deps, doc);
  } catch (error) {
    if (!(error instanceof PolypadError)) throw error;
    notices.notify(
      t(error.code === 'limit-exceeded' ? 'file.tooLarge' : 'file.unreadable', { name: file.name }),
    );
  }
}

/**
 * Returns whether a file holds tabular data. A document saved as plain text is recognised by its opening
 * brace.
 */
async function holdsData(file: File): Promise<boolean> {
  return DATA_FILE.test(file.name) && !/^[\s\0\ufffd"]*\{/.test(await file.slice(0, 100).text());
}

function tilesIn(text: string): Doc | undefined {
  try {
    const { doc } = readDocument(text);
    return doc.items.size ? doc : undefined;
  } catch {
    return undefined;
  }
}

export async function receive(deps: IncomingDeps, incoming: Incoming): Promise<void> {
  const { model, stage, notices, locale, placer } = deps;
  const { files, text, at } = incoming;
  const { noCopyPaste } = model.options;
  const doc = noCopyPaste ? undefined : tilesIn(text);
  // Word and spreadsheets copy a picture of the text beside the text itself.
  const mayBeText = !doc && !noCopyPaste && files.every(({ type }) => type.startsWith('image/'));
  if (mayBeText && (text || incoming.html)) {
    const { addText } = await import('./add-text.ts');
    if (await addText(deps, incoming)) return stage.mirror.focus();
  }
  for (const [index, file] of files.entries()) {
    const place = point(at.x + 25 * index, at.y + 25 * index);
    if (await holdsData(file)) await (await import('./add-data.ts')).addDataFile(deps, file, place);
    else if (!file.type.startsWith('image/')) await openFile(deps, file);
    else if (isListed(model.options.toolbar, 'image')) await addImage(deps, file, place);
    else notices.notify(locale.t('image.notAllowed'));
  }
  if (files.length || !doc) return;
  await prepare(doc.items.values());
  const source = resolve(doc, model.scene.settings);
  const nodes = [...source.nodes.values()];
  if (!source.settings.authoring && nodes.some((node) => node.def.activity)) {
    notices.notify(locale.t('file.taskLeftOut'));
    if (!copiesOf(source, nodes, ORIGIN).length) return;
  }
  await placer.place(source);
  stage.mirror.focus();
}
