import type { Fields } from '../../base/json.ts';
import { clamp } from '../../base/numbers.ts';
import { number } from '../../document/fields.ts';
import { CELL } from '../../document/options.ts';
import { mix } from '../../drawing/color.ts';
import { path, type Shape } from '../../drawing/shapes.ts';
import type { Context, Placed, Tile } from '../../engine/context.ts';
import { defineTile } from '../../engine/define.ts';
import type { Edit } from '../../engine/edit.ts';
import type { DragState, Handle } from '../../engine/handle.ts';
import { sweptAngle } from '../../geometry/construction/along.ts';
import { arcExpr } from '../../geometry/construction/write.ts';
import { circlePath, linePath, polygonPath, rectPath } from '../../geometry/path.ts';
import {
  add,
  direction,
  distance,
  ORIGIN,
  type Point,
  point,
  polar,
  subtract,
  tidy,
} from '../../geometry/point.ts';
import { distanceToEdges, type Polygon } from '../../geometry/polygon.ts';
import { drawnPointNear } from '../../tile-kit/drawn-points.ts';
import { snapLength } from '../../tile-kit/sizing.ts';
import { solid } from '../../tile-kit/solid.ts';
import { aimedAt, turnedBy } from './aim.ts';
import { centimetres } from './scale.ts';

const MIN_WIDTH_PX = 10;
const MAX_WIDTH_PX = 1500;
const FIELDS = { width: number(100, MIN_WIDTH_PX, MAX_WIDTH_PX) };
type CompassTile = Tile<typeof FIELDS>;

/** The usual length of a leg. The legs grow when the compass is opened too wide for them. */
const LEG_LENGTH_PX = 150;
const PENCIL_LENGTH_PX = 62;
const GRIP_LENGTH_PX = 28;
/** The arc that one key press draws. */
const KEY_ARC_DEGREES = 30;
const PENCIL_SNAP_PX = 8;
const STEEL = '#a9adba';

/** Returns the position of the hinge. The needle is at the origin, and the pencil's tip at (width, 0). */
function hingeOf(width: number): Point {
  return point(width / 2, -Math.sqrt(Math.max(LEG_LENGTH_PX, width * 0.62) ** 2 - (width / 2) ** 2));
}

/**
 * Returns a section of the leg that runs from `foot` to the hinge. `from` and `to` are px from the foot, and
 * `lower` and `upper` are the section's thickness at each end.
 */
function legSection(
  foot: Point,
  hinge: Point,
  [from, to]: [number, number],
  [lower, upper]: [number, number],
): Polygon {
  const up = direction(foot, hinge);
  const at = (height: number, side: number): Point =>
    add(foot, add(polar(up, height), polar(up + 90, side / 2)));
  return [at(from, -lower), at(to, -upper), at(to, upper), at(from, lower)];
}

/** Returns the outline around both legs and the head. */
function outlineOf(width: number, hinge: Point): Polygon {
  const tip = point(width, 0);
  const beside = (foot: Point, side: number): Point => {
    const up = direction(foot, hinge);
    return add(foot, add(polar(up, 18), polar(up + 90, side)));
  };
  const head = [point(-14, -5), point(-6, -GRIP_LENGTH_PX - 2), point(6, -GRIP_LENGTH_PX - 2), point(14, -5)];
  return [ORIGIN, beside(ORIGIN, -6), ...head.map((p) => add(hinge, p)), beside(tip, 10), tip];
}

function draw({ width, color }: CompassTile, { state: hinge, theme }: Context<Point>): Shape[] {
  const tip = point(width, 0);
  const leg = distance(ORIGIN, hinge);
  const piece = (polygon: Polygon, fill: string): Shape => ({
    ...solid(polygonPath(polygon), fill, theme),
    width: 1,
  });
  const head = mix(STEEL, '#000000', 0.45);
  return [
    piece(legSection(ORIGIN, hinge, [0, 22], [0, 3]), STEEL),
    piece(legSection(ORIGIN, hinge, [20, leg], [6, 11]), STEEL),
    piece(legSection(tip, hinge, [PENCIL_LENGTH_PX - 4, leg], [8, 11]), STEEL),
    piece(legSection(tip, hinge, [0, 18], [0, 12]), '#f3dfae'),
    path(polygonPath(legSection(tip, hinge, [0, 7], [0, 4.7])), { fill: color ?? theme.ink }),
    piece(legSection(tip, hinge, [18, PENCIL_LENGTH_PX], [12, 12]), color ?? theme.yellow),
    piece(legSection(tip, hinge, [PENCIL_LENGTH_PX - 12, PENCIL_LENGTH_PX - 2], [15, 15]), head),
    solid(rectPath(hinge.x - 4, hinge.y - GRIP_LENGTH_PX, 8, GRIP_LENGTH_PX, 3), head, theme),
    solid(circlePath(12, hinge), head, theme),
    path(circlePath(4, hinge), { fill: STEEL }),
    path(linePath(ORIGIN, tip), { stroke: theme.muted, dash: [2, 5] }),
  ];
}

