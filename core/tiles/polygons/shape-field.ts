// The `shape` field holds the name of a shape, or a list of vertices.

import type { Fields } from '../../base/json.ts';
import { own } from '../../base/json.ts';
import { looseName } from '../../base/loose.ts';
import { excerpt, number } from '../../document/fields.ts';
import type { Action } from '../../engine/action.ts';
import type { Env } from '../../engine/context.ts';
import { TileError } from '../../engine/define.ts';
import { times } from '../../geometry/point.ts';
import { type Polygon, parseVertices } from '../../geometry/polygon.ts';
import { fieldAction, resizing } from '../../tile-kit/field-actions.ts';
import { type Flat, prepareLabel } from '../../tile-kit/flat/flat-shape.ts';
import { rainbowColorName } from '../../tile-kit/series-colors.ts';
import { NAMED_SHAPES } from './named-shapes.ts';

export const SCALE = number(1, 0.01, 100);

export const scaleAction: Action = resizing(
  fieldAction('scale', {
    id: 'scale',
    label: 'action.scale',
    input: { type: 'stepper', min: 0.25, max: 20, step: 0.25 },
    menu: true,
  }),
);

export const scaled = (polygon: Polygon, scale: number): Polygon =>
  scale === 1 ? polygon : polygon.map((p) => times(p, scale));

export const PENTAGON_TYPES = 15;
let pentagons: readonly Polygon[] | undefined;

const pentagonType = (shape: unknown): number => Number(/^pentagon-(\d+)$/.exec(looseName(shape) ?? '')?.[1]);

export function prepareShape(data: Fields): Promise<unknown> | undefined {
  const label = prepareLabel(data);
  if (pentagons || !pentagonType(data.shape)) return label;
  return import('./pentagons.ts').then(({ PENTAGONS }) => {
    pentagons = PENTAGONS;
    return label;
  });
}

export function readShape(
  { shape, scale }: { shape: string; scale: number },
  { locale, options }: Env,
): Flat {
  const named = own(NAMED_SHAPES, shape.trim().toLowerCase());
  const type = pentagonType(shape);
  const given = named?.vertices ?? pentagons?.[type - 1] ?? parseVertices(shape);
  if (!given)
    throw new TileError(
      'shape',
      `${excerpt(shape)} is neither a known shape nor a list of three or more vertices.`,
    );
  const vertices = scaled(given, scale);
  if (named)
    return { vertices, color: named.colors[options.altColors ? 1 : 0], title: locale.t(named.label) };
  if (type)
    return { vertices, color: rainbowColorName(type - 1), title: locale.t('shape.pentagon', { type }) };
  return { vertices, color: 'blue', title: locale.t('tile.polygon.sides', { count: vertices.length }) };
}
