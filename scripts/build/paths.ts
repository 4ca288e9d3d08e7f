import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export const ROOT = join(import.meta.dirname, '../..');

export const inRoot = (...parts: string[]): string => join(ROOT, ...parts);

/** `path` is relative to the project's root. */
export function write(path: string, content: string | Uint8Array): void {
  mkdirSync(dirname(inRoot(path)), { recursive: true });
  writeFileSync(inRoot(path), content);
}

export const readText = (path: string): string => readFileSync(inRoot(path), 'utf8');
