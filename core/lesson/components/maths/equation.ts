// Reads `x-equation`, a blank for an expression, and `x-equation-system`, which holds lines of working.

import { type Answer, subjectOf, unknownsIn } from '../../../math/answers/answer.ts';
import { FORMS, type Form } from '../../../math/answers/forms.ts';
import { MAX_SOLUTION_LENGTH } from '../../../math/answers/solution.ts';
import { attempt, MathError, unlessError } from '../../../math/errors/error.ts';
import type { Draft } from '../../builder.ts';
import type { ComponentReader, StepContext } from '../../step-context.ts';
import type { Attributes, LessonNode, Part } from '../../tree.ts';
import { flagIn, numberIn } from '../attributes.ts';
import { answerIn, expressionIn, type Vocabulary, wordsAmong } from './equation-text.ts';

export interface Equation extends Vocabulary {
  /** The key of the saved answer, such as `eqn-0`. It is a goal only if there is a solution. */
  goal: string;
  /** This counts the step's equations from 1. */
  number: number;
  line: number;
  solution: string | undefined;
  /** Names that a line of working may use but the final answer may not, each with what it stands for. */
  substitutions: [name: string, text: string][];
  /** The lines of working that the author expects. It is `undefined` outside a system. */
  steps: string[] | undefined;
  /** Whether a rounded decimal may stand for the solution. */
  isNumeric: boolean;
  tolerance: number | undefined;
  form: Form;
  hints: string[];
  /** The names of the on-screen keys. It is `undefined` where the author has not chosen any. */
  keys: string[] | undefined;
  /** The variables that have keys of their own. */
  variableKeys: string[];
  attributes: Attributes;
}

/** The row of a system that holds an equation. It is repeated for each line of working. */
export interface EquationRow {
  row: LessonNode;
}

const MAX_LIST_ITEMS = 20;
const MAX_DECIMALS = 12;
/** A course names its own hints by ids such as `area-hint1`, and keeps their text in a file that we do not have. */
const HINT_IDS = /^(?:[a-z]+|(?:[a-z]+[-_\d][\w-]*(?: +|$))+)$/;

const listIn = ({ attributes }: Draft, name: string, separator: RegExp = /\|/): string[] =>
  (attributes.get(name) ?? '')
    .split(separator)
    .map((item) => item.trim().slice(0, MAX_SOLUTION_LENGTH))
    .filter(Boolean)
    .slice(0, MAX_LIST_ITEMS);

function hintsIn(element: Draft, step: StepContext): string[] {
  const hints = listIn(element, 'hints');
  const ids = hints.filter((hint) => HINT_IDS.test(hint));
  if (ids.length) step.warn(element.line, 'hintId', { text: ids.join(' ') });
  return hints.filter((hint) => !ids.includes(hint));
}

/** A whole number counts decimal places, and a fraction is the tolerance itself. */
function toleranceIn(element: Draft): number | undefined {
  const precision = numberIn(element, 'precision');
  if (precision === undefined || precision < 0) return undefined;
  return Number.isInteger(precision) ? 0.5 / 10 ** Math.min(precision, MAX_DECIMALS) : precision;
}

/** A solution such as `x = 4` asks for a solved equation, since the question itself has the same value. */
function formIn({ attributes }: Draft, solution: Answer): Form {
  const given = FORMS.find((form) => form === attributes.get('form')?.trim());
  return given ?? (subjectOf(solution) ? 'solved' : 'any');
}

/** Warns about a text that cannot be read. */
function isReadable(text: string, words: string[], line: number, step: StepContext): boolean {
  const expr = attempt(() => expressionIn(text, words));
  if (expr instanceof MathError) step.warn(line, 'maths', { text, reason: expr.explain(step.locale) });
  return !(expr instanceof MathError);
}

export const readEquation: ComponentReader = (element, step) => {
  const { attributes, line, tag } = element;
  if (step.isInert) return [step.placeholder(line, 'component', { name: tag })];
  const index = step.count('eqn');
  const solution = attributes.get('solution')?.trim() || undefined;
  if (!solution) step.warn(line, 'noSolution');
  else if (solution.length > MAX_SOLUTION_LENGTH) return [step.placeholder(line, 'tooMuch')];

  const pairs = listIn(element, 'substitutions').map((item): [string, string] => {
    const [name = '', ...rest] = item.split(':');
    return [name.trim(), rest.join(':').trim()];
  });
  const variables = listIn(element, 'vars', /[\s,]+/);
  const declared = [...pairs.map(([name]) => name), ...variables];
  const texts = [solution ?? '', ...pairs.map(([, text]) => text)];
  const words = [
    ...declared.filter((name) => /^[a-z]{2,}$/i.test(name)),
    ...(flagIn(element, 'short-var') ? [] : wordsAmong(texts)),
  ];
  const meaning = attempt(() => answerIn(solution ?? '0', words));
  if (meaning instanceof MathError)
    return [step.placeholder(line, 'maths', { text: solution ?? '', reason: meaning.explain(step.locale) })];
  const used = texts.flatMap((text) => unlessError(() => unknownsIn(answerIn(text, words))) ?? []);
  const names = [...new Set([...declared, ...used])];

  return [
    step.input({
      type: 'equation',
      goal: solution ? step.goal(`eqn-${index}`) : `eqn-${index}`,
      number: index + 1,
      line,
      solution,
      words,
      names,
      substitutions: pairs.filter(([, text]) => isReadable(text, words, line, step)),
      steps: undefined,
      isNumeric: !!flagIn(element, 'numeric'),
      tolerance: toleranceIn(element),
      form: formIn(element, meaning),
      hints: hintsIn(element, step),
      keys: attributes.has('keys') ? listIn(element, 'keys', /\s+/) : undefined,
      variableKeys: variables,
      attributes: step.commonAttributes(element),
    }),
    ...step.nodes(element.children),
  ];
};

export function equationsIn(node: LessonNode): Part<'equation'>[] {
  if (typeof node === 'string') return [];
  if (node.type === 'equation') return [node];
  if (node.type === 'reveal') return equationsIn(node.child);
  return node.type === 'element' ? node.children.flatMap(equationsIn) : [];
}

/** Marks the rows of tables that hold an equation, or failing that the blocks that do. */
function withRows(node: LessonNode): LessonNode {
  if (typeof node === 'string' || !equationsIn(node).length) return node;
  if (node.type === 'reveal') return { ...node, child: withRows(node.child) };
  const holdsRows = node.type === 'element' && /^(table|thead|tbody|tfoot|div)$/.test(node.tag);
  return holdsRows ? { ...node, children: node.children.map(withRows) } : { type: 'equationRow', row: node };
}

export const readEquationSystem: ComponentReader = (element, step) => {
  const children = step.nodes(element.children);
  const hints = hintsIn(element, step);
  for (const equation of children.flatMap(equationsIn)) {
    equation.steps = listIn(element, 'steps').filter((text) =>
      isReadable(text, equation.words, element.line, step),
    );
    equation.hints.push(...hints);
  }
  const attributes = step.commonAttributes(element);
  attributes.class = `l-system ${attributes.class ?? ''}`.trim();
  return [{ type: 'element', tag: 'div', attributes, children: children.map(withRows) }];
};
