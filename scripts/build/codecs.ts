// Makes resvg and libwebp usable in the Worker and on the command line.
import type { Plugin } from 'esbuild';
import { inRoot, readText } from './paths.ts';

const MEMORY_SECTION = 5;
const HEADER_BYTES = 8;
const PAGE_BYTES = 65_536;
const HAS_MAXIMUM = 1;

/**
 * Wraps resvg in a factory. The library otherwise keeps one instance, whose memory never shrinks and which
 * cannot recover from a panic.
 */
export const codecs: Plugin = {
  name: 'codecs',
  setup(bundler) {
    bundler.onResolve({ filter: /^webp-decoder$/ }, () => ({
      path: inRoot('node_modules/@jsquash/webp/codec/dec/webp_dec.js'),
    }));
    bundler.onResolve({ filter: /^renewable-resvg$/ }, ({ path }) => ({ path, namespace: path }));
    bundler.onLoad({ filter: /./, namespace: 'renewable-resvg' }, () => ({
      contents: `export default function () { const module = {}; ${readText('node_modules/@resvg/resvg-wasm/index.js')}\nreturn module.exports; }`,
    }));
  },
};

const leb128 = (value: number): number[] =>
  value < 128 ? [value] : [(value & 127) | 128, ...leb128(value >> 7)];

/** Sets the maximum of a module's memory, so that a file that asks for more fails alone. */
export function withMemoryLimit(wasm: Uint8Array, maxBytes: number): Uint8Array {
  let at = HEADER_BYTES;
  function read(): number {
    const byte = wasm[at++] ?? 0;
    return byte < 128 ? byte : (byte & 127) + 128 * read();
  }
  while (at < wasm.length) {
    const start = at;
    const section = read();
    const length = read();
    const end = at + length;
    if (section === MEMORY_SECTION) {
      const [count, , initialPages] = [read(), read(), read()];
      const content = [count, HAS_MAXIMUM, ...leb128(initialPages), ...leb128(maxBytes / PAGE_BYTES)];
      return Buffer.concat([
        wasm.subarray(0, start),
        Uint8Array.of(section, content.length, ...content),
        wasm.subarray(end),
      ]);
    }
    at = end;
  }
  throw new Error('The WebAssembly module has no memory of its own.');
}
