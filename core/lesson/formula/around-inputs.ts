// Lays out a formula that holds a blank or a slider.
import { type Draft, draft, SLOT } from '../builder.ts';

type Node = Draft | string;

const isInput = (node: Node): boolean =>
  typeof node === 'object' && (node.tag === '#blank' || !!SLOT.exec(node.source ?? '')?.[2]);
export const holdsInput = (node: Node): boolean =>
  isInput(node) || (typeof node === 'object' && node.children.some(holdsInput));

/**
 * Screen readers take a `<math>` element as one thing, and could not reach a blank in it. So the rows, fractions
 * and scripts around a blank are HTML, with MathML between. A blank in a root or a matrix stays in MathML.
 */
export function aroundInputs(row: Node[], line: number): Node[] {
  const html = (tag: string, name: string, children: Node[]): Draft =>
    draft(tag, line, { children, attributes: new Map(name ? [['class', name]] : []) });
  const part = (node: Node | undefined, tag = 'span'): Draft =>
    html(tag, '', aroundInputs(node ? [node] : [], line));

  function opened(node: Draft): Node[] | undefined {
    const [first, second] = node.children;
    if (node.tag === 'mtext') return node.children;
    if (node.tag === 'mrow' && !node.attributes.size) return aroundInputs(node.children, line);
    if (node.tag === 'mrow') return [{ ...node, tag: 'span', children: aroundInputs(node.children, line) }];
    if (node.tag === 'msup' || node.tag === 'msub') return [part(first), part(second, node.tag.slice(1))];
    if (node.tag !== 'mfrac') return undefined;
    return [html('span', 'l-fraction', [part(first), html('span', 'l-unseen', ['/']), part(second)])];
  }

  const result: Node[] = [];
  let run: Node[] = [];
  // An empty operand makes a sign at the edge of a run keep the spacing of a binary operator.
  const endRun = (isLast: boolean): void => {
    const operand = (isThere: boolean): Node[] => (isThere ? [draft('mi', line)] : []);
    if (run.length)
      result.push(html('math', '', [...operand(result.length > 0), ...run, ...operand(!isLast)]));
    run = [];
  };
  for (const node of row) {
    const parts = holdsInput(node) && opened(node as Draft);
    if (parts) {
      endRun(false);
      result.push(...parts);
    } else run.push(node);
  }
  endRun(true);
  return result;
}
