import type Fraction from 'fraction.js';
import { repeat } from '../../base/arrays.ts';
import type { Fields } from '../../base/json.ts';
import { clamp } from '../../base/numbers.ts';
import { flag, integer, number } from '../../document/fields.ts';
import { path, type Shape } from '../../drawing/shapes.ts';
import type { Context, Placed, Tile } from '../../engine/context.ts';
import { defineTile } from '../../engine/define.ts';
import type { Edit } from '../../engine/edit.ts';
import type { Handle } from '../../engine/handle.ts';
import { boxAround } from '../../geometry/box.ts';
import { circlePath, xy } from '../../geometry/path.ts';
import { direction, ORIGIN, type Point, point, signedAngle } from '../../geometry/point.ts';
import { rectangle } from '../../geometry/polygon.ts';
import { exactValue, type Value } from '../../math/value.ts';
import { spell, writeNumber } from '../../math/written-number.ts';
import { arrowheadPath } from '../../tile-kit/arrowhead.ts';
import { exactOf, storable } from '../../tile-kit/exact.ts';
import { fieldAction, resizing } from '../../tile-kit/field-actions.ts';
import { type Formula, formulaText, uprightLabel } from '../../tile-kit/labels.ts';
import {
  coefficientOf,
  readScaleNumber,
  type Scale,
  type ScaleNumber,
  scaleNumberFormula,
  writtenLikeStep,
} from '../../tile-kit/number-scale.ts';
import { poseOn } from '../../tile-kit/regroup.ts';
import { typedNumber } from '../../tile-kit/typed-input.ts';
import { divisionsOf, type Line } from './number-line.ts';

const MAX_ARCS = 200;
/** How near a number line a jump must start to use that line's scale. */
const ATTACH_DISTANCE_PX = 15;
const MIN_ARC_WIDTH_PX = 4;
const MAX_TOTAL_WIDTH_PX = 20_000;
const LABEL_ROOM_PX = 36;

const FIELDS = { jumpSize: number(1), jumps: integer(1, 1, 1e6), single: flag() };
type Jump = Tile<typeof FIELDS>;

/** The scale that a jump is measured on: that of the number line under it, or a default one. */
interface JumpScale {
  scale: Scale;
  /** The length in px of one step of the scale. */
  size: number;
  divisions: number;
  line?: Line;
}

const DEFAULT_SCALE: JumpScale = {
  scale: {
    start: readScaleNumber('0') as ScaleNumber,
    step: readScaleNumber('1') as ScaleNumber,
    simplify: 'integers',
  },
  size: 50,
  divisions: 1,
};

const isLine = ({ name }: Placed): boolean => name === 'number-line';

function scaleOfLine(line: Line): JumpScale {
  return { scale: line.state, size: line.tile.size, divisions: divisionsOf(line.tile), line };
}

function jumpScaleOf(jump: Jump, { inputs }: Context): JumpScale {
  const line = (inputs.contents as readonly Line[]).findLast((other) => {
    const { x, y } = other.toOwn(jump);
    return (
      Math.abs(y) <= ATTACH_DISTANCE_PX &&
      x >= -ATTACH_DISTANCE_PX &&
      x <= other.tile.width * other.tile.size + ATTACH_DISTANCE_PX
    );
  });
  return line ? scaleOfLine(line) : DEFAULT_SCALE;
}

const totalOf = ({ jumpSize, jumps }: Jump): Fraction => exactOf(jumpSize).mul(jumps);
const pxOf = (amount: Fraction, { scale, size }: JumpScale): number =>
  amount.div(coefficientOf(scale.step)).valueOf() * size;

interface Arcs {
  count: number;
  /** The amount that each arc adds. */
  amount: Fraction;
  /** The width of each arc in px. It is negative for arcs that go to the left. */
  width: number;
  height: number;
}

function arcsOf(jump: Jump, ruler: JumpScale): Arcs {
  const count = jump.single || !jump.jumpSize || jump.jumps > MAX_ARCS ? 1 : jump.jumps;
  const amount = totalOf(jump).div(count);
  const px = pxOf(amount, ruler);
  const span = clamp(Math.abs(px), MIN_ARC_WIDTH_PX, MAX_TOTAL_WIDTH_PX / count);
  return { count, amount, width: px < 0 ? -span : span, height: clamp(span * 0.4, 20, 60) };
}

