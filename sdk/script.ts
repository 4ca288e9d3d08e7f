// The entry of the classic script, which sets the one global.
import { createApi } from './api.ts';
import type { PolypadApi } from './types.ts';

const SOURCE = Symbol.for('polypad.source');
const scope = globalThis as { Polypad?: PolypadApi & { [SOURCE]?: string } };

// `currentScript` is null in a script with type="module".
const script =
  document.currentScript ?? [...document.querySelectorAll('script[src*="/api/"][src*="polypad"]')].pop();
const src = (script as HTMLScriptElement | undefined)?.src ?? '';

// Loading the same script a second time must not lose what was configured.
if (scope.Polypad?.[SOURCE] !== src) scope.Polypad = Object.assign(createApi(src), { [SOURCE]: src });
