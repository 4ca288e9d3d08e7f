import type { Fields } from '../base/json.ts';
import { Doc } from '../document/doc.ts';
import type { Definition } from '../engine/define.ts';
import type { SceneNode } from '../engine/node.ts';
import { resolve, type Scene, type Settings } from '../engine/scene.ts';
import type { Subsection } from '../engine/sections.ts';
import { type Box, grown, isBox, NO_BOX, union } from '../geometry/box.ts';
import { familiesIn, loadFamilies } from './loading.ts';

/** In px. */
const MOST_OVERHANG = 20;

/** One thing to drag from the sidebar. */
export interface PaletteItem {
  name: string;
  section: Subsection;
  /** The first is the tile that the item is named after. */
  tiles: Fields[];
}

export function paletteOf(definitions: readonly Definition[]): PaletteItem[] {
  return definitions.flatMap(({ name, palette = [] }) =>
    palette.map(({ section, data, companions = [] }) => ({
      name,
      section,
      tiles: [{ name, ...data }, ...companions],
    })),
  );
}

/** The entries of one subsection, once their families have loaded. */
export async function paletteIn(subsection: Subsection): Promise<PaletteItem[]> {
  return paletteOf(await loadFamilies(familiesIn(subsection))).filter(
    ({ section }) => section === subsection,
  );
}

/** What a picture of an entry has to take in: the outlines, and as much beyond them as labels usually need. */
export function previewBox(scene: Scene): Box {
  const overhang = (node: SceneNode): number => Math.min(MOST_OVERHANG, node.bounds.minX - node.reach.minX);
  const boxes = scene
    .shown()
    .filter((node) => isBox(node.bounds))
    .map((node) => grown(node.bounds, overhang(node)));
  return boxes.reduce(union, NO_BOX);
}

/** A scene of these tiles alone, with their positions in the list as ids. */
export function sceneOf(tiles: readonly Fields[], settings: Settings, options: Fields = {}): Scene {
  const doc = new Doc();
  doc.options = options;
  for (const [index, data] of tiles.entries()) doc.put(String(index), data, { stroke: false });
  return resolve(doc, settings);
}
