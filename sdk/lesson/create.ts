// The part of a lesson that is in the SDK's script. The rest, `session.ts`, loads once a lesson's frame answers.

import { type ErrorCode, messageOf, PolypadError } from '../../core/base/error.ts';
import { copyJson } from '../../core/base/json.ts';
import { plainCopy } from '../../core/document/input.ts';
import { checkLengths, withSource } from '../../core/lesson/limits.ts';
import { type LessonState, readState } from '../../core/lesson/state.ts';
import { findLocale } from '../../core/locales/codes.ts';
import { storedScore } from '../../core/marking/results.ts';
import { VERSION } from '../../core/version.ts';
import { findHost, PAD } from '../create.ts';
import { type Deferred, deferred } from '../deferred.ts';
import { Emitter } from '../emitter.ts';
import { Frame } from '../frame.ts';
import { guarded, withPlainTexts } from '../guard.ts';
import { Requests } from '../requests.ts';
import { build, type Service, urlOf } from '../service.ts';
import type { LessonSession } from './session.ts';
import type { LessonInstance, LessonOptions } from './types.ts';

/** What the two parts share. Keep this shape: an earlier release's script may pass it to this release's session. */
export interface LessonParts {
  options: LessonOptions;
  state: LessonState;
  /** The goals that the host has completed. They wait here until the lesson's outline has arrived. */
  goals: string[];
  emitter: Emitter;
  requests: Requests;
  frame: Frame;
  apiKey(): string | undefined;
  fail(code: ErrorCode, message: string): void;
  /** Settles the lesson's `ready` promise. */
  settle: [resolve: Deferred['resolve'], reject: Deferred['reject']];
}

/** The frame is sent these options after it has loaded, and again after each reload, so they are copied now. */
function plainOptions(given: LessonOptions): LessonOptions {
  const options = withSource(withPlainTexts(given));
  for (const name of ['glossary', 'bios', 'hostGoals'] as const)
    Object.assign(options, { [name]: plainCopy(options[name], [name]) });
  return options;
}

export function createLesson(service: Service, target: unknown, given: LessonOptions): LessonInstance {
  const host = findHost(target);
  const options = plainOptions(given);
  const url = urlOf(service);
  const state = readState(options.state);
  const emitter = new Emitter();
  const requests = new Requests((message) => session?.ask(message));
  const apiKey = (): string | undefined => String(options.apiKey ?? service.apiKey ?? '') || undefined;
  const ready = deferred();
  let session: LessonSession | undefined;

  function fail(code: ErrorCode, message: string): void {
    const error = new PolypadError(code, message);
    frame.showFailure(error);
    requests.fail(error);
    ready.reject(error);
    emitter.emit('error', error);
  }

  host[PAD]?.destroy();
  const frame = new Frame(host, options.title || build.strings['host.title'], {
    apiKey,
    failed: (error) => fail(error.code, error.message),
    connected: (port) =>
      import(`${url}/${build.assets}/lesson/host.js`).then(
        (loaded: typeof import('./session.ts')) => {
          session ??= new loaded.LessonSession(parts);
          if (host[PAD] === lesson) session.connect(port);
        },
        (error) => fail('service-unreachable', messageOf(error)),
      ),
  });
  const parts: LessonParts = {
    options,
    state,
    goals: [],
    emitter,
    requests,
    frame,
    apiKey,
    fail,
    settle: [ready.resolve, ready.reject],
  };
  frame.open(`${url}/lesson/${VERSION}/${findLocale(options.locale) ?? build.locale}`);

  const lesson: LessonInstance = guarded<LessonInstance>({
    ready: ready.promise,
    on: (name, listener) => emitter.on(name, listener),
    off: (name, listener) => emitter.off(name, listener),
    serialize: () => copyJson(parts.state),
    unSerialize(saved) {
      parts.state = readState(saved);
      parts.goals = [];
      session?.open();
    },
    update(texts) {
      const updated = plainOptions({ ...parts.options, ...texts });
      checkLengths(updated);
      session?.open(updated);
      parts.options = updated;
    },
    getScore: () => session?.getScore() ?? storedScore([]),
    score(goal) {
      parts.goals.push(String(goal));
      session?.completeGoals();
    },
    describe: () => requests.ask({ method: 'describe' }),
    destroy() {
      emitter.clear();
      fail('destroyed', 'The lesson has been destroyed.');
      session?.connect();
      frame.remove();
      if (host[PAD] === lesson) delete host[PAD];
    },
  });
  host[PAD] = lesson;
  return lesson;
}
