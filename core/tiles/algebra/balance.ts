import Fraction from 'fraction.js';
import { looseNumber } from '../../base/loose.ts';
import { clamp } from '../../base/numbers.ts';
import { type Field, number } from '../../document/fields.ts';
import { mix } from '../../drawing/color.ts';
import { path, type Shape } from '../../drawing/shapes.ts';
import type { Context, Placed, Tile } from '../../engine/context.ts';
import { defineTile } from '../../engine/define.ts';
import type { Edit } from '../../engine/edit.ts';
import type { SceneNode } from '../../engine/node.ts';
import { withCarried } from '../../engine/relatives.ts';
import { isOpaque } from '../../engine/stacking.ts';
import { type Box, shifted } from '../../geometry/box.ts';
import { translation } from '../../geometry/matrix.ts';
import { circlePath, linePath, polygonPath, rectPath } from '../../geometry/path.ts';
import { add, type Point, point, polar } from '../../geometry/point.ts';
import { type Polygon, rectangle } from '../../geometry/polygon.ts';
import { exactValue, termsOf, total, valueLabel } from '../../math/value.ts';
import { label } from '../../text/label.ts';
import { isConsumable } from '../../tile-kit/regroup.ts';
import { solid } from '../../tile-kit/solid.ts';
import { type Load, levellingWeight, loadsOf, netWeight, unknownOf } from './weighing.ts';
import { letterWeightActions } from './weight-action.ts';
import { givenWeight, setWeight } from './weights.ts';

/** The distance from the middle of the balance to the centre of a pan. */
const ARM_PX = 200;
/** How far above a level pan a tile still counts as being on it. */
const LOAD_HEIGHT_PX = 300;
/** How far the heavier pan sinks. */
const DIP_PX = 20;
const PAN_THICKNESS_PX = 10;
const PIVOT = point(0, 60);
const GROUND_Y_PX = 125;
const USUAL_PAN_WIDTH_PX = 250;
/** A smaller `size` is a multiple of the usual width. */
const MIN_SIZE_AS_PX = 10;
const MIN_PAN_WIDTH_PX = 50;
const MAX_PAN_WIDTH_PX = 2 * ARM_PX;
/** A multiple can make the pans wider than that. The arms then grow, and leave this gap on each side of the middle. */
const WIDE_GAP_PX = 25;
const SIDES = [-1, 1];
/**
 * A difference below this fraction of a weight counts as zero, because an irrational weight is stored as a
 * double and must still level the pans.
 */
const RELATIVE_TOLERANCE = 1e-11;

const widthInPx = number(USUAL_PAN_WIDTH_PX, MIN_PAN_WIDTH_PX, MAX_PAN_WIDTH_PX);
const panWidth: Field<number> = {
  ...widthInPx,
  read(value, warn) {
    const size = looseNumber(value) ?? 0;
    if (size <= 0 || size >= MIN_SIZE_AS_PX) return widthInPx.read(value, warn);
    return Math.max(MIN_PAN_WIDTH_PX, Math.round(size * USUAL_PAN_WIDTH_PX));
  },
};

const FIELDS = { level: number(0), size: panWidth };

interface State {
  loads: Load[];
  difference: Fraction;
  level: number;
}
type Balance = Placed<Tile<typeof FIELDS>, State>;

const sideOf = (balance: Tile, placed: Placed): number =>
  placed.centre.x < balance.x !== balance.isFlipped ? -1 : 1;
const armOf = (size: number): number => (size > MAX_PAN_WIDTH_PX ? size / 2 + WIDE_GAP_PX : ARM_PX);
const panTop = (side: number, level: number, size: number): Point =>
  point(side * armOf(size), side * level * DIP_PX);

const spacesAbovePans = (size: number): Polygon[] =>
  SIDES.map((side) =>
    rectangle(side * armOf(size) - size / 2, -LOAD_HEIGHT_PX, size, LOAD_HEIGHT_PX + DIP_PX),
  );

/** Returns the tiles on the pans. Counters in a ten frame are weighed with their frame, and not a second time. */
function weighed({ inputs: { contents } }: Context): readonly Placed[] {
  const frames = (contents as readonly SceneNode[]).filter(({ def }) => def.container?.placesContents);
  const inFrames = new Set(frames.flatMap(({ ctx }) => ctx.inputs.contents.map(({ id }) => id)));
  return contents.filter(({ id }) => !inFrames.has(id));
}

