import type { PolypadError } from '../core/base/error.ts';
import type { Description, Exports, ImageType, Score, Viewport, Warning } from '../core/document/types.ts';
import type { CommonTileFields, OptionFields, TileFields } from '../core/tiles/generated/fields.ts';
import type { LessonInstance, LessonOptions } from './lesson/types.ts';

export type * from './lesson/types.ts';
export type { Description, Exports, ImageType, Score, TileFields, Viewport, Warning };

export type TileName = keyof TileFields;

/** A tile, with the fields that go with its `name`. */
export type TileData<Name extends TileName = TileName> = {
  [N in Name]: { name: N } & Omit<CommonTileFields, keyof TileFields[N]> & TileFields[N];
}[Name];

type Patch<T> = T extends unknown ? Partial<Omit<T, 'name'>> : never;
export type TilePatch = Patch<TileData>;

export interface StrokeData {
  /** An SVG path, or a construction such as `segment(point(0,0),point(9,9))`. */
  points: string;
  color?: string;
  brush?: 'pen' | 'marker' | 'highlighter';
  /** A stylus's pressure at even distances along the path, as percentages with commas between them. */
  pressure?: string;
}

export type PolypadOptions = OptionFields;

export interface PolypadData {
  title?: string;
  version?: number;
  options?: PolypadOptions;
  tiles?: Record<string, TileData>;
  strokes?: Record<string, StrokeData>;
}

export type SerializedData = PolypadData &
  Required<Pick<PolypadData, 'version' | 'options' | 'tiles' | 'strokes'>>;

/** A document in either format, as an object or as JSON text. */
export type DocumentSource = PolypadData | { tiles?: unknown[]; strokes?: unknown[] } | string;

export type ToolName = 'move' | 'pen' | 'eraser' | 'text' | 'pan' | 'geo' | 'equation';

export type KeyboardShortcuts = Record<
  string,
  ['tool', ToolName] | ['focus', 'sidebar' | 'toolbar' | 'canvas' | 'actionbar']
>;

export interface CreateOptions {
  apiKey?: string;
  /** This is accepted for compatibility, and never sent anywhere. */
  userKey?: string;
  initial?: DocumentSource;
  /** A token of a room. The pad shows the room's document in place of `initial`, and needs no API key. */
  room?: string;
  /** The name that others in the room see, and that its history keeps. */
  userName?: string;
  sidebarTiles?: boolean;
  sidebarSettings?: boolean;
  toolbar?: boolean;
  settings?: boolean;
  exportToCL?: boolean;
  /** The margin around a fixed canvas, in px. */
  canvasMargin?: number;
  themeColours?: Record<string, string>;
  /** Stores a file and gives its address. Without it, images are scaled down and kept in the document. */
  imageUpload?: (file: File) => Promise<string> | string;
  locale?: string;
  theme?: 'light' | 'dark' | 'auto';
  readOnly?: boolean;
  authoring?: boolean;
  seed?: string | number;
  minZoom?: number;
  maxZoom?: number;
  /** The frame's accessible name. */
  title?: string;
  /** Sets `sidebarTiles` and `sidebarSettings` at once. */
  sidebar?: boolean;
  bindKeyboardEvents?: boolean;
  noPanAndZoom?: boolean;
  lightUI?: boolean;
  /** The same as `authoring`. */
  isTeacher?: boolean;
  /** With `false`, the host's `add`, `update`, `delete`, `paste` and `clear` are no undo steps. The default is `true`. */
  undoHostChanges?: boolean;
  /** Adds a reset button, which restores this document. */
  resetState?: DocumentSource;
}

type Side = Partial<TileData> | StrokeData | PolypadOptions | undefined;

export interface PolypadEvents {
  /** `[before, after]` by id, with only the fields that differ. Options are under `$options`. */
  change: Record<string, [before: Side, after: Side]>;
  selection: { tiles: string[] };
  viewport: Viewport;
  move: { tiles: { id: string; x: number; y: number }[] };
  undo: Event;
  redo: Event;
  options: PolypadOptions;
  grid: { grid: NonNullable<PolypadOptions['grid']> };
  export: Record<string, Exports[string] | undefined>;
  score: Score;
  /** What others in the room have changed, in the form of `change`. */
  remote: PolypadEvents['change'];
  status: { state: 'saved' | 'saving' | 'offline' };
  presence: { users: { id: string; name: string; role: 'owner' | 'edit' | 'view'; isSelf: boolean }[] };
  warning: Warning;
  error: PolypadError;
}

