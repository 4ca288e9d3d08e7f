import type { Fields } from '../base/json.ts';
import { patched } from '../document/change.ts';
import type { Description, TileDescription, Warning } from '../document/types.ts';
import type { SceneNode } from '../engine/node.ts';
import type { Scene } from '../engine/scene.ts';
import { box, heightOf, isBox, widthOf } from '../geometry/box.ts';
import { tidy } from '../geometry/point.ts';
import { barActionsOf } from '../tile-kit/offered-actions.ts';
import { storedExports, storedScore } from './results.ts';

function describeTile(scene: Scene, node: SceneNode): TileDescription {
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
  const tiles = scene.tiles(scene.doc.entries().map(([id]) => id));
  const results = tiles
    .filter((node) => node.def.results?.stored)
    .map(({ id, data, def, tile, ctx }): [string, Fields] => [
      id,
      patched(data, { correct: undefined, exports: undefined, ...def.results?.stored(tile, ctx) }),
    ]);
  return {
    tiles: Object.fromEntries(
      tiles.filter((node) => scene.isShown(node)).map((node) => [node.id, describeTile(scene, node)]),
    ),
    exports: storedExports(results),
    score: storedScore(results),
    warnings: [...readingWarnings, ...scene.warnings()],
  };
}
