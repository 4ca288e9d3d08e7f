// Turns an included SVG file into a draft, which then passes the allow-list like any other.
import { Builder, type Draft, setAttribute } from './builder.ts';
import type { Warn } from './warnings.ts';

/** Drawing programs leave these in a file, and they show nothing. */
const EDITOR_TAGS = /^(metadata|style|sodipodi:.*|inkscape:.*)$/;
const EDITOR_ATTRIBUTES = /^(sodipodi:|inkscape:|sketch:|serif:|xml:space$|enable-background$)/;
const REFERENCE = /(url\(\s*["']?#|^#)([^)"'\s]+)/g;
const MAX_STYLE_RULES = 1000;

const descendantsOf = (nodes: Draft['children']): Draft[] =>
  nodes.flatMap((node) => (typeof node === 'string' ? [] : [node, ...descendantsOf(node.children)]));

/** A style sheet would reach the whole lesson. So its rules for one class or tag are returned, to be set inline. */
function simpleRules(elements: Draft[], onOther: () => void): Map<string, string> {
  const sheets = elements.filter(({ tag }) => tag === 'style').flatMap(({ children }) => children);
  const blocks = sheets
    .join('')
    .replace(/<!\[CDATA\[|\]\]>/g, '')
    .split('}')
    .slice(0, -1);
  const rules = new Map<string, string>();
  if (blocks.length > MAX_STYLE_RULES) onOther();
  for (const block of blocks.slice(0, MAX_STYLE_RULES)) {
    const [selectors = '', declarations = ''] = block.split('{');
    for (const selector of selectors.split(',').map((text) => text.trim())) {
      if (/^\.?[\w-]+$/.test(selector))
        rules.set(selector, `${rules.get(selector) ?? ''}${declarations.slice(0, 500)};`.slice(-1000));
      else onOther();
    }
  }
  return rules;
}

/** Drawing programs give every file the same ids, so those that the file refers to get a prefix. */
function prefixIds(elements: Draft[], prefix: string): void {
  const own = new Set(elements.map(({ attributes }) => attributes.get('id')));
  const referred = new Set<string>();
  for (const { attributes } of elements) {
    for (const [name, value] of attributes) {
      if (value.startsWith('#') && !name.endsWith('href')) continue;
      const renamed = value.replace(REFERENCE, (whole, start: string, id: string) => {
        if (!own.has(id)) return whole;
        referred.add(id);
        return start + prefix + id;
      });
      attributes.set(name, renamed);
    }
  }
  for (const { attributes } of elements) {
    const id = attributes.get('id');
    if (id && referred.has(id)) attributes.set('id', prefix + id);
  }
}

/** Returns `undefined` if the file holds no drawing. Every part gets the line of the include. */
export function svgDraft(content: string, line: number, idPrefix: string, warn: Warn): Draft | undefined {
  const builder = new Builder((_, ...rest) => warn(line, ...rest));
  builder.html(content, line);
  const svg = builder.root.children.find((node) => typeof node === 'object');
  if (svg?.tag !== 'svg') return undefined;
  const elements = descendantsOf([svg]);
  const rules = simpleRules(elements, () => warn(line, 'component', { name: 'style' }));
  for (const element of elements) {
    const { tag, attributes, children } = element;
    element.line = line;
    element.children = children.filter((child) => typeof child === 'string' || !EDITOR_TAGS.test(child.tag));
    for (const name of attributes.keys()) if (EDITOR_ATTRIBUTES.test(name)) attributes.delete(name);
    const classes = attributes.get('class')?.split(/\s+/) ?? [];
    const inherited = [tag, ...new Set(classes.map((name) => `.${name}`))].map(
      (selector) => rules.get(selector) ?? '',
    );
    if (inherited.some(Boolean))
      attributes.set('style', inherited.join('').slice(-1000) + (attributes.get('style') ?? ''));
  }
  prefixIds(elements, idPrefix);
  const [width, height] = ['width', 'height'].map((name) =>
    Number(svg.attributes.get(name)?.replace('px', '')),
  );
  // A drawing can only shrink to fit a phone if it has a viewBox.
  if (width && height && !svg.attributes.has('viewbox'))
    setAttribute(svg, 'viewBox', `0 0 ${width} ${height}`);
  setAttribute(svg, 'class', 'l-drawing');
  return svg;
}
