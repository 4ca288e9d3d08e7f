// Reads a prefix such as `{span.class#id(attr="value")}`, whose selector is written as in Pug.
import { type Draft, setAttribute } from './builder.ts';

const SELECTOR = String.raw`([a-z][\w-]{0,40})?((?:[.#][\p{L}_-][\p{L}\w-]{0,60}){0,20})`;
const VALUE = String.raw`"[^"]*"|'[^']*'|[“„][^“”]*[“”]|[^\s,"']+`;
const ATTRIBUTE = new RegExp(String.raw`([\w:@-]+)(?:\s*=\s*(${VALUE}))?`, 'g');
const WHOLE = new RegExp(String.raw`^${SELECTOR}(?:\((.*)\))?$`, 'isu');

/** Matches a prefix, with its braces and the spaces after it. */
export const PREFIX = new RegExp(String.raw`\{(?!\})(${SELECTOR}(?:\([^]{0,600}?\))?)\} *`, 'iuy');

/** Applies a selector's tag and attributes to an element. Returns false if the text is not a selector. */
export function applySelector(element: Draft, selector: string): boolean {
  const [found, tag, names = '', attributes = ''] = WHOLE.exec(selector) ?? [];
  if (tag) element.tag = tag.toLowerCase();
  for (const [name] of names.matchAll(/[.#][^.#]+/g))
    setAttribute(element, name.startsWith('.') ? 'class' : 'id', name.slice(1));
  for (const [, name = '', value = ''] of attributes.matchAll(ATTRIBUTE))
    setAttribute(element, name, /^["'“„]/.test(value) ? value.slice(1, -1) : value);
  return found !== undefined;
}
