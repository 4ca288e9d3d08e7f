import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { planeOf, readPadding, readRange } from '../../core/lesson/components/axes.ts';
import { drawAxes } from '../../core/lesson/components/axes-drawing.ts';
import {
  axesOf,
  curvesOf,
  layOut,
  strokesOf,
  valueAt,
} from '../../core/lesson/components/maths/graph-layout.ts';
import { compile, english } from '../support/lessons.ts';

function graph(attributes, more = '') {
  const { steps, warnings } = compile(`> id: one\n\n    x-coordinate-system(${attributes})\n${more}`);
  const [{ nodes, gaps, goals }] = steps;
  return { node: nodes[0], gaps, goals, warnings };
}

function laidOut(node, values = new Map()) {
  const curves = curvesOf(node, values, english);
  const axes = axesOf(node, curves);
  const plane = layOut(node, axes, node.width, node.height, english);
  return { curves, axes, plane, drawing: drawAxes(axes, plane, english) };
}

describe('axes', () => {
  it('map coordinates to px inside the padding, and back', () => {
    const plane = planeOf(
      { x: readRange('-1,3,1'), y: readRange('0,10') },
      440,
      230,
      readPadding('10 20 20'),
    );
    expect(plane.toPx({ x: 0, y: 0 })).toEqual({ x: 120, y: 210 });
    expect(plane.fromPx({ x: 420, y: 10 })).toEqual({ x: 3, y: 10 });
  });

  it('number their ticks with a suffix, and write 0 only where no axis runs through it', () => {
    const { drawing } = laidOut(
      graph('x-axis="-0.1,0.3,0.1" y-axis="-1,2,1" label-suffix="s,i" fn="x"').node,
    );
    expect(drawing.numbers.map(({ text }) => text)).toEqual([
      '−0.1s',
      '0.1s',
      '0.2s',
      '0.3s',
      '−i',
      'i',
      '2i',
    ]);
  });

  it('draw a bounded number of ticks, whatever the range and the step', async () => {
    const value = fc.oneof(fc.double(), fc.integer({ min: -9, max: 9 }));
    await fc.assert(
      fc.property(value, value, value, (...range) => {
        const { drawing } = laidOut(graph(`x-axis="${range}" y-axis="${range}" fn="1"`).node);
        expect(drawing.grid.split('M').length).toBeLessThan(200);
        expect(JSON.stringify(drawing)).not.toMatch(/NaN|null|Infinity/);
      }),
      { seed: 1, numRuns: 150 },
    );
  });
});

describe('a graph', () => {
  it('plots several functions of the variables of its step', () => {
    const { node, warnings } = graph('fn="rate x^2; |x| - 1 | 2^x"', `\n$\{rate}{rate|1|0,5,1}`);
    expect(warnings).toEqual([]);
    const { curves } = laidOut(node, new Map([['rate', 2]]));
    expect(curves.map((curve) => valueAt(curve, -3))).toEqual([18, 2, 1 / 8]);
  });

  it('does not join the branches of a hyperbola', () => {
    const { curves, plane } = laidOut(graph('fn="1/x" y-axis="-4,4"').node);
    expect(strokesOf(curves, plane)[0].d.match(/M/g)).toHaveLength(2);
  });

  it('fits a missing y-axis to the function, and keeps its numbers in the picture', () => {
    const { axes, drawing } = laidOut(graph('x-axis="0,10" fn="1000 x^2"').node);
    expect([axes.y.min, axes.y.max]).toEqual([0, 100_000]);
    expect(drawing.numbers.at(-1).at.x).toBeGreaterThan(45);
  });

  it('reports what it leaves out', () => {
    expect(graph('x-axis="0,5"')).toMatchObject({ node: { type: 'graph' }, gaps: { omissions: 1 } });
    expect(graph('fn="k x"').warnings[0].message).toContain('“k”');
    expect(graph('fn="x; x^"').gaps).toEqual({ placeholders: 0, omissions: 1 });
  });

  it('invents no scale for an axis without a range or a function', () => {
    const { drawing } = laidOut(graph('x-axis="0,2,1"').node);
    expect(drawing.numbers.map(({ text }) => text)).toEqual(['0', '1', '2']);
  });

  it('is a placeholder with nothing to show, but keeps a slider that is inside it', () => {
    const { node, goals } = graph('width=300', `      p.md $\{n}{n|1|0,5,1}`);
    expect(node).toEqual({ type: 'placeholder' });
    expect(goals.map(({ id }) => id)).toEqual(['var-0']);
  });
});
