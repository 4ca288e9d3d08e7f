import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { walk } from '../../core/drawing/shapes.ts';
import { joinPolygons } from '../../core/geometry/clip.ts';
import { crossesItself } from '../../core/geometry/corners.ts';
import { flattenPath } from '../../core/geometry/flatten.ts';
import { area, contains, rectangle } from '../../core/geometry/polygon.ts';
import { anglesOf, edited, expectNear, gap, nodeOf, sidesOf } from '../support/geometry.ts';
import { preparedScene, runAction, sceneFrom } from '../support/scene.ts';

const PHI = (1 + Math.sqrt(5)) / 2;
const range = (length) => Array.from({ length }, (_, i) => i);
const tilings = sceneFrom(
  readFileSync(new URL('../../public/samples/tilings.json', import.meta.url), 'utf8'),
);
const named = (prefix) => [...tilings.nodes.values()].filter(({ id }) => id.startsWith(prefix));

describe('polyominoes', () => {
  const cellsOf = (index) => {
    const { outline } = nodeOf({ name: 'polyomino', index });
    return range(25)
      .map((i) => [i % 5, Math.floor(i / 5)])
      .filter(([x, y]) => contains(outline, { x: 25 * x + 12, y: 25 * y + 12 }));
  };
  /** Each way to turn and flip it, as offsets from its first cell in reading order. */
  const posesOf = (cells) => {
    const poses = range(8).map((k) => {
      const turned = cells
        .map(([x, y]) => (k & 4 ? [y, x] : [x, y]))
        .map(([x, y]) => [k & 1 ? -x : x, k & 2 ? -y : y])
        .sort((a, b) => a[1] - b[1] || a[0] - b[0]);
      return JSON.stringify(turned.map(([x, y]) => [x - turned[0][0], y - turned[0][1]]));
    });
    return [...new Set(poses)].sort();
  };

  test('are the 12 pentominoes and the 5 tetrominoes', () => {
    expect(range(17).map((i) => cellsOf(i).length)).toEqual([...Array(12).fill(5), ...Array(5).fill(4)]);
    const poses = range(17).flatMap((i) => posesOf(cellsOf(i)));
    // There are 63 fixed pentominoes and 19 fixed tetrominoes.
    expect([poses.length, new Set(poses).size]).toEqual([82, 82]);
  });

  test('the pentominoes fill 6 × 10', () => {
    const pieces = range(12).map((i) => posesOf(cellsOf(i)).map((pose) => JSON.parse(pose)));
    const board = Array(60).fill(-1);
    const fill = () => {
      const at = board.indexOf(-1);
      if (at < 0) return true;
      return pieces.some(
        (poses, piece) =>
          !board.includes(piece) &&
          poses.some((pose) => {
            const spots = pose.map(([x, y]) => ((at % 6) + x >= 0 && (at % 6) + x < 6 ? at + x + 6 * y : -1));
            if (spots.some((spot) => board[spot] !== -1)) return false;
            for (const spot of spots) board[spot] = piece;
            if (fill()) return true;
            for (const spot of spots) board[spot] = -1;
            return false;
          }),
      );
    };
    expect(fill()).toBe(true);
    const squares = board.map((_, i) => rectangle(i % 6, Math.floor(i / 6), 1, 1));
    expect(area(joinPolygons(squares))).toBeCloseTo(60);
  });
});

test('the nine egg pieces assemble into the egg', () => {
  const pieces = named('egg').map((node) =>
    (node.state.curved?.traced ?? node.state.vertices).map((p) => node.toCanvas(p)),
  );
  expect(pieces).toHaveLength(9);
  // A semicircle, two eighths of radius 2 that share a triangle, and a quarter of radius 2 − √2.
  const exact = Math.PI / 2 + Math.PI - 1 + (Math.PI / 4) * (2 - Math.SQRT2) ** 2;
  expect(area(joinPolygons(pieces)) / 100 ** 2).toBeCloseTo(exact, 6);
});

describe('Penrose tiles', () => {
  test('the sides of kite and dart, and their areas, are in the golden ratio', () => {
    const [kite, dart] = [0, 1].map((index) => nodeOf({ name: 'penrose', index }).outline);
    for (const outline of [kite, dart]) expectNear(sidesOf(outline), [50 * PHI, 50 * PHI, 50, 50]);
    expectNear(anglesOf(kite), [72, 72, 144, 72]);
    expect(area(kite) / area(dart)).toBeCloseTo(PHI, 9);
  });

  test('they turn by 36°', () => {
    const scene = sceneFrom({ tiles: { a: { name: 'penrose' } } });
    runAction(scene, ['a'], 'rotate');
    expect(scene.doc.get('a').rot).toBe(36);
  });
});

