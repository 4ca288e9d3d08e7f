// The tiles that come along when others are moved, copied or deleted.
import type { Placed } from './context.ts';
import type { SceneNode } from './node.ts';
import type { Scene } from './scene.ts';

function closure(start: readonly Placed[], next: (node: SceneNode) => readonly Placed[]): SceneNode[] {
  const found = new Map(start.map((node) => [node.id, node as SceneNode]));
  for (const node of found.values()) {
    for (const other of next(node)) if (!found.has(other.id)) found.set(other.id, other as SceneNode);
  }
  return [...found.values()];
}

const canSupport = ({ def: { dependencies } }: SceneNode): boolean =>
  !!(dependencies?.constructed || dependencies?.figure);

function supportsOf(scene: Scene, node: SceneNode): SceneNode[] {
  return node.def.dependencies?.constructed
    ? scene.tiles(scene.links.supportsOf(node.id)).filter(canSupport)
    : [];
}

/** Returns these tiles and the members of any groups among them, at any depth. */
export function withMembers(nodes: readonly Placed[]): SceneNode[] {
  return closure(nodes, (node) => node.ctx.inputs.children);
}

/**
 * Returns all that moves with these tiles: group members, the movable contents of containers that carry them,
 * and the parts that a construction is built on.
 */
export function withCarried(scene: Scene, nodes: readonly Placed[]): SceneNode[] {
  return closure(nodes, (carrier) => {
    const { def, ctx } = carrier;
    const attached = def.movement?.attached?.(carrier, scene) ?? [];
    const load = def.container?.carries ? (ctx.inputs.contents as SceneNode[]) : attached;
    return [
      ...ctx.inputs.children,
      ...[...load, ...supportsOf(scene, carrier)].filter((node) => !scene.statusOf(node)),
    ];
  });
}

/**
 * Returns all that a copy of these tiles needs, in document order: group members, and the parts that a
 * construction is built on.
 */
export function withSupports(scene: Scene, nodes: readonly Placed[]): SceneNode[] {
  return closure(nodes, (node) => [...node.ctx.inputs.children, ...supportsOf(scene, node)]).sort(
    (a, b) => a.entry.rank - b.entry.rank,
  );
}

/**
 * Returns all that is deleted with these tiles: group members, and the constructions that are built on them.
 */
export function withDependents(scene: Scene, nodes: readonly Placed[]): SceneNode[] {
  return closure(nodes, (node) => [
    ...node.ctx.inputs.children,
    ...(canSupport(node)
      ? scene.tiles(scene.links.usersOf(node.id)).filter((other) => other.def.dependencies?.constructed)
      : []),
  ]);
}
