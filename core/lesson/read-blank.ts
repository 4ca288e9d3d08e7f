// Converts a blank's draft to a field to type into, or to a list of choices.
import { splitAtBars, splitChoices, splitHints } from './blank-syntax.ts';
import { hintParts, readSolution } from './blanks.ts';
import { type Draft, labelOf } from './builder.ts';
import type { ComponentReader, StepContext } from './step-context.ts';
import type { LessonNode, Parts } from './tree.ts';

/** Release 5.1.0 took hints with a bar for choices, and a link's brackets for part of its blank. */
function earlierSolutions(source: string): string[] {
  const [first = '', ...others] = splitAtBars(source);
  return others.length ? [first, `[${first}`] : [`[${first}]`];
}

function hintsOf(
  { children }: Draft,
  texts: string[],
  isNumber: boolean,
  step: StepContext,
): Parts['blank']['hints'] {
  return texts.map((written, index) => {
    const { answer, text } = hintParts(written, isNumber, step.locale);
    const nodes = step.inertNodes((children[index] as Draft | undefined)?.children ?? [written]);
    const [first] = nodes;
    if (answer !== undefined && typeof first === 'string') nodes[0] = first.slice(first.indexOf(': ') + 2);
    return { answer, text: text.replace(/[`*]|__/g, ''), children: nodes };
  });
}

/** The draft's children are its choices, or else its hints. */
export function readBlank(element: Draft, step: StepContext): LessonNode {
  const { source = '', children, line, attributes } = element;
  if (step.isInert) return `[[${source}]]`;
  const written = splitChoices(source);
  const { solution, hints } = splitHints(source);
  const typed = written.length === 1 && readSolution(solution, step.locale);
  // A faulty blank keeps its number, so that `when="blank-1"` still means what the author counted.
  const index = step.count('blank');
  if (!typed && (written.length === 1 || written.includes('')))
    return step.placeholder(line, 'blank', { text: `[[${source}]]` });
  const common = {
    goal: step.goal(attributes.get('goal')?.trim() || `blank-${index}`),
    number: index + 1,
    line,
    earlierSolutions: attributes.has('in-link') || hints.length > 1 ? earlierSolutions(source) : [],
  };
  if (typed) {
    const placeholder = attributes.get('placeholder');
    return step.input({
      type: 'blank',
      ...common,
      ...typed,
      placeholder,
      hints: hintsOf(element, hints, typed.isNumber, step),
    });
  }
  const choices = written.map((text, i) => {
    const choice = children[i] as Draft | undefined;
    return {
      written: text,
      label: choice && labelOf(choice),
      children: choice ? step.inertNodes(choice.children) : [text],
    };
  });
  return step.input({ type: 'choice', ...common, choices });
}

export const readBlankElement: ComponentReader = (element, step) => [
  readBlank({ ...element, source: element.attributes.get('solution') ?? '', children: [] }, step),
];
