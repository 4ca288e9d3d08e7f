// Interprets Pug's syntax tree. Pug itself would compile it to JavaScript.
/// <reference path="./modules.d.ts" />
import type { Expression } from 'acorn';
import lex from 'pug-lexer';
import parse, { type Block, type Node } from 'pug-parser';
import { messageOf } from '../base/error.ts';
import { escapeXml } from '../base/escape.ts';
import { isFields } from '../base/json.ts';
import type { Params } from '../locales/locale.ts';
import { Builder, type Draft, draft, setAttribute } from './builder.ts';
import { buildInline, type ParseContext } from './inline.ts';
import { isMostlyMissing } from './leftovers.ts';
import { asText, evaluateValue, IsScript, parseValue, type Value, type Variables } from './pug-values.ts';
import { svgDraft } from './svg-file.ts';
import { normalizeText } from './text.ts';
import type { WarningCode } from './warnings.ts';

/** Work is counted in characters, and a node counts as this many. */
const NODE_COST = 20;
/** How much work mixins and loops may add to one block. */
const MAX_BLOCK_WORK = 500_000;
/** How much work they may add to a whole lesson. */
const MAX_LESSON_WORK = 3_000_000;
const MAX_NESTING = 200;
const MAX_REASON_CHARS = 200;
// Pug's lexer takes time in the square of a line's length, and its parser in the square of a block's.
const MAX_LINE_CHARS = 10_000;
const MAX_BLOCK_CHARS = 100_000;

type Of<Type> = Node & { type: Type };

/** Where a piece of Pug was written. */
interface Place {
  /** Converts one of its own lines to a line of the lesson. For an included file, that is the line of the include. */
  lineOf(line: number): number;
  /** The included files that led to it, the outermost first. */
  files: readonly string[];
}

interface Scope {
  variables: Variables;
  place: Place;
  /** The mixins that are running. */
  callers: readonly string[];
  /** Builds what the caller of the mixin has put inside it. */
  content?: (() => void) | undefined;
}

/** Abandons the block that is being built. */
class BlockError extends Error {
  readonly warning: [line: number, code: WarningCode, params?: Params];

  constructor(...warning: BlockError['warning']) {
    super();
    this.warning = warning;
  }
}

const withVariables =
  (given: Map<string, Value>, outer?: Variables): Variables =>
  (name) =>
    given.has(name) ? given.get(name) : outer?.(name);

function attributeText(name: string, value: Value): string {
  const entries = isFields(value) ? Object.entries(value) : [];
  if (name === 'style' && entries.length)
    return entries.map(([key, part]) => `${key}:${asText(part)}`).join(';');
  const parts = Array.isArray(value) ? value : entries.filter(([, isOn]) => isOn).map(([key]) => key);
  return parts.length ? parts.map(asText).join(' ') : value === true ? '' : asText(value);
}

/** A lesson has one interpreter, since a block may use the mixins of those before it. */
export class Pug {
  private readonly context: ParseContext;
  private readonly mixins = new Map<string, { node: Of<'Mixin'>; place: Place }>();
  private readonly parsed = new Map<string, Expression>();
  private builder: Builder;
  private firstLine = 0;
  private drawings = 0;
  private depth = 0;
  private work = 0;
  private limit = 0;
  private allowance = MAX_LESSON_WORK;

  constructor(context: ParseContext) {
    this.context = context;
    this.builder = new Builder(context.warn);
  }

  run(source: string, line: number): Draft['children'] {
    const ownWork = source.length * NODE_COST;
    this.allowance += ownWork;
    this.limit = Math.min(this.allowance, MAX_BLOCK_WORK + ownWork);
    this.builder = new Builder(this.context.warn);
    this.firstLine = line;
    this.depth = 0;
    this.work = 0;
    const place = { lineOf: (own: number) => line - 1 + own, files: [] };
    try {
      this.block(this.parse(source, place), { variables: () => undefined, place, callers: [] });
      const { children } = this.builder.root;
      return isMostlyMissing(children) ? [draft('#placeholder', line)] : children;
    } catch (error) {
      if (error instanceof BlockError) this.context.warn(...error.warning);
      else this.context.warn(line, 'pug', { reason: messageOf(error).slice(0, MAX_REASON_CHARS) });
      return [draft('#placeholder', line)];
    } finally {
      this.allowance -= Math.min(this.work, this.limit);
    }
  }

