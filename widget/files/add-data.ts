// Data that is pasted or dropped: it fills the table that it is aimed at, or becomes a new one.

import { decodeText } from '../../core/base/decode.ts';
import { escapeXml } from '../../core/base/escape.ts';
import type { Fields } from '../../core/base/json.ts';
import { MAX_DATA_CHARS } from '../../core/data/cells.ts';
import { DataError, type Note, notesText, type ParsedTable, readTable } from '../../core/data/read-table.ts';
import { writeData } from '../../core/data/stored.ts';
import type { SceneNode } from '../../core/engine/node.ts';
import { listedSections } from '../../core/engine/sections.ts';
import type { Point } from '../../core/geometry/point.ts';
import { barActionsOf } from '../../core/tile-kit/offered-actions.ts';
import { prepare } from '../../core/tiles/loading.ts';
import type { Pad } from '../pad.ts';
import { placeTiles, previewOf } from '../tools/place.ts';

/** In px. */
const TITLE_LINE = 24;

/** The table under a drop, or the one that is selected for a paste, if the user may edit it. */
function targetOf({ scene, model }: Pad, at: Point | undefined): SceneNode | undefined {
  const [node, other] = at ? scene.at(at, 0).slice(0, 1) : model.selected;
  const isTable = node?.def.editing?.editor === 'table' && !other;
  return isTable && barActionsOf(scene, [node]).some(({ id }) => id === 'edit') ? node : undefined;
}

/** A document that keeps tables out of its sidebar does not get them by another door. */
const mayAdd = ({ options, scene }: Pad): boolean =>
  scene.env.authoring || listedSections(options.sidebar).some(([, listed]) => listed.includes('charts'));

async function place(pad: Pad, { rows, title, notes }: ParsedTable, at: Point | undefined): Promise<void> {
  const data = writeData(rows);
  const target = targetOf(pad, at);
  if (target) await pad.perform((edit) => edit.update(target.id, { data }));
  else {
    const heading = {
      name: 'text',
      html: `<b>${title.map(escapeXml).join('<br>')}</b>`,
      y: -8 - TITLE_LINE * title.length,
    };
    const tiles: Fields[] = [{ name: 'table', data }, ...(title.length ? [heading] : [])];
    await prepare(tiles);
    await placeTiles(pad, previewOf(pad, tiles), at);
  }
  if (notes.length) pad.notify(notesText(notes, pad.locale));
}

async function withinLimits(pad: Pad, work: () => Promise<boolean>): Promise<boolean> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    pad.notify(notesText([error.note], pad.locale));
    return true;
  }
}

/** False if the text is not data, or has nowhere to go. `at` is the place of a drop. */
export async function pasteData(pad: Pad, text: string, at: Point | undefined): Promise<boolean> {
  const target = targetOf(pad, at);
  // Whole paragraphs may have more commas than a table has columns, which is no reason to refuse them.
  const isProse = !text.includes('\t') && /(?:(?<!\p{L})\p{L}{1,20},? ){30}/u.test(text.slice(0, 2000));
  if (!target && (isProse || !mayAdd(pad))) return false;
  return withinLimits(pad, async () => {
    const reading = readTable(text, pad.locale.decimalMark);
    if (!reading.isTabular && !(target && reading.rows.length > 1)) return false;
    await place(pad, reading, at);
    return true;
  });
}

/** Excel on Windows saves plain CSV in a code page that the file does not name. */
function textOf(bytes: Uint8Array, name: string): [text: string, notes: Note[]] {
  try {
    return [decodeText(bytes), []];
  } catch {
    return [new TextDecoder('windows-1252').decode(bytes), [{ key: 'data.codePage', params: { name } }]];
  }
}

export async function addDataFile(pad: Pad, file: File, at: Point): Promise<void> {
  const { t } = pad.locale;
  const { name } = file;
  if (!targetOf(pad, at) && !mayAdd(pad)) return pad.notify(t('data.notAllowed'));
  await withinLimits(pad, async () => {
    // No character takes more than four bytes.
    if (file.size > 4 * MAX_DATA_CHARS) throw new DataError('data.tooLong', MAX_DATA_CHARS);
    const [text, notes] = textOf(new Uint8Array(await file.arrayBuffer()), name);
    const reading = text.includes('\0') ? undefined : readTable(text, pad.locale.decimalMark);
    if (reading?.rows.length) await place(pad, { ...reading, notes: [...notes, ...reading.notes] }, at);
    else pad.notify(t(reading ? 'data.empty' : 'data.workbook', { name }));
    return true;
  });
}
