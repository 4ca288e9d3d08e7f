// Works out what an edit has made, and from which tiles, by comparing the scene before and after it.

import { heightOf, isBox, widthOf } from '../geometry/box.ts';
import { TOUCH_PX } from '../geometry/overlap.ts';
import { distance } from '../geometry/point.ts';
import type { Edit } from './edit.ts';
import { compartmentAt, type Home, homeFrom } from './holders.ts';
import type { SceneNode } from './node.ts';
import { canMove } from './permissions.ts';
import type { Replaced } from './scene.ts';

/** Tiles that an edit has made together. */
export interface Result {
  /**
   * `regrouped` tiles have taken the place of their sources, as the pieces of a split have. `new` tiles, such as a
   * chart, have been added beside theirs. A `reshaped` tile is its own source, and a `copy` lies on top of its.
   */
  kind: 'regrouped' | 'new' | 'reshaped' | 'copy';
  nodes: SceneNode[];
  /** The tiles that they were made from, as those were before the edit. */
  sources: readonly SceneNode[];
  /** The home that the tiles must have. */
  home: Home;
  /** The containers of that home. */
  holders: SceneNode[];
}

function isReshaped(before: SceneNode, after: SceneNode): boolean {
  const differs = (size: typeof widthOf): boolean =>
    Math.abs(size(before.bounds) - size(after.bounds)) > TOUCH_PX;
  return differs(widthOf) || differs(heightOf) || before.tile.isFlipped !== after.tile.isFlipped;
}

/** The scene must already show the edit, and `replaced` holds the nodes that this replaced. */
export function resultsOf(edit: Edit, replaced: Replaced): Result[] {
  const { scene, actedOn = [] } = edit;
  // A container is evaluated again when its contents change, so its earlier node tells what it held.
  const heldBy = new Map<string, SceneNode[]>();
  for (const container of replaced.values()) {
    if (!container?.def.container?.carries) continue;
    for (const { id } of container.ctx.inputs.contents)
      heldBy.set(id, [...(heldBy.get(id) ?? []), container]);
  }
  const operands = actedOn.flatMap(({ id }) => replaced.get(id) ?? scene.nodes.get(id) ?? []);
  const removed = [...replaced].flatMap(([id, before]) => (before && !scene.nodes.has(id) ? [before] : []));
  const added = [...replaced.values()].filter((before) => !before).length;
  const results = new Map<unknown, Result>();

  function note(kind: Result['kind'], node: SceneNode, sources: readonly SceneNode[], key: unknown): void {
    const [first] = sources;
    const holders = (kind !== 'new' && first && heldBy.get(first.id)) || [];
    const home = homeFrom(holders.map((holder) => compartmentAt(holder, (first as SceneNode).centre)));
    const result = results.get(key) ?? { kind, nodes: [], sources, home, holders };
    results.set(key, result);
    result.nodes.push(node);
  }

  for (const [id, before] of replaced) {
    const node = scene.nodes.get(id);
    if (!node || !edit.touches(id) || !isPlaceable(edit, node)) continue;
    const declared = edit.sources.get(id) as readonly SceneNode[] | undefined;
    if (declared) note('regrouped', node, declared, declared);
    else if (before) {
      const isOperand = operands.length === 1 || before.tile.rot === node.tile.rot;
      if (
        isOperand &&
        heldBy.has(id) &&
        !node.def.container &&
        isReshaped(before, node) &&
        operands.includes(before)
      )
        note('reshaped', node, [before], id);
    } else if (edit.makesCopies) note('copy', node, operands, 'copy');
    else {
      // A tile comes out of the nearest one that has gone, or else out of one of its own kind, as a card does of its deck.
      const candidates = removed.length
        ? removed
        : operands.filter((other) => other.name === node.name && edit.touches(other.id));
      const gap = (other: SceneNode): number => distance(other.centre, node.centre);
      const source = candidates.reduce<SceneNode | undefined>(
        (a, b) => (a && gap(a) <= gap(b) ? a : b),
        undefined,
      );
      if (source) note('regrouped', node, added === 1 ? [source, ...removed] : [source], source);
      else note('new', node, operands, 'new');
    }
  }
  return [...results.values()];
}

/** Constructions follow their parts, and some containers give each of their contents its place. */
function isPlaceable({ scene }: Edit, node: SceneNode): boolean {
  if (node.entry.isStroke || node.def.movement?.absolute || node.def.dependencies?.children) return false;
  if (!isBox(node.bounds) || !canMove(scene, node)) return false;
  return !scene.holdersAt(node, node.centre).some(({ def }) => def.container?.placesContents);
}

/** Whether the results are more tiles than one of their containers has room for. */
export function overfillsContainer(results: readonly Result[]): boolean {
  const growth = new Map<SceneNode, number>();
  for (const { kind, holders, nodes, sources } of results) {
    for (const holder of kind === 'regrouped' ? holders : [])
      growth.set(holder, (growth.get(holder) ?? 0) + nodes.length - new Set(sources).size);
  }
  return [...growth].some(([{ def, tile, ctx }, added]) => {
    const capacity = def.container?.capacity?.(tile);
    return added > 0 && !!capacity && ctx.inputs.contents.length + added > capacity;
  });
}
