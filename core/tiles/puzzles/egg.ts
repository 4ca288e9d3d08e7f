// The egg of Columbus. Its outline is a semicircle, two arcs of twice the radius about the ends of its
// diameter, and a quarter circle on top.
import { integer } from '../../document/fields.ts';
import type { ColorName } from '../../drawing/theme.ts';
import { defineTile } from '../../engine/define.ts';
import { boxAround, centreOf } from '../../geometry/box.ts';
import { arcPath, xy } from '../../geometry/path.ts';
import { ORIGIN, type Point, point, radians, subtract } from '../../geometry/point.ts';
import { arcPoints, perimeter } from '../../geometry/polygon.ts';
import { tracedArc } from '../../geometry/traced-arc.ts';
import type { MessageKey } from '../../locales/locale.ts';
import { FLAT_FIELDS, FLAT_SHAPE, type Flat } from '../../tile-kit/flat/flat-shape.ts';

const RADIUS_PX = 100;
const TIP_RADIUS_PX = (2 - Math.SQRT2) * RADIUS_PX;
/** The height of the small triangle. */
const NOTCH_PX = RADIUS_PX - TIP_RADIUS_PX;

type Arc = [radius: number, from: number, to: number, centre: Point];

/**
 * A piece as it lies in the assembled egg. Its outline runs clockwise along the arc, if there is one, and
 * then through the corners.
 */
interface Piece {
  label: MessageKey;
  color: ColorName;
  arc?: Arc;
  corners: Point[];
}

const LEFT = point(-RADIUS_PX, 0);
const RIGHT = point(RADIUS_PX, 0);
const TOP = point(0, -RADIUS_PX);
const NOTCH_LEFT = point(-NOTCH_PX, 0);
const NOTCH_RIGHT = point(NOTCH_PX, 0);
const NOTCH_TIP = point(0, NOTCH_PX);

const PIECES: Piece[] = [
  { label: 'tile.egg.tip', color: 'yellow', arc: [TIP_RADIUS_PX, 225, 270, TOP], corners: [TOP] },
  { label: 'tile.egg.tip', color: 'orange', arc: [TIP_RADIUS_PX, 270, 315, TOP], corners: [TOP] },
  { label: 'tile.egg.side', color: 'red', arc: [2 * RADIUS_PX, 180, 225, RIGHT], corners: [TOP] },
  { label: 'tile.egg.side', color: 'purple', arc: [2 * RADIUS_PX, 315, 360, LEFT], corners: [TOP] },
  { label: 'tile.egg.large', color: 'blue', corners: [LEFT, TOP, ORIGIN] },
  { label: 'tile.egg.large', color: 'teal', corners: [ORIGIN, TOP, RIGHT] },
  {
    label: 'tile.egg.base',
    color: 'green',
    arc: [RADIUS_PX, 90, 180, ORIGIN],
    corners: [NOTCH_LEFT, NOTCH_TIP],
  },
  {
    label: 'tile.egg.base',
    color: 'lime',
    arc: [RADIUS_PX, 0, 90, ORIGIN],
    corners: [NOTCH_TIP, NOTCH_RIGHT],
  },
  { label: 'tile.egg.small', color: 'yellow', corners: [NOTCH_LEFT, NOTCH_RIGHT, NOTCH_TIP] },
];

/** Returns the position of a piece's origin in the assembled egg, whose semicircle is centred on (0, 0). */
function eggPlace(index: number): Point {
  const { arc, corners } = PIECES[index] as Piece;
  return centreOf(boxAround([...(arc ? arcPoints(...arc) : []), ...corners]));
}

function shapeOf(index: number): Pick<Flat, 'vertices' | 'curved'> {
  const { arc, corners: placed } = PIECES[index] as Piece;
  const corners = placed.map((p) => subtract(p, eggPlace(index)));
  if (!arc) return { vertices: corners };
  const [radius, from, to] = arc;
  const own: Arc = [radius, from, to, subtract(arc[3], eggPlace(index))];
  const rim = arcPoints(...own);
  const ends = [rim[0], rim.at(-1)] as Point[];
  return {
    vertices: [...rim, ...corners],
    curved: {
      d: `${arcPath(...own)}L${corners.map(xy).join('L')}Z`,
      traced: [...tracedArc(...own), ...corners],
      perimeter: perimeter([...ends, ...corners]) - perimeter(ends) / 2 + radius * radians(to - from),
    },
  };
}

export const egg = defineTile({
  ...FLAT_SHAPE,
  name: 'egg',
  label: 'tile.egg',
  fields: { index: integer(0, 0, 8), ...FLAT_FIELDS },
  derive({ index }, { locale }): Flat {
    const { label, color } = PIECES[index] as Piece;
    return { ...shapeOf(index), color, title: locale.t(label) };
  },
  palette: PIECES.map((_, index) => ({ section: 'tangram', data: { index } })),
});
