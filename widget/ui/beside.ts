import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { clamp } from '../../core/base/numbers.ts';
import { type Box, box, centreOf, encloses, grown, isBox, overlaps } from '../../core/geometry/box.ts';
import type { Stage } from '../canvas/stage.ts';
import type { ControlLayer } from '../input/control-layer.ts';
import type { Camera } from '../state/camera.ts';

interface BesideDeps {
  camera: Camera;
  stage: Stage;
  controls: ControlLayer;
}

/** The gap between a floating element and its target. */
const GAP_PX = 12;
/** The gap between a floating element and the edges of the canvas area. */
const MARGIN_PX = 6;

/**
 * Finds a position above the target if there is room, then below, then at a side, and otherwise where it
 * covers the fewest `handles`.
 */
export function spotBeside(target: Box, width: number, height: number, area: Box, handles: Box[] = []): Box {
  const within = (x: number, y: number): Box =>
    box(
      clamp(x, area.minX, Math.max(area.minX, area.maxX - width)),
      clamp(y, area.minY, Math.max(area.minY, area.maxY - height)),
      width,
      height,
    );
  const top = within(centreOf(area).x - width / 2, area.minY);
  if (!isBox(target)) return top;
  const centred = within(centreOf(target).x - width / 2, centreOf(target).y - height / 2);
  const spots = [
    box(centred.minX, Math.min(area.maxY, target.minY - GAP_PX) - height, width, height),
    box(centred.minX, Math.max(area.minY, target.maxY + GAP_PX), width, height),
    box(target.maxX + GAP_PX, centred.minY, width, height),
    box(target.minX - GAP_PX - width, centred.minY, width, height),
  ];
  const covered = (spot: Box): number => handles.filter((handle) => overlaps(spot, handle)).length;
  return (
    spots.find((spot) => encloses(grown(area, 0.5), spot)) ??
    [area.minY, area.maxY, centred.minY]
      .map((y) => within(centred.minX, y))
      .reduce((best, spot) => (covered(spot) < covered(best) ? spot : best))
  );
}

/** Keeps an element beside a box in screen coordinates, clear of the bars, as the view changes. */
export function useBeside<E extends HTMLElement>(
  { camera, stage, controls }: BesideDeps,
  target: () => Box,
): RefObject<E | null> {
  const ref = useRef<E>(null);
  useLayoutEffect(() => {
    function place(): void {
      const element = ref.current;
      if (!element || element.hidden) return;
      const { offsetWidth, offsetHeight } = element;
      const clear = stage.clearArea();
      const needed = Math.min(camera.screen.maxX, offsetWidth + 2 * MARGIN_PX);
      const maxX = Math.max(clear.maxX, needed);
      const area = grown({ ...clear, minX: Math.min(clear.minX, maxX - needed), maxX }, -MARGIN_PX);
      const beside = target();
      const { minX, minY, maxY } = spotBeside(beside, offsetWidth, offsetHeight, area, controls.boxes);
      element.dataset.side = isBox(beside) && maxY <= beside.minY ? 'above' : 'below';
      Object.assign(element.style, { left: `${Math.round(minX)}px`, top: `${Math.round(minY)}px` });
    }
    place();
    stage.watchers.add(place);
    return () => stage.watchers.delete(place);
  });
  return ref;
}
