import type { Fields } from '../core/base/json.ts';
import type { Frame } from '../core/engine/edit.ts';
import { isInView } from './in-view.ts';
import type { Pad } from './pad.ts';

interface Playing {
  frame(seconds: number): Frame;
  /** In ms. */
  start: number;
  /** The tile's stored data when it began. */
  stored: Fields;
}

/** Tiles that play over time. Their frames lie over the document, which changes only where they stop. */
export class Player {
  /** What each shows now. The scene reads this. */
  readonly frames = new Map<string, Fields>();
  private readonly pad: Pad;
  private readonly playing = new Map<string, Playing>();
  private request = 0;

  constructor(pad: Pad) {
    this.pad = pad;
    isInView.subscribe((inView) => inView || this.stopAll());
  }

  toggle(id: string, frame: Playing['frame']): void {
    const stored = this.pad.scene.doc.get(id);
    if (this.playing.has(id)) this.stop(id);
    else if (stored) {
      this.playing.set(id, { frame, stored, start: performance.now() });
      this.advance();
    }
  }

  /** Before another document is loaded. */
  forget(): void {
    this.playing.clear();
    this.frames.clear();
  }

  private stopAll(): void {
    for (const id of [...this.playing.keys()]) this.stop(id);
  }

  private stop(id: string, keep = true): void {
    const { pad } = this;
    const fields = this.frames.get(id);
    this.playing.delete(id);
    const show = (): void => {
      if (!this.playing.has(id) && this.frames.delete(id)) pad.model.refresh([id]);
    };
    if (keep && fields)
      pad.attempt(() => pad.performWhenFree((edit) => edit.update(id, fields)).finally(show));
    else show();
  }

  private advance(): void {
    const { scene, model } = this.pad;
    cancelAnimationFrame(this.request);
    const changed: string[] = [];
    for (const [id, { frame, start, stored }] of this.playing) {
      const { fields, last } = frame((performance.now() - start) / 1000);
      const [now, shown] = [scene.doc.get(id), this.frames.get(id)];
      // Whoever sets what is being played, by hand, by undo or from the host, takes over.
      if (!now || Object.keys(fields).some((field) => now[field] !== stored[field])) {
        this.stop(id, false);
        continue;
      }
      this.frames.set(id, fields);
      if (last) this.stop(id);
      else if (!shown || Object.entries(fields).some(([field, value]) => shown[field] !== value))
        changed.push(id);
    }
    if (changed.length) model.refresh(changed);
    if (this.playing.size) this.request = requestAnimationFrame(() => this.advance());
  }
}
