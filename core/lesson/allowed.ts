// The allow-list: the elements, attributes, styles and addresses that a lesson may have.
import type { Draft } from './builder.ts';
import type { Attributes } from './tree.ts';
import type { Warn } from './warnings.ts';

// Every runtime has URL, though the ECMAScript library that core compiles against does not.
declare const URL: new (url: string, base?: string) => { href: string; protocol: string };

/** Maps each name in lower case to its proper spelling. */
const names = (list: string): Map<string, string> =>
  new Map(list.split(/\s+/).map((name) => [name.toLowerCase(), name]));

const TAGS =
  names(`a abbr aside audio b bdi bdo blockquote br caption cite code col colgroup dd del details dfn div dl
dt em figcaption figure h1 h2 h3 h4 h5 h6 hr i img ins kbd li mark ol p pre q rp rt ruby s samp section small source span
strong sub summary sup table tbody td tfoot th thead time tr u ul var video wbr
svg g defs desc title path circle ellipse line polygon polyline rect text tspan marker clipPath linearGradient
radialGradient stop pattern use symbol mask image textPath
math mi mn mo mrow mfrac msqrt mroot msub msup msubsup munder mover munderover mtable mtr mtd mtext mspace`);

const ATTRIBUTES =
  names(`alt class cite colspan controls datetime dir height hidden href id lang loop muted open playsinline
poster reversed role rowspan scope span src start style title type value width
viewBox preserveAspectRatio d points x y x1 x2 y1 y2 cx cy r rx ry dx dy transform opacity fill fill-opacity fill-rule
stroke stroke-width stroke-opacity stroke-dasharray stroke-linecap stroke-linejoin font-size font-weight font-style
text-anchor dominant-baseline marker-start marker-mid marker-end markerWidth markerHeight refX refY orient clip-path
clip-rule clipPathUnits color display fx fy font-family gradientTransform letter-spacing mask maskUnits paint-order
patternTransform markerUnits pathLength startOffset stroke-dashoffset stroke-miterlimit vector-effect visibility alignment-baseline
offset stop-color stop-opacity gradientUnits patternUnits accent display form lspace rspace stretchy`);

/** These attributes are not needed, and are dropped without a warning. */
const IGNORED_ATTRIBUTES =
  /^(xmlns(:.*)?|version|rel|loading|when|data-step|animation|delay|duration|slot|voice|tabindex)$/;
/** These elements of SVG refer to another part of the drawing, or to an image. */
const REFERRING_TAGS = /^(use|image|pattern|textpath|lineargradient|radialgradient)$/i;
/** The content of these elements is code, and never prose. */
const CODE_TAGS = /^(script|style|template|iframe|object|textarea|noscript)$/;

export const allowedTag = (tag: string): string | undefined => TAGS.get(tag.toLowerCase());
export const holdsCode = (tag: string): boolean => CODE_TAGS.test(tag);
export const isKnownTag = (tag: string): boolean => !!allowedTag(tag) || holdsCode(tag);

/** `url(#id)` names a part of a drawing. Anything else in `url()` would be a request. */
const fetches = (css: string): boolean => /\\|image-set|(?:url|src|image)\s*\((?!["']?#)/i.test(css);

const SCHEMES = { href: /^(https?|mailto|tel):$/, src: /^(https?|blob):$/ };

/** Returns the absolute URL, or `undefined` if it is not allowed. */
export function allowedUrl(written: string, use: keyof typeof SCHEMES, baseUrl: string): string | undefined {
  const text = written.trim();
  if (use === 'src' ? /^data:image\//i.test(text) : text.startsWith('#')) return text;
  try {
    const { href, protocol } = new URL(text, baseUrl);
    return SCHEMES[use].test(protocol) ? href : undefined;
  } catch {
    return undefined;
  }
}

export function allowedAttributes({ attributes, line, tag }: Draft, baseUrl: string, warn: Warn): Attributes {
  const allowed: Attributes = {};
  for (const [given, text] of attributes) {
    if (IGNORED_ATTRIBUTES.test(given)) continue;
    if (given === 'target') {
      // It lists the names by which a pill can point at the element. A link always opens in a new tab.
      if (tag !== 'a') allowed['data-target'] = text;
      continue;
    }
    if (/^(xlink:)?href$/.test(given) && REFERRING_TAGS.test(tag)) {
      const url = tag === 'image' ? allowedUrl(text, 'src', baseUrl) : text.startsWith('#') && text;
      if (url) allowed.href = url;
      else warn(line, 'address', { text });
      continue;
    }
    const name = /^(data|aria)-[a-z][a-z\d-]*$/.test(given) ? given : ATTRIBUTES.get(given.toLowerCase());
    if (!name || (name === 'href' && tag !== 'a')) warn(line, 'attribute', { name: given.slice(0, 60) });
    else if (name === 'href' || name === 'src' || name === 'poster') {
      const url = allowedUrl(text, name === 'href' ? name : 'src', baseUrl);
      if (url) allowed[name] = url;
      else warn(line, 'address', { text });
    } else if (/^(style|fill|stroke|clip-path|mask|marker-.*)$/.test(name)) {
      const parts = text.split(';');
      for (const part of parts.filter(fetches)) warn(line, 'address', { text: part.trim() });
      allowed[name] = parts.filter((part) => !fetches(part)).join(';');
    } else allowed[name] = text;
  }
  return allowed;
}
