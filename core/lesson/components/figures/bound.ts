// Reads what ties an element to the step's variables: `${}` in its attributes, and `:show` or `:if`.
import { allowedAttributes, allowedTag } from '../../allowed.ts';
import { type Draft, SLOT } from '../../builder.ts';
import { checkExpression } from '../../slots.ts';
import type { StepContext } from '../../step-context.ts';
import type { LessonNode } from '../../tree.ts';

const CONDITIONS = [':show', ':if'];
/** None of these is an address, and only numbers are ever filled into them. */
const LIVE =
  /^(style|transform|d|points|[cdr]?[xy]|[xy][12]|r|width|height|(fill-|stroke-)?opacity|stroke-(width|dasharray)|font-size)$/;

/** A goal must not lie behind a condition, which might never hold. */
const mayHoldGoal = (node: Draft | string): boolean =>
  typeof node === 'object' &&
  (/^(#blank|x-.*)$/.test(node.tag) ||
    (node.tag === '#math' && /\[\[|input\(|blank\(|\}\{/.test(node.source ?? '')) ||
    (node.tag === '#slot' && !!SLOT.exec(node.source ?? '')?.[2]) ||
    /^\s*btn:/.test(node.attributes.get('href') ?? '') ||
    node.children.some(mayHoldGoal));

/** Returns `undefined` for an element that does not depend on any variable. */
export function readBound(element: Draft, step: StepContext): LessonNode[] | undefined {
  if (!allowedTag(element.tag)) return undefined;
  const { attributes, line } = element;
  const live = new Map([...attributes].filter(([name, text]) => LIVE.test(name) && SLOT.test(text)));
  const conditionName = CONDITIONS.find((name) => attributes.has(name) && !mayHoldGoal(element));
  if (!live.size && !conditionName) return undefined;
  const condition = conditionName && attributes.get(conditionName);
  const templates = allowedAttributes({ ...element, attributes: live }, step.baseUrl, step.leaveOut);
  const slots = Object.values(templates).flatMap((text) => [...text.matchAll(new RegExp(SLOT, 'g'))]);
  for (const source of [condition, ...slots.map((slot) => slot[1])])
    if (source) checkExpression(source, line, step);
  const rest = [...attributes].filter(
    ([name]) => !live.has(name) && name !== conditionName && !/^(data-)?when$/.test(name),
  );
  const nodes = step.nodes([{ ...element, attributes: new Map(rest) }]);
  return nodes.map((child) => ({ type: 'bound', condition, templates, child }));
}
