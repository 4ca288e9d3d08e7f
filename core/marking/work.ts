// Combines a task with a learner's work, taking from the work only what a learner could have changed.

import type { Fields } from '../base/json.ts';
import { own, sameJson } from '../base/json.ts';
import { looseName } from '../base/loose.ts';
import { patched } from '../document/change.ts';
import { Doc } from '../document/doc.ts';
import { Edit, Refusal } from '../engine/edit.ts';
import type { SceneNode } from '../engine/node.ts';
import type { Scene } from '../engine/scene.ts';
import { point } from '../geometry/point.ts';
import { isTaskTile } from '../tiles/traits.ts';

const PINNED_FIELDS = ['name', 'x', 'y', 'rot', 'isFlipped', 'status', 'children'];
/** How many of a tile's controls are tried. A large grid has more, but its cells all set the same field. */
const MAX_PROBED_CONTROLS = 50;

/** An edit that only notes which fields of which tiles it is asked to set. */
class Probe extends Edit {
  readonly fields = new Map<string, Set<string>>();

  override update(id: string, fields: Fields): void {
    this.fields.set(id, new Set([...(this.fields.get(id) ?? []), ...Object.keys(fields)]));
  }

  /** Tries each control that works on a locked tile: a switch, a bead, a die, a button. */
  tryControlsOf(node: SceneNode): void {
    const controls = node.def.handles?.(node.tile, node.ctx).filter(({ area }) => area) ?? [];
    for (const { at, press, drag, step, trace } of controls.slice(0, MAX_PROBED_CONTROLS)) {
      try {
        this.update(node.id, { ...drag?.(at, at), ...step?.(1, point(1, 0)), ...step?.(-1, point(-1, 0)) });
        trace?.(this, node, [at, at]);
        press?.(this, node);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
      }
    }
  }
}

/** Returns a copy of `tile` with these fields taken from `source`. */
const withFieldsFrom = (tile: Fields, fields: Iterable<string>, source: Fields): Fields =>
  patched(tile, Object.fromEntries([...fields].map((field) => [field, own(source, field)])));

/**
 * Returns the task with the learner's movable tiles, answers and control settings. `task` is the scene as a
 * learner sees it.
 */
export function combineWork(task: Scene, work: Doc): Doc {
  const doc = new Doc();
  const nodes = task.tiles(task.doc.entries().map(([id]) => id));
  const probe = new Probe(task);
  for (const node of nodes)
    if (
      node.def.activity?.isButton ||
      (task.statusOf(node) === 'locked' && !sameJson(node.data, work.get(node.id)))
    )
      probe.tryControlsOf(node);

  function pinned({ id, data, def }: SceneNode, isFixed: boolean): Fields {
    const given = work.items.get(id);
    if (!given || looseName(given.name) !== looseName(data.name)) return data;
    const controlled = probe.fields.get(id) ?? [];
    if (def.activity) return withFieldsFrom(data, def.activity.answerFields ?? [], given);
    return withFieldsFrom(isFixed ? withFieldsFrom(given, PINNED_FIELDS, data) : data, controlled, given);
  }

  for (const node of nodes) {
    const status = task.statusOf(node);
    if (status) doc.put(node.id, pinned(node, status === 'fixed'), { stroke: false });
  }
  for (const [id, data] of work.entries()) {
    if (doc.items.has(id) || work.isStroke(id) || isTaskTile(data)) continue;
    // Only a button can give one of the learner's own tiles a status.
    doc.put(id, probe.fields.get(id)?.has('status') ? data : patched(data, { status: undefined }), {
      stroke: false,
    });
  }
  doc.options = task.doc.options;
  doc.head = task.doc.head;
  doc.size.bytes = task.doc.size.bytes + work.size.bytes;
  return doc;
}
