import type { ParsedDocument } from '../document/read.ts';
import { resolve, type Scene } from '../engine/scene.ts';
import { localeFor } from '../locales/catalogues.ts';
import type { LocaleCode } from '../locales/codes.ts';
import { prepare } from '../tiles/loading.ts';

// A document past either of these sizes is evaluated in low-memory mode.
const MAX_CACHED_ITEMS = 3000;
const MAX_CACHED_BYTES = 500_000;

/** Loads what a document needs, and returns its scene as a learner would see it. */
export async function sceneFor({ doc }: ParsedDocument, locale: LocaleCode): Promise<Scene> {
  await prepare(doc.items.values());
  return resolve(doc, {
    locale: localeFor(locale),
    lowMemory: doc.items.size > MAX_CACHED_ITEMS || doc.size.bytes > MAX_CACHED_BYTES,
  });
}
