import { messageOf, PolypadError } from '../base/error.ts';
import type { Fields } from '../base/json.ts';
import { checkJson, isFields, utf8Length } from '../base/json.ts';
import { looseText } from '../base/loose.ts';
import { OPTIONS } from './change.ts';
import { Doc } from './doc.ts';
import { plainCopy } from './input.ts';
import { checkBytes, checkSize } from './limits.ts';
import { upgradeHead, upgradeItem } from './older.ts';
import type { Warning } from './types.ts';

export interface ParsedDocument {
  doc: Doc;
  warnings: Warning[];
}

/** Says what is wrong with JSON text, and where. */
export type Explain = (text: string, error: unknown) => string;

function parse(source: string, explain: Explain): unknown {
  checkBytes(source.length);
  const text = source.replace(/^\ufeff+/, '');
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new PolypadError('invalid-json', `The document is not valid JSON: ${explain(text, error)}`);
  }
}

export function kindOf(value: unknown): string {
  if (value == null) return String(value);
  return Array.isArray(value) ? 'an array' : `a ${typeof value}`;
}

export function expectFields(value: unknown, name: string): Fields {
  if (isFields(value)) return value;
  throw new PolypadError('invalid-document', `${name} must be an object, not ${kindOf(value)}.`);
}

/** JSON stores a promise, a response or an element as `{}`, which would replace the work with an empty document. */
function expectData(value: Fields): Fields {
  const kind = Object.prototype.toString.call(value).slice('[object '.length, -1);
  if (kind === 'Object' || 'toJSON' in value || 'tiles' in value) return value;
  throw new PolypadError('invalid-document', `The document must be data, but is of type ${kind}.`);
}

/** An empty array is how PHP writes an empty object, so it does not mark the older format by itself. */
function isOlder({ tiles, strokes }: Fields): boolean {
  return [tiles, strokes].some(Array.isArray) && ![tiles, strokes].some(isFields);
}

function readItems(doc: Doc, kind: 'tiles' | 'strokes', items: unknown, warnings: Warning[]): void {
  const older = Array.isArray(items);
  const entries = Object.entries(older ? items : expectFields(items ?? {}, kind));
  checkSize({ tiles: 0, strokes: 0, bytes: 0, [kind]: entries.length });
  const givenId = (given: unknown): string | undefined =>
    (isFields(given) && looseText(given.id)) || undefined;
  const wanted = new Set(entries.map(([key, given]) => (older ? givenId(given) : key)));

  for (const [index, given] of entries) {
    if (given === null) continue;
    const key = older ? givenId(given) : index;
    let id = key ?? `${kind[0]}${index}`;
    const taken = (): boolean => id === OPTIONS || doc.slots.has(id) || (id !== key && wanted.has(id));
    for (let n = 0; taken(); n++) id = `${key ?? kind[0]}-${index}-${n}`;
    const warn = (field: string, message: string): void => {
      warnings.push({ path: `${kind}.${id}.${field}`, message });
    };
    const data = isFields(given) ? given : {};
    doc.put(id, older ? upgradeItem(data, warn) : data, {
      stroke: kind === 'strokes',
      ...(!older && id !== key && { key }),
      ...((older || data !== given) && { given }),
    });
  }
}

/**
 * Parses a value that may be JSON text, up to three times over, because databases return JSON wrapped in a
 * JSON string.
 */
export function unwrapJson(input: unknown, explain: Explain = (_, error) => messageOf(error)): unknown {
  let value = input;
  for (let wraps = 0; typeof value === 'string' && wraps < 3; wraps++) value = parse(value, explain);
  return value;
}

/**
 * The one entrance for documents: either format, as an object or as JSON text. It keeps fields as they
 * were given; tiles make sense of loose values when they are drawn.
 */
export function readDocument(input: unknown, explain?: Explain): ParsedDocument {
  const given = expectFields(unwrapJson(input, explain), 'The document');
  const isText = typeof input === 'string';
  if (isText) checkJson(given, []);
  const data = isText ? given : expectFields(plainCopy(expectData(given), []), 'The document');
  const doc = new Doc();
  doc.size.bytes = utf8Length(JSON.stringify(data));
  checkBytes(doc.size.bytes);

  const { tiles, strokes, ...rest } = data;
  if (isOlder(data)) doc.olderHead = { ...data, tiles: tiles && [], strokes: strokes && [] };
  if (Array.isArray(rest.options) && !rest.options.length) rest.options = {};
  expectFields(rest.options ?? {}, 'options');
  const { options, ...head } = doc.olderHead ? upgradeHead(rest) : rest;
  doc.head = { ...head, version: head.version ?? 2 };
  doc.options = (options ?? {}) as Fields;

  const warnings: Warning[] = [];
  readItems(doc, 'tiles', tiles, warnings);
  readItems(doc, 'strokes', strokes, warnings);
  return { doc, warnings };
}
