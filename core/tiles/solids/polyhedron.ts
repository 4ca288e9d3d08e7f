import type { Fields } from '../../base/json.ts';
import { looseList, looseNumber } from '../../base/loose.ts';
import { clamp } from '../../base/numbers.ts';
import { type Field, number, string } from '../../document/fields.ts';
import { type Color, faded } from '../../drawing/color.ts';
import { path, type Shape } from '../../drawing/shapes.ts';
import type { Action } from '../../engine/action.ts';
import type { Context, Placed, Tile } from '../../engine/context.ts';
import { defineTile } from '../../engine/define.ts';
import type { Handle } from '../../engine/handle.ts';
import { canMove } from '../../engine/permissions.ts';
import { boxAround, centreOf } from '../../geometry/box.ts';
import { writeVertices } from '../../geometry/corners.ts';
import { linePath, polygonPath } from '../../geometry/path.ts';
import {
  add,
  ORIGIN,
  type Point,
  point,
  radians,
  round,
  subtract,
  tidy,
  times,
} from '../../geometry/point.ts';
import {
  anglesOfRotation,
  composeRotations,
  type Rotation,
  rotationAbout,
  rotationOfAngles,
  scaled3,
  type Vector,
} from '../../geometry/solids/space.ts';
import { SOLID_NAMES } from '../../tile-kit/flat/named-nets.ts';
import { readNet, type Solid } from '../../tile-kit/flat/net-field.ts';
import { rainbowColorName } from '../../tile-kit/series-colors.ts';
import { ownDirection } from '../../tile-kit/sizing.ts';
import { solid } from '../../tile-kit/solid.ts';
import { shaded } from './light.ts';
import { convexHull, hiddenEdges, type ProjectedFace, projectFaces } from './view.ts';

const rotation: Field<Vector | undefined> = {
  type: 'string',
  fallback: undefined,
  read(value) {
    const [x, y, z, more] = looseList(value)
      .flatMap((part) => part.split(/\s+/))
      .map(looseNumber);
    return x === undefined || y === undefined || z === undefined || more !== undefined
      ? undefined
      : [x, y, z];
  },
};

const FIELDS = { net: string('cube'), hinge: number(1, 0, 1), rotation };
type SolidTile = Tile<typeof FIELDS>;

interface State extends Solid {
  turn: Rotation;
  seen: ProjectedFace[];
}

/**
 * The default view of a closed solid, standing on its first face and seen from a little above. As the solid
 * opens, the view moves to straight above.
 */
const defaultView = ({ net }: Solid): Vector => [66, 0, net.faces[0]?.length === 3 ? 45 : 20];
const DEGREES_PER_PX = 0.8;
const KEY_TURN_DEGREES = 15;
/** The length of the track along which the hinge handle slides. */
const HINGE_TRAVEL_PX = 100;

function colorOf({ color }: SolidTile, { state, theme }: Context<State>, face: number): Color {
  return (
    color ?? state.colors[face] ?? theme[rainbowColorName(state.name ? SOLID_NAMES.indexOf(state.name) : 0)]
  );
}

function draw(tile: SolidTile, ctx: Context<State>): Shape[] {
  const { state, theme } = ctx;
  const faces = state.seen.map(({ index, polygon, light }) => {
    const color = colorOf(tile, ctx, index);
    return { ...solid(polygonPath(polygon), color, theme), fill: shaded(color, light) };
  });
  if (tile.hinge < 1) return faces;
  const hidden = hiddenEdges(state.seen).map((edge) => linePath(...edge));
  const stroke = faded(theme.on(colorOf(tile, ctx, 0)), 0.45);
  return [...faces, path(hidden.join(''), { stroke, dash: [3, 4] })];
}

function handlesOf(tile: SolidTile, { state, locale }: Context<State>): Handle[] {
  const rolled = ({ x, y }: Point): Fields => {
    const turn = composeRotations(state.turn, rotationAbout([-y, x, 0], radians(Math.hypot(x, y))));
    return {
      rotation: anglesOfRotation(turn)
        .map((degrees) => round(degrees, 1))
        .join(),
    };
  };
  const below = boxAround(state.seen.flatMap((face) => face.polygon)).maxY + 20;
  const hinged = (hinge: number): Fields => ({ hinge: clamp(round(hinge, 2), 0, 1) });
  return [
    {
      id: 'turn',
      label: locale.t('handle.turn-solid'),
      at: ORIGIN,
      drag: (to, from) => rolled(times(subtract(to, from), DEGREES_PER_PX)),
      step: (_, arrow) => rolled(times(ownDirection(tile, arrow), KEY_TURN_DEGREES)),
    },
    {
      id: 'hinge',
      label: locale.t('handle.hinge', { share: locale.percent(tile.hinge, 0) }),
      at: point((tile.hinge - 0.5) * HINGE_TRAVEL_PX, below),
      rail: [point(-HINGE_TRAVEL_PX / 2, below), point(HINGE_TRAVEL_PX / 2, below)],
      drag: ({ x }) => hinged(x / HINGE_TRAVEL_PX + 0.5),
      step: (by) => hinged(tile.hinge + by / 10),
    },
  ];
}

const unfold: Action<Placed<SolidTile, State>> = {
  id: 'unfold',
  label: 'action.unfold',
  applies: (solids, scene) => solids.every((each) => canMove(scene, each)),
  run(solids, edit) {
    const ids = solids.flatMap(({ id, tile, ctx, state }) => {
      const middle = centreOf(boxAround(state.net.faces.flat()));
      const from = point(tile.x, tile.y);
      edit.remove(id);
      return state.net.faces.map((face, index) => {
        const centre = centreOf(boxAround(face));
        const { x, y } = add(from, subtract(centre, middle));
        const shape = writeVertices(face.map((p) => subtract(p, centre)));
        return edit.add(
          { name: 'polygon', x: tidy(x), y: tidy(y), shape, color: colorOf(tile, ctx, index) },
          { from },
        );
      });
    });
    edit.select(ids);
  },
};

export const polyhedron = defineTile({
  name: 'polyhedron',
  label: 'tile.polyhedron',
  fields: FIELDS,
  derive({ net, hinge, rotation }): State {
    const read = readNet(net);
    const turn = rotationOfAngles(rotation ?? scaled3(defaultView(read), hinge));
    return { ...read, turn, seen: projectFaces(read, hinge, turn) };
  },
  outline: (_, { state }) => convexHull(state.seen.flatMap((face) => face.polygon)),
  draw,
  describe({ hinge }, { state, locale }) {
    const faces = state.net.faces.length;
    const edges = state.net.sides.flat().length / 2;
    const name = locale.t(state.name ? `solid.${state.name}` : 'tile.polyhedron');
    const tile = locale.t('tile.polyhedron.counts', { name, faces, edges, vertices: 2 - faces + edges });
    return hinge < 1 ? locale.t('tile.polyhedron.open', { tile, share: locale.percent(hinge, 0) }) : tile;
  },
  handles: handlesOf,
  actions: [unfold],
  snapping: { points: () => [] },
  movement: { pivot: () => ORIGIN },
  palette: SOLID_NAMES.map((net) => ({ section: 'solids', data: { net } })),
});
