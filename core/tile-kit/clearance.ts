import { polar } from '../geometry/point.ts';
import { textWidth } from '../text/measure.ts';

/** How far a label's middle must be from a line for its nearest corner just to touch it. `away` is in degrees on screen. */
export function clearance(text: string, size: number, away: number): number {
  const { x, y } = polar(away);
  return (Math.abs(x) * textWidth(text, { size, bold: true })) / 2 + Math.abs(y) * size * 0.4;
}
