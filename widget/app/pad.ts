// The composition root: it makes the parts of a pad, and hands each one the others that it needs.

import type { Fields } from '../../core/base/json.ts';
import type { Live } from '../../core/engine/context.ts';
import type { Locale } from '../../core/locales/locale.ts';
import type { Config } from '../../core/protocol/messages.ts';
import { Images } from '../canvas/images.ts';
import { Stage } from '../canvas/stage.ts';
import { InPlaceEditors } from '../editors/in-place-editors.ts';
import type { Link } from '../frame/link.ts';
import { ControlLayer } from '../input/control-layer.ts';
import { LiveTiles } from '../live/live-tiles.ts';
import { Player } from '../live/player.ts';
import { Camera } from '../state/camera.ts';
import { announceContainers } from '../state/container-announcements.ts';
import { Edits } from '../state/edits.ts';
import { Host } from '../state/host.ts';
import { Model } from '../state/model.ts';
import { Notices } from '../state/notices.ts';
import { Tasks } from '../state/tasks.ts';
import { UiState } from '../state/ui-state.ts';
import { controlsOf } from '../tools/controls.ts';
import { createTools } from '../tools/create-tools.ts';
import { Placer } from '../tools/placer.ts';
import { Toolbox } from '../tools/toolbox.ts';
import { runEffect } from './effects.ts';

/** All the parts of one pad. Everything outside the composition root declares just the parts that it uses. */
export interface Pad {
  link: Link;
  locale: Locale;
  host: Host;
  ui: UiState;
  notices: Notices;
  tasks: Tasks;
  model: Model;
  images: Images;
  camera: Camera;
  stage: Stage;
  edits: Edits;
  player: Player;
  live: LiveTiles;
  toolbox: Toolbox;
  placer: Placer;
  controls: ControlLayer;
  editors: InPlaceEditors;
}

export function createPad(link: Link, locale: Locale, config: Config): Pad {
  const host = new Host(link, config);
  const ui = new UiState(link);
  const notices = new Notices(locale);
  const tasks = new Tasks(notices, locale);

  // Where a part needs one that is made after it, it gets a callback, which is never called during construction.
  const playing = new Map<string, Fields>();
  const liveStates = new Map<string, Live>();
  const model: Model = new Model(
    {
      locale,
      playing,
      live: liveStates,
      imageSize: (href) => images.sizeOf(href),
      imagePixels: (href, size) => images.pixelsOf(href, size),
      compute: async (request) => (await import('../math/engine.ts')).compute(notices, locale, request),
    },
    (message) => link.send(message),
  );
  const images = new Images({ model, host, link, tasks });
  const camera: Camera = new Camera(model, host, link, {
    clearArea: () => stage.clearArea(),
    requestPaint: () => stage.requestPaint(),
  });
  const stage = new Stage({ model, host, ui, camera, images, locale });
  const edits = new Edits({
    model,
    host,
    link,
    notices,
    tasks,
    camera,
    motions: stage.motions,
    runEffect: (effect) => runEffect(pad, effect),
  });
  const player = new Player(model, edits, playing);
  const live = new LiveTiles({ model, notices, tasks, locale }, liveStates);
  const toolbox = new Toolbox({ model, host, ui, camera, edits, tasks });
  const placer = new Placer({ model, camera, stage, edits, toolbox, notices, link, locale });
  const controls = new ControlLayer({ stage, live, notices }, () => controlsOf(pad));
  const editors = new InPlaceEditors({
    model,
    host,
    ui,
    camera,
    stage,
    edits,
    controls,
    link,
    tasks,
    notices,
    locale,
  });

  const pad: Pad = {
    link,
    locale,
    host,
    ui,
    notices,
    tasks,
    model,
    images,
    camera,
    stage,
    edits,
    player,
    live,
    toolbox,
    placer,
    controls,
    editors,
  };
  toolbox.install(createTools(pad));
  announceContainers(model, notices);
  return pad;
}
