// Turns a draft tree into the nodes that are shown, and finds a step's goals. Every node of a lesson passes
// through here.
import type { Locale } from '../locales/locale.ts';
import { attempt, MathError } from '../math/errors/error.ts';
import { allowedAttributes, allowedTag, holdsCode } from './allowed.ts';
import { readBlank, splitChoices } from './blanks.ts';
import { type Draft, textOf } from './builder.ts';
import { wordsOf } from './components/attributes.ts';
import { readBound } from './components/figures/bound.ts';
import { COMPONENTS } from './components/index.ts';
import { EQUATION, mathDraft } from './maths.ts';
import { readSlot } from './slots.ts';
import type { StepContext } from './step-context.ts';
import type { Attributes, Goal, Input, LessonNode, Note, Part, Step } from './tree.ts';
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

const holdsMaths = (node: Draft | string): boolean =>
  typeof node === 'object' && (node.tag === '#math' || node.children.some(holdsMaths));

/** A button that contains maths needs a label, because MathML gives it no accessible name. */
const labelOf = (element: Draft): string | undefined => (holdsMaths(element) ? textOf(element) : undefined);

function omit(element: Draft, name: string): Draft {
  return { ...element, attributes: new Map([...element.attributes].filter(([other]) => other !== name)) };
}

/** Converts the draft of one step. */
export class Finisher implements StepContext {
  readonly locale: Locale;
  readonly baseUrl: string;
  readonly warn: Warn;
  isInert: boolean;
  readonly sections: string[] = [];
  readonly inputs: Input[] = [];
  readonly gaps: Step['gaps'] = { placeholders: 0, omissions: 0 };
  private readonly setting: FinishContext;
  private readonly ownGoals = new Set<string>();
  private readonly counts = new Map<string, number>();
  private readonly checks: ((inputs: readonly Input[]) => void)[] = [];
  private readonly waits: { when: string[]; line: number }[] = [];
  private listed: string[] = [];

  constructor(setting: FinishContext, isInert = false) {
    this.setting = setting;
    this.locale = setting.locale;
    this.baseUrl = setting.baseUrl;
    this.warn = setting.warn;
    this.isInert = isInert;
  }

  nodes(drafts: Draft['children']): LessonNode[] {
    return drafts.flatMap((node) => (typeof node === 'string' ? node : this.revealed(node)));
  }

  /** Returns the step's goals. Call it last, with the goals that the metadata names. */
  goals(named: string): Goal[] {
    this.listed = wordsOf(named);
    for (const check of this.checks) check(this.inputs);
    const hasPlaceholder = this.gaps.placeholders > 0;
    const goals = [...new Set([...this.ownGoals, ...wordsOf(named)])].map((id) => {
      const isInReach = this.ownGoals.has(id) || !(hasPlaceholder || /^(blank|var|next)-\d+$/.test(id));
      return { id, blocks: isInReach, counts: isInReach };
    });
    const known = new Map(goals.map((goal) => [goal.id, goal]));
    for (const { when, line } of this.waits) {
      const name = when.find((id) => !known.has(id));
      if (name && !hasPlaceholder) this.warn(line, 'goal', { name });
      when.splice(0, when.length, ...when.filter((id) => known.get(id)?.blocks));
    }
    return goals;
  }

  count(name: string): number {
    const index = this.counts.get(name) ?? 0;
    this.counts.set(name, index + 1);
    return index;
  }

  goal(id: string): string {
    this.ownGoals.add(id);
    return id;
  }

  claim(id: string): boolean {
    return this.listed.includes(id) && !!this.goal(id);
  }

  input<Given extends Input>(input: Given): Given {
    this.inputs.push(input);
    return input;
  }

  inertNodes(drafts: Draft['children']): LessonNode[] {
    const was = this.isInert;
    this.isInert = true;
    const nodes = this.nodes(drafts);
    this.isInert = was;
    return nodes;
  }

  commonAttributes(element: Draft): Attributes {
    const attributes = new Map(
      [...element.attributes].filter(([name]) => /^(class|id|style|target)$/.test(name)),
    );
    return allowedAttributes({ ...element, attributes }, this.baseUrl, this.warn);
  }

  waitFor({ attributes, line }: Draft): string[] {
    const when = this.isInert ? [] : wordsOf(attributes.get('when'));
    if (when.length) this.waits.push({ when, line });
    return when;
  }

  atEnd(check: (inputs: readonly Input[]) => void): void {
    this.checks.push(check);
  }

  readonly leaveOut: Warn = (...warning) => {
    this.gaps.omissions++;
    this.warn(...warning);
  };

  placeholder(...warning: Parameters<Warn> | []): LessonNode {
    this.gaps.placeholders++;
    if (warning.length) this.warn(...warning);
    return { type: 'placeholder' };
  }

  private unreadable(text: string, line: number, error: MathError): void {
    this.leaveOut(line, 'maths', { text, reason: error.explain(this.setting.locale) });
  }

  private revealed(element: Draft): LessonNode[] {
    const when = this.waitFor(element);
    const nodes = this.node(element);
    return when.length ? nodes.map((child) => ({ type: 'reveal', when, child })) : nodes;
  }

  private node(element: Draft): LessonNode[] {
    const { tag, line, source = '' } = element;
    if (tag === '#placeholder') return [this.placeholder()];
    if (tag === '#math') return this.math(source, line);
    if (tag === '#slot') return [readSlot(element, this)];
    if (tag === '#blank') return [this.blank(source, element)];
    const bound = readBound(element, this);
    if (bound) return bound;
    const readComponent = COMPONENTS.get(tag);
    if (readComponent) return readComponent(element, this);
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
}
