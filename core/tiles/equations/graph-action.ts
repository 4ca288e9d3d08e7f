import { CELL } from '../../document/options.ts';
import type { Action } from '../../engine/action.ts';
import type { Placed } from '../../engine/context.ts';
import type { Edit } from '../../engine/edit.ts';
import { distance } from '../../geometry/point.ts';
import { MathError } from '../../math/errors/error.ts';
import type { Plot } from '../../math/plot/plot.ts';
import { curveColor, DEFAULT_EXTENT_STEPS } from './graph.ts';

/** Axes that are further away than this are unlikely to be the ones that the user means. */
const MAX_AXES_DISTANCE_PX = 900;

/** Returns the nearest axes, or else adds new ones beside the tile. */
function axesFor(source: Placed, edit: Edit): { id: string; curves: number } {
  const distanceTo = (node: Placed): number => distance(node.centre, source.centre);
  const [nearest] = edit.scene
    .shown()
    .filter((node) => node.name === 'axes' && distanceTo(node) < MAX_AXES_DISTANCE_PX)
    .sort((a, b) => distanceTo(a) - distanceTo(b));
  if (nearest) return { id: nearest.id, curves: nearest.ctx.inputs.cables.length };
  const onGrid = (value: number): number => Math.round(value / CELL) * CELL;
  const x = onGrid(source.bounds.maxX + (DEFAULT_EXTENT_STEPS + 3) * CELL);
  const y = onGrid(source.bounds.minY + (DEFAULT_EXTENT_STEPS - 2) * CELL);
  return { id: edit.add({ name: 'axes', x, y }), curves: 0 };
}

/**
 * Returns the action that cables tiles to axes. Each tile takes the colour of its curve, so it serves as a
 * legend.
 */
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
