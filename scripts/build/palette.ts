import { SECTIONS } from '../../core/engine/sections.ts';
import { heightOf, widthOf } from '../../core/geometry/box.ts';
import type { Locale } from '../../core/locales/locale.ts';
import type { EntrySummary } from '../../core/protocol/page.ts';
import { prepare } from '../../core/tiles/loading.ts';
import { type PaletteItem, paletteIn, previewBox, sceneOf } from '../../core/tiles/palette.ts';

/** Returns every sidebar entry in the sidebar's order, with its name, size and description. */
export async function summarisePalette(locale: Locale): Promise<(PaletteItem & { summary: EntrySummary })[]> {
  const items = (await Promise.all(Object.values(SECTIONS).flat().map(paletteIn))).flat();
  await prepare(items.flatMap((item) => item.tiles));
  return items.map((item) => {
    const scene = sceneOf(item.tiles, { locale });
    const box = previewBox(scene);
    const description = scene.nodes.get('0')?.description ?? item.name;
    const summary: EntrySummary = [item.name, Math.ceil(widthOf(box)), Math.ceil(heightOf(box)), description];
    if (item.caption) summary.push(locale.t(item.caption));
    return { ...item, summary };
  });
}
