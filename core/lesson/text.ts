// Prepares a lesson's text, before any of it is read as Markdown.
import type { Warn } from './warnings.ts';

const TAB_WIDTH = 4;
/** Text from a web page may have a no-break space after a heading's or a list's marker, or after a YAML key. */
const AFTER_MARKER = /^( *(?:#{1,6}|[-*+]|\d+[.)]|(?:>[ \u00a0]*)?[\w-]+:))\u00a0/gm;

function expanded(indent: string): string {
  let width = 0;
  for (const char of indent) width += char === '\t' ? TAB_WIDTH - (width % TAB_WIDTH) : 1;
  return ' '.repeat(width);
}

/**
 * Makes text the same however an editor saved it. It also removes tabs, and the noncharacters that the
 * compiler uses as markers.
 */
export function normalizeText(text: string): string {
  return text
    .replace(/[\0\ufeff\u200b\ufdd0-\ufdef]/g, '')
    .replace(/\r\n?/g, '\n')
    .replace(/^[ \t\u00a0]+/gm, expanded)
    .replaceAll('\t', ' ')
    .replace(AFTER_MARKER, '$1 ')
    .normalize();
}

export interface Chunk {
  text: string;
  /** The number of the chunk's first line, counting from 1. */
  line: number;
}

/** Splits at each `---` that is not in a code block or a comment. */
export function splitSteps(text: string, warn: Warn): Chunk[] {
  const lines = text.split('\n');
  const starts = [0];
  const neverClosed = new Set<string>();
  for (let i = 0; i < lines.length; i++) {
    const line = lines[i] ?? '';
    if (/^ {0,3}-{3,}\s*$/.test(line)) starts.push(i + 1);
    const opener = /^ {0,3}(```(?=`*[^`]*$)|~~~|<!--)/.exec(line)?.[1];
    if (!opener) continue;
    const closes = (other = ''): boolean =>
      opener === '<!--' ? other.includes('-->') : other.trimStart().startsWith(opener);
    let end = neverClosed.has(opener) ? lines.length : opener === '<!--' ? i : i + 1;
    while (end < lines.length && !closes(lines[end])) end++;
    if (end < lines.length) i = end;
    else {
      neverClosed.add(opener);
      warn(i + 1, 'unclosed', { text: opener });
    }
  }
  return starts.map((start, i) => ({
    line: start + 1,
    text: lines.slice(start, (starts[i + 1] ?? lines.length + 1) - 1).join('\n'),
  }));
}

/** Returns a function that gives the line of an index in the text. It is quickest for indices in order. */
export function lineFinder(text: string, firstLine: number): (index: number) => number {
  let at = 0;
  let line = firstLine;
  return (index) => {
    for (; at < Math.min(index, text.length); at++) if (text[at] === '\n') line++;
    for (; at > index; at--) if (text[at - 1] === '\n') line--;
    return line;
  };
}
