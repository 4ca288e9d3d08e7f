import { Pacer } from '../base/pacer.ts';
import type { ParsedDocument } from '../document/read.ts';
import { Scene } from '../engine/scene.ts';
import { localeFor } from '../locales/catalogues.ts';
import type { LocaleCode } from '../locales/codes.ts';
import { prepare } from '../tiles/loading.ts';
import { checkForecast } from './forecast.ts';

// A document past either of these sizes is evaluated in low-memory mode.
const MAX_CACHED_ITEMS = 3000;
const MAX_CACHED_BYTES = 500_000;

const PARSING_COST_PER_BYTE = 0.05;

/** Loads what a document needs, and returns its scene as a learner would see it. */
export async function sceneFor(
  { doc }: ParsedDocument,
  locale: LocaleCode,
  pacer = new Pacer(),
): Promise<Scene> {
  await prepare(doc.items.values());
  const settings = {
    locale: localeFor(locale),
    lowMemory: doc.items.size > MAX_CACHED_ITEMS || doc.size.bytes > MAX_CACHED_BYTES,
  };
  await pacer.advance(doc.size.bytes * PARSING_COST_PER_BYTE);
  await checkForecast(doc, settings, pacer);
  const scene = new Scene(doc, settings, undefined, []);
  await pacer.run(scene.updateInSteps(doc.items.keys()));
  return scene;
}
