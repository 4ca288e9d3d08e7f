import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { summaryOf } from '../../core/data/summary.ts';
import { walk } from '../../core/drawing/shapes.ts';
import { PALETTE } from '../../core/drawing/theme.ts';
import { compose, IDENTITY, transform } from '../../core/geometry/matrix.ts';
import { textWidth } from '../../core/text/measure.ts';
import { KINDS, LAYOUTS } from '../../core/tiles/charts/figure.ts';
import { charted } from '../support/data.ts';
import { dragHandle, pressHandle, textsOf, update } from '../support/number-tiles.ts';

const chartOf = (...args) => charted(...args).nodes.get('1');
const once = (values) => summaryOf(values.map((value) => [value, 1]));
const MIXED = [
  ['Month', 'In', 'Out'],
  ['Jan', 6, -2],
  ['Feb', -3, -1],
  ['Mar', 2, 6],
];

/** Reads a chart as a pupil would: the marks of one colour, measured against the labels of the axis. */
function readOff(node, color, isUpright = true) {
  const shapes = [...walk(node.drawing)];
  const ticks = shapes
    .filter(({ type, fill }) => type === 'text' && fill === node.ctx.theme.muted)
    .map((text) => [
      Number.parseFloat(text.text.replace('−', '-')),
      isUpright ? text.y - text.size * 0.325 : text.x + textWidth(text.text, text) / 2,
    ]);
  const [low, start] = ticks[0];
  const [high, end] = ticks.at(-1);
  const valueAt = (place) =>
    Math.round((low + ((place - start) / (end - start)) * (high - low)) * 100) / 100 + 0;
  const bars = shapes
    .filter(({ fill }) => fill === color)
    .flatMap(({ d }) => [...d.matchAll(/M([\d.]+) ([\d.]+)h([\d.]+)v([\d.]+)/g)]);
  const line = shapes.find(({ stroke }) => stroke === color)?.d ?? '';
  return {
    bars: bars.map(([, x, y, w, h]) =>
      isUpright ? [valueAt(+y + +h), valueAt(+y)] : [valueAt(+x), valueAt(+x + +w)],
    ),
    points: [...line.matchAll(/[ML]([\d.]+) ([\d.]+)/g)].map(([, , y]) => valueAt(+y)),
    places: [...line.matchAll(/[ML]([\d.]+)/g)].map(([, x]) => +x),
  };
}

/** The ends of every baseline, in the chart's coordinates. */
function textEnds(shapes, matrix = IDENTITY) {
  return shapes.flatMap((shape) => {
    if (shape.type === 'group') return textEnds(shape.children, compose(matrix, shape.matrix));
    if (shape.type !== 'text') return [];
    return [0, textWidth(shape.text, shape)].map((along) => ({
      ...transform(matrix, { x: shape.x + along, y: shape.y }),
      text: shape.text,
    }));
  });
}

describe.each(['column', 'row'])('a %s chart', (kind) => {
  const barsOf = (layout, rows = MIXED) =>
    [PALETTE.blue, PALETTE.red].map(
      (color) => readOff(chartOf(rows, { kind, layout }), color, kind === 'column').bars,
    );

  test('draws each value from zero', () => {
    expect(barsOf('grouped')).toEqual([
      [
        [0, 6],
        [-3, 0],
        [0, 2],
      ],
      [
        [-2, 0],
        [-1, 0],
        [0, 6],
      ],
    ]);
  });

  test('stacks gains upwards and losses downwards', () => {
    expect(barsOf('stacked')).toEqual([
      [
        [0, 6],
        [-3, 0],
        [0, 2],
      ],
      [
        [-2, 0],
        [-4, -3],
        [2, 8],
      ],
    ]);
  });

  test('shows shares of each row, or of a lone column', () => {
    expect(barsOf('percentage')).toEqual([
      [
        [0, 75],
        [-75, 0],
        [0, 25],
      ],
      [
        [-25, 0],
        [-100, -75],
        [25, 100],
      ],
    ]);
    expect(
      barsOf('percentage', [
        ['x', 'n'],
        ['a', 1],
        ['b', 4],
      ])[0],
    ).toEqual([
      [0, 20],
      [0, 80],
    ]);
  });

  test('draws one row', () => {
    expect(
      barsOf('grouped', [
        ['x', 'n'],
        ['a', '-7 kg'],
      ])[0],
    ).toEqual([[-7, 0]]);
  });
});

