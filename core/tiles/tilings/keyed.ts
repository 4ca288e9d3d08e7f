import type { Fields } from '../../base/json.ts';
import { string } from '../../document/fields.ts';
import type { Definition } from '../../engine/define.ts';

/** Gives a tile a `key`, by which constructions can refer to its outline. */
export const keyed = (definition: Definition): Definition => ({
  ...definition,
  fields: { ...definition.fields, key: string('') },
  references: { key: 'key' },
  dependencies: {
    provides: (tile) => [String((tile as Fields).key).trim()].filter(Boolean),
    figure: (tile, ctx) => ({ type: 'polygon', points: definition.outline(tile, ctx) }),
  },
});
