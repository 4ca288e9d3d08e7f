// How a flat shape sounds: by its edges, its angles or its area.

import { choice } from '../../document/fields.ts';
import { type Rhythm, SOUND_FIELDS } from '../../engine/sound.ts';
import { direction, distance, normalAngle } from '../../geometry/point.ts';
import { area, edgesOf, type Polygon, perimeter, signedArea } from '../../geometry/polygon.ts';

export const SHAPE_SOUNDS = ['edges', 'angles', 'area'] as const;
export const SHAPE_SOUND_FIELDS = { ...SOUND_FIELDS, playsBy: choice(SHAPE_SOUNDS, 'edges') };

/** An edge of this length lasts a beat, and so does the area of a square with that edge. */
const BEAT_PX = 50;
const BEAT_DEGREES = 90;

/** Returns the interior angle at each vertex, as the direction in which it begins and its size, in degrees. */
export function interiorAngles(vertices: Polygon): { from: number; size: number }[] {
  const isClockwise = signedArea(vertices) > 0;
  return edgesOf(vertices).map(([vertex, next], i) => {
    const ahead = direction(vertex, next);
    const behind = direction(vertex, vertices.at(i - 1) ?? vertex);
    const [from, to] = isClockwise ? [ahead, behind] : [behind, ahead];
    return { from, size: normalAngle(to - from) };
  });
}

export function shapeRhythm(by: (typeof SHAPE_SOUNDS)[number], vertices: Polygon, isCurved: boolean): Rhythm {
  if (by === 'area')
    return { beats: area(vertices) / BEAT_PX ** 2, lengths: [1], keepsBeats: true, parts: by };
  const beats = perimeter(vertices) / BEAT_PX;
  if (isCurved) return { beats, lengths: [1] };
  if (by === 'edges') return { beats, lengths: edgesOf(vertices).map(([a, b]) => distance(a, b)), parts: by };
  const lengths = interiorAngles(vertices).map(({ size }) => size);
  return { beats: ((vertices.length - 2) * 180) / BEAT_DEGREES, lengths, parts: by };
}
