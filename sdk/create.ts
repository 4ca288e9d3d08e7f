import { PolypadError } from '../core/base/error.ts';
import { isFields } from '../core/base/json.ts';
import { readDocument } from '../core/document/read.ts';
import { selfResolving } from './awaitable.ts';
import { configFrom } from './config.ts';
import { documentMethods } from './document-methods.ts';
import { guarded, withPlainTexts } from './guard.ts';
import { type Service, urlOf } from './service.ts';
import { Session } from './session.ts';
import type { CreateOptions, PolypadApi } from './types.ts';
import { viewMethods } from './view-methods.ts';

export type Pad = ReturnType<PolypadApi['create']>;

/** A host remembers its pad under a shared symbol, so that a second copy of the script finds it too. */
export const PAD = Symbol.for('polypad');
type Host = Element & { [PAD]?: { destroy(): void } };

export function findHost(target: unknown): Host {
  let host = target as Element | null | undefined;
  try {
    if (typeof target === 'string') host = document.querySelector(target);
  } catch {
    host = null;
  }
  if (host?.nodeType === 1) return host;
  throw new PolypadError(
    'invalid-argument',
    `The host must be an element or a selector that finds one, not ${String(target)}.`,
  );
}

export function createPad(
  service: Service,
  target: unknown,
  given: CreateOptions | undefined,
): { pad: Pad; session: Session } {
  const options: CreateOptions = withPlainTexts(isFields(given) ? given : {});
  // All that can fail comes first, so that a bad call leaves the host as it was.
  const host = findHost(target);
  const [initial, resetState] = [options.initial, options.resetState].map((data) =>
    data ? readDocument(data) : undefined,
  );
  const config = configFrom(options);
  urlOf(service);

  host[PAD]?.destroy();
  service.lastApiKey = options.apiKey ?? service.lastApiKey;
  const session = new Session(host, options, config, service);
  // A room has its own document, which the host's copy must never overwrite.
  for (const reading of options.room ? [resetState] : [resetState, initial])
    if (reading) session.keepAsStart(reading);
  const first = !options.room && (initial || resetState);
  if (first) session.authority.load(first);

  const listen =
    (method: 'on' | 'off') =>
    (names: string, listener?: (event: never) => void): void => {
      for (const name of String(names).split(/\s+/)) session.emitter[method](name, listener as () => void);
      session.sendHistory();
    };
  const pad: Pad = selfResolving(
    guarded({
      ...documentMethods(session),
      ...viewMethods(session),
      ready: session.ready,
      saved: async () => (await session.roomLoaded)?.saved(),
      on: listen('on'),
      off: listen('off'),
      destroy(): void {
        session.destroy();
        if (host[PAD] === pad) delete host[PAD];
      },
    }),
  );
  host[PAD] = pad;
  return { pad, session };
}
