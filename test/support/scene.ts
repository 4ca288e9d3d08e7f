import { readFileSync } from 'node:fs';
import { readDocument } from '../../core/document/read.ts';
import { Edit } from '../../core/engine/edit.ts';
import { resolve } from '../../core/engine/scene.ts';
import { localeFor } from '../../core/locales/catalogues.ts';
import { actionsOf } from '../../core/tile-kit/offered-actions.ts';
import { loadFamilies, loadStrokes, prepare } from '../../core/tiles/loading.ts';

export const locale = localeFor('en');

export const [definitions] = await Promise.all([loadFamilies(), loadStrokes()]);

export const fixtureText = (name) =>
  readFileSync(new URL(`../fixtures/${name}.json`, import.meta.url), 'utf8');
export const fixture = (name) => JSON.parse(fixtureText(name));

/** A scene whose tiles need nothing beyond their families, which are all loaded. */
export function sceneFrom(data, settings = {}) {
  return resolve(readDocument(data).doc, { locale, ...settings });
}

/** The same, for tiles that have more to load first. */
export async function preparedScene(data, settings = {}) {
  const { doc } = readDocument(data);
  await prepare(doc.items.values());
  return resolve(doc, { locale, ...settings });
}

/** Applies a change to the scene's document, and returns what really changed. */
export function applyChange(scene, change) {
  const applied = scene.doc.apply(change);
  scene.update(Object.keys(applied));
  return applied;
}

/** Runs an action as the action bar would, and returns the change and the new selection. */
export function runAction(scene, ids, id, value = undefined, random = Math.random) {
  const action = actionsOf(scene, scene.tiles(ids)).find((offered) => offered.id === id);
  if (!action) throw new Error(`"${id}" is not offered for ${ids}.`);
  const edit = new Edit(scene, random);
  action.run(edit, value);
  return { change: applyChange(scene, edit.change()), selection: edit.selection ?? ids };
}

/** The same, for an action that finishes later. It also returns the effects of its last edit. */
export async function finishAction(scene, ids, id, value = undefined) {
  const action = actionsOf(scene, scene.tiles(ids)).find((offered) => offered.id === id);
  if (!action) throw new Error(`"${id}" is not offered for ${ids}.`);
  const first = new Edit(scene);
  action.run(first, value);
  applyChange(scene, first.change());
  const finish = await first.effects.find((effect) => effect.type === 'later').work;
  const edit = new Edit(scene);
  finish(edit);
  return {
    change: applyChange(scene, edit.change()),
    selection: edit.selection ?? ids,
    effects: edit.effects,
  };
}
