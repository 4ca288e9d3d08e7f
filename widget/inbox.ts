// Acts on the SDK's messages, strictly in order, waiting for whatever each needs to be loaded.
import { effect, signal, untracked } from '@preact/signals';
import { messageOf, PolypadError } from '../core/base/error.ts';
import type { ImageType } from '../core/document/types.ts';
import { Refusal } from '../core/engine/edit.ts';
import { describe } from '../core/marking/describe.ts';
import type { Request, Stamped, ToWidget } from '../core/protocol/messages.ts';
import { readSnapshot } from '../core/protocol/snapshot.ts';
import { barActionsOf } from '../core/tile-kit/offered-actions.ts';
import { prepare } from '../core/tiles/loading.ts';
import { trackElement } from './access/tracker.ts';
import { fontListsLoaded } from './canvas/large-fonts.ts';
import type { Pad } from './pad.ts';

/** In ms. */
const LONGEST_FRAME = 200;

async function settle(pad: Pad): Promise<void> {
  // Painting is what asks for fonts and images, so it comes both before and after the wait for them.
  await pad.idle();
  pad.stage.paintNow();
  await fontListsLoaded();
  pad.stage.paintNow();
  await Promise.allSettled(
    [...document.fonts].flatMap((face) => (face.status === 'loading' ? [face.loaded] : [])),
  );
  await pad.idle();
  pad.stage.paintNow();
}

async function runAction(
  pad: Pad,
  { action: id, value, selection }: Request & { method: 'runAction' },
): Promise<void> {
  pad.interrupt();
  const offered = pad.readOnly
    ? []
    : barActionsOf(pad.scene, selection ? pad.scene.tiles(selection) : pad.model.selected);
  const action = offered.find((candidate) => candidate.id === id);
  if (!action) {
    throw new PolypadError(
      'action-refused',
      `The selection has no action "${id}". It has: ${offered.map((a) => a.id).join(', ') || 'none'}.`,
    );
  }
  try {
    await pad.carryOut((edit) => action.run(edit, value));
  } catch (error) {
    pad.explain(error);
    throw error instanceof Refusal ? new PolypadError('action-refused', error.message) : error;
  }
}

async function answer(pad: Pad, request: Request): Promise<unknown> {
  switch (request.method) {
    case 'settled':
      return settle(pad);
    case 'describe':
      return describe(pad.scene, pad.model.readingWarnings);
    case 'runAction':
      return runAction(pad, request);
    case 'image': {
      const { exportImage, toDataUrl } = await import('./files/export.ts');
      return toDataUrl(await exportImage(pad, request.format as ImageType, request));
    }
  }
}

async function reply(pad: Pad, id: number, request: Request): Promise<void> {
  try {
    pad.link.send({ type: 'reply', id, result: await answer(pad, request) });
  } catch (error) {
    pad.link.send({
      type: 'reply',
      id,
      code: error instanceof PolypadError ? error.code : 'service-error',
      message: messageOf(error),
    });
  }
}

async function load(pad: Pad, { snapshot, seq }: Stamped<ToWidget> & { type: 'load' }): Promise<void> {
  const reading = readSnapshot(snapshot);
  if (!reading) return;
  const missing = prepare(reading.doc.items.values());
  if (missing) await pad.track(missing);
  // What an interrupted gesture sends must still bear the old epoch, so that it is dropped.
  pad.interrupt();
  pad.player.forget();
  pad.link.seq = seq;
  pad.model.load(reading);
}

function act(pad: Pad, message: Stamped<ToWidget>): Promise<void> | undefined {
  const { model, camera, link } = pad;
  if (message.type === 'load') return load(pad, message);
  link.seq = message.seq;
  switch (message.type) {
    case 'change': {
      const replaced = model.confirm(message.change, message.places, message.ack);
      if (message.animate) pad.stage.motions.follow(replaced, new Map());
      camera.hold();
      break;
    }
    case 'select':
      model.adoptSelection(message.ids);
      break;
    case 'viewport':
      if (message.viewport) camera.adopt(message.viewport);
      else return frame(pad);
      break;
    case 'history':
      pad.history.value = message;
      break;
    case 'config':
      if (message.config.readOnly) pad.interrupt();
      pad.config.value = message.config;
      break;
    case 'view':
      if (message.view.tool) pad.interrupt();
      pad.view.value = { ...pad.view.value, ...message.view };
      break;
    case 'buttons':
      pad.buttons.value = message.buttons;
      break;
    case 'track':
      trackElement(pad, message.selector);
      break;
    case 'uploaded':
      pad.uploads.get(message.id)?.(message.url);
      break;
    case 'request':
      return reply(pad, message.id, message.request);
  }
  return undefined;
}

/** Until a frame has been shown, the browser may give its clicks to the host. One that is out of view shows none. */
function firstShown(): Promise<unknown> {
  return new Promise((done) => {
    requestAnimationFrame(() => requestAnimationFrame(done));
    setTimeout(done, document.hidden ? 0 : LONGEST_FRAME);
  });
}

/** Frames the document as it is at this point in the SDK's order, once the chrome has made room for it. */
async function frame(pad: Pad): Promise<void> {
  pad.camera.frame();
  await Promise.resolve();
  pad.stage.measure();
}

function followAppearance(pad: Pad): void {
  const query = matchMedia('(prefers-color-scheme: dark)');
  const prefersDark = signal(query.matches);
  query.addEventListener('change', () => {
    prefersDark.value = query.matches;
  });
  let last = '';
  effect(() => {
    const { theme, themeColours, authoring, exportToCL } = pad.config.value;
    const settings = {
      dark: theme === 'dark' || (theme === 'auto' && prefersDark.value),
      colors: themeColours,
      authoring,
      exportToCL,
    };
    if (JSON.stringify(settings) === last) return;
    last = JSON.stringify(settings);
    document.documentElement.dataset.theme = settings.dark ? 'dark' : 'light';
    untracked(() => pad.model.configure(settings));
  });
}

/** Returns the function that takes each batch. */
export function createInbox(pad: Pad): (messages: Stamped<ToWidget>[]) => void {
  let queue: Promise<unknown> | undefined;
  followAppearance(pad);

  async function handle(messages: Stamped<ToWidget>[]): Promise<void> {
    for (const message of messages) {
      try {
        if (pad.link.detour?.incoming(message)) continue;
        const loading = message.type === 'change' && pad.prepareFor(message.change);
        if (loading) await loading;
        const acting = act(pad, message);
        if (acting) await acting;
      } catch (error) {
        reportError(error);
      }
    }
  }

  async function ready(): Promise<void> {
    await settle(pad);
    await firstShown();
    pad.link.send({ type: 'ready' });
    // The first number to be formatted is slow, and is better spent now than in a gesture.
    setTimeout(() => pad.locale.decimalMark, 200);
  }

  return (messages) => {
    queue = queue ? queue.then(() => handle(messages)) : handle(messages).then(ready);
  };
}
