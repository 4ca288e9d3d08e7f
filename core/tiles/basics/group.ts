import { MAX_DEPTH } from '../../base/limits.ts';
import { looseList } from '../../base/loose.ts';
import { string } from '../../document/fields.ts';
import type { Context, Placed } from '../../engine/context.ts';
import { defineTile, TileError } from '../../engine/define.ts';
import { canMove } from '../../engine/permissions.ts';
import { boundsOf, cornersOf, isBox } from '../../geometry/box.ts';
import { total } from '../../math/value.ts';

/** Returns the members that are shown. A hidden member adds to neither the group's size nor its value. */
const shownMembers = ({ inputs, authoring }: Context): Placed[] =>
  inputs.children.filter((child) => authoring || child.tile.status !== 'hidden');

export const group = defineTile({
  name: 'group',
  label: 'tile.group',
  references: { members: 'children' },
  fields: { children: string('') },
  derive(_, { inputs }): number {
    const depth =
      1 +
      inputs.children.reduce(
        (deepest, child) => Math.max(deepest, child.name === 'group' ? (child.state as number) : 0),
        0,
      );
    if (depth > MAX_DEPTH)
      throw new TileError('children', 'Groups are nested deeper than the limit of 32 levels.');
    return depth;
  },
  outline(_, ctx) {
    const bounds = boundsOf(shownMembers(ctx));
    return isBox(bounds) ? cornersOf(bounds) : [];
  },
  draw: () => [],
  describe: (_, { inputs, locale }) =>
    locale.t('tile.group.members', {
      count: inputs.children.filter((child) => child.tile.status !== 'hidden').length,
    }),
  value: (_, ctx) => total(shownMembers(ctx).map((child) => child.value)),
  actions: [
    {
      id: 'ungroup',
      label: 'action.ungroup',
      applies: (groups, scene) => groups.every((placed) => canMove(scene, placed)),
      run(groups, edit) {
        for (const { id } of groups) edit.remove(id);
        edit.select(groups.flatMap(({ ctx }) => ctx.inputs.children.map((child) => child.id)));
      },
    },
  ],
  appearance: { recolors: false },
  hitArea: {
    // A group is hit only through its members, never in the gaps between them.
    distance: () => Infinity,
  },
  snapping: { points: () => [] },
  movement: { absolute: true, flips: true },
  dependencies: { children: ({ children }) => looseList(children) },
});
