// A stylus's pressure is stored apart from its path, as percentages at even distances along it. So moving a
// stroke leaves them alone, and a reader that ignores them still draws the line.
import { getStroke } from 'perfect-freehand';
import { circlePath, polygonPath } from './path.ts';
import { between, distance, type Point, point } from './point.ts';

/** A point of a stroke, with the pressure there from 0 to 1. */
export interface PressedPoint extends Point {
  pressure: number;
}

/** A line has its usual width at this pressure, which is also what a stylus without a sensor reports. */
const NEUTRAL_PRESSURE = 0.5;
/** The share by which the width shrinks at no pressure, and grows at full pressure. */
export const THINNING = 0.75;
const STORED_SPACING_PX = 8;
const MAX_STORED_PRESSURES = 200;
const DRAWN_SPACING_PX = 2;
/** A longer line is sampled more sparsely, which bounds the work of drawing it. */
const MAX_DRAWN_SAMPLES = 1000;

/** Returns the distance along a line to each of its points. */
function distancesAlong(line: readonly Point[]): number[] {
  let length = 0;
  return line.map((p, i) => {
    length += distance(line[i - 1] ?? p, p);
    return length;
  });
}

/** Returns the percentages to store for these samples, or `undefined` if the stylus senses no pressure. */
export function pressureProfile(samples: readonly PressedPoint[]): number[] | undefined {
  if (samples.every(({ pressure }) => !pressure || pressure === NEUTRAL_PRESSURE)) return undefined;
  const along = distancesAlong(samples);
  const length = along.at(-1) ?? 0;
  const steps = Math.min(MAX_STORED_PRESSURES - 1, Math.ceil(length / STORED_SPACING_PX));
  let next = 0;
  return Array.from({ length: steps + 1 }, (_, step) => {
    const wanted = (length * step) / (steps || 1);
    while (next < samples.length - 1 && (along[next] ?? 0) < wanted) next++;
    const to = samples[next]?.pressure ?? 0;
    const from = samples[next - 1]?.pressure ?? to;
    const start = along[next - 1] ?? 0;
    const share = (wanted - start) / ((along[next] ?? 0) - start || 1);
    return Math.round(100 * (from + (to - from) * share));
  });
}

/** Returns the pressure, from 0 to 1, at a share of the way along a stroke. */
function pressureAt(profile: readonly number[], share: number): number {
  const place = share * (profile.length - 1);
  const from = profile[Math.floor(place)] ?? 0;
  const to = profile[Math.ceil(place)] ?? from;
  return (from + (to - from) * (place % 1)) / 100;
}

/** Returns the path around a line whose width follows a profile. `width` applies at neutral pressure. */
export function pressedOutline(line: readonly Point[], profile: readonly number[], width: number): string {
  const along = distancesAlong(line);
  const length = along.at(-1) ?? 0;
  const [first = point(0, 0)] = line;
  if (length < 1) {
    const pressure = pressureAt(profile, 0.5);
    return circlePath(width * (0.5 + THINNING * (pressure - NEUTRAL_PRESSURE)), first);
  }
  const spacing = Math.max(DRAWN_SPACING_PX, length / MAX_DRAWN_SAMPLES);
  const samples = line.flatMap((to, i): PressedPoint[] => {
    const from = line[i - 1] ?? to;
    const gap = distance(from, to);
    const steps = Math.ceil(gap / spacing) || 1;
    return Array.from({ length: steps }, (_, step) => {
      const share = (step + 1) / steps;
      const reached = (along[i - 1] ?? 0) + gap * share;
      return { ...between(from, to, share), pressure: pressureAt(profile, reached / length) };
    });
  });
  // The stored path is smooth already, and streamlining would pull the line off it.
  const outline = getStroke(samples, {
    size: width,
    thinning: THINNING,
    smoothing: 0.25,
    streamline: 0,
    simulatePressure: false,
    last: true,
  });
  return polygonPath(outline.map(([x, y]) => point(x, y)));
}
