// Configures markdown-it with the rules of Mathigon Markdown.
import markdownIt, { type Env, type StateBlock, type StateInline, type Token } from 'markdown-it';
import { SLOT } from './builder.ts';
import { PREFIX } from './prefix.ts';
import { pipeTable } from './tables.ts';

const MAX_BLANK_CHARS = 600;
/** Temporarily replaces a `|` that is not the border of a table's cell. */
const BAR = '\ufdd0';
const HOLDS_BARS = new RegExp(
  String.raw`\[\[(?:(?!\[\[).){1,${MAX_BLANK_CHARS}}?\]\]|${SLOT.source}|\x60[^\x60\n]+\x60`,
  'g',
);
const SLOT_HERE = new RegExp(SLOT, 'y');
const TARGET = /\(\s*((?:->|pill:|target:|action:)(?:[^()]|\([^()]{0,100}\)){0,200})\)/y;
/** An emoji's name stands apart, unlike the middle term of the ratio `a:b:c`. */
const EMOJI = /(?<![\p{L}\d]):[a-z+][a-z\d_-]{1,50}:(?![\p{L}\d])/uy;
/** A blank ends at the last of several brackets, unless that one ends a link. */
const BLANK = /^\[\[(?:`[^`]*`|(?!\[\[)[^`])*?\]\](?!\](?!\())/;

export const restoreBars = (text: string): string => text.replaceAll(BAR, '|');

const lineOf = (state: StateBlock, line: number): string =>
  state.src.slice((state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0), state.eMarks[line]);

/**
 * Makes a rule for lines that start with a marker. It takes one line, or with `several` all consecutive ones.
 */
function marked(type: string, marker: RegExp, several: boolean) {
  return (state: StateBlock, start: number, end: number, silent: boolean): boolean => {
    const isMarked = (line: number): boolean =>
      line < end && (state.sCount[line] ?? 0) - state.blkIndent < 4 && marker.test(lineOf(state, line));
    if (!isMarked(start)) return false;
    if (silent) return true;
    const lines: string[] = [];
    state.line = start;
    do lines.push(lineOf(state, state.line++).replace(marker, ''));
    while (several && isMarked(state.line));
    Object.assign(state.push(type, '', 0), { content: lines.join('\n'), map: [start, state.line] });
    return true;
  };
}

function matchAt(pattern: RegExp, { src, posMax }: StateInline, at: number): RegExpExecArray | undefined {
  pattern.lastIndex = at;
  const match = pattern.exec(src);
  return match && pattern.lastIndex <= posMax ? match : undefined;
}

/** Takes the text as one token. */
function take(state: StateInline, silent: boolean, type: string, text: string | undefined): boolean {
  if (!text) return false;
  if (!silent) state.push(type, '', 0).content = text;
  state.pos += text.length;
  return true;
}

function blank(state: StateInline, silent: boolean): boolean {
  const { src, pos, posMax } = state;
  if (!src.startsWith('[[', pos)) return false;
  const near = src.slice(pos, Math.min(posMax, pos + MAX_BLANK_CHARS));
  const [written] = BLANK.exec(near) ?? [];
  return written ? take(state, silent, 'blank', written) : take(state, silent, 'unclosed', '[[');
}

function slot(state: StateInline, silent: boolean): boolean {
  if (!state.src.startsWith('${', state.pos)) return false;
  return (
    take(state, silent, 'slot', matchAt(SLOT_HERE, state, state.pos)?.[0]) ||
    take(state, silent, 'unclosed', '${')
  );
}

function emoji(state: StateInline, silent: boolean): boolean {
  return state.src[state.pos] === ':' && take(state, silent, 'emoji', matchAt(EMOJI, state, state.pos)?.[0]);
}

function noBreakSpace(state: StateInline, silent: boolean): boolean {
  if (!state.src.startsWith('\\ ', state.pos) || state.pos + 2 > state.posMax) return false;
  if (!silent) state.pending += '\u00a0';
  state.pos += 2;
  return true;
}

function prefix(state: StateInline, silent: boolean): boolean {
  const { src, pos } = state;
  const atStart = src[pos] === '{' && '_*~['.includes(src[pos - 1] ?? '');
  return atStart && take(state, silent, 'prefix', matchAt(PREFIX, state, pos)?.[0]);
}

/**
 * Reads `[text](->selector)`, `[text](pill:red)` and the like. They need their own rule, because a link may not have
 * spaces in its address or a blank in its text.
 */
function target(state: StateInline, silent: boolean): boolean {
  const { pos, posMax, md } = state;
  // Two brackets start a blank, and three start a link with a blank in it.
  const opens = /^\[(?!\[[^[])/.test(state.src.slice(pos, pos + 3));
  const labelEnd = opens ? md.helpers.parseLinkLabel(state, pos, false) : -1;
  const [written, address = ''] = (labelEnd >= 0 && matchAt(TARGET, state, labelEnd + 1)) || [];
  if (!written) return false;
  if (!silent) {
    Object.assign(state, { pos: pos + 1, posMax: labelEnd });
    state.push('link_open', 'a', 1).attrs = [['href', address]];
    md.inline.tokenize(state);
    state.push('link_close', 'a', -1);
  }
  Object.assign(state, { pos: labelEnd + 1 + written.length, posMax });
  return true;
}

const md = markdownIt({ html: true }).disable(['blockquote', 'table']);
const interrupting = { alt: ['paragraph', 'reference', 'blockquote', 'list'] };
md.block.ruler.before('table', 'metadata', marked('metadata', /^>[ \u00a0]?/, true), interrupting);
md.block.ruler.before('table', 'container', marked('container', /^:{3,}/, false), interrupting);
md.block.ruler.before('table', 'pipe_table', pipeTable, interrupting);
for (const [name, rule] of Object.entries({ target, blank, slot, prefix, emoji }))
  md.inline.ruler.before('link', name, rule);
md.inline.ruler.before('escape', 'no_break_space', noBreakSpace);
// Addresses are checked later, in the same place as those of Pug and HTML.
md.validateLink = () => true;
md.normalizeLink = (url) => url;
md.inline.State = class extends md.inline.State {
  override push(...args: Parameters<StateInline['push']>): Token {
    return Object.assign(super.push(...args), { meta: { at: this.pos } });
  }
};

/** `env` collects the definitions of links, so read every block of a lesson before any inline text. */
export function blockTokens(text: string, env: Env): Token[] {
  const tokens: Token[] = [];
  md.block.parse(
    text.replace(HOLDS_BARS, (held) => held.replaceAll('|', BAR)),
    md,
    env,
    tokens,
  );
  return tokens;
}

/** Most of the tokens have their index in the text as `meta.at`. */
export function inlineTokens(text: string, env: Env): Token[] {
  const tokens: Token[] = [];
  md.inline.parse(text, md, env, tokens);
  return tokens;
}
