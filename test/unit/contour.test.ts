import { expect, test } from 'vitest';
import { box } from '../../core/geometry/box.ts';
import { distance, type Point, point } from '../../core/geometry/point.ts';
import { parse } from '../../core/math/parse.ts';
import { contourOf } from '../../core/math/plot/contour.ts';
import { plotsOf } from '../../core/math/plot/plot.ts';

const UNIT_PX = 25;
const TOLERANCE_PX = 1;

/** Draws on axes from −8 to 8, and counts the calls of the function. */
function draw(source: string) {
  const plot = plotsOf(parse(source)).find(({ type }) => type === 'curve');
  let calls = 0;
  const f = ({ x, y }: Point): number => {
    calls++;
    return plot.f(x / UNIT_PX, y / UNIT_PX);
  };
  return { ...contourOf(f, box(-200, -200, 400, 400), 40_000, plot.hasClosedDomain), calls };
}

function distanceToLine(p: Point, line: readonly Point[]): number {
  return line.slice(1).reduce((least, b, i) => {
    const a = line[i];
    const along = ((p.x - a.x) * (b.x - a.x) + (p.y - a.y) * (b.y - a.y)) / distance(a, b) ** 2 || 0;
    const t = Math.min(1, Math.max(0, along));
    return Math.min(least, distance(p, point(a.x + t * (b.x - a.x), a.y + t * (b.y - a.y))));
  }, Infinity);
}

const circle = (radius: number, turns: number) => (t: number) => [
  radius * Math.cos(2 * Math.PI * turns * t),
  radius * Math.sin(2 * Math.PI * turns * t),
];
const diagonal = (t: number) => [16 * t - 8, 16 * t - 8];
const vertical = (x: number) => (t: number) => [x, 16 * t - 8];

test.each([
  ['x^2=0', vertical(0)],
  ['(x-y)^2=0', diagonal],
  ['abs(x-y)=0', diagonal],
  ['x^2+y^2=2xy', diagonal],
  ['sqrt(abs(x-y))+1=1', diagonal],
  ['cos(x/2)=1', vertical(0)],
  ['(x^2+y^2-4)^2=0', circle(2, 1)],
  ['x^4+2x^2y^2+y^4+16=8x^2+8y^2', circle(2, 1)],
  ['sqrt(9-x^2-y^2)+1=1', circle(3, 1)],
  ['y-sqrt(9-x^2)=0', circle(3, 0.5)],
  ['y-ln(x)=0', (t) => [Math.exp(10.08 * t - 8), 10.08 * t - 8]],
  ['y-ln(x)/10=0', (t) => [Math.exp(2.08 - 82 * t ** 3), 0.208 - 8.2 * t ** 3]],
  ['sqrt(x)+sqrt(y)=2', (t) => [(2 * t) ** 2, (2 - 2 * t) ** 2]],
  ['x ln(x)=0', vertical(1)],
])('%s is drawn whole, as one line, with nothing else', (source, curve) => {
  const { lines, dots } = draw(source);
  const truth = Array.from({ length: 201 }, (_, i) => curve(i / 200)).map(([x, y]) =>
    point(x * UNIT_PX, y * UNIT_PX),
  );
  expect([lines.length, dots]).toEqual([1, []]);
  const shown = lines[0].filter(({ x, y }) => Math.max(Math.abs(x), Math.abs(y)) < 200);
  expect(Math.max(...truth.map((p) => distanceToLine(p, lines[0])))).toBeLessThan(TOLERANCE_PX);
  expect(Math.max(...shown.map((p) => distanceToLine(p, truth)))).toBeLessThan(TOLERANCE_PX);
});

test.each([
  ['x^2+y^2=0', 0, 0],
  ['abs(x-1)+abs(y+2)=0', 1, -2],
  ['x^2+xy+y^2+3=3x+3y', 1, 1],
])('%s is one point', (source, x, y) => {
  const { lines, dots } = draw(source);
  expect([lines, dots]).toEqual([
    [],
    [{ x: expect.closeTo(x * UNIT_PX, 1), y: expect.closeTo(y * UNIT_PX, 1) }],
  ]);
});

test.each([
  'x^2+0.001=0',
  '(x-y)^2=-0.000001',
  'x^2+y^2+0.001=0',
  'abs(x-y)+0.001=0',
  '1/(x-y)=0',
  '1/(x-y)^2=0',
  'sqrt(x)+0.01=0',
  'e^(x+y)=0',
])('%s is empty', (source) => expect(draw(source)).toMatchObject({ lines: [], dots: [] }));

test.each(['x^2+y^2=25', 'x^2-y^2=0', 'xy=1', 'y^2=x^3-x'])(
  '%s has no dots, and costs little more than its grid',
  (source) => {
    const { dots, calls } = draw(source);
    expect(dots).toEqual([]);
    expect(calls).toBeLessThan(1.6 * 102 ** 2);
  },
);
