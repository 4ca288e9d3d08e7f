// Reads numbers in words, in any language whose catalogue lists them. `en/lesson.ts` gives the rules.
import Fraction from 'fraction.js';
import type { numberWords } from '../locales/en/lesson.ts';
import type { Params } from '../locales/locale.ts';

type Kind = 'number' | 'scale' | 'part' | 'and' | 'minus' | 'point' | 'over' | 'under';
type Word = { kind: Kind; value: number };

export type WordLists = (key: keyof typeof numberWords, params?: Params) => string;
/** Maps each word to all its meanings. */
export type Lexicon = Map<string, Word[]>;

const MAX_TEXT_CHARS = 120;
const MAX_SEGMENTATIONS = 50;

/** Removes letter case, accents, spaces and hyphens. */
const folded = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/[\p{M}\p{Cf}\p{Pd}\s'’ـ]|(?<=\p{L})[,，،]/gu, '')
    .normalize()
    .toLowerCase()
    .replaceAll('ß', 'ss');

export function lexiconOf(list: WordLists): Lexicon {
  const lexicon: Lexicon = new Map();
  function add(kind: Kind, spellings: string, value = 0): void {
    for (const word of spellings.split(/[,，、،]/).map(folded))
      if (word) lexicon.set(word, [...(lexicon.get(word) ?? []), { kind, value }]);
  }
  const valued = {
    number: 'lesson.words.numbers',
    scale: 'lesson.words.scales',
    part: 'lesson.words.parts',
  } as const;
  for (const [kind, key] of Object.entries(valued))
    for (const [, value, spellings = ''] of list(key).matchAll(/(\d+)([^;；؛]+)/g))
      add(kind as Kind, spellings, Number(value));
  add('and', list('lesson.words.and'));
  add('minus', list('lesson.words.minus'));
  add('point', list('lesson.words.point'));
  const patterns = list('lesson.words.fraction', { top: '<', bottom: '>' });
  for (const [, first, word = ''] of patterns.matchAll(/([<>])([^<>]*)[<>]/g))
    add(first === '<' ? 'over' : 'under', word);
  return lexicon;
}

/** Returns the ways to split the text into words, since many languages write numbers without spaces. */
function segment(text: string, lexicon: Lexicon): Word[][] {
  const from: Word[][][] = [];
  from[text.length] = [[]];
  for (let start = text.length - 1; start >= 0; start--) {
    const found: Word[][] = [];
    for (let end = text.length; end > start; end--) {
      const piece = text.slice(start, end);
      const isDigits =
        /^\d{1,12}$/.test(piece) && !/\d/.test(text[end] ?? '') && !/\d/.test(text[start - 1] ?? '');
      const words: Word[] = isDigits
        ? [{ kind: 'number', value: Number(piece) }]
        : (lexicon.get(piece) ?? []);
      for (const word of words) for (const rest of from[end] ?? []) found.push([word, ...rest]);
    }
    from[start] = found.slice(0, MAX_SEGMENTATIONS);
  }
  return from[0] ?? [];
}

/** Whether `value` fits into the zeros that `before` ends with. */
const follows = (before: number | undefined, value: number): boolean =>
  before === undefined || (before > 0 && before % 10 ** String(value).length === 0);

function whole(words: Word[]): number | undefined {
  const terms: number[] = [];
  for (const [i, { kind, value }] of words.entries()) {
    const last = terms.at(-1);
    let term = value;
    // Chinese says the zero in 105.
    if ((kind === 'and' || (kind === 'number' && !value && last)) && i < words.length - 1) continue;
    if (kind === 'scale') {
      const smaller = terms.splice(terms.findLastIndex((other) => other >= value) + 1);
      term *= smaller.length ? smaller.reduce((a, b) => a + b) : 1;
    } else if (kind !== 'number') return undefined;
    else if (
      last &&
      last < 10 &&
      value >= 20 &&
      value < 100 &&
      value % 10 === 0 &&
      words[i - 1]?.kind === 'and'
    )
      term += terms.pop() ?? 0;
    if (!Number.isSafeInteger(term) || !follows(terms.at(-1), term)) return undefined;
    terms.push(term);
  }
  return terms.length ? terms.reduce((a, b) => a + b) : undefined;
}

/** Splits the words at the first one of this kind. */
function around(words: Word[], kind: Kind): [Word[], Word[]] | undefined {
  const at = words.findIndex((word) => word.kind === kind);
  return at < 0 ? undefined : [words.slice(0, at), words.slice(at + 1)];
}

function decimal(units: Word[], places: Word[]): Fraction | undefined {
  const lead = places.findIndex(({ kind, value }) => kind !== 'number' || value > 9);
  const zeros = places.findIndex(({ value }) => value);
  // Decimals are said digit by digit, or as a number after any zeros: "virgule zéro vingt-cinq".
  const digits =
    lead < 0
      ? places.map(({ value }) => value).join('')
      : '0'.repeat(Math.max(0, zeros)) + whole(places.slice(zeros));
  const before = units.length ? whole(units) : 0;
  return before !== undefined && /^\d+$/.test(digits) ? new Fraction(`${before}.${digits}`) : undefined;
}

function fraction(words: Word[]): Fraction | undefined {
  const last = words.at(-1);
  const [top = [], bottom = []] = around(words, 'over') ??
    around(words, 'under')?.reverse() ?? [words.slice(0, -1)];
  const isPart = last?.kind === 'part' && top.length === words.length - 1;
  const numerator = isPart && top.every(({ kind }) => kind === 'and') ? 1 : whole(top);
  const denominator = isPart ? last.value : whole(bottom);
  return numerator !== undefined && denominator ? new Fraction(numerator, denominator) : undefined;
}

function interpretations(words: Word[]): (Fraction | undefined)[] {
  if (words[0]?.kind === 'minus' && words[1]?.kind !== 'minus')
    return interpretations(words.slice(1)).map((value) => value?.neg());
  const units = whole(words);
  const decimals = around(words, 'point');
  const mixed = words.map(({ kind }, i) => {
    // "Zweieinhalb" has no joining word.
    const isOneHalf = i === words.length - 2 && words[i]?.value === 1 && words[i + 1]?.value === 2;
    const before = kind === 'and' || isOneHalf ? whole(words.slice(0, i)) : undefined;
    const part = before ? fraction(words.slice(i)) : undefined;
    return part?.lt(1) ? part.add(before ?? 0) : undefined;
  });
  return [
    units === undefined ? undefined : new Fraction(units),
    decimals && decimal(...decimals),
    ...mixed,
    fraction(words),
  ];
}

/** Returns the numbers that the words can mean, the likeliest first. "Twenty and three quarters" has two. */
export function readNumberWords(text: string, lexicon: Lexicon): Fraction[] {
  if (text.length > MAX_TEXT_CHARS || !/\p{L}/u.test(text) || /\d[\s\p{Pd}]+\d/u.test(text)) return [];
  const sign = /^\s*[-−–]/.test(text) ? -1 : 1;
  return segment(folded(text.replace(/^\s*[-−–]|[.。]\s*$/g, '')), lexicon)
    .flatMap(interpretations)
    .flatMap((value) => value?.mul(sign) ?? []);
}
