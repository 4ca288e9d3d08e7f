import type { SceneNode } from '../../core/engine/node.ts';
import type { Model } from './model.ts';
import type { Notices } from './notices.ts';

const MAX_ANNOUNCED_CONTAINERS = 3;

/** Announces a tile that holds others, such as a balance or a ten frame, when a change alters its description. */
export function announceContainers(model: Model, notices: Notices): void {
  const earlier = new Map<string, SceneNode>();
  let { scene } = model;
  model.listeners.add((replaced) => {
    if (scene !== model.scene) earlier.clear();
    scene = model.scene;
    for (const [id, before] of replaced ?? [])
      if (before?.def.container && !earlier.has(id) && !scene.settings.playing?.has(id))
        earlier.set(id, before);
  });
  model.revision.subscribe(() => {
    for (const node of model.scene.tiles(earlier.keys()).slice(0, MAX_ANNOUNCED_CONTAINERS))
      if (model.scene.isShown(node) && node.description !== earlier.get(node.id)?.description)
        notices.announce(node.description);
    earlier.clear();
  });
}
