// Computes the figures of a step from its variables and the saved positions of its points.
import { pointFigure } from '../../geometry/construction/figure.ts';
import { ConstructionError } from '../../geometry/construction/parse.ts';
import type { Locale } from '../../locales/locale.ts';
import { partFinder } from '../components/figures/names.ts';
import { type Construct, constructsOf, type FigureSettings } from '../components/figures/types.ts';
import { evaluateTerm } from '../expressions/evaluate.ts';
import type { Term } from '../expressions/parse.ts';
import { settingOf, type Values } from '../variables.ts';
import { isLessonFigure, type LessonFigure } from './kinds.ts';
import { onTrack, positionIn, type Track, trackOf } from './moving.ts';
import { GEOMETRY } from './vocabulary.ts';

export { GEOMETRY };

export interface Solved {
  /** This is `undefined` while the part does not exist. */
  value: unknown;
  track?: Track | undefined;
  /** Whether the expression has an argument of the wrong kind. */
  isFaulty?: boolean;
}

export interface Solution {
  parts: ReadonlyMap<Construct, Solved>;
  /** The named parts. Of two with one name, this has the first. */
  named: Values;
}

export const figureIn = (value: unknown): LessonFigure | undefined =>
  isLessonFigure(value) ? value : undefined;

export function solveFigures(
  figures: readonly FigureSettings[],
  variables: Values,
  saved: (key: string) => unknown,
  locale: Locale,
): Solution {
  const find = partFinder(figures, (name) => variables.has(name));
  const frames = new Map(
    figures.flatMap((figure) => constructsOf(figure).map((part) => [part, figure] as const)),
  );
  const parts = new Map<Construct, Solved>();

  function compute(part: Construct): Solved {
    function named(name: string): unknown {
      const base = find(name, part);
      return base ? solve(base).value : variables.get(name);
    }
    const evaluated = (term: Term | undefined): unknown =>
      term && evaluateTerm(term, settingOf(named, locale, GEOMETRY));
    const value = evaluated(part.term);
    if (!part.move || !isLessonFigure(value) || value.type !== 'point') return { value };
    const track = trackOf(figureIn(evaluated(part.move.project)));
    const position = positionIn(saved(part.move.key), frames.get(part) as FigureSettings) ?? value;
    return { value: pointFigure(onTrack(track, position)), track };
  }

  function solve(part: Construct): Solved {
    if (!parts.has(part)) {
      parts.set(part, { value: undefined });
      try {
        parts.set(part, compute(part));
      } catch (error) {
        if (!(error instanceof ConstructionError)) throw error;
        parts.set(part, { value: undefined, isFaulty: true });
      }
    }
    return parts.get(part) as Solved;
  }

  const all = [...frames.keys()].map((part) => [part.name, solve(part).value] as const);
  return {
    parts,
    named: new Map(all.toReversed().flatMap(([name, value]) => (name ? [[name, value]] : []))),
  };
}
