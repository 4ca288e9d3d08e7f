// Reads `x-geopad`, and leaves out the parts that only a script could draw.
import { heightOf, widthOf } from '../../../geometry/box.ts';
import { type Draft, elementsIn, SLOT } from '../../builder.ts';
import type { ComponentReader, StepContext } from '../../step-context.ts';
import type { Input, LessonNode, Part } from '../../tree.ts';
import { faultIn } from '../../variables.ts';
import { hasClass, wordsOf } from '../attributes.ts';
import { isConstruct, readConstruct } from './construct.ts';
import { readFrame } from './frame.ts';
import { isUsed, noteUses, stepNamesOf } from './names.ts';
import { constructsOf, type Frame, type Layer, TOOLS } from './types.ts';

const MAX_PARTS = 400;
/** What the parts of a group take from it. */
const INHERITED = ['class', 'target', 'when'];

const holdsConstruct = (element: Draft): boolean =>
  isConstruct(element) || (element.tag === 'g' && elementsIn(element).some(holdsConstruct));
const isPlaced = ({ attributes }: Draft): boolean =>
  /(^|;)\s*(left|top|right|bottom|transform)\s*:/.test(attributes.get('style') ?? '');

/** Returns the elements of a drawing, with each group of constructed parts dissolved. */
function partsIn(parent: Draft): Draft[] {
  return elementsIn(parent).flatMap((element) => {
    if (element.tag !== 'g' || !holdsConstruct(element)) return element;
    return partsIn(element).map((part) => {
      const attributes = new Map(part.attributes);
      for (const name of INHERITED.filter((other) => element.attributes.has(other)))
        attributes.set(name, `${element.attributes.get(name)} ${attributes.get(name) ?? ''}`);
      return { ...part, attributes };
    });
  });
}

/** A picture may cover `data-bounds="top,right,bottom,left"`, in the figure's coordinates. */
function placedImage(image: Draft, { range, plot }: Frame): Draft {
  const [top, right, bottom, left] = wordsOf(image.attributes.get('data-bounds')).map(Number);
  if (!range || top === undefined || right === undefined || bottom === undefined || left === undefined)
    return image;
  const across = widthOf(plot) / widthOf(range);
  const down = heightOf(plot) / heightOf(range);
  const style = Object.entries({
    left: plot.minX + (left - range.minX) * across,
    top: plot.minY + (range.maxY - top) * down,
    width: (right - left) * across,
    height: (top - bottom) * down,
  }).map(([name, px]) => `${name}:${px}px`);
  return { ...image, attributes: new Map(image.attributes).set('style', style.join(';')) };
}

/** Removes the parts and labels that cannot be drawn, and returns the names that they lack. */
function prune(figure: Part<'figure'>, inputs: readonly Input[], step: StepContext): string[] {
  const { lacks, samples, hasPad } = stepNamesOf(inputs);
  const parts = constructsOf(figure);
  const lacking = parts.flatMap((part) => {
    if (part.term || !part.source) return lacks.get(part)?.map((name) => name || 'x') ?? [];
    step.leaveOut(part.line, 'figurePart', { text: part.source });
    return [];
  });
  const own = new Map(parts.flatMap(({ name }) => (name && samples.has(name) ? [[name, {}]] : [])));
  const values = new Map([...samples, ...own]);
  for (const part of parts) {
    const slots = [...(part.label ?? '').matchAll(new RegExp(SLOT, 'g'))];
    for (const [, source = ''] of lacks.has(part) ? [] : slots) {
      const fault = faultIn(source, values, hasPad);
      if (!fault) continue;
      lacking.push('kind' in fault ? fault.name : source);
      part.label = undefined;
    }
  }
  figure.layers = figure.layers.filter((layer) => 'plain' in layer || !lacks.has(layer));
  return lacking;
}

