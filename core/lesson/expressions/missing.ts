// Finds what an expression needs and a step does not have, without loading any geometry.
import { isPlainCall } from './evaluate.ts';
import { type Term, termsIn } from './parse.ts';

/** The words of `figure/vocabulary.ts`, which loads only with a figure. A test keeps the two the same. */
export const GEOMETRY_WORDS: ReadonlySet<string> = new Set(
  `point segment ray line circle ellipse arc sector polygon polyline triangle rectangle angle distance intersections
Polygon.regular Point.fromPolar Point.average Point.interpolate Point.distance
.x .y .length .perimeter .circumference .area .size .rad .deg .radius .r .slope .intercept .angle .isRight
.a .b .c .p1 .p2 .start .end .at .midpoint .project .centroid .centre .center .orthocenter .vertices .points .edges
.circumcircle .incircle .medians .altitudes .parallel .perpendicular .perpendicularBisector .bisector .tangentAt
.line .segment .polygon .sup .minor .major .contract .intersect
.add .subtract .unitVector .perpendicularVector .inverse .flip .rotate .shift .translate .scale .reflect`.split(
    /\s+/,
  ),
);

export interface Missing {
  kind: 'variable' | 'function';
  name: string;
}

export function missingIn(term: Term, isDefined: (name: string) => boolean, hasGeometry: boolean): Missing[] {
  return termsIn(term).flatMap((part): Missing[] => {
    if (part.type === 'name') return isDefined(part.name) ? [] : [{ kind: 'variable', name: part.name }];
    if (part.type !== 'call' || isPlainCall(part.name, part.args.length)) return [];
    const isGeometry = GEOMETRY_WORDS.has(part.name) || GEOMETRY_WORDS.has(part.name.toLowerCase());
    return hasGeometry && isGeometry ? [] : [{ kind: 'function', name: part.name }];
  });
}
