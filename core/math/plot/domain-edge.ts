// What a function does at the edge of its domain, such as √x or ln x at zero. All coordinates are in px.
import { between, type Point } from '../../geometry/point.ts';
import { crossing, type Field } from './grid.ts';

const HALVINGS = 42;
/** The function is sampled at these shares of the way from the edge to the node. Their ratios are equal. */
const APPROACH = [1e-4, 1e-7, 1e-10];
/** A function whose steps towards the edge shrink by less than this grows without bound, as ln x does. */
const MIN_DIVERGING_RATIO = 0.97;
const MAX_VANISHING_RATIO = 0.05;
const ROUNDING_ERROR = 1e-6;

export interface DomainEdge {
  at: Point;
  /** The limit of the function, or a value near the edge if the limit is zero. */
  value: number;
  isZero: boolean;
}

/** Finds the edge between a point at which `f` is defined and one at which it is not. */
export function domainEdge(f: Field, defined: Point, other: Point): DomainEdge {
  const [at] = crossing(defined, other, (p) => !Number.isNaN(f(p)), HALVINGS);
  const [far = 0, near = 0, nearest = 0] = APPROACH.map((share) => f(between(at, defined, share)));
  const step = nearest - near;
  const diverges =
    Math.abs(step) > ROUNDING_ERROR * Math.abs(nearest) && step / (near - far) > MIN_DIVERGING_RATIO;
  if (diverges) return { at, value: step * Infinity, isZero: false };
  const isZero = Math.abs(nearest) < MAX_VANISHING_RATIO * Math.abs(far);
  return { at, value: isZero ? far : nearest, isZero };
}
