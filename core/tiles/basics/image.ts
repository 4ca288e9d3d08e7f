import type { Fields } from '../../base/json.ts';
import { clamp } from '../../base/numbers.ts';
import { number, string } from '../../document/fields.ts';
import { CELL } from '../../document/options.ts';
import { naturalSize } from '../../drawing/image-data.ts';
import { group, type Shape } from '../../drawing/shapes.ts';
import { defineTile } from '../../engine/define.ts';
import { standIn } from '../../engine/stand-in.ts';
import { cornersOf } from '../../geometry/box.ts';
import { polygonPath } from '../../geometry/path.ts';
import { point, round } from '../../geometry/point.ts';
import { parseVertices } from '../../geometry/polygon.ts';
import { CROP, cropAction, cropBox, cropHandles } from './crop.ts';
import { MASKS, maskAction, maskOf, scaledMask } from './mask.ts';

const MIN_WIDTH_PX = 20;
const MAX_WIDTH_PX = 10_000;
/** The ratio of height to width that is used until the image's own size is known. */
const ASSUMED_ASPECT = 0.75;

export const image = defineTile({
  name: 'image',
  label: 'tile.image',
  translatable: { field: 'href', type: 'url' },
  fields: {
    href: string(''),
    mask: string(''),
    width: number(200, 1, MAX_WIDTH_PX),
    aspect: number(undefined, 0.001, 1000),
    crop: CROP,
    outline: string(''),
  },
  derive({ href, width, aspect, mask, crop, outline }, { imageSize }, warn) {
    const natural = aspect ? undefined : (naturalSize(href) ?? imageSize?.(href.trim()));
    const height = width * (aspect ?? (natural ? natural.height / natural.width : ASSUMED_ASPECT));
    const shown = cropBox(crop, width, height);
    const shape = maskOf(mask, shown);
    const traced = parseVertices(outline)?.map(({ x, y }) => point((x * width) / 100, (y * height) / 100));
    if (mask.trim() && !shape)
      warn('mask', `It must be vertices, an SVG path, or one of: ${MASKS.join(', ')}.`);
    return { height, shown, shape, traced };
  },
  outline: (_, { state }) => state.traced ?? state.shape?.outline ?? cornersOf(state.shown),
  draw({ href, width, crop }, { state: { height, shown, shape }, theme, locale }) {
    const picture: Shape = {
      type: 'image',
      href: href.trim(),
      x: 0,
      y: 0,
      width,
      height,
      fallback: standIn(locale.t('tile.image'), width, height, theme),
    };
    const cropped = crop ? group([picture], undefined, polygonPath(cornersOf(shown))) : picture;
    return [shape ? group([cropped], undefined, shape.clip) : cropped];
  },
  describe: (_, { locale }) => locale.t('tile.image'),
  actions: [maskAction, cropAction],
  handles(tile, { state, locale }) {
    const { width, mask } = tile;
    const corner = point(state.shown.maxX, state.shown.maxY);
    function resized(to: number): Fields {
      const newWidth = round(clamp(to, MIN_WIDTH_PX, MAX_WIDTH_PX), 1);
      return { width: newWidth, ...(state.shape && { mask: scaledMask(mask, newWidth / width) }) };
    }
    return [
      {
        id: 'size',
        label: locale.t('handle.width', { width: Math.round(width) }),
        at: corner,
        drag: (to) => resized(((to.x + to.y) * width) / (corner.x + corner.y)),
        step: (by) => resized(width + by * CELL),
      },
      ...cropHandles(tile, state.height, locale),
    ];
  },
  appearance: { recolors: false },
  movement: { flips: true },
  assets: { images: ({ href }) => [href.trim()] },
});
