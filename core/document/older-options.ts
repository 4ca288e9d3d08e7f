// Converts each tile's `options` string of the older format. The table is here, and not in the tile
// definitions, because the SDK must read a document before any family has loaded.

import { escapeXml } from '../base/escape.ts';
import type { Fields } from '../base/json.ts';
import { own } from '../base/json.ts';
import { looseName, looseNumber, looseText } from '../base/loose.ts';
import { patched } from './change.ts';

interface Codec {
  /** Returns the fields that the string stands for, or `undefined` if it is malformed. */
  read(options: string): Fields | undefined;
  /** Returns the string for a tile. It is used only if it reads back as the same fields. */
  write(tile: Fields): string;
  /**
   * Set when the published API gives the string no meaning. The string is then kept, and a warning is given.
   */
  guessed?: true;
}

const text = (field: string): Codec => ({
  read: (options) => ({ [field]: options }),
  write: (tile) => looseText(tile[field]) ?? '',
});

const numeric = (field: string): Codec => ({
  ...text(field),
  read: (options) => (looseNumber(options) === undefined ? undefined : { [field]: looseNumber(options) }),
});

const guess = (codec: Codec): Codec => ({ ...codec, guessed: true });
const index = numeric('index');

const CODECS: Record<string, Codec> = {
  polygon: text('shape'),
  'custom-polygon': text('shape'),
  polyomino: index,
  tangram: index,
  egg: index,
  penrose: index,
  garden: index,
  kolam: index,
  fractal: index,
  tantrix: index,
  ruler: numeric('width'),
  protractor: numeric('width'),
  'number-bar': numeric('value'),
  image: text('href'),
  'number-tile': {
    read(options) {
      const [width, value] = options.split(':').map(looseNumber);
      return width === undefined || value === undefined ? undefined : { width, value };
    },
    write: ({ width, value }) => `${width}:${value}`,
  },
  text: {
    read: (options) => ({ html: escapeXml(options).replace(/\r?\n/g, '<br>') }),
    write: ({ html }) =>
      (looseText(html) ?? '')
        .replace(/<br>/g, '\n')
        .replace(/<[^<>]*>/g, '')
        .replace(/&(lt|gt|quot|amp);/g, (_, name: string) => ({ lt: '<', gt: '>', quot: '"' })[name] ?? '&'),
  },
  geo: {
    read(options) {
      const [, key, expr] = /^(?:\s*(\w+)\s*=)?(.*)$/s.exec(options) ?? [];
      return patched({}, { key, expr: expr?.trim() });
    },
    write: ({ key, expr }) => `${key ? `${key}=` : ''}${expr ?? ''}`,
  },
  algebra: guess(text('expr')),
  equation: guess(text('expr')),
  token: guess(text('shape')),
  'fraction-bar': guess(numeric('denominator')),
  'fraction-circle': guess(numeric('denominator')),
  spinner: guess(numeric('sectorCount')),
  'custom-spinner': guess(text('sectorSizes')),
  clock: guess(text('clock')),
  'chess-board': guess(text('highlight')),
  'chess-piece': guess(text('piece')),
  'logic-gate': guess(text('gate')),
  'logic-switch': guess(text('state')),
  'logic-metronome': guess(numeric('bpm')),
  piano: guess(numeric('width')),
};

const NAMES: Record<string, string> = {
  'algebra-tile': 'algebra',
  pentomino: 'polyomino',
  pentagon: 'polygon',
};

const codecOf = (name: string): Codec => own(CODECS, name) ?? guess(numeric('value'));

export function upgradeTileFields(older: Fields, warn: (field: string, message: string) => void): Fields {
  const was = looseName(older.name) ?? '';
  const name = own(NAMES, was);
  const tile = name ? { ...older, name } : older;
  let options = looseText(older.options);
  if (!options) return tile;
  if (was === 'pentagon' && /^\d+$/.test(options)) options = `pentagon-${Number(options) + 1}`;
  const codec = codecOf(name ?? was);
  const fields = codec.read(options);
  if (fields && !codec.guessed) return patched({ ...fields, ...tile }, { options: undefined });
  warn(
    'options',
    `The older format does not define this string; ${fields ? `read as ${Object.keys(fields)}` : 'kept, but not used'}.`,
  );
  return { ...fields, ...tile };
}

export function downgradeTileFields(current: Fields): Fields {
  const name = looseName(current.name) ?? '';
  const tile = { ...current };
  if (name !== 'polygon') tile.name = Object.keys(NAMES).find((was) => NAMES[was] === name) ?? tile.name;
  const codec = codecOf(name);
  const options = codec.write(current);
  const fields = options && codec.read(options);
  if (!fields) return patched(tile, {});
  // A field that the string cannot hold exactly, such as bold text, stays on the tile beside it.
  for (const [field, value] of Object.entries(fields))
    if (String(tile[field]) === String(value)) delete tile[field];
  return patched(tile, { options });
}
