// Reads a figure's size, coordinates and axes.
import { clamp } from '../../../base/numbers.ts';
import { type Box, box } from '../../../geometry/box.ts';
import type { Draft } from '../../builder.ts';
import { numberIn } from '../attributes.ts';
import { type Padding, readAxisStyles, readPadding, readRange } from '../axes.ts';
import type { Frame } from './types.ts';

const MIN_SIZE_PX = 20;
const DEFAULT_SIZE_PX = 320;
const MAX_SIZE_PX = 2000;
const DEFAULT_GRID_PX = 20;
/** Axes need room for their numbers. */
const AXES_PADDING = '20';
const MIN_STEP = 1e-6;

const positive = (value: number | undefined): number | undefined =>
  value !== undefined && value >= MIN_STEP ? value : undefined;

function plotOf(width: number, height: number, [top, right, bottom, left]: Padding): Box {
  const fits = left + right < width && top + bottom < height;
  return fits ? box(left, top, width - left - right, height - top - bottom) : box(0, 0, width, height);
}

export function readFrame(element: Draft): Frame {
  const { attributes } = element;
  const width = clamp(numberIn(element, 'width') ?? DEFAULT_SIZE_PX, MIN_SIZE_PX, MAX_SIZE_PX);
  const height = clamp(numberIn(element, 'height') ?? width, MIN_SIZE_PX, MAX_SIZE_PX);
  const x = readRange(attributes.get('x-axis')) ?? readRange(attributes.get('y-axis'));
  const y = readRange(attributes.get('y-axis')) ?? x;
  const gridStep = positive(numberIn(element, 'grid')) ?? (x ? undefined : DEFAULT_GRID_PX);
  const styles = readAxisStyles(element, false);
  // A figure in px may have a grid, but has no axes.
  const axes: Frame['axes'] = {
    x: { ...styles.x, hasLine: !!x && styles.x.hasLine, step: x?.step ?? gridStep },
    y: { ...styles.y, hasLine: !!y && styles.y.hasLine, step: y?.step ?? gridStep },
  };
  const padding = attributes.get('padding') ?? (axes.x.hasLine || axes.y.hasLine ? AXES_PADDING : undefined);
  const usualSnap = x ? Math.min(1, axes.x.step ?? 1) : axes.x.step;
  return {
    width,
    height,
    plot: plotOf(width, height, readPadding(padding)),
    range: x && y && { minX: x.min, maxX: x.max, minY: y.min, maxY: y.max },
    axes,
    snap: /^(no|false)$/.test(attributes.get('snap') ?? 'no')
      ? undefined
      : (positive(numberIn(element, 'snap')) ?? usualSnap),
  };
}
