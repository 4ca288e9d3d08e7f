import type { Env, Token } from 'markdown-it';
import { isKnownTag } from './allowed.ts';
import { splitChoices, splitHints } from './blank-syntax.ts';
import { Builder, type Draft, draft } from './builder.ts';
import type { Includes } from './includes.ts';
import { inlineTokens } from './markdown.ts';
import { applySelector } from './prefix.ts';
import { lineFinder } from './text.ts';
import type { Warn } from './warnings.ts';

export interface ParseContext {
  env: Env;
  warn: Warn;
  /** This is absent in a note, which cannot include files. */
  includes?: Includes;
}

export function elementFor({ tag, attrs }: Token, line: number): Draft {
  const attributes = new Map(attrs?.map(([name, value]) => [name, String(value)]));
  return draft(tag, line, { attributes, isProse: true });
}

/**
 * Applies a `{selector}` prefix. A letter or an unknown word in braces is left alone, since it is more likely
 * a set than a tag.
 */
function applyPrefix(element: Draft, written: string): boolean {
  const selector = written.trim().slice(1, -1);
  const isSet = /^\w+(\([^=]*\))?$/.test(selector) && !(selector.length > 1 && isKnownTag(selector));
  return !element.children.length && !isSet && applySelector(element, selector);
}

function blankFor(written: string, line: number, isInLink: boolean, context: ParseContext): Draft {
  const source = written.slice(2, -2);
  const choices = splitChoices(source);
  const children = (choices.length > 1 ? choices : splitHints(source).hints).map((choice) => {
    const inner = new Builder(context.warn);
    buildInline(inner, choice, line, context);
    return inner.root;
  });
  return draft('#blank', line, { source, children, attributes: new Map(isInLink ? [['in-link', '']] : []) });
}

/** Adds a line or paragraph of Markdown to the element that is open. */
export function buildInline(builder: Builder, text: string, firstLine: number, context: ParseContext): void {
  const lineAt = lineFinder(text, firstLine);
  let line = firstLine;
  for (const token of inlineTokens(text, context.env)) {
    const { type, content, nesting } = token;
    if (typeof token.meta?.at === 'number') line = lineAt(token.meta.at);
    if (nesting > 0) builder.open(elementFor(token, line));
    else if (nesting < 0) builder.close();
    else if (type === 'softbreak') builder.add(' ');
    else if (type === 'hardbreak') builder.add(draft('br', line));
    else if (type === 'html_inline') builder.html(content, line);
    else if (type === 'code_inline') builder.add(draft('#math', line, { source: content }));
    else if (type === 'slot') builder.add(draft('#slot', line, { source: content }));
    else if (type === 'blank') builder.add(blankFor(content, line, builder.current.tag === 'a', context));
    else if (type === 'emoji') builder.add(draft('#emoji', line, { source: content.slice(1, -1) }));
    else if (type === 'image') {
      const image = elementFor(token, line);
      const [first] = token.children ?? [];
      const hasPrefix = first?.type === 'prefix' && applyPrefix(image, first.content);
      image.attributes.set('alt', content.slice(hasPrefix ? first.content.length : 0));
      builder.add(image);
    } else if (type !== 'prefix' || !applyPrefix(builder.current, content)) {
      if (type === 'unclosed') context.warn(line, 'unclosed', { text: content });
      builder.add(content);
    }
  }
}
