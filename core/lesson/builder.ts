// Markdown, Pug and HTML all build the same draft tree, which `finish.ts` then puts through the allow-list.
import { Parser } from 'htmlparser2';
import { lineFinder } from './text.ts';
import type { Warn } from './warnings.ts';

export interface Draft {
  /** An HTML tag, or a name that HTML cannot have: `#blank`, `#math`, `#slot`, `#emoji`, `#include` or `#placeholder`. */
  tag: string;
  attributes: Map<string, string>;
  children: (Draft | string)[];
  line: number;
  /** The author's text, for a blank, maths or a slot. */
  source?: string;
  /** Whether the content is prose, which is worth showing even if the element itself is not allowed. */
  isProse?: boolean;
  /** Whether release 5.1.0 did not see this part. Work that it saved has other numbers for later inputs. */
  isNew?: boolean;
}

const MAX_NESTING = 64;

/** Matches a slot: a value such as `${a*a}`, or a slider such as `${a}{a|1|-4,4,1}`. */
export const SLOT = /\$\{([^{}\n]{1,200})\}(?:\{([^{}|\n]{0,50}\|[^{}\n]{0,200})\})?/;

export const draft = (tag: string, line: number, more: Partial<Draft> = {}): Draft => ({
  tag,
  line,
  attributes: new Map(),
  children: [],
  ...more,
});

export function setAttribute({ attributes }: Draft, name: string, value: string): void {
  const classes = name === 'class' && attributes.get(name);
  attributes.set(name.toLowerCase(), classes ? `${classes} ${value}` : value);
}

export const elementsIn = ({ children }: Draft): Draft[] =>
  children.filter((node) => typeof node === 'object');

export function textOf(node: Draft | string): string {
  if (typeof node === 'string') return node;
  if (node.tag === '#emoji') return '';
  return node.tag === '#blank' ? '…' : (node.source ?? node.children.map(textOf).join(''));
}

const holdsMaths = (node: Draft | string): boolean =>
  typeof node === 'object' && (node.tag === '#math' || node.children.some(holdsMaths));

/** A button that contains maths needs a label, because MathML gives it no accessible name. */
export const labelOf = (element: Draft): string | undefined =>
  holdsMaths(element) ? textOf(element) : undefined;

export class Builder {
  readonly root = draft('div', 0);
  private readonly warn: Warn;
  /**
   * The open elements. One that an HTML tag opened is closed by its end tag, or else together with its
   * parent.
   */
  private readonly stack: { element: Draft; byTag: boolean }[] = [];

  constructor(warn: Warn) {
    this.warn = warn;
  }

  get current(): Draft {
    return this.stack.at(-1)?.element ?? this.root;
  }

  add(node: Draft | string): void {
    const { children } = this.current;
    const last = children.at(-1);
    if (typeof node === 'string' && typeof last === 'string') children[children.length - 1] = last + node;
    else if (node) children.push(node);
  }

  open(element: Draft, byTag = false): void {
    if (this.stack.length < MAX_NESTING) this.add(element);
    else {
      if (this.stack.length === MAX_NESTING) this.warn(element.line, 'tooDeep', { limit: MAX_NESTING });
      element.children = this.current.children;
    }
    this.stack.push({ element, byTag });
  }

  close(): void {
    while (this.stack.pop()?.byTag);
  }

  /** Tags need not be closed in the same piece of HTML. */
  html(html: string, firstLine: number): void {
    const lineAt = lineFinder(html, firstLine);
    let offset = 0;
    for (const piece of html.replace(/<!--.*?(?:-->|$)/gs, blankedOut).split(/(<\/[a-z][\w:-]*\s*>)/i)) {
      if (piece.startsWith('</') && piece.endsWith('>'))
        this.closeTag(piece.slice(2, -1).trim().toLowerCase());
      else if (piece) this.openTags(piece, (index) => lineAt(offset + index));
      offset += piece.length;
    }
  }

  private openTags(html: string, lineAt: (index: number) => number): void {
    let ended = false;
    const parser: Parser = new Parser(
      {
        onopentag: (tag, given) =>
          this.open(
            draft(tag, lineAt(parser.startIndex), { attributes: new Map(Object.entries(given)) }),
            true,
          ),
        onclosetag: (tag) => ended || this.closeTag(tag),
        ontext: (text) => this.textWithSlots(text, lineAt(parser.startIndex)),
      },
      { recognizeSelfClosing: true },
    );
    parser.write(html);
    ended = true;
    parser.end();
  }

  private closeTag(tag: string): void {
    const { stack } = this;
    for (let i = stack.length - 1; stack[i]?.byTag && i >= stack.length - MAX_NESTING; i--) {
      if (stack[i]?.element.tag.toLowerCase() !== tag.toLowerCase()) continue;
      stack.length = i;
      return;
    }
  }

  private textWithSlots(text: string, line: number): void {
    let at = 0;
    for (const { 0: source, index } of text.matchAll(new RegExp(SLOT, 'g'))) {
      this.add(text.slice(at, index));
      this.add(draft('#slot', line, { source }));
      at = index + source.length;
    }
    this.add(text.slice(at));
  }
}

/** Removes the tags from a comment without changing its length. */
const blankedOut = (comment: string): string => `<!--${comment.slice(4).replaceAll('<', ' ')}`;
