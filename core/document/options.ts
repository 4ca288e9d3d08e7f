import type { Fields } from '../base/json.ts';
import { looseList } from '../base/loose.ts';
import { choice, color, type Field, flag, number, readFields, string, type Values } from './fields.ts';
import { isRestriction } from './restrictions.ts';
import type { Warning } from './types.ts';

export const GRIDS = [
  'none',
  'square-grid',
  'square2-grid',
  'square-dots',
  'tri-grid',
  'tri-dots',
  'tri2-grid',
  'tri2-dots',
] as const;
export type Grid = (typeof GRIDS)[number];
export const CANVASES = ['infinite', 'notebook', 'fixed'] as const;

export const PENS = ['all', 'single', 'pencils'] as const;
export const PIN_MODES = ['always', 'never', 'custom'] as const;

/** One grid cell, in px. */
export const CELL = 25;

const names: Field<readonly string[]> = {
  type: 'string',
  fallback: [],
  read: (value) => looseList(value).map((name) => name.toLowerCase()),
};

export const OPTION_FIELDS = {
  toolbar: names,
  settings: names,
  sidebar: names,
  actionbar: names,
  grid: choice(GRIDS, 'none'),
  background: color,
  canvas: choice(CANVASES, 'infinite'),
  canvasX: number(1000, 50, 100_000),
  canvasY: number(600, 50, 100_000),
  altColors: flag(),
  mergeTiles: flag(),
  tileWeights: string(''),
  algebraXSize: number(5.4, 0.2, 100),
  algebraYSize: number(4.7, 0.2, 100),
  noCopyPaste: flag(),
  noUndoRedo: flag(),
  noPinchPan: flag(),
  noDeleting: flag(),
  noRotating: flag(),
  noSnapping: flag(),
  noLabels: flag(),
  noTotal: flag(),
  noAudio: flag(),
  noMusic: flag(),
  largeUI: flag(),
  highContrast: flag(),
  pinActions: choice(PIN_MODES, 'never'),
  initiallyClosedSidebar: flag(),
  pens: choice(PENS, 'all'),
  refitAfterFullscreen: flag(),
};

export type Options = Values<typeof OPTION_FIELDS>;

export function readOptions(stored: Fields, warnings: Warning[] = []): Options {
  return readFields(OPTION_FIELDS, stored, (field, message) =>
    warnings.push({ path: `options.${field}`, message }),
  );
}

/** Returns the options that apply to an author, who is free of those that restrict learners. */
export const unrestricted = (stored: Fields): Fields =>
  Object.fromEntries(Object.entries(stored).filter(([name]) => !isRestriction(name)));

/** Whether a list such as `toolbar` or `sidebar` shows an item. An empty list shows everything. */
export function isListed(list: readonly string[], item: string): boolean {
  return list.length === 0 || (list.includes(item) && !list.includes('hidden'));
}
