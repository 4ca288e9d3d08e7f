import Fraction from 'fraction.js';
import { repeat } from '../../base/arrays.ts';
import type { Fields } from '../../base/json.ts';
import { clamp } from '../../base/numbers.ts';
import { integer } from '../../document/fields.ts';
import { type Color, mix } from '../../drawing/color.ts';
import { path, type Shape } from '../../drawing/shapes.ts';
import type { Theme } from '../../drawing/theme.ts';
import type { Placed, Tile } from '../../engine/context.ts';
import { defineTile } from '../../engine/define.ts';
import type { Handle } from '../../engine/handle.ts';
import { linePath, polygonPath } from '../../geometry/path.ts';
import { add, dot, ORIGIN, type Point, point, polar, subtract, times } from '../../geometry/point.ts';
import { exactValue } from '../../math/value.ts';
import { withinLimit } from '../../tile-kit/exact.ts';
import { uprightLabel } from '../../tile-kit/labels.ts';
import { placeColor } from '../../tile-kit/number-colors.ts';
import { mergeAction, splitAction } from '../../tile-kit/regroup.ts';
import { EDGE_WIDTH_PX } from '../../tile-kit/solid.ts';

/** The length of a unit cube's edge. */
const UNIT_PX = 15;
/** A side with more units than this is drawn only this long, and without divisions. */
const MAX_DRAWN_UNITS = 50;
const MAX_SIDE_UNITS = 100_000;

const FIELDS = {
  vx: integer(1, 1, MAX_SIDE_UNITS),
  vy: integer(1, 1, MAX_SIDE_UNITS),
  vz: integer(1, 1, MAX_SIDE_UNITS),
};
type Block = Tile<typeof FIELDS>;
type Axis = keyof typeof FIELDS;
const AXES: Axis[] = ['vx', 'vy', 'vz'];

/** One unit along each axis. The origin is the top corner at the back, so every side grows away from it. */
const UNIT_VECTORS: Record<Axis, Point> = {
  vx: polar(30, UNIT_PX),
  vy: polar(150, UNIT_PX),
  vz: point(0, UNIT_PX),
};

const side = (block: Block, axis: Axis): Point =>
  times(UNIT_VECTORS[axis], Math.min(block[axis], MAX_DRAWN_UNITS));
const corner = (block: Block, ...axes: Axis[]): Point =>
  axes.reduce((sum, axis) => add(sum, side(block, axis)), ORIGIN);
const volumeOf = ({ vx, vy, vz }: Block): number => vx * vy * vz;

function face(block: Block, from: Point, [a, b]: [Axis, Axis], fill: Color, edge: Color): Shape[] {
  const divisions = (along: Axis, across: Axis): string =>
    repeat(block[along] > MAX_DRAWN_UNITS ? 0 : block[along] - 1, (i) => {
      const start = add(from, times(UNIT_VECTORS[along], i + 1));
      return linePath(start, add(start, side(block, across)));
    }).join('');
  const d = polygonPath(
    [ORIGIN, side(block, a), corner(block, a, b), side(block, b)].map((p) => add(from, p)),
  );
  return [
    path(d, { fill, stroke: edge, width: EDGE_WIDTH_PX }),
    path(divisions(a, b) + divisions(b, a), { stroke: edge, width: 0.75 }),
  ];
}

function faces(block: Block, fill: Color, theme: Theme): Shape[] {
  const edge = theme.edge(fill);
  return [
    ...face(block, ORIGIN, ['vx', 'vy'], mix(fill, '#ffffff', 0.28), edge),
    ...face(block, side(block, 'vy'), ['vx', 'vz'], fill, edge),
    ...face(block, side(block, 'vx'), ['vy', 'vz'], mix(fill, '#000000', 0.14), edge),
  ];
}

const cutAxis = (block: Block): Axis => AXES.findLast((axis) => block[axis] > 1) ?? 'vx';

const split = splitAction<Placed<Block>>({
  count: ({ tile }) => tile[cutAxis(tile)],
  piece({ tile }, index) {
    const axis = cutAxis(tile);
    // Later pieces are painted over earlier ones, so a stack is built from the bottom.
    const from = times(UNIT_VECTORS[axis], axis === 'vz' ? tile.vz - 1 - index : index);
    return { fields: { [axis]: 1 }, from, at: times(from, 1.6) };
  },
});

/**
 * Merges blocks along one side if their other two sides match: ones into rods, rods into flats, and flats
 * into cubes.
 */
const merge = mergeAction<Placed<Block>>({
  rank: ({ tile }) => tile.y,
  merged(blocks, edit) {
    const [{ tile: first }] = blocks;
    const stacks = AXES.filter((axis) =>
      blocks.every(({ tile }) => AXES.every((other) => other === axis || tile[other] === first[other])),
    );
    const [axis] = stacks.sort((a, b) => first[a] - first[b]);
    if (!axis) return edit.refuse(edit.env.locale.t('number.blocksDiffer'));
    const length = blocks.reduce((sum, { tile }) => sum + tile[axis], 0);
    return { [axis]: withinLimit(edit, length, MAX_SIDE_UNITS) };
  },
});

export const numberCube = defineTile({
  name: 'number-cube',
  label: 'tile.number-cube',
  fields: FIELDS,
  outline: (block) =>
    ([[], ['vx'], ['vx', 'vz'], AXES, ['vy', 'vz'], ['vy']] as Axis[][]).map((axes) =>
      corner(block, ...axes),
    ),
  draw(block, { theme, locale }) {
    const fill = block.color ?? placeColor(volumeOf(block), theme);
    const shapes = faces(block, fill, theme);
    if (AXES.every((axis) => block[axis] <= MAX_DRAWN_UNITS)) return shapes;
    const size = AXES.map((axis) => locale.number(block[axis])).join(' × ');
    const style = { size: 18, fill: theme.ink, align: 'end' as const, maxWidth: 200 };
    return [...shapes, ...uprightLabel(block, size, point(-UNIT_PX, -8), style)];
  },
  describe: (block, { locale }) =>
    locale.t('tile.number-cube.size', { vx: block.vx, vy: block.vy, vz: block.vz, value: volumeOf(block) }),
  value: ({ vx, vy, vz }) => exactValue(new Fraction(BigInt(vx) * BigInt(vy) * BigInt(vz))),
  handles: (block, { locale }) =>
    AXES.map((axis): Handle => {
      const drawn = Math.min(block[axis], MAX_DRAWN_UNITS);
      const resized = (to: number): Fields => ({ [axis]: clamp(Math.round(to), 1, MAX_DRAWN_UNITS) });
      const edge = axis === 'vz' ? corner(block, ...AXES) : side(block, axis);
      return {
        id: axis,
        label: locale.t(`handle.${axis}`, { count: block[axis] }),
        at: add(edge, times(UNIT_VECTORS[axis], 0.5)),
        drag: (to, from) => resized(drawn + dot(subtract(to, from), UNIT_VECTORS[axis]) / UNIT_PX ** 2),
        step: (by) => resized(drawn + by),
      };
    }),
  actions: [split, merge],
  appearance: { margin: (block) => (AXES.every((axis) => block[axis] <= MAX_DRAWN_UNITS) ? 3 : 220) },
  movement: { rotates: false },
  palette: [{}, { vx: 10 }, { vx: 10, vy: 10 }, { vx: 10, vy: 10, vz: 10 }].map((data) => ({
    section: 'number-tiles',
    data,
  })),
});
