// Acts on the SDK's messages, strictly in order, waiting for whatever each needs to be loaded.

import type { Locale } from '../../core/locales/locale.ts';
import type { Stamped, ToWidget } from '../../core/protocol/messages.ts';
import { readSnapshot } from '../../core/protocol/snapshot.ts';
import { prepare } from '../../core/tiles/loading.ts';
import type { Images } from '../canvas/images.ts';
import type { Stage } from '../canvas/stage.ts';
import type { Link } from '../frame/link.ts';
import type { Player } from '../live/player.ts';
import type { Room } from '../room/room.tsx';
import type { Camera } from '../state/camera.ts';
import type { Edits } from '../state/edits.ts';
import type { Host } from '../state/host.ts';
import type { Model } from '../state/model.ts';
import type { Notices } from '../state/notices.ts';
import { prepareChange } from '../state/prepare-change.ts';
import type { Tasks } from '../state/tasks.ts';
import type { UiState } from '../state/ui-state.ts';
import type { Toolbox } from '../tools/toolbox.ts';
import { reply } from './requests.ts';
import { trackElement } from './tracker.ts';
import { waitUntilPainted } from './wait-until-painted.ts';

interface InboxDeps {
  model: Model;
  host: Host;
  ui: UiState;
  camera: Camera;
  stage: Stage;
  images: Images;
  edits: Edits;
  player: Player;
  toolbox: Toolbox;
  link: Link;
  tasks: Tasks;
  notices: Notices;
  locale: Locale;
}

/** The longest wait for the browser to show a frame. */
const MAX_FRAME_WAIT_MS = 200;
/** By this long after `ready`, the first screen has been painted. */
const WARM_UP_DELAY_MS = 200;

async function load(
  { model, edits, player, link, tasks }: InboxDeps,
  { snapshot, seq }: Stamped<ToWidget> & { type: 'load' },
): Promise<void> {
  const loaded = readSnapshot(snapshot);
  if (!loaded) return;
  const missing = prepare(loaded.doc.items.values());
  if (missing) await tasks.track(missing);
  // What an interrupted gesture sends must still carry the old sequence number, so that the SDK drops it.
  edits.interrupt();
  player.clear();
  link.seq = seq;
  model.load(loaded);
}

function act(deps: InboxDeps, message: Stamped<ToWidget>): Promise<void> | undefined {
  const { model, camera, link, stage, host, edits, ui } = deps;
  if (message.type === 'load') return load(deps, message);
  link.seq = message.seq;
  switch (message.type) {
    case 'change': {
      const replaced = model.confirm(message.change, message.places, message.ack);
      if (message.animate) stage.motions.follow(replaced);
      camera.hold();
      break;
    }
    case 'select':
      model.adoptSelection(message.ids);
      break;
    case 'viewport':
      if (message.viewport) camera.adopt(message.viewport);
      else return frame(camera, stage);
      break;
    case 'history':
      host.history.value = message;
      break;
    case 'config':
      if (message.config.readOnly) edits.interrupt();
      host.config.value = message.config;
      break;
    case 'view':
      if (message.view.tool) edits.interrupt();
      ui.view.value = { ...ui.view.value, ...message.view };
      break;
    case 'buttons':
      host.buttons.value = message.buttons;
      break;
    case 'track':
      trackElement(stage, link, message.selector);
      break;
    case 'uploaded':
      host.finishUpload(message.id, message.url);
      break;
    case 'request':
      return reply(deps, message.id, message.request);
  }
  return undefined;
}

/**
 * Resolves once the iframe has been shown, because until then the browser may give its clicks to the host.
 * An iframe that is out of view gets no animation frames, so there is a time limit too.
 */
function firstShown(): Promise<unknown> {
  return new Promise((done) => {
    requestAnimationFrame(() => requestAnimationFrame(done));
    setTimeout(done, document.hidden ? 0 : MAX_FRAME_WAIT_MS);
  });
}

/** Frames the document as it is at this point in the SDK's order, once the chrome has made room for it. */
async function frame(camera: Camera, stage: Stage): Promise<void> {
  camera.frame();
  await Promise.resolve();
  stage.measure();
}

/** Without its room's code a pad could save nothing, so the SDK is told to offer a new frame. */
function loadRoom(deps: InboxDeps): Promise<Room | undefined> {
  return import('../room/room.tsx').then(
    ({ Room }) => new Room(deps),
    () => {
      deps.link.send({
        type: 'failed',
        code: 'service-unreachable',
        message: 'The room’s script did not load.',
      });
      return undefined;
    },
  );
}

/** Returns the function that receives each batch of messages. */
export function createInbox(deps: InboxDeps): (messages: Stamped<ToWidget>[]) => void {
  const { link, tasks, model, stage, locale } = deps;
  let queue: Promise<unknown> | undefined;
  let room: Room | undefined;

  async function handle(messages: Stamped<ToWidget>[]): Promise<void> {
    for (const message of messages) {
      try {
        if (message.type === 'room') {
          room ??= await loadRoom(deps);
          room?.receive(message.relay);
          continue;
        }
        if (link.interceptor?.incoming(message)) continue;
        const loading = message.type === 'change' && prepareChange(tasks, model.scene.doc, message.change);
        if (loading) await loading;
        if (message.type === 'change' && message.ack === undefined) room?.meet(message.change);
        const acting = act(deps, message);
        if (acting) await acting;
      } catch (error) {
        reportError(error);
      }
    }
  }

  async function ready(): Promise<void> {
    await waitUntilPainted(stage, tasks);
    await firstShown();
    link.send({ type: 'ready' });
    // Formatting the first number is slow, so it is done now rather than during a gesture.
    setTimeout(() => locale.decimalMark, WARM_UP_DELAY_MS);
  }

  return (messages) => {
    queue = queue ? queue.then(() => handle(messages)) : handle(messages).then(ready);
  };
}