function derive(tile: Tile<typeof FIELDS>, ctx: Context): State {
  const loads = weighed(ctx).flatMap((placed) => loadsOf(placed, sideOf(tile, placed), ctx));
  const net = netWeight(loads);
  const isRounding =
    net.d > 1e12 &&
    loads.some(({ weight }) => net.abs().valueOf() < weight.abs().valueOf() * RELATIVE_TOLERANCE);
  const difference = isRounding ? new Fraction(0) : net;
  return { loads, difference, level: Math.sign(difference.compare(0)) };
}

/** Returns the outline around the pans and their posts, and the beam and stand below them. */
function outline({ size }: Tile<typeof FIELDS>, { state }: Context<State>): Polygon {
  const [right = [], left = []] = [1, -1].map((side) => {
    const { y } = panTop(side, state.level, size);
    const inner = armOf(size) - size / 2;
    const outer = armOf(size) + size / 2;
    const half: [number, number][] = [
      [inner, y + PAN_THICKNESS_PX],
      [inner, y],
      [outer, y],
      [outer, y + PAN_THICKNESS_PX],
      [armOf(size) + 10, y + PIVOT.y + 10],
      [55, GROUND_Y_PX],
    ];
    return half.map(([x, top]) => point(side * x, top));
  });
  return [...right, ...left.toReversed()];
}

/** Says which letters weigh 1 only because nothing has given them a weight. The tilt holds for that value alone. */
function assumption(ctx: Context<State>): string {
  const letters = new Set(
    ctx.state.loads.flatMap(({ unknowns }) => unknowns.filter((name) => name.length === 1)),
  );
  const open = [...letters].filter((name) => !givenWeight(name, ctx)).sort();
  return open.length
    ? ctx.locale.t('balance.assumes', { values: open.map((name) => `${name} = 1`).join(', ') })
    : '';
}

function draw({ size, color }: Tile<typeof FIELDS>, ctx: Context<State>): Shape[] {
  const { theme, options } = ctx;
  const { level } = ctx.state;
  const assumed = options.noLabels ? '' : assumption(ctx);
  const metal = mix(theme.ink, theme.paper, 0.45);
  const fill = color ?? mix(theme.ink, theme.paper, 0.2);
  const joints = SIDES.map((side) => add(panTop(side, level, size), PIVOT));
  const badge = level ? theme.paper : theme.green;
  return [
    solid(
      polygonPath([
        add(PIVOT, polar(-90, 8)),
        point(38, GROUND_Y_PX - PAN_THICKNESS_PX),
        point(-38, GROUND_Y_PX - PAN_THICKNESS_PX),
      ]),
      metal,
      theme,
    ),
    solid(rectPath(-55, GROUND_Y_PX - PAN_THICKNESS_PX, 110, PAN_THICKNESS_PX, 4), fill, theme),
    path(linePath(...joints), { stroke: metal, width: 10 }),
    ...joints.flatMap((joint) => {
      const top = joint.y - PIVOT.y;
      return [
        path(linePath(joint, point(joint.x, top + PAN_THICKNESS_PX)), { stroke: metal, width: 8 }),
        solid(circlePath(8, joint), fill, theme),
        solid(rectPath(joint.x - size / 2, top, size, PAN_THICKNESS_PX, 4), fill, theme),
      ];
    }),
    path(circlePath(18, PIVOT), { fill: badge, stroke: level ? fill : theme.edge(badge), width: 2.5 }),
    ...(options.noLabels ? [] : [label('>=<'.charAt(level + 1), PIVOT, { size: 28, fill: theme.on(badge) })]),
    ...(assumed
      ? [label(assumed, point(0, GROUND_Y_PX + 16), { size: 18, fill: theme.muted, bold: false })]
      : []),
  ];
}

function describe(tile: Tile<typeof FIELDS>, ctx: Context<State>): string {
  const { state, locale } = ctx;
  const [left = '', right = ''] = SIDES.map((side) => {
    const held = weighed(ctx).filter(
      (placed) => sideOf(tile, placed) === side && placed.tile.status !== 'hidden',
    );
    const tokens = held.filter(({ name }) => name === 'token');
    const sum = total(held.filter(({ name }) => name !== 'token').map(({ value }) => value));
    const parts = [
      ...tokens.slice(0, 20).map(({ description }) => description),
      ...(sum ? [valueLabel(sum, locale.decimalMark)] : []),
    ];
    return parts.length ? locale.list(parts) : locale.t('tile.balance.nothing');
  });
  return locale.t(`tile.balance.${state.level ? (state.level > 0 ? 'right' : 'left') : 'level'}`, {
    left,
    right,
  });
}

/**
 * Stacks each movable tile on its pan or on the tiles below it, so that the load rises and sinks with the
 * pan.
 */
