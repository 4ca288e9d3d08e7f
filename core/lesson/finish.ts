// Turns a draft tree into the nodes that are shown, and finds a step's goals. Every node of a lesson passes
// through here.
import { looseFlag, looseNumber } from '../base/loose.ts';
import type { Locale } from '../locales/locale.ts';
import { attempt, MathError } from '../math/errors/error.ts';
import { allowedAttributes, allowedTag, allowedUrl, holdsCode } from './allowed.ts';
import { readBlank, splitChoices } from './blanks.ts';
import { type Draft, SLOT, textOf } from './builder.ts';
import { EQUATION, mathDraft } from './maths.ts';
import type { Goal, LessonNode, Note, Part, Step } from './tree.ts';
import { faultIn, readSlider } from './variables.ts';
import type { Warn } from './warnings.ts';

export interface FinishContext {
  locale: Locale;
  baseUrl: string;
  warn: Warn;
  /**
   * Finds a glossary entry or a biography. It is absent inside a note, where a word cannot open another note.
   */
  noteFor?: (kind: 'gloss' | 'bio', id: string) => Note | undefined;
}

const VOID = /^(br|col|hr|img|source|wbr)$/;
const MIN_PAD_HEIGHT_PX = 150;
const DEFAULT_PAD_HEIGHT_PX = 400;
const MAX_PAD_HEIGHT_PX = 1200;

const words = (text: string | undefined): string[] => text?.split(/[\s,]+/).filter(Boolean) ?? [];

const holdsMaths = (node: Draft | string): boolean =>
  typeof node === 'object' && (node.tag === '#math' || node.children.some(holdsMaths));

/** A button that contains maths needs a label, because MathML gives it no accessible name. */
const labelOf = (element: Draft): string | undefined => (holdsMaths(element) ? textOf(element) : undefined);

function omit(element: Draft, name: string): Draft {
  return { ...element, attributes: new Map([...element.attributes].filter(([other]) => other !== name)) };
}

/** Converts the draft of one step. */
export class Finisher {
  readonly sections: string[] = [];
  readonly inputs: Step['inputs'] = [];
  private readonly setting: FinishContext;
  private readonly warn: Warn;
  private readonly ownGoals = new Set<string>();
  private readonly counts = new Map<string, number>();
  private readonly expressions: { source: string; line: number }[] = [];
  private readonly reveals: { node: Part<'reveal'>; line: number }[] = [];
  private hasPlaceholder = false;
  /** True inside a choice, a button or a note, where nothing can be a goal. */
  private isInert: boolean;

  constructor(setting: FinishContext, isStill = false) {
    this.setting = setting;
    this.warn = setting.warn;
    this.isInert = isStill;
  }

  nodes(drafts: Draft['children']): LessonNode[] {
    return drafts.flatMap((node) => (typeof node === 'string' ? node : this.revealed(node)));
  }

  /** Returns the step's goals. Call it last, with the goals that the metadata names. */
  goals(named: string): Goal[] {
    const values = new Map(
      this.inputs.flatMap((input) => (input.type === 'slider' ? [[input.name, 1]] : [])),
    );
    const hasPad = this.inputs.some(({ type }) => type === 'pad');
    for (const { source, line } of this.expressions) {
      const fault = faultIn(source, values, hasPad);
      if (fault instanceof MathError) this.unreadable(source, line, fault);
      else if (fault) this.warn(line, 'variable', { name: fault });
    }
    const goals = [...new Set([...this.ownGoals, ...words(named)])].map((id) => {
      // A goal that the metadata names must not block the lesson if the component that completes it may have
      // been left out.
      const isInReach = this.ownGoals.has(id) || !(this.hasPlaceholder || /^(blank|var|next)-\d+$/.test(id));
      return { id, blocks: isInReach, counts: isInReach };
    });
    const known = new Map(goals.map((goal) => [goal.id, goal]));
    for (const { node, line } of this.reveals) {
      const name = node.when.find((id) => !known.has(id));
      if (name && !this.hasPlaceholder) this.warn(line, 'goal', { name });
      node.when = node.when.filter((id) => known.get(id)?.blocks);
    }
    return goals;
  }

  private count(name: string): number {
    const index = this.counts.get(name) ?? 0;
    this.counts.set(name, index + 1);
    return index;
  }

  private goal(id: string): string {
    this.ownGoals.add(id);
    return id;
  }

  private input<Input extends Step['inputs'][number]>(input: Input): Input {
    this.inputs.push(input);
    return input;
  }

  private inertNodes(drafts: Draft['children']): LessonNode[] {
    const was = this.isInert;
    this.isInert = true;
    const nodes = this.nodes(drafts);
    this.isInert = was;
    return nodes;
  }

  private placeholder(): LessonNode {
    this.hasPlaceholder = true;
    return { type: 'placeholder' };
  }

  private unreadable(text: string, line: number, error: MathError): void {
    this.warn(line, 'maths', { text, reason: error.explain(this.setting.locale) });
  }

  private revealed(element: Draft): LessonNode[] {
    const when = this.isInert ? [] : words(element.attributes.get('when'));
    const nodes = this.node(element);
    if (!when.length) return nodes;
    return nodes.map((child) => {
      const node: Part<'reveal'> = { type: 'reveal', when, child };
      this.reveals.push({ node, line: element.line });
      return node;
    });
  }

