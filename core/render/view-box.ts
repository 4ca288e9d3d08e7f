import { looseNumber } from '../base/loose.ts';
import { MAX_COORDINATE_PX } from '../engine/common-fields.ts';
import { type Box, box } from '../geometry/box.ts';

/** Reads `x,y,width,height`, separated by commas or spaces. */
export function readViewBox(text: string): Box | undefined {
  const numbers = text
    .trim()
    .split(/[\s,]+/)
    .map((part) => looseNumber(part) ?? Number.NaN);
  const [x = 0, y = 0, width = 0, height = 0] = numbers;
  const fits =
    numbers.length === 4 &&
    numbers.every((n) => Math.abs(n) <= MAX_COORDINATE_PX) &&
    width >= 1 &&
    height >= 1;
  return fits ? box(x, y, width, height) : undefined;
}
