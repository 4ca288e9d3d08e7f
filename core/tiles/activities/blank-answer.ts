// Draws and speaks the answer that is in a blank, and the feedback on it.

import { group, path, type Shape } from '../../drawing/shapes.ts';
import type { Env } from '../../engine/context.ts';
import { rectPath } from '../../geometry/path.ts';
import { point } from '../../geometry/point.ts';
import type { Locale } from '../../locales/locale.ts';
import { MAX_ANSWER_LENGTH } from '../../math/answers/mark.ts';
import { quoteUnits } from '../../math/answers/quote-units.ts';
import { numberIn } from '../../math/answers/readings.ts';
import { looksLikeMaths } from '../../math/answers/words.ts';
import { unlessError } from '../../math/errors/error.ts';
import type { Row } from '../../math/notation/notation.ts';
import { readAscii } from '../../math/notation/read-ascii.ts';
import { speak } from '../../math/notation/speak.ts';
import { typeset } from '../../math/typeset.ts';
import { label } from '../../text/label.ts';
import { layOut } from '../../text/layout.ts';
import { formulaLabel, formulaText, writtenFormula } from '../../tile-kit/labels.ts';

export const BLANK_HEIGHT_PX = 50;
export const ANSWER_FONT_SIZE_PX = 22;
export const PADDING_PX = 8;
const FEEDBACK_FONT_SIZE_PX = 15;
const FEEDBACK_GAP_PX = 6;
const MAX_FEEDBACK_WIDTH_PX = 240;
const MAX_FEEDBACK_LENGTH = 300;
const PLAIN_NUMBER = /^(?:[-−\d\s.,/%]*|-?[\d.]+e-?\d+)$/i;

/** The maths field stores a word with spaces wherever its letters would spell a sign, as in `i nches`. */
function tidyUnit(unit: string): string {
  return unit
    .replaceAll(' ', '')
    .replace(/(?<=.)(per|pro)(?=.)/, ' $1 ')
    .replace(/^(square|cubic)/, '$1 ')
    .replace(/\^?2/g, '²')
    .replace(/\^?3/g, '³');
}

export interface ShownAnswer {
  submitted: string;
  /** Whether the solution has a unit, which makes the m of `5m` metres. */
  expectsUnit: boolean;
}

/** Returns a number and its unit as plain text, if the answer is that. A unit is not set in italics. */
function quantityText({ submitted, expectsUnit }: ShownAnswer, { decimalMark }: Locale): string | undefined {
  const quoted =
    submitted.length <= MAX_ANSWER_LENGTH && !/^-?\p{Sc}/u.test(submitted) && quoteUnits(submitted, false);
  if (
    !quoted ||
    (quoted.certainty === 'possible' && !expectsUnit) ||
    !/^(?:-?[\d. ]+"[^"]+" ?)+$/.test(quoted.text)
  )
    return undefined;
  return quoted.text
    .replace(/"([^"]+)"/g, (_, unit: string) => ` ${tidyUnit(unit)} `)
    .replace(/(?<=\d)\.(?=\d)/g, decimalMark)
    .replace(/^-/, '−')
    .replace(/ +/g, ' ')
    .trim();
}

/** Parses an answer that needs the typesetter: one that looks like maths and is not just a number. */
export function formulaOf(submitted: string): Row | undefined {
  // The field turns the start of "degrees" into a sign, and stores an empty box as `square`.
  const text = submitted.replace(/° ?rees?/g, '°').replace(/(?<![a-z] ?)square(?! ?[a-z])(?<!^square)/g, '□');
  const isFormula =
    submitted.length <= MAX_ANSWER_LENGTH &&
    (submitted.startsWith('tex"') || looksLikeMaths(text)) &&
    !PLAIN_NUMBER.test(text);
  return isFormula ? unlessError(() => readAscii(text)) : undefined;
}

export function answerShapes(answer: ShownAnswer, width: number, { theme, locale }: Env): Shape[] {
  const { submitted } = answer;
  const middle = point(width / 2, BLANK_HEIGHT_PX / 2);
  const style = { size: ANSWER_FONT_SIZE_PX, fill: theme.ink, maxWidth: width - 2 * PADDING_PX };
  const written = numberIn(submitted, locale.decimalMark);
  if (written) return formulaLabel(writtenFormula(written, locale), middle, style);
  const quantity = quantityText(answer, locale);
  const notation = !quantity && formulaOf(submitted);
  const line = notation && typeset(notation, ANSWER_FONT_SIZE_PX, locale);
  if (!line) return [label(quantity ?? submitted.slice(0, MAX_ANSWER_LENGTH), middle, style)];
  const scale = Math.min(
    1,
    style.maxWidth / line.width,
    (BLANK_HEIGHT_PX - 6) / (line.ascent + line.descent),
  );
  const start = point(-line.width / 2, (line.ascent - line.descent) / 2);
  return [group([line.draw(start, theme.ink)], [scale, 0, 0, scale, middle.x, middle.y])];
}

export function spokenAnswer(answer: ShownAnswer, locale: Locale): string {
  const { submitted } = answer;
  const written = numberIn(submitted, locale.decimalMark);
  if (written) return formulaText(writtenFormula(written, locale));
  const quantity = quantityText(answer, locale);
  const notation = !quantity && formulaOf(submitted);
  return notation ? speak(notation, locale) : (quantity ?? submitted.trim().slice(0, MAX_ANSWER_LENGTH));
}

export interface Note {
  shapes: Shape[];
  /** How far the note reaches beyond the blank, in px. */
  overhang: number;
}

/** Draws a note under a blank. It has an opaque ground, because it may lie over other tiles. */
export function noteUnder(text: string, blankWidth: number, { theme }: Env): Note {
  const runs = [{ text: text.normalize().replace(/\s+/g, ' ').slice(0, MAX_FEEDBACK_LENGTH), style: {} }];
  const maxWidth = Math.max(blankWidth, MAX_FEEDBACK_WIDTH_PX) - 2 * PADDING_PX;
  const blocks = [{ runs, lists: [] }];
  // The second pass starts right-to-left lines at the edge of the note.
  const layout = layOut(
    blocks,
    FEEDBACK_FONT_SIZE_PX,
    layOut(blocks, FEEDBACK_FONT_SIZE_PX, maxWidth).width + 1,
  );
  const width = layout.width + 2 * PADDING_PX;
  const height = layout.height + PADDING_PX;
  const left = (blankWidth - width) / 2;
  const top = BLANK_HEIGHT_PX + FEEDBACK_GAP_PX;
  const ground = path(rectPath(left, top, width, height, 6), {
    fill: theme.paper,
    stroke: theme.yellow,
    width: 1.5,
  });
  const lines = layout.runs.map(
    ({ text: line, x, y, font }): Shape => ({
      type: 'text',
      text: line,
      x: left + PADDING_PX + x,
      y: top + PADDING_PX / 2 + y,
      ...font,
      fill: theme.ink,
    }),
  );
  return { shapes: [ground, ...lines], overhang: Math.max(-left, FEEDBACK_GAP_PX + height) + 1 };
}
