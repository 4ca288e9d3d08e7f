// The geo tool gathers points from taps, drags or the keyboard, until they make a figure.

import { CELL } from '../../core/document/options.ts';
import { path, type Shape } from '../../core/drawing/shapes.ts';
import { boxAround, centreOf, grown } from '../../core/geometry/box.ts';
import { circlePath, linePath } from '../../core/geometry/path.ts';
import { add, distance, type Point, point, polar, times } from '../../core/geometry/point.ts';
import type { Locale } from '../../core/locales/locale.ts';
import { type Anchor, anchorNear, freeAnchor } from '../../core/tiles/constructions/anchor.ts';
import { construct, previewOf, VARIANTS, type VariantName } from '../../core/tiles/constructions/variants.ts';
import { prepare } from '../../core/tiles/loading.ts';
import { accentOf } from '../canvas/highlights.ts';
import type { Stage } from '../canvas/stage.ts';
import { ARROWS } from '../input/arrows.ts';
import type { Pointer } from '../input/gesture.ts';
import { focusNext } from '../input/tile-focus.ts';
import type { Camera } from '../state/camera.ts';
import type { Edits, Transaction } from '../state/edits.ts';
import type { Model } from '../state/model.ts';
import type { Notices } from '../state/notices.ts';
import { CURSOR_STEP_PX, spokenPosition } from './cursor.ts';
import { GEO_VARIANTS } from './geo-variants.ts';
import { keptOnPage, snappedPoint } from './snapping.ts';
import type { Tool } from './tool.ts';

interface GeoDeps {
  model: Model;
  camera: Camera;
  stage: Stage;
  edits: Edits;
  notices: Notices;
  locale: Locale;
}

/** The screen px, beyond the pointer's own reach, within which a point attaches to an existing figure. */
const ATTACH_REACH_PX = 5;
/** Every point of the canvas is within this distance of a position that the cursor can step to. */
const CURSOR_REACH_PX = CURSOR_STEP_PX * 0.72;

/** The points of the figure in progress. They reach the document only with the whole figure, as one undo step. */
let chosen: Anchor[] = [];
let cursor: Point | undefined;
let stopWatching: (() => void) | undefined;

const nameOf = (variant = ''): VariantName =>
  Object.hasOwn(VARIANTS, variant) ? (variant as VariantName) : 'line';

/**
 * Returns the anchor near a position. Points of the figure in progress come first, so that a polygon can be
 * closed.
 */
function anchorAt(model: Model, at: Point, reach: number): Anchor | undefined {
  return chosen.find((anchor) => distance(anchor.at, at) <= reach) ?? anchorNear(model.scene, at, reach);
}

function pointedAt(model: Model, camera: Camera, pointer: Pointer): Anchor {
  const attached = anchorAt(
    model,
    pointer.at,
    pointer.alt ? 0 : pointer.reach + ATTACH_REACH_PX / camera.zoom,
  );
  if (attached) return attached;
  // The grid may pull the pointer onto a point from further away.
  const at = keptOnPage(model, snappedPoint(model, camera, pointer));
  return anchorAt(model, at, 0.01) ?? freeAnchor(at);
}

const underCursor = (model: Model, at: Point): Anchor =>
  anchorAt(model, at, CURSOR_REACH_PX) ?? freeAnchor(at);

function show({ model, camera, stage }: GeoDeps, variant: string | undefined, next?: Anchor): void {
  const { theme } = model.scene.env;
  const { zoom } = camera;
  const accent = { stroke: accentOf(theme), width: 2 / zoom };
  const points = [...new Set(next ? [...chosen, next] : chosen)].map(({ at }) => at);
  const shapes: Shape[] = previewOf(nameOf(variant), points, theme);
  if (next && (next.on.length || chosen.includes(next)))
    shapes.push(path(circlePath(6 + 5 / zoom, next.at), accent));
  const centre = cursor;
  if (centre) {
    const arm = (degrees: number): string =>
      linePath(add(centre, polar(degrees, 11 / zoom)), add(centre, polar(degrees, 22 / zoom)));
    shapes.push(path([0, 90, 180, 270].map(arm).join(''), accent));
  }
  stage.showOverlay(shapes);
}

function discardPoints(stage: Stage): void {
  chosen = [];
  stopWatching?.();
  stopWatching = undefined;
  stage.showOverlay([]);
}

/** Discards the chosen points when the document is replaced, or a tile that one is attached to changes. */
function watch(model: Model, stage: Stage): void {
  const listener = (replaced: ReadonlyMap<string, unknown> | undefined): void => {
    if (!replaced || chosen.some(({ on }) => on.some((id) => replaced.has(id)))) discardPoints(stage);
  };
  model.listeners.add(listener);
  stopWatching = () => model.listeners.delete(listener);
}

