// Reads `x-coordinate-system`.
import { attempt, MathError } from '../../../math/errors/error.ts';
import { type Expr, unknownsOf } from '../../../math/expression.ts';
import { isCoordinate } from '../../../math/names.ts';
import { type Draft, textOf } from '../../builder.ts';
import { checkExpression } from '../../slots.ts';
import type { ComponentReader, StepContext } from '../../step-context.ts';
import type { Attributes } from '../../tree.ts';
import { numberIn } from '../attributes.ts';
import { type AxisStyle, type Padding, type Range, readAxisStyles, readPadding, readRange } from '../axes.ts';
import { stepNamesOf } from '../figures/names.ts';
import { expressionIn, wordsAmong } from './equation-text.ts';

export interface GraphFunction {
  text: string;
  words: string[];
  /** Each name in the text that stands for one of the step's expressions, such as `p.x`. */
  captures: [name: string, source: string][];
}

export interface Graph {
  width: number;
  height: number;
  padding: Padding;
  /** A range that the author has not given is `undefined`. */
  ranges: Record<'x' | 'y', Range | undefined>;
  styles: Record<'x' | 'y', AxisStyle>;
  functions: GraphFunction[];
  hasReadout: boolean;
  attributes: Attributes;
}

const DEFAULT_WIDTH_PX = 600;
const DEFAULT_HEIGHT_PX = 400;
const MIN_SIZE_PX = 80;
const MAX_SIZE_PX = 1200;
/** Matches a measure of a figure's part, such as `p.x` or `l.slope`. */
const MEMBER = /[a-z]\w*(?:\.[a-z]\w*)+/gi;
const MAX_FUNCTIONS = 8;
const MAX_FUNCTION_CHARS = 500;

/** Semicolons part the functions, and so do bars with a space on each side. */
const splitFunctions = (source: string): string[] =>
  source
    .replace(/\$\{([^{}]*)\}/g, '($1)')
    .replace(/\bMath\.(PI)?/g, (_, pi) => (pi ? 'pi' : ''))
    .replaceAll('**', '^')
    .split(/;|(?<=[^\s|+\-*/=(]) \| (?=[^\s|+*/=)])/)
    .map((text) => text.trim())
    .filter(Boolean);

/** Reports a name that nothing in the step defines. A pad may define any name. */
function checkNames(fn: GraphFunction, line: number, step: StepContext): void {
  step.atEnd((inputs) => {
    const defined = [...stepNamesOf(inputs).samples.keys(), ...fn.captures.map(([name]) => name)];
    fn.words.push(...defined.filter((name) => name.length > 1 && !/^._/.test(name)));
    const expr = attempt(() => expressionIn(fn.text, fn.words));
    if (expr instanceof MathError || inputs.some(({ type }) => type === 'pad')) return;
    const name = unknownsOf(expr).find((other) => !isCoordinate(other) && !defined.includes(other));
    if (name) step.leaveOut(line, 'variable', { name });
  });
}

function functionsIn({ attributes, line }: Draft, step: StepContext): GraphFunction[] {
  const texts = splitFunctions(attributes.get('fn') ?? '');
  const usable = texts.filter(({ length }) => length <= MAX_FUNCTION_CHARS).slice(0, MAX_FUNCTIONS);
  if (usable.length < texts.length) step.leaveOut(line, 'tooMuch');
  return usable.flatMap((written) => {
    const captures: GraphFunction['captures'] = [];
    const text = written.replace(MEMBER, (source) => {
      const name = `member${'z'.repeat(captures.length + 1)}`;
      captures.push([name, source]);
      checkExpression(source, line, step);
      return ` ${name} `;
    });
    const fn = { text, words: wordsAmong([text]), captures };
    const expr: Expr | MathError = attempt(() => expressionIn(text, fn.words));
    if (expr instanceof MathError)
      step.leaveOut(line, 'maths', { text: written, reason: expr.explain(step.locale) });
    else checkNames(fn, line, step);
    return expr instanceof MathError ? [] : [fn];
  });
}

function rangeIn({ attributes, line }: Draft, name: string, step: StepContext): Range | undefined {
  const text = attributes.get(name);
  const range = readRange(text);
  if (text && !range) step.warn(line, 'axis', { text });
  return range;
}

const hasContent = (node: Draft | string): boolean =>
  !!textOf(node).trim() ||
  (typeof node === 'object' && (/^(#|x-|img$)/.test(node.tag) || node.children.some(hasContent)));

export const readGraph: ComponentReader = (element, step) => {
  const { attributes, children, line } = element;
  const functions = functionsIn(element, step);
  const ranges = { x: rangeIn(element, 'x-axis', step), y: rangeIn(element, 'y-axis', step) };
  // An empty child is drawn by a course's own styles. One with content, such as a slider, goes under the graph.
  const content = children.filter(hasContent);
  if (!functions.length && !ranges.x && !ranges.y)
    return [step.placeholder(line, 'noFunction'), ...step.nodes(content)];
  if (!attributes.get('fn')?.trim()) step.leaveOut(line, 'noFunction');
  else if (children.some((child) => typeof child === 'object' && !content.includes(child)))
    step.leaveOut(line, 'graphChild');
  const size = (name: string, fallback: number): number =>
    Math.min(MAX_SIZE_PX, Math.max(MIN_SIZE_PX, numberIn(element, name) ?? fallback));
  return [
    {
      type: 'graph',
      width: size('width', DEFAULT_WIDTH_PX),
      height: size('height', DEFAULT_HEIGHT_PX),
      padding: readPadding(attributes.get('padding')),
      ranges,
      styles: readAxisStyles(element, true),
      functions,
      hasReadout: !step.isInert && !/^(no|false)$/.test(attributes.get('crosshairs') ?? ''),
      attributes: step.commonAttributes(element),
    },
    ...step.nodes(content),
  ];
};
