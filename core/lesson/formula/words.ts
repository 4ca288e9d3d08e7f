// In a lesson's formula, a run of letters is one name. ASCII-Math would find `tan` in `distance`.
import { leadingWord } from '../../math/notation/tokens.ts';
import { type Draft, draft } from '../builder.ts';

/** A Greek letter always stands alone, as in `πr`. */
const RUN = /(?:(?!\p{Script=Greek})[\p{L}\p{M}]){2,}/gu;
/** These runs are a keyword and a letter, written without a space. No common word looks like them. */
const KEYWORD_AND_LETTER = /^(?:(?:sin|cos|tan|log|ln|sqrt)[xA-Z]|pi[rd])$/;
/** These look like a product of letters, such as `mgh`, or like the name of a figure, such as `ABCD`. */
const LETTERS = /^(?:[a-zA-Z]{2,3}|[A-Z]+)$/;
const FUNCTION_APPLICATION = '\u2061';
const WORD_GAP = '0.2em';

const isKeyword = (run: string): boolean => leadingWord(run) === run;

const QUOTED_OR_PHRASE = /"[^"]*"|text\([^)]*\)|(?<![\p{L}_^])[a-z]{2,}(?: [a-z]{2,})+(?![\p{L}(])/giu;
const JOINING_WORD = /^(of|in|to|the|per|on|by|for)$/i;
const QUOTED_OR_UNIT = /"[^"]*"|text\([^)]*\)|(?<=[\d)] )(?:[mck]m|kg|ml|ft|mph|hr)(?!\p{L})/gu;

/** Quotes what an author means as text: a phrase such as `change in`, and a unit after a number and a space. */
export function withTextQuoted(source: string): string {
  const isQuoted = (found: string): boolean => /["(]/.test(found);
  return source
    .replace(QUOTED_OR_PHRASE, (found) => {
      const words = found.split(' ');
      const isProse = words.some((word) => /^of$/i.test(word) || !(LETTERS.test(word) || isKeyword(word)));
      return !isQuoted(found) && isProse && words.some((word) => JOINING_WORD.test(word))
        ? `"${found}"`
        : found;
    })
    .replace(QUOTED_OR_UNIT, (found) => (isQuoted(found) ? found : `"${found}"`));
}

export function wordsIn(source: string): string[] {
  return [...new Set(source.match(RUN))].filter((run) => !isKeyword(run) && !KEYWORD_AND_LETTER.test(run));
}

type Node = Draft | string | undefined;

const textIn = (node: Node): string =>
  typeof node === 'object' && typeof node.children[0] === 'string' ? node.children[0] : '';
const isSign = (node: Node): boolean => typeof node === 'object' && node.tag === 'mo';

/** Whether a part is a word or a text, with or without a script. */
function isWord(node: Node): boolean {
  if (typeof node !== 'object') return false;
  if (/^(msub|msup|msubsup)$/.test(node.tag)) return isWord(node.children[0]);
  if (node.tag === 'mrow') return node.children.length === 1 && isWord(node.children[0]);
  return node.tag === 'mi'
    ? [...textIn(node)].length > 1
    : node.tag === 'mtext' && /^\p{L}/u.test(textIn(node));
}

const opensBracket = (node: Node): boolean =>
  typeof node === 'object' && node.tag === 'mrow' && textIn(node.children[0]) === '(';

/** Sets short runs as single letters, and keeps a word apart from what multiplies it. */
export function spaceWords(element: Draft): void {
  const { tag, line, children } = element;
  const text = textIn(element);
  if (tag === 'mi' && LETTERS.test(text) && !isKeyword(text)) {
    element.tag = 'mrow';
    element.children = [...text].map((letter) => draft('mi', line, { children: [letter] }));
    return;
  }
  for (const child of children) if (typeof child === 'object') spaceWords(child);
  if (tag !== 'mrow' && tag !== 'math') return;
  // This sign's own gap would part `log` from its subscript, so the gap after a function is made here too.
  const parts = children.filter((child) => textIn(child) !== FUNCTION_APPLICATION);
  element.children = parts.flatMap((part, index) => {
    const before = parts[index - 1];
    const isTight = !before || isSign(before) || isSign(part) || opensBracket(part);
    if (isTight || !(isWord(before) || isWord(part))) return [part];
    return [draft('mspace', line, { attributes: new Map([['width', WORD_GAP]]) }), part];
  });
}
