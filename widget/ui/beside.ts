import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { type Box, box, grown, heightOf, isBox, widthOf } from '../../core/geometry/box.ts';
import { ORIGIN, type Point } from '../../core/geometry/point.ts';
import type { Stage } from '../canvas/stage.ts';
import { offScreen, visiblePart } from '../frame/visible-part.ts';
import type { ControlLayer } from '../input/control-layer.ts';
import type { Camera } from '../state/camera.ts';
import { keepStill } from './hold-still.ts';
import { type MenuSurroundings, spotBeside } from './spots.ts';

interface BesideDeps {
  camera: Camera;
  stage: Stage;
  controls: ControlLayer;
}

/** The gap between a floating element and the edges of the canvas area. */
const MARGIN_PX = 6;

/** For each floating element, this gives what its menus should not cover, in the frame's px. */
export const surroundings = new WeakMap<Element, () => Pick<MenuSurroundings, 'target' | 'work'>>();

const relativeTo = ({ x, y }: Point, b: Box): Box =>
  isBox(b) ? box(b.minX - x, b.minY - y, widthOf(b), heightOf(b)) : b;

/** Returns the part of the canvas area that is clear of the bars and on screen, as far as an element fits in it. */
function areaFor({ camera, stage }: BesideDeps, { offsetWidth, offsetHeight }: HTMLElement): Box {
  const clear = stage.clearArea();
  const needed = Math.min(camera.screen.maxX, offsetWidth + 2 * MARGIN_PX);
  const maxX = Math.max(clear.maxX, needed);
  const area = { ...clear, minX: Math.min(clear.minX, maxX - needed), maxX };
  const corner = stage.element.getBoundingClientRect();
  const visible = relativeTo(corner, visiblePart());
  // A room's lasting messages must stay readable.
  const notes = document.querySelector('.room-notes:not(:empty)')?.getBoundingClientRect();
  const top = Math.max(area.minY, visible.minY, (notes?.bottom ?? 0) - corner.y);
  const seen = { ...area, minY: top, maxY: Math.min(area.maxY, visible.maxY) };
  return grown(heightOf(seen) >= offsetHeight + 2 * MARGIN_PX ? seen : area, -MARGIN_PX);
}

/**
 * Keeps an element beside a target as the view changes, clear of the bars and, if it can, of other `work`. Both
 * are in screen coordinates.
 */
export function useBeside<E extends HTMLElement>(
  deps: BesideDeps,
  target: () => Box,
  work: () => Box[] = () => [],
): RefObject<E | null> {
  const { stage, controls } = deps;
  const ref = useRef<E>(null);

  function inFrame(): Pick<MenuSurroundings, 'target' | 'work'> {
    const corner = stage.locate(ORIGIN);
    return { target: relativeTo(corner, target()), work: work().map((tile) => relativeTo(corner, tile)) };
  }

  function place(): void {
    const element = ref.current;
    if (!element || element.hidden || keepStill(element)) return;
    surroundings.set(element, inFrame);
    const beside = target();
    const { offsetWidth, offsetHeight } = element;
    const area = areaFor(deps, element);
    const { minX, minY, maxY } = spotBeside(beside, offsetWidth, offsetHeight, area, controls.boxes, work());
    element.dataset.side = isBox(beside) && maxY <= beside.minY ? 'above' : 'below';
    Object.assign(element.style, { left: `${Math.round(minX)}px`, top: `${Math.round(minY)}px` });
  }

  useLayoutEffect(() => {
    stage.watchers.add(place);
    // Subscribing also places the element at once.
    const unsubscribe = offScreen.subscribe(place);
    return () => {
      unsubscribe();
      stage.watchers.delete(place);
    };
  });
  return ref;
}
