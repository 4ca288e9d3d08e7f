// The actions that build new constructions from the selected ones.

import type { Action } from '../../engine/action.ts';
import { pointAt } from '../../geometry/construction/along.ts';
import {
  type Figure,
  isPath,
  isStraight,
  type Path,
  type Straight,
} from '../../geometry/construction/figure.ts';
import { intersections } from '../../geometry/construction/intersect.ts';
import { pointExpr } from '../../geometry/construction/write.ts';
import { add, direction, polar } from '../../geometry/point.ts';
import type { MessageKey } from '../../locales/locale.ts';
import { fieldAction } from '../../tile-kit/field-actions.ts';
import { Builder } from './builder.ts';
import { ARROWS, figureOf, MARKS, type PlacedGeo } from './geo-tile.ts';
import { DEFAULT_MEASURE, slotFor } from './labels.ts';

/** One selected figure. Call `key` only when building, because it may have to give the tile a key. */
interface SelectedFigure {
  figure: Figure;
  key(): string;
}

/** Returns a function that gives the expressions to add, or false if the recipe does not fit the selection. */
type Recipe = (chosen: SelectedFigure[]) => ((builder: Builder) => string[]) | false;

const MAX_FIGURES = 50;
/**
 * The distance from a line to the point that is added for its parallel or perpendicular, if no point is
 * selected.
 */
const NEW_POINT_OFFSET_PX = 50;

const areAll = (chosen: SelectedFigure[], type: Figure['type'], count = chosen.length): boolean =>
  chosen.length === count && chosen.every(({ figure }) => figure.type === type);
const keys = (chosen: SelectedFigure[]): string => chosen.map(({ key }) => key()).join();
const vertexCount = ({ figure }: SelectedFigure): number =>
  figure.type === 'polygon' ? figure.points.length : 0;

function constructionAction(id: string, label: MessageKey, recipe: Recipe, menu = false): Action<PlacedGeo> {
  function planFor(tiles: readonly PlacedGeo[], keyOf: (tile: PlacedGeo) => string): ReturnType<Recipe> {
    const chosen = tiles.flatMap((tile) => {
      const figure = figureOf(tile);
      return figure ? [{ figure, key: () => keyOf(tile) }] : [];
    });
    return chosen.length === tiles.length && chosen.length <= MAX_FIGURES && recipe(chosen);
  }
  return {
    id,
    label,
    menu,
    applies: (tiles) => !!planFor(tiles, () => ''),
    run(tiles, edit) {
      const builder = new Builder(edit);
      const plan = planFor(tiles, (tile) => builder.keyOf(tile));
      const exprs = plan ? plan(builder) : [];
      if (!exprs.length) edit.refuse(edit.env.locale.t('geo.no-crossing'));
      for (const expr of exprs) builder.add(expr);
      edit.select(builder.ids.slice(-exprs.length));
    },
  };
}

/**
 * Takes a member, such as `midpoint`, of each selected segment, of the segment between two points, or of each
 * side of a polygon.
 */
const ofSegments =
  (member: string): Recipe =>
  (chosen) => {
    const [first] = chosen as [SelectedFigure];
    if (areAll(chosen, 'point', 2)) return () => [`segment(${keys(chosen)}).${member}`];
    if (areAll(chosen, 'segment')) return () => chosen.map(({ key }) => `${key()}.${member}`);
    const sides = areAll(chosen, 'polygon', 1) ? vertexCount(first) : 0;
    return (
      sides > 0 &&
      sides <= MAX_FIGURES &&
      (() => Array.from({ length: sides }, (_, i) => `${first.key()}.edges[${i}].${member}`))
    );
  };

/** Builds a line through each selected point. If only a line is selected, a new point is added beside it. */
const throughPoints =
  (member: string): Recipe =>
  (chosen) => {
    const [line, other] = chosen.filter(({ figure }) => isStraight(figure));
    const points = chosen.filter((each) => each !== line);
    if (!line || other || !areAll(points, 'point')) return false;
    const figure = line.figure as Straight;
    const beside = add(pointAt(figure, 0.5), polar(direction(figure.a, figure.b) - 90, NEW_POINT_OFFSET_PX));
    return (builder) =>
      (points.length ? points.map(({ key }) => key()) : [builder.add(pointExpr(beside))]).map(
        (key) => `${line.key()}.${member}(${key})`,
      );
  };

const ofTriangle =
  (member: string): Recipe =>
  (chosen) => {
    if (areAll(chosen, 'point', 3)) return () => [`triangle(${keys(chosen)}).${member}`];
    return (
      areAll(chosen, 'polygon', 1) &&
      vertexCount(chosen[0] as SelectedFigure) === 3 &&
      (() => [`${keys(chosen)}.${member}`])
    );
  };

