// Works out all that a figure shows at one size.
import { type Box, box, boxAround, grown, overlaps } from '../../geometry/box.ts';
import type { Point } from '../../geometry/point.ts';
import type { Locale } from '../../locales/locale.ts';
import { SLOT } from '../builder.ts';
import { type Construct, constructsOf, type FigureSettings } from '../components/figures/types.ts';
import { type Values, valueText } from '../variables.ts';
import { isLessonFigure, isRight, type LessonFigure } from './kinds.ts';
import { placeLabels } from './labels.ts';
import { type Outline, outlineOf } from './outline.ts';
import { GEOMETRY, type Solution } from './solve.ts';
import { stretched } from './stretch.ts';
import { viewOf } from './view.ts';

const LABEL_SIZE_PX = 16;
const MIN_LABEL_SIZE_PX = 13;
/** The most figures that are drawn of a part which gives a list. */
const MAX_LISTED = 24;

export interface Item {
  part: Construct;
  /** The item's place among the figures of its part. */
  index: number;
  /** The figure in its own coordinates. The outline is in px. */
  figure: LessonFigure;
  outline: Outline;
  text: string | undefined;
  labelAt: Point | undefined;
  isInView: boolean;
}

export interface Situation {
  solution: Solution;
  values: Values;
  hasReached(goals: readonly string[]): boolean;
  locale: Locale;
}

export const labelSize = (scale: number): number => Math.max(MIN_LABEL_SIZE_PX, LABEL_SIZE_PX * scale);

export function itemsOf(
  settings: FigureSettings,
  scale: number,
  situation: Situation,
  axes: Box[] = [],
): Item[] {
  const { solution, locale } = situation;
  const view = viewOf(settings, scale);
  const frame = box(0, 0, settings.width * scale, settings.height * scale);
  const parts = constructsOf(settings);
  const values = new Map(situation.values);
  for (const part of parts.toReversed())
    if (part.name) values.set(part.name, solution.parts.get(part)?.value);
  const filled = (label: string | undefined): string | undefined =>
    label?.replace(new RegExp(SLOT, 'g'), (_, source) => valueText(source, values, locale, GEOMETRY) ?? '?');

  const items = parts
    .filter(({ shows, when }) => shows !== 'never' && situation.hasReached(when))
    .flatMap((part) => {
      const figures = [solution.parts.get(part)?.value].flat().slice(0, MAX_LISTED).filter(isLessonFigure);
      return figures.flatMap((figure, index) => {
        const isSquare = figure.type === 'angle' && !part.isRound && isRight(figure);
        const size = part.size === undefined ? undefined : Math.abs(part.size) * scale;
        const onScreen = stretched(figure, view);
        const outline = onScreen && outlineOf(onScreen, { ...part, size, isSquare }, frame);
        if (!outline) return [];
        const isInView = overlaps(grown(frame, 1), boxAround(outline.trace));
        return {
          part,
          index,
          figure,
          outline,
          isInView,
          text: index || !isInView ? undefined : filled(part.label),
        };
      });
    });
  const labelled = items.map(({ part, figure, outline, text }) => ({
    outline,
    text,
    isAngle: figure.type === 'angle',
    isFilled: part.classes.includes('fill'),
    isObstacle: part.shows === 'always',
  }));
  const places = placeLabels(labelled, frame, labelSize(scale), axes);
  return items.map((item, index) => ({ ...item, labelAt: places[index] }));
}
