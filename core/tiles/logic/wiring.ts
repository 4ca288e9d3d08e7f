// What all circuit components share: their ports, and how a signal is drawn and described.

import { type Color, mix } from '../../drawing/color.ts';
import { path, type Shape } from '../../drawing/shapes.ts';
import type { Theme } from '../../drawing/theme.ts';
import type { Port } from '../../engine/capabilities.ts';
import type { Context, Env, Signal } from '../../engine/context.ts';
import { circlePath, linePath } from '../../geometry/path.ts';
import { point } from '../../geometry/point.ts';

export const input = (id: string, y: number): Port => ({ id, direction: 'in', at: point(0, y) });
export const output = (id: string, x: number, y: number): Port => ({ id, direction: 'out', at: point(x, y) });

/** An input with no cable is off. */
export const signalAt = ({ inputs }: Context, port: string): Signal => inputs.signals?.get(port) ?? false;

export function colorOf(signal: Signal, theme: Theme): Color {
  if (signal === 'oscillating') return theme.red;
  return signal ? theme.green : mix(theme.ink, theme.paper, 0.4);
}

export const wordFor = (signal: Signal, { locale }: Env): string =>
  locale.t(signal === 'oscillating' ? 'signal.oscillating' : signal ? 'signal.on' : 'signal.off');

/**
 * Draws a port and its lead, which runs under the body. The port is filled while it is on, so colour is not
 * the only cue.
 */
export function terminal({ at, direction }: Port, signal: Signal, theme: Theme, length = 25): Shape[] {
  const stroke = colorOf(signal, theme);
  return [
    path(linePath(at, point(at.x + (direction === 'in' ? length : -length), at.y)), { stroke, width: 3 }),
    path(circlePath(5, at), { fill: signal ? stroke : theme.paper, stroke, width: 2 }),
  ];
}

/**
 * The capabilities that every component shares. The margin is for the ports, which reach beyond the outline.
 */
export const COMPONENT = {
  appearance: { margin: (): number => 8 },
  dependencies: { allowsCycles: true },
};
