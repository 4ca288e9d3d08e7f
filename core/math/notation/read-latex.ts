// LaTeX is spelled out as ASCII-Math, so that numbers and brackets are read by one set of rules.
import { MAX_DEPTH } from '../../base/limits.ts';
import { attempt, MathError } from '../errors/error.ts';
import type { Row } from './notation.ts';
import { readAscii } from './read-ascii.ts';
import { LATEX_SYMBOLS, NAMED_FENCES, STYLES, SYMBOLS } from './symbols.ts';
import { MAX_LENGTH } from './tokens.ts';
import { MATRICES } from './write-latex.ts';

const TOKEN = /\{,\}|\\[a-zA-Z]+ *|\\.|./gsu;
const SPACING = /^(~|\\[,;: !]|\\(thinspace|enspace|displaystyle|textstyle|limits|nolimits|[bB]igg?[lr]?))$/;

/** The ASCII-Math for LaTeX tokens that are not in the table of symbols. */
const SPELLINGS: Record<string, string> = {
  '/': '//',
  '"': '”',
  '\\lbrace': '{',
  '\\{': '{',
  '\\rbrace': '}',
  '\\}': '}',
  '\\lbrack': '[',
  '\\rbrack': ']',
  '\\lparen': '(',
  '\\rparen': ')',
  '\\langle': '<<',
  '\\rangle': '>>',
  '\\lfloor': 'floor(',
  '\\lceil': 'ceil(',
  '\\lvert': 'abs(',
  '\\lVert': 'norm(',
  '\\rfloor': ')',
  '\\rceil': ')',
  '\\rvert': ')',
  '\\rVert': ')',
  '\\exponentialE': 'e',
  '\\imaginaryI': 'i',
  '\\differentialD': 'd',
  '\\doubleprime': "''",
  '\\euro': '€',
  '\\pounds': '£',
  '\\yen': '¥',
  '\\bmod': 'mod',
};

const verbatim = (latex: string): string => ` tex"${latex.trim().replaceAll('"', "''")}" `;

class Speller {
  private readonly tokens: string[];
  private readonly decimalMark: string;
  private next = 0;
  private depth = 0;

  constructor(latex: string, decimalMark: string) {
    this.tokens = latex.match(TOKEN) ?? [];
    this.decimalMark = decimalMark;
  }

  /** Converts tokens up to one of the `ends`, which is not consumed. */
  until(...ends: string[]): string {
    if (++this.depth > MAX_DEPTH) throw new MathError('tooDeep', { limit: MAX_DEPTH });
    let text = '';
    while (this.peek() !== undefined && !ends.includes(this.peek() ?? '')) text += this.one();
    this.depth--;
    return text;
  }

  private peek(): string | undefined {
    while (/^\s$/.test(this.tokens[this.next] ?? '')) this.next++;
    return this.tokens[this.next]?.replace(/(?<=\w) +$/, '');
  }

  private take(): string {
    const token = this.peek();
    if (token === undefined) throw new MathError('incomplete');
    this.next++;
    return token;
  }

  private closedBy(end: string): string {
    const text = this.until(end);
    this.take();
    return text;
  }

  private argument(): string {
    if (this.peek() === '{') return this.one();
    if (++this.depth > MAX_DEPTH) throw new MathError('tooDeep', { limit: MAX_DEPTH });
    const text = `{: ${this.one()} :}`;
    this.depth--;
    return text;
  }

  /** Returns an argument as it is written, without its braces. */
  private raw(open = '{', close = '}'): string {
    const first = this.take();
    if (first !== open) return first;
    const start = this.next;
    for (let level = 1; level; ) {
      const token = this.take();
      level += Number(token === open) - Number(token === close);
    }
    return this.tokens.slice(start, this.next - 1).join('');
  }

  private one(): string {
    const token = this.take();
    if (/^[\d.,]$/.test(token)) return token;
    if (token === '{,}') return this.recurring() ?? this.bracedComma();
    if (token === '{') return `{: ${this.closedBy('}')} :}`;
    if (token === '^' || token === '_') return this.script(token);
    if (SPACING.test(token)) return ' ';
    const spelling = SPELLINGS[token] ?? LATEX_SYMBOLS.get(token)?.name;
    if (spelling) return ` ${spelling} `;
    if (token === '}' || token === '&' || token === '\\\\')
      throw new MathError('unexpected', { text: token });
    return token.startsWith('\\') ? this.command(token) : ` ${token} `;
  }

