import { isFields, mapValues } from '../core/base/json.ts';
import { looseFlag, looseName, looseNumber, looseText } from '../core/base/loose.ts';
import { plainCopy } from '../core/document/input.ts';
import type { Config, Shortcut } from '../core/protocol/messages.ts';
import type { CreateOptions } from './types.ts';

const DEFAULT_SHORTCUTS: Record<string, Shortcut> = {
  v: ['tool', 'move'],
  p: ['tool', 'pen'],
  g: ['tool', 'geo'],
  t: ['tool', 'text'],
  q: ['tool', 'equation'],
  e: ['tool', 'eraser'],
  s: ['focus', 'sidebar'],
  d: ['focus', 'toolbar'],
  f: ['focus', 'canvas'],
  a: ['focus', 'actionbar'],
};

export function shortcutsFrom(keys: unknown): Record<string, Shortcut> {
  if (!isFields(keys)) return DEFAULT_SHORTCUTS;
  return Object.fromEntries(
    Object.entries(plainCopy({ ...keys }, ['keys'])).flatMap(([key, value]) =>
      Array.isArray(value) && ['tool', 'focus'].includes(value[0])
        ? [[key.toLowerCase(), [value[0], String(value[1])]]]
        : [],
    ),
  );
}

/** Options that are unknown or unreadable are ignored. */
export function configFrom(options: CreateOptions): Config {
  const on = (...values: unknown[]): boolean =>
    values.map(looseFlag).find((flag) => flag !== undefined) ?? false;
  const positive = (value: unknown): number | undefined =>
    (looseNumber(value) ?? 0) > 0 ? looseNumber(value) : undefined;
  const minZoom = positive(options.minZoom) ?? 0.02;
  return {
    sidebarTiles: on(options.sidebarTiles, options.sidebar, true),
    // A page that turns the tiles off and says nothing of the settings expects no sidebar.
    sidebarSettings: on(options.sidebarSettings, options.sidebar, options.sidebarTiles, true),
    toolbar: on(options.toolbar, true),
    settings: on(options.settings, true),
    theme: looseName(options.theme) ?? (looseFlag(options.lightUI) === false ? 'dark' : 'light'),
    themeColours: isFields(options.themeColours) ? mapValues(options.themeColours, looseText) : {},
    canvasMargin: Math.max(0, looseNumber(options.canvasMargin) ?? 40),
    readOnly: on(options.readOnly),
    authoring: on(options.authoring, options.isTeacher),
    exportToCL: on(options.exportToCL),
    noPanAndZoom: on(options.noPanAndZoom),
    minZoom,
    maxZoom: Math.max(minZoom, positive(options.maxZoom) ?? 8),
    seed: looseText(options.seed),
    uploads: typeof options.imageUpload === 'function',
    resetButton: !!options.resetState,
    shortcuts: on(options.bindKeyboardEvents) ? DEFAULT_SHORTCUTS : undefined,
    baseUrl: document.baseURI.replace(/[?#].*/, ''),
  };
}