/** Adds the figure to the document. The keyboard has no gesture, and so brings no transaction. */
function finish(
  { model, stage, edits, notices, locale }: GeoDeps,
  name: VariantName,
  ofGesture: Transaction | undefined,
): void {
  const anchors = chosen;
  discardPoints(stage);
  const transaction = ofGesture ?? edits.begin();
  let last: string[] = [];
  transaction.update((edit) => {
    construct(edit, name, anchors);
    last = Object.keys(edit.change()).slice(name === 'angle' ? 0 : -1);
  });
  transaction.commit();
  const made = model.scene.tiles(last).map(({ description }) => description);
  if (made.length) notices.announce(locale.t('announce.added', { tile: locale.list(made) }));
}

function choose(deps: GeoDeps, variant: string | undefined, anchor: Anchor, transaction?: Transaction): void {
  const { model, stage, notices, locale } = deps;
  const name = nameOf(variant);
  if (chosen.includes(anchor)) {
    const closes = anchor === chosen[0] || anchor === chosen.at(-1);
    if (name === 'polygon' && closes && chosen.length > 2) finish(deps, name, transaction);
    return;
  }
  if (!chosen.length) watch(model, stage);
  chosen = [...chosen, anchor];
  if (chosen.length >= VARIANTS[name].points) finish(deps, name, transaction);
  else notices.announce(locale.t('geo.point-set', { position: spokenPosition(anchor.at, locale) }));
}

/**
 * Returns the keyboard cursor. It starts on the last point chosen, or else at the grid point in the middle of
 * the view.
 */
function cursorOf(camera: Camera): Point {
  const { x, y } = centreOf(camera.clearView);
  return cursor ?? chosen.at(-1)?.at ?? point(Math.round(x / CELL) * CELL, Math.round(y / CELL) * CELL);
}

function moveCursor(deps: GeoDeps, to: Point, variant: string | undefined): void {
  const { locale, camera, model, notices } = deps;
  const { scene } = model;
  cursor = keptOnPage(model, to);
  camera.reveal(grown(boxAround([cursor]), CELL));
  const anchor = underCursor(model, cursor);
  const position = spokenPosition(anchor.at, locale);
  const tiles = locale.list(scene.tiles(anchor.on).map(({ description }) => description));
  notices.announce(tiles ? locale.t('geo.cursor-on', { position, tiles }) : position);
  show(deps, variant, anchor);
}

function createGeo(deps: GeoDeps): Tool {
  const { stage, notices, locale, model, camera } = deps;
  return {
    variants: GEO_VARIANTS,

    begin() {
      discardPoints(stage);
      notices.announce(locale.t('geo.help'));
    },

    hover(pointer, variant) {
      cursor = undefined;
      show(deps, variant, pointedAt(model, camera, pointer));
      return undefined;
    },

    down(down, variant) {
      cursor = undefined;
      const pressed = pointedAt(model, camera, down);
      // The overlay is cleared as a gesture ends.
      const showAfterwards = (): void => queueMicrotask(() => show(deps, variant));
      function release(pointer: Pointer, transaction: Transaction): void {
        choose(deps, variant, pointedAt(model, camera, pointer), transaction);
        showAfterwards();
      }
      show(deps, variant, pressed);
      return {
        start(transaction) {
          if (!chosen.length && nameOf(variant) !== 'point') choose(deps, variant, pressed, transaction);
        },
        move: (pointer) => show(deps, variant, pointedAt(model, camera, pointer)),
        end: release,
        click: release,
        cancel: () => discardPoints(stage),
      };
    },

    key({ key, shiftKey, ctrlKey, metaKey, altKey }, variant) {
      const arrow = ARROWS[key];
      if (key === 'Escape' && chosen.length) discardPoints(stage);
      else if (!arrow) return false;
      else if (ctrlKey || metaKey || altKey) {
        focusNext(deps, arrow);
        moveCursor(deps, stage.mirror.focused?.centre ?? cursorOf(camera), variant);
      } else moveCursor(deps, add(cursorOf(camera), times(arrow, shiftKey ? CELL : CURSOR_STEP_PX)), variant);
      return true;
    },

    enter(_, variant) {
      cursor = cursorOf(camera);
      choose(deps, variant, underCursor(model, cursor));
      show(deps, variant);
    },
  };
}

export async function loadGeo(deps: GeoDeps): Promise<Tool> {
  await prepare([{ name: 'geo' }]);
  return createGeo(deps);
}
