import type { Token } from 'markdown-it';
import { Builder, type Draft, draft, setAttribute } from './builder.ts';
import { buildInline, elementFor, type ParseContext } from './inline.ts';
import { restoreBars } from './markdown.ts';
import { applySelector } from './prefix.ts';
import type { Pug } from './pug.ts';
import { readTable } from './tables.ts';
import { type Entries, readYaml } from './yaml.ts';

/** A column or a tab ends the one before it, and a single `:::` ends them all. */
const SIDE_BY_SIDE = /^(column|tab)\b/;

/** Tracks the `:::` blocks that are open. */
class Containers {
  private readonly open: { kind: string; line: number }[] = [];
  private readonly builder: Builder;
  private readonly context: ParseContext;

  constructor(builder: Builder, context: ParseContext) {
    this.builder = builder;
    this.context = context;
  }

  mark(selector: string, line: number): void {
    if (!selector) {
      if (!this.end()) this.context.warn(line, 'unopened', { text: ':::' });
      return;
    }
    const kind = SIDE_BY_SIDE.exec(selector)?.[0] ?? '';
    if (kind && this.open.at(-1)?.kind === kind) this.builder.close();
    else {
      this.open.push({ kind, line });
      if (kind) this.builder.open(draft('div', line, { attributes: new Map([['class', `${kind}s`]]) }));
    }
    const element = draft('div', line, { isProse: true });
    if (!applySelector(element, selector.slice(kind.length).trim()))
      this.context.warn(line, 'component', { name: selector.slice(0, 60) });
    if (kind) setAttribute(element, 'class', kind);
    const forParent = element.attributes.get('parent');
    if (kind && forParent) setAttribute(this.builder.current, 'class', forParent);
    element.attributes.delete('parent');
    const width = Number.parseFloat(element.attributes.get('width') ?? '');
    if (kind && width > 0) {
      element.attributes.delete('width');
      setAttribute(element, 'style', `flex:0 1 ${width}px;${element.attributes.get('style') ?? ''}`);
    }
    this.builder.open(element);
  }

  endAll(): void {
    for (let last = this.end(); last; last = this.end())
      this.context.warn(last.line, 'unclosed', { text: ':::' });
  }

  private end(): { line: number } | undefined {
    const last = this.open.pop();
    if (last) this.builder.close();
    if (last?.kind) this.builder.close();
    return last;
  }
}

function buildTable(builder: Builder, content: string, firstLine: number, context: ParseContext): void {
  const { selector, firstRow, heading, alignments, rows } = readTable(content);
  function buildRow(cells: string[], tag: string, line: number): void {
    builder.open(draft('tr', line));
    for (const [column, cell] of cells.entries()) {
      const alignment = alignments[column];
      const attributes = new Map(alignment ? [['style', `text-align:${alignment}`]] : []);
      builder.open(draft(tag, line, { attributes, isProse: true }));
      buildInline(builder, restoreBars(cell), line, context);
      builder.close();
    }
    builder.close();
  }
  const table = draft('table', firstLine, { isProse: true });
  if (selector) applySelector(table, selector);
  builder.open(table);
  if (heading) {
    builder.open(draft('thead', firstLine));
    buildRow(heading, 'th', firstLine + firstRow - 2);
    builder.close();
  }
  builder.open(draft('tbody', firstLine));
  for (const [index, cells] of rows.entries()) buildRow(cells, 'td', firstLine + firstRow + index);
  builder.close();
  builder.close();
}

/** Builds one step's content and metadata. */
export function buildBlocks(
  tokens: Token[],
  firstLine: number,
  context: ParseContext,
  pug: Pug,
): { root: Draft; metadata: Entries } {
  const builder = new Builder(context.warn);
  const containers = new Containers(builder, context);
  const metadata: Entries = new Map();
  let line = firstLine;
  for (const token of tokens) {
    const { type, nesting, hidden, map } = token;
    const content = restoreBars(token.content);
    if (map) line = firstLine + map[0];
    if (hidden) continue;
    if (nesting > 0) builder.open(elementFor(token, line));
    else if (nesting < 0) builder.close();
    else if (type === 'inline') buildInline(builder, content, line, context);
    else if (type === 'pipe_table') buildTable(builder, token.content, line, context);
    else if (type === 'metadata')
      for (const [name, entry] of readYaml(content, line, context.warn)) metadata.set(name, entry);
    else if (type === 'container' && !token.level) containers.mark(content.trim(), line);
    else if (type === 'container') context.warn(line, 'component', { name: ':::' });
    else if (type === 'code_block') for (const node of pug.run(content, line)) builder.add(node);
    else if (type === 'html_block') builder.html(content, line);
    else if (type === 'hr') builder.add(draft('hr', line));
    else if (type === 'fence')
      builder.add(draft('pre', line, { children: [draft('code', line, { children: [content] })] }));
  }
  containers.endAll();
  return { root: builder.root, metadata };
}
