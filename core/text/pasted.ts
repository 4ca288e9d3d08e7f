// Reads what another program has put on the clipboard, as plain text and as HTML.
import { escapeXml } from '../base/escape.ts';
import { fromForeignHtml } from './foreign-html.ts';
import { type Block, parseRichText, plainText } from './rich-text.ts';

/** Matches the start of a list item, such as `1.`, `b)`, `(iv)` or a bullet. */
const MARKER = /^\s*(?:\(?(?:\d{1,3}(?:\.\d+)*|[a-z]|[ivx]+)[.)]|[•·◦▪●○■§\uf000-\uf0ff])\s+(?=\S)/i;

const PLAIN = '0123456789+-−=()nix';
const SCRIPTS = { sup: '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾ⁿⁱˣ', sub: '₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎ₙᵢₓ' };

function blocksOfHtml(html: string): Block[] {
  try {
    return parseRichText(fromForeignHtml(html));
  } catch {
    // HTML whose lists are nested too deeply still has its plain text.
    return [];
  }
}

/**
 * Makes real lists of lines that start with a bullet, or with 1, 2, 3 in turn. Any other numbering stays as it
 * was written, since a question's number must not change.
 */
function withLists(blocks: readonly Block[]): Block[] {
  let previous: Block | undefined;
  return blocks.map((block) => {
    const [first, ...rest] = block.runs;
    const [marker, number] = /^(?:•|(\d+)\.) (?=.|$)/.exec(first?.text ?? '') ?? [];
    const list = number ? 'ol' : 'ul';
    const item = (previous?.lists[0] === list ? (previous.item ?? 0) : 0) + 1;
    const isItem = first && marker && !block.lists.length && (!number || Number(number) === item);
    previous = isItem
      ? { runs: [{ ...first, text: first.text.slice(marker.length) }, ...rest], lists: [list], item }
      : undefined;
    return previous ?? block;
  });
}

/** Returns pasted text with the formatting that a text tile can show. */
export function pastedBlocks(text: string, html: string): Block[] {
  const formatted = blocksOfHtml(html);
  const blocks = plainText(formatted)
    ? formatted
    : parseRichText(escapeXml(text).replace(/\r\n?|\n/g, '<br>'));
  return withLists(blocks.slice(0, blocks.findLastIndex((block) => plainText([block])) + 1));
}

/** Returns whether pasted lines are a list. Their plain text has numbers and tabs, and so looks like a table. */
export function isList(text: string, html: string): boolean {
  if (/<table[\s>]/i.test(html)) return false;
  if (/<li[\s>]|mso-list:\s*ignore/i.test(html)) return true;
  const lines = text.split(/[\r\n]+/).filter((line) => line.trim());
  const items = lines.filter((line) => MARKER.test(line));
  const hasColumns = lines.some((line) => line.replace(MARKER, '').trim().includes('\t'));
  return !hasColumns && items.length > 0 && items.length >= lines.length / 2;
}

function inScript(text: string, script: 'sub' | 'sup'): string {
  const places = [...text].map((char) => PLAIN.indexOf(char));
  if (!places.includes(-1)) return places.map((place) => SCRIPTS[script][place]).join('');
  // The endings of 1st and 2nd are no exponents.
  return /^\p{L}{2,}$/u.test(text) ? text : `${script === 'sup' ? '^' : '_'}(${text})`;
}

/** Returns plain text with the superscripts and subscripts of its HTML, so that 10³ does not become 103. */
export function withScripts(text: string, html: string): string {
  if (!/<su[bp][\s>]|vertical-align:\s*su/i.test(html)) return text;
  let result = '';
  let from = 0;
  for (const { text: words, style } of blocksOfHtml(html).flatMap((block) => block.runs)) {
    for (const word of words.match(/\S+/g) ?? []) {
      const at = text.indexOf(word, from);
      if (at < 0) continue;
      result += text.slice(from, at) + (style.script ? inScript(word, style.script) : word);
      from = at + word.length;
    }
  }
  return result + text.slice(from);
}
