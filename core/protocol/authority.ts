import { isEmpty, sameJson } from '../base/json.ts';
import { type Change, invert } from '../document/change.ts';
import { Doc, type Place } from '../document/doc.ts';
import { type Direction, History } from '../document/history.ts';
import type { ParsedDocument } from '../document/read.ts';
import type { Viewport, Warning } from '../document/types.ts';
import type { Stamped, ToHost, ToWidget } from './messages.ts';
import type { ChangeKind } from './room/messages.ts';
import { writeSnapshot } from './snapshot.ts';

export interface Observer {
  /** `byUser` is true for what the `change` event reports. `change` is `undefined` after a load. */
  changed(change: Change | undefined, byUser: boolean): void;
  selected(ids: string[]): void;
  viewed(viewport: Viewport): void;
}

/** In a room, every change is applied through a route, which also sends it on to the room. */
export interface ChangeRoute {
  /** Returns what really changed. A user's edit arrives as an `action`, and the route decides whether it is one. */
  apply(change: Change, kind: ChangeKind): Change;
}

export interface EditOptions {
  /** Whether the change holds only results that the frame has worked out. */
  derived?: boolean | undefined;
  byUser?: boolean | undefined;
  /** Counts the undo step among the host's, which never push the user's out of the history. */
  byHost?: boolean | undefined;
  /** Keeps the change out of the undo history. */
  unrecorded?: boolean | undefined;
  animate?: boolean | undefined;
  ack?: number | undefined;
  /** This is called once the change is known to fit, before any listener hears of it. */
  accepted?: (() => void) | undefined;
}

/** The SDK's side of a pad: the one true document, with its history, selection and viewport. */
export class Authority {
  doc = new Doc();
  history = new History();
  selection: string[] = [];
  viewport: Viewport = { x: 0, y: 0, zoom: 1 };
  route: ChangeRoute | undefined;
  readonly #observer: Observer;
  #warnings: Warning[] = [];
  #post: ((message: Stamped<ToWidget>) => void) | undefined;
  #seq = 0;
  /**
   * The sequence number at which the SDK last set each of these. Older reports from the widget are out of
   * date.
   */
  readonly #setAt = { load: 0, select: 0, viewport: 0 };
  #awaitsFraming = true;
  #hasHostViewport = false;
  #draft: Change = {};

  constructor(observer: Observer) {
    this.#observer = observer;
  }

  /** A message is dropped while no frame is connected, because a frame that connects gets the whole state. */
  send(message: ToWidget): void {
    this.#seq++;
    if (message.type === 'load' || message.type === 'select' || message.type === 'viewport')
      this.#setAt[message.type] = this.#seq;
    this.#post?.({ ...message, seq: this.#seq });
  }

  /** Forgets the frame. Any text that was being typed in it becomes part of the document. */
  disconnect(): void {
    this.#post = undefined;
    this.finishDraft();
  }

  finishDraft(): void {
    const draft = this.#draft;
    this.#draft = {};
    this.#editIfItFits(draft, { byUser: true });
  }

  connect(post: (message: Stamped<ToWidget>) => void, config: ToWidget[] = []): void {
    this.disconnect();
    this.#post = post;
    for (const message of config) this.send(message);
    this.#sendState();
  }

  load({ doc, warnings }: ParsedDocument): void {
    const hadSelection = this.selection.length > 0;
    this.doc = doc;
    this.#warnings = warnings;
    this.history = new History();
    this.#draft = {};
    this.selection = [];
    this.#awaitsFraming = true;
    this.#sendState();
    this.#observer.changed(undefined, false);
    if (hadSelection) this.#observer.selected(this.selection);
  }

  /** Shows the document afresh, after a room has filled it. */
  show(warnings: Warning[]): void {
    this.#warnings = warnings;
    this.#awaitsFraming = !this.#hasHostViewport;
    this.#sendState();
    this.#observer.changed(undefined, false);
  }

  /** Tells the frame and the observer of a change that a room has made to the document, and of new places. */
  announce(change: Change, places: Place[]): void {
    this.#publish(change, { animate: true }, places);
  }