/**
 * Draws an arc from the pencil's position, and leaves the pencil at its end. `degrees` is clockwise in the
 * tile's own coordinates.
 */
function drawArc(edit: Edit, self: Placed, degrees: number): void {
  const { width, color, isFlipped } = self.tile as CompassTile;
  if (Math.abs(degrees) < 0.5) return;
  const centre = self.toCanvas(ORIGIN);
  const from = direction(centre, self.toCanvas(point(width, 0)));
  const points = arcExpr({ type: 'arc', centre, radius: width, from, sweep: isFlipped ? -degrees : degrees });
  edit.add({ points, brush: 'pen', color });
  edit.update(self.id, turnedBy(self.tile, degrees));
}

/** Returns the fields that put the pencil exactly on a crossing or an end near `aim`, if there is one. */
function openedToDrawnPoint(aim: Point, { scene, self }: DragState): Fields | undefined {
  if (scene.options.noSnapping || scene.options.noRotating) return undefined;
  const found = drawnPointNear(scene, self.toCanvas(aim), PENCIL_SNAP_PX);
  if (!found?.isDistinct) return undefined;
  const tip = self.toOwn(found.at);
  const width = tidy(distance(ORIGIN, tip));
  if (width < MIN_WIDTH_PX || width > MAX_WIDTH_PX) return undefined;
  return { width, ...turnedBy(self.tile, direction(ORIGIN, tip)) };
}

function handlesOf(tile: CompassTile, ctx: Context<Point>): Handle[] {
  const { width } = tile;
  const tip = point(width, 0);
  // The width handle sits clear of the pencil, which must draw whether or not the compass is selected.
  const onLeg = add(tip, polar(direction(tip, ctx.state), PENCIL_LENGTH_PX + 24));
  return [
    {
      id: 'pencil',
      label: ctx.locale.t('handle.pencil'),
      at: tip,
      area: legSection(tip, ctx.state, [-10, PENCIL_LENGTH_PX], [26, 26]),
      trace: (edit, self, pointerPath) => drawArc(edit, self, sweptAngle(ORIGIN, pointerPath)),
      press: (edit, self) => drawArc(edit, self, KEY_ARC_DEGREES),
      step: (by) => turnedBy(tile, (by * KEY_ARC_DEGREES) / 2),
    },
    {
      id: 'width',
      label: ctx.locale.t('handle.radius', { radius: centimetres(width, ctx) }),
      at: onLeg,
      drag(to, _, during) {
        const aim = add(tip, subtract(to, onLeg));
        const exact = during && openedToDrawnPoint(aim, during);
        if (exact) return exact;
        return {
          width: snapLength(distance(ORIGIN, aim), ctx, MIN_WIDTH_PX, MAX_WIDTH_PX),
          ...aimedAt(tile, aim, ctx),
        };
      },
      step: (by) => ({ width: tidy(clamp(width + (by * CELL) / 5, MIN_WIDTH_PX, MAX_WIDTH_PX)) }),
    },
  ];
}

export const compass = defineTile({
  name: 'compass',
  label: 'tile.compass',
  fields: FIELDS,
  derive: ({ width }) => hingeOf(width),
  outline: ({ width }, { state }) => outlineOf(width, state),
  draw,
  describe: ({ width }, ctx) => ctx.locale.t('tile.compass.open', { length: centimetres(width, ctx) }),
  handles: handlesOf,
  actions: [
    {
      id: 'draw-circle',
      label: 'action.draw-circle',
      run(compasses, edit) {
        for (const each of compasses) drawArc(edit, each, 360);
      },
    },
  ],
  appearance: { layer: 'front', margin: () => 12 },
  hitArea: {
    // Only the legs and the grip are hit, so that tiles between the legs can still be clicked.
    distance: ({ width }, { state }, p) =>
      Math.max(
        0,
        distanceToEdges(
          [ORIGIN, point(width, 0), add(state, point(0, -GRIP_LENGTH_PX))].map((end) => [state, end]),
          p,
        ) - 12,
      ),
  },
  snapping: { points: () => [ORIGIN], seeks: drawnPointNear },
  movement: { flips: true, pivot: () => ORIGIN },
  palette: [{ section: 'measuring', data: {} }],
});