export interface Animation {
  animate?: boolean;
}

/** Every method works at once, before the frame has loaded. */
export interface PolypadInstance {
  /**
   * Resolves once the frame shows the document. Rejects if the key is refused or the service cannot be
   * reached.
   */
  readonly ready: Promise<void>;
  /** Resolves once all earlier calls are applied and painted. */
  settled(): Promise<void>;
  /** Resolves once the room has stored every change so far. Without a room, it resolves at once. */
  saved(): Promise<void>;
  on<Name extends keyof PolypadEvents>(event: Name, callback: (event: PolypadEvents[Name]) => void): void;
  off<Name extends keyof PolypadEvents>(event: Name, callback?: (event: PolypadEvents[Name]) => void): void;

  /** Returns a copy of the document. Nothing is left out unless limits are passed. */
  serialize(maxTiles?: number, maxStrokes?: number, maxStrokeLength?: number): SerializedData;
  /** Replaces the document, clears the history and frames the content. */
  unSerialize(data: DocumentSource): void;
  add(data: TileData | StrokeData, animation?: Animation): string;
  /** `undefined` unsets a field. */
  update(id: string, properties: TilePatch, animation?: Animation): void;
  delete(...ids: string[]): void;
  /** Adds tiles under fresh ids, which it returns. */
  paste(tiles: Record<string, TileData>): string[];
  clear(): void;
  /** Returns to `resetState`, or else to the first document that the pad was given. */
  reset(): void;
  undo(): void;
  redo(): void;
  setOptions(options: PolypadOptions): void;
  setGrid(grid: PolypadOptions['grid']): void;

  getSelection(): string[];
  select(...ids: string[]): void;
  selectTiles(...ids: string[]): void;
  /** Runs an action on the selection, as the action bar would. `value` is for a stepper, choice or field. */
  runAction(id: string, value?: string | number | boolean): Promise<void>;
  describe(): Promise<Description>;
  getExports(): Exports;
  getScore(): Score;
  /** Resolves to a data URI of an image that is drawn in the frame. */
  image(width?: number, height?: number, type?: ImageType): Promise<string>;
  pngImage(width?: number, height?: number): Promise<string>;

  getViewport(): Viewport;
  setViewport(x: number, y: number, zoom?: number): void;
  resetViewport(): void;
  resize(): void;
  setTool(tool: ToolName, variant?: string): void;
  toggleSidebar(expanded?: boolean): void;
  bindKeyboardEvents(keys?: KeyboardShortcuts): void;
  /** The selector may be of the host's page, or one of the frame's stable selectors. */
  showGesture(selector: string, slide?: { x: number; y: number }): void;
  addCustomButton(target: 'toolbar' | 'settings', body?: string | Element): HTMLButtonElement;
  destroy(): void;
}

/** A value that can be used as it is, and also with `await`, `then` and `catch`. */
export type Awaitable<T> = Pick<Promise<T>, 'then' | 'catch' | 'finally'>;

export interface ServiceOptions {
  apiKey?: string | undefined;
  serviceUrl?: string | undefined;
}

export interface PolypadApi {
  readonly version: string;
  create(host: Element | string, options?: CreateOptions): PolypadInstance & Awaitable<PolypadInstance>;
  createLesson(host: Element | string, options: LessonOptions): LessonInstance;
  configure(options: ServiceOptions): void;
  /** Await the result for a data URI. Used as a string, it is a URL of the service, and no request is made. */
  toImage(
    data: DocumentSource,
    type?: ImageType,
    width?: number,
    height?: number,
  ): string & Awaitable<string>;
  getExports(data: DocumentSource): Exports;
  /** Changes `data` in place, and returns it as JSON text. */
  translate(
    data: Exclude<DocumentSource, string>,
    translate: (value: string, type: 'html' | 'url' | 'expr') => string,
  ): string;
  /** Makes the pad's typeface available to the host's page, and returns its style sheet's address. */
  loadFonts(): string;
  readonly PolypadError: typeof PolypadError;
}
