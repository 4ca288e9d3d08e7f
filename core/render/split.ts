// resvg's memory grows with the length of its SVG, so a few very large tiles must be drawn in several batches.
import type { Shape } from '../drawing/shapes.ts';
import type { Layer } from './confine.ts';

const CHARS_PER_SHAPE = 60;
const CHARS_PER_LETTER = 45;

/** Estimates the length of shapes as SVG. */
function lengthOf(shapes: readonly Shape[]): number {
  let length = CHARS_PER_SHAPE * shapes.length;
  for (const shape of shapes) {
    if (shape.type === 'path') length += shape.d.length;
    else if (shape.type === 'text') length += CHARS_PER_LETTER * shape.text.length;
    else if (shape.type === 'group') length += lengthOf(shape.children);
  }
  return length;
}

function split(shapes: Shape[], maxChars: number): Shape[][] {
  const [first] = shapes;
  if (!first || lengthOf(shapes) <= maxChars) return [shapes];
  const middle = Math.floor(shapes.length / 2);
  if (middle) return [...split(shapes.slice(0, middle), maxChars), ...split(shapes.slice(middle), maxChars)];
  if (first.type !== 'group') return [shapes];
  return split([...first.children], maxChars).map((children) => [{ ...first, children }]);
}

/** Returns layers that draw the same. Only one that has a single shape may be longer than `maxChars`. */
export function splitLayers(layers: readonly Layer[], maxChars: number): Layer[] {
  return layers.flatMap((layer) => split(layer.shapes, maxChars).map((shapes) => ({ ...layer, shapes })));
}
