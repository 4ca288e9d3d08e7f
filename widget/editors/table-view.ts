import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { clamp } from '../../core/base/numbers.ts';
import { grown, heightOf, widthOf } from '../../core/geometry/box.ts';
import type { EditorProps } from './editor.ts';
import type { CellPosition } from './table-state.ts';

/** Lays the editor over its tile, at a size that can be read at any zoom, and keeps it in view. */
export function usePlacedOverTile({ deps, node }: EditorProps): RefObject<HTMLDivElement | null> {
  const { stage, camera, model } = deps;
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    function place(): void {
      const element = ref.current;
      if (!element) return;
      const area = grown(stage.clearArea(), -8);
      const tile = grown(camera.boxToScreen((model.scene.nodes.get(node.id) ?? node).bounds), 5);
      Object.assign(element.style, {
        minWidth: `${Math.min(widthOf(tile), widthOf(area))}px`,
        minHeight: `${Math.min(heightOf(tile), heightOf(area))}px`,
        maxWidth: `${widthOf(area)}px`,
        maxHeight: `${heightOf(area)}px`,
        width: 'max-content',
      });
      element.style.left = `${clamp(tile.minX, area.minX, area.maxX - element.offsetWidth)}px`;
      element.style.top = `${clamp(tile.minY, area.minY, area.maxY - element.offsetHeight)}px`;
    }
    place();
    stage.watchers.add(place);
    return () => stage.watchers.delete(place);
  });
  return ref;
}

/** Scrolls a cell into view, clear of the headings. `scrollIntoView` would scroll the host's page too. */
export function scrollTo(input: HTMLElement, { row, column }: CellPosition): void {
  const view = input.closest('.cells') as Element;
  const frame = view.getBoundingClientRect();
  const cell = input.getBoundingClientRect();
  const beyond = (low: number, high: number): number => Math.min(0, low) || Math.max(0, high);
  view.scrollBy(
    beyond(cell.left - frame.left - (column ? 0 : cell.width), cell.right - frame.left - view.clientWidth),
    row ? beyond(cell.top - frame.top - cell.height, cell.bottom - frame.top - view.clientHeight) : 0,
  );
}
