import type { Fields } from '../base/json.ts';
import { looseName } from '../base/loose.ts';
import { excerpt, readFields } from '../document/fields.ts';
import type { Warning } from '../document/types.ts';
import { IDENTITY, type Matrix, poseMatrix } from '../geometry/matrix.ts';
import { COMMON_FIELDS } from './common-fields.ts';
import type { Tile } from './context.ts';
import type { Definition } from './define.ts';
import { placeholder } from './placeholder.ts';
import { strokeDefinition } from './registry.ts';

export type Lookup = (name: string) => Definition | undefined;

/** A stored item after reading its fields, before anything that depends on other tiles. */
export interface Entry {
  id: string;
  data: Fields;
  rank: number;
  isStroke: boolean;
  def: Definition;
  tile: Tile;
  matrix: Matrix;
  warnings: Warning[];
  /** The first of the tiles that were read together with this one and differ from it only in position. */
  prototype: Entry | undefined;
}

export type StoredItem = Pick<Entry, 'id' | 'data' | 'rank' | 'isStroke'>;

export function warning({ id, isStroke }: StoredItem, field: string, message: string): Warning {
  return { path: `${isStroke ? 'strokes' : 'tiles'}.${id}${field && `.${field}`}`, message };
}

export function readAs(
  def: Definition,
  { id, data, rank, isStroke }: StoredItem,
  warnings: Warning[],
): Entry {
  const warn = (field: string, message: string): number =>
    warnings.push(warning({ id, data, rank, isStroke }, field, message));
  const tile = Object.assign(readFields(COMMON_FIELDS, data, warn), readFields(def.fields, data, warn));
  return {
    id,
    data,
    rank,
    isStroke,
    def,
    tile,
    matrix: def.movement?.absolute ? IDENTITY : poseMatrix(tile),
    warnings,
    prototype: undefined,
  };
}

const NOTHING: Definition = { ...placeholder, outline: () => [], draw: () => [] };

export function readEntry(stored: StoredItem, lookup: Lookup): Entry {
  const def = stored.isStroke ? (strokeDefinition() ?? NOTHING) : lookup(looseName(stored.data.name) ?? '');
  if (def) return readAs(def, stored, []);
  return readAs(placeholder, stored, [
    warning(stored, 'name', `${excerpt(stored.data.name)} is not a known tile.`),
  ]);
}
