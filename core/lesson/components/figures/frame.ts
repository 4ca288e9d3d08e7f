// Reads a figure's size, coordinates and axes.
import { looseNumber } from '../../../base/loose.ts';
import { clamp } from '../../../base/numbers.ts';
import { type Box, box } from '../../../geometry/box.ts';
import type { Draft } from '../../builder.ts';
import { numberIn, wordsOf } from '../attributes.ts';
import type { Axis, Frame } from './types.ts';

const MIN_SIZE_PX = 20;
const DEFAULT_SIZE_PX = 320;
const MAX_SIZE_PX = 2000;
const DEFAULT_GRID_PX = 20;
/** Axes need room for their numbers. */
const AXES_PADDING_PX = 20;
const MIN_SPAN = 1e-6;
const MAX_COORDINATE = 1e12;

const positive = (value: number | undefined): number | undefined =>
  value !== undefined && value >= MIN_SPAN ? value : undefined;

function rangeIn(
  text: string | undefined,
): { min: number; max: number; step: number | undefined } | undefined {
  const [min, max, step] = text?.split(',').map(looseNumber) ?? [];
  if (min === undefined || max === undefined || max - min < MIN_SPAN) return undefined;
  return Math.max(-min, max) < MAX_COORDINATE ? { min, max, step: positive(step) } : undefined;
}

/** The padding has one to four sides, in the order of CSS. */
function plotOf(width: number, height: number, padding: string | undefined, usual: number): Box {
  const sides = wordsOf(padding).map((side) => Math.max(0, looseNumber(side.replace('px', '')) ?? 0));
  const [top = usual, right = top, bottom = top, left = right] = sides;
  const fits = left + right < width && top + bottom < height;
  return fits ? box(left, top, width - left - right, height - top - bottom) : box(0, 0, width, height);
}

export function readFrame(element: Draft): Frame {
  const { attributes } = element;
  const width = clamp(numberIn(element, 'width') ?? DEFAULT_SIZE_PX, MIN_SIZE_PX, MAX_SIZE_PX);
  const height = clamp(numberIn(element, 'height') ?? width, MIN_SIZE_PX, MAX_SIZE_PX);
  const x = rangeIn(attributes.get('x-axis')) ?? rangeIn(attributes.get('y-axis'));
  const y = rangeIn(attributes.get('y-axis')) ?? x;
  const gridStep = positive(numberIn(element, 'grid'));

  function axis(index: number, step: number | undefined): Axis {
    const listed = (name: string): string[] | undefined => attributes.get(name)?.split(',');
    const isOn = (name: string): boolean | undefined => {
      const flags = listed(name);
      return flags && !/^\s*(no|false)\s*$/.test(flags[index] ?? flags[0] ?? '');
    };
    return {
      step: x ? (step ?? gridStep) : (gridStep ?? DEFAULT_GRID_PX),
      hasLine: !!x && !!isOn('axes'),
      hasGrid: !!isOn('grid'),
      hasNumbers: isOn('labels') ?? true,
      name: listed('axis-names')?.[index]?.trim() ?? '',
      suffix: listed('label-suffix')?.[index]?.trim() ?? '',
    };
  }

  const axes: Frame['axes'] = [axis(0, x?.step), axis(1, y?.step)];
  const usualPadding = axes.some(({ hasLine }) => hasLine) ? AXES_PADDING_PX : 0;
  const usualSnap = x ? Math.min(1, axes[0].step ?? 1) : axes[0].step;
  return {
    width,
    height,
    plot: plotOf(width, height, attributes.get('padding'), usualPadding),
    range: x && y && { minX: x.min, maxX: x.max, minY: y.min, maxY: y.max },
    axes,
    snap: /^(no|false)$/.test(attributes.get('snap') ?? 'no')
      ? undefined
      : (positive(numberIn(element, 'snap')) ?? usualSnap),
  };
}
