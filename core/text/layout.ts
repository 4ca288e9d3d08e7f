import type { Font } from '../drawing/shapes.ts';
import { ARABIC, RIGHT_TO_LEFT_MARK, readsRightToLeft } from './arabic.ts';
import { ASCENT, DESCENT } from './faces.ts';
import { textWidth } from './measure.ts';
import type { Block, Run, Style } from './rich-text.ts';

// These are fractions of the font size. The in-place editor uses them too, so text does not jump when it opens.
export const LINE_HEIGHT = 1.3;
export const LIST_INDENT = 1.4;
export const SCRIPT_SIZE = 0.7;
const SCRIPT_SHIFT = { sub: 0.18, sup: -0.35 };
const BASELINE = (LINE_HEIGHT - ASCENT - DESCENT) / 2 + ASCENT;

export interface PlacedRun extends Run {
  x: number;
  /** The y of the baseline. */
  y: number;
  width: number;
  font: Font;
}

export interface Layout {
  runs: PlacedRun[];
  width: number;
  height: number;
}

/** A piece ends where a line may break: after spaces, a hyphen inside a word, or an ideograph. */
const PIECE =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}][\u3001\u3002\uff01-\uff1f]* *|[^ \p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]+?(?:(?<=\p{L})-(?=\p{L})| +|$|(?=[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]))| +/gu;
const BREAKS_AFTER = /([ \p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\u3001\u3002\uff01-\uff1f]|\p{L}-)$/u;

/** Splits text at its possible line breaks. One word may consist of several runs with different styles. */
function wordsOf(runs: readonly Run[]): Run[][] {
  const words: Run[][] = [[]];
  for (const { text, style } of runs) {
    for (const [piece] of text.matchAll(PIECE)) {
      words.at(-1)?.push({ text: piece, style });
      if (BREAKS_AFTER.test(piece.slice(-3))) words.push([]);
    }
  }
  return words;
}

/**
 * Lines wrap at `maxWidth`. A right-to-left paragraph starts at the right of the text's box, whose width
 * `boxWidth` gives for that of the widest line.
 */
export function layOut(
  blocks: readonly Block[],
  size: number,
  maxWidth: number,
  boxWidth = (widest: number): number => (Number.isFinite(maxWidth) ? maxWidth : widest),
): Layout {
  const runs: PlacedRun[] = [];
  const fontOf = ({ bold, italic, script }: Style): Font => ({
    size: script ? size * SCRIPT_SIZE : size,
    bold,
    italic,
  });
  const baseline = (line: number): number => (line * LINE_HEIGHT + BASELINE) * size;
  let line = 0;
  let widest = 0;
  const fromTheRight: PlacedRun[] = [];

  for (const block of blocks) {
    const left = block.lists.length * LIST_INDENT * size;
    const first = runs.length;
    let x = left;
    let last: PlacedRun | undefined;

    const place = ({ text, style }: Run): void => {
      const font = fontOf(style);
      const width = textWidth(text, font);
      if (last?.style === style) Object.assign(last, { text: last.text + text, width: last.width + width });
      else {
        last = {
          text,
          style,
          font,
          width,
          x,
          y: baseline(line) + (style.script ? SCRIPT_SHIFT[style.script] * size : 0),
        };
        runs.push(last);
      }
      x += width;
    };
    const endLine = (): void => {
      if (last?.text.endsWith(' '))
        Object.assign(last, { text: last.text.trimEnd(), width: textWidth(last.text.trimEnd(), last.font) });
      widest = Math.max(widest, last ? last.x + last.width : left);
      x = left;
      last = undefined;
      line++;
    };
    const inkWidth = (word: Run[]): number =>
      word.reduce((sum, { text, style }) => sum + textWidth(text.replace(/ +$/, ''), fontOf(style)), 0);
    const makeRoom = (word: Run[]): void => {
      const width = inkWidth(word);
      if (last && width && x + width > maxWidth + 0.01) endLine();
    };

    if (block.item) {
      const text = block.lists.at(-1) === 'ol' ? `${block.item}.` : '•';
      const width = textWidth(text, { size });
      runs.push({ text, style: {}, font: { size }, width, x: left - width - size * 0.35, y: baseline(line) });
    }
    for (const word of wordsOf(block.runs)) {
      makeRoom(word);
      // A word that is wider than a whole line breaks between letters.
      const tooWide = left + inkWidth(word) > maxWidth + 0.01;
      const pieces = tooWide
        ? word.flatMap(({ text, style }) => [...text].map((char) => ({ text: char, style })))
        : word;
      for (const piece of pieces) {
        if (tooWide) makeRoom([piece]);
        place(piece);
      }
    }
    endLine();
    if (readsRightToLeft(block.runs.map(({ text }) => text).join('')))
      for (const run of runs.slice(first)) fromTheRight.push(run);
    else for (const run of runs.slice(first)) if (ARABIC.test(run.text)) run.text = `\u200e${run.text}`;
  }
  const right = boxWidth(widest);
  for (const run of fromTheRight)
    Object.assign(run, {
      x: right - run.x - run.width,
      // The second mark keeps a closing space on the left.
      text: RIGHT_TO_LEFT_MARK + run.text + RIGHT_TO_LEFT_MARK,
    });
  return { runs, width: widest, height: Math.max(1, line) * LINE_HEIGHT * size };
}
