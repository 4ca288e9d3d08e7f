import type { Fields } from '../../base/json.ts';
import { clamp } from '../../base/numbers.ts';
import { number, string } from '../../document/fields.ts';
import { CELL } from '../../document/options.ts';
import { dataImageSize } from '../../drawing/image-data.ts';
import { group, type Shape } from '../../drawing/shapes.ts';
import { defineTile } from '../../engine/define.ts';
import { standIn } from '../../engine/stand-in.ts';
import { point, round } from '../../geometry/point.ts';
import { rectangle } from '../../geometry/polygon.ts';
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
  },
  derive({ href, width, aspect, mask }, { imageSize }, warn) {
    const natural = aspect ? undefined : (dataImageSize(href) ?? imageSize?.(href.trim()));
    const height = width * (aspect ?? (natural ? natural.height / natural.width : ASSUMED_ASPECT));
    const shape = maskOf(mask, width, height);
    if (mask.trim() && !shape)
      warn('mask', `It must be vertices, an SVG path, or one of: ${MASKS.join(', ')}.`);
    return { height, shape };
  },
  outline: ({ width }, { state }) => state.shape?.outline ?? rectangle(0, 0, width, state.height),
  draw({ href, width }, { state: { height, shape }, theme, locale }) {
    const picture: Shape = {
      type: 'image',
      href: href.trim(),
      x: 0,
      y: 0,
      width,
      height,
      fallback: standIn(locale.t('tile.image'), width, height, theme),
    };
    return [shape ? group([picture], undefined, shape.clip) : picture];
  },
  describe: (_, { locale }) => locale.t('tile.image'),
  actions: [maskAction],
  handles({ width, mask }, { state, locale }) {
    function resized(to: number): Fields {
      const newWidth = round(clamp(to, MIN_WIDTH_PX, MAX_WIDTH_PX), 1);
      return { width: newWidth, ...(state.shape && { mask: scaledMask(mask, newWidth / width) }) };
    }
    return [
      {
        id: 'size',
        label: locale.t('handle.width', { width: Math.round(width) }),
        at: point(width, state.height),
        drag: (to) => resized(((to.x + to.y) * width) / (width + state.height)),
        step: (by) => resized(width + by * CELL),
      },
    ];
  },
  appearance: { recolors: false },
  movement: { flips: true },
  assets: { images: ({ href }) => [href.trim()] },
});
