import { cumsum } from 'd3-array';
import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { clamp } from '../../core/base/numbers.ts';
import type { Rows } from '../../core/data/cells.ts';
import type { SceneNode } from '../../core/engine/node.ts';
import { grown, heightOf, widthOf } from '../../core/geometry/box.ts';
import type { Point } from '../../core/geometry/point.ts';
import {
  columnWidths,
  heightOfTable,
  ROW_HEIGHT_PX,
  TAIL_ROWS,
} from '../../core/tiles/charts/table-drawing.ts';
import type { EditorProps } from './editor.ts';
import type { CellPosition } from './table-state.ts';

/** Returns the cell that the tile draws at a point of the canvas. */
export function cellAt(node: SceneNode, rows: Rows, at: Point): CellPosition {
  const { x, y } = node.toOwn(at);
  const lines = heightOfTable(rows) / ROW_HEIGHT_PX;
  const line = clamp(Math.floor(y / ROW_HEIGHT_PX), 0, lines - 1);
  const widths = columnWidths(rows);
  const rights = [...cumsum(widths)];
  const column = rights.findIndex((right) => x < right);
  return {
    row: line < lines - TAIL_ROWS ? line : line + rows.length - lines,
    column: column < 0 ? widths.length - 1 : column,
  };
}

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
