import { isFields } from '../../base/json.ts';
import { looseText } from '../../base/loose.ts';
import { choice, type Field, flag, integer, number, string } from '../../document/fields.ts';
import { path, type Shape } from '../../drawing/shapes.ts';
import type { Action } from '../../engine/action.ts';
import type { Context, Placed, Tile } from '../../engine/context.ts';
import { defineTile } from '../../engine/define.ts';
import type { Handle } from '../../engine/handle.ts';
import { rectPath } from '../../geometry/path.ts';
import { point } from '../../geometry/point.ts';
import { rectangle } from '../../geometry/polygon.ts';
import { feedbackOn } from '../../math/answers/feedback.ts';
import { FORMS } from '../../math/answers/forms.ts';
import {
  formOfSolution,
  type Hint,
  MAX_ANSWER_LENGTH,
  MAX_HINTS,
  markAnswer,
  type Verdict,
} from '../../math/answers/mark.ts';
import { storedForm } from '../../math/answers/readings.ts';
import { alternativesOf, isMathematical, MAX_SOLUTION_LENGTH } from '../../math/answers/solution.ts';
import { loadTypesetter } from '../../math/typeset.ts';
import { label } from '../../text/label.ts';
import { fieldAction } from '../../tile-kit/field-actions.ts';
import {
  ANSWER_FONT_SIZE_PX,
  answerShapes,
  BLANK_HEIGHT_PX,
  formulaOf,
  type Note,
  noteUnder,
  PADDING_PX,
  type ShownAnswer,
  spokenAnswer,
} from './blank-answer.ts';
import {
  authorNote,
  MARK_RADIUS_PX,
  MAX_SIDE_PX,
  markShapes,
  nearlyShapes,
  statusAtLeast,
  widthHandle,
  withMark,
} from './task.ts';

const hintsField: Field<readonly Hint[]> = {
  type: '{ answer: string; hint: string }[]',
  fallback: [],
  read(value, warn) {
    if (!Array.isArray(value) || !value.every(isFields)) return undefined;
    if (value.length > MAX_HINTS) warn(`Only the first ${MAX_HINTS} hints are used.`);
    return value
      .slice(0, MAX_HINTS)
      .map(({ answer, hint }) => ({ answer: looseText(answer) ?? '', hint: looseText(hint) ?? '' }));
  },
};

const FIELDS = {
  // This field never warns, because a warning would quote the solution.
  solution: {
    ...string(''),
    read: (value: unknown) => looseText(Array.isArray(value) ? value.map(looseText).join('|') : value) ?? '',
  },
  form: choice(FORMS, 'any'),
  hints: hintsField,
  submitted: string(''),
  attempts: integer(0, 0),
  correct: flag(),
  width: number(125, 25, MAX_SIDE_PX),
  status: statusAtLeast('locked'),
};
type BlankTile = Tile<typeof FIELDS>;

interface State {
  answer: ShownAnswer;
  /** The verdict is missing while the blank is empty or has no solution. */
  verdict: Verdict | undefined;
  feedback: string;
  /** What is drawn under the blank: feedback for a learner, or a warning for an author. */
  note: Note | undefined;
}
export type Blank = Placed<BlankTile, State>;

/** A teacher who opens a learner's work as an author sees how many attempts it took. */
function attemptsNote({ attempts }: BlankTile, { authoring, locale }: Context): string {
  return authoring && attempts > 1 ? locale.t('blank.attempts', { attempts }) : '';
}

function derive(tile: BlankTile, ctx: Context, warn: (field: string, message: string) => void): State {
  const { solution, submitted, width } = tile;
  const { locale } = ctx;
  if (solution.length > MAX_SOLUTION_LENGTH)
    warn(
      'solution',
      `It is longer than the limit of ${MAX_SOLUTION_LENGTH} characters, so no answer is correct.`,
    );
  const alternatives = alternativesOf(solution, locale);
  const answer = { submitted, expectsUnit: alternatives.some(({ maths }) => maths?.readings[0].units) };
  const isUnreadable = alternatives.some(({ problem }) => problem);
  if (isUnreadable) warn('solution', 'It cannot be read as maths, so only the same text is correct.');
  const verdict = submitted.trim() && solution.trim() ? markAnswer(tile, submitted, locale) : undefined;
  const feedback = verdict ? feedbackOn(verdict, locale) : '';
  const note =
    isUnreadable && ctx.authoring ? locale.t('solution.unreadable') : feedback || attemptsNote(tile, ctx);
  return { answer, verdict, feedback, note: note ? noteUnder(note, width, ctx) : undefined };
}

