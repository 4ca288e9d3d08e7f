import { walk } from '../../core/drawing/shapes.ts';
import { afterDrop } from '../../core/engine/drop.ts';
import { Edit } from '../../core/engine/edit.ts';
import { applyChange, sceneFrom } from './scene.ts';

/** A scene of tiles with the ids 0, 1, 2 … */
export const sceneWith = (tiles, options = {}, settings = {}) =>
  sceneFrom({ tiles: { ...tiles }, options }, settings);

export const named = (scene, name) => [...scene.nodes.values()].filter((node) => node.name === name);
export const valuesOf = (scene, name) => named(scene, name).map((node) => node.value.text);
export const textsOf = (node) =>
  [...walk(node.drawing)].filter(({ type }) => type === 'text').map(({ text }) => text);

function edited(scene, work) {
  const edit = new Edit(scene);
  work(edit);
  return applyChange(scene, edit.change());
}

export const update = (scene, id, fields) => edited(scene, (edit) => edit.update(id, fields));

/** Puts a tile down, as the end of a drag does. */
export function drop(scene, id, x, y) {
  update(scene, id, { x, y });
  edited(scene, (edit) => afterDrop(edit, [id]));
}

export function handleOf(scene, id, handleId) {
  const { def, tile, ctx } = scene.nodes.get(id);
  return def.handles(tile, ctx).find((handle) => handle.id === handleId);
}

/** To a point in the tile's own coordinates. */
export function dragHandle(scene, id, handleId, x, y) {
  const handle = handleOf(scene, id, handleId);
  if (handle.trace) edited(scene, (edit) => handle.trace(edit, scene.nodes.get(id), [handle.at, { x, y }]));
  else update(scene, id, handle.drag({ x, y }, handle.at));
}

export const pressHandle = (scene, id, handleId) =>
  edited(scene, (edit) => handleOf(scene, id, handleId).press(edit, scene.nodes.get(id)));
