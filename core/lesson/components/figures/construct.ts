// Reads one point or path of a figure.
import type { Draft } from '../../builder.ts';
import { readTerm } from '../../expressions/parse.ts';
import type { StepContext } from '../../step-context.ts';
import { flagIn, hasClass, numberIn, wordsOf } from '../attributes.ts';
import type { Construct } from './types.ts';

const MAX_LABEL_CHARS = 200;
const ARROWS = ['start', 'end', 'both'] as const;
const MARKS = ['bar', 'bar2', 'arrow', 'arrow2'] as const;
/** These classes are instructions, and the page's styles for them are not meant for a figure. */
const UNSTYLED = /^(reveal|var|move|transparent|hidden)$/;

/** A circle with a radius and a path with data are plain SVG, unless they have an expression. */
export function isConstruct({ tag, attributes }: Draft): boolean {
  if (tag === 'circle') return attributes.has('x') || attributes.has('name') || !attributes.has('r');
  return tag === 'path' && (attributes.has('x') || !attributes.has('d'));
}

function sourceOf({ attributes }: Draft): string {
  const coordinate = (name: string): string | undefined =>
    attributes.get(name)?.replace(/\$\{(.*?)\}/g, '($1)');
  const [x, y] = ['cx', 'cy'].map(coordinate);
  const given = attributes.get('x') ?? attributes.get(':draw') ?? attributes.get(':d');
  return given ?? (x || y ? `point(${x ?? 0},${y ?? 0})` : '');
}

export function readConstruct(element: Draft, figure: number, step: StepContext): Construct {
  const { attributes, line } = element;
  const source = sourceOf(element);
  const name = attributes.get('name')?.trim() || undefined;
  const projectSource = attributes.get('project');
  const project = projectSource ? readTerm(projectSource) : undefined;
  const isMovable = element.tag === 'circle' && hasClass(element, 'move');
  const hasBadTrack = isMovable && !!projectSource && !project;
  const index = isMovable ? step.count('movable point') : 0;
  const { class: classes, ...common } = step.commonAttributes(element);
  const isHidden =
    flagIn(element, 'hidden') || hasClass(element, 'transparent') || hasClass(element, 'hidden');
  const canBePointedAt = common['data-target'] || common.id;
  return {
    name,
    term: hasBadTrack ? undefined : readTerm(source),
    source: hasBadTrack ? projectSource : source,
    move: isMovable
      ? { key: `figure-${figure}/${name ?? index}`, project, goals: ['move', `move-${index}`] }
      : undefined,
    attributes: common,
    classes: wordsOf(classes).filter((word) => !UNSTYLED.test(word)),
    shows: isHidden ? (canBePointedAt ? 'highlight' : 'never') : 'always',
    when: step.waitFor(element),
    label: attributes.get('label')?.slice(0, MAX_LABEL_CHARS) || undefined,
    arrows: ARROWS.find((kind) => kind === attributes.get('arrows')),
    mark: MARKS.find((kind) => kind === (attributes.get('mark') ?? attributes.get('marks'))),
    size: numberIn(element, 'size'),
    isRound: !!flagIn(element, 'round'),
    line,
  };
}
