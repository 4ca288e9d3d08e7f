// Parses and writes HTML through an allow-list. Nothing else ever reads a tile's `html`.
import { Parser } from 'htmlparser2';
import { escapeXml } from '../base/escape.ts';
import { own, sameJson } from '../base/json.ts';
import { MAX_DEPTH } from '../base/limits.ts';
import { type Color, readColor } from '../drawing/color.ts';

export interface Style {
  bold?: true;
  italic?: true;
  underline?: true;
  strike?: true;
  script?: 'sub' | 'sup';
  color?: Color;
  link?: string;
}

export interface Run {
  text: string;
  style: Style;
}

/** One paragraph, line or list item. */
export interface Block {
  runs: Run[];
  /** The lists that contain the block, outermost first. */
  lists: ('ul' | 'ol')[];
  /** The block's number in its list, if it begins a list item. */
  item?: number;
}

const STYLES: Record<string, Style> = {
  b: { bold: true },
  strong: { bold: true },
  i: { italic: true },
  em: { italic: true },
  u: { underline: true },
  s: { strike: true },
  sub: { script: 'sub' },
  sup: { script: 'sup' },
};
/** These tags break the line. Apart from lists, they have no other effect. */
export const BLOCKS = /^(p|div|ul|ol|li|h[1-6]|tr|blockquote|pre|section|article|dt|dd)$/;
/** The content of these tags is not prose, so it is dropped. */
export const UNSEEN = /^(script|style|title|head|template|noscript|iframe|object|svg|textarea|select)$/;
/** This is more than any page of a lesson holds, and few enough to lay out at once. */
const MAX_CHARACTERS = 100_000;

export function safeLink(href: string | undefined): string | undefined {
  const url = href?.trim();
  return url && /^(https?:\/\/|mailto:)\S+$/i.test(url) ? url : undefined;
}

export function styleOf(tag: string, attributes: Record<string, string>): Style {
  const link = tag === 'a' && safeLink(attributes.href);
  const color = tag === 'span' && readColor(/(?:^|;)\s*color\s*:([^;]*)/i.exec(attributes.style ?? '')?.[1]);
  return { ...own(STYLES, tag), ...(link && { link }), ...(color && { color }) };
}

export function parseRichText(html: string, warn: (message: string) => void = () => {}): Block[] {
  interface Level {
    style: Style;
    lists: Block['lists'];
    /** Counts the items of the innermost list. */
    counter: { items: number };
    unseen: boolean;
  }
  const outside: Level = { style: {}, lists: [], counter: { items: 0 }, unseen: false };
  const levels: Level[] = [];
  const level = (): Level => levels.at(-1) ?? outside;
  const blocks: Block[] = [];
  let runs: Run[] = [];
  let item: number | undefined;

  function endBlock(keepEmpty: boolean): void {
    const last = runs.at(-1);
    if (last) last.text = last.text.replace(/ $/, '');
    const filled = runs.filter((run) => run.text);
    runs = [];
    if (!filled.length && !keepEmpty) return;
    blocks.push({ runs: filled, lists: level().lists, ...(item && { item }) });
    item = undefined;
  }

  const parser: Parser = new Parser({
    onopentag(tag, attributes) {
      const outer = level();
      if (!outer.unseen && (tag === 'br' || BLOCKS.test(tag))) endBlock(tag === 'br');
      if (tag === 'li') item = ++outer.counter.items;
      const isList = tag === 'ul' || tag === 'ol';
      const strayItem = tag === 'li' && !outer.lists.length;
      levels.push({
        style: { ...outer.style, ...styleOf(tag, attributes) },
        lists: isList ? [...outer.lists, tag] : strayItem ? ['ul'] : outer.lists,
        counter: isList ? { items: 0 } : outer.counter,
        unseen: outer.unseen || UNSEEN.test(tag),
      });
      if (levels.length > MAX_DEPTH)
        throw new RangeError('The HTML is nested deeper than the limit of 32 levels.');
    },
    onclosetag(tag) {
      if (!level().unseen && BLOCKS.test(tag)) endBlock(tag === 'li' && item !== undefined);
      levels.pop();
    },
    ontext(source) {
      const { style, unseen } = level();
      const last = runs.at(-1);
      const spaced = source.normalize().replace(/[ \t\n\r\f]+/g, ' ');
      const text = !last || last.text.endsWith(' ') ? spaced.replace(/^ /, '') : spaced;
      if (unseen || !text) return;
      if (last && sameJson(last.style, style)) last.text += text;
      else runs.push({ text, style });
    },
  });
  if (html.length > MAX_CHARACTERS) warn('Only the first 100,000 characters are shown.');
  parser.end(html.slice(0, MAX_CHARACTERS));
  endBlock(false);
  return blocks;
}

export function plainText(blocks: readonly Block[]): string {
  return blocks
    .map(({ runs }) => runs.map((run) => run.text).join(''))
    .join(' ')
    .replace(/\s+/g, ' ')
    .trim();
}

export function runHtml({ text, style }: Run): string {
  let html = escapeXml(text).replaceAll('\u00a0', '&nbsp;');
  for (const tag of [
    style.script,
    style.strike && 's',
    style.underline && 'u',
    style.italic && 'i',
    style.bold && 'b',
  ]) {
    if (tag) html = `<${tag}>${html}</${tag}>`;
  }
  if (style.color) html = `<span style="color: ${style.color}">${html}</span>`;
  return style.link ? `<a href="${escapeXml(style.link)}">${html}</a>` : html;
}

/** Writes HTML that uses only the allow-list, and that parses back to the same blocks. */
export function toHtml(blocks: readonly Block[]): string {
  const open: string[] = [];
  let html = '';
  const closeTo = (depth: number): void => {
    while (open.length > depth) html += `</li></${open.pop()}>`;
  };
  for (const [index, { runs, lists, item }] of blocks.entries()) {
    let shared = 0;
    while (shared < open.length && open[shared] === lists[shared]) shared++;
    closeTo(item === 1 ? Math.min(shared, lists.length - 1) : shared);
    if (item && open.length === lists.length) html += '</li><li>';
    for (const list of lists.slice(open.length)) {
      html += `<${list}><li>`;
      open.push(list);
    }
    const next = blocks[index + 1];
    const continues = next && !next.item && next.lists.join() === lists.join();
    html += runs.map(runHtml).join('') + (continues || !runs.length ? '<br>' : '');
  }
  closeTo(0);
  return html;
}
