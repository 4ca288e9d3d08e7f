// What the scene's own operations cost, in the units of `base/work.ts`.

import type { Fields } from '../base/json.ts';
import type { Shape } from '../drawing/shapes.ts';
import type { Inputs } from './context.ts';

export const READING_COST = 20;
/** The cost of testing whether one container holds one tile. */
export const CONTAINMENT_COST = 2;
export const DESCRIPTION_COST = 100;

const EVALUATION_COST = 30;
const INPUT_COST = 5;
const SHAPE_COST = 6;
const PATH_CHARACTER_COST = 0.05;

/** Each character of a tile's text costs one unit. An embedded image is not read, and so costs nothing. */
export function evaluationCost(data: Fields, { cables, children, contents }: Inputs): number {
  let cost = EVALUATION_COST + INPUT_COST * (cables.length + children.length + contents.length);
  for (const field in data) {
    const value = data[field];
    if (typeof value === 'string' && !value.startsWith('data:')) cost += value.length;
  }
  return cost;
}

export function drawingCost(shapes: readonly Shape[]): number {
  let cost = SHAPE_COST * shapes.length;
  for (const shape of shapes) {
    if (shape.type === 'group') cost += drawingCost(shape.children);
    if (shape.type === 'path') cost += PATH_CHARACTER_COST * shape.d.length;
  }
  return cost;
}
