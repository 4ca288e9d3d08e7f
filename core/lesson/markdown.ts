// Configures markdown-it with the rules of Mathigon Markdown.
import markdownIt, { type Env, type StateBlock, type StateInline, type Token } from 'markdown-it';
import { SLOT } from './builder.ts';
import { PREFIX } from './prefix.ts';

const MAX_BLANK_CHARS = 600;
/** Temporarily replaces a `|` that is not the border of a table's cell. */
const BAR = '\ufdd0';
const HOLDS_BARS = new RegExp(
  String.raw`\[\[(?:(?!\[\[).){1,${MAX_BLANK_CHARS}}?\]\]|${SLOT.source}|\x60[^\x60\n]+\x60`,
  'g',
);
const SLOT_HERE = new RegExp(SLOT, 'y');
const TARGET = /\(\s*->((?:[^()]|\([^()]{0,100}\)){1,200})\)/y;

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
  const [written] = /^\[\[(?:`[^`]*`|(?!\[\[)[^`])*?\]\](?!\])/.exec(near) ?? [];
  return written ? take(state, silent, 'blank', written) : take(state, silent, 'unclosed', '[[');
}

function slot(state: StateInline, silent: boolean): boolean {
  if (!state.src.startsWith('${', state.pos)) return false;
  return (
    take(state, silent, 'slot', matchAt(SLOT_HERE, state, state.pos)?.[0]) ||
    take(state, silent, 'unclosed', '${')
  );
}

function prefix(state: StateInline, silent: boolean): boolean {
  const { src, pos } = state;
  const atStart = src[pos] === '{' && '_*~['.includes(src[pos - 1] ?? '');
  return atStart && take(state, silent, 'prefix', matchAt(PREFIX, state, pos)?.[0]);
}

/**
 * Reads `[text](->selector)`. It needs its own rule, because a link's address may not have spaces or
 * brackets.
 */
function target(state: StateInline, silent: boolean): boolean {
  const { pos, posMax, md } = state;
  const labelEnd = state.src[pos] === '[' ? md.helpers.parseLinkLabel(state, pos, true) : -1;
  const [written, selector] = (labelEnd >= 0 && matchAt(TARGET, state, labelEnd + 1)) || [];
  if (!written) return false;
  if (!silent) {
    Object.assign(state, { pos: pos + 1, posMax: labelEnd });
    state.push('link_open', 'a', 1).attrs = [['href', `->${selector}`]];
    md.inline.tokenize(state);
    state.push('link_close', 'a', -1);
  }
  Object.assign(state, { pos: labelEnd + 1 + written.length, posMax });
  return true;
}

const md = markdownIt({ html: true }).disable('blockquote');
const interrupting = { alt: ['paragraph', 'reference', 'blockquote', 'list'] };
md.block.ruler.before('table', 'metadata', marked('metadata', /^>[ \u00a0]?/, true), interrupting);
md.block.ruler.before('table', 'container', marked('container', /^:{3,}/, false), interrupting);
for (const [name, rule] of Object.entries({ blank, slot, prefix, target }))
  md.inline.ruler.before('link', name, rule);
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