test.each([
  [['kite', 'dart'], 15],
  [['bed', 'verge'], 15],
  [['hex'], 3],
])('the lines of %s continue across every shared edge', (prefixes, shared) => {
  const nodes = prefixes.flatMap(named);
  const ends = nodes.flatMap((node) =>
    [...walk(node.drawing)]
      .filter((shape) => shape.type === 'path' && !shape.fill && shape.width > 2)
      .flatMap(({ d, stroke }) => {
        const [line] = flattenPath(d).lines;
        return [line[0], line.at(-1)].map((p) => ({ ...node.toCanvas(p), stroke, node }));
      }),
  );
  const inner = ends.filter((end) =>
    nodes.some((other) => other !== end.node && other.distanceTo(end) < 0.01),
  );
  expect(inner.length).toBeGreaterThanOrEqual(2 * shared);
  for (const end of inner)
    expect(
      ends.some((other) => other.node !== end.node && other.stroke === end.stroke && gap(other, end) < 0.01),
    ).toBe(true);
});

test('the hat has 13 sides and closes, for any a and b', async () => {
  expect(area(nodeOf({ name: 'aperiodic-hat' }).outline) / 625).toBeCloseTo(8 * Math.sqrt(3), 9);
  const length = fc.double({ min: 0.05, max: 20, noNaN: true });
  await fc.assert(
    fc.property(length, length, (a, b) => {
      const { outline } = nodeOf({ name: 'aperiodic-hat', a, b });
      const ascending = (values) => values.sort((p, q) => p - q);
      expectNear(
        ascending(sidesOf(outline).map((side) => side / 25)),
        ascending([...Array(6).fill(a), 2 * a, ...Array(6).fill(b)]),
      );
      expect(crossesItself(outline)).toBe(false);
    }),
  );
});

/** Pairs of equal quantities. Side a ends at corner A. */
const PENTAGON_CONDITIONS = [
  ({ B, C }) => [[B + C, 180]],
  ({ B, D, c, e }) => [
    [B + D, 180],
    [c, e],
  ],
  ({ A, C, D, a, b, c, d, e }) => [
    [A, 120],
    [C, 120],
    [D, 120],
    [a, b],
    [d, c + e],
  ],
  ({ B, D, b, c, d, e }) => [
    [B, 90],
    [D, 90],
    [b, c],
    [d, e],
  ],
  ({ A, D, a, b, d, e }) => [
    [A, 60],
    [D, 120],
    [a, b],
    [d, e],
  ],
  ({ B, D, E, a, b, c, d, e }) => [
    [B + D, 180],
    [2 * B, E],
    [a, d],
    [a, e],
    [b, c],
  ],
  ({ B, C, D, E, b, c, d, e }) => [
    [B + 2 * E, 360],
    [2 * C + D, 360],
    [b, c],
    [c, d],
    [d, e],
  ],
  ({ B, C, D, E, b, c, d, e }) => [
    [2 * B + C, 360],
    [D + 2 * E, 360],
    [b, c],
    [c, d],
    [d, e],
  ],
  ({ A, C, D, E, b, c, d, e }) => [
    [2 * A + C, 360],
    [D + 2 * E, 360],
    [b, c],
    [c, d],
    [d, e],
  ],
  ({ A, B, C, E, a, b, c, e }) => [
    [A, 90],
    [B + E, 180],
    [B + 2 * C, 360],
    [a, b],
    [b, c + e],
  ],
  ({ A, B, C, E, a, c, d, e }) => [
    [A, 90],
    [2 * B + C, 360],
    [C + E, 180],
    [2 * a + c, d],
    [d, e],
  ],
  ({ A, B, C, E, a, c, d, e }) => [
    [A, 90],
    [2 * B + C, 360],
    [C + E, 180],
    [2 * a, d],
    [d, c + e],
  ],
  ({ A, B, D, E, a, d, e }) => [
    [B, 90],
    [E, 90],
    [2 * A + D, 360],
    [d, 2 * a],
    [a, e],
  ],
  ({ A, B, C, E, a, c, d, e }) => [
    [A, 90],
    [2 * B + C, 360],
    [C + E, 180],
    [a, c],
    [2 * a, d],
    [d, e],
    [Math.cos((C * Math.PI) / 180), (3 * Math.sqrt(57) - 17) / 16],
  ],
  ({ A, B, C, D, a, b, c, e }) => [
    [A, 150],
    [B, 60],
    [C, 135],
    [D, 105],
    [a, c],
    [a, e],
    [b, 2 * a],
  ],
];

