import { looseText } from '../../base/loose.ts';
import { integer, number, string } from '../../document/fields.ts';
import { group, path, type Shape } from '../../drawing/shapes.ts';
import type { Context, Placed, Tile } from '../../engine/context.ts';
import { defineTile } from '../../engine/define.ts';
import type { Handle } from '../../engine/handle.ts';
import { rectPath } from '../../geometry/path.ts';
import { point } from '../../geometry/point.ts';
import { rectangle } from '../../geometry/polygon.ts';
import { unlessError } from '../../math/errors/error.ts';
import type { Row } from '../../math/notation/notation.ts';
import { readAscii } from '../../math/notation/read-ascii.ts';
import { speak } from '../../math/notation/speak.ts';
import { loadTypesetter, typeset } from '../../math/typeset.ts';
import { label } from '../../text/label.ts';
import { formulaLabel, formulaText, writtenFormula } from '../../tile-kit/labels.ts';
import {
  isMathematical,
  isRight,
  looksLikeMaths,
  MAX_ANSWER_LENGTH,
  MAX_SOLUTION_LENGTH,
  numberIn,
  storedForm,
} from './answer.ts';
import {
  authorNote,
  MARK_RADIUS_PX,
  MAX_SIDE_PX,
  markShapes,
  statusAtLeast,
  widthHandle,
  withMark,
} from './task.ts';

export const BLANK_HEIGHT_PX = 50;
/** The font size of an answer, in px. */
export const ANSWER_FONT_SIZE_PX = 22;
const PADDING_PX = 8;

const FIELDS = {
  // This field never warns, because a warning would quote the solution.
  solution: {
    ...string(''),
    read: (value: unknown) => looseText(Array.isArray(value) ? value.map(looseText).join('|') : value) ?? '',
  },
  submitted: string(''),
  attempts: integer(0, 0),
  width: number(125, 25, MAX_SIDE_PX),
  status: statusAtLeast('locked'),
};
type BlankTile = Tile<typeof FIELDS>;

interface State {
  /** Whether the answer is correct. It is `undefined` while the blank is empty or has no solution. */
  correct: boolean | undefined;
}
export type Blank = Placed<BlankTile, State>;

/** Parses an answer that needs the typesetter: one that looks like maths and is not just a number. */
function formulaOf(submitted: string): Row | undefined {
  const isFormula =
    submitted.length <= MAX_ANSWER_LENGTH && looksLikeMaths(submitted) && !/^[-−\d\s.,/%]*$/.test(submitted);
  return isFormula ? unlessError(() => readAscii(submitted)) : undefined;
}

function answerShapes({ submitted, width }: BlankTile, { theme, locale }: Context<State>): Shape[] {
  const middle = point(width / 2, BLANK_HEIGHT_PX / 2);
  const style = { size: ANSWER_FONT_SIZE_PX, fill: theme.ink, maxWidth: width - 2 * PADDING_PX };
  const written = numberIn(submitted, locale.decimalMark);
  if (written) return formulaLabel(writtenFormula(written, locale), middle, style);
  const notation = formulaOf(submitted);
  const line = notation && typeset(notation, ANSWER_FONT_SIZE_PX, locale.decimalMark);
  if (!line) return [label(submitted.slice(0, MAX_ANSWER_LENGTH), middle, style)];
  const scale = Math.min(
    1,
    style.maxWidth / line.width,
    (BLANK_HEIGHT_PX - 6) / (line.ascent + line.descent),
  );
  const start = point(-line.width / 2, (line.ascent - line.descent) / 2);
  return [group([line.draw(start, theme.ink)], [scale, 0, 0, scale, middle.x, middle.y])];
}

function draw(tile: BlankTile, ctx: Context<State>): Shape[] {
  const { width, solution } = tile;
  const { theme, state, locale } = ctx;
  const color = tile.color ?? theme.blue;
  const box = path(rectPath(0, 0, width, BLANK_HEIGHT_PX, 8), {
    fill: theme.tint(color),
    stroke: color,
    width: 2,
  });
  const middle = point(width / 2, BLANK_HEIGHT_PX / 2);
  const mark = state.correct === undefined ? [] : markShapes(state.correct, point(width - 2, 2), theme);
  if (tile.submitted.trim()) return [box, ...answerShapes(tile, ctx), ...mark];
  const note = solution.trim().slice(0, MAX_ANSWER_LENGTH) || locale.t('blank.unsolved');
  return [
    box,
    ...(ctx.authoring
      ? authorNote(note, middle, width - 2 * PADDING_PX, ctx)
      : [label('?', middle, { size: ANSWER_FONT_SIZE_PX, fill: theme.muted })]),
  ];
}

function describe({ submitted }: BlankTile, { state, locale }: Context<State>): string {
  if (!submitted.trim()) return locale.t('tile.question-blank.empty');
  const written = numberIn(submitted, locale.decimalMark);
  const notation = formulaOf(submitted);
  const answer = written
    ? formulaText(writtenFormula(written, locale))
    : notation
      ? speak(notation, locale)
      : submitted.trim().slice(0, MAX_ANSWER_LENGTH);
  return withMark(locale.t('tile.question-blank.filled', { answer }), state.correct, locale);
}

function fillHandle({ width, solution }: BlankTile, { locale }: Context<State>): Handle {
  return {
    id: 'answer',
    label: locale.t('blank.fill'),
    at: point(width / 2, BLANK_HEIGHT_PX / 2),
    area: rectangle(0, 0, width, BLANK_HEIGHT_PX),
    press(edit, { id }) {
      const editor = isMathematical(solution) ? 'math-answer' : 'word-answer';
      edit.effects.push({ type: 'open-editor', id, editor });
    },
  };
}

export const questionBlank = defineTile({
  name: 'question-blank',
  label: 'tile.question-blank',
  activity: { answerFields: ['submitted', 'attempts'], marked: true },
  fields: FIELDS,
  derive({ solution, submitted }, { locale }, warn): State {
    if (solution.length > MAX_SOLUTION_LENGTH)
      warn(
        'solution',
        `It is longer than the limit of ${MAX_SOLUTION_LENGTH} characters, so no answer is correct.`,
      );
    return {
      correct:
        submitted.trim() && solution.trim() ? isRight(solution, submitted, locale.decimalMark) : undefined,
    };
  },
  outline: ({ width }) => rectangle(0, 0, width, BLANK_HEIGHT_PX),
  draw,
  describe,
  handles: (tile, ctx) => [
    ctx.authoring ? widthHandle(tile.width, BLANK_HEIGHT_PX / 2, ctx.locale) : fillHandle(tile, ctx),
  ],
  actions: [
    {
      id: 'edit',
      label: 'action.solution',
      input: { type: 'field' },
      get: ({ tile }) => tile.solution,
      run(blanks, edit, typed) {
        const parts = String(typed).split('|');
        const solution = parts.map((part) => storedForm(part, edit.env.locale.decimalMark)).join('|');
        for (const { id } of blanks) edit.update(id, { solution: solution || undefined });
      },
    },
  ],
  appearance: { margin: () => MARK_RADIUS_PX },
  movement: { rotates: false },
  results: { stored: (_, { state }) => ({ correct: !!state.correct }) },
  assets: { prepare: ({ submitted }) => formulaOf(looseText(submitted) ?? '') && loadTypesetter() },
});
