import { PolypadError } from './error.ts';
import { MAX_DEPTH, pastLimit } from './limits.ts';

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Looks a key up without reaching `Object.prototype`, since users choose names such as `constructor`. */
export function own<T>(record: Readonly<Record<string, T>>, key: string): T | undefined {
  return Object.hasOwn(record, key) ? record[key] : undefined;
}

export function mapValues<A, B>(
  record: Record<string, A>,
  map: (value: A, key: string) => B,
): Record<string, B> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value, key)]));
}

export function isEmpty(record: object): boolean {
  return Object.keys(record).length === 0;
}

export function sameJson(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  if (Array.isArray(a) !== Array.isArray(b)) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => sameJson((a as Fields)[key], own(b as Fields, key)))
  );
}

export function utf8Length(text: string): number {
  let bytes = text.length;
  if (!/[^ -~]/.test(text)) return bytes;
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit > 0x7f) bytes += unit > 0x7ff && (unit < 0xd800 || unit > 0xdfff) ? 2 : 1;
  }
  return bytes;
}

/**
 * Throws unless the value can be stored as JSON. The depth limit also catches circular references. `path`
 * holds the keys that lead to `value` in its document.
 */
export function checkJson(value: unknown, path: string[], maxDepth = MAX_DEPTH): void {
  if (typeof value === 'bigint') {
    throw new PolypadError('invalid-document', `${path.join('.')} is a BigInt, which JSON cannot hold.`);
  }
  if (typeof value !== 'object' || !value) return;
  if (path.length >= maxDepth) {
    throw pastLimit(`${path.slice(0, 3).join('.')} is nested deeper than the limit of ${maxDepth} levels.`);
  }
  for (const key of Object.keys(value)) {
    path.push(key);
    checkJson((value as Fields)[key], path, maxDepth);
    path.pop();
  }
}

/** Returns a deep copy as JSON would store it. Unlike `structuredClone`, this accepts a framework's proxies. */
export function copyJson<T>(value: T): T {
  const text = JSON.stringify(value);
  return text === undefined ? (undefined as T) : JSON.parse(text);
}

/** A tile, a stroke or the options, exactly as stored. */
export type Fields = Record<string, unknown>;