const connect: Recipe = (chosen) =>
  chosen.length > 1 &&
  areAll(chosen, 'point') &&
  (() => [`${chosen.length > 2 ? 'polygon' : 'segment'}(${keys(chosen)})`]);

const circle: Recipe = (chosen) =>
  areAll(chosen, 'point', 2) && (() => [`circle(${chosen[0]?.key()},distance(${keys(chosen)}))`]);

const bisectAngles: Recipe = (chosen) => {
  if (areAll(chosen, 'point', 3)) return () => [`angle(${keys(chosen)}).bisector`];
  return areAll(chosen, 'angle') && (() => chosen.map(({ key }) => `${key()}.bisector`));
};

const intersect: Recipe = (chosen) => {
  if (chosen.length !== 2 || !chosen.every((each) => isPath(each.figure) && vertexCount(each) <= MAX_FIGURES))
    return false;
  const [first, second] = chosen.map(({ figure }) => figure) as [Path, Path];
  return () => intersections(first, second).map((_, i) => `intersections(${keys(chosen)})[${i}]`);
};

/** The mirror is the last selected infinite line, or else the last selected segment or ray. */
const reflect: Recipe = (chosen) => {
  const mirror =
    chosen.findLast(({ figure }) => figure.type === 'line') ??
    chosen.findLast(({ figure }) => isStraight(figure));
  const others = chosen.filter((each) => each !== mirror);
  return (
    !!mirror && others.length > 0 && (() => others.map(({ key }) => `${key()}.reflect(${mirror.key()})`))
  );
};

function measureOf(tile: PlacedGeo): string {
  const type = figureOf(tile)?.type;
  const measure = type && DEFAULT_MEASURE[type];
  return measure ? slotFor(measure) : '';
}

const measure: Action<PlacedGeo> = {
  id: 'show-measure',
  label: 'action.measure',
  input: { type: 'toggle' },
  applies: (tiles) => tiles.every(measureOf),
  get: (each) => each.tile.label.includes(measureOf(each)),
  run(tiles, edit, shown) {
    for (const each of tiles) {
      const name = each.tile.label.replace(` = ${measureOf(each)}`, '').replace(measureOf(each), '');
      edit.update(each.id, {
        label: [name, shown ? measureOf(each) : ''].filter(Boolean).join(' = ') || undefined,
      });
    }
  },
};

function decorationAction(
  field: 'arrows' | 'marks',
  options: readonly { value: string; label: MessageKey }[],
): Action<PlacedGeo> {
  return {
    id: field,
    label: `action.${field}`,
    menu: true,
    input: { type: 'choice', options: [{ value: 'none', label: 'geo.none' }, ...options] },
    applies: (tiles) => tiles.every((tile) => (figureOf(tile)?.type ?? 'point') !== 'point'),
    get: ({ tile }) => tile[field] ?? 'none',
    run(tiles, edit, value) {
      for (const { id } of tiles) edit.update(id, { [field]: value === 'none' ? undefined : value });
    },
  };
}

export const GEO_ACTIONS: Action<PlacedGeo>[] = [
  constructionAction('connect', 'action.connect', connect),
  constructionAction('intersect', 'action.intersect', intersect),
  constructionAction('midpoint', 'action.midpoint', ofSegments('midpoint')),
  constructionAction(
    'perpendicular-bisector',
    'action.perpendicular-bisector',
    ofSegments('perpendicularBisector'),
  ),
  constructionAction('angle-bisector', 'action.angle-bisector', bisectAngles),
  constructionAction('parallel', 'action.parallel', throughPoints('parallel')),
  constructionAction('perpendicular', 'action.perpendicular', throughPoints('perpendicular')),
  constructionAction('reflect', 'action.reflect', reflect),
  constructionAction('draw-circle', 'action.draw-circle', circle, true),
  constructionAction('circumcircle', 'action.circumcircle', ofTriangle('circumcircle'), true),
  constructionAction('incircle', 'action.incircle', ofTriangle('incircle'), true),
  constructionAction('centroid', 'action.centroid', ofTriangle('centroid'), true),
  measure,
  fieldAction('label', { id: 'label', label: 'action.label', input: { type: 'field' }, menu: true }),
  decorationAction(
    'arrows',
    ARROWS.map((value) => ({ value, label: `geo.arrows.${value}` })),
  ),
  decorationAction(
    'marks',
    MARKS.map((value) => ({ value, label: `geo.marks.${value}` })),
  ),
];
