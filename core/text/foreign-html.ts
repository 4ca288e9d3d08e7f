// Word processors and spreadsheets give their formatting as CSS. This rewrites it with the tags of the allow-list.
import { Parser } from 'htmlparser2';
import { BLOCKS, runHtml, type Style, styleOf, UNSEEN } from './rich-text.ts';

interface Level {
  style: Style;
  unseen: boolean;
  /** Returns the next item's marker, in a list that is not numbered 1, 2, 3 and so must be written out. */
  nextMarker: (() => string) | undefined;
  /** The HTML to write when the element ends. */
  closing: string;
}

const LINE_END = '<div></div>';
const MIN_BOLD_WEIGHT = 600;
/** Word draws its bullets with these characters of symbol fonts. */
const SYMBOL_BULLET = /^[·o§Øüv\uf000-\uf0ff]$/;

const property = (css: string, name: string): string | undefined =>
  new RegExp(`(?:^|;)\\s*${name}\\s*:([^;]*)`, 'i').exec(css)?.[1]?.trim().toLowerCase();

/** CSS overrides the tag, since Google Docs wraps all that it copies in a `b` of normal weight. */
function withCss(style: Style, css: string): Style {
  const { bold, italic, color, ...result }: Style = style;
  const weight = property(css, 'font-weight');
  const slant = property(css, 'font-style');
  const lines = property(css, 'text-decoration(?:-line)?') ?? '';
  const alignment = property(css, 'vertical-align');
  const isBold = weight ? weight.startsWith('bold') || Number(weight) >= MIN_BOLD_WEIGHT : bold;
  return {
    ...result,
    ...(isBold && { bold: true }),
    ...((slant ? slant !== 'normal' : italic) && { italic: true }),
    ...(lines.includes('underline') && { underline: true }),
    ...(lines.includes('line-through') && { strike: true }),
    ...(alignment === 'super' && { script: 'sup' }),
    ...(alignment === 'sub' && { script: 'sub' }),
    // Black is the source's default, and would not follow the pad's background.
    ...(color && color !== '#000000' && { color }),
  };
}

/** Returns the markers of a list that starts after 1 or has letters, which text tiles cannot count out. */
function markersOf(start: number, hasLetters: boolean): Level['nextMarker'] {
  if (start === 1 && !hasLetters) return undefined;
  let next = start;
  return () => `${hasLetters ? (9 + next++).toString(36) : next++}. `;
}

export function fromForeignHtml(html: string): string {
  const outside: Level = { style: {}, unseen: false, nextMarker: undefined, closing: '' };
  const levels: Level[] = [];
  let written = '';
  /** The marker that goes before the next text. */
  let marker = '';
  /** The depth of the element in which Word has written out a list item's marker. */
  let markerDepth = Infinity;

  function structureOf(tag: string, attributes: Record<string, string>, level: Level): [string, string] {
    if (tag === 'ol') level.nextMarker = markersOf(Number(attributes.start) || 1, attributes.type === 'a');
    if (tag === 'ul') level.nextMarker = undefined;
    if (tag === 'li') marker = level.nextMarker?.() ?? '';
    if (/^(ul|ol|li)$/.test(tag) && !level.nextMarker) return [`<${tag}>`, `</${tag}>`];
    if (tag === 'br') return [attributes.class === 'Apple-interchange-newline' ? '' : '<br>', ''];
    if (tag === 'td' || tag === 'th') return ['', ' '];
    return BLOCKS.test(tag) ? [LINE_END, LINE_END] : ['', ''];
  }

  new Parser({
    onopentag(tag, attributes) {
      const outer = levels.at(-1) ?? outside;
      const css = attributes.style ?? '';
      const level: Level = {
        ...outer,
        style: withCss({ ...outer.style, ...styleOf(tag, attributes) }, css),
        unseen: outer.unseen || UNSEEN.test(tag) || property(css, 'display') === 'none',
      };
      const [opening, closing] = level.unseen ? ['', ''] : structureOf(tag, attributes, level);
      written += opening;
      levels.push({ ...level, closing });
      if (property(css, 'mso-list') === 'ignore') markerDepth = levels.length;
    },
    onclosetag() {
      if (levels.length === markerDepth) markerDepth = Infinity;
      written += levels.pop()?.closing ?? '';
    },
    ontext(text) {
      const { style, unseen } = levels.at(-1) ?? outside;
      const trimmed = text.trim();
      if (unseen) return;
      if (levels.length >= markerDepth) {
        if (trimmed) marker = `${marker.trim()}${SYMBOL_BULLET.test(trimmed) ? '•' : trimmed} `;
      } else if (!trimmed) written += runHtml({ text, style });
      else {
        written += runHtml({ text: marker, style: {} }) + runHtml({ text, style });
        marker = '';
      }
    },
  }).end(html);
  return written;
}
