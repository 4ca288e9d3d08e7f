// Twins are drawn as one path in a bitmap. It must look as if each had been drawn by itself.
import { Resvg } from '@resvg/resvg-js';
import { expect, test } from 'vitest';
import { boundsOf, grown, heightOf, widthOf } from '../../core/geometry/box.ts';
import { takeMergedShapes } from '../../core/render/merge.ts';
import { paintSvg } from '../../core/render/svg.ts';
import { paletteOf } from '../../core/tiles/palette.ts';
import { definitions, preparedScene, sceneFrom } from '../support/scene.ts';

function pixelsOf(shapes, view) {
  const width = 300;
  const height = Math.ceil((300 * heightOf(view)) / widthOf(view));
  const svg = paintSvg({ shapes, view, width, height }, {});
  return new Resvg(svg, { font: { loadSystemFonts: false }, background: '#ffffff' }).render().pixels;
}

test('every tile that is merged looks the same, also when turned and flipped', async () => {
  let merged = 0;
  for (const { tiles } of paletteOf(definitions)) {
    const a = { ...tiles[0], x: 10, y: 20, rot: 25, isFlipped: true };
    const { paintBounds } = (await preparedScene({ tiles: { a } })).nodes.get('a');
    const nodes = sceneFrom({ tiles: { a, b: { ...a, x: 11.5 + widthOf(paintBounds), y: 7 } } }).shown();
    const shapes = takeMergedShapes(nodes);
    if (shapes.some(({ type }) => type !== 'path') || !shapes.length) continue;
    merged++;
    const view = grown(boundsOf(nodes), 10);
    const [together, apart] = [shapes, nodes.flatMap((node) => node.shapes)].map((list) =>
      pixelsOf(list, view),
    );
    // Smoothing may shade an edge a little differently. A line in another place would be far out.
    const worst = together.reduce((most, value, i) => Math.max(most, Math.abs(value - apart[i])), 0);
    expect(worst, JSON.stringify(tiles[0])).toBeLessThanOrEqual(64);
  }
  expect(merged).toBeGreaterThan(50);
});

test('identical tiles that overlap stay apart, so that the upper hides the edge of the lower', () => {
  const square = { name: 'rectangle', width: 50, height: 50, y: 0 };
  const scene = sceneFrom({ tiles: { a: { ...square, x: 0 }, b: { ...square, x: 25 } } });
  expect(takeMergedShapes(scene.shown()).map(({ type }) => type)).toEqual(['group', 'group']);
});
