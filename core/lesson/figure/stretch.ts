import { pointAt } from '../../geometry/construction/along.ts';
import { isRound } from '../../geometry/construction/figure.ts';
import { mapped } from '../../geometry/construction/language.ts';
import { type Matrix, transform } from '../../geometry/matrix.ts';
import { type LessonFigure, reversed } from './kinds.ts';

const CURVE_SIDES = 96;
/** Scales that differ by less than this share keep a circle round. */
const SCALE_TOLERANCE = 1e-3;

/**
 * Returns a figure's image under a matrix that scales along the axes and shifts. A circle may become an ellipse,
 * which is a polygon of many sides, and an angle keeps its inside when it is mirrored.
 */
export function stretched(figure: LessonFigure, by: Matrix): LessonFigure | undefined {
  const [across, , , down] = by;
  if (isRound(figure) && Math.abs(Math.abs(across / down) - 1) > SCALE_TOLERANCE) {
    const isCircle = figure.type === 'circle';
    const rim = Array.from({ length: CURVE_SIDES + Number(!isCircle) }, (_, i) =>
      pointAt(figure, i / CURVE_SIDES),
    );
    const points = (figure.isSector ? [figure.centre, ...rim] : rim).map((p) => transform(by, p));
    return { type: 'polygon', points, isOpen: !isCircle && !figure.isSector, isCurve: true };
  }
  const image = mapped(figure, by);
  return image?.type === 'angle' && across * down < 0 ? reversed(image) : image;
}