function stackLoads({ tile, ctx, state }: Balance, edit: Edit): void {
  if (tile.rot % 360 || tile.isFlipped || ctx.inputs.contents.length > 500) return;
  const { scene } = edit;
  // The counters of a frame that lies beside the pan stay in their frame.
  const load = weighed(ctx).filter(
    (placed) =>
      !scene.holdersAt(placed as SceneNode, placed.centre).some(({ def }) => def.container?.placesContents),
  );
  const moving = new Set(
    withCarried(
      scene,
      load.filter((placed) => isConsumable(scene, placed)),
    ).map(({ id }) => id),
  );
  const resting: Box[] = [];
  for (const placed of load.toSorted((a, b) => b.bounds.maxY - a.bounds.maxY)) {
    const { bounds } = placed;
    if (!moving.has(placed.id)) {
      resting.push(bounds);
      continue;
    }
    const pan = tile.y + panTop(sideOf(tile, placed), state.level, tile.size).y;
    // A tile does not fall through one that the balance does not weigh, because it would then hide it.
    const unweighed = scene
      .shownIn({ ...bounds, maxY: Math.max(pan, bounds.maxY) })
      .filter((other) => !moving.has(other.id) && !other.def.container && isOpaque(other))
      .filter((other) => other.bounds.minY >= bounds.maxY - 1);
    const below = [...resting, ...unweighed.map((other) => other.bounds)].filter(
      (other) => other.minX < bounds.maxX - 1 && other.maxX > bounds.minX + 1,
    );
    const fall = point(0, Math.min(pan, ...below.map(({ minY }) => minY)) - bounds.maxY);
    // A tile that would end up above the pan's region is left where it is, or it would no longer be weighed.
    if (placed.centre.y + fall.y < tile.y - LOAD_HEIGHT_PX) continue;
    for (const node of withCarried(scene, [placed])) edit.transform(node, translation(fall));
    resting.push(shifted(bounds, fall));
  }
}

function levelPans({ state, ctx }: Balance, edit: Edit): void {
  const name = unknownOf(state.loads, ctx);
  const weight = name && levellingWeight(state.loads, name, ctx);
  if (!name) edit.refuse(ctx.locale.t('balance.oneUnknown'));
  if (weight) setWeight(edit, name, weight, ctx);
  else if (state.level) edit.refuse(ctx.locale.t('balance.impossible'));
}

export const balance = defineTile({
  name: 'balance',
  label: 'tile.balance',
  fields: FIELDS,
  container: {
    // The region is the space above each pan. A line of no width joins the two parts into one polygon.
    region: ({ size }) => spacesAbovePans(size).flatMap((corners) => [...corners, corners[0] as Point]),
    areas: ({ size }) => spacesAbovePans(size),
    compartment: (_, { x }) => Math.sign(x),
    accepts: ({ name, value }) =>
      !/^(balance|slider)$/.test(name) && !!value && (!!termsOf(value) || value.number !== null),
    carries: true,
  },
  derive,
  outline,
  draw,
  describe,
  value: (_, { state }) => exactValue(state.difference),
  handles({ size }, { state, locale }) {
    function sized(to: number): { size: number } {
      const width = clamp(Math.round(to / 10) * 10, MIN_PAN_WIDTH_PX, Math.max(size, MAX_PAN_WIDTH_PX));
      return { size: width > MAX_PAN_WIDTH_PX ? width / USUAL_PAN_WIDTH_PX : width };
    }
    return [
      {
        id: 'size',
        label: locale.t('handle.width', { width: size }),
        at: add(panTop(1, state.level, size), point(size / 2, PAN_THICKNESS_PX / 2)),
        drag: (to) => sized(Math.min(2 * (to.x - ARM_PX), Math.max(MAX_PAN_WIDTH_PX, to.x - WIDE_GAP_PX))),
        step: (by) => sized(size + 10 * by),
      },
    ];
  },
  actions: [
    {
      id: 'balance',
      label: 'action.balance',
      applies: (balances) =>
        balances.length === 1 &&
        balances.some(({ state }) => state.loads.some(({ unknowns }) => unknowns.length)),
      run([first], edit) {
        if (first) levelPans(first, edit);
      },
    },
  ],
  appearance: { layer: 'back', margin: () => 30 },
  snapping: { points: () => [] },
  movement: { rotates: false },
  dependencies: { needs: () => ['x', 'y'] },
  results: { stored: (_, { state }) => ({ level: state.level }), afterChange: stackLoads },
  editing: { offers: letterWeightActions },
  palette: [{ section: 'balance', data: {} }],
});
