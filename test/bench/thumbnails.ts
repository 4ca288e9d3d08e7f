// The Worker's thumbnails, beside resvg-wasm alone on a plain SVG of the same picture.
import assert from 'node:assert';
import { readFileSync } from 'node:fs';
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import { readDocument } from '../../core/document/read.ts';
import { Glyphs } from '../../core/render/glyphs.ts';
import { sceneFor } from '../../core/render/open.ts';
import { pictureOf } from '../../core/render/picture.ts';
import { paintSvg } from '../../core/render/svg.ts';
import { inRoot, readText } from '../../scripts/build/paths.ts';
import { startService, UNLIMITED } from '../support/service.ts';
import { mixed, rectangles } from './documents.ts';
import { alternate, budget, show, steady, timed } from './measure.ts';

/** Every shape of the display list, one element each. */
async function plainSvg(data) {
  const { folder } = JSON.parse(readText('dist/release.json'));
  const glyphs = new Glyphs(async (path) => readFileSync(inRoot('dist/public', folder, path)));
  const picture = pictureOf(await sceneFor(readDocument(data), 'en'), { width: 600, height: 400 });
  await glyphs.load(picture.shapes);
  return paintSvg(picture, { glyphs, embed: () => undefined });
}

function rasterize(svg) {
  const resvg = new Resvg(svg, { font: { loadSystemFonts: false } });
  const image = resvg.render();
  image.asPng();
  for (const object of [image, resvg]) object.free();
}

async function measure(data, svg) {
  const begun = performance.now();
  const service = await startService({ ratelimits: UNLIMITED });
  await (await fetch(`${service.url}/health`)).arrayBuffer();
  const start = performance.now() - begun;
  // The title decides whether the cache knows the document.
  function post(title) {
    const body = JSON.stringify({ ...data, title });
    return timed(async () => {
      const response = await fetch(`${service.url}/api/v1/image`, { method: 'POST', body });
      assert(response.ok && (await response.arrayBuffer()).byteLength > 1000, 'No picture was drawn.');
    });
  }
  try {
    const cold = await post('cold');
    return {
      start,
      cold,
      warm: await steady((turn) => post(`warm ${turn}`)),
      cached: await steady(() => post('cold')),
      resvg: await steady(() => timed(() => rasterize(svg))),
    };
  } finally {
    await service.stop();
  }
}

export async function thumbnails() {
  await initWasm(readFileSync(inRoot('node_modules/@resvg/resvg-wasm/index_bg.wasm')));
  const turns = {};
  for (const [kind, make] of Object.entries({ rectangles, mixed })) {
    for (const size of [50, 2000, 20_000]) {
      const data = make(size);
      const svg = await plainSvg(data);
      turns[`${size} ${kind}`] = () => measure(data, svg);
    }
  }
  const rows = await alternate(turns);
  show('A 600×400 PNG over HTTP, in ms. "start" is Miniflare starting the Worker.', rows);
  for (const [name, { warm, resvg }] of Object.entries(rows))
    budget(`Thumbnail of ${name} / resvg`, warm / resvg, 1.5);
  for (const kind of ['rectangles', 'mixed']) {
    const small = rows[`2000 ${kind}`];
    const large = rows[`20000 ${kind}`];
    budget(`Cached / uncached, 2,000 ${kind}`, small.cached / small.warm, 1 / 10);
    budget(`Thumbnail of 20,000 ${kind} / 2,000`, large.warm / small.warm, 12);
  }
}
