// Reads the axes of a graph or a figure, and maps their coordinates to px.
import { looseNumber } from '../../base/loose.ts';
import { clamp } from '../../base/numbers.ts';
import { type Box, box, heightOf, widthOf } from '../../geometry/box.ts';
import { type Point, point } from '../../geometry/point.ts';
import type { Draft } from '../builder.ts';
import { wordsOf } from './attributes.ts';

export interface Range {
  min: number;
  max: number;
  /** The distance between ticks. If it is missing, it is chosen to suit the size. */
  step?: number | undefined;
}

export interface AxisStyle {
  hasLine: boolean;
  hasGrid: boolean;
  hasLabels: boolean;
  name: string;
  /** What follows each number, such as a unit. */
  suffix: string;
}

export type Axis = Range & AxisStyle;
export type Axes = Record<'x' | 'y', Axis>;
export type Padding = [top: number, right: number, bottom: number, left: number];

/** The part of the plane that is shown. The top left corner of the picture is at (0, 0) px. */
export interface Plane {
  /** The px that the ranges of the axes cover. */
  box: Box;
  /** The px per unit along each axis. `y` is negative, because y increases downwards on the screen. */
  scale: Point;
  toPx(at: Point): Point;
  fromPx(px: Point): Point;
}

const MAX_COORDINATE = 1e15;
/** A range must be this large a share of its ends, or doubles could not tell its ticks apart. */
const MIN_RELATIVE_SPAN = 1e-9;
const MAX_PADDING_PX = 400;
const MIN_PLANE_PX = 10;
const MAX_NAME_CHARS = 60;

/** Reads `min,max` or `min,max,step`. */
export function readRange(text: string | undefined): Range | undefined {
  const [min, max, step] = text?.split(',').map(looseNumber) ?? [];
  if (min === undefined || max === undefined) return undefined;
  const size = Math.max(Math.abs(min), Math.abs(max), MIN_RELATIVE_SPAN);
  if (size > MAX_COORDINATE || max - min < size * MIN_RELATIVE_SPAN) return undefined;
  return { min, max, step: step && step > 0 ? step : undefined };
}

/** Reads one to four lengths, in the order that CSS has. */
export function readPadding(text: string | undefined): Padding {
  const [top = 0, right = top, bottom = top, left = right] = wordsOf(text).map((word) =>
    clamp(looseNumber(word.replace('px', '')) ?? 0, 0, MAX_PADDING_PX),
  );
  return [top, right, bottom, left];
}

/**
 * Reads `axes`, `grid`, `labels`, `axis-names` and `label-suffix`. Each may give x and y their own value, as
 * `axes="yes,no"` does. `isOnByDefault` says whether axes and grid show without their attributes.
 */
export function readAxisStyles({ attributes }: Draft, isOnByDefault: boolean): Record<'x' | 'y', AxisStyle> {
  const styleAt = (index: number): AxisStyle => {
    const text = (name: string): string =>
      attributes.get(name)?.split(',')[index]?.trim().slice(0, MAX_NAME_CHARS) ?? '';
    const flag = (name: string, fallback: boolean): boolean => {
      const values = attributes.get(name)?.split(',');
      return values ? !/^\s*(no|false|0)\s*$/i.test(values[index] ?? values[0] ?? '') : fallback;
    };
    const hasLine = flag('axes', isOnByDefault);
    return {
      hasLine,
      hasGrid: flag('grid', isOnByDefault),
      hasLabels: hasLine && flag('labels', true),
      name: text('axis-names'),
      suffix: text('label-suffix'),
    };
  };
  return { x: styleAt(0), y: styleAt(1) };
}

export function planeOf(
  { x, y }: Record<'x' | 'y', Range>,
  width: number,
  height: number,
  [top, right, bottom, left]: Padding,
): Plane {
  const inner = box(
    left,
    top,
    Math.max(MIN_PLANE_PX, width - left - right),
    Math.max(MIN_PLANE_PX, height - top - bottom),
  );
  const scale = point(widthOf(inner) / (x.max - x.min), -heightOf(inner) / (y.max - y.min));
  return {
    box: inner,
    scale,
    toPx: (at) => point(left + (at.x - x.min) * scale.x, top + (at.y - y.max) * scale.y),
    fromPx: (px) => point(x.min + (px.x - left) / scale.x, y.max + (px.y - top) / scale.y),
  };
}
