// Reads tables whose rows start with a bar. They need no heading, and a line such as `{.grid}` may give them classes.
import type { StateBlock } from 'markdown-it';
import { PREFIX } from './prefix.ts';

const ROW = /^\|.+\|$/;
const SELECTOR = new RegExp(`^${PREFIX.source}$`, 'iu');
const DELIMITER_ROW = /^\|?(?: *:?-+:? *\|)* *:?-+:? *\|?$/;

export interface Table {
  selector: string | undefined;
  /** The line of the first row, counted from the table's own first line. */
  firstRow: number;
  heading: string[] | undefined;
  /** The `text-align` of each column. */
  alignments: (string | undefined)[];
  rows: string[][];
}

/** This block rule makes a token of type `pipe_table`, whose content is the table's lines. */
export function pipeTable(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  function textAt(line: number): string {
    const indent = (state.sCount[line] ?? 0) - state.blkIndent;
    const from = (state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0);
    return line < end && indent >= 0 && indent < 4 ? state.src.slice(from, state.eMarks[line]).trim() : '';
  }
  const first = SELECTOR.test(textAt(start)) ? start + 1 : start;
  const isHeaded =
    textAt(first).includes('|') && textAt(first + 1).includes('|') && DELIMITER_ROW.test(textAt(first + 1));
  if (!isHeaded && !ROW.test(textAt(first))) return false;
  const isRow = (text: string): boolean => (isHeaded ? text.includes('|') : text.startsWith('|'));
  let next = first + 1;
  while (isRow(textAt(next))) next++;
  if (SELECTOR.test(textAt(next))) next++;
  // One line of prose may start and end with an absolute value.
  if (silent) return next - start > 1;
  if (next - start === 1 && textAt(next) && !/^(:::|[#>])/.test(textAt(next))) return false;
  const content = Array.from({ length: next - start }, (_, index) => textAt(start + index)).join('\n');
  Object.assign(state.push('pipe_table', '', 0), { content, map: [start, next] });
  state.line = next;
  return true;
}

const cellsOf = (row: string): string[] =>
  row
    .replace(/^\||(?<!\\)\|$/g, '')
    .split(/(?<!\\)\|/)
    .map((cell) => cell.trim());

function alignmentOf(delimiter: string): string | undefined {
  if (delimiter.endsWith(':')) return delimiter.startsWith(':') ? 'center' : 'right';
  return delimiter.startsWith(':') ? 'left' : undefined;
}

export function readTable(content: string): Table {
  const lines = content.split('\n');
  const before = SELECTOR.test(lines[0] ?? '') ? lines.shift() : undefined;
  const after = SELECTOR.test(lines.at(-1) ?? '') ? lines.pop() : undefined;
  const [heading, delimiters] = DELIMITER_ROW.test(lines[1] ?? '') ? lines.splice(0, 2).map(cellsOf) : [];
  return {
    selector: (after ?? before)?.trim().slice(1, -1),
    firstRow: (before ? 1 : 0) + (heading ? 2 : 0),
    heading: heading?.some(Boolean) ? heading : undefined,
    alignments: delimiters?.map(alignmentOf) ?? [],
    rows: lines.map(cellsOf),
  };
}
