// Converts between the older format and the current one. What is particular to one tile is in
// `older-options.ts`.

import type { Fields } from '../base/json.ts';
import { isEmpty, isFields } from '../base/json.ts';
import { looseFlag, looseList, looseName } from '../base/loose.ts';
import { afterStep, patched, stepBetween } from './change.ts';
import { downgradeTileFields, upgradeTileFields } from './older-options.ts';

const RENAMED = Object.entries({ colour: 'color', flipped: 'isFlipped', order: 'layer' });
const STATUSES = ['hidden', 'locked', 'fixed'];
const TOP_LEVEL_OPTIONS = ['grid', 'noLabels', 'altColors', 'mergeTiles'];

function move(from: Fields, field: string, to: Fields, as: string): void {
  if (!(field in from)) return;
  to[as] = from[field];
  delete from[field];
}

export function upgradeHead(older: Fields): Fields {
  const head: Fields = { ...older, version: Number(older.version) > 2 ? older.version : 2 };
  const options = { ...(older.options as Fields) };
  for (const name of TOP_LEVEL_OPTIONS) move(head, name, options, name);
  return { ...head, options };
}

export function downgradeHead(current: Fields): Fields {
  const head: Fields = { ...current, version: undefined };
  const options = { ...(current.options as Fields) };
  for (const name of TOP_LEVEL_OPTIONS) move(options, name, head, name);
  return patched(head, { options: isEmpty(options) ? undefined : options });
}

export function upgradeItem(older: Fields, warn: (field: string, message: string) => void): Fields {
  const { id: _, link, links, ...item } = older;
  for (const [was, now] of RENAMED) move(item, was, item, now);
  const status = STATUSES.find((name) => looseFlag(item[name]));
  for (const name of STATUSES) delete item[name];
  if (status) item.status = status;
  const targets = [...looseList(link), ...looseList(links)];
  if (targets.length) item.cables = targets.map((toTileId) => ({ toTileId }));
  return upgradeTileFields(item, warn);
}

export function downgradeItem(current: Fields): Fields {
  const item = downgradeTileFields(current);
  for (const [was, now] of RENAMED) move(item, now, item, was);
  const status = looseName(item.status) ?? '';
  if (STATUSES.includes(status)) {
    item[status] = true;
    delete item.status;
  }
  const cables = Array.isArray(item.cables) ? item.cables : [];
  const portless = cables.every((cable) => isFields(cable) && Object.keys(cable).join() === 'toTileId');
  if (cables.length && portless) {
    const targets = cables.map((cable: Fields) => cable.toTileId);
    if (targets.length > 1) item.links = targets;
    else item.link = targets[0];
    delete item.cables;
  }
  return item;
}

/**
 * Applies to `given` only what has been edited since it was read, so that everything else keeps its spelling.
 */
export function withEdits(given: Fields, downgradedThen: Fields, downgradedNow: Fields): Fields {
  const step = stepBetween(downgradedThen, downgradedNow);
  return (step && afterStep(given, step)) ?? given;
}