  /** Throws, having changed nothing, if the document would pass a limit. */
  edit(change: Change, manner: EditOptions = {}): void {
    const earlier = { ...this.doc.size };
    const kind = manner.ack === undefined ? 'edit' : 'action';
    const applied = this.#apply(change, manner.derived ? 'results' : kind);
    try {
      this.doc.checkGrowth(earlier);
    } catch (error) {
      this.doc.apply(invert(applied));
      throw error;
    }
    if (!manner.unrecorded && !isEmpty(applied)) this.history.record(applied, manner.byHost);
    manner.accepted?.();
    this.#publish(applied, manner);
  }

  undoOrRedo(direction: Direction): void {
    const change = this.history.take(direction);
    if (change) this.#publish(this.#apply(change, 'undo'), { byUser: true });
  }

  select(ids: string[]): void {
    this.send({ type: 'select', ids: ids.filter((id) => this.doc.hasTile(id)) });
    this.#adoptSelection(ids);
  }

  /** Without a viewport, the widget frames the content and reports back. */
  view(viewport?: Viewport): void {
    this.#awaitsFraming = true;
    this.#hasHostViewport = !!viewport;
    this.send({ type: 'viewport', viewport });
    if (viewport) this.#adoptViewport(viewport);
  }

  /** Reads the document as it would be if the text being typed were finished now. */
  withDraft<T>(read: (doc: Doc) => T): T {
    const applied = this.doc.apply(this.#draft);
    const result = read(this.doc);
    this.doc.apply(invert(applied));
    return result;
  }

  /** Whether a message is about the present document, and not one that has since been replaced. */
  isCurrent({ seq }: Stamped<ToHost>): boolean {
    return seq >= this.#setAt.load;
  }

  receive(message: Stamped<ToHost>): void {
    if (!this.isCurrent(message)) return;
    if (message.type === 'change') {
      const { change, derived, id } = message;
      if (!derived) this.#draft = {};
      this.#editIfItFits(change, { byUser: !derived, unrecorded: derived, derived, ack: id });
    } else if (message.type === 'draft') this.#draft = message.change;
    else if (message.type === 'select' && message.seq >= this.#setAt.select)
      this.#adoptSelection(message.ids);
    else if (message.type === 'viewport' && message.seq >= this.#setAt.viewport)
      this.#adoptViewport(message.viewport);
  }

  #apply(change: Change, kind: ChangeKind): Change {
    return (this.route ?? this.doc).apply(change, kind);
  }

  /** The widget checks limits too, but the host may have filled the document in the meantime. */
  #editIfItFits(change: Change, manner: EditOptions): void {
    try {
      this.edit(change, manner);
    } catch {
      this.#publish({}, manner);
    }
  }

  #sendState(): void {
    const { doc } = this;
    if (!this.#post) return;
    this.send({ type: 'load', snapshot: writeSnapshot(doc, this.#warnings) });
    this.send({ type: 'select', ids: this.selection });
    this.send({ type: 'viewport', viewport: this.#awaitsFraming ? undefined : this.viewport });
  }

  #publish(change: Change, { byUser = false, animate, ack }: EditOptions, moved: Place[] = []): void {
    const steps = Object.entries(change);
    if (!steps.length && !moved.length && ack === undefined) return;
    const places = steps.filter(([, [before]]) => !before).map(([id]) => this.doc.placeOf(id));
    this.send({ type: 'change', change, places: [...moved, ...places], ack, animate });
    if (steps.some(([, [, after]]) => !after)) this.#adoptSelection(this.selection);
    if (steps.length) this.#observer.changed(change, byUser);
  }

  #adoptSelection(ids: string[]): void {
    const selection = [...new Set(ids)].filter((id) => this.doc.hasTile(id));
    if (sameJson(selection, this.selection)) return;
    this.selection = selection;
    this.#observer.selected(selection);
  }

  #adoptViewport(viewport: Viewport): void {
    this.#awaitsFraming = false;
    if (sameJson(viewport, this.viewport)) return;
    this.viewport = viewport;
    this.#observer.viewed(viewport);
  }
}