  /** `file` names an included file, for the warning if it cannot be read. */
  private parse(source: string, { lineOf }: Place, file?: string): Block {
    if (source.length > MAX_BLOCK_CHARS || source.split('\n').some(({ length }) => length > MAX_LINE_CHARS))
      throw new BlockError(lineOf(1), 'tooMuch');
    const indent = /^ */.exec(source)?.[0] ?? '';
    // The lexer's types have its plugins as functions, though it looks for their methods.
    const plugins = [
      Object.assign(() => false, {
        isExpression: (_: unknown, code: string) => !!this.expression(code),
        advance: ({ input }: { input: string }) => this.spend(Math.max(0, input.indexOf('\n')) / NODE_COST),
      }),
    ];
    try {
      return parse(lex(source.replace(new RegExp(`^${indent}`, 'gm'), ''), { plugins, filename: '' }), {});
    } catch (error) {
      if (error instanceof BlockError) throw error;
      const { line = 1, msg = messageOf(error) } = error as { line?: number; msg?: string };
      const reason = (file ? `${file}:${line}: ` : '') + msg.slice(0, MAX_REASON_CHARS);
      throw new BlockError(lineOf(Math.min(line, source.trimEnd().split('\n').length)), 'pug', { reason });
    }
  }

  private readonly spend = (work: number): void => {
    this.work += work;
    if (this.work > this.limit) throw new BlockError(this.firstLine, 'tooMuch');
  };

  /** The lexer parses an attribute again at each of its spaces, so parsing is counted as work too. */
  private expression(source: string): Expression {
    this.spend(source.length);
    const node = this.parsed.get(source) ?? parseValue(source);
    this.parsed.set(source, node);
    return node;
  }

  private value(source: string, line: number, { variables }: Scope, otherwise?: () => void): Value {
    try {
      return evaluateValue(this.expression(source), variables, this.spend);
    } catch (error) {
      if (!(error instanceof IsScript)) throw error;
      this.context.warn(line, 'script', { text: source });
      return otherwise?.();
    }
  }

  private leaveOut(line: number, code: WarningCode, params: Params): void {
    this.context.warn(line, code, params);
    this.builder.add(draft('#placeholder', line));
  }

  /** Consecutive text and values are read as one piece of HTML, or as Markdown in an element of class `md`. */
  private block(block: Block | null | undefined, scope: Scope): void {
    if (++this.depth > MAX_NESTING) throw new BlockError(this.firstLine, 'tooDeep', { limit: MAX_NESTING });
    let text = '';
    let start = 0;
    let isIncomplete = false;
    const flush = (): void => {
      const isMarkdown = text && /(^| )md( |$)/.test(this.builder.current.attributes.get('class') ?? '');
      this.spend(text.length);
      // A sentence or a blank that lacks one of its values could say something false.
      if (isIncomplete) this.builder.add(draft('#placeholder', start));
      else if (isMarkdown) buildInline(this.builder, text, start, this.context);
      else if (text) this.builder.html(text, start);
      text = '';
      isIncomplete = false;
    };
    for (const node of block?.nodes ?? []) {
      const line = scope.place.lineOf(node.line);
      this.spend(NODE_COST);
      if (!text) start = line;
      if (node.type === 'Text') text += node.val;
      else if (node.type === 'Code' && node.buffer) {
        const value = this.value(node.val, line, scope, () => {
          isIncomplete = true;
        });
        text += node.mustEscape ? escapeXml(asText(value)) : asText(value);
      } else {
        flush();
        this.node(node, line, scope);
      }
    }
    flush();
    this.depth--;
  }

  private node(node: Node, line: number, scope: Scope): void {
    switch (node.type) {
      case 'Tag':
      case 'InterpolatedTag':
        this.element(node, line, scope);
        break;
      case 'Block':
      case 'NamedBlock':
        this.block(node, scope);
        break;
      case 'Mixin':
        if (node.call) this.call(node, line, scope);
        else this.mixins.set(node.name, { node, place: scope.place });
        break;
      case 'MixinBlock':
        scope.content?.();
        break;
      case 'Conditional':
        if (this.value(node.test, line, scope)) this.block(node.consequent, scope);
        else if (node.alternate) this.block({ nodes: [node.alternate] }, scope);
        break;
      case 'Each':
        this.each(node, line, scope);
        break;
      case 'Case': {
        const value = this.value(node.expr, line, scope);
        const cases = node.block.nodes;
        const chosen = cases.findIndex(
          ({ expr }) => expr === 'default' || this.value(expr, line, scope) === value,
        );
        if (chosen >= 0) this.block(cases.slice(chosen).find(({ block }) => block)?.block, scope);
        break;
      }
      case 'Include':
      case 'RawInclude':
        this.include(node.file.path, line, scope);
        break;
      case 'Extends':
        this.leaveOut(line, 'component', { name: 'extends' });
        break;
      case 'Code':
        this.leaveOut(line, 'script', { text: node.val });
        break;
      case 'Filter':
        this.leaveOut(line, 'component', { name: `:${node.name}` });
        break;
      case 'While':
      case 'EachOf':
        this.leaveOut(line, 'script', { text: node.type === 'While' ? 'while' : 'each … of' });
    }
  }

