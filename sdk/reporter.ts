import type { Fields } from '../core/base/json.ts';
import { sameJson } from '../core/base/json.ts';
import { type Change, OPTIONS, patched, stepBetween } from '../core/document/change.ts';
import type { Doc } from '../core/document/doc.ts';
import type { Exports, Score, Warning } from '../core/document/types.ts';
import { olderItem } from '../core/document/write.ts';
import { hasResults, storedExports, storedScore } from '../core/marking/results.ts';
import type { Emitter } from './emitter.ts';

function olderChange(doc: Doc, change: Change): Fields {
  const event = { added: [] as Fields[], changed: [] as Fields[], deleted: [] as Fields[] };
  for (const [id, [before, after]] of Object.entries(change)) {
    if (id === OPTIONS) continue;
    event[!before ? 'added' : after ? 'changed' : 'deleted'].push(
      olderItem(doc, id, doc.get(id) ?? before ?? {}),
    );
  }
  return event;
}

/** Turns what happens to a pad into the events that its host hears. */
export class Reporter {
  readonly #emitter: Emitter;
  readonly #older: boolean;
  #exports: Exports = {};
  #score: Score = storedScore([]);
  readonly #warned = new Set<string>();
  #lastMove = 0;

  constructor(emitter: Emitter, older: boolean) {
    this.#emitter = emitter;
    this.#older = older;
  }

  /** Listeners get copies, so that nothing they do reaches the document or its history. */
  emit(name: string, event: unknown): void {
    if (this.#emitter.relay || this.#emitter.has(name)) this.#emitter.emit(name, structuredClone(event));
  }

  changed(doc: Doc, change: Change | undefined, byUser: boolean): void {
    if (!change) this.#warned.clear();
    if (change && byUser) this.emit('change', this.#older ? olderChange(doc, change) : change);
    const options = change?.[OPTIONS]?.[1];
    if (options) this.emit('options', options);
    if (options && 'grid' in options) this.emit('grid', { grid: options.grid ?? 'none' });
    const touchesResults = ([id, [before]]: [string, Change[string]]): boolean =>
      hasResults(doc.get(id)) || hasResults(patched(doc.get(id) ?? {}, before ?? {}));
    if (!change || Object.entries(change).some(touchesResults)) this.#results(doc);
  }

  moved(tiles: unknown): void {
    if (this.#older && Date.now() - this.#lastMove < 1000) return;
    this.#lastMove = Date.now();
    this.emit('move', { tiles });
  }

  /** Reports each warning once for a document, however often the frame draws it. */
  warnOnce(warnings: Warning[]): void {
    for (const warning of warnings) {
      const key = warning.path + warning.message;
      if (!this.#warned.has(key)) this.emit('warning', warning);
      this.#warned.add(key);
    }
  }

  #results(doc: Doc): void {
    const entries = doc.entries(hasResults);
    const exports = storedExports(entries);
    const score = storedScore(entries);
    const changedExports = stepBetween(this.#exports, exports)?.[1];
    const changedScore = !sameJson(score, this.#score);
    this.#exports = exports;
    this.#score = score;
    if (changedExports) this.emit('export', changedExports);
    if (changedScore) this.emit('score', score);
  }
}
