import { group } from '../../core/drawing/shapes.ts';
import type { Edit, Effect } from '../../core/engine/edit.ts';
import type { Locale } from '../../core/locales/locale.ts';
import type { Stage } from '../canvas/stage.ts';
import type { InPlaceEditors } from '../editors/in-place-editors.ts';
import type { Link } from '../frame/link.ts';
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
  live: LiveTiles;
  player: Player;
  link: Link;
  tasks: Tasks;
  notices: Notices;
  locale: Locale;
  editors: InPlaceEditors;
}

/** Runs a side effect that an edit asked for. The host's `runAction` waits for a returned promise. */
export function runEffect(deps: EffectsDeps, effect: Effect): unknown {
  const { editors, camera, host, link, model, stage, notices, locale, ui, edits, player, live } = deps;
  switch (effect.type) {
    case 'open-link':
      return open(effect.url, '_blank', 'noopener,noreferrer');
    case 'open-editor':
      return editors.open(effect.id, effect.editor);
    case 'navigate':
      return import('./navigate.ts').then(({ navigate }) => navigate(camera, effect));
    case 'reset':
      if (!host.readOnly) link.send(effect);
      return;
    case 'motion':
      for (const node of model.scene.tiles([effect.id]))
        stage.motions.play(node, (left) => [group(effect.look(node, left), node.matrix)], effect.duration);
      return;
    case 'reveal':
      for (const { bounds } of model.scene.tiles([effect.id])) camera.bringIntoView(bounds);
      return;
    case 'announce':
      return notices.announce(
        effect.text ??
          model.scene
            .tiles(effect.ids ?? [])
            .map((node) => node.description)
            .join('. '),
      );
    case 'download':
      return import('../files/download.ts').then(({ save }) =>
        save(model, locale, new Blob([effect.text], { type: effect.mediaType }), effect.extension),
      );
    case 'use-tool':
      return ui.setView({ tool: effect.tool, variant: undefined });
    case 'later': {
      const { scene } = model;
      return effect.work.then((build) => {
        function finish(edit: Edit): void {
          edit.actedOn = [];
          build(edit);
        }
        return edits.apply(finish, { backgroundFor: scene, rethrow: true });
      });
    }
    case 'play':
      return player.toggle(effect.id, effect.frame);
    case 'sound':
      return live.sounds().then((sounds) => sounds.play(effect, edits));
    case 'cue':
      return live.cue(effect.cue);
    case 'message':
      return notices.notify(effect.text);
  }
}
