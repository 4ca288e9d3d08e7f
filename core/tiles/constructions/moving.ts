// Moving a construction rewrites the numbers in its expression, and leaves the rest as it was typed.
import type { Fields } from '../../base/json.ts';
import type { Context } from '../../engine/context.ts';
import { parameterOf } from '../../geometry/construction/along.ts';
import { isFigure, isPath } from '../../geometry/construction/figure.ts';
import { pointExpr } from '../../geometry/construction/write.ts';
import { type Matrix, transform } from '../../geometry/matrix.ts';
import { point, tidy } from '../../geometry/point.ts';
import { figureOf, type GeoState, type GeoTile } from './geo-tile.ts';

const NUMBER = String.raw`\s*([-−–]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)\s*`;
const FIXED_POINT = String.raw`\bpoint\s*\(${NUMBER},${NUMBER}\)`;
const FREE_POINT = new RegExp(String.raw`^\s*${FIXED_POINT}\s*$`, 'iu');
const POINT_ON_PATH = new RegExp(String.raw`^\s*([\p{L}_][\p{L}\d_]*)\s*\.\s*at\s*\(${NUMBER}\)\s*$`, 'iu');

const numberIn = (text: string): number => Number(text.replace(/^[−–]/, '-'));

/** Whether the tile is a point that can be dragged by itself, either freely or along a path. */
export const isDraggablePoint = ({ expr }: GeoTile): boolean =>
  FREE_POINT.test(expr) || POINT_ON_PATH.test(expr);

export function movedFields({ expr }: GeoTile, by: Matrix): Fields {
  const next = expr.replace(new RegExp(FIXED_POINT, 'giu'), (_, x: string, y: string) =>
    pointExpr(transform(by, point(numberIn(x), numberIn(y)))),
  );
  return next === expr ? {} : { expr: next };
}

export function slidFields(
  { expr }: GeoTile,
  { inputs, state }: Context<GeoState>,
  by: Matrix,
): Fields | undefined {
  const key = POINT_ON_PATH.exec(expr)?.[1];
  const host = key ? inputs.named(key) : undefined;
  const path = host && figureOf(host);
  const now = state.result;
  if (!path || !isPath(path) || !isFigure(now) || now.type !== 'point') return undefined;
  return { expr: `${key}.at(${tidy(parameterOf(path, transform(by, now)))})` };
}
