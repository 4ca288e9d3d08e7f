// The rectangle of an image that is shown. It is stored as percentages, so that it follows the image's size.
import type { Fields } from '../../base/json.ts';
import { clamp } from '../../base/numbers.ts';
import type { Field } from '../../document/fields.ts';
import type { Action } from '../../engine/action.ts';
import type { Tile } from '../../engine/context.ts';
import type { Handle } from '../../engine/handle.ts';
import { type Box, centreOf } from '../../geometry/box.ts';
import { type Point, point, round } from '../../geometry/point.ts';
import type { Locale } from '../../locales/locale.ts';
import { resizing } from '../../tile-kit/field-actions.ts';
import { ownDirection } from '../../tile-kit/sizing.ts';

/** The percentages that are cut from each edge, in the order of a CSS `inset`. */
type Insets = readonly [top: number, right: number, bottom: number, left: number];

const EDGES = ['top', 'right', 'bottom', 'left'] as const;
const MAX_CUT_PERCENT = 95;
const KEY_STEP_PERCENT = 2;
const FIRST_CROP = '10 10 10 10';

export const CROP: Field<Insets | undefined> = {
  type: 'string',
  fallback: undefined,
  read(value) {
    const cuts = String(value)
      .trim()
      .split(/[\s,]+/)
      .map(Number);
    const fits = cuts.every((cut, i) => cut >= 0 && cut + (cuts[(i + 2) % 4] as number) < 100);
    return cuts.length === 4 && fits ? (cuts as unknown as Insets) : undefined;
  },
};

export function cropBox(crop: Insets | undefined, width: number, height: number): Box {
  const [top, right, bottom, left] = crop ?? [0, 0, 0, 0];
  return {
    minX: (width * left) / 100,
    minY: (height * top) / 100,
    maxX: width * (1 - right / 100),
    maxY: height * (1 - bottom / 100),
  };
}

/** Returns a handle for each edge of a cropped image. */
export function cropHandles(
  tile: Tile & { crop: Insets | undefined; width: number },
  height: number,
  locale: Locale,
): Handle[] {
  const { crop, width } = tile;
  if (!crop) return [];
  const shown = cropBox(crop, width, height);
  const { x, y } = centreOf(shown);
  const places = [point(x, shown.minY), point(shown.maxX, y), point(x, shown.maxY), point(shown.minX, y)];
  return EDGES.map((edge, i) => {
    const at = places[i] as Point;
    const now = crop[i] as number;
    const inwards = (by: Point): number => [by.y, -by.x, -by.y, by.x][i] as number;
    const cutMore = (percent: number): Fields => {
      const most = Math.max(0, MAX_CUT_PERCENT - (crop[(i + 2) % 4] as number));
      return { crop: crop.with(i, round(clamp(now + percent, 0, most), 2)).join(' '), outline: undefined };
    };
    return {
      id: `crop-${edge}`,
      label: locale.t(`handle.crop.${edge}`, { percent: locale.number(now, 0) }),
      at,
      drag: (to) => cutMore(100 * inwards(point((to.x - at.x) / width, (to.y - at.y) / height))),
      step: (_, arrow) => cutMore(KEY_STEP_PERCENT * inwards(ownDirection(tile, arrow))),
    };
  });
}

export const cropAction: Action = resizing({
  id: 'crop',
  label: 'action.crop',
  input: { type: 'toggle' },
  get: ({ tile }) => !!(tile as Fields).crop,
  run(images, edit, isOn) {
    for (const { id, data, tile } of images) {
      const crop = (tile as Fields).crop ? data.crop : FIRST_CROP;
      edit.update(id, { crop: isOn ? crop : undefined, outline: undefined });
    }
  },
});
