// What can be made from a selection of constructions.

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
import { blank, USUAL_MEASURE } from './labels.ts';

/** One selected figure. `key` is asked only when something is made, since a tile may first have to be given one. */
interface Chosen {
  figure: Figure;
  key(): string;
}

/** For a selection that it fits, the expressions to add. */
type Recipe = (chosen: Chosen[]) => ((builder: Builder) => string[]) | false;

const MOST_CHOSEN = 50;
/** In px: how far from a lone line the point appears that its parallel or perpendicular runs through. */
const BESIDE = 50;

const are = (chosen: Chosen[], type: Figure['type'], count = chosen.length): boolean =>
  chosen.length === count && chosen.every(({ figure }) => figure.type === type);
const keys = (chosen: Chosen[]): string => chosen.map(({ key }) => key()).join();
const cornersOf = ({ figure }: Chosen): number => (figure.type === 'polygon' ? figure.points.length : 0);

function construction(id: string, label: MessageKey, recipe: Recipe, menu = false): Action<PlacedGeo> {
  function planFor(tiles: readonly PlacedGeo[], keyOf: (tile: PlacedGeo) => string): ReturnType<Recipe> {
    const chosen = tiles.flatMap((tile) => {
      const figure = figureOf(tile);
      return figure ? [{ figure, key: () => keyOf(tile) }] : [];
    });
    return chosen.length === tiles.length && chosen.length <= MOST_CHOSEN && recipe(chosen);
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

/** A member of each selected segment, of the segment between two points, or of each side of a polygon. */
const ofSegments =
  (member: string): Recipe =>
  (chosen) => {
    const [first] = chosen as [Chosen];
    if (are(chosen, 'point', 2)) return () => [`segment(${keys(chosen)}).${member}`];
    if (are(chosen, 'segment')) return () => chosen.map(({ key }) => `${key()}.${member}`);
    const sides = are(chosen, 'polygon', 1) ? cornersOf(first) : 0;
    return (
      sides > 0 &&
      sides <= MOST_CHOSEN &&
      (() => Array.from({ length: sides }, (_, i) => `${first.key()}.edges[${i}].${member}`))
    );
  };

/** Through each selected point; for a line alone, through a new point beside it. */
const throughPoints =
  (member: string): Recipe =>
  (chosen) => {
    const [line, other] = chosen.filter(({ figure }) => isStraight(figure));
    const points = chosen.filter((each) => each !== line);
    if (!line || other || !are(points, 'point')) return false;
    const figure = line.figure as Straight;
    const beside = add(pointAt(figure, 0.5), polar(direction(figure.a, figure.b) - 90, BESIDE));
    return (builder) =>
      (points.length ? points.map(({ key }) => key()) : [builder.add(pointExpr(beside))]).map(
        (key) => `${line.key()}.${member}(${key})`,
      );
  };

const ofTriangle =
  (member: string): Recipe =>
  (chosen) => {
    if (are(chosen, 'point', 3)) return () => [`triangle(${keys(chosen)}).${member}`];
    return (
      are(chosen, 'polygon', 1) &&
      cornersOf(chosen[0] as Chosen) === 3 &&
      (() => [`${keys(chosen)}.${member}`])
    );
  };

const connect: Recipe = (chosen) =>
  chosen.length > 1 &&
  are(chosen, 'point') &&
  (() => [`${chosen.length > 2 ? 'polygon' : 'segment'}(${keys(chosen)})`]);

const circle: Recipe = (chosen) =>
  are(chosen, 'point', 2) && (() => [`circle(${chosen[0]?.key()},distance(${keys(chosen)}))`]);

const bisectAngles: Recipe = (chosen) => {
  if (are(chosen, 'point', 3)) return () => [`angle(${keys(chosen)}).bisector`];
  return are(chosen, 'angle') && (() => chosen.map(({ key }) => `${key()}.bisector`));
};

const intersect: Recipe = (chosen) => {
  if (chosen.length !== 2 || !chosen.every((each) => isPath(each.figure) && cornersOf(each) <= MOST_CHOSEN))
    return false;
  const [first, second] = chosen.map(({ figure }) => figure) as [Path, Path];
  return () => intersections(first, second).map((_, i) => `intersections(${keys(chosen)})[${i}]`);
};

/** The mirror is the line that was selected last, and an endless one sooner than a segment. */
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
  const measure = type && USUAL_MEASURE[type];
  return measure ? blank(measure) : '';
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

function ornament(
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
  construction('connect', 'action.connect', connect),
  construction('intersect', 'action.intersect', intersect),
  construction('midpoint', 'action.midpoint', ofSegments('midpoint')),
  construction(
    'perpendicular-bisector',
    'action.perpendicular-bisector',
    ofSegments('perpendicularBisector'),
  ),
  construction('angle-bisector', 'action.angle-bisector', bisectAngles),
  construction('parallel', 'action.parallel', throughPoints('parallel')),
  construction('perpendicular', 'action.perpendicular', throughPoints('perpendicular')),
  construction('reflect', 'action.reflect', reflect),
  construction('draw-circle', 'action.draw-circle', circle, true),
  construction('circumcircle', 'action.circumcircle', ofTriangle('circumcircle'), true),
  construction('incircle', 'action.incircle', ofTriangle('incircle'), true),
  construction('centroid', 'action.centroid', ofTriangle('centroid'), true),
  measure,
  fieldAction('label', { id: 'label', label: 'action.label', input: { type: 'field' }, menu: true }),
  ornament(
    'arrows',
    ARROWS.map((value) => ({ value, label: `geo.arrows.${value}` })),
  ),
  ornament(
    'marks',
    MARKS.map((value) => ({ value, label: `geo.marks.${value}` })),
  ),
];
