// Converts the links that lead to no address: notes, buttons, pills and targets.
import { allowedAttributes } from './allowed.ts';
import { type Draft, labelOf, setAttribute } from './builder.ts';
import type { StepContext } from './step-context.ts';
import type { LessonNode, Note } from './tree.ts';

export type NoteFinder = (kind: 'gloss' | 'bio', id: string) => Note | undefined;

const SCHEME = /^\s*(->|(?:gloss|bio|btn|target|pill|action)(?=:)):?(.*)$/s;

const holdsControl = (node: Draft | string): boolean =>
  typeof node === 'object' &&
  (node.tag === '#blank' ||
    /\[\[|\}\{|\b(input|blank)\(/.test(node.source ?? '') ||
    node.children.some(holdsControl));

/** Returns `undefined` for an ordinary link. A pill in a formula is such a link too, with the tag `mrow`. */
export function readLink(
  element: Draft,
  step: StepContext,
  noteFor: NoteFinder | undefined,
): LessonNode[] | undefined {
  const { line, children } = element;
  const [, kind, rest = ''] = SCHEME.exec(element.attributes.get('href') ?? '') ?? [];
  if (!kind) return undefined;
  const id = rest.trim();
  const tag = element.tag === 'mrow' ? 'mrow' : 'span';
  const bare: Draft = { ...element, tag, attributes: new Map(element.attributes) };
  for (const name of ['href', 'when']) bare.attributes.delete(name);
  if (kind === 'pill') setAttribute(bare, 'class', `l-pill ${id}`);
  // A target that has a class, such as a colour, is a pill too.
  else if (kind === 'target' && element.tag === 'a' && bare.attributes.has('class'))
    setAttribute(bare, 'class', 'l-pill');
  if (kind === 'action') step.leaveOut(line, 'script', { text: `action:${id}` });
  if (step.isInert || kind === 'pill' || kind === 'action') return step.nodes([bare]);

  if (kind === 'gloss' || kind === 'bio') {
    const note = noteFor?.(kind, id);
    if (!note) step.warn(line, kind, { id });
    if (!note || holdsControl(element)) return step.nodes([bare]);
    return [{ type: 'note', note, ...asButton(bare, step) }];
  }
  if (kind === 'btn') {
    const goal = step.goal(id === 'next' || !id ? `next-${step.count('next')}` : id);
    return [{ type: 'button', goal, ...asButton(bare, step) }];
  }
  const names = id.split(/\s+/).map((name) => `[data-target~=${JSON.stringify(name)}]`);
  const target = {
    type: 'target',
    selector: kind === '->' ? id : names.join(),
    line,
    isLocal: kind !== '->',
  } as const;
  if (tag === 'span' && !holdsControl(element))
    return [{ ...target, tag: 'button', ...asButton(bare, step) }];
  // A button cannot be part of a formula, and cannot hold another control.
  return [
    {
      ...target,
      tag,
      attributes: allowedAttributes(bare, step.baseUrl, step.leaveOut),
      children: step.nodes(children),
    },
  ];
}

function asButton(
  element: Draft,
  step: StepContext,
): { attributes: Record<string, string>; children: LessonNode[] } {
  const attributes = allowedAttributes(element, step.baseUrl, step.leaveOut);
  const label = labelOf(element);
  if (label) attributes['aria-label'] ??= label;
  return { attributes, children: step.inertNodes(element.children) };
}
