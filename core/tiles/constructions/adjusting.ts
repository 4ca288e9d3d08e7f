// The actions that change a construction in place.
import type { Action, Input } from '../../engine/action.ts';
import { parseConstruction } from '../../geometry/construction/parse.ts';
import type { MessageKey } from '../../locales/locale.ts';
import { resizing } from '../../tile-kit/field-actions.ts';
import { toggleAction } from '../../tile-kit/menu-actions.ts';
import type { PlacedGeo } from './geo-tile.ts';
import { slotFor } from './labels.ts';
import { angleExpr } from './transformations.ts';

const ROTATION = /(\.rotate\()(-?[\d.]+)\*pi\/180(?=,[^(),]+\)$)/;
const ENLARGEMENT = /(\.scale\()(-?[\d.]+)(?=,[^(),]+\)$)/;
const MAX_SCALE_FACTOR = 20;

const LINE_KINDS = [
  { value: 'segment', label: 'tool.geo.line' },
  { value: 'ray', label: 'tool.geo.ray' },
  { value: 'line', label: 'tool.geo.full-line' },
] as const;

interface Parameter {
  /** Matches the text before the parameter, and then its number. */
  pattern: RegExp;
  read(written: number): number;
  write(value: number): string;
}

function parameterAction(
  id: string,
  label: MessageKey,
  input: Input,
  { pattern, read, write }: Parameter,
): Action<PlacedGeo> {
  return resizing({
    id,
    label,
    input,
    applies: (images) => images.every(({ tile }) => pattern.test(tile.expr)),
    get: ({ tile }) => read(Number(pattern.exec(tile.expr)?.[2])),
    run(images, edit, value) {
      for (const { id, tile } of images)
        edit.update(id, { expr: tile.expr.replace(pattern, (_, before) => before + write(Number(value))) });
    },
  });
}

function lineKindOf({ tile }: PlacedGeo): string | undefined {
  const root = parseConstruction(tile.expr);
  const name = root.type === 'call' ? root.name.toLowerCase() : '';
  return LINE_KINDS.find(({ value }) => value === name)?.value;
}

const lineKind = resizing<PlacedGeo>({
  id: 'line-kind',
  label: 'action.line-kind',
  menu: true,
  input: { type: 'choice', options: LINE_KINDS },
  applies: (lines) => lines.every(lineKindOf),
  get: (line) => lineKindOf(line) ?? '',
  run(lines, edit, kind) {
    const length = slotFor('length');
    for (const { id, tile } of lines) {
      // Only a segment has a length to show.
      const label =
        kind === 'segment' ? tile.label : tile.label.replace(` = ${length}`, '').replace(length, '');
      edit.update(id, { expr: tile.expr.replace(/[a-z]+/i, String(kind)), label: label || undefined });
    }
  },
});

export const ADJUSTING_ACTIONS: Action<PlacedGeo>[] = [
  parameterAction(
    'rotation-angle',
    'action.rotation-angle',
    { type: 'stepper', min: -360, max: 360, step: 15 },
    { pattern: ROTATION, read: (clockwise) => 0 - clockwise, write: angleExpr },
  ),
  parameterAction(
    'scale-factor',
    'action.scale-factor',
    { type: 'stepper', min: -MAX_SCALE_FACTOR, max: MAX_SCALE_FACTOR, step: 0.5 },
    { pattern: ENLARGEMENT, read: Number, write: String },
  ),
  lineKind,
  {
    ...toggleAction('radians', 'radians', 'action.radians'),
    applies: (tiles) => tiles.every(({ tile }) => tile.label.includes(slotFor('angle'))),
  },
];
