// A live value may need brackets: without them, −3 squared would show as −3², and 3 times 4 as 34.
import type { Draft } from '../builder.ts';

/** Says when a value gets brackets: always, if it has a sign, or unless it is one plain number or name. */
export type Bracketing = 'always' | 'signed' | 'compound';

type Node = Draft | string | undefined;

const OPERATOR = /^[+−±∓×⋅÷/∗]$/;
const CLOSING = /^[)\]!]$/;

/** Returns the value that a part consists of, even inside a pill. */
function valueIn(node: Node): Draft | undefined {
  if (typeof node !== 'object') return undefined;
  if (node.tag === '#slot') return node;
  return /^(mrow|mtext)$/.test(node.tag) && node.children.length === 1
    ? valueIn(node.children[0])
    : undefined;
}

function bracketingAfter(before: Node): Bracketing | undefined {
  if (typeof before !== 'object') return undefined;
  if (before.tag === 'mo' && !CLOSING.test(String(before.children[0])))
    return OPERATOR.test(String(before.children[0])) ? 'signed' : undefined;
  // A quoted text, such as a label or a currency, does not multiply what follows it.
  return before.tag === 'mtext' && !valueIn(before) ? undefined : 'always';
}

/** Gives each value that needs it the attribute `brackets`. */
export function bracketValues(element: Draft): void {
  const { tag, children } = element;
  for (const child of children) if (typeof child === 'object') bracketValues(child);
  if (tag === 'msup') valueIn(children[0])?.attributes.set('brackets', 'compound');
  if (tag !== 'mrow' && tag !== 'math') return;
  for (const [index, child] of children.entries()) {
    const bracketing = bracketingAfter(children[index - 1]);
    const isPower = typeof child === 'object' && child.tag === 'msup';
    const value = valueIn(isPower ? child.children[0] : child);
    if (bracketing === 'always' || (bracketing && !isPower)) value?.attributes.set('brackets', bracketing);
  }
}

export function withBrackets(text: string, bracketing: Bracketing | undefined): string {
  const isSigned = /^\p{Cf}*[-−–]/u.test(text);
  const isCompound = isSigned || /[\s+/×^√]|\d\p{L}/u.test(text);
  const needs = { always: true, signed: isSigned, compound: isCompound };
  return bracketing && needs[bracketing] ? `(${text})` : text;
}
