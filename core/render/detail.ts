import { MIN_TEXT_SIZE_PX, type Shape } from '../drawing/shapes.ts';

/** The edge of a filled shape is left out when it is thinner than this in the image. */
const MIN_EDGE_WIDTH_PX = 0.125;

/**
 * Leaves out text that is too small to read and edges that are too thin to see. `scale` is the number of
 * image px in one px of the shapes.
 */
export function withoutSmallDetail(shapes: readonly Shape[], scale: number): Shape[] {
  return shapes.flatMap((shape) => {
    if (shape.type === 'text') return shape.size * scale < MIN_TEXT_SIZE_PX ? [] : shape;
    if (shape.type === 'path' && shape.fill && (shape.width ?? 1) * scale < MIN_EDGE_WIDTH_PX)
      return { ...shape, stroke: undefined };
    if (shape.type !== 'group') return shape;
    const children = withoutSmallDetail(
      shape.children,
      scale * Math.max(1, Math.hypot(shape.matrix[0], shape.matrix[1])),
    );
    return children.length ? { ...shape, children } : [];
  });
}
