// Helpers for the tools in which the arrow keys move a cursor in place of the pointer.
import { CELL } from '../../core/document/options.ts';
import type { Point } from '../../core/geometry/point.ts';
import type { Locale } from '../../core/locales/locale.ts';

export const CURSOR_STEP_PX = 5;

/** Describes a position in grid cells with y upwards, as constructions do. */
export const spokenPosition = ({ x, y }: Point, locale: Locale): string =>
  locale.t('geo.position', { x: locale.number(x / CELL, 2), y: locale.number(-y / CELL + 0, 2) });
