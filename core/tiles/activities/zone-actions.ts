// How an author sets up a drop zone, and how a learner fills one without dragging.

import Fraction from 'fraction.js';
import type { Fields } from '../../base/json.ts';
import type { Action, Input } from '../../engine/action.ts';
import type { Placed } from '../../engine/context.ts';
import type { SceneNode } from '../../engine/node.ts';
import { canMove } from '../../engine/permissions.ts';
import { loadedTraitsOf } from '../../engine/registry.ts';
import type { Scene } from '../../engine/scene.ts';
import type { Locale, MessageKey } from '../../locales/locale.ts';
import { readTypedNumber, readWrittenNumber, spell, writeNumber } from '../../math/written-number.ts';
import { countAction, fieldAction } from '../../tile-kit/field-actions.ts';
import { MAX_SKETCH_VERTICES, sketchIn, vertexCount } from '../../tile-kit/sketch.ts';
import { silhouetteOf, writeSilhouette } from './cover.ts';
import { MAX_SOLUTION_TILES, writeSolution } from './match.ts';
import { STATISTICS, statisticOf } from './statistics.ts';
import { onlyWhen } from './task.ts';
import { putIn } from './zone-layout.ts';
import {
  allows,
  EXPORT_FUNCTIONS,
  exportFunctionNamed,
  heldBy,
  inReadingOrder,
  outlinesIn,
  type Zone,
  type ZoneTile,
} from './zone-state.ts';

/** The number of exports that the menu shows for one zone. */
const MAX_EXPORTS = 4;
const OPERATORS = { '=': 'equal', '<': 'less', '<=': 'most', '>': 'greater', '>=': 'least' } as const;

const choices = <T extends string>(values: readonly T[], labelOf: (value: T) => MessageKey): Input => ({
  type: 'choice',
  options: values.map((value) => ({ value, label: labelOf(value) })),
});

const setting = (
  field: keyof ZoneTile,
  id: string,
  label: MessageKey,
  input: Input = { type: 'toggle' },
): Action<Zone> => fieldAction(field, { id, label, input, menu: true });

const markedBy =
  (...kinds: ZoneTile['validation'][]) =>
  ({ tile }: Zone): boolean =>
    kinds.includes(tile.validation);
const isMarked = markedBy('compare', 'match', 'cover', 'graph');

/** Returns `compareValue` as its author typed it. Without that record, a recurring decimal becomes a fraction such as 1/3. */
export function compareText({ compareValue, compareValueStr }: ZoneTile, { decimalMark }: Locale): string {
  const written = readWrittenNumber(compareValueStr ?? '');
  if (written?.value.valueOf() === compareValue) return spell(written, decimalMark);
  const text = String(compareValue);
  if (text.length < 15 || Number.isNaN(compareValue)) return text.replace('.', decimalMark);
  return spell(writeNumber(new Fraction(compareValue)), decimalMark);
}

function solutionIn({ tile, state: { pieces }, matrix }: Zone): Fields {
  if (tile.validation === 'compare') return { compareValue: statisticOf(tile.compareType, pieces) };
  if (tile.validation === 'graph') {
    const sketch = sketchIn(pieces);
    const size = sketch ? vertexCount(sketch) : 0;
    return { storedSolution: size && size <= MAX_SKETCH_VERTICES ? JSON.stringify(sketch) : undefined };
  }
  if (tile.validation === 'cover')
    return { storedSolution: writeSilhouette(silhouetteOf(outlinesIn(tile, pieces), tile.tolerance)) };
  return { validation: 'match', storedSolution: writeSolution(matrix, pieces) };
}

const recordAction: Action<Zone> = {
  id: 'record-solution',
  label: 'action.record-solution',
  run(zones, edit) {
    const { t } = edit.env.locale;
    let isGraph = false;
    for (const zone of zones) {
      const solution = solutionIn(zone);
      isGraph ||= (solution.validation ?? zone.tile.validation) === 'graph';
      const count = zone.state.pieces.length;
      if (!count || Object.values(solution).includes(undefined)) edit.refuse(t('zone.nothingToRecord'));
      if (solution.validation && count > MAX_SOLUTION_TILES)
        edit.refuse(t('limit.tiles', { limit: MAX_SOLUTION_TILES }));
      edit.update(zone.id, solution);
    }
    edit.effects.push({ type: 'message', text: t(isGraph ? 'zone.graphRecorded' : 'zone.recorded') });
  },
};

/**
 * Returns the actions that set the name and the function of one export. They appear once the previous export
 * has a name.
 */
function exportActions(index: number): Action<Zone>[] {
  const entriesOf = ({ tile }: Zone): [string, Fields][] => Object.entries(tile.exports);
  const action = (
    id: string,
    label: MessageKey,
    input: Input,
    minEntries: number,
    edited: (entry: [string, Fields], value: string) => [string, Fields],
  ): Action<Zone> => ({
    id: index ? `${id}-${index + 1}` : id,
    label,
    input,
    menu: true,
    applies: ([zone, another], scene) =>
      !!scene.settings.exportToCL && !!zone && !another && entriesOf(zone).length >= minEntries,
    get: (zone) =>
      (input.type === 'field'
        ? entriesOf(zone)[index]?.[0]
        : exportFunctionNamed(entriesOf(zone)[index]?.[1].fn)) ?? '',
    run(zones, edit, value) {
      for (const zone of zones) {
        const entries = entriesOf(zone);
        entries[index] = edited(entries[index] ?? ['', { fn: 'sum' }], String(value).trim());
        const named = entries.filter(([name]) => name);
        edit.update(zone.id, { exports: named.length ? Object.fromEntries(named) : undefined });
      }
    },
  });
  return [
    action('export-name', 'action.export-name', { type: 'field' }, index, ([, entry], name) => [name, entry]),
    action(
      'export-fn',
      'action.export-fn',
      choices(EXPORT_FUNCTIONS, (fn) => `statistic.${fn}`),
      index + 1,
      ([name, entry], fn) => [name, { ...entry, fn }],
    ),
  ];
}