test.each(['line', 'area'])('a %s chart draws values, running totals and shares', (kind) => {
  const second = (layout) => readOff(chartOf(MIXED, { kind, layout }), PALETTE.red).points;
  expect(['grouped', 'stacked', 'percentage'].map(second)).toEqual([
    [-2, -1, 6],
    [4, -4, 8],
    [50, -100, 100],
  ]);
});

test('a line puts numeric labels to scale, and breaks at a gap', () => {
  const node = chartOf(
    [
      ['x', 'y'],
      [0, 1],
      [1, 2],
      [2, ''],
      [10, 3],
    ],
    { kind: 'line' },
  );
  const [a, b, c] = readOff(node, PALETTE.blue).places;
  expect((c - a) / (b - a)).toBeCloseTo(10, 2);
  expect(
    node.drawing
      .find(({ stroke }) => stroke === PALETTE.blue)
      .d.match(/[ML]/g)
      .join(''),
  ).toBe('MLM');
});

describe('a pie chart', () => {
  const pie = (rows) => chartOf(rows, { name: 'pie-chart' });

  test('gives each row its share, and says that it leaves negative values out', () => {
    expect(pie(MIXED).description).toBe(
      'Pie chart. In. Jan: 6 (75%); Mar: 2 (25%). 1 negative value is left out',
    );
    expect(textsOf(pie(MIXED))).toEqual(['In', '75%', '25%', 'Jan', 'Mar', '1 negative value is left out']);
  });

  test('counts a column of answers', () => {
    expect(pie([['Pet'], ['cat'], ['dog'], ['cat'], ['cat']]).description).toContain(
      'cat: 3 (75%); dog: 1 (25%)',
    );
  });
});

describe('a box plot', () => {
  const NINE = [5, 3, 9, 1, 7, 2, 8, 4, 6];
  const plotOf = (values, more) =>
    chartOf([['Score'], ...values.map((value) => [value])], { name: 'box-whisker', ...more });

  test('of 1 to 9 has quartiles 2.5, 5 and 7.5', () => {
    expect(plotOf(NINE).description).toBe(
      'Box plot. Score, 9 values: minimum 1, lower quartile 2.5, median 5, upper quartile 7.5, maximum 9',
    );
    const node = plotOf(NINE);
    const fill = node.drawing.find((shape) => shape.stroke === PALETTE.blue && shape.fill).fill;
    expect(readOff(node, fill, false).bars).toEqual([[2.5, 7.5]]);
  });

  test.each([
    [[4], [4, 4, 4]],
    [
      [0.1, 0.2],
      [0.1, 0.15, 0.2],
    ],
    [
      [1, 2, 3],
      [1, 2, 3],
    ],
    [
      [7, 15, 36, 39, 40, 41],
      [15, 37.5, 40],
    ],
    [
      [6, 7, 15, 36, 39, 40, 41, 42, 43, 47, 49],
      [15, 40, 43],
    ],
  ])('of %j has the quartiles %j', (values, [q1, median, q3]) => {
    expect(once(values)).toMatchObject({ q1, median, q3 });
  });

  test('sets apart what lies more than 1.5 boxes out', () => {
    // The quartiles are 3 and 8, so the fence is at 15.5.
    expect(once([...NINE, 15.5]).outliers).toEqual([]);
    expect(once([...NINE, 16])).toMatchObject({ outliers: [16], whiskers: [1, 9] });
    expect(plotOf([...NINE, 16], { layout: 'outliers' }).description).toContain('outliers 16');
    expect(plotOf([...NINE, 16]).description).not.toContain('outliers');
  });

  test('of counts is that of the values written out', async () => {
    const tallies = fc.array(fc.tuple(fc.integer({ min: -20, max: 20 }), fc.nat(5)));
    await fc.assert(
      fc.property(
        tallies,
        (list) =>
          void expect(summaryOf(list)).toEqual(
            once(list.flatMap(([value, count]) => Array(count).fill(value))),
          ),
      ),
    );
    const counted = chartOf(
      [
        ['Sum', 'Frequency'],
        [1, 3],
        [2, 0],
        [9, 1],
      ],
      { name: 'box-whisker' },
      { aggregation: 'cumulative' },
    );
    expect(counted.description).toContain(
      'Sum, 4 values: minimum 1, lower quartile 1, median 1, upper quartile 5',
    );
  });
});

