// What the tiles that make up a task have in common.

import type { Fields } from '../../base/json.ts';
import { clamp } from '../../base/numbers.ts';
import { choice, type Field } from '../../document/fields.ts';
import { CELL } from '../../document/options.ts';
import { mix } from '../../drawing/color.ts';
import { path, type Shape } from '../../drawing/shapes.ts';
import type { Theme } from '../../drawing/theme.ts';
import type { Action } from '../../engine/action.ts';
import { STATUSES, type Status } from '../../engine/common-fields.ts';
import type { Env, Placed } from '../../engine/context.ts';
import type { Handle } from '../../engine/handle.ts';
import { circlePath, linePath } from '../../geometry/path.ts';
import { add, type Point, point } from '../../geometry/point.ts';
import type { Locale } from '../../locales/locale.ts';
import { label } from '../../text/label.ts';

/** Whatever its status says, a learner can at most use its controls. */
export function statusAtLeast(least: Status): Field<Status> {
  const given = choice(STATUSES, least);
  return { ...given, read: (value, warn) => (given.read(value, warn) === 'hidden' ? 'hidden' : least) };
}

/** Offers an action only for tiles of which something is true. */
export function when<P extends Placed>(test: (placed: P) => unknown, action: Action<P>): Action<P> {
  return {
    ...action,
    applies: (tiles, scene) => tiles.every(test) && action.applies?.(tiles, scene) !== false,
  };
}

export const MARK_RADIUS = 12;

/** A tick in a filled disc, or a cross in a ring: their shapes tell them apart, as well as their colours. */
export function markShapes(correct: boolean, at: Point, theme: Theme, isGentle = false): Shape[] {
  const color = correct
    ? mix(theme.green, '#000000', 0.25)
    : isGentle
      ? theme.muted
      : mix(theme.red, theme.ink, theme.dark ? 0.4 : 0);
  const line = (...points: [number, number][]): string =>
    linePath(...points.map(([x, y]) => add(at, point(x, y))));
  const sign = correct
    ? line([-5.5, 0.5], [-1.5, 4.5], [5.5, -4])
    : line([-4, -4], [4, 4]) + line([-4, 4], [4, -4]);
  return [
    path(circlePath(MARK_RADIUS - 1, at), { fill: correct ? color : theme.paper, stroke: color, width: 2 }),
    path(sign, { stroke: correct ? '#ffffff' : color, width: 2.5 }),
  ];
}

export function withMark(tile: string, mark: boolean | undefined, { t }: Locale): string {
  return mark === undefined ? tile : t(mark ? 'mark.correct' : 'mark.wrong', { tile });
}

/** A line that only an author sees. */
export function authorNote(text: string, at: Point, maxWidth: number, { authoring, theme }: Env): Shape[] {
  return authoring && text
    ? [label(text, at, { size: 14, fill: theme.muted, bold: false, italic: true, maxWidth })]
    : [];
}

export const LARGEST_SIDE = 10_000;

const sized = (to: number, least: number): number => clamp(Math.round(to / 5) * 5, least, LARGEST_SIDE);

export function widthHandle(width: number, y: number, { t }: Locale): Handle {
  return {
    id: 'width',
    label: t('handle.width', { width }),
    at: point(width, y),
    drag: (to) => ({ width: sized(to.x, 2 * CELL) }),
    step: (by) => ({ width: sized(width + by * CELL, 2 * CELL) }),
  };
}

export function sizeHandle({ width, height }: { width: number; height: number }, { t }: Locale): Handle {
  const resized = ({ x, y }: Point): Fields => ({ width: sized(x, CELL), height: sized(y, CELL) });
  return {
    id: 'size',
    label: t('zone.size', { width, height }),
    at: point(width, height),
    drag: resized,
    step: (_, arrow) => resized(point(width + arrow.x * CELL, height + arrow.y * CELL)),
  };
}
