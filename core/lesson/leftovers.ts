// Finds faults that would otherwise give no warning: markup that shows as text, and parts that need a script.
import type { Draft } from './builder.ts';
import { hasClass } from './components/attributes.ts';

/** These tags may have a goal. */
const ASKING = /^(#blank|#slot|#math|a|x-.*)$/;
const RAW_SYNTAX =
  /(?:\{(?:span|x-[a-z]+)?[.#][a-z]|\{x-[a-z]|\]\((?:gloss|bio|pill|target|btn):|(?<!\S)(?:__|\*\*)[\p{L}\d]|[\p{L}\d](?:__|\*\*)(?!\S)|:::|\bx-[a-z-]+\([a-z]+=|\\(?:left|frac|sqrt)\b|^\|.*\|.*\| \|).{0,30}/u;

export function rawSyntaxIn({ children }: Draft): string | undefined {
  return children.flatMap((node) => (typeof node === 'string' && RAW_SYNTAX.exec(node)?.[0]) || [])[0];
}

const drawsSomething = (node: Draft | string): boolean =>
  typeof node === 'object' &&
  (/^(svg|g)$/.test(node.tag) ? node.children.some(drawsSomething) : !/^(defs|title|desc)$/.test(node.tag));

const MAX_IDLE_KEYS = 4;

const isKey = (node: Draft | string): boolean =>
  typeof node === 'object' &&
  node.tag === 'div' &&
  hasClass(node, 'button') &&
  !countOf(node.children, ASKING);

/** Whether this is a drawing with nothing in it, or a keypad, which only the script of a course could bring to life. */
export function needsScript(element: Draft): boolean {
  if (element.children.filter(isKey).length > MAX_IDLE_KEYS) return !countOf(element.children, ASKING);
  const holdsDefinitions =
    element.attributes.get('width') === '0' || /display: *none/.test(element.attributes.get('style') ?? '');
  return element.tag === 'svg' && !holdsDefinitions && !drawsSomething(element);
}

const MAX_NESTED_PLACEHOLDERS = 4;

const countOf = (nodes: Draft['children'], tag: RegExp): number =>
  nodes.reduce(
    (sum, node) =>
      typeof node === 'string' ? sum : sum + Number(tag.test(node.tag)) + countOf(node.children, tag),
    0,
  );

/** Whether a block is so full of placeholders that one for the whole of it is clearer. It must ask nothing. */
export function isMostlyMissing(block: Draft['children']): boolean {
  const nested = block.flatMap((node) =>
    typeof node === 'string' || node.tag === '#include' ? [] : node.children,
  );
  return countOf(nested, /^#placeholder$/) > MAX_NESTED_PLACEHOLDERS && !countOf(block, ASKING);
}
