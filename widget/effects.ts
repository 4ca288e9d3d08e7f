import { group } from '../core/drawing/shapes.ts';
import type { Effect } from '../core/engine/edit.ts';
import { openEditor } from './editors/index.ts';
import type { Pad } from './pad.ts';

/** Does what an edit asked for besides its change. The host's `runAction` waits for a returned promise. */
export function runEffect(pad: Pad, effect: Effect): unknown {
  switch (effect.type) {
    case 'open-link':
      return open(effect.url, '_blank', 'noopener,noreferrer');
    case 'open-editor':
      return openEditor(pad, effect.id, effect.editor);
    case 'navigate':
      return import('./activities/glide.ts').then(({ navigate }) => navigate(pad, effect));
    case 'reset':
      return pad.readOnly || pad.link.send(effect);
    case 'motion':
      for (const node of pad.scene.tiles([effect.id]))
        pad.stage.motions.play(
          node,
          (left) => [group(effect.look(node, left), node.matrix)],
          effect.duration,
        );
      return;
    case 'reveal':
      for (const { bounds } of pad.scene.tiles([effect.id])) pad.camera.reveal(bounds);
      return;
    case 'announce':
      return pad.announce(
        effect.text ??
          pad.scene
            .tiles(effect.ids ?? [])
            .map((node) => node.description)
            .join('. '),
      );
    case 'download':
      return import('./files/export.ts').then(({ save }) =>
        save(pad, new Blob([effect.text], { type: effect.mediaType }), effect.extension),
      );
    case 'use-tool':
      return pad.show({ tool: effect.tool, variant: undefined });
    case 'later': {
      const { scene } = pad;
      return effect.work.then((build) => pad.performWhenFree(build, scene));
    }
    case 'play':
      return pad.player.toggle(effect.id, effect.frame);
    case 'sound':
      return pad.live.sounds().then((sounds) => sounds.play(effect));
    case 'message':
      return pad.notify(effect.text);
  }
}
