// Converts ASCII-Math to a tree of MathML, which may hold values and blanks.
import { Parser } from 'htmlparser2';
import { readAscii } from '../math/notation/read-ascii.ts';
import { writeMathml } from '../math/notation/write-mathml.ts';
import { splitChoices } from './blanks.ts';
import { type Draft, draft, SLOT } from './builder.ts';

/** A matrix has commas or more brackets, so `[[3]]` is a blank and `[[1,2],[3,4]]` is not. */
const LIVE = new RegExp(String.raw`${SLOT.source}|\[\[[^[\],]{1,200}(?: \([^[\]]{1,200}\))?\]\]`, 'g');
/** The class of an equation that is partly HTML. */
export const EQUATION = 'l-equation';
const MARK = '\ufdd1';

function liveDraft(written: string, line: number): Draft {
  if (written.startsWith('$')) return draft('#slot', line, { source: written });
  const source = written.slice(2, -2);
  const choices = splitChoices(source).map((choice) =>
    draft('span', line, { children: [draft('#math', line, { source: choice })] }),
  );
  return draft('#blank', line, { source, children: choices.length > 1 ? choices : [] });
}

type Node = Draft | string;

const isInput = (node: Node): boolean =>
  typeof node === 'object' && (node.tag === '#blank' || !!SLOT.exec(node.source ?? '')?.[2]);
const holdsInput = (node: Node): boolean =>
  isInput(node) || (typeof node === 'object' && node.children.some(holdsInput));

/**
 * Screen readers take a `<math>` element as one thing, and could not reach a blank in it. So the rows, fractions
 * and scripts around a blank are HTML, with MathML between. A blank in a root or a matrix stays in MathML.
 */
function aroundInputs(row: Node[], line: number): Node[] {
  const html = (tag: string, name: string, children: Node[]): Draft =>
    draft(tag, line, { children, attributes: new Map(name ? [['class', name]] : []) });
  const part = (node: Node | undefined, tag = 'span'): Draft =>
    html(tag, '', aroundInputs(node ? [node] : [], line));

  function opened(node: Draft): Node[] | undefined {
    const [first, second] = node.children;
    if (node.tag === 'mtext') return node.children;
    if (node.tag === 'mrow') return aroundInputs(node.children, line);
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

/** Throws a `MathError`. */
export function mathDraft(source: string, line: number, decimalMark: string): Draft {
  const live: Draft[] = [];
  const marked = source.replace(LIVE, (written) => `"${MARK}${live.push(liveDraft(written, line)) - 1}"`);
  const root = draft('', line);
  const open = [root];
  new Parser(
    {
      onopentag(tag, attributes) {
        const element = draft(tag, line, { attributes: new Map(Object.entries(attributes)) });
        open.at(-1)?.children.push(element);
        open.push(element);
      },
      onclosetag: () => open.pop(),
      ontext: (text) =>
        open.at(-1)?.children.push((text.startsWith(MARK) && live[Number(text.slice(1))]) || text),
    },
    { xmlMode: true },
  ).end(writeMathml(readAscii(marked), { decimalMark }));
  const math = root.children[0] as Draft;
  if (!holdsInput(math)) return math;
  return draft('span', line, {
    children: aroundInputs(math.children, line),
    attributes: new Map([['class', EQUATION]]),
  });
}
