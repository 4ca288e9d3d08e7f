import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { translation } from '../../core/geometry/matrix.ts';
import { polar } from '../../core/geometry/point.ts';
import { area, contains } from '../../core/geometry/polygon.ts';
import { folded } from '../../core/geometry/solids/net.ts';
import { anglesOfRotation, rotationOfAngles } from '../../core/geometry/solids/space.ts';
import { cutShapes } from '../../core/tile-kit/flat/cut-and-join.ts';
import { actionsOf } from '../../core/tile-kit/offered-actions.ts';
import { anglesOf, edited, expectNear, nodeOf } from '../support/geometry.ts';
import { finishAction, runAction, sceneFrom } from '../support/scene.ts';

const all = (scene) => [...scene.nodes.values()];
const idsOf = (scene) => [...scene.nodes.keys()];
const totalArea = (scene) => all(scene).reduce((sum, node) => sum + area(node.outline), 0);
const cut = (scene, a, b) => edited(scene, (edit) => cutShapes(all(scene), [a, b], edit));
const squares = (cells, side = 50) =>
  sceneFrom({
    tiles: { ...cells.map(([x, y]) => ({ name: 'polygon', shape: 'square', x: side * x, y: side * y })) },
  });
const cellsIn = (text) => text.split(' ').map((pair) => [...pair].map(Number));

describe('cut and join', () => {
  test('a parallelogram becomes a rectangle', async () => {
    const scene = sceneFrom({ tiles: { a: { name: 'polygon', shape: '50 0,200 0,150 100,0 100' } } });
    cut(scene, { x: 50, y: -10 }, { x: 50, y: 110 });
    const triangle = all(scene).find((node) => node.outline.length === 3);
    edited(scene, (edit) => edit.transform(triangle, translation({ x: 150, y: 0 })));
    await finishAction(scene, idsOf(scene), 'join');
    const [joined] = all(scene);
    expectNear(anglesOf(joined.outline), [90, 90, 90, 90], 4);
    expectNear(Object.values(joined.bounds), [50, 0, 200, 100], 4);
  });

  const star = fc.array(fc.integer({ min: 20, max: 150 }), { minLength: 3, maxLength: 12 }).map((radii) => ({
    name: 'custom-polygon',
    shape: radii.map((radius, i) => Object.values(polar((360 * i) / radii.length, radius)).join(' ')).join(),
  }));
  const polyomino = fc.integer({ min: 0, max: 16 }).map((index) => ({ name: 'polyomino', index }));
  const degrees = fc.oneof(
    fc.integer({ min: 0, max: 35999 }).map((n) => n / 100),
    fc.constantFrom(0, 30, 90),
  );

  test('conserve area, for concave, rotated and flipped shapes too', async () => {
    const pose = fc.record({
      x: fc.integer({ min: -9000, max: 9000 }),
      rot: degrees,
      isFlipped: fc.boolean(),
    });
    await fc.assert(
      fc.asyncProperty(
        fc.oneof(star, polyomino),
        pose,
        degrees,
        fc.nat(),
        fc.boolean(),
        async (shape, place, slope, corner, throughCorner) => {
          const scene = sceneFrom({ tiles: { a: { ...shape, ...place } } });
          const { outline, centre } = scene.nodes.get('a');
          const before = totalArea(scene);
          const from = throughCorner ? outline[corner % outline.length] : centre;
          const way = polar(slope + place.rot, 500);
          const sides = outline.map((p) => ((p.x - from.x) * way.y - (p.y - from.y) * way.x) / 500);
          fc.pre(Math.min(...sides) < -1 && Math.max(...sides) > 1);
          cut(scene, { x: from.x - way.x, y: from.y - way.y }, { x: from.x + way.x, y: from.y + way.y });
          expect(scene.nodes.size).toBeGreaterThan(1);
          expect(totalArea(scene) / before).toBeCloseTo(1, 4);
          await finishAction(scene, idsOf(scene), 'join');
          expect(scene.nodes.size).toBe(1);
          expect(totalArea(scene) / before).toBeCloseTo(1, 4);
          expect(all(scene)[0].outline.length).toBeLessThanOrEqual(outline.length);
        },
      ),
      { numRuns: 500 },
    );
  });

  test('a cut along the inside of a U frees both arms', () => {
    const scene = sceneFrom({ tiles: { a: { name: 'polyomino', index: 6, rot: 17 } } });
    const u = scene.nodes.get('a');
    cut(scene, u.toCanvas({ x: -10, y: 25 }), u.toCanvas({ x: 90, y: 25 }));
    expectNear(
      all(scene)
        .map((node) => area(node.outline) / 625)
        .sort(),
      [1, 1, 3],
      4,
    );
  });

  test('a circle keeps its area', () => {
    const scene = sceneFrom({ tiles: { a: { name: 'circle', radius: 100 } } });
    cut(scene, { x: -200, y: 30 }, { x: 200, y: 10 });
    expect(totalArea(scene) / 100 ** 2).toBeCloseTo(Math.PI, 5);
  });

  test('a line that misses, or runs along an edge, cuts nothing', () => {
    for (const y of [25, 60])
      expect(() => cut(squares([[0, 0]]), { x: -90, y }, { x: 90, y })).toThrow(/across the shape/);
  });

  test('tiles of different kinds join, and a fixed one does not', async () => {
    const tiles = {
      a: { name: 'rectangle', width: 50, height: 50 },
      b: { name: 'polyomino', index: 14, x: 50 },
    };
    const scene = sceneFrom({ tiles });
    await finishAction(scene, ['a', 'b'], 'join');
    expect(all(scene).map((node) => [node.outline.length, area(node.outline)])).toEqual([[4, 5000]]);
    const fixed = sceneFrom({ tiles: { ...tiles, a: { ...tiles.a, status: 'fixed' } } });
    expect(actionsOf(fixed, all(fixed)).map(({ id }) => id)).not.toContain('join');
  });

  test.each([
    [cellsIn('00 20'), /along their edges/],
    [cellsIn('00 11'), /along their edges/],
    [
      [
        [0, 0],
        [0.5, 0],
      ],
      /overlap/,
    ],
    [cellsIn('00 10 20 01 21 02 12 22'), /hole/],
    [cellsIn('00 10 20 01 21 02 12'), /hole/],
  ])('join says why %j makes no polygon', async (cells, message) => {
    const scene = squares(cells);
    await expect(finishAction(scene, idsOf(scene), 'join')).rejects.toThrow(message);
    expect(scene.nodes.size).toBe(cells.length);
  });
});

