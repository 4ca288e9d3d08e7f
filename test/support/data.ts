import { seededRandom } from '../../core/base/random.ts';
import { sceneWith } from './number-tiles.ts';
import { runAction } from './scene.ts';

export const rowsOf = (scene, id) => scene.nodes.get(id).state.rows;

/** A chart with the id 1, drawing a table with the id 0. */
export function charted(rows, chart = {}, table = {}) {
  const source = { name: 'table', data: JSON.stringify(rows), cables: [{ toTileId: '1' }], ...table };
  return sceneWith([source, { name: 'chart', x: 500, ...chart }]);
}

/** Tabulates the tiles, and runs thousands of trials. */
export function experiment(tiles, { thousands = 1, aggregation, seed = 'trials' } = {}) {
  const scene = sceneWith(tiles);
  const random = seededRandom(seed);
  const [id] = runAction(scene, Object.keys(tiles), 'tabulate').selection;
  if (aggregation) runAction(scene, [id], 'aggregation', aggregation);
  for (let i = 0; i < thousands; i++) runAction(scene, [id], 'trials-1000', undefined, random);
  return { scene, id, random, rows: rowsOf(scene, id) };
}

/**
 * Pearson's statistic over its 99.9th percentile (by Wilson and Hilferty), so a fair fit is below 1. `chances` are
 * those of each count.
 */
export function misfit(counts, chances) {
  const total = counts.reduce((a, b) => a + b);
  const statistic = chances.reduce((sum, p, i) => sum + ((counts[i] ?? 0) - total * p) ** 2 / (total * p), 0);
  const freedom = chances.length - 1;
  return statistic / (freedom * (1 - 2 / (9 * freedom) + 3.09 * Math.sqrt(2 / (9 * freedom))) ** 3);
}
