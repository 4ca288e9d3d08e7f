declare module '*.wasm' {
  const module: WebAssembly.Module;
  export default module;
}

/** The build makes this module. Each call returns a copy of the library with its own WebAssembly instance. */
declare module 'renewable-resvg' {
  export default function createResvg(): typeof import('@resvg/resvg-wasm');
}
