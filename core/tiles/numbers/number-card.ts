import type Fraction from 'fraction.js';
import { repeat } from '../../base/arrays.ts';
import type { Fields } from '../../base/json.ts';
import { clamp } from '../../base/numbers.ts';
import { excerpt, number, string } from '../../document/fields.ts';
import { CELL } from '../../document/options.ts';
import type { Action } from '../../engine/action.ts';
import type { Placed, Tile } from '../../engine/context.ts';
import { defineTile } from '../../engine/define.ts';
import type { Edit } from '../../engine/edit.ts';
import { rectPath } from '../../geometry/path.ts';
import { point } from '../../geometry/point.ts';
import { rectangle } from '../../geometry/polygon.ts';
import type { Locale } from '../../locales/locale.ts';
import { exactValue } from '../../math/value.ts';
import {
  readTypedNumber,
  spell,
  styleOf,
  type WrittenNumber,
  writeNumber,
} from '../../math/written-number.ts';
import { exactOf, MAX_STORED_NUMBER, withinLimit } from '../../tile-kit/exact.ts';
import { formulaText, formulaWidth, uprightLabel, writtenFormula } from '../../tile-kit/labels.ts';
import {
  type MergeRule,
  mergeAction,
  mergeOnDrop,
  SPLIT_GAP_PX,
  splitAction,
} from '../../tile-kit/regroup.ts';
import { solid } from '../../tile-kit/solid.ts';
import { typedNumber } from '../../tile-kit/typed-input.ts';
import { placeValues, stepOf, writtenSum } from './card-arithmetic.ts';

const SIZE_PX = 50;
const PADDING_PX = 8;
/** A card grows wider before its font gets smaller than this. */
const MIN_FONT_SIZE_PX = 15;
const MAX_TEXT_LENGTH = 40;

const FIELDS = { value: number(undefined), valueStr: string('') };
type Card = Placed<Tile<typeof FIELDS>, WrittenNumber>;

function widthOf(written: WrittenNumber, locale: Locale): number {
  const needed = formulaWidth(writtenFormula(written, locale), { size: MIN_FONT_SIZE_PX }) + PADDING_PX;
  return clamp(Math.ceil(needed / CELL) * CELL, SIZE_PX, 5 * SIZE_PX);
}

function fieldsOf(written: WrittenNumber, edit: Edit): Fields {
  const value = withinLimit(edit, written.value.valueOf() + 0, MAX_STORED_NUMBER);
  const text = spell(written);
  if (text.length > MAX_TEXT_LENGTH) edit.refuse(edit.env.locale.t('number.tooFine'));
  return {
    value,
    valueStr: text === spell(writeNumber(exactOf(value))) && !written.fraction ? undefined : text,
  };
}

function setValue(edit: Edit, { id, state }: Card, value: Fraction): void {
  edit.update(id, fieldsOf(writeNumber(value, styleOf(state)), edit));
}

const stepsIn = (written: WrittenNumber): number => written.value.div(stepOf(written)).valueOf();

const adding: MergeRule<Card> = {
  merged: (cards, edit) => fieldsOf(writtenSum(cards.map(({ state }) => state)), edit),
};

const FORMS = ['decimal', 'fraction', 'mixed', 'percent'] as const;

function formOf({ fraction, digits, percent }: WrittenNumber): (typeof FORMS)[number] {
  if (percent) return 'percent';
  if (!fraction) return 'decimal';
  return digits ? 'mixed' : 'fraction';
}

/** Returns the same number in another form. A form that cannot show it exactly is refused. */
function rewritten({ value, fraction, percent }: WrittenNumber, form: unknown, edit: Edit): WrittenNumber {
  const { t } = edit.env.locale;
  if (form === 'percent') return writeNumber(value, { percent: true, mixed: true });
  if (form === 'decimal') {
    const decimal = writeNumber(value);
    return decimal.fraction ? edit.refuse(t('number.endless')) : decimal;
  }
  const over = fraction && !percent ? BigInt(fraction[1]) : value.d;
  if (form === 'mixed')
    return value.abs().lt(1)
      ? edit.refuse(t('number.noWholePart'))
      : writeNumber(value, { over, mixed: true });
  const written = writeNumber(value, { over });
  return written.fraction ? written : { ...written, digits: '', fraction: [String(value.n), '1'] };
}

