import { group } from '../../core/drawing/shapes.ts';
import type { Effect } from '../../core/engine/edit.ts';
import type { Locale } from '../../core/locales/locale.ts';
import type { Stage } from '../canvas/stage.ts';
import { openEditor } from '../editors/open-editor.ts';
import type { Link } from '../frame/link.ts';
import type { ControlLayer } from '../input/control-layer.ts';
import type { LiveTiles } from '../live/live-tiles.ts';
import type { Player } from '../live/player.ts';
import type { Camera } from '../state/camera.ts';
import type { Edits } from '../state/edits.ts';
import type { Host } from '../state/host.ts';
import type { Model } from '../state/model.ts';
import type { Notices } from '../state/notices.ts';
import type { Tasks } from '../state/tasks.ts';
import type { UiState } from '../state/ui-state.ts';

interface EffectsDeps {
  model: Model;
  host: Host;
  ui: UiState;
  camera: Camera;
  stage: Stage;
  edits: Edits;
  controls: ControlLayer;
  live: LiveTiles;
  player: Player;
  link: Link;
  tasks: Tasks;
  notices: Notices;
  locale: Locale;
}

/**
 * Runs a side effect that an edit asked for. If the result is a promise, the host's `runAction` waits for it.
 */
export function runEffect(deps: EffectsDeps, effect: Effect): unknown {
  switch (effect.type) {
    case 'open-link':
      return open(effect.url, '_blank', 'noopener,noreferrer');
    case 'open-editor':
      return openEditor(deps, effect.id, effect.editor);
    case 'navigate':
      return import('./navigate.ts').then(({ navigate }) => navigate(deps.camera, effect));
    case 'reset':
      if (!deps.host.readOnly) deps.link.send(effect);
      return;
    case 'motion':
      for (const node of deps.model.scene.tiles([effect.id]))
        deps.stage.motions.play(
          node,
          (left) => [group(effect.look(node, left), node.matrix)],
          effect.duration,
        );
      return;
    case 'reveal':
      for (const { bounds } of deps.model.scene.tiles([effect.id])) deps.camera.reveal(bounds);
      return;
    case 'announce':
      return deps.notices.announce(
        effect.text ??
          deps.model.scene
            .tiles(effect.ids ?? [])
            .map((node) => node.description)
            .join('. '),
      );
    case 'download':
      return import('../files/download.ts').then(({ save }) =>
        save(deps.model, deps.locale, new Blob([effect.text], { type: effect.mediaType }), effect.extension),
      );
    case 'use-tool':
      return deps.ui.setView({ tool: effect.tool, variant: undefined });
    case 'later': {
      const { scene } = deps.model;
      return effect.work.then((build) => deps.edits.apply(build, { backgroundFor: scene, rethrow: true }));
    }
    case 'play':
      return deps.player.toggle(effect.id, effect.frame);
    case 'sound':
      return deps.live.sounds().then((sounds) => sounds.play(effect));
    case 'message':
      return deps.notices.notify(effect.text);
  }
}
