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

/**
 * Returns a `status` field that is `hidden` if the stored status is, and otherwise `least`. A learner can
 * therefore use the tile's controls, but not move it.
 */
export function statusAtLeast(least: Status): Field<Status> {
  const given = choice(STATUSES, least);
  return { ...given, read: (value, warn) => (given.read(value, warn) === 'hidden' ? 'hidden' : least) };
}

/** Wraps an action so that it is offered only when every selected tile passes a test. */
export function onlyWhen<P extends Placed>(test: (placed: P) => unknown, action: Action<P>): Action<P> {
  return {
    ...action,
    applies: (tiles, scene) => tiles.every(test) && action.applies?.(tiles, scene) !== false,
  };
}

export const MARK_RADIUS_PX = 12;

/**
 * Draws a tick in a filled disc, or a cross in a ring. They differ in shape, so that colour is not the only
 * cue.
 */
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
    path(circlePath(MARK_RADIUS_PX - 1, at), {
      fill: correct ? color : theme.paper,
      stroke: color,
      width: 2,
    }),
    path(sign, { stroke: correct ? '#ffffff' : color, width: 2.5 }),
  ];
}

/** Draws an exclamation mark in a ring, for an answer that has the right value but is not finished. */
export function nearlyShapes(at: Point, theme: Theme): Shape[] {
  const color = mix(theme.yellow, theme.ink, 0.25);
  return [
    path(circlePath(MARK_RADIUS_PX - 1, at), { fill: theme.paper, stroke: color, width: 2 }),
    path(linePath(add(at, point(0, -5.5)), add(at, point(0, 1))), { stroke: color, width: 2.5 }),
    path(circlePath(1.5, add(at, point(0, 5.25))), { fill: color }),
  ];
}

export function withMark(tile: string, mark: boolean | undefined, { t }: Locale): string {
  return mark === undefined ? tile : t(mark ? 'mark.correct' : 'mark.wrong', { tile });
}

/** Draws a line of text that only an author sees. */
export function authorNote(text: string, at: Point, maxWidth: number, { authoring, theme }: Env): Shape[] {
  return authoring && text
    ? [label(text, at, { size: 14, fill: theme.muted, bold: false, italic: true, maxWidth })]
    : [];
}

export const MAX_SIDE_PX = 10_000;

const roundedSide = (to: number, least: number): number => clamp(Math.round(to / 5) * 5, least, MAX_SIDE_PX);

export function widthHandle(width: number, y: number, { t }: Locale): Handle {
  return {
    id: 'width',
    label: t('handle.width', { width }),
    at: point(width, y),
    drag: (to) => ({ width: roundedSide(to.x, 2 * CELL) }),
    step: (by) => ({ width: roundedSide(width + by * CELL, 2 * CELL) }),
  };
}

export function sizeHandle({ width, height }: { width: number; height: number }, { t }: Locale): Handle {
  const resized = ({ x, y }: Point): Fields => ({
    width: roundedSide(x, CELL),
    height: roundedSide(y, CELL),
  });
  return {
    id: 'size',
    label: t('zone.size', { width, height }),
    at: point(width, height),
    drag: resized,
    step: (_, arrow) => resized(point(width + arrow.x * CELL, height + arrow.y * CELL)),
  };
}