  /** Reads the bracket of `0,(3)` as a bar, because a decimal comma with no digit after it would start a list. */
  private recurring(): string | undefined {
    const rest = this.tokens.slice(this.next).join('');
    const [written, digits] = /^(?:\\left)?\( ?(\d+)(?:\)|\\right[)?])/.exec(rest) ?? [];
    if (!written) return undefined;
    this.next += written.match(TOKEN)?.length ?? 0;
    return `.bar(${digits}) `;
  }

  /**
   * `{,}` always lies inside a number. Before exactly three digits it may separate thousands, and otherwise
   * it is the decimal mark.
   */
  private bracedComma(): string {
    const groups = /^\d{3}(?!\d)/.test(this.tokens.slice(this.next, this.next + 4).join(''));
    const leadsWithZero = /(^|[^\d}])0$/.test(
      this.tokens.slice(Math.max(0, this.next - 3), this.next - 1).join(''),
    );
    return this.decimalMark === ',' ? ',' : groups && !leadsWithZero ? '' : '.';
  }

  private script(token: string): string {
    const argument = this.argument();
    const [, sign] = /^\{:\s*(@|['\s]+?)\s*:\}$/.exec(argument) ?? [];
    if (token === '^' && sign?.trim()) return sign === '@' ? ' ° ' : ` ${sign} `;
    return token + argument;
  }

  private command(name: string): string {
    const style = Object.keys(STYLES).find((key) => STYLES[key]?.latex.includes(name));
    if (style) return ` ${style}${this.argument()}`;
    if (/^\\[dtc]?frac$/.test(name)) return ` frac${this.argument()}${this.argument()}`;
    if (/^\\text(rm|normal)?$|^\\mbox$/.test(name)) return this.text(this.raw());
    if (/^\\m?left$/.test(name)) return this.fence();
    if (name === '\\begin') return this.environment(this.raw());
    if (name === '\\sqrt') {
      const index = this.peek() === '[' && this.take() && this.closedBy(']');
      return ` ${index ? `root{: ${index} :}` : 'sqrt'}${this.argument()}`;
    }
    let latex = name;
    if (this.tokens[this.next] === '[' && /^\\(x[a-z]+|placeholder|enclose)$/.test(name))
      latex += `[${this.raw('[', ']')}]`;
    while (this.peek() === '{') latex += `{${this.raw()}}`;
    if (name === '\\placeholder') return ' square ';
    // The editor writes an operator's name upright a second time.
    const once = latex.replace(/^(\\operatorname)\{\\mathrm(\{\w+\})\}$/, '$1$2');
    const [, font, word = ''] = /^\\(operatorname|mathrm|mathit)\{(\w+)\}$/.exec(once) ?? [];
    const known = SYMBOLS.get(word)?.char === word || Object.hasOwn(NAMED_FENCES, word);
    if (font && known) return ` ${word} `;
    if (font === 'mathit' || /^[dei]$/.test(word)) return ` ${[...word].join(' ')} `;
    const symbol = LATEX_SYMBOLS.get(latex);
    if (symbol) return ` ${symbol.name} `;
    // The editor writes \binom{5}{2} as \binom52, so digits may be arguments.
    if (latex === name) while (/^\d$/.test(this.tokens[this.next] ?? '')) latex += this.take();
    return verbatim(latex);
  }

  private text(latex: string): string {
    const text = latex
      .replace(/\\textbraceleft ?/g, '\\{')
      .replace(/\\textbraceright ?/g, '\\}')
      .replace(/\\textasciicircum ?/g, '^')
      .replace(/\\textasciitilde ?/g, '~')
      .replace(/\\lbrack ?/g, '[')
      .replace(/\\rbrack ?/g, ']');
    if (/\\(?!textbackslash)[a-z]/i.test(text)) return verbatim(`\\text{${latex}}`);
    return ` "${text.replace(/\\textbackslash ?|\\(.)/g, (_, char = '\\') => char).replaceAll('"', '”')}" `;
  }

  private fence(): string {
    const left = this.take();
    const body = this.until('\\right', '\\mright');
    this.take();
    const right = this.take();
    const named = { '|': 'abs', '\\vert': 'abs', '\\|': 'norm', '\\Vert': 'norm' }[left];
    if (named && right === left) return ` ${named}( ${body} ) `;
    const open = left === '.' ? '{:' : (SPELLINGS[left] ?? left);
    // The editor leaves a question mark for a bracket that it has suggested and the user has not yet typed.
    const suggested = { '[': ']', '{': '}' }[open] ?? ')';
    const close = right === '.' ? ':}' : right === '?' ? suggested : (SPELLINGS[right] ?? right);
    if (named || !/^[)\]}:>]/.test(close)) throw new MathError('unexpected', { text: right });
    const [, table] = /^\s*\{: (\[ \{:.*:\} \]) :\}\s*$/s.exec(body) ?? [];
    return ` ${open} ${table ?? body} ${close} `;
  }

  private environment(name: string): string {
    const brackets = name === 'array' ? '' : Object.keys(MATRICES).find((key) => MATRICES[key] === name);
    if (brackets === undefined) throw new MathError('unexpected', { text: name });
    const columns = name === 'array' ? [...this.raw().replace(/[^lcr|]/g, '')] : [];
    const rows: string[][] = [[]];
    for (let end = ''; end !== '\\end'; ) {
      rows.at(-1)?.push(`{: ${this.until('&', '\\\\', '\\end')} :}`);
      end = this.take();
      if (end === '\\\\' && this.peek() !== '\\end') rows.push([]);
    }
    this.raw();
    const width = Math.max(...rows.map((cells) => cells.length));
    const lines = rows.map((given) => {
      const cells = Array.from({ length: width }, (_, i) => given[i] ?? '{::}');
      for (const [i, column] of columns.entries()) if (column === '|') cells.splice(i, 0, '{: | :}');
      return `[ ${cells.join(' , ')} ]`;
    });
    const [open = '{:', close = ':}'] = brackets === '||' ? ['abs(', ')'] : brackets;
    return ` ${open} ${lines.join(' , ')} ${close} `;
  }
}

/** Wraps LaTeX as notation that can be shown but not evaluated. */
export const keptLatex = (latex: string): Row => readAscii(verbatim(latex));

/**
 * Reads what the editor writes. Whatever ASCII-Math cannot say is kept as LaTeX, so nothing is lost. It throws only
 * for a number that could be read in two ways, or past a limit.
 */
export function readLatex(latex: string, decimalMark = '.'): Row {
  if (latex.length > MAX_LENGTH) throw new MathError('tooLong', { limit: MAX_LENGTH });
  const row = attempt(() => readAscii(new Speller(latex, decimalMark).until(), { decimalMark }));
  if (!(row instanceof MathError)) return row;
  if (row.code === 'ambiguous' || row.code === 'tooDeep') throw row;
  return keptLatex(latex);
}
