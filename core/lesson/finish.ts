// Turns a draft tree into the nodes that are shown. Every node of a lesson passes through here.
import type { Locale } from '../locales/locale.ts';
import { attempt, MathError } from '../math/errors/error.ts';
import { allowedAttributes, allowedTag, holdsCode } from './allowed.ts';
import { type Draft, draft, textOf } from './builder.ts';
import { hasClass, wordsOf } from './components/attributes.ts';
import { readBound } from './components/figures/bound.ts';
import { COMPONENTS } from './components/index.ts';
import { EQUATION, formulaDraft } from './formula/formula.ts';
import { type NamedGoals, StepGoals } from './goals.ts';
import { needsScript, rawSyntaxIn } from './leftovers.ts';
import { readBlank } from './read-blank.ts';
import { type NoteFinder, readLink } from './read-link.ts';
import { entranceOf } from './reveal.ts';
import { readSlot } from './slots.ts';
import type { StepContext } from './step-context.ts';
import type { Attributes, Input, LessonNode, Step } from './tree.ts';
import type { Warn } from './warnings.ts';

export interface FinishContext {
  locale: Locale;
  baseUrl: string;
  warn: Warn;
  /** This is absent inside a note, where a word cannot open another note. */
  noteFor?: NoteFinder;
}

const VOID = /^(br|col|hr|img|source|wbr)$/;
const MATHML_LAYOUT = /^(mfrac|msqrt|mroot|msub|msup|msubsup)$/;
/** The text of these elements is not prose, so it may look like markup. */
const VERBATIM = /^(code|kbd|samp|mtext|mi|mo)$/;
/** Release 5.1.0 numbered these goals too. */
const EARLIER_COUNTS = /^(blank|var|next)$/;

const isPlaceholder = (node: LessonNode | undefined): boolean =>
  typeof node === 'object' && node.type === 'placeholder';

/** Converts the draft of one step. */
export class Finisher implements StepContext {
  readonly locale: Locale;
  readonly baseUrl: string;
  readonly warn: Warn;
  isInert: boolean;
  private readonly noteFor: NoteFinder | undefined;
  private readonly goals: StepGoals;
  private readonly sections: string[] = [];
  private readonly inputs: Input[] = [];
  private readonly gaps: Step['gaps'] = { placeholders: 0, omissions: 0 };
  private readonly renumbered: Step['renumbered'] = [];
  private readonly counts = new Map<string, number>();
  private readonly checks: ((inputs: readonly Input[]) => void)[] = [];
  private listed: string[] = [];
  private hasComponent = false;
  /** Release 5.1.0 left these parts empty without a placeholder. */
  private newPlaceholders = 0;
  private isInMath = false;
  /** True inside a part that release 5.1.0 did not show. */
  private isNew = false;

  constructor({ locale, baseUrl, warn, noteFor }: FinishContext, isInert = false) {
    this.locale = locale;
    this.baseUrl = baseUrl;
    this.warn = warn;
    this.noteFor = noteFor;
    this.isInert = isInert;
    this.goals = new StepGoals(warn);
  }

  nodes(drafts: Draft['children']): LessonNode[] {
    const nodes = drafts.flatMap((node) => (typeof node === 'string' ? node : this.revealed(node)));
    return nodes.filter((node, index) => !(isPlaceholder(node) && isPlaceholder(nodes[index - 1])));
  }

  /** Converts a step's whole content. */
  step(
    content: Draft['children'],
    named: Omit<NamedGoals, 'mayBeScripted'>,
  ): Omit<Step, 'id' | 'title' | 'line'> {
    const nodes = this.nodes(content);
    this.listed = named.ids;
    for (const check of this.checks) check(this.inputs);
    const { sections, inputs, gaps, renumbered } = this;
    // Release 5.1.0 gave points for the named goals beside a part that it left empty, and saved work must keep them.
    const mayBeScripted = this.hasComponent || gaps.placeholders > this.newPlaceholders;
    const goals = this.goals.finish({ ...named, mayBeScripted });
    return { nodes, goals, sections, inputs, gaps, renumbered, unreachable: this.goals.unreachable };
  }

  count(name: string): number {
    const index = this.counts.get(name) ?? 0;
    this.counts.set(name, index + 1);
    const earlier = EARLIER_COUNTS.test(name) && !this.isNew ? this.count(`earlier ${name}`) : index;
    if (earlier !== index) this.renumbered.push({ from: `${name}-${earlier}`, to: `${name}-${index}` });
    return index;
  }

  goal(id: string, { counts = true } = {}): string {
    this.goals.add(id, counts);
    return id;
  }