function signed(amount: Fraction, { state, locale }: Context<JumpScale>): Formula {
  return [amount.s < 0n ? '' : '+', ...scaleNumberFormula(writtenLikeStep(state.scale, amount), locale)];
}

function draw(jump: Jump, ctx: Context<JumpScale>): Shape[] {
  const { count, amount, width, height } = arcsOf(jump, ctx.state);
  const { theme, options } = ctx;
  const color = jump.color ?? (jump.jumpSize < 0 ? theme.red : theme.blue);
  // A cubic Bézier curve peaks at `height` if both its control points are at 4/3 of that.
  const controls = (i: number): Point[] => [0.15, 0.85].map((t) => point((i + t) * width, (-height * 4) / 3));
  const landing = (i: number): Point => point((i + 1) * width, 0);
  const curve = repeat(count, (i) => `C${[...controls(i), landing(i)].map(xy).join(' ')}`).join('');
  const facing = direction(point(width * 0.76, (-height * 4) / 3), landing(0));
  const isWide = Math.abs(width) >= 20;
  const formula = signed(amount, ctx);
  const lift = formula.some((part) => typeof part !== 'string') ? 20 : 13;
  const style = { size: 17, fill: theme.ink, maxWidth: isWide ? Math.abs(width) : 2 * LABEL_ROOM_PX };
  const labels = repeat(options.noLabels ? 0 : isWide ? count : 1, (i) =>
    uprightLabel(jump, formula, point((i + 0.5) * width, -height - lift), style),
  );
  return [
    path(`M0 0${curve}`, { stroke: color, width: isWide ? 2.5 : 1.25 }),
    path(circlePath(4), { fill: color }),
    path(repeat(isWide ? count : 1, (i) => arrowheadPath(landing(count - 1 - i), facing)).join(''), {
      fill: color,
      stroke: color,
    }),
    ...labels.flat(),
  ];
}

function handles(jump: Jump, ctx: Context<JumpScale>): Handle[] {
  const { state, locale } = ctx;
  const { count, width, height } = arcsOf(jump, state);
  const tick = coefficientOf(state.scale.step).div(state.divisions);
  const tickPx = state.size / state.divisions;
  const jumpPx = (width * count) / jump.jumps;
  /** Returns the fields for a jump of this many ticks. Zero is skipped, in the direction of `side`. */
  const sized = (ticks: number, side: number): Fields => ({
    jumpSize: tick.mul(Math.round(ticks) || (side < 0 ? -1 : 1)).valueOf(),
  });
  const counted = (jumps: number): Fields => ({ jumps: clamp(Math.round(jumps), 1, MAX_ARCS) });
  const end = point(count * width + Math.sign(width) * 18, -height / 2 - 12);
  return [
    {
      id: 'size',
      label: locale.t('handle.jump-size', { size: formulaText(signed(exactOf(jump.jumpSize), ctx)) }),
      at: point(width, 0),
      drag: (to) => sized((to.x * count) / jump.jumps / tickPx, to.x),
      step: (by) => sized(exactOf(jump.jumpSize).div(tick).valueOf() + by, by),
    },
    {
      id: 'jumps',
      label: locale.t('handle.jumps', { count: jump.jumps }),
      at: end,
      adds: true,
      drag: (to) => counted(jump.jumps + (to.x - end.x) / jumpPx),
      step: (by) => counted(jump.jumps + by),
      press: (edit, self) => edit.update(self.id, counted(jump.jumps + 1)),
    },
  ];
}

/** Returns the line that a jump was dropped on: the one that it starts at, or else the nearest that it crosses. */
function lineUnder(self: Placed<Jump, JumpScale>, touching: readonly Placed[]): Line | undefined {
  if (self.state.line) return self.state.line;
  const gapTo = (line: Line): number => Math.abs(line.toOwn(self.centre).y);
  return (touching.filter(isLine) as Line[])
    .filter((line) => {
      const { minX, minY, maxX, maxY } = boxAround(self.outline.map((p) => line.toOwn(p)));
      const isBeside = maxX < 0 || minX > line.tile.width * line.tile.size;
      return !isBeside && minY <= ATTACH_DISTANCE_PX && maxY >= -ATTACH_DISTANCE_PX;
    })
    .sort((a, b) => gapTo(a) - gapTo(b))[0];
}

