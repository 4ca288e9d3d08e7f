// Rewrites an SVG image so that it refers to nothing outside itself, and counts the work of drawing it.
import { Parser } from 'htmlparser2';
import { escapeXml } from '../base/escape.ts';
import { dataImageSize, type ImageSize } from '../drawing/image-data.ts';
import { ImageRefusal } from './images.ts';

interface Element {
  name: string;
  attributes: Record<string, string>;
  children: (Element | string)[];
}

export interface SvgImage {
  /** The work of drawing it, where 1 is about one fill of the whole image. */
  cost: number;
  /** The characters of its text. */
  text: string;
  hasShapes: boolean;
  at(size: ImageSize): string;
}

const MAX_DEPTH = 64;
const MAX_ELEMENTS = 20_000;
const MAX_COST = 50_000;
const MAX_STYLE_RULES = 1000;
/** A layer may be 16 times the size of the image, and is passed over several times. */
const LAYER_COST = 20;
const FILTER_COST = 200;
const CHARS_PER_COST = 100;
const DASHES_PER_COST = 50;
const IMAGE_PIXELS_PER_COST = 1000;

const DRAWN = new Set(
  `svg g a defs symbol use switch style path rect circle ellipse line polyline polygon text tspan textPath image
  linearGradient radialGradient stop pattern clipPath mask marker filter feBlend feColorMatrix feComponentTransfer
  feComposite feDropShadow feFlood feFuncA feFuncB feFuncG feFuncR feGaussianBlur feMerge feMergeNode feOffset`.split(
    /\s+/,
  ),
);
const SHAPE = /^(path|rect|circle|ellipse|line|polyline|polygon|text|image)$/;
const REFERENCE = /url\(\s*["']?#([^"')\s]+)/g;
const NUMBER = /(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/gi;
const GEOMETRY = ['d', 'points', 'x1', 'y1', 'x2', 'y2', 'width', 'height', 'r', 'rx', 'ry'];

const tooComplex = (): ImageRefusal => new ImageRefusal('It is an SVG that is too complex.');
const textOf = ({ children }: Element): string =>
  children.filter((child) => typeof child === 'string').join('');
const sumOfNumbers = (text: string): number =>
  (text.match(NUMBER) ?? []).reduce((sum, each) => sum + Number(each), 0);
const referencesIn = (text: string): string[] => Array.from(text.matchAll(REFERENCE), ([, id = '']) => id);

function keptAttributes(name: string, given: Record<string, string>): Record<string, string> {
  const { href = given['xlink:href'], ...others } = given;
  const kept = Object.entries(others).filter(([key]) => /^(?!on|xmlns)([a-z][\w-]*|xml:space)$/i.test(key));
  const isInside =
    name === 'image' ? /^(png|jpeg|gif)$/.test(dataImageSize(href ?? '')?.type ?? '') : href?.[0] === '#';
  return Object.fromEntries(href && isInside ? [...kept, ['href', href]] : kept);
}

/** Returns the elements that are drawn, with the root first. Entities are not expanded. */
function parse(source: string): Element[] {
  const elements: Element[] = [];
  const open: (Element | undefined)[] = [];
  const parser = new Parser(
    {
      onopentag(name, attributes) {
        const parent = open.at(-1);
        if (open.length > MAX_DEPTH || elements.length > MAX_ELEMENTS) throw tooComplex();
        if (
          parent &&
          !DRAWN.has(name) &&
          (/^fe[A-Z]/.test(name) || (name === 'foreignObject' && parent.name !== 'switch'))
        )
          throw new ImageRefusal(`It is an SVG with ${name.slice(0, 30)}, which is not supported.`);
        const isKept = elements.length ? parent && DRAWN.has(name) : name === 'svg';
        const element = isKept
          ? { name, attributes: keptAttributes(name, attributes), children: [] }
          : undefined;
        if (element) {
          parent?.children.push(element);
          elements.push(element);
        }
        open.push(element);
      },
      ontext(text) {
        const parent = open.at(-1);
        if (parent && /^(text|tspan|textPath|style|a)$/.test(parent.name)) parent.children.push(text);
      },
      onclosetag(name, isImplied) {
        if (isImplied && open.length === 1 && elements[0]?.children.length && !source.includes(`</${name}`))
          throw new ImageRefusal('It is damaged or cut off.');
        open.pop();
      },
    },
    { xmlMode: true },
  );
  parser.end(source);
  return elements;
}

/** Counts every use of an element, so that a small file whose references multiply is found out. */
function costOf(elements: Element[]): number {
  const byId = new Map<string, Element>();
  for (const element of elements) {
    const { id = '' } = element.attributes;
    // Only the first element keeps an id, as in a browser, so that resvg follows the references that are counted.
    if (id && !byId.has(id)) byId.set(id, element);
    else delete element.attributes.id;
  }
  const sheet = elements.flatMap((element) => (element.name === 'style' ? textOf(element) : [])).join('');
  const allRules = sheet.split('}').map((rule) => rule.split('{').slice(-2));
  if (allRules.length > MAX_STYLE_RULES) throw tooComplex();
  // A selector is taken to match whatever its last class or id does, and to match everything if it has neither.
  const rules = allRules.map(([selectors = '', body = '']) => ({
    keys: selectors.split(',').map((selector) => /[.#]([\w-]+)$/.exec(selector.trim().slice(-200))?.[1]),
    body,
  }));
  const ownStyle = ({ attributes }: Element): string =>
    Object.entries(attributes)
      .map(([key, value]) => `${key}:${value};`)
      .join('');
  const periods = Array.from(
    (sheet + elements.map(ownStyle).join('')).matchAll(/stroke-dasharray\s*:([^;}]*)/g),
    ([, pattern = '']) => sumOfNumbers(pattern) || Infinity,
  );
  const shortestDash = periods.reduce((least, period) => Math.min(least, period), Infinity);
  const costs = new Map<Element, number>();

  function visit(element: Element, depth: number): number {
    const known = costs.get(element);
    if (known !== undefined) return known;
    if (depth > MAX_DEPTH) throw tooComplex();
    // An element that is reached again before it is counted refers to itself.
    costs.set(element, Infinity);
    const { name, attributes, children } = element;
    const names = [attributes.id, ...(attributes.class ?? '').split(/\s+/)];
    const matching = rules.filter(({ keys }) => keys.some((key) => !key || names.includes(key)));
    const style = ownStyle(element) + matching.map(({ body }) => body).join(';');
    const geometry = GEOMETRY.map((key) => attributes[key] ?? '').join(' ');
    const image = name === 'image' ? dataImageSize(attributes.href ?? '') : undefined;
    let cost = 1 + geometry.length / CHARS_PER_COST + sumOfNumbers(geometry) / shortestDash / DASHES_PER_COST;
    if (image) cost += (image.width * image.height) / IMAGE_PIXELS_PER_COST;
    if (name.startsWith('fe')) cost += FILTER_COST;
    if (/(^|[;\s])(opacity|mask|clip-path|mix-blend-mode|isolation)\s*:/.test(style)) cost += LAYER_COST;
    cost += FILTER_COST * (style.match(/(blur|drop-shadow)\(/g)?.length ?? 0);
    for (const child of children)
      cost += typeof child === 'string' ? (name === 'style' ? 0 : child.length / 4) : visit(child, depth + 1);
    let repeats = 1;
    const used = attributes.href?.[0] === '#' ? [attributes.href.slice(1)] : [];
    for (const target of [...used, ...referencesIn(style)].flatMap((id) => byId.get(id) ?? [])) {
      // Patterns and markers are inherited, and drawn again for each shape or vertex. A gradient is only a colour.
      if (target.name === 'pattern') repeats += LAYER_COST + visit(target, depth + 1);
      else if (target.name === 'marker') repeats += (CHARS_PER_COST / 4) * visit(target, depth + 1);
      else if (!target.name.endsWith('Gradient')) cost += visit(target, depth + 1);
    }
    costs.set(element, cost * repeats);
    return cost * repeats;
  }
  return visit(elements[0] as Element, 0);
}

function markup({ name, attributes, children }: Element): string {
  const written = Object.entries(attributes).map(([key, value]) => ` ${key}="${escapeXml(value)}"`);
  const content = children.map((child) => (typeof child === 'string' ? escapeXml(child) : markup(child)));
  return `<${name}${written.join('')}>${content.join('')}</${name}>`;
}

export function readSvgImage(source: string, natural: ImageSize): SvgImage {
  const elements = parse(source);
  const [root] = elements;
  if (!root) throw new ImageRefusal('It is damaged or cut off.');
  const cost = costOf(elements);
  if (!(cost <= MAX_COST)) throw tooComplex();
  const { x, y, ...attributes } = root.attributes;
  const { width, height } = natural;
  // The outer element stretches the image, and is all that clips it, which spares resvg a layer.
  const inner = markup({
    ...root,
    attributes: { ...attributes, width: `${width}`, height: `${height}`, overflow: 'visible' },
  });
  return {
    cost,
    hasShapes: elements.some(({ name }) => SHAPE.test(name)),
    text: elements
      .map((element) => (element.name === 'style' ? '' : textOf(element)))
      .join('')
      .trim(),
    at: (size) =>
      `<svg xmlns="http://www.w3.org/2000/svg" width="${size.width}" height="${size.height}" viewBox="0 0 ${width} ${height}" preserveAspectRatio="none">${inner}</svg>`,
  };
}