const ACTIONS: Action<Card>[] = [
  {
    id: 'edit',
    label: 'action.number',
    input: { type: 'field' },
    applies: (cards) => cards.length === 1,
    get: ({ state, ctx }) => spell(state, ctx.locale.decimalMark),
    run(cards, edit, typed) {
      for (const { id } of cards) edit.update(id, fieldsOf(typedNumber(edit, typed), edit));
    },
  },
  {
    id: 'step',
    label: 'action.step-number',
    input: { type: 'stepper', min: -MAX_STORED_NUMBER, max: MAX_STORED_NUMBER },
    applies: (cards) => cards.length === 1,
    get: ({ state }) => stepsIn(state),
    run(cards, edit, wanted) {
      for (const card of cards) {
        const steps = Math.round(Number(wanted) - stepsIn(card.state));
        setValue(edit, card, card.state.value.add(stepOf(card.state).mul(steps)));
      }
    },
  },
  splitAction<Card>({
    count: ({ state }) => placeValues(state).length,
    piece({ state, ctx }, index, edit) {
      const parts = placeValues(state);
      const x = parts
        .slice(0, index)
        .reduce((sum, part) => sum + widthOf(part, ctx.locale) + SPLIT_GAP_PX, 0);
      return { fields: fieldsOf(parts[index] ?? state, edit), at: point(x, 0) };
    },
  }),
  mergeAction(adding),
  {
    id: 'negate',
    label: 'action.negate-number',
    applies: (cards) => cards.some(({ state }) => !state.value.equals(0)),
    run(cards, edit) {
      for (const card of cards) setValue(edit, card, card.state.value.neg());
    },
  },
  {
    id: 'number-form',
    label: 'action.number-form',
    menu: true,
    input: { type: 'choice', options: FORMS.map((value) => ({ value, label: `number-form.${value}` })) },
    get: ({ state }) => formOf(state),
    run(cards, edit, form) {
      for (const { id, state } of cards) edit.update(id, fieldsOf(rewritten(state, form, edit), edit));
    },
  },
];

export const numberCard = defineTile({
  name: 'number-card',
  label: 'tile.number-card',
  fields: FIELDS,
  derive({ value, valueStr }, _, warn): WrittenNumber {
    const written = readTypedNumber(valueStr);
    // The written form is the exact one, and `value` may be rounded: 0.333 for 1/3.
    const error = written && value !== undefined ? Math.abs(written.value.valueOf() - value) : 0;
    if (written && error <= Math.min(1e-3, Math.abs(value ?? 0) / 100)) return written;
    if (valueStr)
      warn(
        'valueStr',
        `${excerpt(valueStr)} is not a way to write ${value ?? 'a number'}; the card shows its value.`,
      );
    return writeNumber(exactOf(value ?? 1));
  },
  outline: (_, { state, locale }) => rectangle(0, 0, widthOf(state, locale), SIZE_PX),
  draw(tile, { state, theme, locale }) {
    const fill = tile.color ?? (state.negative ? theme.red : theme.blue);
    const width = widthOf(state, locale);
    const style = { size: state.fraction ? 22 : 28, fill: theme.on(fill), maxWidth: width - PADDING_PX };
    return [
      solid(rectPath(0, 0, width, SIZE_PX, 6), fill, theme),
      ...uprightLabel(tile, writtenFormula(state, locale), point(width / 2, SIZE_PX / 2), style),
    ];
  },
  describe: (_, { state, locale }) =>
    locale.t('tile.number-card.value', { value: formulaText(writtenFormula(state, locale)) }),
  value: (_, { state }) => exactValue(state.value),
  actions: ACTIONS,
  drops: { onDrop: mergeOnDrop(adding, SIZE_PX / 2) },
  palette: [
    ...repeat(11, (value) => ({ value })),
    { value: 100 },
    { value: -1 },
    { value: 0.1 },
    { value: 0.5, valueStr: '1/2' },
    { value: 0.75, valueStr: '75%' },
  ].map((data) => ({ section: 'number-cards', data })),
});
