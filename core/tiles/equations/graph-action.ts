import { CELL } from '../../document/options.ts';
import type { Action } from '../../engine/action.ts';
import type { Placed } from '../../engine/context.ts';
import type { Edit } from '../../engine/edit.ts';
import { distance } from '../../geometry/point.ts';
import { MathError } from '../../math/errors/error.ts';
import type { Plot } from '../../math/plot/plot.ts';
import { curveColor, EXTENT } from './graph.ts';

/** In px: axes that are further away are not the ones that the user has in mind. */
const NEAR = 900;

/** The nearest axes, or else new ones beside the tile. */
function axesFor(source: Placed, edit: Edit): { id: string; curves: number } {
  const away = (node: Placed): number => distance(node.centre, source.centre);
  const [nearest] = edit.scene
    .shown()
    .filter((node) => node.name === 'axes' && away(node) < NEAR)
    .sort((a, b) => away(a) - away(b));
  if (nearest) return { id: nearest.id, curves: nearest.ctx.inputs.cables.length };
  const onGrid = (value: number): number => Math.round(value / CELL) * CELL;
  const [x, y] = [source.bounds.maxX + (EXTENT + 3) * CELL, source.bounds.minY + (EXTENT - 2) * CELL].map(
    onGrid,
  );
  return { id: edit.add({ name: 'axes', x, y }), curves: 0 };
}

/** Cables tiles to axes. Each takes the colour of its curve, and so is its legend. */
export function graphAction<P extends Placed>(
  graphOf: (tile: P) => readonly Plot[] | MathError | undefined,
): Action<P> {
  const isWanted = (tile: P): boolean => {
    const graph = graphOf(tile);
    return !tile.tile.cables.length && !!graph && (!(graph instanceof MathError) || graph.code === 'unknown');
  };
  return {
    id: 'graph',
    label: 'action.graph',
    applies: (tiles) => tiles.slice(0, 20).some(isWanted),
    run(tiles, edit) {
      const sources = tiles.filter(isWanted);
      const { id: toTileId, curves } = axesFor(sources[0] as P, edit);
      for (const [i, source] of sources.entries()) {
        const graph = graphOf(source);
        if (graph instanceof MathError)
          edit.effects.push({ type: 'message', text: graph.explain(edit.env.locale) });
        edit.update(source.id, {
          cables: [{ toTileId }],
          color: source.data.color ?? curveColor(curves + i, edit.env.theme),
        });
      }
    },
  };
}
