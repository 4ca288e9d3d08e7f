import resvgModule from '@resvg/resvg-wasm/index_bg.wasm';
import createResvg from 'renewable-resvg';
import { type GlyphCache, Glyphs } from '../../core/render/glyphs.ts';
import type { Renderer } from '../../core/render/thumbnail.ts';
import { type Env, fetchAsset } from '../env.ts';

type Library = ReturnType<typeof createResvg>;

/** After an SVG this long, or one with an image, an instance's memory has grown too large to keep. */
const LARGE_SVG_CHARS = 1_000_000;
const MAX_CACHED_GLYPHS = 2000;

// Only finished values are kept here, because a request may not wait on a promise that another request made.
let kept: Library | undefined;
let glyphCache: GlyphCache = new Map();

async function startResvg(): Promise<Library> {
  const library = createResvg();
  await library.initWasm(resvgModule);
  return library;
}

async function rasterize(svg: string): Promise<Uint8Array> {
  const library = kept ?? (await startResvg());
  // If this render throws, the instance's memory is in an unknown state, so the next render must start a new
  // one.
  kept = undefined;
  const resvg = new library.Resvg(svg, { font: { fontBuffers: [] } });
  const image = resvg.render();
  const { pixels } = image;
  // Both live in the instance's own memory, and leak unless they are freed.
  image.free();
  resvg.free();
  if (svg.length < LARGE_SVG_CHARS && !svg.includes('<image')) kept = library;
  return pixels;
}

export function rendererFor(env: Env, images: Renderer['images']): Renderer {
  // The cache is replaced and not cleared, since a render in progress may be using it.
  if ([...glyphCache.values()].some((outlines) => Object.keys(outlines).length > MAX_CACHED_GLYPHS))
    glyphCache = new Map();
  const glyphs = new Glyphs(
    async (path) => new Uint8Array(await (await fetchAsset(env, path)).arrayBuffer()),
    glyphCache,
  );
  return { glyphs, images, rasterize };
}
