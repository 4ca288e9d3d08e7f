import webpModule from '@jsquash/webp/codec/dec/webp_dec.wasm';
import resvgModule from '@resvg/resvg-wasm/index_bg.wasm';
import { codecsFor } from '../../core/render/codecs.ts';
import { type GlyphCache, Glyphs } from '../../core/render/glyphs.ts';
import type { Renderer } from '../../core/render/thumbnail.ts';
import { type Env, fetchAsset } from '../env.ts';

const MAX_CACHED_GLYPHS = 2000;

// Only finished values are kept here, because a read in progress ends with the request that started it.
let glyphCache: GlyphCache = new Map();

export function rendererFor(env: Env, images: Renderer['images']): Renderer {
  // The cache is replaced and not cleared, since a render in progress may be using it.
  if ([...glyphCache.values()].some((outlines) => Object.keys(outlines).length > MAX_CACHED_GLYPHS))
    glyphCache = new Map();
  const glyphs = new Glyphs(
    async (path) => new Uint8Array(await (await fetchAsset(env, path)).arrayBuffer()),
    glyphCache,
  );
  const codecs = codecsFor({ resvg: resvgModule, webp: webpModule });
  return { glyphs, images, codecs, rasterize: codecs.rasterize };
}
