// The geo tool. It gathers points, from taps, drags or the keyboard, until they make a figure.
import { CELL } from '../../core/document/options.ts';
import { path, type Shape } from '../../core/drawing/shapes.ts';
import { boxAround, centreOf, grown } from '../../core/geometry/box.ts';
import { circlePath, linePath } from '../../core/geometry/path.ts';
import { add, distance, type Point, point, polar, times } from '../../core/geometry/point.ts';
import { type Anchor, anchorNear, freeAnchor } from '../../core/tiles/constructions/anchor.ts';
import { construct, previewOf, VARIANTS, type VariantName } from '../../core/tiles/constructions/variants.ts';
import { prepare } from '../../core/tiles/loading.ts';
import { ARROWS } from '../access/arrows.ts';
import { focusNext } from '../access/canvas-keys.ts';
import { accentOf } from '../canvas/highlights.ts';
import type { Pad } from '../pad.ts';
import { CURSOR_STEP, spokenPosition } from './cursor.ts';
import { GEO_VARIANTS } from './geo-variants.ts';
import { keptOnPage, snappedPoint } from './pen.ts';
import type { Pointer, Tool } from './tool.ts';

/** In screen px, beyond the pointer's own reach. */
const HOLD_REACH = 5;
/** In px: nothing lies further than this from where the cursor can step. */
const CURSOR_REACH = CURSOR_STEP * 0.72;

/** The points of the figure in progress. They reach the document only with the whole figure, as one undo step. */
let chosen: Anchor[] = [];
let cursor: Point | undefined;
let stopWatching: (() => void) | undefined;

const nameOf = (variant = ''): VariantName =>
  Object.hasOwn(VARIANTS, variant) ? (variant as VariantName) : 'line';

/** A point of the figure in progress comes first, so that a polygon can be closed. */
function heldAt(pad: Pad, at: Point, reach: number): Anchor | undefined {
  return chosen.find((anchor) => distance(anchor.at, at) <= reach) ?? anchorNear(pad.scene, at, reach);
}

function pointedAt(pad: Pad, pointer: Pointer): Anchor {
  const held = heldAt(pad, pointer.at, pointer.alt ? 0 : pointer.reach + HOLD_REACH / pad.camera.zoom);
  if (held) return held;
  // The grid may pull the pointer onto a point from further away.
  const at = keptOnPage(pad, snappedPoint(pad, pointer));
  return heldAt(pad, at, 0.01) ?? freeAnchor(at);
}

const underCursor = (pad: Pad, at: Point): Anchor => heldAt(pad, at, CURSOR_REACH) ?? freeAnchor(at);

function show(pad: Pad, variant: string | undefined, next?: Anchor): void {
  const { theme } = pad.scene.env;
  const { zoom } = pad.camera;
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
  pad.stage.showOverlay(shapes);
}

function forget(pad: Pad): void {
  chosen = [];
  stopWatching?.();
  stopWatching = undefined;
  pad.stage.showOverlay([]);
}

/** A point must not outlive the document that it was chosen in, or what it holds on to. */
function watch(pad: Pad): void {
  const listener = (replaced: ReadonlyMap<string, unknown> | undefined): void => {
    if (!replaced || chosen.some(({ on }) => on.some((id) => replaced.has(id)))) forget(pad);
  };
  pad.model.listeners.add(listener);
  stopWatching = () => pad.model.listeners.delete(listener);
}

function finish(pad: Pad, name: VariantName): void {
  const anchors = chosen;
  forget(pad);
  let last: string[] = [];
  pad.extend((edit) => {
    construct(edit, name, anchors);
    last = Object.keys(edit.change()).slice(name === 'angle' ? 0 : -1);
  });
  pad.commit();
  const made = pad.scene.tiles(last).map(({ description }) => description);
  if (made.length) pad.announce(pad.locale.t('announce.added', { tile: pad.locale.list(made) }));
}

function choose(pad: Pad, variant: string | undefined, anchor: Anchor): void {
  const name = nameOf(variant);
  if (chosen.includes(anchor)) {
    const closes = anchor === chosen[0] || anchor === chosen.at(-1);
    if (name === 'polygon' && closes && chosen.length > 2) finish(pad, name);
    return;
  }
  if (!chosen.length) watch(pad);
  chosen = [...chosen, anchor];
  if (chosen.length >= VARIANTS[name].points) finish(pad, name);
  else pad.announce(pad.locale.t('geo.point-set', { position: spokenPosition(anchor.at, pad.locale) }));
}

/** It starts on the last point chosen, or else at the grid point in the middle of the view. */
function cursorOf(pad: Pad): Point {
  const { x, y } = centreOf(pad.camera.clearView);
  return cursor ?? chosen.at(-1)?.at ?? point(Math.round(x / CELL) * CELL, Math.round(y / CELL) * CELL);
}

function moveCursor(pad: Pad, to: Point, variant: string | undefined): void {
  const { locale, scene, camera } = pad;
  cursor = keptOnPage(pad, to);
  camera.reveal(grown(boxAround([cursor]), CELL));
  const anchor = underCursor(pad, cursor);
  const position = spokenPosition(anchor.at, locale);
  const tiles = locale.list(scene.tiles(anchor.on).map(({ description }) => description));
  pad.announce(tiles ? locale.t('geo.cursor-on', { position, tiles }) : position);
  show(pad, variant, anchor);
}

const geo: Tool = {
  variants: GEO_VARIANTS,

  begin(pad) {
    forget(pad);
    pad.announce(pad.locale.t('geo.help'));
  },

  hover(pad, pointer, variant) {
    cursor = undefined;
    show(pad, variant, pointedAt(pad, pointer));
    return undefined;
  },

  down(pad, down, variant) {
    cursor = undefined;
    const pressed = pointedAt(pad, down);
    // The overlay is cleared as a gesture ends.
    const showAfterwards = (): void => queueMicrotask(() => show(pad, variant));
    function release(pointer: Pointer): void {
      choose(pad, variant, pointedAt(pad, pointer));
      showAfterwards();
    }
    show(pad, variant, pressed);
    return {
      start() {
        if (!chosen.length && nameOf(variant) !== 'point') choose(pad, variant, pressed);
      },
      move: (pointer) => show(pad, variant, pointedAt(pad, pointer)),
      end: release,
      click: release,
      cancel: () => forget(pad),
    };
  },

  key(pad, { key, shiftKey, ctrlKey, metaKey, altKey }, variant) {
    const arrow = ARROWS[key];
    if (key === 'Escape' && chosen.length) forget(pad);
    else if (!arrow) return false;
    else if (ctrlKey || metaKey || altKey) {
      focusNext(pad, arrow);
      moveCursor(pad, pad.stage.mirror.focused?.centre ?? cursorOf(pad), variant);
    } else moveCursor(pad, add(cursorOf(pad), times(arrow, shiftKey ? CELL : CURSOR_STEP)), variant);
    return true;
  },

  enter(pad, _, variant) {
    cursor = cursorOf(pad);
    choose(pad, variant, underCursor(pad, cursor));
    show(pad, variant);
  },
};

export async function loadGeo(): Promise<Tool> {
  await prepare([{ name: 'geo' }]);
  return geo;
}
