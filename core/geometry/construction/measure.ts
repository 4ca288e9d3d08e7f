import { direction, distance, radians, signedAngle } from '../point.ts';
import { area, perimeter } from '../polygon.ts';
import { type Angle, type Figure, isRound } from './figure.ts';

/** Returns the degrees clockwise from the first arm to the second, from −180 up to 180. */
export const turnOf = ({ a, b, c }: Angle): number => signedAngle(direction(b, c) - direction(b, a));

/** Returns the length in px. For a closed figure, that is its perimeter. */
export function lengthOf(figure: Figure): number | undefined {
  if (isRound(figure)) return figure.radius * Math.abs(radians(figure.sweep));
  if (figure.type === 'polygon') return perimeter(figure.points);
  return figure.type === 'segment' ? distance(figure.a, figure.b) : undefined;
}

/** Returns the area in px². For an arc, that is the area of its sector. */
export function areaOf(figure: Figure): number | undefined {
  if (isRound(figure)) return (figure.radius ** 2 * Math.abs(radians(figure.sweep))) / 2;
  return figure.type === 'polygon' ? area(figure.points) : undefined;
}

export function degreesOf(figure: Figure): number | undefined {
  if (figure.type === 'angle') return Math.abs(turnOf(figure));
  return figure.type === 'arc' ? Math.abs(figure.sweep) : undefined;
}