describe('fold and unfold', () => {
  /** The 35 hexominoes, grown cell by cell. */
  function hexominoes() {
    const canonical = (cells) =>
      [0, 1, 2, 3, 4, 5, 6, 7]
        .map((k) => {
          const turned = cells
            .map(([x, y]) => (k & 4 ? [y, x] : [x, y]))
            .map(([x, y]) => [k & 1 ? -x : x, k & 2 ? -y : y]);
          const [left, top] = [0, 1].map((axis) => Math.min(...turned.map((cell) => cell[axis])));
          return turned
            .map(([x, y]) => `${x - left}${y - top}`)
            .sort()
            .join(' ');
        })
        .sort()[0];
    let shapes = ['00'];
    for (let size = 1; size < 6; size++) {
      const grown = shapes.map(cellsIn).flatMap((cells) =>
        cells
          .flatMap(([x, y]) => [
            [x + 1, y],
            [x - 1, y],
            [x, y + 1],
            [x, y - 1],
          ])
          .filter((cell) => !cells.some((other) => `${other}` === `${cell}`))
          .map((cell) => canonical([...cells, cell])),
      );
      shapes = [...new Set(grown)];
    }
    return shapes.map(cellsIn);
  }

  /** Whether a die that rolls over the cells stands once on each face. */
  function isCubeNet(cells) {
    const seen = new Map([[`${cells[0]}`, [cells[0], 1, 2, 3]]]);
    for (const [[x, y], down, east, south] of seen.values()) {
      const rolls = [
        [[x + 1, y], east, 7 - down, south],
        [[x - 1, y], 7 - east, down, south],
        [[x, y + 1], south, east, 7 - down],
        [[x, y - 1], 7 - south, east, down],
      ];
      for (const roll of rolls)
        if (cells.some((cell) => `${cell}` === `${roll[0]}`) && !seen.has(`${roll[0]}`))
          seen.set(`${roll[0]}`, roll);
    }
    return new Set([...seen.values()].map(([, down]) => down)).size === 6;
  }

  test('of the 35 hexominoes, the 11 nets fold into a cube and the others say that they are none', async () => {
    const shapes = hexominoes();
    expect([shapes.length, shapes.filter(isCubeNet).length]).toEqual([35, 11]);
    for (const cells of shapes) {
      const scene = squares(cells);
      const folding = finishAction(scene, idsOf(scene), 'fold');
      if (!isCubeNet(cells)) await expect(folding).rejects.toThrow(/not a net/);
      else {
        await folding;
        expect(all(scene).map((node) => node.description)).toEqual([
          'cube with 6 faces, 12 edges and 8 vertices',
        ]);
      }
    }
  });

  test.each([
    ['five squares', cellsIn('10 01 11 21 12'), 50],
    ['seven squares', cellsIn('10 01 11 21 31 41 12'), 50],
    ['squares with gaps', cellsIn('10 01 11 21 31 12'), 55],
    ['a doubled square', cellsIn('10 01 11 21 12 12'), 50],
  ])('%s are no net', async (_, cells, side) => {
    const scene = squares(cells, side);
    await expect(finishAction(scene, idsOf(scene), 'fold')).rejects.toThrow(/not a net/);
  });

  const SOLIDS = [
    ['tetrahedron', 4, 4],
    ['cube', 6, 8],
    ['octahedron', 8, 6],
    ['dodecahedron', 12, 20],
    ['icosahedron', 20, 12],
    ['cuboid', 6, 8],
    ['triangular prism', 5, 6],
    ['pentagonal prism', 7, 10],
    ['hexagonal prism', 8, 12],
    ['triangular pyramid', 4, 4],
    ['square pyramid', 5, 5],
    ['pentagonal pyramid', 6, 6],
    ['hexagonal pyramid', 7, 7],
  ];

  test.each(SOLIDS)(
    'the %s closes, unfolds, and folds back wherever its net is turned',
    async (net, faces, vertices) => {
      const scene = sceneFrom({ tiles: { a: { name: 'polyhedron', net } } });
      const { state, description } = scene.nodes.get('a');
      expect(description).toBe(
        `${net} with ${faces} faces, ${faces + vertices - 2} edges and ${vertices} vertices`,
      );
      const corners = folded(state.net, state.angles).flatMap((face) => face.corners);
      const distinct = corners.filter(
        (p, i) => corners.findIndex((q) => Math.hypot(...p.map((v, k) => v - q[k])) < 1e-4) === i,
      );
      expect(distinct).toHaveLength(vertices);

      const { selection } = runAction(scene, ['a'], 'unfold');
      expect(all(scene).map((node) => node.name)).toEqual(Array(faces).fill('polygon'));
      for (const node of all(scene))
        expect(all(scene).filter((other) => contains(other.outline, node.centre))).toHaveLength(1);
      runAction(scene, selection, 'rotate', 37);
      runAction(scene, selection, 'flip');
      await finishAction(scene, selection, 'fold');
      expect(all(scene).map((node) => node.description)).toEqual([description]);
    },
  );

  test('at every point, the face that is painted last is the nearest', async () => {
    const angle = fc.integer({ min: -180, max: 180 });
    const hinge = fc.constantFrom(0.3, 0.6, 0.9, 1);
    await fc.assert(
      fc.property(
        fc.constantFrom(...SOLIDS),
        fc.tuple(angle, angle, angle),
        hinge,
        ([net], angles, hinge) => {
          const { state } = nodeOf({ name: 'polyhedron', net, hinge, rotation: angles.join() });
          const faces = folded(
            state.net,
            state.angles.map((full) => full * hinge),
          );
          const towards = (v) => v.reduce((sum, part, axis) => sum + part * state.turn[axis][2], 0);
          /** By interpolation between three of its corners. */
          const depthAt = ({ index, polygon: [a, b, c] }, p) => {
            const twice = (p, q, r) => (q.x - p.x) * (r.y - p.y) - (q.y - p.y) * (r.x - p.x);
            const weights = [twice(p, b, c), twice(a, p, c), twice(a, b, p)];
            return (
              weights.reduce((sum, weight, i) => sum + weight * towards(faces[index].corners[i]), 0) /
              twice(a, b, c)
            );
          };
          for (let i = 0; i < 100; i++) {
            const p = polar(i * 137.5, 8 * Math.sqrt(i + 1));
            const depths = state.seen
              .filter((face) => contains(face.polygon, p))
              .map((face) => depthAt(face, p));
            if (depths.length) expect(depths.at(-1)).toBeGreaterThan(Math.max(...depths) - 1.5);
          }
        },
      ),
    );
  });

  test('at a hinge of 0, a solid is its net', () => {
    const { bounds } = nodeOf({ name: 'polyhedron', net: 'cube', hinge: 0 });
    expectNear([bounds.maxX - bounds.minX, bounds.maxY - bounds.minY], [150, 200], 3);
  });

  test('any turn can be stored as three angles', async () => {
    const angle = fc.integer({ min: -12, max: 12 }).map((n) => 15 * n);
    await fc.assert(
      fc.property(fc.tuple(angle, angle, angle), (angles) => {
        const turn = rotationOfAngles(angles);
        expectNear(rotationOfAngles(anglesOfRotation(turn)).flat(), turn.flat());
      }),
    );
  });
});
