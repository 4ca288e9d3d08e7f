declare module 'jpeg-js/lib/encoder.js' {
  export default function encode(
    image: { width: number; height: number; data: Uint8Array },
    quality: number,
  ): { data: Uint8Array };
}

declare module 'jpeg-js/lib/decoder.js' {
  export default function decode(
    bytes: Uint8Array,
    options: { useTArray: true; maxMemoryUsageInMB: number },
  ): { width: number; height: number; data: Uint8Array };
}

/** The build makes this module. Each call returns a copy of the library with its own WebAssembly instance. */
declare module 'renewable-resvg' {
  export interface Library {
    initWasm(module: object): Promise<void>;
    Resvg: new (
      svg: string,
      options: { font: { fontBuffers: Uint8Array[] } },
    ) => { render(): { pixels: Uint8Array; free(): void }; free(): void };
  }
  export default function createResvg(): Library;
}

/** The build resolves this to the decoder of `@jsquash/webp`, whose own types need the DOM's. */
declare module 'webp-decoder' {
  export default function createWebp(options: object): Promise<{
    decode(bytes: Uint8Array): { width: number; height: number; data: Uint8ClampedArray } | null;
  }>;
}
