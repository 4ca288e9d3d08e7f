// What is pasted or dropped: tiles from any pad, a saved document, images, data, or text.

import { decodeText } from '../../core/base/decode.ts';
import { PolypadError } from '../../core/base/error.ts';
import { escapeXml } from '../../core/base/escape.ts';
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
import { type Point, point } from '../../core/geometry/point.ts';
import { prepare } from '../../core/tiles/loading.ts';
import { traitsOf } from '../../core/tiles/traits.ts';
import type { Pad } from '../pad.ts';
import { canUseTool } from '../tools/index.ts';
import { placeTiles, previewOf } from '../tools/place.ts';
import { addImage } from './add-image.ts';

export interface Incoming {
  files: File[];
  text: string;
  html: string;
  at: Point;
  isDrop: boolean;
}

/** In px: pasted prose wraps at this, once it is longer than a short line. */
const [PROSE_WIDTH, SHORT_LINE] = [400, 50];

const DATA_FILE = /\.(csv|tsv|tab|txt|xlsx?|ods|numbers)$/i;

/** Opening a file would sweep away whatever rules the present document sets. */
function mayOpenFiles({ scene }: Pad): boolean {
  const { options, authoring } = scene.env;
  const restricts = Object.entries(options).some(([name, value]) =>
    Array.isArray(value) ? value.length : /^no(?!Labels|Audio)/.test(name) && value,
  );
  return authoring || (!restricts && [...scene.nodes.values()].every((node) => !node.tile.status));
}

/** One undo step, so the work that it replaces is not lost. */
async function openDocument(pad: Pad, opened: Doc): Promise<void> {
  const entries = opened.entries();
  const [strokes, tiles] = [true, false].map((kind) =>
    entries.filter(([id]) => opened.isStroke(id) === kind),
  ) as [typeof entries, typeof entries];
  // An id that this pad has known keeps its old place in the paint order, so then all ids are made afresh.
  const clashes = entries.some(([id]) => pad.scene.doc.slots.has(id));
  const items = clashes
    ? [...withFreshIds(tiles, traitsOf), ...strokes.map(([, data]): [string, Fields] => [freshId(), data])]
    : entries;
  await pad.perform((edit) => {
    for (const id of pad.scene.doc.items.keys()) edit.remove(id);
    edit.update(OPTIONS, { ...mapValues(pad.scene.doc.options, () => undefined), ...opened.options });
    for (const [id, data] of items) edit.add(data, { id });
  });
  pad.camera.frame();
}

async function openFile(pad: Pad, file: File): Promise<void> {
  const { t } = pad.locale;
  if (!mayOpenFiles(pad)) return pad.notify(t('file.notAllowed'));
  try {
    checkBytes(file.size);
    const { doc } = readDocument(decodeText(new Uint8Array(await file.arrayBuffer())));
    if (!doc.items.size && isEmpty(doc.options)) return pad.notify(t('file.unreadable', { name: file.name }));
    await openDocument(pad, doc);
  } catch (error) {
    if (!(error instanceof PolypadError)) throw error;
    pad.notify(t(error.code === 'limit-exceeded' ? 'file.tooLarge' : 'file.unreadable', { name: file.name }));
  }
}

/** A document may have been saved as plain text too, and shows by its opening brace. */
async function holdsData(file: File): Promise<boolean> {
  return DATA_FILE.test(file.name) && !/^[\s\0\ufffd"]*\{/.test(await file.slice(0, 100).text());
}

function tilesIn(text: string): Doc | undefined {
  try {
    const { doc } = readDocument(text);
    return doc.size.tiles ? doc : undefined;
  } catch {
    return undefined;
  }
}

async function pasteText(pad: Pad, { text, html }: Incoming): Promise<void> {
  const { parseRichText, plainText, toHtml } = await import('../../core/text/rich-text.ts');
  let blocks = parseRichText(escapeXml(text).replace(/\r?\n/g, '<br>'));
  try {
    if (plainText(parseRichText(html))) blocks = parseRichText(html);
  } catch {
    // HTML that is nested too deeply still has its plain text.
  }
  const length = plainText(blocks).length;
  if (!length) return;
  const tile = { name: 'text', html: toHtml(blocks), ...(length > SHORT_LINE && { width: PROSE_WIDTH }) };
  await prepare([tile]);
  await placeTiles(pad, previewOf(pad, [tile]));
}

export async function receive(pad: Pad, incoming: Incoming): Promise<void> {
  const { files, text, at, isDrop } = incoming;
  const doc = pad.options.noCopyPaste ? undefined : tilesIn(text);
  // A spreadsheet copies a picture of its cells beside their text.
  const mayBeData = !doc && !pad.options.noCopyPaste && (files.length ? /\t|\n./ : /[\t\n\r]/).test(text);
  if (mayBeData && files.every(({ type }) => type.startsWith('image/'))) {
    const { pasteData } = await import('./add-data.ts');
    if (await pasteData(pad, text, isDrop ? at : undefined)) return pad.stage.mirror.focus();
  }
  for (const [index, file] of files.entries()) {
    const place = point(at.x + 25 * index, at.y + 25 * index);
    if (await holdsData(file)) await (await import('./add-data.ts')).addDataFile(pad, file, place);
    else if (!file.type.startsWith('image/')) await openFile(pad, file);
    else if (isListed(pad.options.toolbar, 'image')) await addImage(pad, file, place);
    else pad.notify(pad.locale.t('image.notAllowed'));
  }
  if (files.length || pad.options.noCopyPaste) return;
  if (doc) {
    await prepare(doc.items.values());
    await placeTiles(pad, resolve(doc, pad.scene.settings));
    pad.stage.mirror.focus();
  } else if (canUseTool(pad, 'text')) await pasteText(pad, incoming);
}
