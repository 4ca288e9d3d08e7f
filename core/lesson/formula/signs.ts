// Corrects the spacing of signs where MathML's own rules differ from those of a school book.
import type { Draft } from '../builder.ts';

type Node = Draft | string | undefined;

const TALL = /^(mfrac|mtable|munder|munderover|mtext)$/;
const UNARY = /^[+−±∓]$/;
const POSTFIX = /^[)\]}|⟩⌋⌉!%°′…⋯]$/;
const BRACKET = /^[()[\]{}|]$/;

const signOf = (node: Node): string =>
  typeof node === 'object' && node.tag === 'mo' ? String(node.children[0]) : '';
const isTall = (node: Node): boolean =>
  typeof node === 'object' && (TALL.test(node.tag) || node.children.some(isTall));

/** A minus after another sign belongs to its number, and brackets grow only round something tall. */
export function spaceSigns(element: Draft): void {
  const { children } = element;
  const keepsBrackets = children.some((child) => BRACKET.test(signOf(child))) && !isTall(element);
  for (const [index, child] of children.entries()) {
    if (typeof child === 'string') continue;
    spaceSigns(child);
    const before = signOf(children[index - 1]);
    if (UNARY.test(signOf(child)) && before && !POSTFIX.test(before)) child.attributes.set('form', 'prefix');
    if (/^\p{Sc}$/u.test(signOf(child))) child.tag = 'mn';
    // The dots after a decimal stand for more of its digits.
    if (signOf(child) === '…' && (children[index - 1] as Draft | undefined)?.tag === 'mn') child.tag = 'mn';
    if (keepsBrackets && BRACKET.test(signOf(child))) child.attributes.set('stretchy', 'false');
  }
}
