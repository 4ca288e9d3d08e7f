import { messageOf, PolypadError } from '../core/base/error.ts';
import type { Fields } from '../core/base/json.ts';
import { OPTIONS } from '../core/document/change.ts';
import { replacement } from '../core/document/doc.ts';
import type { Direction } from '../core/document/history.ts';
import type { ParsedDocument } from '../core/document/read.ts';
import { isRestriction } from '../core/document/restrictions.ts';
import { findLocale } from '../core/locales/codes.ts';
import { Authority } from '../core/protocol/authority.ts';
import { batched } from '../core/protocol/batch.ts';
import type { Config, Stamped, ToHost, ToWidget, View } from '../core/protocol/messages.ts';
import { messagesToHost } from '../core/protocol/validate.ts';
import { VERSION } from '../core/version.ts';
import { Buttons } from './buttons.ts';
import { deferred, quiet } from './deferred.ts';
import { Emitter } from './emitter.ts';
import { Frame } from './frame.ts';
import type { Hint } from './hint.ts';
import { HostOptions } from './host-options.ts';
import { Reporter } from './reporter.ts';
import { Requests } from './requests.ts';
import type { RoomSession } from './room/session.ts';
import { build, type Service, urlOf } from './service.ts';
import type { CreateOptions } from './types.ts';

/** One pad's parts on the host's side, and the traffic between them and the frame. */
export class Session {
  readonly service: Service;
  readonly options: CreateOptions;
  readonly emitter = new Emitter();
  readonly reporter: Reporter;
  readonly authority: Authority;
  readonly requests = new Requests((message) => this.authority.send(message));
  readonly frame: Frame;
  readonly buttons: Buttons;
  readonly ready: Promise<void>;
  config: Config;
  view: View = {};
  /** The hand of `showGesture`, and its selector if the target is inside the frame. */
  hint: [Hint, selector?: string] | undefined;
  /** What `reset` returns to. */
  start: { items: [string, Fields][]; options: Fields } | undefined;
  port: MessagePort | undefined;
  room: RoomSession | undefined;
  /** Resolves once the script of the pad's room has loaded. */
  roomLoaded: Promise<RoomSession> | undefined;
  /** Whether the room allows no edits, as before it has answered. */
  #isRestricted: boolean;
  readonly #hostOptions = new HostOptions();
  readonly #ready = deferred();
  #sentHistory = '';

  constructor(host: Element, options: CreateOptions, config: Config, service: Service) {
    this.service = service;
    this.options = options;
    this.config = config;
    this.#isRestricted = !!options.room;
    this.reporter = new Reporter(this.emitter, service.older);
    this.authority = new Authority({
      changed: (change, byUser) => {
        this.sendHistory();
        this.reporter.changed(this.authority.doc, change, byUser);
      },
      selected: (tiles) => this.reporter.emit('selection', { tiles }),
      viewed: (viewport) => this.reporter.emit('viewport', viewport),
    });
    this.ready = this.#ready.promise;
    this.frame = new Frame(host, options.title || build.strings['host.title'], {
      apiKey: () => String(options.room || (options.apiKey ?? service.apiKey ?? '')) || undefined,
      connected: (port) => this.#connect(port),
      failed: (error) => this.#fail(error),
    });
    this.buttons = new Buttons(this.frame.root, () =>
      this.authority.send({ type: 'buttons', buttons: this.buttons.snapshots() }),
    );
    this.openFrame();
    this.#loadRoom();
  }

  /** This is called again after a change of locale or key. The document is kept. */
  openFrame(): void {
    this.#disconnect();
    this.requests.failure = undefined;
    this.frame.open(
      `${urlOf(this.service)}/embed/${VERSION}/${findLocale(this.options.locale) ?? build.locale}`,
    );
  }

  keepAsStart({ doc }: ParsedDocument): void {
    this.start ??= { items: doc.entries(), options: doc.options };
  }

  load(reading: ParsedDocument): void {
    if (this.options.room) {
      if (!this.room?.load(reading))
        this.warn('room', 'A document cannot be loaded before the room is ready.');
      return;
    }
    this.keepAsStart(reading);
    this.#hostOptions.keepThoseIn(reading.doc.options);
    this.authority.load(reading);
  }

  /** This is no undo step, and it takes the restrictions out of earlier steps, or a learner could undo them. */
  setOptions(options: Fields): void {
    const { authority } = this;
    const before = authority.doc.options;
    authority.edit(
      { [OPTIONS]: [{}, options] },
      {
        unrecorded: true,
        accepted: () => {
          this.#hostOptions.note(options, before);
          authority.history.forgetOptions(Object.keys(options).filter(isRestriction));
        },
      },
    );
    this.sendHistory();
  }

