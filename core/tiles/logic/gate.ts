import { choice } from '../../document/fields.ts';
import { mix } from '../../drawing/color.ts';
import { path, type Shape } from '../../drawing/shapes.ts';
import type { ColorName } from '../../drawing/theme.ts';
import type { Action } from '../../engine/action.ts';
import { portName } from '../../engine/cables.ts';
import type { Port } from '../../engine/capabilities.ts';
import type { Context, Placed, Signal, Tile } from '../../engine/context.ts';
import { defineTile } from '../../engine/define.ts';
import { circlePath, linePath, polylinePath, rectPath } from '../../geometry/path.ts';
import { point } from '../../geometry/point.ts';
import { rectangle } from '../../geometry/polygon.ts';
import { label } from '../../text/label.ts';
import { fieldAction } from '../../tile-kit/field-actions.ts';
import { upright } from '../../tile-kit/labels.ts';
import { solid } from '../../tile-kit/solid.ts';
import { type FlipFlop, flipFlopAfter, GATES, type Gate, type GateState, isFlipFlop, not } from './truth.ts';
import { COMPONENT, colorOf, input, output, signalAt, terminal, wordFor } from './wiring.ts';

const KINDS = ['and', 'or', 'not', 'xor', 'nand', 'nor', 'xnor', 'buffer', 'sr', 'd', 'jk', 't'] as const;
const FIELDS = { gate: choice(KINDS, 'and') };
type GateTile = Tile<typeof FIELDS>;

const WIDTH_PX = 100;

interface GateSymbol {
  body: string;
  /** The x of the body's right end. */
  right: number;
  /** The x of the centre of the gate's name. */
  labelX: number;
  color: ColorName;
  /** The second curve of an exclusive gate. */
  extraCurve?: string;
}

const AND: GateSymbol = { body: 'M18 0H55A25 25 0 0 1 55 50H18Z', right: 80, labelX: 47, color: 'blue' };
const OR: GateSymbol = {
  body: 'M15 0H38Q68 1 81 25Q68 49 38 50H15Q30 25 15 0Z',
  right: 81,
  labelX: 49,
  color: 'purple',
};
const XOR: GateSymbol = {
  body: 'M20 0H40Q69 1 81 25Q69 49 40 50H20Q34 25 20 0Z',
  extraCurve: 'M13 0Q27 25 13 50',
  right: 81,
  labelX: 51,
  color: 'teal',
};
const BUFFER: GateSymbol = { body: 'M20 0L78 25L20 50Z', right: 78, labelX: 39, color: 'orange' };
const SYMBOLS: Record<Gate, GateSymbol> = {
  and: AND,
  nand: AND,
  or: OR,
  nor: OR,
  xor: XOR,
  xnor: XOR,
  buffer: BUFFER,
  not: BUFFER,
};

const hasOneInput = (gate: string): boolean => gate === 'not' || gate === 'buffer';

function portsOf({ gate }: GateTile): Port[] {
  if (isFlipFlop(gate)) {
    const letters = [...gate].map((letter, i) => input(letter, 25 + 50 * i));
    const clock = input('clk', letters.length > 1 ? 50 : 75);
    return [...letters, clock, output('out', WIDTH_PX, 25), output('not-out', WIDTH_PX, 75)];
  }
  return [
    ...(hasOneInput(gate) ? [input('a', 25)] : [input('a', 12.5), input('b', 37.5)]),
    output('out', WIDTH_PX, 25),
  ];
}

function derive({ gate }: GateTile, ctx: Context): GateState {
  const { signals, previous, oscillates } = ctx.inputs;
  if (oscillates) return { out: 'oscillating' };
  if (!isFlipFlop(gate)) return { out: GATES[gate](signalAt(ctx, 'a'), signalAt(ctx, 'b')) };
  const data = [signalAt(ctx, gate.charAt(0)), signalAt(ctx, gate.charAt(1))] as const;
  return flipFlopAfter(gate, previous as GateState | undefined, data, signals?.get('clk'));
}

const outputAt = ({ state }: Context<GateState>, port: string): Signal =>
  port === 'out' ? state.out : not(state.out);