  private include(path: string, line: number, scope: Scope): void {
    const { includes, warn } = this.context;
    const { files } = scope.place;
    const found = includes?.find(path, files) ?? { fault: 'kind' };
    this.builder.open(draft('#include', line, { isNew: true }));
    if ('fault' in found) this.leaveOut(line, `include.${found.fault}`, { text: path });
    else if ('problem' in found)
      this.leaveOut(line, 'include.problem', { text: path, reason: found.problem });
    else if (found.kind === 'svg') {
      const svg = svgDraft(found.content, line, `l-${this.drawings++}-`, warn);
      if (svg) this.builder.add(svg);
      else this.leaveOut(line, 'include.notSvg', { text: path });
    } else {
      // A file may do as much work as a block of its length, within the allowance of the whole lesson.
      this.limit = Math.min(this.allowance, this.limit + found.content.length * NODE_COST);
      const place = { lineOf: () => line, files: [...files, found.url] };
      this.block(this.parse(normalizeText(found.content), place, path), { ...scope, place });
    }
    this.builder.close();
  }

  private attributes(node: Of<'Tag' | 'InterpolatedTag' | 'Mixin'>, element: Draft, scope: Scope): Draft {
    const value = (source: string | boolean): Value =>
      typeof source === 'string' ? this.value(source, element.line, scope) : source;
    const given = [
      ...node.attrs.map(({ name, val }): [string, Value] => [name, value(val)]),
      ...node.attributeBlocks
        .map(({ val }) => value(val))
        .flatMap((more) => (isFields(more) ? Object.entries(more) : [])),
    ];
    for (const [name, part] of given) {
      if (part == null || part === false) continue;
      const text = attributeText(name, part);
      this.spend(NODE_COST + text.length);
      setAttribute(element, name, text);
    }
    return element;
  }

  private element(node: Of<'Tag' | 'InterpolatedTag'>, line: number, scope: Scope): void {
    const name = node.type === 'Tag' ? node.name : asText(this.value(node.expr, line, scope));
    this.builder.open(this.attributes(node, draft(name.replace('#', '').toLowerCase(), line), scope));
    this.block(node.block, scope);
    this.builder.close();
  }

  private each(node: Of<'Each'>, line: number, scope: Scope): void {
    const all = this.value(node.obj, line, scope, () =>
      this.builder.add(draft('#placeholder', line, { isNew: true })),
    );
    const entries = Array.isArray(all) ? [...all.entries()] : isFields(all) ? Object.entries(all) : [];
    if (!entries.length) this.block(node.alternate, scope);
    for (const [key, item] of entries) {
      this.spend(NODE_COST);
      const own = new Map<string, Value>().set(node.key ?? '', key).set(node.val, item);
      this.block(node.block, { ...scope, variables: withVariables(own, scope.variables) });
    }
  }

  private call(node: Of<'Mixin'>, line: number, scope: Scope): void {
    const { name } = node;
    const mixin = this.mixins.get(name);
    if (scope.callers.includes(name)) throw new BlockError(line, 'recursion', { name });
    if (!mixin) {
      this.leaveOut(line, 'mixin', { name });
      return;
    }
    const given = (this.value(`[${node.args ?? ''}]`, line, scope) ?? []) as Value[];
    const { attributes } = this.attributes(node, draft('', line), scope);
    const own = new Map<string, Value>()
      .set('attributes', Object.fromEntries(attributes))
      .set('block', !!node.block);
    const variables = withVariables(own);
    const parameters = mixin.node.args?.match(/(?:"[^"]*"|'[^']*'|\[[^\]]*\]|[^,])+/g) ?? [];
    for (const [i, parameter] of parameters.entries()) {
      const [, rest, called = '', fallback] = /^\s*(\.\.\.)?([\w$]+)\s*(?:=(.+))?/s.exec(parameter) ?? [];
      this.spend(parameter.length);
      const value = rest ? given.slice(i) : given[i];
      own.set(
        called,
        value === undefined && fallback ? this.value(fallback, line, { ...scope, variables }) : value,
      );
    }
    this.block(mixin.node.block, {
      variables,
      place: mixin.place,
      callers: [...scope.callers, name],
      content: () => this.block(node.block, scope),
    });
  }
}
