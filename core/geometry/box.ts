import { type Point, point } from './point.ts';

/** An axis-aligned rectangle, in the form that the R-tree uses. */
export interface Box {
  readonly minX: number;
  readonly minY: number;
  readonly maxX: number;
  readonly maxY: number;
}

/** The empty box, which contains nothing and leaves any box unchanged in a union. */
export const NO_BOX: Box = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };

export function box(x: number, y: number, width: number, height: number): Box {
  return { minX: x, minY: y, maxX: x + width, maxY: y + height };
}

export function boxAround(points: readonly Point[]): Box {
  let { minX, minY, maxX, maxY } = NO_BOX;
  for (const { x, y } of points) {
    minX = Math.min(minX, x);
    minY = Math.min(minY, y);
    maxX = Math.max(maxX, x);
    maxY = Math.max(maxY, y);
  }
  return { minX, minY, maxX, maxY };
}

export const isBox = (b: Box): boolean => b.minX <= b.maxX && b.minY <= b.maxY;
export const widthOf = (b: Box): number => b.maxX - b.minX;
export const heightOf = (b: Box): number => b.maxY - b.minY;
export const centreOf = (b: Box): Point => point((b.minX + b.maxX) / 2, (b.minY + b.maxY) / 2);

/** Returns the corners clockwise from the top left. */
export function cornersOf({ minX, minY, maxX, maxY }: Box): Point[] {
  return [point(minX, minY), point(maxX, minY), point(maxX, maxY), point(minX, maxY)];
}

export function grown(b: Box, by: number): Box {
  return { minX: b.minX - by, minY: b.minY - by, maxX: b.maxX + by, maxY: b.maxY + by };
}

export function shifted(b: Box, by: Point): Box {
  return { minX: b.minX + by.x, minY: b.minY + by.y, maxX: b.maxX + by.x, maxY: b.maxY + by.y };
}

export function union(a: Box, b: Box): Box {
  return {
    minX: Math.min(a.minX, b.minX),
    minY: Math.min(a.minY, b.minY),
    maxX: Math.max(a.maxX, b.maxX),
    maxY: Math.max(a.maxY, b.maxY),
  };
}

export function intersection(a: Box, b: Box): Box {
  return {
    minX: Math.max(a.minX, b.minX),
    minY: Math.max(a.minY, b.minY),
    maxX: Math.min(a.maxX, b.maxX),
    maxY: Math.min(a.maxY, b.maxY),
  };
}

export function boundsOf(items: Iterable<{ bounds: Box }>): Box {
  let { minX, minY, maxX, maxY } = NO_BOX;
  for (const { bounds } of items) {
    minX = Math.min(minX, bounds.minX);
    minY = Math.min(minY, bounds.minY);
    maxX = Math.max(maxX, bounds.maxX);
    maxY = Math.max(maxY, bounds.maxY);
  }
  return { minX, minY, maxX, maxY };
}

export function overlaps(a: Box, b: Box): boolean {
  return a.minX <= b.maxX && b.minX <= a.maxX && a.minY <= b.maxY && b.minY <= a.maxY;
}

export function encloses(outer: Box, inner: Box): boolean {
  return (
    outer.minX <= inner.minX &&
    outer.minY <= inner.minY &&
    outer.maxX >= inner.maxX &&
    outer.maxY >= inner.maxY
  );
}
