import type { Shape } from '../../core/drawing/shapes.ts';
import { type Box, centreOf, heightOf, widthOf } from '../../core/geometry/box.ts';
import { paintShapes, prepareContext } from '../canvas/paint.ts';

/** Paints part of the canvas into a small picture in the chrome, fitted and centred. The size is in CSS px. */
export function drawInto(
  canvas: HTMLCanvasElement,
  width: number,
  height: number,
  view: Box,
  shapes: readonly Shape[],
): void {
  const density = Math.min(2, devicePixelRatio);
  Object.assign(canvas, { width: Math.ceil(width * density), height: Math.ceil(height * density) });
  const scale = Math.min(canvas.width / widthOf(view), canvas.height / heightOf(view));
  const { x, y } = centreOf(view);
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  context.setTransform(scale, 0, 0, scale, canvas.width / 2 - x * scale, canvas.height / 2 - y * scale);
  prepareContext(context);
  paintShapes(context, shapes, { scale, imageOf: () => undefined });
}
