import { polar } from '../geometry/point.ts';
import { textWidth } from '../text/measure.ts';

/**
 * Returns the distance in px from a line to the centre of a label whose nearest corner just touches the line.
 * `away` is the direction from the line to the label, in degrees on the screen.
 */
export function clearance(text: string, size: number, away: number): number {
  const { x, y } = polar(away);
  return (Math.abs(x) * textWidth(text, { size, bold: true })) / 2 + Math.abs(y) * size * 0.4;
}
