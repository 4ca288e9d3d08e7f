import { isFields, own } from '../base/json.ts';
import type { Connect, Hello, Request, Stamped, ToHost, ToWidget } from './messages.ts';

type Check = (value: unknown) => boolean;
type Checks = Record<string, Check>;

export const text: Check = (value) => typeof value === 'string';
export const flag: Check = (value) => typeof value === 'boolean';
export const number: Check = Number.isFinite;
export const optional =
  (check: Check): Check =>
  (value) =>
    value === undefined || check(value);
export const oneOf =
  (...options: string[]): Check =>
  (value) =>
    options.includes(value as string);
export const list =
  (check: Check): Check =>
  (value) =>
    Array.isArray(value) && value.every(check);
const tuple =
  (...checks: Check[]): Check =>
  (value) =>
    Array.isArray(value) && checks.every((check, i) => check(value[i]));
const record =
  (check: Check): Check =>
  (value) =>
    isFields(value) && Object.values(value).every(check);
export const shape =
  (checks: Checks): Check =>
  (value) =>
    isFields(value) && Object.entries(checks).every(([key, check]) => check(value[key]));

export function variant(tag: string, kinds: Record<string, Checks>, value: unknown): boolean {
  const checks = isFields(value) && own(kinds, String(value[tag]));
  return !!checks && shape(checks)(value);
}

const change = record(tuple(optional(isFields), optional(isFields)));
const viewport = shape({ x: number, y: number, zoom: (zoom) => number(zoom) && (zoom as number) > 0 });
const view = shape({ tool: optional(text), variant: optional(text), sidebar: optional(flag) });
export const warnings = list(shape({ path: text, message: text }));

export function isHello(data: unknown): data is Hello {
  return shape({ polypad: oneOf('hello'), id: text })(data);
}

export function isConnect(data: unknown): data is Connect {
  return shape({ polypad: oneOf('connect'), id: text, apiKey: optional(text) })(data);
}

function stamped<M extends { type: string }>(batch: unknown, kinds: Record<M['type'], Checks>): Stamped<M>[] {
  return Array.isArray(batch)
    ? batch.filter((message) => variant('type', kinds, message) && number(message.seq))
    : [];
}

/** Returns the well-formed messages of a batch from the widget. */
export function messagesToHost(batch: unknown): Stamped<ToHost>[] {
  return stamped<ToHost>(batch, {
    ready: {},
    failed: { code: text, message: text },
    change: { id: number, change },
    draft: { change },
    select: { ids: list(text) },
    viewport: { viewport },
    travel: { direction: oneOf('undo', 'redo') },
    reset: { ids: optional(list(text)) },
    view: { view },
    move: { tiles: list(shape({ id: text, x: number, y: number })) },
    warnings: { warnings },
    button: { id: number },
    tracked: { at: optional(shape({ x: number, y: number })) },
    reply: { id: number, code: optional(text) },
    room: { relay: isFields },
    upload: { id: number, file: isFields },
  });
}

/** Returns the well-formed messages of a batch from the SDK. */
export function messagesToWidget(batch: unknown): Stamped<ToWidget>[] {
  const requests: Record<Request['method'], Checks> = {
    settled: {},
    describe: {},
    image: { width: optional(number), height: optional(number), format: oneOf('png', 'jpg', 'svg') },
    runAction: { action: text, selection: optional(list(text)) },
  };
  const config = shape({
    theme: text,
    themeColours: isFields,
    canvasMargin: number,
    minZoom: number,
    maxZoom: number,
    seed: optional(text),
    shortcuts: optional(record(tuple(oneOf('tool', 'focus'), text))),
    baseUrl: text,
  });
  return stamped<ToWidget>(batch, {
    load: { snapshot: text },
    change: { change, places: list(tuple(text, number, flag)), ack: optional(number) },
    select: { ids: list(text) },
    viewport: { viewport: optional(viewport) },
    history: { undo: flag, redo: flag },
    config: { config },
    view: { view },
    buttons: { buttons: list(shape({ id: number, target: text, html: text, label: text, disabled: flag })) },
    track: { selector: text },
    request: { id: number, request: (request) => variant('method', requests, request) },
    room: { relay: isFields },
    uploaded: { id: number, url: optional(text) },
  });
}
