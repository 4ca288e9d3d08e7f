// The methods that read and change the document. All of them are synchronous.

import { PolypadError } from '../core/base/error.ts';
import { freshId } from '../core/base/ids.ts';
import type { Fields } from '../core/base/json.ts';
import { copyJson, isFields, mapValues } from '../core/base/json.ts';
import { looseName, looseNumber, looseText } from '../core/base/loose.ts';
import { type Change, OPTIONS, patched, type Step } from '../core/document/change.ts';
import { isStrokeData } from '../core/document/doc.ts';
import { plainCopy } from '../core/document/input.ts';
import { downgradeItem, upgradeItem } from '../core/document/older.ts';
import { expectFields, readDocument } from '../core/document/read.ts';
import { writeDocument, writeOlderDocument } from '../core/document/write.ts';
import { withFreshIds } from '../core/engine/references.ts';
import { storedExports, storedScore } from '../core/marking/results.ts';
import type { EditOptions } from '../core/protocol/authority.ts';
import { traitsOf } from '../core/tiles/traits.ts';
import type { Session } from './session.ts';
import type { PolypadInstance, SerializedData } from './types.ts';

type Names =
  | 'serialize'
  | 'unSerialize'
  | 'add'
  | 'update'
  | 'delete'
  | 'paste'
  | 'clear'
  | 'reset'
  | 'undo'
  | 'redo'
  | 'setOptions'
  | 'setGrid'
  | 'getExports'
  | 'getScore';

/** Copies what the host passed, keeping `undefined` values, which unset a field. */
function fieldsFrom(value: unknown, ...path: string[]): Fields {
  const fields = expectFields(value, path.join('.'));
  return mapValues(fields, (field, name) => plainCopy(field, [...path, name]));
}

function itemFrom(value: unknown, id: string): Fields {
  const item = patched({}, fieldsFrom(value, 'tiles', id));
  if (typeof (isStrokeData(item) ? item.points : item.name) === 'string') return item;
  throw new PolypadError('invalid-document', 'A tile needs a name, and a stroke needs points, as a string.');
}

export function documentMethods(session: Session): Pick<PolypadInstance, Names> {
  const { authority, service } = session;
  const upgrade = (id: string, older: Fields): Fields =>
    upgradeItem(older, (field, message) => session.warn(`tiles.${id}.${field}`, message));

  function existing(id: string): Fields | undefined {
    const item = authority.doc.items.get(id);
    if (!item) session.warn(`tiles.${id}`, 'There is no tile or stroke with this id.');
    return item;
  }

  const removal = (entries: Iterable<[string, Fields | undefined]>): Change =>
    Object.fromEntries(
      [...entries].filter(([, item]) => item).map(([id, item]): [string, Step] => [id, [item, undefined]]),
    );

  const setOptions = (options: unknown): void => session.setOptions(fieldsFrom(options, 'options'));

  const edit = (change: Change, options?: EditOptions): void =>
    authority.edit(change, {
      ...options,
      byHost: true,
      unrecorded: session.options.undoHostChanges === false,
    });

  return {
    serialize(...limits) {
      const [maxTiles, maxStrokes, maxStrokeLength] = limits.map(looseNumber);
      const write = service.older ? writeOlderDocument : writeDocument;
      return authority.withDraft((doc) =>
        write(doc, { maxTiles, maxStrokes, maxStrokeLength }),
      ) as unknown as SerializedData;
    },

    unSerialize: (data) => session.load(readDocument(data)),

    add(data, animation) {
      const animate = !!animation?.animate;
      const wanted = service.older && isFields(data) && looseText((data as Fields).id);
      const id = wanted && wanted !== OPTIONS && !authority.doc.items.has(wanted) ? wanted : freshId();
      const given = itemFrom(data, id);
      authority.doc.reserve(id, { stroke: isStrokeData(given), ...(service.older && { given }) });
      edit({ [id]: [undefined, service.older ? upgrade(id, given) : given] }, { animate });
      return id;
    },

    update(givenId, properties, animation) {
      const id = String(givenId);
      const animate = !!animation?.animate;
      const { name, ...fields } = fieldsFrom(properties, 'tiles', id);
      const item = existing(id);
      if (!item) return;
      if (authority.doc.isStroke(id)) return session.warn(`strokes.${id}`, 'A stroke cannot be updated.');
      const renamed =
        name !== undefined &&
        ![item.name, downgradeItem(item).name].some((own) => looseName(own) === looseName(name));
      if (renamed) session.warn(`tiles.${id}.name`, 'The name of a tile cannot be updated.');
      const updated = patched(item, fields);
      // The fields are set both before and after the conversion, so that each works under its older or its
      // current name.
      const after = service.older ? upgrade(id, patched(downgradeItem(updated), fields)) : updated;
      edit({ [id]: [undefined, after] }, { animate });
    },

    delete: (...ids) =>
      edit(
        removal(
          ids
            .flat()
            .map(String)
            .map((id) => [id, existing(id)]),
        ),
      ),

    paste(data) {
      const given = Object.entries(expectFields(data, 'The tiles to paste'));
      const tiles = withFreshIds(
        given.map(([id, tile]) => [id, itemFrom(tile, id)]),
        traitsOf,
      );
      edit(Object.fromEntries(tiles.map(([id, tile]): [string, Step] => [id, [undefined, tile]])));
      return tiles.map(([id]) => id);
    },

    clear: () => edit(removal(authority.doc.items), { byUser: true }),
    reset: () => session.reset(false),
    undo: () => session.undoOrRedo('undo'),
    redo: () => session.undoOrRedo('redo'),
    setOptions,
    setGrid: (grid) => setOptions({ grid }),
    getExports: () => copyJson(storedExports(authority.doc.entries())),
    getScore: () => storedScore(authority.doc.entries()),
  };
}
