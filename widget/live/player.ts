import type { Fields } from '../../core/base/json.ts';
import type { Frame } from '../../core/engine/edit.ts';
import { isInView } from '../frame/in-view.ts';
import type { Edits } from '../state/edits.ts';
import type { Model } from '../state/model.ts';

interface Playing {
  frame(seconds: number): Frame;
  /** The time in ms at which playback began. */
  start: number;
  /** The tile's stored data when playback began. */
  stored: Fields;
}

/**
 * Plays tiles that change over time. Frames are shown over the document, which changes only when playback
 * stops.
 */
export class Player {
  /** The fields that each playing tile shows now. The scene reads this map. */
  private readonly frames: Map<string, Fields>;
  private readonly model: Model;
  private readonly edits: Edits;
  private readonly playing = new Map<string, Playing>();
  private request = 0;

  constructor(model: Model, edits: Edits, frames: Map<string, Fields>) {
    this.model = model;
    this.edits = edits;
    this.frames = frames;
    isInView.subscribe((inView) => {
      if (!inView) this.stopAll();
    });
  }

  toggle(id: string, frame: Playing['frame']): void {
    const stored = this.model.scene.doc.get(id);
    if (this.playing.has(id)) this.stop(id);
    else if (stored) {
      this.playing.set(id, { frame, stored, start: performance.now() });
      this.advance();
    }
  }

  /** Drops all playback without changing the document. Call it before another document is loaded. */
  clear(): void {
    this.playing.clear();
    this.frames.clear();
  }

  private stopAll(): void {
    for (const id of [...this.playing.keys()]) this.stop(id);
  }

  private stop(id: string, keep = true): void {
    const { model, edits } = this;
    const fields = this.frames.get(id);
    this.playing.delete(id);
    const show = (): void => {
      if (!this.playing.has(id) && this.frames.delete(id)) model.refresh([id]);
    };
    if (keep && fields)
      edits.apply((edit) => edit.update(id, fields), { backgroundFor: model.scene }).finally(show);
    else show();
  }

  private advance(): void {
    const { model } = this;
    const { scene } = model;
    cancelAnimationFrame(this.request);
    const changed: string[] = [];
    for (const [id, { frame, start, stored }] of this.playing) {
      const { fields, last } = frame((performance.now() - start) / 1000);
      const now = scene.doc.get(id);
      const shown = this.frames.get(id);
      // Playback gives way if a played field is set by the user, by an undo or by the host.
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