/**
 * Moves a dropped jump to the nearest tick of its line. A jump that is far too short or too long for the line
 * becomes one step.
 */
function snapToLine(self: Placed<Jump, JumpScale>, touching: readonly Placed[], edit: Edit): void {
  const line = lineUnder(self, touching);
  if (!line || Math.abs(signedAngle(self.tile.rot - line.tile.rot)) > 90) return;
  const ruler = scaleOfLine(line);
  const { size, divisions, scale } = ruler;
  const ticks = clamp(
    Math.round((line.toOwn(self.tile).x / size) * divisions),
    0,
    Math.floor(line.tile.width * divisions),
  );
  edit.update(self.id, poseOn(line, line.toCanvas(point((ticks * size) / divisions, 0))));
  // The jump takes the line's scale, and may grow a lot.
  edit.effects.push({ type: 'reveal', id: self.id });
  const px = Math.abs(pxOf(exactOf(self.tile.jumpSize), ruler));
  if (px < MIN_ARC_WIDTH_PX || px >= line.tile.width * size * 1.5)
    edit.update(self.id, {
      jumpSize: coefficientOf(scale.step).abs().valueOf() * (self.tile.jumpSize < 0 ? -1 : 1),
    });
}

function distanceOf(jump: Jump, { scale }: JumpScale): Value {
  const total = totalOf(jump);
  if (!scale.step.pi) return exactValue(total);
  return {
    text: `${total.d === 1n ? total.toFraction() : `(${total.toFraction()})`}pi`,
    number: total.valueOf() * Math.PI,
  };
}

export const multiJump = defineTile({
  name: 'multi-jump',
  label: 'tile.multi-jump',
  fields: FIELDS,
  container: {
    region: () =>
      rectangle(-ATTACH_DISTANCE_PX, -ATTACH_DISTANCE_PX, 2 * ATTACH_DISTANCE_PX, 2 * ATTACH_DISTANCE_PX),
    accepts: isLine,
    touching: true,
  },
  derive: jumpScaleOf,
  outline(jump, { state }) {
    const { count, width, height } = arcsOf(jump, state);
    const span = Math.max(2 * ATTACH_DISTANCE_PX, Math.abs(count * width));
    return rectangle((count * width - span) / 2, -height - LABEL_ROOM_PX, span, height + LABEL_ROOM_PX);
  },
  draw,
  describe: (jump, ctx) =>
    ctx.locale.t('tile.multi-jump.jumps', {
      count: jump.jumps,
      size: formulaText(signed(exactOf(jump.jumpSize), ctx)),
      total: formulaText(signed(totalOf(jump), ctx)),
    }),
  value: (jump, { state }) => distanceOf(jump, state),
  handles,
  actions: [
    resizing<Placed<Jump, JumpScale>>({
      id: 'jump-size',
      label: 'action.jump-size',
      input: { type: 'field' },
      get({ tile, state, ctx }) {
        const { figure, magnitude } = writtenLikeStep(state.scale, exactOf(tile.jumpSize));
        return spell(magnitude ? writeNumber(exactOf(tile.jumpSize)) : figure, ctx.locale.decimalMark);
      },
      run(jumps, edit, typed) {
        for (const { id } of jumps)
          edit.update(id, { jumpSize: storable(edit, typedNumber(edit, typed).value) });
      },
    }),
    resizing<Placed<Jump, JumpScale>>({
      id: 'flip',
      label: 'action.flip',
      run(jumps, edit) {
        for (const { id, tile } of jumps) edit.update(id, { jumpSize: 0 - tile.jumpSize });
      },
    }),
    resizing(
      fieldAction('single', {
        id: 'single',
        label: 'action.single-jump',
        menu: true,
        input: { type: 'toggle' },
      }),
    ),
  ],
  appearance: { margin: () => LABEL_ROOM_PX },
  snapping: {
    points(jump, { state }) {
      const { count, width } = arcsOf(jump, state);
      return [ORIGIN, point(count * width, 0)];
    },
  },
  movement: { pivot: () => ORIGIN },
  drops: { onDrop: snapToLine },
  palette: [{}, { jumps: 3 }, { jumpSize: -2, jumps: 2 }].map((data) => ({ section: 'number-line', data })),
});
