// A lesson on the host's side: its state, its events and the traffic with its frame. It is a script of its own.

import { messageOf, type PolypadError } from '../../core/base/error.ts';
import { copyJson, sameJson } from '../../core/base/json.ts';
import { looseList, looseName } from '../../core/base/loose.ts';
import type { Score } from '../../core/document/types.ts';
import { checkLengths } from '../../core/lesson/limits.ts';
import {
  isComplete,
  isDone,
  type Outline,
  revealedCount,
  revealing,
  scoreOf,
} from '../../core/lesson/progress.ts';
import { type Entry, type LessonState, withEntries } from '../../core/lesson/state.ts';
import type { LessonSource } from '../../core/lesson/tree.ts';
import { type FromLesson, messagesFromLesson, type ToLesson } from '../../core/protocol/lesson.ts';
import type { ToWidget } from '../../core/protocol/messages.ts';
import type { LessonParts } from './create.ts';
import { fetchText, folderOf } from './files.ts';
import type { LessonEvents, LessonOptions } from './types.ts';

export class LessonSession {
  readonly #parts: LessonParts;
  #port: MessagePort | undefined;
  #epoch = 0;
  #outline: Outline = [];
  /** The options whose text `#outline` was made from. */
  #outlined: LessonOptions | undefined;
  #lastScore: Score;
  #warned = new Set<string>();

  constructor(parts: LessonParts) {
    this.#parts = parts;
    this.#lastScore = this.getScore();
  }

  /** This is called again after each reload of the frame. Without a port, it only closes the previous one. */
  connect(port?: MessagePort): void {
    this.#port?.close();
    this.#port = port;
    if (!port) return;
    port.onmessage = ({ data }) => {
      for (const message of messagesFromLesson(data)) if (this.#port === port) this.#receive(message);
    };
    try {
      this.open();
      this.#parts.requests.askAgain();
    } catch (error) {
      this.#parts.fail((error as PolypadError).code ?? 'invalid-argument', messageOf(error));
    }
  }

  /** Shows the text and the state as they now are. */
  open(options = this.#parts.options): void {
    checkLengths(options);
    const { state, apiKey } = this.#parts;
    const { source, glossary, bios, baseUrl, glossaryBaseUrl, biosBaseUrl, hostGoals } = options;
    const texts: LessonSource = copyJson({
      source,
      glossary,
      bios,
      baseUrl: folderOf(baseUrl),
      glossaryBaseUrl: folderOf(glossaryBaseUrl ?? baseUrl),
      biosBaseUrl: folderOf(biosBaseUrl ?? baseUrl),
      hostGoals: hostGoals === true || looseList(hostGoals).map(String),
    });
    const theme = looseName(options.theme) ?? 'light';
    this.#send({ type: 'open', epoch: ++this.#epoch, texts, state, theme, apiKey: apiKey() });
  }

  /** A request waits for the outline, so that it cannot overtake completed goals, which wait for it too. */
  ask(message: ToWidget): void {
    if (message.type === 'request' && this.#outlined === this.#parts.options)
      this.#send({ type: 'describe', id: message.id });
  }

  getScore(): Score {
    return scoreOf(this.#outline, this.#parts.state);
  }

  completeGoals(): void {
    if (this.#outlined !== this.#parts.options) return;
    for (const name of this.#parts.goals.splice(0)) {
      const found = this.#outline.flatMap(({ id: step, goals }) =>
        goals
          .filter(({ id }) => name === id || name === `${step}/${id}`)
          .map(({ id }) => ({ step, key: id })),
      );
      const open = found.find(({ step, key }) => !isDone(this.#parts.state, step, key));
      if (!found.length) this.#emit('warning', { line: 0, message: `The lesson has no goal “${name}”.` });
      if (!open) continue;
      // The stored answer is removed, because a wrong one would undo its goal when the work is resumed.
      const entries: Entry[] = [
        { ...open, kind: 'answers' },
        { ...open, kind: 'goals', value: true },
      ];
      this.#send({ type: 'entries', entries });
      this.#apply(entries);
    }
  }

  #send(message: ToLesson): void {
    this.#port?.postMessage([message]);
  }

  #emit<Name extends keyof LessonEvents>(name: Name, event: LessonEvents[Name]): void {
    if (this.#parts.emitter.has(name)) this.#parts.emitter.emit(name, copyJson(event));
  }

  #record(entries: Entry[]): LessonState {
    const changed = withEntries(this.#parts.state, entries);
    this.#parts.state = withEntries(changed, revealing(this.#outline, changed));
    return this.#parts.state;
  }

  #apply(entries: Entry[]): void {
    const outline = this.#outline;
    const before = this.#parts.state;
    const after = this.#record(entries);
    if (sameJson(before, after)) return;
    this.#emit('change', after);
    for (const { step, kind, key, value } of entries)
      if (kind === 'goals' && value && !isDone(before, step, key)) this.#emit('goal', { id: key, step });
    for (const { id } of outline.slice(revealedCount(outline, before), revealedCount(outline, after)))
      this.#emit('step', { id });
    // A host that completes a goal late gets `complete` again, so that the last one has the final score.
    const hasGained = scoreOf(outline, after).score > scoreOf(outline, before).score;
    this.#reportScore(hasGained || !isComplete(outline, before));
  }

  #reportScore(wasOpen: boolean): void {
    const last = this.#lastScore;
    const score = this.getScore();
    this.#lastScore = score;
    if (!sameJson(last, score)) this.#emit('score', score);
    if (wasOpen && isComplete(this.#outline, this.#parts.state)) this.#emit('complete', score);
  }

  #adopt({ title, steps, warnings, corrections }: FromLesson & { type: 'outline' }): void {
    const warned = this.#warned;
    this.#warned = new Set(warnings.map((warning) => JSON.stringify(warning)));
    const { frame, options } = this.#parts;
    if (!options.title) frame.root.querySelector('iframe')?.setAttribute('title', title);
    this.#outline = steps;
    this.#outlined = options;
    // A lesson with nothing to do is complete when it is first shown, and not each time that it is resumed.
    const isNew = revealing(steps, this.#parts.state).length > 0;
    const state = this.#record(corrections);
    if (corrections.length) this.#emit('change', state);
    for (const warning of warnings) if (!warned.has(JSON.stringify(warning))) this.#emit('warning', warning);
    this.#reportScore(isNew);
    this.completeGoals();
    this.#parts.requests.askAgain();
  }

  async #fetch({ url, isInclude }: FromLesson & { type: 'fetch' }): Promise<void> {
    const outcome = await fetchText(url, folderOf(this.#parts.options.baseUrl), isInclude).then(
      (content) => ({ content }),
      (error) => ({ problem: messageOf(error) }),
    );
    this.#send({ type: 'file', url, ...outcome });
  }

  #receive(message: FromLesson): void {
    const { frame, requests, fail } = this.#parts;
    const [resolveReady] = this.#parts.settle;
    if ('epoch' in message && message.epoch !== this.#epoch) return;
    switch (message.type) {
      case 'failed':
        fail(message.code, message.message);
        break;
      case 'outline':
        this.#adopt(message);
        break;
      case 'ready':
        resolveReady();
        break;
      case 'entries':
        this.#apply(message.entries);
        break;
      case 'fetch':
        this.#fetch(message);
        break;
      case 'height':
        // The strut gives its height to a host that has none of its own.
        (frame.root.firstChild as HTMLElement).style.height = `${message.height}px`;
        break;
      case 'reply':
        requests.answer(message);
    }
  }
}