  reset(byUser: boolean, ids?: string[]): void {
    const { authority } = this;
    const { items, options } = this.start ?? { items: [], options: authority.doc.options };
    const target = { items, options: this.#hostOptions.over(options) };
    authority.edit(replacement(authority.doc, target, ids), { byUser, byHost: !byUser });
    if (!ids?.length) authority.view();
  }

  configure(config: Partial<Config>): void {
    this.config = { ...this.config, ...config };
    this.authority.send(this.#configMessage());
  }

  restrict(isRestricted: boolean): void {
    this.#isRestricted = isRestricted;
    this.configure({});
  }

  show(view: View): void {
    this.view = { ...this.view, ...view };
    this.authority.send({ type: 'view', view });
  }

  warn(path: string, message: string): void {
    this.reporter.emit('warning', { path, message });
  }

  undoOrRedo(direction: Direction): void {
    const event = new Event(direction, { cancelable: true });
    this.emitter.emit(direction, event);
    if (!event.defaultPrevented) this.authority.undoOrRedo(direction);
    this.sendHistory();
  }

  /**
   * The undo and redo buttons stay enabled for a host that listens to them, since it may keep a history of
   * its own.
   */
  sendHistory(): void {
    const [undo = false, redo = false] = (['undo', 'redo'] as const).map(
      (way) => this.authority.history.can(way) || this.emitter.has(way),
    );
    if (this.#sentHistory !== `${undo}${redo}`) this.authority.send({ type: 'history', undo, redo });
    this.#sentHistory = `${undo}${redo}`;
  }

  destroy(): void {
    this.emitter.clear();
    this.#disconnect();
    this.room?.destroy();
    this.requests.fail(new PolypadError('destroyed', 'The pad has been destroyed.'));
    this.hint?.[0].remove();
    this.buttons.dispose();
    this.frame.remove();
  }

  #configMessage(): ToWidget {
    return {
      type: 'config',
      config: { ...this.config, readOnly: this.config.readOnly || this.#isRestricted },
    };
  }

  #loadRoom(): void {
    if (!this.options.room) return;
    this.roomLoaded = import(`${urlOf(this.service)}/${build.assets}/room/host.js`)
      .then((loaded: typeof import('./room/session.ts')) => loaded.attach(this, PolypadError))
      .catch((error) => {
        this.#fail(
          error instanceof PolypadError ? error : new PolypadError('service-unreachable', messageOf(error)),
        );
        throw this.requests.failure;
      });
    quiet(this.roomLoaded);
  }

  #disconnect(): void {
    this.port?.close();
    this.port = undefined;
    this.authority.disconnect();
  }

  #connect(port: MessagePort): void {
    this.#disconnect();
    this.port = port;
    port.onmessage = ({ data }) => {
      for (const message of messagesToHost(data)) if (this.port === port) this.#receive(message);
    };
    const post = batched<Stamped<ToWidget>>((batch) => port.postMessage(batch));
    this.authority.connect(post, [this.#configMessage()]);
    this.#sentHistory = '';
    this.sendHistory();
    this.authority.send({ type: 'view', view: this.view });
    this.authority.send({ type: 'buttons', buttons: this.buttons.snapshots() });
    if (this.hint?.[1]) this.authority.send({ type: 'track', selector: this.hint[1] });
    this.requests.askAgain();
    this.room?.connect();
  }

  #fail(error: PolypadError): void {
    this.#disconnect();
    this.frame.showFailure(error);
    this.requests.fail(error);
    this.room?.frameFailed(error);
    this.#ready.reject(error);
    this.emitter.emit('error', error);
  }

  #receive(message: Stamped<ToHost>): void {
    const current = this.authority.isCurrent(message);
    switch (message.type) {
      case 'ready':
        if (this.roomLoaded)
          this.roomLoaded.then((room) => room.shown()).then(this.#ready.resolve, this.#ready.reject);
        else this.#ready.resolve();
        break;
      case 'room':
        this.room?.receive(message.relay);
        break;
      case 'failed':
        this.#fail(new PolypadError(message.code, message.message));
        break;
      case 'reply':
        this.requests.answer(message);
        break;
      case 'travel':
        if (current) this.undoOrRedo(message.direction);
        break;
      case 'reset':
        if (current) this.reset(true, message.ids);
        break;
      case 'view':
        this.view = { ...this.view, ...message.view };
        break;
      case 'move':
        if (current) this.reporter.moved(message.tiles);
        break;
      case 'warnings':
        if (current) this.reporter.warnOnce(message.warnings);
        break;
      case 'button':
        this.buttons.click(message.id);
        break;
      case 'tracked':
        this.#track(message);
        break;
      case 'upload':
        this.#upload(message.id, message.file as File);
        break;
      default:
        this.authority.receive(message);
    }
  }

  #track({ at }: ToHost & { type: 'tracked' }): void {
    const [hint, selector] = this.hint ?? [];
    if (!hint || !selector) return;
    if (at) hint.place(this.frame.root, at);
    else {
      hint.remove();
      this.hint = undefined;
    }
  }

  async #upload(id: number, file: File): Promise<void> {
    const { port } = this;
    let url: string | undefined;
    try {
      const result: unknown = await this.options.imageUpload?.(file);
      if (!result || !(typeof result === 'string' || result instanceof URL))
        throw new Error('It gave no address.');
      url = String(result);
    } catch (error) {
      this.emitter.emit(
        'error',
        new PolypadError('upload-failed', `imageUpload failed: ${messageOf(error)}`),
      );
    }
    if (this.port === port) this.authority.send({ type: 'uploaded', id, url });
  }
}