test.each(range(15).map((i) => i + 1))(
  'pentagon-%i is convex and meets the conditions of its type',
  async (type) => {
    const scene = await preparedScene({ tiles: { a: { name: 'polygon', shape: ` Pentagon-${type}` } } });
    const { outline } = scene.nodes.get('a');
    const [A, B, C, D, E] = anglesOf(outline);
    const [a, b, c, d, e] = sidesOf(outline);
    expect(A + B + C + D + E).toBeCloseTo(540, 6);
    for (const [left, right] of PENTAGON_CONDITIONS[type - 1]({ A, B, C, D, E, a, b, c, d, e }))
      expect(left).toBeCloseTo(right, 6);
  },
);

test('no Tantrix tile is another one turned', () => {
  const turns = range(14).flatMap((index) => {
    const edges = nodeOf({ name: 'tantrix', index }).state;
    expect([...edges].sort().join('')).toBe('bbrryy');
    return [...new Set(range(6).map((by) => edges.slice(by) + edges.slice(0, by)))];
  });
  // Of the 90 ways to colour the edges in pairs, 6 have three straight lines.
  expect([turns.length, new Set(turns).size]).toEqual([84, 84]);
});

test('measures are in grid cells', () => {
  const said = (data) => nodeOf(data).description;
  expect(said({ name: 'polygon', shape: '0 0,100 0,0 75', measure: 'area' })).toMatch(/area 6$/);
  expect(said({ name: 'polygon', shape: '0 0,100 0,0 75', measure: 'sides' })).toMatch(/4, 5,? and 3$/);
  expect(said({ name: 'circle', radius: 250, measure: 'area' })).toMatch(/area 314.16$/);
  expect(said({ name: 'circle', radius: 250, measure: 'perimeter' })).toMatch(/perimeter 62.83$/);
  expect(said({ name: 'rectangle', width: 100, height: 50, cornerRadius: 99, measure: 'area' })).toMatch(
    /area 7.14$/,
  );
  expect(said({ name: 'polyomino', index: 13, measure: 'angles' })).toContain('270°');
});

describe('handles', () => {
  const handleOf = (node, id) => node.def.handles(node.tile, node.ctx).find((handle) => handle.id === id);
  const square = { name: 'custom-polygon', shape: '0 0,50 0,50 50,0 50', scale: 2 };

  test('move, add and remove the vertices of a custom polygon', () => {
    const node = nodeOf(square);
    expect(handleOf(node, 'vertex-2').drag({ x: 148, y: 102 })).toEqual({ shape: '0 0,50 0,75 50,0 50' });
    expect(handleOf(node, 'side-0').drag({ x: 50, y: -50 })).toEqual({ shape: '0 0,25 -25,50 0,50 50,0 50' });
    expect(handleOf(node, 'vertex-2').drag({ x: 101, y: 2 })).toEqual({ shape: '0 0,50 0,0 50' });
  });

  test('keep the number of vertices when that is locked', () => {
    const node = nodeOf({ ...square, vertexCountLocked: true });
    expect(handleOf(node, 'side-0')).toBeUndefined();
    expect(handleOf(node, 'vertex-2').drag({ x: 101, y: 2 }).shape.split(',')).toHaveLength(4);
  });

  test('keep an arrow within its limits, at a round length', () => {
    const tip = handleOf(nodeOf({ name: 'arrow', minLength: 40, maxLength: 200, round: 20 }), 'tip');
    expect(tip.drag({ x: 0, y: 133 })).toEqual({ width: 140, rot: 90 });
    expect([5, 900].map((x) => tip.drag({ x, y: 0 }).width)).toEqual([40, 200]);
  });

  test('a ruler with isFixed has none', () => {
    expect(handleOf(nodeOf({ name: 'ruler' }), 'width').step(1)).toEqual({ width: 425 });
    expect(handleOf(nodeOf({ name: 'ruler', isFixed: true }), 'width')).toBeUndefined();
  });

  test.each([false, true])('the pencil of a compass draws from where it is (flipped: %s)', (isFlipped) => {
    const scene = sceneFrom({
      tiles: { a: { name: 'compass', x: 10, y: 20, width: 80, rot: 30, isFlipped } },
    });
    const before = scene.nodes.get('a');
    edited(scene, (edit) => handleOf(before, 'pencil').press(edit, before));
    const stroke = [...scene.nodes.values()].find((node) => node.entry.isStroke);
    const outline = flattenPath(stroke.state.d).lines.flat();
    const tips = [before, scene.nodes.get('a')].map((node) => node.toCanvas({ x: 80, y: 0 }));
    for (const tip of tips)
      expect(Math.min(gap(tip, outline[0]), gap(tip, outline.at(-1)))).toBeLessThan(0.01);
    expect(gap(...tips)).toBeCloseTo(160 * Math.sin(Math.PI / 12), 5);
  });
});
