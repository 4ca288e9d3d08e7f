import { signal } from '@preact/signals';
import type { SceneNode } from '../../core/engine/node.ts';
import type { Model } from '../model.ts';

const MOST_CONTAINERS = 3;

/** What screen readers are told of results. */
export class Announcer {
  /** A new object each time, so that saying the same thing twice is noticed. */
  readonly current = signal<{ text: string } | undefined>(undefined);
  private readonly pending = new Set<string>();

  /** One edit may have several results, such as a snap and a tilt. They are read as one message. */
  say(text: string): void {
    if (!this.pending.size)
      queueMicrotask(() => {
        this.current.value = { text: [...this.pending].join('. ') };
        this.pending.clear();
      });
    this.pending.add(text);
  }

  /** A tile that holds others, such as a balance or a ten frame, speaks when a change makes it say something new. */
  follow(model: Model): void {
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
      for (const node of model.scene.tiles(earlier.keys()).slice(0, MOST_CONTAINERS))
        if (model.scene.isShown(node) && node.description !== earlier.get(node.id)?.description)
          this.say(node.description);
      earlier.clear();
    });
  }
}
