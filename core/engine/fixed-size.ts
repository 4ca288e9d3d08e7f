import { heightOf, widthOf } from '../geometry/box.ts';
import type { Edit } from './edit.ts';
import { readEntry } from './entry.ts';
import { SceneNode } from './node.ts';
import { definitionOf } from './registry.ts';

const TOLERANCE_PX = 0.5;

/**
 * Refuses an edit that changes the size of a fixed tile among `nodes`. A tile that is typed into, such as a
 * table, is exempt, because it must grow with its content.
 */
export function keepFixedSizes(edit: Edit, nodes: readonly SceneNode[]): void {
  const { scene, env } = edit;
  for (const node of nodes) {
    const data = edit.touches(node.id) && edit.current(node.id);
    if (!data || node.def.editing?.editor || scene.statusOf(node) !== 'fixed') continue;
    const entry = readEntry({ id: node.id, data, rank: node.entry.rank, isStroke: false }, definitionOf);
    const { bounds } = SceneNode.evaluate(entry, env, node.ctx.inputs, []);
    if ([widthOf, heightOf].some((extent) => Math.abs(extent(bounds) - extent(node.bounds)) > TOLERANCE_PX))
      edit.refuse(env.locale.t('action.fixedSize'));
  }
}