  private node(element: Draft): LessonNode[] {
    const { tag, line, source = '' } = element;
    if (tag === '#placeholder') return [this.placeholder()];
    if (tag === '#math') return this.math(source, line);
    if (tag === '#slot') return [this.slot(source, line)];
    if (tag === '#blank') return [this.blank(source, element)];
    if (tag === 'x-polypad' && !this.isInert) return [this.pad(element)];
    const allowed = allowedTag(tag);
    if (allowed) return [(allowed === 'a' && this.link(element)) || this.element(allowed, element)];
    if (tag === 'script') this.warn(line, 'script', { text: 'script' });
    else this.warn(line, 'component', { name: tag.slice(0, 60) });
    return [this.placeholder(), ...(element.isProse && !holdsCode(tag) ? this.nodes(element.children) : [])];
  }

  private element(tag: string, element: Draft): Part<'element'> {
    const attributes = allowedAttributes(element, this.setting.baseUrl, this.warn);
    if (tag === 'h2') this.sections.push(textOf(element).trim());
    if (tag === 'img') attributes.alt ??= '';
    const children = VOID.test(tag) ? [] : this.nodes(element.children);
    const [only] = children;
    if (tag === 'p' && children.length === 1 && typeof only === 'object' && only.type === 'element') {
      if (only.tag === 'math' || only.attributes.class === EQUATION) only.attributes.display = 'block';
    }
    return { type: 'element', tag, attributes, children };
  }

  private math(source: string, line: number): LessonNode[] {
    const math = attempt(() => mathDraft(source, line, this.setting.locale.decimalMark));
    if (!(math instanceof MathError)) return this.node(math);
    this.unreadable(source, line, math);
    return [{ type: 'element', tag: 'code', attributes: {}, children: [source] }];
  }

  private slot(written: string, line: number): LessonNode {
    const [, source = '', definition] = SLOT.exec(written) ?? [];
    const slider = definition && !this.isInert && readSlider(definition);
    if (definition && !slider) {
      this.warn(line, 'slider', { text: written });
      this.count('var');
      return this.placeholder();
    }
    this.expressions.push({ source, line });
    if (!slider) return { type: 'value', source };
    return this.input({
      type: 'slider',
      ...slider,
      label: source,
      goal: this.goal(`var-${this.count('var')}`),
    });
  }

  private blank(source: string, { children, line }: Draft): LessonNode {
    if (this.isInert) return `[[${source}]]`;
    const written = splitChoices(source);
    const typed = written.length === 1 && readBlank(written[0] ?? '', this.setting.locale);
    // A faulty blank keeps its number, so that `when="blank-1"` still means what the author counted.
    const index = this.count('blank');
    if (!typed && (written.length === 1 || written.includes(''))) {
      this.warn(line, 'blank', { text: `[[${source}]]` });
      return this.placeholder();
    }
    const common = { goal: this.goal(`blank-${index}`), number: index + 1 };
    if (typed) return this.input({ type: 'blank', ...common, ...typed });
    const choices = written.map((text, i) => ({
      written: text,
      label: labelOf(children[i] as Draft),
      children: this.inertNodes((children[i] as Draft).children),
    }));
    return this.input({ type: 'choice', ...common, choices });
  }

  /** Converts a link to a note, a button or a target. Returns `undefined` for an ordinary link. */
  private link(element: Draft): LessonNode | undefined {
    const { line, children } = element;
    const [, kind, rest = ''] =
      /^\s*(->|(?:gloss|bio|btn|target)(?=:)):?(.*)$/s.exec(element.attributes.get('href') ?? '') ?? [];
    if (!kind) return undefined;
    const id = rest.trim();
    const bare = omit(element, 'href');
    if (this.isInert) return this.element('span', bare);
    const attributes = allowedAttributes(bare, this.setting.baseUrl, this.warn);
    const label = labelOf(element);
    if (label) attributes['aria-label'] ??= label;
    if (kind === 'btn') {
      const goal = this.goal(id === 'next' || !id ? `next-${this.count('next')}` : id);
      return { type: 'button', goal, attributes, children: this.inertNodes(children) };
    }
    if (kind === 'gloss' || kind === 'bio') {
      const note = this.setting.noteFor?.(kind, id);
      if (note) return { type: 'note', note, attributes, children: this.inertNodes(children) };
      this.warn(line, kind, { id });
      return this.element('span', bare);
    }
    const selector = kind === '->' ? id : `[data-target~=${JSON.stringify(id)}]`;
    return { type: 'target', selector, line, attributes, children: this.inertNodes(children) };
  }

  private pad({ attributes, line }: Draft): LessonNode {
    const src = attributes.get('src')?.trim();
    const url = src && allowedUrl(src, 'src', this.setting.baseUrl);
    if (!url) {
      this.warn(line, src ? 'address' : 'padSource', { text: src ?? '' });
      return this.placeholder();
    }
    const flag = (name: string): boolean | undefined =>
      attributes.has(name) ? (looseFlag(attributes.get(name)) ?? true) : undefined;
    const goal = attributes.get('goal')?.trim() || undefined;
    const copy = this.count(`pad ${src}`);
    const height = looseNumber(attributes.get('height')?.replace('px', '')) ?? DEFAULT_PAD_HEIGHT_PX;
    return this.input({
      type: 'pad',
      url,
      line,
      key: copy ? `${src}#${copy}` : src,
      goal: goal && this.goal(goal),
      title: attributes.get('title'),
      height: Math.min(MAX_PAD_HEIGHT_PX, Math.max(MIN_PAD_HEIGHT_PX, height)),
      sidebar: flag('sidebar'),
      toolbar: flag('toolbar'),
    });
  }
}
