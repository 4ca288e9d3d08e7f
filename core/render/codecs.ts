/// <reference path="./modules.d.ts" />
// Runs resvg and libwebp as WebAssembly. An instance's memory never shrinks, so one that has grown is dropped.

import createResvg, { type Library } from 'renewable-resvg';
import createWebp from 'webp-decoder';
import type { Codecs } from './decode-image.ts';

declare const WebAssembly: { Instance: new (module: object, imports: object) => { exports: object } };

/** The compiled modules. */
export interface Modules {
  resvg: object;
  webp: object;
}

/** After an SVG this long, or one with an image, an instance's memory has grown too large to keep. */
const LARGE_SVG_CHARS = 1_000_000;

// Only a finished value is kept here, because a load in progress ends with the request that started it.
let shared: Library | undefined;

/** Returns the codecs for one picture. Instances that grow serve the rest of it, and are dropped with it. */
export function codecsFor(modules: Modules): Codecs {
  let grown: Library | undefined;
  let webp: Awaited<ReturnType<typeof createWebp>> | undefined;

  async function startResvg(): Promise<Library> {
    const library = createResvg();
    await library.initWasm(modules.resvg);
    return library;
  }

  function startWebp(): ReturnType<typeof createWebp> {
    return createWebp({
      locateFile: (name: string) => name,
      instantiateWasm(imports: object, receive: (instance: object) => void) {
        const instance = new WebAssembly.Instance(modules.webp, imports);
        receive(instance);
        return instance.exports;
      },
    });
  }

  return {
    async rasterize(svg, fonts) {
      const isGrown = !!grown || !!fonts || svg.length >= LARGE_SVG_CHARS || svg.includes('<image');
      const library = grown ?? shared ?? (await startResvg());
      // If this render throws, the instance's memory is in an unknown state, so the next must start a new one.
      if (library === shared) shared = undefined;
      grown = undefined;
      const resvg = new library.Resvg(svg, { font: { fontBuffers: fonts ?? [] } });
      const image = resvg.render();
      const { pixels } = image;
      // Both live in the instance's own memory, and leak unless they are freed.
      image.free();
      resvg.free();
      if (isGrown) grown = library;
      else shared = library;
      return pixels;
    },
    async decodeWebp(bytes) {
      const library = webp ?? (await startWebp());
      webp = undefined;
      const image = library.decode(bytes);
      webp = library;
      return image
        ? { width: image.width, height: image.height, data: new Uint8Array(image.data.buffer) }
        : undefined;
    },
  };
}
