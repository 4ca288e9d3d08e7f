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
import { freshRows, recorded } from './records.ts';
import { addCabled, dataFor, type Table, tablesFedBy } from './sheet.ts';

/** In ms. */
const ROLL_DURATION = 1100;
/** More results than this are too many to read out. */
const MOST_ANNOUNCED = 10;

/** The random tiles that are cabled to a table, by themselves or as a group. */
export function sourcesOf(scene: Scene, table: Placed): SceneNode[] {
  return withMembers(scene.tiles(scene.links.sourcesOf(table.id).map(({ id }) => id))).filter(chanceOf);
}

export const chancesOf = (tiles: readonly Placed[]): Chance[] =>
  tiles.flatMap((tile) => chanceOf(tile) ?? []);

/** Rolling one source of a table rolls them all, since half a trial would bias its figures. */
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
  // In the order of the document, so that a seed replays however the tiles were selected.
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
    const data = dataFor(edit, recorded(rows, aggregation, chancesOf(sources), trials, locale));
    edit.update(table.id, { data, aggregation });
  }
  for (const [before, list] of rolls) {
    edit.update(before.id, list.at(-1)?.fields as Fields);
    edit.effects.push({
      type: 'motion',
      id: before.id,
      duration: ROLL_DURATION,
      look: (after, left) => chanceOf(after)?.rolling(left, before) ?? [],
    });
  }
  const shown = tiles.filter((tile) => edit.scene.isShown(tile as SceneNode)).slice(0, MOST_ANNOUNCED);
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
    // Each kind of tile has its own word for it, and so its own turn: a table's sources are rolled only once.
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

/** The first actions of every random tile. */
export const chanceActions = (verb: MessageKey): Action[] => [rollAction(verb), tabulateAction];

/** A part of the drawing that rolls the tile when it is tapped. */
export const rollHandle = (label: string, area: Polygon, at = { x: 0, y: 0 }): Handle => ({
  id: 'roll',
  label,
  at,
  area,
  press: (edit, self) => runTrials(edit, [self], 1),
});

/** A locked tile has no action bar, so a tap anywhere on it rolls it. */
export const whenLocked = ({ status }: Placed['tile'], label: string, area: Polygon): Handle[] =>
  status === 'locked' ? [rollHandle(label, area)] : [];
