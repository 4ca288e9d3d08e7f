import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { contrast } from '../../core/drawing/color.ts';
import { walk } from '../../core/drawing/shapes.ts';
import { preparedScene } from '../support/scene.ts';

const colors = fc.nat(0xffffff).map((value) => `#${value.toString(16).padStart(6, '0')}`);

async function inks(color, settings, options = {}) {
  const tiles = {
    text: { name: 'text', html: 'Seven', color },
    equation: { name: 'equation', expr: 'x+1', color },
  };
  const scene = await preparedScene(
    { tiles, strokes: { s: { points: 'M0 0L9 9', color } }, options },
    settings,
  );
  const used = [...scene.nodes.values()].map((node) => {
    const { fill, stroke } = [...walk(node.shapes)].find((shape) => shape.fill || shape.stroke);
    return (fill ?? stroke).slice(0, 7);
  });
  return { used, paper: scene.env.theme.paper };
}

test('writing of any colour has the contrast that WCAG asks for on the dark theme’s paper', () =>
  fc.assert(
    fc.asyncProperty(colors, async (color) => {
      const { used, paper } = await inks(color, { dark: true });
      for (const ink of used) expect(contrast(ink, paper)).toBeGreaterThanOrEqual(4.5);
      if (contrast(color, paper) >= 4.5) expect(used).toEqual([color, color, color]);
    }),
  ));

test('on light paper, or on the document’s own background, a colour is drawn as it is', async () => {
  const navy = '#000040';
  expect((await inks(navy, {})).used).toEqual([navy, navy, navy]);
  expect((await inks(navy, { dark: true }, { background: '#000000' })).used).toEqual([navy, navy, navy]);
});
