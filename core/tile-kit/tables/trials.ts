// Rolling random tiles, and recording the results in the tables that they are cabled to.
import type { Fields } from '../../base/json.ts';
import type { Action } from '../../engine/action.ts';
import type { Placed } from '../../engine/context.ts';
import type { Edit } from '../../engine/edit.ts';
import type { Handle } from '../../engine/handle.ts';
import type { SceneNode } from '../../engine/node.ts';
import { withMembers } from '../../engine/relatives.ts';
import type { Scene } from '../../engine/scene.ts';
import type { Polygon } from '../../geometry/polygon.ts';
import type { MessageKey } from '../../locales/locale.ts';
import { type Chance, chanceOf, type Roll } from './chance.ts';
import { freshRows, recordTrials } from './records.ts';
import { addCabled, dataFor, type Table, tablesFedBy } from './sheet.ts';

const ROLL_DURATION_MS = 1100;
/** More results than this are too many to read out. */
const MAX_ANNOUNCED_RESULTS = 10;

/** Returns the random tiles that are cabled to a table, by themselves or as a group. */
export function sourcesOf(scene: Scene, table: Placed): SceneNode[] {
  return withMembers(scene.tiles(scene.links.sourcesOf(table.id).map(({ id }) => id))).filter(chanceOf);
}

export const chancesOf = (tiles: readonly Placed[]): Chance[] =>
  tiles.flatMap((tile) => chanceOf(tile) ?? []);

/**
 * Returns the tiles to roll, and the sources of each table that records them. Rolling one source of a table
 * rolls them all, because a partial trial would bias the table.
 */
function experimentOf(scene: Scene, start: readonly Placed[]): [Placed[], Map<Table, Placed[]>] {
  const tiles = new Set(start);
  const tables = new Map<Table, Placed[]>();
  for (const tile of tiles) {
    for (const table of scene.lineage(tile as SceneNode).flatMap((node) => tablesFedBy(scene, node))) {
      if (tables.has(table)) continue;
      tables.set(table, sourcesOf(scene, table));
      for (const source of tables.get(table) ?? []) tiles.add(source);
    }
  }
  // The tiles are rolled in document order, so that a seed replays whatever the order of selection.
  return [[...tiles].sort((a, b) => scene.doc.rank(a.id) - scene.doc.rank(b.id)), tables];
}

export function runTrials(edit: Edit, start: readonly Placed[], count: number): void {
  const { locale } = edit.env;
  const [tiles, tables] = experimentOf(edit.scene, start);
  const rolls = new Map<Placed, Roll[]>(tiles.map((tile) => [tile, []]));
  for (let trial = 0; trial < count; trial++)
    for (const [tile, list] of rolls) list.push((chanceOf(tile) as Chance).roll(edit.random));

  for (const [table, sources] of tables) {
    const trials = Array.from({ length: count }, (_, i) =>
      sources.map((s) => rolls.get(s)?.[i]?.outcome ?? 0),
    );
    const { aggregation = 'cumulative', rows } = table.state;
    const data = dataFor(edit, recordTrials(rows, aggregation, chancesOf(sources), trials, locale));
    edit.update(table.id, { data, aggregation });
  }
  for (const [before, list] of rolls) {
    edit.update(before.id, list.at(-1)?.fields as Fields);
    edit.effects.push({
      type: 'motion',
      id: before.id,
      duration: ROLL_DURATION_MS,
      look: (after, left) => chanceOf(after)?.rolling(left, before) ?? [],
    });
  }
  if (tiles[0]) edit.effects.push({ type: 'cue', cue: chanceOf(tiles[0])?.cue ?? 'rattle' });
  const shown = tiles.filter((tile) => edit.scene.isShown(tile as SceneNode)).slice(0, MAX_ANNOUNCED_RESULTS);
  edit.effects.push(
    count > 1
      ? { type: 'announce', text: locale.t('trial.recorded', { count }) }
      : { type: 'announce', ids: shown.map(({ id }) => id) },
  );
}

const rollAction = (label: MessageKey): Action => ({
  id: 'roll',
  label,
  reachesMembers: true,
  run(tiles, edit) {
    // Each kind of tile has its own label for this action, so it runs once for each kind. Skip the tiles that
    // an earlier run has already rolled as sources of the same table.
    const rolled = new Set(edit.effects.map((effect) => effect.type === 'motion' && effect.id));
    const left = tiles.filter(({ id }) => !rolled.has(id));
    if (left.length) runTrials(edit, left, 1);
  },
});

const tabulateAction: Action = {
  id: 'tabulate',
  label: 'action.tabulate',
  together: true,
  reachesMembers: true,
  run(tiles, edit) {
    const { doc } = edit.scene;
    const sources = tiles.toSorted((a, b) => doc.rank(a.id) - doc.rank(b.id));
    const data = dataFor(edit, freshRows('cumulative', chancesOf(sources), edit.env.locale));
    addCabled(edit, sources, { name: 'table', aggregation: 'cumulative', data });
  },
};

/** Returns the actions that every random tile starts with: roll and tabulate. */
export const chanceActions = (verb: MessageKey): Action[] => [rollAction(verb), tabulateAction];

/** Returns a handle on a part of the drawing, which rolls the tile when it is tapped. */
export const rollHandle = (label: string, area: Polygon, at = { x: 0, y: 0 }): Handle => ({
  id: 'roll',
  label,
  at,
  area,
  press: (edit, self) => runTrials(edit, [self], 1),
});

/** A locked tile has no action bar, so a tap anywhere on it rolls it. */
export const lockedRollHandles = ({ status }: Placed['tile'], label: string, area: Polygon): Handle[] =>
  status === 'locked' ? [rollHandle(label, area)] : [];
