// Pasted or dropped data fills the table that it is aimed at, or else becomes a new table.

import { decodeText } from '../../core/base/decode.ts';
import { escapeXml } from '../../core/base/escape.ts';
import type { Fields } from '../../core/base/json.ts';
import { MAX_DATA_CHARS } from '../../core/data/cells.ts';
import { DataError, type Note, notesText, type ParsedTable, readTable } from '../../core/data/read-table.ts';
import { writeData } from '../../core/data/stored.ts';
import type { SceneNode } from '../../core/engine/node.ts';
import { canEdit } from '../../core/engine/permissions.ts';
import { listedSections } from '../../core/engine/sections.ts';
import type { Point } from '../../core/geometry/point.ts';
import type { Locale } from '../../core/locales/locale.ts';
import { barActionsOf } from '../../core/tile-kit/offered-actions.ts';
import { prepare } from '../../core/tiles/loading.ts';
import type { Edits } from '../state/edits.ts';
import type { Model } from '../state/model.ts';
import type { Notices } from '../state/notices.ts';
import type { Placer } from '../tools/placer.ts';

interface AddDataDeps {
  model: Model;
  edits: Edits;
  placer: Placer;
  notices: Notices;
  locale: Locale;
}

const TITLE_LINE_HEIGHT_PX = 24;

/** Returns the table under a drop, or the selected table for a paste, if the user may edit it. */
function targetOf(model: Model, at: Point | undefined): SceneNode | undefined {
  const { scene } = model;
  const [node, other] = at ? scene.at(at, 0).slice(0, 1) : model.selected;
  const isTable = node?.def.editing?.editor === 'table' && !other && canEdit(model.scene, node);
  return isTable && barActionsOf(scene, [node]).some(({ id }) => id === 'edit') ? node : undefined;
}

/**
 * Returns whether a table may be added. A document that keeps tables out of its sidebar refuses pasted ones
 * too.
 */
const mayAdd = ({ options, scene }: Model): boolean =>
  scene.env.authoring || listedSections(options.sidebar).some(([, listed]) => listed.includes('charts'));

async function place(
  { model, edits, placer, notices, locale }: AddDataDeps,
  { rows, title, notes }: ParsedTable,
  at: Point | undefined,
): Promise<void> {
  const data = writeData(rows);
  const target = targetOf(model, at);
  if (target) await edits.apply((edit) => edit.update(target.id, { data }));
  else {
    const heading = {
      name: 'text',
      html: `<b>${title.map(escapeXml).join('<br>')}</b>`,
      y: -8 - TITLE_LINE_HEIGHT_PX * title.length,
    };
    const tiles: Fields[] = [{ name: 'table', data }, ...(title.length ? [heading] : [])];
    await prepare(tiles);
    await placer.place(placer.preview(tiles), at);
  }
  if (notes.length) notices.notify(notesText(notes, locale));
}

async function withinLimits(
  notices: Notices,
  locale: Locale,
  work: () => Promise<boolean>,
): Promise<boolean> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    notices.notify(notesText([error.note], locale));
    return true;
  }
}

/** Returns false if the text is not data, or has nowhere to go. `at` is the position of a drop. */
export async function pasteData(deps: AddDataDeps, text: string, at: Point | undefined): Promise<boolean> {
  const { model, notices, locale } = deps;
  const target = targetOf(model, at);
  // Whole paragraphs may have more commas than a table has columns, which is no reason to refuse them.
  const isProse = !text.includes('\t') && /(?:(?<!\p{L})\p{L}{1,20},? ){30}/u.test(text.slice(0, 2000));
  if (!target && (isProse || !mayAdd(model))) return false;
  return withinLimits(notices, locale, async () => {
    const table = readTable(text, locale.decimalMark);
    if (!table.isTabular && !(target && table.rows.length > 1)) return false;
    await place(deps, table, at);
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

export async function addDataFile(deps: AddDataDeps, file: File, at: Point): Promise<void> {
  const { locale, model, notices } = deps;
  const { t } = locale;
  const { name } = file;
  if (!targetOf(model, at) && !mayAdd(model)) return notices.notify(t('data.notAllowed'));
  await withinLimits(notices, locale, async () => {
    // No character takes more than four bytes.
    if (file.size > 4 * MAX_DATA_CHARS) throw new DataError('data.tooLong', MAX_DATA_CHARS);
    const [text, notes] = textOf(new Uint8Array(await file.arrayBuffer()), name);
    const table = text.includes('\0') ? undefined : readTable(text, locale.decimalMark);
    if (table?.rows.length) await place(deps, { ...table, notes: [...notes, ...table.notes] }, at);
    else notices.notify(t(table ? 'data.empty' : 'data.workbook', { name }));
    return true;
  });
}
