import { expect } from 'vitest';
import { Edit } from '../../core/engine/edit.ts';
import { applyChange, sceneFrom } from './scene.ts';

export const nodeOf = (data) => sceneFrom({ tiles: { a: data } }).nodes.get('a');

export const gap = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

/** Side `i` ends at vertex `i`. */
export const sidesOf = (outline) => outline.map((p, i) => gap(p, outline.at(i - 1)));

/** Of a convex polygon, in degrees. */
export const anglesOf = (outline) =>
  outline.map((p, i) => {
    const before = outline.at(i - 1);
    const after = outline[(i + 1) % outline.length];
    const a = gap(p, before);
    const b = gap(p, after);
    const c = gap(before, after);
    return (Math.acos((a * a + b * b - c * c) / (2 * a * b)) * 180) / Math.PI;
  });

export function expectNear(actual, expected, digits = 5) {
  const close = (value) => expect.closeTo(value, digits);
  if (Array.isArray(expected)) expect(actual).toEqual(expected.map(close));
  else expect({ x: actual.x, y: actual.y }).toEqual({ x: close(expected.x), y: close(expected.y) });
}

/** Runs some work as one edit, and applies it. */
export function edited(scene, work) {
  const edit = new Edit(scene);
  work(edit);
  applyChange(scene, edit.change());
  return edit;
}

/** Geo tiles whose ids are their keys. */
export const geoTiles = (exprs) =>
  Object.fromEntries(
    Object.entries(exprs).map(([key, expr]) => [
      key,
      { name: 'geo', key, ...(typeof expr === 'string' ? { expr } : expr) },
    ]),
  );