  claimer(): (id: string) => boolean {
    const place = this.goals.here();
    return (id) => {
      const isListed = this.listed.includes(id);
      if (isListed) this.goals.add(id, false, place);
      return isListed;
    };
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
    return allowedAttributes({ ...element, attributes }, this.baseUrl, this.leaveOut);
  }

  waitFor(element: Draft): string[] {
    const when = this.whenOf(element);
    this.goals.wait(when, element.line);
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

  private whenOf({ attributes }: Draft): string[] {
    return this.isInert ? [] : wordsOf(attributes.get('when') ?? attributes.get('data-when'));
  }

  private revealed(element: Draft): LessonNode[] {
    const when = this.whenOf(element);
    const wasNew = this.isNew;
    const isComponent = COMPONENTS.has(element.tag) && !/^(x-polypad|#tabs)$/.test(element.tag);
    this.hasComponent ||= isComponent || element.tag === '#include' || element.tag === 'button';
    this.isNew ||= !!element.isNew || (isComponent && (!element.isProse || element.tag === 'x-blank'));
    const nodes = this.goals.behind(when, element.line, () => this.node(element));
    this.isNew = wasNew;
    if (!when.length) return nodes;
    return nodes.map((child) => ({ type: 'reveal', when, entrance: entranceOf(element), child }));
  }

  private node(element: Draft): LessonNode[] {
    const { tag, line, source = '', children } = element;
    if (tag === '#placeholder') {
      if (element.isNew) this.newPlaceholders++;
      return [this.placeholder()];
    }
    if (tag === '#include') return this.nodes(children);
    if (tag === '#emoji') return [{ type: 'emoji', name: source }];
    if (tag === '#math') return this.math(source, line);
    if (tag === '#slot') return [readSlot(element, this)];
    if (tag === '#blank') return [readBlank(element, this)];
    if (tag === 'button' && hasClass(element, 'next-step'))
      return this.nodes([
        draft('a', line, { children, isNew: true, attributes: new Map([['href', 'btn:next']]) }),
      ]);
    const bound = readBound(element, this);
    if (bound) return bound;
    const readComponent = COMPONENTS.get(tag);
    if (readComponent) return readComponent(element, this);
    if (needsScript(element)) {
      this.newPlaceholders++;
      return [this.placeholder(line, 'empty', { name: tag })];
    }
    // A browser lays out MathML only inside a `math` element.
    if (MATHML_LAYOUT.test(tag) && !this.isInMath)
      return this.node(draft('math', line, { children: [{ ...element, attributes: new Map() }] }));
    const allowed = allowedTag(tag);
    if (allowed) return readLink(element, this, this.noteFor) ?? [this.element(allowed, element)];
    if (tag === 'script') this.warn(line, 'script', { text: 'script' });
    else this.warn(line, 'component', { name: tag.slice(0, 60) });
    return [this.placeholder(), ...(element.isProse && !holdsCode(tag) ? this.nodes(children) : [])];
  }

  private element(tag: string, element: Draft): LessonNode {
    const attributes = allowedAttributes(element, this.baseUrl, this.leaveOut);
    if (tag === 'h2') this.sections.push(textOf(element).trim());
    if (tag === 'img') attributes.alt ??= '';
    const raw = VERBATIM.test(tag) ? undefined : rawSyntaxIn(element);
    if (raw) this.leaveOut(element.line, 'raw', { text: raw });
    const inputsBefore = this.inputs.length;
    const wasInMath = this.isInMath;
    this.isInMath ||= tag === 'math';
    const children = VOID.test(tag) ? [] : this.nodes(element.children);
    this.isInMath = wasInMath;
    // Only a script could show a hidden part, so one that asks something must stay visible.
    if (this.inputs.length > inputsBefore || element.attributes.has('when')) delete attributes.hidden;
    // Only a script could have computed this content, so it shows as an unknown value does.
    if (element.attributes.has(':html') && !children.length) children.push('?');
    const [only] = children;
    if (tag === 'div' && children.length === 1 && isPlaceholder(only)) return { type: 'placeholder' };
    if (tag === 'p' && children.length === 1 && typeof only === 'object' && only.type === 'element') {
      if (only.tag === 'math' || only.attributes.class === EQUATION) only.attributes.display = 'block';
    }
    return { type: 'element', tag, attributes, children };
  }

  private math(source: string, line: number): LessonNode[] {
    const math = attempt(() => formulaDraft(source, line, this.locale.decimalMark));
    if (!(math instanceof MathError)) return this.node(math);
    this.leaveOut(line, 'maths', { text: source, reason: math.explain(this.locale) });
    // The source of a blank would give its answer away.
    const shown = source.replace(/\b(input|blank)\([^()]*\)?/g, '…');
    return [{ type: 'element', tag: 'code', attributes: {}, children: [shown] }];
  }
}
