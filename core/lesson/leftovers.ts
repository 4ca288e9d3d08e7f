// Finds what would otherwise go wrong without a word: markup that shows as text, and drawings that stay empty.
import type { Draft } from './builder.ts';

const RAW_SYNTAX =
  /(?:\{(?:span|x-[a-z]+)?[.#][a-z]|\{x-[a-z]|\]\((?:gloss|bio|pill|target|btn):|(?<!\S)(?:__|\*\*)[\p{L}\d]|[\p{L}\d](?:__|\*\*)(?!\S)|:::|\bx-[a-z-]+\([a-z]+=|\\(?:left|frac|sqrt)\b|^\|.*\|.*\| \|).{0,30}/u;

export function rawSyntaxIn({ children }: Draft): string | undefined {
  return children.flatMap((node) => (typeof node === 'string' && RAW_SYNTAX.exec(node)?.[0]) || [])[0];
}

const drawsSomething = (node: Draft | string): boolean =>
  typeof node === 'object' &&
  (/^(svg|g)$/.test(node.tag) ? node.children.some(drawsSomething) : !/^(defs|title|desc)$/.test(node.tag));

/** Whether this is a drawing with nothing in it, which the script of a course was meant to fill. */
export function isLeftEmpty(element: Draft): boolean {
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
  return (
    countOf(nested, /^#placeholder$/) > MAX_NESTED_PLACEHOLDERS && !countOf(block, /^(#blank|#slot|a|x-.*)$/)
  );
}
