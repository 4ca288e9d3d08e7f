import type { Fields } from '../../core/base/json.ts';
import type { Definition } from '../../core/engine/define.ts';
import { boundsOf, grown, heightOf, isBox, widthOf } from '../../core/geometry/box.ts';
import { localeFor } from '../../core/locales/catalogues.ts';
import { Glyphs } from '../../core/render/glyphs.ts';
import { pictureOf } from '../../core/render/picture.ts';
import { paintSvg } from '../../core/render/svg.ts';
import { prepare } from '../../core/tiles/loading.ts';
import { paletteOf, sceneOf } from '../../core/tiles/palette.ts';
import { readFonts } from '../build/fonts.ts';

const MAX_WIDTH_PX = 360;
const MAX_HEIGHT_PX = 150;
/** The paper that is shown around the tile. */
const MARGIN_PX = 10;

const { files } = readFonts();
const glyphs = new Glyphs(async (path) => Buffer.from(files.get(path) ?? ''));

/**
 * Returns the middle palette entry, since the first is often a trivial one, such as a whole or a single dot.
 */
function exampleOf(definition: Definition): Fields[] {
  const items = paletteOf([definition]);
  return items[Math.floor(items.length / 2)]?.tiles ?? [{ name: definition.name }];
}

/** Returns SVG, or `undefined` for a tile that shows nothing by itself. */
export async function pictureOfTile(definition: Definition): Promise<string | undefined> {
  const tiles = exampleOf(definition);
  await prepare(tiles);
  const scene = sceneOf(tiles, { locale: localeFor('en'), authoring: true });
  const nodes = scene.shown().filter((node) => node.name !== 'placeholder' && node.drawing.length);
  const bounds = boundsOf(nodes);
  if (!isBox(bounds)) return undefined;
  const overhang = Math.max(...nodes.map((node) => node.bounds.minX - node.paintBounds.minX));
  const viewBox = grown(bounds, Math.max(MARGIN_PX, Math.min(overhang, 4 * MARGIN_PX)));
  const zoom = Math.min(1, MAX_WIDTH_PX / widthOf(viewBox), MAX_HEIGHT_PX / heightOf(viewBox));
  const picture = pictureOf(scene, { viewBox, width: Math.round(widthOf(viewBox) * zoom), opaque: true });
  await glyphs.load(picture.shapes);
  return `${paintSvg(picture, { glyphs, embed: () => undefined })}\n`;
}
