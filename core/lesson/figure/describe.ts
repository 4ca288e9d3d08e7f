// Describes a figure in words. It gives what a reader can see, and no measurement that a question may ask for.
import { isStraight } from '../../geometry/construction/figure.ts';
import { distance, type Point } from '../../geometry/point.ts';
import type { Locale } from '../../locales/locale.ts';
import type { Frame } from '../components/figures/types.ts';
import { isRight, type LessonFigure } from './kinds.ts';
import type { Item } from './picture.ts';

const MAX_NAMED_CORNERS = 8;

export function positionText({ x, y }: Point, { range }: Frame, locale: Locale): string {
  const decimals = range ? 2 : 0;
  return locale.t('geo.position', { x: locale.number(x, decimals), y: locale.number(y, decimals) });
}

function kindOf(figure: LessonFigure, { t }: Locale): string {
  if (figure.isCurve || figure.isOpen) return t('lesson.figure.path');
  if (figure.isSector) return t('lesson.figure.sector');
  if (figure.type === 'arc') return t('lesson.figure.arc');
  if (figure.type === 'angle') return t(isRight(figure) ? 'lesson.figure.rightAngle' : 'tool.geo.angle');
  if (figure.type === 'polygon')
    return t(figure.points.length === 3 ? 'lesson.figure.triangle' : 'tool.geo.polygon');
  if (figure.type === 'segment') return t('tool.geo.line');
  return t(figure.type === 'line' ? 'tool.geo.full-line' : `tool.geo.${figure.type}`);
}

function cornersOf(figure: LessonFigure): readonly Point[] {
  if (figure.type === 'polygon') return figure.points.length > MAX_NAMED_CORNERS ? [] : figure.points;
  if (figure.type === 'angle') return [figure.a, figure.b, figure.c];
  return isStraight(figure) ? [figure.a, figure.b] : [];
}

export function describeItems(
  items: Item[],
  strokes: (LessonFigure | undefined)[],
  frame: Frame,
  locale: Locale,
): string {
  const shown = [
    ...items.filter(({ part }) => part.shows === 'always'),
    ...strokes.flatMap((figure) => (figure ? { figure, text: undefined } : [])),
  ];
  const points = shown.flatMap(({ figure, text }) =>
    figure.type === 'point' && text ? { at: figure, text } : [],
  );
  const counts = new Map<string, number>();
  for (const { figure, text } of shown) {
    const corners = cornersOf(figure).map(
      (corner) => points.find(({ at }) => distance(at, corner) < 1e-6)?.text,
    );
    const name = corners.every(Boolean) ? corners.join(' ') : '';
    const position =
      figure.type === 'point' && frame.range && !text?.includes('(') && positionText(figure, frame, locale);
    const label = name && text ? `(${text})` : text;
    const words = [kindOf(figure, locale), name, label, position].filter(Boolean).join(' ');
    counts.set(words, (counts.get(words) ?? 0) + 1);
  }
  const parts = [...counts].map(([words, count]) =>
    count > 1 ? `${words} × ${locale.number(count)}` : words,
  );
  return parts.length
    ? locale.t('lesson.figure.with', { parts: locale.list(parts) })
    : locale.t('lesson.figure');
}
