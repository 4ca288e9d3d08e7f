// The display list: all that a tile can draw, and all that a painter must know.
import { IDENTITY, type Matrix } from '../geometry/matrix.ts';

import type { Color } from './color.ts';

export interface Paint {
  fill?: Color | undefined;
  stroke?: Color | undefined;
  /** The width of the stroke in px. The default is 1. Joins are always round. */
  width?: number | undefined;
  dash?: readonly number[] | undefined;
  /** The shape of the stroke's ends. The default is round. */
  cap?: 'butt' | 'square' | undefined;
  evenOdd?: boolean | undefined;
}

export interface PathShape extends Paint {
  type: 'path';
  d: string;
}

/** One line of text in one font. (x, y) is the left end of the baseline. */
export interface TextShape extends Font {
  type: 'text';
  text: string;
  x: number;
  y: number;
  fill: Color;
}

/** An image, which is stretched to fill its rectangle. */
export interface ImageShape {
  type: 'image';
  href: string;
  x: number;
  y: number;
  width: number;
  height: number;
  /** The shapes that are drawn instead when the image cannot be loaded. */
  fallback: Shape[];
}

/** A group has no opacity, because resvg would need a layer for it. Fade the colours instead. */
export interface GroupShape {
  type: 'group';
  matrix: Matrix;
  /** The path data of a clip region, in the children's coordinates. */
  clip?: string | undefined;
  children: readonly Shape[];
}

export type Shape = PathShape | TextShape | ImageShape | GroupShape;

/**
 * Text smaller than this many device px is not drawn, because it is illegible and as slow to draw as any
 * other.
 */
export const MIN_TEXT_SIZE_PX = 2.5;

export const path = (d: string, paint: Paint): PathShape => ({ type: 'path', d, ...paint });

export function group(children: readonly Shape[], matrix: Matrix = IDENTITY, clip?: string): GroupShape {
  return { type: 'group', matrix, clip, children };
}

/** Yields every shape at every depth, including the fallbacks of images. */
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
