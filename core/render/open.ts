import type { Reading } from '../document/read.ts';
import { resolve, type Scene } from '../engine/scene.ts';
import { localeFor } from '../locales/catalogues.ts';
import type { LocaleCode } from '../locales/codes.ts';
import { prepare } from '../tiles/loading.ts';

/** Up to these, a whole scene is small enough to keep. */
const [MANY_ITEMS, MANY_BYTES] = [3000, 500_000];

/** The scene that a learner would see. */
export async function sceneFor({ doc }: Reading, locale: LocaleCode): Promise<Scene> {
  await prepare(doc.items.values());
  return resolve(doc, {
    locale: localeFor(locale),
    frugal: doc.items.size > MANY_ITEMS || doc.size.bytes > MANY_BYTES,
  });
}