function markOf({ width }: BlankTile, { state: { verdict }, theme }: Context<State>): Shape[] {
  if (!verdict) return [];
  const corner = point(width - 2, 2);
  return verdict.advice ? nearlyShapes(corner, theme) : markShapes(verdict.correct, corner, theme);
}

function contentOf({ submitted, solution, width }: BlankTile, ctx: Context<State>): Shape[] {
  if (submitted.trim()) return answerShapes(ctx.state.answer, width, ctx);
  const middle = point(width / 2, BLANK_HEIGHT_PX / 2);
  if (!ctx.authoring) return [label('?', middle, { size: ANSWER_FONT_SIZE_PX, fill: ctx.theme.muted })];
  const text = solution.trim().slice(0, MAX_ANSWER_LENGTH) || ctx.locale.t('blank.unsolved');
  return authorNote(text, middle, width - 2 * PADDING_PX, ctx);
}

function draw(tile: BlankTile, ctx: Context<State>): Shape[] {
  const { theme, state } = ctx;
  const color = tile.color ?? theme.blue;
  const box = path(rectPath(0, 0, tile.width, BLANK_HEIGHT_PX, 8), {
    fill: theme.tint(color),
    stroke: color,
    width: 2,
  });
  return [box, ...contentOf(tile, ctx), ...markOf(tile, ctx), ...(state.note?.shapes ?? [])];
}

function describe(
  { submitted }: BlankTile,
  { state: { answer, verdict, feedback }, locale }: Context<State>,
): string {
  if (!submitted.trim()) return locale.t('tile.question-blank.empty');
  const filled = locale.t('tile.question-blank.filled', { answer: spokenAnswer(answer, locale) });
  const marked = withMark(filled, verdict?.correct, locale);
  return feedback ? `${marked}. ${feedback}` : marked;
}

function fillHandle({ width, solution }: BlankTile, { locale }: Context<State>): Handle {
  return {
    id: 'answer',
    label: locale.t('blank.fill'),
    at: point(width / 2, BLANK_HEIGHT_PX / 2),
    area: rectangle(0, 0, width, BLANK_HEIGHT_PX),
    press(edit, { id }) {
      const editor = isMathematical(solution, locale) ? 'math-answer' : 'word-answer';
      edit.effects.push({ type: 'open-editor', id, editor });
    },
  };
}

const solutionAction: Action<Blank> = {
  id: 'edit',
  label: 'action.solution',
  input: { type: 'field' },
  get: ({ tile }) => tile.solution,
  run(blanks, edit, typed) {
    const { locale } = edit.env;
    const parts = String(typed).split('|');
    const solution = parts.map((part) => storedForm(part, locale.decimalMark)).join('|');
    const form = formOfSolution(solution, locale);
    for (const { id, tile } of blanks) {
      // The form follows the solution until the author chooses another.
      const follows = tile.form === formOfSolution(tile.solution, locale);
      edit.update(id, {
        solution: solution || undefined,
        ...(follows && { form: form === 'any' ? undefined : form }),
      });
    }
  },
};

export const questionBlank = defineTile({
  name: 'question-blank',
  label: 'tile.question-blank',
  activity: { answerFields: ['submitted', 'attempts'], marked: true },
  fields: FIELDS,
  derive,
  outline: ({ width }) => rectangle(0, 0, width, BLANK_HEIGHT_PX),
  draw,
  describe,
  handles: (tile, ctx) => [
    ctx.authoring ? widthHandle(tile.width, BLANK_HEIGHT_PX / 2, ctx.locale) : fillHandle(tile, ctx),
  ],
  actions: [
    solutionAction,
    fieldAction('form', {
      id: 'answer-form',
      label: 'action.answer-form',
      menu: true,
      input: { type: 'choice', options: FORMS.map((value) => ({ value, label: `form.${value}` })) },
    }),
  ],
  appearance: {
    margin: (_, { state }) => Math.max(MARK_RADIUS_PX, state.note?.overhang ?? 0),
    layer: (_, { state }) => (state.note ? 'front' : undefined),
  },
  movement: { rotates: false },
  editing: { authorPanel: 'solution' },
  results: { stored: (_, { state }) => ({ correct: !!state.verdict?.correct }) },
  assets: { prepare: ({ submitted }) => formulaOf(looseText(submitted) ?? '') && loadTypesetter() },
});