const LONG = 'A label that goes on for far longer than any chart has room for';
const AWKWARD = {
  'negative values': MIXED,
  'only negative values': [
    ['x', 'y'],
    ['a', -3],
    ['b', -8],
  ],
  'one row': [
    ['x', 'y'],
    ['a', 5],
  ],
  zeros: [
    ['x', 'y'],
    ['a', 0],
    ['b', 0],
  ],
  'long labels': [[LONG, LONG, LONG], ...[1, 2, 3, 4, 5].map((n) => [`${n}. ${LONG}`, n * 1e5, n])],
  'huge and tiny values': [
    ['x', 'y', 'z'],
    ['a', 1e299, 1e-300],
    ['b', -1e299, 1e308],
  ],
  'nearly equal values': [
    ['x', 'y'],
    ['a', 1e15],
    ['b', 1e15 + 0.125],
  ],
  'many rows': [['x', 'y'], ...Array.from({ length: 500 }, (_, i) => [`row ${i}`, i % 7])],
  'many columns': [0, 1].map((row) => Array.from({ length: 50 }, (_, i) => (row ? i : `series ${i}`))),
};

describe.each(KINDS)('a chart of the kind %s', (kind) => {
  test.each(Object.keys(AWKWARD))('keeps within its frame, in every layout and size, with %s', (name) => {
    for (const layout of LAYOUTS)
      for (const [width, height] of [
        [400, 300],
        [150, 100],
      ]) {
        const scene = charted(AWKWARD[name], { kind, layout, width, height });
        const { drawing, description } = scene.nodes.get('1');
        const outside = textEnds(drawing).filter(
          ({ x, y }) => !(x >= 0 && x <= width && y >= 8 && y <= height),
        );
        expect([layout, width, outside, scene.warnings()]).toEqual([layout, width, [], []]);
        expect(JSON.stringify([drawing, description])).not.toMatch(/NaN|Infinity|∞|undefined|null/);
      }
  });

  test('says so, and draws no marks, when there are no rows', () => {
    for (const layout of LAYOUTS) {
      const node = chartOf([['x', 'y']], { kind, layout });
      expect(textsOf(node)).toEqual(['No numbers to show']);
      expect(node.drawing.filter(({ type, fill }) => type === 'path' && fill && fill !== '#ffffff')).toEqual(
        [],
      );
    }
  });
});

test('a row of totals is not charted, but a last row that only happens to be the sum is', () => {
  const endingWith = (name) =>
    chartOf([
      ['x', 'n'],
      ['a', 1],
      ['b', 2],
      [name, 3],
    ]).description;
  expect(endingWith('Total')).toMatch(/b: 2$/);
  expect(endingWith('Summer')).toMatch(/Summer: 3$/);
});

test('a chart tells its figures', () => {
  expect(chartOf(MIXED).description).toBe(
    'Column chart. In, Out by Month. Jan: 6, −2; Feb: −3, −1; Mar: 2, 6',
  );
});

test('a chart is drawn again when its data, size or colour changes, and not when it moves', () => {
  const scene = charted(MIXED);
  const redraws = (id, fields) => {
    const before = scene.nodes.get('1').state.shapes;
    update(scene, id, fields);
    return scene.nodes.get('1').state.shapes !== before;
  };
  expect([redraws('1', { x: 9 }), redraws('0', { y: 9 })]).toEqual([false, false]);
  for (const fields of [
    { width: 500 },
    { height: 500 },
    { color: 'red' },
    { colors: ',red' },
    { kind: 'row' },
  ])
    expect(redraws('1', fields)).toBe(true);
  expect(redraws('0', { data: 'a,b\nc,1' })).toBe(true);
});

test('a chart is resized by its corner, and recoloured by its legend', () => {
  const scene = charted(MIXED, { color: 'black' });
  dragHandle(scene, '1', 'size', 510, 20);
  pressHandle(scene, '1', 'color-2');
  expect(scene.doc.get('1')).toMatchObject({ width: 500, height: 100, colors: `#000000,${PALETTE.green}` });
});
