// The components that show a signal or sound it.

import { repeat } from '../../base/arrays.ts';
import { faded, mix } from '../../drawing/color.ts';
import { path } from '../../drawing/shapes.ts';
import { defineTile } from '../../engine/define.ts';
import { arcPath, circlePath, linePath, polygonPath, rectPath } from '../../geometry/path.ts';
import { add, point, polar } from '../../geometry/point.ts';
import { rectangle } from '../../geometry/polygon.ts';
import { exactValue } from '../../math/value.ts';
import { label } from '../../text/label.ts';
import { solid } from '../../tile-kit/solid.ts';
import { COMPONENT, input, signalAt, terminal, wordFor } from './wiring.ts';

const PORT = input('in', 25);
const GLASS_CENTRE = point(52, 25);
const LIT_COLOR = '#ffd43b';
/** The MIDI number of A at 440 Hz. */
const CONCERT_A = 69;

export const logicBulb = defineTile({
  ...COMPONENT,
  name: 'logic-bulb',
  label: 'tile.logic-bulb',
  fields: {},
  derive: (_, ctx) => signalAt(ctx, PORT.id),
  outline: () => rectangle(0, 0, 75, 50),
  draw({ color = LIT_COLOR }, { state, theme }) {
    const off = mix(theme.paper, theme.ink, 0.08);
    const fill = state
      ? mix(off, color, state === true ? 1 : 0.4)
      : mix(off, color, color === LIT_COLOR ? 0 : 0.15);
    const rays = repeat(7, (i) =>
      linePath(add(GLASS_CENTRE, polar(35 * i - 105, 26)), add(GLASS_CENTRE, polar(35 * i - 105, 33))),
    );
    const metal = mix(theme.ink, theme.paper, 0.5);
    return [
      ...terminal(PORT, state, theme, 18),
      ...(state === true
        ? [
            path(circlePath(29, GLASS_CENTRE), { fill: faded(color, 0.2) }),
            path(rays.join(''), { stroke: color, width: 2.5 }),
          ]
        : []),
      solid('M27 17C33 17 35 14 38 10.7A20 20 0 1 1 38 39.3C35 36 33 33 27 33Z', fill, theme),
      solid(rectPath(14, 16, 14, 18, 3), metal, theme),
      path('M19 16.5v17M23.5 16.5v17', { stroke: theme.edge(metal) }),
      path('M29 22L51 17l5 2.7l-5 2.6l5 2.7l-5 2.7l5 2.6l-5 2.7L29 28', {
        stroke: state === true ? mix(color, '#000000', 0.45) : metal,
        width: 1.25,
      }),
    ];
  },
  describe: (_, ctx) => ctx.locale.t('tile.logic-bulb.state', { signal: wordFor(ctx.state, ctx) }),
  value: (_, { state }) => (state === 'oscillating' ? undefined : exactValue(Number(state))),
  appearance: { margin: () => 14 },
  wiring: { ports: () => [PORT] },
  palette: [{ section: 'logic', data: {} }],
});

const BITS = [1, 2, 4, 8].map((bit, i) => input(String(bit), 12.5 + 25 * i));

/** For each digit, the segments that are lit: a is the top, b to f go clockwise from there, and g is the middle. */
const DIGITS = 'abcdef bc abdeg abcdg bcfg acdfg acdefg abc abcdefg abcdfg'.split(' ');

/** The centre of each segment, and whether it is horizontal. */
const SEGMENTS: Record<string, [x: number, y: number, isHorizontal: boolean]> = {
  a: [0, -26, true],
  b: [12, -13, false],
  c: [12, 13, false],
  d: [0, 26, true],
  e: [-12, 13, false],
  f: [-12, -13, false],
  g: [0, 0, true],
};

function segmentsPath(names: string, left: number): string {
  return [...names]
    .map((name) => {
      const [x = 0, y = 0, isHorizontal] = SEGMENTS[name] ?? [];
      const end = isHorizontal ? 11 : 12;
      const half = [point(-end, 0), point(3 - end, -3), point(end - 3, -3)];
      const corners = [...half, ...half.map((p) => point(-p.x, -p.y))];
      return polygonPath(
        corners.map((p) => add(point(left + x, 50 + y), isHorizontal ? p : point(p.y, p.x))),
      );
    })
    .join('');
}

export const logicDisplay = defineTile({
  ...COMPONENT,
  name: 'logic-display',
  label: 'tile.logic-display',
  fields: {},
  derive(_, ctx): number | undefined {
    const signals = BITS.map(({ id }) => signalAt(ctx, id));
    if (signals.includes('oscillating')) return undefined;
    return signals.reduce((sum, signal, i) => sum + (signal ? 2 ** i : 0), 0);
  },
  outline: () => rectangle(0, 0, 125, 100),
  draw({ color = '#5ff07a' }, ctx) {
    const { state, theme, locale } = ctx;
    const tens = state === undefined ? 'g' : state > 9 ? 'bc' : '';
    const ones = state === undefined ? 'g' : (DIGITS[state % 10] ?? '');
    return [
      ...BITS.flatMap((port) => terminal(port, signalAt(ctx, port.id), theme)),
      solid(rectPath(15, 0, 110, 100, 8), theme.grey, theme),
      path(rectPath(35, 10, 82, 80, 5), { fill: '#15141a' }),
      ...BITS.map(({ id, at }) =>
        label(locale.number(Number(id)), point(25, at.y), { size: 13, fill: theme.on(theme.grey) }),
      ),
      path(segmentsPath('abcdefg', 57) + segmentsPath('abcdefg', 95), { fill: faded(color, 0.08) }),
      path(segmentsPath(tens, 57) + segmentsPath(ones, 95), { fill: color }),
    ];
  },
  describe: (_, { state, locale }) =>
    locale.t('tile.logic-display.state', { number: state ?? locale.t('signal.oscillating') }),
  value: (_, { state }) => (state === undefined ? undefined : exactValue(state)),
  wiring: { ports: () => BITS },
  palette: [{ section: 'logic', data: {} }],
});

export const logicSpeaker = defineTile({
  ...COMPONENT,
  name: 'logic-speaker',
  label: 'tile.logic-speaker',
  fields: {},
  derive: (_, ctx) => signalAt(ctx, PORT.id),
  outline: () => rectangle(0, 0, 75, 50),
  draw({ color }, { state, theme }) {
    const fill = color ?? theme.purple;
    const waves = [14, 21, 28].map((radius) => arcPath(radius, -38, 38, point(45, 25)));
    return [
      ...terminal(PORT, state, theme, 18),
      solid('M28 15L49 2V48L28 35Z', fill, theme),
      solid(rectPath(15, 14, 14, 22, 3), mix(fill, '#000000', 0.2), theme),
      path(waves.join(''), { stroke: state === true ? theme.green : faded(theme.ink, 0.18), width: 3 }),
    ];
  },
  describe: (_, ctx) => ctx.locale.t('tile.logic-speaker.state', { signal: wordFor(ctx.state, ctx) }),
  wiring: { ports: () => [PORT] },
  sound: { tone: (_, { state }) => (state === true ? CONCERT_A : undefined) },
  palette: [{ section: 'logic', data: {} }],
});
