// Reads the keys and the pointer on a figure.
import { type Point, point, times } from '../../../../core/geometry/point.ts';

const SHIFT_STEPS = 5;
const ARROWS = new Map([
  ['ArrowLeft', point(-1, 0)],
  ['ArrowRight', point(1, 0)],
  ['ArrowUp', point(0, -1)],
  ['ArrowDown', point(0, 1)],
]);

/** Returns the direction of an arrow key on the screen, times the number of steps that it asks for. */
export function arrowOf({ key, shiftKey, altKey, ctrlKey, metaKey }: KeyboardEvent): Point | undefined {
  const arrow = altKey || ctrlKey || metaKey ? undefined : ARROWS.get(key);
  return arrow && times(arrow, shiftKey ? SHIFT_STEPS : 1);
}

export function pointerIn(surface: Element | null, { clientX, clientY }: PointerEvent): Point {
  const { left = 0, top = 0 } = surface?.getBoundingClientRect() ?? {};
  return point(clientX - left, clientY - top);
}
