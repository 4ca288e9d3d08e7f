// Shows what a learner has typed as maths. Only views import this file.
import { Parser } from 'htmlparser2';
import { unlessError } from '../../../math/errors/error.ts';
import { writeMathml } from '../../../math/notation/write-mathml.ts';
import type { LessonNode, Part } from '../../tree.ts';
import { notationIn, tidied, type Vocabulary } from './equation-text.ts';

/** Puts a box wherever an operand is still to come. */
const withBoxes = (text: string): string =>
  text.replace(/(?<=[\^_/√(]|sqrt) ?(?=$|[)^/])|^(?=[\^/])|(?<=[-+×÷*=]) ?(?=[\^/])/g, '□');

/** Converts the output of `writeMathml`, in which all text is escaped. */
function nodesOf(mathml: string, words: readonly string[]): LessonNode[] {
  const root: Part<'element'> = { type: 'element', tag: '', attributes: {}, children: [] };
  const open = [root];
  new Parser(
    {
      onopentag(tag, attributes) {
        const element: Part<'element'> = { type: 'element', tag, attributes, children: [] };
        open.at(-1)?.children.push(element);
        open.push(element);
      },
      onclosetag: () => open.pop(),
      ontext(text) {
        const parent = open.at(-1) ?? root;
        if (words.includes(text)) parent.attributes.class = 'l-word';
        parent.children.push(text);
      },
    },
    { xmlMode: true },
  ).end(mathml);
  return root.children;
}

/** Returns the text as MathML, read as the marker reads it. Text that cannot be read stays text. */
export function displayOf(typed: string, vocabulary: Vocabulary, decimalMark: string): LessonNode[] {
  const { words } = vocabulary;
  const row = unlessError(() => notationIn(withBoxes(tidied(typed, vocabulary, decimalMark)), words));
  return row ? nodesOf(writeMathml(row, { decimalMark }), words) : [typed];
}
