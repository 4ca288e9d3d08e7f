// Answers the SDK's requests: `settled`, `describe`, `runAction` and image exports.

import { messageOf, PolypadError } from '../../core/base/error.ts';
import type { ImageType } from '../../core/document/types.ts';
import { Refusal } from '../../core/engine/edit.ts';
import { describe } from '../../core/marking/describe.ts';
import type { Request } from '../../core/protocol/messages.ts';
import { barActionsOf } from '../../core/tile-kit/offered-actions.ts';
import type { Images } from '../canvas/images.ts';
import type { Stage } from '../canvas/stage.ts';
import type { Link } from '../frame/link.ts';
import type { Edits } from '../state/edits.ts';
import type { Host } from '../state/host.ts';
import type { Model } from '../state/model.ts';
import type { Notices } from '../state/notices.ts';
import type { Tasks } from '../state/tasks.ts';
import { waitUntilPainted } from './wait-until-painted.ts';

interface RequestsDeps {
  model: Model;
  host: Host;
  stage: Stage;
  images: Images;
  edits: Edits;
  link: Link;
  tasks: Tasks;
  notices: Notices;
}

async function runAction(
  { model, host, edits, notices }: RequestsDeps,
  { action: id, value, selection }: Request & { method: 'runAction' },
): Promise<void> {
  edits.interrupt();
  const offered = host.readOnly
    ? []
    : barActionsOf(model.scene, selection ? model.scene.tiles(selection) : model.selected);
  const action = offered.find((candidate) => candidate.id === id);
  if (!action) {
    throw new PolypadError(
      'action-refused',
      `The selection has no action "${id}". It has: ${offered.map((a) => a.id).join(', ') || 'none'}.`,
    );
  }
  try {
    await edits.apply((edit) => action.run(edit, value), { rethrow: true });
  } catch (error) {
    notices.explain(error);
    throw error instanceof Refusal ? new PolypadError('action-refused', error.message) : error;
  }
}

async function answer(deps: RequestsDeps, request: Request): Promise<unknown> {
  const { stage, tasks, model } = deps;
  switch (request.method) {
    case 'settled':
      return waitUntilPainted(stage, tasks);
    case 'describe':
      return describe(model.scene, model.loadWarnings);
    case 'runAction':
      return runAction(deps, request);
    case 'image': {
      const { exportImage, toDataUrl } = await import('../files/export.ts');
      return toDataUrl(await exportImage(deps, request.format as ImageType, request));
    }
  }
}

export async function reply(deps: RequestsDeps, id: number, request: Request): Promise<void> {
  try {
    deps.link.send({ type: 'reply', id, result: await answer(deps, request) });
  } catch (error) {
    deps.link.send({
      type: 'reply',
      id,
      code: error instanceof PolypadError ? error.code : 'service-error',
      message: messageOf(error),
    });
  }
}
