import type { Fields } from '../../base/json.ts';
import type { Edit } from '../../engine/edit.ts';
import { canMove } from '../../engine/permissions.ts';
import { withDependents } from '../../engine/relatives.ts';
import { boxAround, centreOf } from '../../geometry/box.ts';
import { cutPolygon, joinPolygons } from '../../geometry/clip.ts';
import { crossesItself, writeVertices } from '../../geometry/corners.ts';
import { between, distance, point, subtract, tidy } from '../../geometry/point.ts';
import {
  area,
  contains,
  edgesOf,
  type Polygon,
  type Segment,
  segmentsCross,
} from '../../geometry/polygon.ts';
import { fillOf, type PlacedFlat } from './flat-shape.ts';

const MAX_VERTICES = 2000;

const cuttablePolygon = ({ state }: PlacedFlat): Polygon => state.curved?.traced ?? state.vertices;
const onCanvas = (shape: PlacedFlat): Polygon => cuttablePolygon(shape).map((p) => shape.toCanvas(p));

function refuseUnlessCuttable(shapes: readonly PlacedFlat[], edit: Edit): void {
  const { t } = edit.env.locale;
  if (shapes.reduce((sum, shape) => sum + cuttablePolygon(shape).length, 0) > MAX_VERTICES)
    edit.refuse(t('paper.too-many', { limit: MAX_VERTICES }));
  if (shapes.some((shape) => crossesItself(cuttablePolygon(shape)))) edit.refuse(t('paper.crosses-itself'));
}

/** Returns the data of a polygon tile with this outline, in canvas coordinates, and the style of `source`. */
function pieceOf(source: PlacedFlat, outline: Polygon): Fields {
  const centre = centreOf(boxAround(outline));
  const origin = point(tidy(centre.x), tidy(centre.y));
  const { layer, measure, backColor } = source.tile;
  const shape = writeVertices(outline.map((p) => subtract(p, origin)));
  return {
    name: 'polygon',
    ...origin,
    shape,
    color: fillOf(source.tile, source.ctx),
    backColor,
    layer,
    measure,
  };
}

/** Whether a stroke of the scissors enters the shape. The stroke need not go all the way through. */
function isCutBy(shape: PlacedFlat, [a, b]: Segment): boolean {
  const { outline } = shape;
  return (
    distance(a, b) > 0 &&
    (contains(outline, between(a, b)) || edgesOf(outline).some((edge) => segmentsCross(edge, [a, b])))
  );
}

/** Cuts each shape that the stroke enters, extending the stroke to a whole line, and selects the pieces. */
export function cutShapes(shapes: readonly PlacedFlat[], line: Segment, edit: Edit): void {
  const entered = shapes.filter((shape) => canMove(edit.scene, shape) && isCutBy(shape, line));
  refuseUnlessCuttable(entered, edit);
  edit.actedOn = entered;
  const ids = entered.flatMap((shape) => {
    const pieces = cutPolygon(onCanvas(shape), line);
    if (pieces.length < 2) return [];
    for (const { id } of withDependents(edit.scene, [shape])) edit.remove(id);
    const sources = [shape];
    const added = pieces.map((piece) => edit.add(pieceOf(shape, piece)));
    for (const id of added) edit.sources.set(id, sources);
    return added;
  });
  if (!ids.length) edit.refuse(edit.env.locale.t('cut.missed'));
  edit.select(ids);
  edit.effects.push({ type: 'message', text: edit.env.locale.t('cut.done', { count: ids.length }) });
}

export function joinShapes(shapes: readonly PlacedFlat[], edit: Edit): void {
  refuseUnlessCuttable(shapes, edit);
  const joined = joinPolygons(shapes.map(onCanvas));
  if (typeof joined === 'string') edit.refuse(edit.env.locale.t(`join.${joined}`));
  const largest = shapes.reduce((best, shape) => (area(shape.outline) > area(best.outline) ? shape : best));
  for (const { id } of withDependents(edit.scene, shapes)) edit.remove(id);
  edit.select([edit.add(pieceOf(largest, joined))]);
}
