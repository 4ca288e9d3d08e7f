// The display list: all that a tile can draw, and all that a painter must know.
import { IDENTITY, type Matrix } from '../geometry/matrix.ts';

import type { Color } from './color.ts';

export interface Paint {
  fill?: Color | undefined;
  stroke?: Color | undefined;
  /** Of the stroke; 1 unless given. Joins are always round. */
  width?: number | undefined;
  dash?: readonly number[] | undefined;
  /** Round unless given. */
  cap?: 'butt' | 'square' | undefined;
  evenOdd?: boolean | undefined;
}

export interface PathShape extends Paint {
  type: 'path';
  d: string;
}

/** One line in one font. (x, y) is the left end of the baseline. */
export interface TextShape extends Font {
  type: 'text';
  text: string;
  x: number;
  y: number;
  fill: Color;
}

/** Stretched over its rectangle. */
export interface ImageShape {
  type: 'image';
  href: string;
  x: number;
  y: number;
  width: number;
  height: number;
  /** Drawn instead, wherever the image cannot be had. */
  fallback: Shape[];
}

/** There is no opacity on a group, because resvg fails on one that lies off screen. Fade the colours. */
export interface GroupShape {
  type: 'group';
  matrix: Matrix;
  /** Path data, in the children's coordinates. */
  clip?: string | undefined;
  children: readonly Shape[];
}

export type Shape = PathShape | TextShape | ImageShape | GroupShape;

/** In device px: smaller text is only a smudge, and costs as much as any other. */
export const SMALLEST_TEXT = 2.5;

export const path = (d: string, paint: Paint): PathShape => ({ type: 'path', d, ...paint });

export function group(children: readonly Shape[], matrix: Matrix = IDENTITY, clip?: string): GroupShape {
  return { type: 'group', matrix, clip, children };
}

/** Every shape at every depth, fallbacks included. */
export function* walk(shapes: readonly Shape[]): Generator<Shape> {
  for (const shape of shapes) {
    yield shape;
    if (shape.type === 'group') yield* walk(shape.children);
    if (shape.type === 'image') yield* walk(shape.fallback);
  }
}

export interface Font {
  size: number;
  bold?: boolean | undefined;
  italic?: boolean | undefined;
}