const targetAction: Action<Zone> = {
  id: 'compare-value',
  label: 'action.compare-value',
  input: { type: 'field' },
  get: ({ tile, ctx }) => compareText(tile, ctx.locale),
  run(zones, edit, typed) {
    const { t, decimalMark } = edit.env.locale;
    const written = readTypedNumber(String(typed), decimalMark);
    if (!written) return edit.refuse(t('action.needsValue', { action: t('action.compare-value') }));
    const compareValueStr = written.fraction || written.percent ? spell(written) : undefined;
    for (const { id } of zones) edit.update(id, { compareValue: written.value.valueOf(), compareValueStr });
  },
};

export const ZONE_ACTIONS: Action<Zone>[] = [
  onlyWhen(markedBy('compare'), targetAction),
  {
    id: 'validation',
    label: 'action.validation',
    input: choices(['none', 'compare', 'match', 'cover', 'graph'], (kind) => `validation.${kind}`),
    get: ({ tile }) => tile.validation,
    run(zones, edit, validation) {
      for (const { id, tile } of zones)
        if (validation !== tile.validation) edit.update(id, { validation, storedSolution: undefined });
    },
  },
  recordAction,
  setting('label', 'edit', 'action.label', { type: 'field' }),
  ...[
    setting(
      'compareType',
      'compare-type',
      'action.compare-type',
      choices(STATISTICS, (fn) => `statistic.${fn}`),
    ),
    setting(
      'compareOperator',
      'compare-operator',
      'action.compare-operator',
      choices(Object.keys(OPERATORS) as (keyof typeof OPERATORS)[], (sign) => `operator.${OPERATORS[sign]}`),
    ),
  ].map((action) => onlyWhen(markedBy('compare'), action)),
  onlyWhen(markedBy('match'), setting('useTranslations', 'use-positions', 'action.use-positions')),
  onlyWhen(
    ({ tile }) => tile.validation === 'cover' || (tile.validation === 'match' && tile.useTranslations),
    setting('tolerance', 'tolerance', 'action.tolerance', { type: 'stepper', min: 0, max: 100 }),
  ),
  onlyWhen(isMarked, setting('showMark', 'show-mark', 'action.show-mark')),
  onlyWhen(
    (zone) => isMarked(zone) && zone.tile.showMark,
    setting('autoCheck', 'auto-check', 'action.auto-check'),
  ),
  setting(
    'layout',
    'layout',
    'action.zone-layout',
    choices(['none', 'flow', 'center'], (kind) => `zone.layout.${kind}`),
  ),
  onlyWhen(
    ({ tile }) => tile.layout === 'flow',
    setting('padding', 'padding', 'action.zone-padding', { type: 'stepper', min: 0, max: 100, step: 5 }),
  ),
  { ...countAction('max', 'max-tiles', 'action.zone-max', 0, 1000), menu: true },
  onlyWhen(({ tile, state }) => tile.allowed || state.pieces.length, {
    ...setting('allowed', 'allowed', 'action.zone-allowed'),
    get: ({ tile }) => !!tile.allowed,
    run(zones, edit, isOn) {
      for (const { id, ctx } of zones)
        edit.update(id, {
          allowed: isOn ? [...new Set(heldBy(ctx).map(({ name }) => name))].join() : undefined,
        });
    },
  }),
  ...Array.from({ length: MAX_EXPORTS }, (_, index) => exportActions(index)).flat(),
];

/**
 * Whether a tile counts as a zone's content. Locked texts and images do not, nor do the tiles of this family,
 * because they are part of the task.
 */
export function isPiece({ data, name, tile }: Placed): boolean {
  return (
    !loadedTraitsOf(data).activity && !(tile.status === 'locked' && (name === 'text' || name === 'image'))
  );
}

/** Returns a "put in" action for each zone that could take the selection. */
export function putInActions(
  hosts: readonly Placed[],
  nodes: readonly SceneNode[],
  scene: Scene,
): Action<SceneNode>[] {
  if (!nodes.every((node) => isPiece(node) && canMove(scene, node))) return [];
  const { t } = scene.env.locale;
  return inReadingOrder(hosts as Zone[]).flatMap((zone, index) => {
    const isIn = (node: SceneNode): boolean => zone.ctx.inputs.contents.some(({ id }) => id === node.id);
    if (
      nodes.every(isIn) ||
      !nodes.every((node) => node.def.dependencies?.children || allows(zone.tile, node))
    )
      return [];
    const name = zone.tile.label.trim();
    const action: Action<SceneNode> = {
      id: `put-in-${index + 1}`,
      label: 'action.put-in',
      params: { zone: name ? t('zone.named', { name }) : t('zone.numbered', { number: index + 1 }) },
      menu: true,
      unlisted: true,
      run: (tiles, edit) => putIn(zone, tiles, edit),
    };
    return [action];
  });
}
