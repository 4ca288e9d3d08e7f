import type { Fields } from '../base/json.ts';
import { Doc } from '../document/doc.ts';
import type { Definition } from '../engine/define.ts';
import type { SceneNode } from '../engine/node.ts';
import { resolve, type Scene, type Settings } from '../engine/scene.ts';
import type { Subsection } from '../engine/sections.ts';
import { type Box, grown, isBox, NO_BOX, union } from '../geometry/box.ts';
import type { MessageKey } from '../locales/locale.ts';
import { familiesIn, loadFamilies } from './loading.ts';

const MAX_OVERHANG_PX = 20;

/** One thing to drag from the sidebar. */
export interface PaletteItem {
  name: string;
  section: Subsection;
  caption: MessageKey | undefined;
  /** The tiles to add. The item is named after the first. */
  tiles: Fields[];
}

export function paletteOf(definitions: readonly Definition[]): PaletteItem[] {
  return definitions.flatMap(({ name, palette = [] }) =>
    palette.map(({ section, caption, data, companions = [] }) => ({
      name,
      section,
      caption,
      tiles: [{ name, ...data }, ...companions],
    })),
  );
}

/** Loads the families of one subsection, and returns its items. */
export async function paletteIn(subsection: Subsection): Promise<PaletteItem[]> {
  return paletteOf(await loadFamilies(familiesIn(subsection))).filter(
    ({ section }) => section === subsection,
  );
}

/**
 * Returns the box that a picture of an item must show: the outlines, and the margin that labels usually need.
 */
export function previewBox(scene: Scene): Box {
  const overhang = (node: SceneNode): number =>
    Math.min(MAX_OVERHANG_PX, node.bounds.minX - node.paintBounds.minX);
  const boxes = scene
    .shown()
    .filter((node) => isBox(node.bounds))
    .map((node) => grown(node.bounds, overhang(node)));
  return boxes.reduce(union, NO_BOX);
}

/** Returns a scene of just these tiles, with their indices in the list as ids. */
export function sceneOf(tiles: readonly Fields[], settings: Settings, options: Fields = {}): Scene {
  const doc = new Doc();
  doc.options = options;
  for (const [index, data] of tiles.entries()) doc.put(String(index), data, { stroke: false });
  return resolve(doc, settings);
}
