import { MAX_DEPTH } from '../../base/limits.ts';
import { MathError } from '../errors/error.ts';
import { type Brackets, type Mark, nameOf, numeral, symbol } from './notation.ts';
import { readNumeral } from './numerals.ts';
import { CLOSING, NAMED_FENCES, OPENING, STYLES, SYMBOLS, symbolFor } from './symbols.ts';

export interface ReadOptions {
  /** Give this for text that a person has just typed. Stored text never depends on a locale. */
  decimalMark?: string | undefined;
  /** Words that are one name, such as a slider's `speed`, and not a product of letters. */
  words?: readonly string[] | undefined;
}

export type Token = { at: number; spaced: boolean } & (
  | { type: 'mark'; mark: Mark }
  | { type: 'command'; name: string }
  | ({ type: 'group'; tokens: Token[] } & Brackets)
);

export const MAX_LENGTH = 10_000;

const ROOT_SIGNS: Record<string, string> = { '√': 'sqrt', '∛': 'cbrt' };
const COMMANDS = new Set([
  ...'/ ^ _ sqrt cbrt root frac'.split(' '),
  ...[STYLES, NAMED_FENCES, ROOT_SIGNS].flatMap(Object.keys),
]);
const KEYWORDS = new Set([...COMMANDS, ...SYMBOLS.keys(), ...[OPENING, CLOSING].flatMap(Object.keys)]);
const MAX_KEYWORD_CHARS = 8;
const QUOTED = /^(?:(tex)?"([^"]*)"|text\(([^)]*)\))/;

/** Returns the longest keyword that `text` starts with, or else its first character. */
export function leadingWord(text: string): string {
  for (let length = Math.min(text.length, MAX_KEYWORD_CHARS); length > 1; length--) {
    if (KEYWORDS.has(text.slice(0, length))) return text.slice(0, length);
  }
  return /^(?:tex(?=")|text(?=\()|.)/su.exec(text)?.[0] ?? '';
}

export const markOf = (token: Token | undefined): Mark | undefined =>
  token?.type === 'mark' ? token.mark : undefined;

function endsOperand(token: Token | undefined): boolean {
  if (token?.type !== 'mark') return token?.type === 'group';
  const name = nameOf(token.mark);
  return !name || symbolFor(name).role === 'letter' || '!%°'.includes(name);
}

/** A bar after an operand closes the latest open bar. One that finds no partner stays a sign. */
function pairBars(tokens: Token[]): Token[] {
  const paired: Token[] = [];
  const open: number[] = [];
  for (const token of tokens) {
    const isBar = nameOf(markOf(token)) === '|';
    const start = isBar && endsOperand(paired.at(-1)) ? open.pop() : undefined;
    if (start === undefined) {
      if (isBar) open.push(paired.length);
      paired.push(token);
    } else {
      const [first = token, ...inside] = paired.splice(start);
      paired.push({
        at: first.at,
        spaced: first.spaced,
        type: 'group',
        open: '|',
        close: '|',
        tokens: inside,
      });
    }
  }
  return paired;
}

/** Splits ASCII-Math into tokens, nested by their brackets. */
export function tokenize(source: string, { decimalMark, words = [] }: ReadOptions): Token[] {
  if (source.length > MAX_LENGTH) throw new MathError('tooLong', { limit: MAX_LENGTH }, MAX_LENGTH);
  // East Asian keyboards type full-width forms of ASCII.
  const text = source.replace(/[！-～]/g, (char) => char.normalize('NFKC'));
  const outer: { tokens: Token[]; open: string; at: number; spaced: boolean }[] = [];
  let tokens: Token[] = [];
  let at = 0;
  let spaced = false;

  const push = (mark: Mark): number => tokens.push({ at, spaced, type: 'mark', mark: { ...mark, at } });

  function literal(rest: string): number {
    const [quoted, isLatex, inQuotes, inBrackets = ''] = QUOTED.exec(rest) ?? [];
    if (quoted) {
      const content = inQuotes ?? inBrackets.replaceAll('"', '”');
      push(isLatex ? { type: 'latex', source: content } : { type: 'text', text: content });
      return quoted.length;
    }
    if (rest.startsWith('"')) throw new MathError('unclosed', { text: '"' }, at);
    if (!/^[\d.]/.test(rest)) return 0;
    const spacesGroup = tokens.at(-1)?.type !== 'command';
    const number = readNumeral(rest, { decimalMark, spacesGroup, inList: !!outer.at(-1)?.open }, at);
    if (number) push(numeral(number.digits));
    return number?.length ?? 0;
  }

  /** Reads the superscripts, subscripts and fractions that Unicode has characters for. */
  function compact(rest: string): number {
    const [written, raised, lowered] = /^(?:([⁰¹²³⁴-⁹⁺⁻ⁿ]+)|([₀-₉]+)|[¼-¾⅐-⅞])/.exec(rest) ?? [];
    if (!written) return 0;
    const plain = written.normalize('NFKC').replace('⁄', '/');
    const spelled = `${raised ? '^' : lowered ? '_' : ''}{:${plain}:}`;
    tokens.push(...tokenize(spelled, {}).map((token) => ({ ...token, at })));
    return written.length;
  }

  function closeGroup(word: string, close: string): void {
    const start = outer.pop();
    if (!start) throw new MathError('unexpected', { text: word }, at);
    const inside = pairBars(tokens);
    tokens = start.tokens;
    tokens.push({ ...start, type: 'group', close, tokens: inside });
  }

  function keyword(rest: string): number {
    const word = words.reduce(
      (longest, known) => (known.length > longest.length && rest.startsWith(known) ? known : longest),
      leadingWord(rest),
    );
    if (Object.hasOwn(OPENING, word)) {
      if (outer.push({ tokens, open: OPENING[word] ?? '', at, spaced }) > MAX_DEPTH)
        throw new MathError('tooDeep', { limit: MAX_DEPTH }, at);
      tokens = [];
    } else if (Object.hasOwn(CLOSING, word)) closeGroup(word, CLOSING[word] ?? '');
    else if (COMMANDS.has(word)) tokens.push({ at, spaced, type: 'command', name: ROOT_SIGNS[word] ?? word });
    else push(symbol(word === ';' && decimalMark === ',' ? ',' : symbolFor(word).name));
    return word.length;
  }

  while (at < text.length) {
    const rest = text.slice(at);
    const gap = /^[\s\p{Cf}\p{Cc}]*/u.exec(rest)?.[0].length;
    at += gap || literal(rest) || compact(rest) || keyword(rest);
    spaced = !!gap;
  }
  const unclosed = outer.pop();
  if (unclosed) throw new MathError('unclosed', { text: unclosed.open || '{:' }, unclosed.at);
  return pairBars(tokens);
}