/** Fixed points alone are not worth showing, once the rest of their figure is gone. */
function hasSubstance({ layers, behind, tools }: Part<'figure'>, points: Set<Layer>): boolean {
  return (
    behind.length + tools.length > 0 ||
    layers.some(
      (layer) => 'plain' in layer || (layer.shows === 'always' && (layer.move || !points.has(layer))),
    )
  );
}

export const readGeopad: ComponentReader = (element, step) => {
  const { attributes, line, tag } = element;
  if (step.isInert) return [step.placeholder(line, 'component', { name: tag })];
  const children = elementsIn(element);
  const drafts = children.filter((child) => child.tag === 'svg').flatMap(partsIn);
  if (drafts.length > MAX_PARTS) return [step.placeholder(line, 'tooMuch')];
  const index = step.count('figure');
  const tools = wordsOf(attributes.get('tools')?.replaceAll('|', ' '));
  const frame = readFrame(element);
  const points = new Set<Layer>();
  const layers = drafts.map((part): Layer => {
    if (!isConstruct(part)) return { plain: step.nodes([part]) };
    const construct = readConstruct(part, index, step);
    if (part.tag === 'circle') points.add(construct);
    noteUses(step, [construct.source, construct.label, part.attributes.get('project')].join(' '));
    return construct;
  });
  const html = children.filter((child) => child.tag !== 'svg' && child.tag !== 'canvas');
  const images = html.filter((child) => child.tag === 'img');
  const placed = html.filter((child) => child.tag !== 'img' && isPlaced(child));
  const figure = step.input<Part<'figure'>>({
    type: 'figure',
    ...frame,
    layers,
    behind: step.nodes(images.map((image) => placedImage(image, frame))),
    inFront: step.inertNodes(placed),
    tools: TOOLS.filter((tool) => tools.includes(tool)),
    key: `figure-${index}`,
    hasBackground: !hasClass(element, 'no-background'),
    description: attributes.get('alt') ?? attributes.get('aria-label') ?? attributes.get('title'),
  });
  const below = html.filter((child) => child.tag !== 'img' && !isPlaced(child));
  const content: LessonNode[] = [figure, ...step.nodes(below)];

  const claim = step.claimer();
  step.atEnd((inputs) => {
    const lacking = prune(figure, inputs, step);
    if (children.some((child) => child.tag === 'canvas')) lacking.push('canvas');
    const text = [...new Set(lacking)].join(', ');
    const lackingTools = tools.filter(
      (tool) => tool !== 'move' && !figure.tools.some((known) => known === tool),
    );
    if (lackingTools.length) step.leaveOut(line, 'figureTools', { text: lackingTools.join(', ') });
    // A hidden path that nothing uses or points at is there for a script to show.
    const [unshown, ...alsoUnshown] = constructsOf(figure).filter(
      (part) => part.shows === 'never' && !points.has(part) && !isUsed(step, part.name),
    );
    // A play button in the figure would have had the script draw them, so they show from the start.
    if (unshown && children.some((child) => child.tag === 'x-play-btn'))
      for (const part of [unshown, ...alsoUnshown]) part.shows = 'always';
    else if (unshown) step.leaveOut(unshown.line, 'figureHidden', { text: unshown.source });
    const isCut = figure.layers.length < layers.length;
    // Text that is placed over a figure may belong to a part that is gone, and would then label something else.
    if (isCut) figure.inFront = [];
    if ((isCut || text || lackingTools.length) && !hasSubstance(figure, points))
      content[0] = step.placeholder(line, 'figureEmpty');
    if (text) step.leaveOut(line, 'figureNames', { text });
    for (const { move, shows, when } of constructsOf(figure))
      if (move) move.goals = shows === 'always' && !when.length ? move.goals.filter(claim) : [];
  });

  const common = step.commonAttributes(element);
  const classes = `l-geopad ${common.class ?? ''}`.trim();
  return [{ type: 'element', tag: 'div', attributes: { ...common, class: classes }, children: content }];
};
