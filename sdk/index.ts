// The entry of the ES module. Importing it touches no DOM, so it is safe during server rendering.
import { createApi } from './api.ts';
import type { PolypadApi } from './types.ts';

export { PolypadError } from '../core/base/error.ts';
export type { PolypadCanvasElement } from './element.ts';
export type * from './types.ts';

export const Polypad: PolypadApi = createApi(import.meta.url);
export default Polypad;
