import type { Fields } from '../base/json.ts';

/** A document in the current format. Unknown top-level fields are kept. */
export interface DocumentData {
  title?: string;
  version?: number;
  options: Fields;
  tiles: Record<string, Fields>;
  strokes: Record<string, Fields>;
  [field: string]: unknown;
}

export interface Warning {
  /** The place in the document, such as `tiles.a.denominator`. */
  path: string;
  message: string;
}

/** `x` and `y` are the canvas coordinates at the top-left corner of the canvas area. */
export interface Viewport {
  x: number;
  y: number;
  zoom: number;
}

export interface Score {
  score: number;
  maxScore: number;
  items: { id: string; correct: boolean }[];
}

export type Exports = Record<string, { type: string; value: unknown }>;

export interface TileDescription {
  /** What a screen reader says. */
  description: string;
  /** The bounding box of the outline, without stroke widths or handles. */
  bounds: { x: number; y: number; width: number; height: number };
  /** `text` is exact ASCII-Math. */
  value?: { text: string; number: number | null };
  /** The name under which other tiles can use the value. */
  variable?: string;
  actions: string[];
}

export interface Description {
  tiles: Record<string, TileDescription>;
  exports: Exports;
  score: Score;
  warnings: Warning[];
}

export type ImageType = 'png' | 'jpg' | 'svg';