function gateBody(tile: GateTile, gate: Gate, { theme, locale, options }: Context): Shape[] {
  const { body, right, labelX, color, extraCurve } = SYMBOLS[gate];
  const fill = tile.color ?? mix(theme[color], '#000000', 0.08);
  const name = point(labelX, 25);
  const style = { size: 15, fill: theme.on(fill), maxWidth: hasOneInput(gate) ? 31 : 42 };
  return [
    solid(body, fill, theme),
    ...(extraCurve ? [path(extraCurve, { stroke: fill, width: 3 })] : []),
    ...(GATES[gate](false, false) ? [solid(circlePath(4.5, point(right + 4.5, 25)), fill, theme)] : []),
    ...(options.noLabels ? [] : upright(tile, name, [label(locale.t(`gate.${gate}.short`), name, style)])),
  ];
}

function flipFlopBody(tile: GateTile, gate: FlipFlop, { theme }: Context): Shape[] {
  const fill = tile.color ?? theme.grey;
  const ink = theme.on(fill);
  const letter = (text: string, x: number, y: number): Shape =>
    label(text, point(x, y), { size: 17, fill: ink });
  const clock = gate.length > 1 ? 50 : 75;
  return [
    solid(rectPath(15, 0, 70, 100, 6), fill, theme),
    ...[...gate].map((name, i) => letter(name.toUpperCase(), 28, 25 + 50 * i)),
    letter('Q', 71, 25),
    letter('Q', 71, 75),
    path(
      linePath(point(66, 65.5), point(76, 65.5)) +
        polylinePath([point(16.5, clock - 7), point(28, clock), point(16.5, clock + 7)]),
      { stroke: ink, width: 1.5 },
    ),
  ];
}

function draw(tile: GateTile, ctx: Context<GateState>): Shape[] {
  const { gate } = tile;
  const { theme } = ctx;
  const wave = 'M80 4q2.5-7 5 0t5 0t5 0';
  return [
    ...portsOf(tile).flatMap((port) =>
      terminal(port, port.direction === 'in' ? signalAt(ctx, port.id) : outputAt(ctx, port.id), theme, 28),
    ),
    ...(isFlipFlop(gate) ? flipFlopBody(tile, gate, ctx) : gateBody(tile, gate, ctx)),
    ...(ctx.inputs.oscillates
      ? [
          solid(circlePath(11, point(87.5, 4)), theme.red, theme),
          path(wave, { stroke: theme.on(theme.red), width: 1.75 }),
        ]
      : []),
  ];
}

/** Returns the action that swaps a gate for another with the same ports, so that its cables stay connected. */
function swapAction(kinds: readonly Gate[]): Action<Placed<GateTile>> {
  return {
    ...fieldAction('gate', {
      id: 'gate',
      label: 'action.gate',
      input: { type: 'choice', options: kinds.map((value) => ({ value, label: `gate.${value}` })) },
    }),
    applies: (gates) => gates.every(({ tile }) => kinds.includes(tile.gate as Gate)),
  };
}

export const logicGate = defineTile({
  ...COMPONENT,
  name: 'logic-gate',
  label: 'tile.logic-gate',
  fields: FIELDS,
  derive,
  outline: ({ gate }) => rectangle(0, 0, WIDTH_PX, isFlipFlop(gate) ? 100 : 50),
  draw,
  describe(tile, ctx) {
    const { locale, state } = ctx;
    const inputs = portsOf(tile)
      .filter(({ direction }) => direction === 'in')
      .map(({ id }) =>
        locale.t('tile.logic-gate.input', {
          port: portName(id, locale),
          signal: wordFor(signalAt(ctx, id), ctx),
        }),
      );
    return locale.t('tile.logic-gate.state', {
      gate: locale.t(`gate.${tile.gate}`),
      inputs: inputs.join(', '),
      signal: wordFor(state.out, ctx),
    });
  },
  actions: [swapAction(['and', 'or', 'xor', 'nand', 'nor', 'xnor']), swapAction(['not', 'buffer'])],
  wiring: {
    ports: portsOf,
    signal: (_, ctx, port) => outputAt(ctx, port),
    cableColor: (_, ctx, port) => colorOf(outputAt(ctx, port), ctx.theme),
  },
  palette: KINDS.map((gate) => ({ section: 'logic', data: { gate } })),
});
