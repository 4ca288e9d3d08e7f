// Draws a lesson's tree. Its elements are made one by one, and no text of the author's is ever parsed as HTML here.
import { type ComponentChild, h, type JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { wordsOf } from '../../core/lesson/components/attributes.ts';
import type { LessonNode, Part, Parts } from '../../core/lesson/tree.ts';
import { Blank, Choice } from './blanks.tsx';
import { GoalButton, NoteLink, Target } from './links.tsx';
import { OnDemand } from './on-demand.tsx';
import { PadPart } from './pad.tsx';
import { Reveal } from './reveal.tsx';
import { goTo } from './scroll.ts';
import type { StepModel } from './step-model.ts';
import { Slider, Value } from './variables.tsx';

export interface Props<Type extends keyof Parts> {
  node: Part<Type>;
  model: StepModel;
}

/** These boolean attributes are on whenever they are present, whatever their value. */
const FLAGS = ['controls', 'hidden', 'loop', 'muted', 'open', 'playsinline', 'reversed'];

const PUNCTUATION = /^[.,;:!?)°%،؟。，]+/;
/** A formula with more parts than this may be wider than a phone. */
const MAX_SHORT_FORMULA_PARTS = 12;
const MAX_SHORT_CELL_CHARS = 6;

export function Placeholder({ model }: { model: StepModel }): JSX.Element {
  return <span class="l-placeholder">{model.reader.locale.t('lesson.placeholder')}</span>;
}

/** The names of the emoji load only for a lesson that has one. An unknown name stays as it was written. */
function Emoji({ node: { name } }: Props<'emoji'>): ComponentChild {
  const [text, setText] = useState('');
  useEffect(() => {
    import('./emoji.ts')
      .then(({ emojiNamed }) => emojiNamed(name))
      .catch(() => undefined)
      .then((emoji) => setText(emoji ?? `:${name}:`));
  }, [name]);
  return text;
}

/**
 * Returns a link's extra props. The frame never follows a link itself, because that would add to the host's
 * history.
 */
function linkFor(href: string): object {
  if (!href.startsWith('#')) return { target: '_blank', rel: 'noopener noreferrer' };
  const id = href.slice(1);
  const onClick = (event: Event): void => {
    event.preventDefault();
    goTo(
      () => document.querySelector(`[data-step="${CSS.escape(id)}"], main [id="${CSS.escape(id)}"]`),
      'start',
    );
  };
  return { onClick };
}

/** A short cell, such as a blank with its unit, stays on one line. */
const isShort = (nodes: LessonNode[]): boolean =>
  nodes.every((node) => typeof node === 'string' || node.type === 'blank') &&
  nodes.filter((node) => typeof node === 'string').join('').length <= MAX_SHORT_CELL_CHARS;

function drawElement({ tag, attributes, children }: Part<'element'>, model: StepModel): JSX.Element {
  const given = {
    ...attributes,
    ...Object.fromEntries(FLAGS.filter((name) => name in attributes).map((name) => [name, true])),
    ...(attributes.href !== undefined && linkFor(attributes.href)),
    ...(tag === 'math' && { dir: 'ltr' }),
    ...(tag === 'td' && isShort(children) && { 'data-short': '' }),
  };
  const element = h(tag, given, drawNodes(children, model));
  const isBlock = tag === 'table' || tag === 'pre' || attributes.display === 'block';
  if (!isBlock && !(tag === 'math' && children.length > MAX_SHORT_FORMULA_PARTS)) return element;
  // Wide content scrolls in its own box, which must be focusable for the keyboard to scroll it.
  const whenWide = (box: HTMLElement | null): (() => void) => {
    const observer = new ResizeObserver(() => {
      if (box && box.scrollWidth > box.clientWidth) box.tabIndex = 0;
      else box?.removeAttribute('tabindex');
    });
    if (box) observer.observe(box);
    return () => observer.disconnect();
  };
  return (
    <span class={isBlock ? 'l-wide' : 'l-wide l-inline'} ref={whenWide}>
      {element}
    </span>
  );
}

function drawNode(node: LessonNode, model: StepModel): ComponentChild {
  if (typeof node === 'string') return node;
  switch (node.type) {
    case 'element':
      return drawElement(node, model);
    case 'reveal':
      return <Reveal node={node} model={model} />;
    case 'blank':
      return <Blank node={node} model={model} />;
    case 'choice':
      return <Choice node={node} model={model} />;
    case 'slider':
      return <Slider node={node} model={model} />;
    case 'value':
      return <Value node={node} model={model} />;
    case 'note':
      return <NoteLink node={node} model={model} />;
    case 'target':
      return <Target node={node} model={model} />;
    case 'button':
      return <GoalButton node={node} model={model} />;
    case 'pad':
      return (
        <PadPart
          key={JSON.stringify([node.key, node.url, node.sidebar, node.toolbar])}
          node={node}
          model={model}
        />
      );
    case 'emoji':
      return <Emoji node={node} model={model} />;
    case 'placeholder':
      return <Placeholder model={model} />;
    default:
      return <OnDemand node={node} model={model} />;
  }
}

/** A browser may end a line after one of these, even if punctuation follows. */
function isInlineBox(node: LessonNode | undefined): boolean {
  if (typeof node !== 'object') return false;
  if (node.type !== 'element')
    return (
      /^(blank|choice|slider|note|equation)$/.test(node.type) ||
      (node.type === 'target' && node.tag === 'button')
    );
  return node.tag === 'math' || wordsOf(node.attributes.class).includes('n');
}

export function drawNodes(nodes: LessonNode[], model: StepModel): ComponentChild[] {
  const punctuation = nodes.map((node, index) => {
    const isAfterBox = typeof node === 'string' && isInlineBox(nodes[index - 1]);
    return (isAfterBox && PUNCTUATION.exec(node)?.[0]) || '';
  });
  return nodes.map((node, index) => {
    if (typeof node === 'string') return node.slice(punctuation[index]?.length);
    const after = punctuation[index + 1];
    if (after && node.type === 'blank') return h(Blank, { node, model, suffix: after });
    const drawn = drawNode(node, model);
    return after ? h('span', { class: 'l-glued' }, drawn, after) : drawn;
  });
}
