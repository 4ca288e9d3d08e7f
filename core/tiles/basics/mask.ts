// The shape that an image is cut to.

import svgpath from 'svgpath';
import { looseName, looseText } from '../../base/loose.ts';
import type { Action } from '../../engine/action.ts';
import type { Placed, Tile } from '../../engine/context.ts';
import type { Edit } from '../../engine/edit.ts';
import { type Box, boxAround, centreOf, cornersOf, encloses, heightOf, widthOf } from '../../geometry/box.ts';
import { flattenPath } from '../../geometry/flatten.ts';
import { polygonPath, rectPath } from '../../geometry/path.ts';
import { add, point, polar, round } from '../../geometry/point.ts';
import { circlePoints, type Polygon, parseVertices } from '../../geometry/polygon.ts';
import { resizing } from '../../tile-kit/field-actions.ts';
import { silhouetteOf } from './silhouette.ts';

/**
 * The named masks, which follow the part of the image that is shown. A mask of vertices or a path is in px from the image's
 * corner.
 */
export const MASKS = ['none', 'rounded', 'circle', 'oval', 'hexagon'] as const;

export interface Mask {
  clip: string;
  outline: Polygon;
}

const maskNameOf = (mask: unknown): (typeof MASKS)[number] | undefined =>
  MASKS.find((name) => name === looseName(mask));

export function maskOf(mask: string, shown: Box): Mask | undefined {
  const width = widthOf(shown);
  const height = heightOf(shown);
  const name = maskNameOf(mask);
  const centre = centreOf(shown);
  const radius = Math.min(width, height) / 2;
  if (name === 'none' || name === 'rounded')
    return {
      clip: rectPath(shown.minX, shown.minY, width, height, name === 'none' ? 0 : radius / 4),
      outline: cornersOf(shown),
    };
  if (name === 'oval') {
    const stretch = Math.max(width, height) / 2;
    const oval = circlePoints(stretch).map(({ x, y }) =>
      add(centre, point((x * width) / 2 / stretch, (y * height) / 2 / stretch)),
    );
    const half = (x: number): string => `A${width / 2} ${height / 2} 0 0 1 ${x} ${centre.y}`;
    return { clip: `M${shown.minX} ${centre.y}${half(shown.maxX)}${half(shown.minX)}Z`, outline: oval };
  }
  const outline = name
    ? name === 'circle'
      ? circlePoints(radius, centre)
      : Array.from({ length: 6 }, (_, i) => add(centre, polar(30 + 60 * i, radius)))
    : parseVertices(mask);
  if (outline) return { clip: polygonPath(outline), outline };
  const { d, lines: [first, second] = [], lines = [] } = flattenPath(mask) ?? {};
  return d && first && first.length > 2
    ? { clip: d, outline: second ? cornersOf(boxAround(lines.flat())) : first }
    : undefined;
}

/** Returns the mask for an image that has been scaled by `factor`. */
export function scaledMask(mask: string, factor: number): string {
  if (maskNameOf(mask)) return mask;
  const vertices = parseVertices(mask)?.map(({ x, y }) => `${round(x * factor, 2)} ${round(y * factor, 2)}`);
  return vertices?.join() ?? svgpath(mask).scale(factor).round(2).toString();
}

type PlacedImage = Placed<Tile & { href: string; width: number }, { height: number; shown: Box }>;

/** The number of pixels along each side at which an image is traced. */
const TRACE_SIZE = 128;
/** A pixel is visible if its alpha, out of 255, is above this. */
const MIN_ALPHA = 32;

/** Returns the outline of the visible pixels, in percent of the image's width and height. */
function tracedOutline({ tile, state: { height, shown } }: PlacedImage, edit: Edit): string {
  const pixels = edit.env.imagePixels?.(tile.href.trim(), { width: TRACE_SIZE, height: TRACE_SIZE });
  const isShown = (x: number, y: number): boolean =>
    encloses(
      shown,
      boxAround([point(((x + 0.5) * tile.width) / TRACE_SIZE, ((y + 0.5) * height) / TRACE_SIZE)]),
    );
  const outline =
    pixels &&
    silhouetteOf(
      TRACE_SIZE,
      TRACE_SIZE,
      (x, y) => isShown(x, y) && (pixels[4 * (y * TRACE_SIZE + x) + 3] as number) > MIN_ALPHA,
    );
  if (!outline) edit.refuse(edit.env.locale.t('mask.unreadable'));
  const percent = (value: number): number => round((100 * value) / TRACE_SIZE, 2);
  return outline.map(({ x, y }) => `${percent(x)} ${percent(y)}`).join();
}

export const maskAction: Action = resizing({
  id: 'mask',
  label: 'action.mask',
  input: {
    type: 'choice',
    options: ([...MASKS, 'custom', 'visible'] as const).map((value) => ({ value, label: `mask.${value}` })),
  },
  get: ({ data }) =>
    data.outline ? 'visible' : (maskNameOf(looseText(data.mask)?.trim() || 'none') ?? 'custom'),
  run(images, edit, mask) {
    if (mask === 'custom') return;
    for (const image of images)
      edit.update(image.id, {
        mask: mask === 'none' || mask === 'visible' ? undefined : mask,
        outline: mask === 'visible' ? tracedOutline(image as PlacedImage, edit) : undefined,
      });
  },
});
