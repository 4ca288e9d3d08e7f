import type { Fields } from '../base/json.ts';
import { runAtOnce, type Steps, spend } from '../base/work.ts';
import { patched } from '../document/change.ts';
import type { Description, TileDescription, Warning } from '../document/types.ts';
import { DESCRIPTION_COST } from '../engine/costs.ts';
import type { SceneNode } from '../engine/node.ts';
import type { Scene } from '../engine/scene.ts';
import { box, heightOf, isBox, widthOf } from '../geometry/box.ts';
import { tidy } from '../geometry/point.ts';
import { barActionsOf } from '../tile-kit/offered-actions.ts';
import { storedExports, storedScore } from './results.ts';

function describeTile(scene: Scene, node: SceneNode): TileDescription {
  spend(DESCRIPTION_COST);
  const bounds = isBox(node.bounds) ? node.bounds : box(node.tile.x, node.tile.y, 0, 0);
  const { value } = node;
  const [variable] = node.def.dependencies?.provides?.(node.tile) ?? [];
  const described: TileDescription = {
    description: node.description,
    bounds: {
      x: tidy(bounds.minX),
      y: tidy(bounds.minY),
      width: tidy(widthOf(bounds)),
      height: tidy(heightOf(bounds)),
    },
    ...(value && { value: { text: value.text, number: value.number } }),
    ...(variable && value && { variable }),
    actions: barActionsOf(scene, [node]).map((action) => action.id),
  };
  node.freeDrawing();
  return described;
}

/**
 * Describes and scores a scene afresh, ignoring results that are stored in the document. Hidden tiles are not
 * described.
 */
export function describe(scene: Scene, readingWarnings: Warning[] = []): Description {
  return runAtOnce(describeInSteps(scene, readingWarnings));
}

/** Does the same as `describe`, one tile a step. */
export function* describeInSteps(scene: Scene, readingWarnings: Warning[]): Steps<Description> {
  const tiles: [string, TileDescription][] = [];
  const results: [string, Fields][] = [];
  for (const node of scene.tiles(scene.doc.entries().map(([id]) => id))) {
    const { id, data, def, tile } = node;
    const stored = def.results?.stored && {
      correct: undefined,
      exports: undefined,
      ...def.results.stored(tile, node.ctx),
    };
    if (stored) results.push([id, patched(data, stored)]);
    if (scene.isShown(node)) tiles.push([id, describeTile(scene, node)]);
    yield;
  }
  return {
    tiles: Object.fromEntries(tiles),
    exports: storedExports(results),
    score: storedScore(results),
    warnings: [...readingWarnings, ...scene.warnings()],
  };
}
