import { MAX_DEPTH } from '../../base/limits.ts';
import { MathError } from '../errors/error.ts';
import { type Brackets, baseNameOf, type Mark, nameOf, numeral, type Row, splitAt } from './notation.ts';
import { isFunctionLetter, NAMED_FENCES, STYLES, symbolFor } from './symbols.ts';
import { markOf, type ReadOptions, type Token, tokenize } from './tokens.ts';
import { writeAscii } from './write-ascii.ts';

const isComma = (token: Token): boolean => nameOf(markOf(token)) === ',';

/**
 * Returns the cells of a matrix such as `[[a,b],[c,d]]`, whose rows are equally long. `{(1,2),(3,4)}` is a
 * set instead.
 */
function cellsOf(tokens: Token[], { open, close }: Brackets): Token[][][] | undefined {
  const rows = splitAt(tokens, isComma).map(([row, ...more]) =>
    row?.type === 'group' && !more.length && ['()', '[]'].includes(row.open + row.close) ? row : undefined,
  );
  const cells = rows.map((row) => (row ? splitAt(row.tokens, isComma) : []));
  const columns = cells[0]?.length ?? 0;
  const several = rows.length > 1 || (columns > 1 && rows[0]?.open === '[');
  return several && columns && open + close !== '{}' && cells.every((row) => row.length === columns)
    ? cells
    : undefined;
}

/** Whether a token is a letter, a number or a bracket, and so would multiply what is before it. */
function isOperand(token: Token | undefined): boolean {
  if (token?.type !== 'mark') return token?.type === 'group' || /^[a-z]/.test(token?.name ?? '');
  return token.mark.type !== 'symbol' || symbolFor(token.mark.name).role !== 'operator';
}

class Reader {
  private readonly tokens: Token[];
  private readonly typed: boolean;
  private depth: number;
  private next = 0;

  constructor(tokens: Token[], typed: boolean, depth: number) {
    this.tokens = tokens;
    this.typed = typed;
    this.depth = depth;
  }

  row(): Row {
    const row: Mark[] = [];
    for (let token = this.peek(); token; token = this.peek())
      row.push(...this.fractions(this.term(), token.type === 'group' && !!token.open));
    return row;
  }

  private peek(): Token | undefined {
    return this.tokens[this.next];
  }

  private take(command: string): boolean {
    const token = this.peek();
    const found = token?.type === 'command' && token.name === command;
    if (found) this.next++;
    return found;
  }

  private deeper<T>(read: () => T): T {
    if (++this.depth > MAX_DEPTH) throw new MathError('tooDeep', { limit: MAX_DEPTH }, this.peek()?.at);
    const result = read();
    this.depth--;
    return result;
  }

  private inner(tokens: Token[]): Row {
    return this.deeper(() => new Reader(tokens, this.typed, this.depth).row());
  }

  private fractions(first: Row, inBrackets = false): Row {
    const at = first[0]?.at ?? 0;
    if (!this.take('/')) return first;
    const top = inBrackets ? unbracketed(first) : first;
    const bottom = this.operand(() => this.term());
    const fraction: Mark = { type: 'fraction', top, bottom, at };
    const after = this.peek();
    if (this.typed && isOperand(after) && !after?.spaced) {
      const rest = this.term();
      const [a, b, c] = [top, bottom, rest].map(writeAscii);
      const readings = { text: `${a}/${b}${c}`, first: `(${a}/${b})${c}`, second: `${a}/(${b}${c})` };
      throw new MathError('ambiguous', readings, after?.at);
    }
    return this.deeper(() => this.fractions([fraction]));
  }

  /** Reads the operand of a slash, a caret or a root, and drops its brackets. It may have a sign. */
  private operand(read: () => Row): Row {
    const token = this.peek();
    if (!token) throw new MathError('incomplete', {}, this.tokens.at(-1)?.at);
    const signed = ['-', '+'].includes(nameOf(markOf(token))) && isOperand(this.tokens[this.next + 1]);
    if (signed) return [...this.atom(), ...read()];
    return token.type === 'group' && !token.open ? read() : unbracketed(read());
  }

  private argument(): Row {
    return this.operand(() => this.applied(this.atom()));
  }

  /** Reads all that goes above or below a slash as one, such as `x^2`, `5!`, `sin x` or `f(x)`. */
  private term(): Row {
    const term = [...this.applied(this.scripts(this.atom()))];
    while (['!', '%', '°'].includes(nameOf(markOf(this.peek()))) && !this.peek()?.spaced)
      term.push(...this.scripts(this.atom()));
    return term;
  }

  private applied(head: Row): Row {
    const name = head.length === 1 ? baseNameOf(head[0]) : '';
    const token = this.peek();
    const called = isFunctionLetter(name) && token?.type === 'group' && token.open === '(' && !token.spaced;
    const applies = called || (symbolFor(name).role === 'function' && isOperand(token));
    return applies ? [...head, ...this.deeper(() => this.term())] : head;
  }

  private scripts(base: Row): Row {
    const at = base.at(-1)?.at ?? this.peek()?.at ?? 0;
    const lower = (): Row | undefined => (this.take('_') ? this.operand(() => this.atom()) : undefined);
    const first = lower();
    const sup = this.take('^') ? this.exponent() : undefined;
    const sub = first ?? lower();
    if (!sub && !sup) return base;
    return [
      ...base.slice(0, -1),
      { type: 'script', base: base.at(-1), ...(sub && { sub }), ...(sup && { sup }), at },
    ];
  }

  /** Powers group from the right, so `2^3^2` is 512. */
  private exponent(): Row {
    return this.operand(() => {
      const base = this.applied(this.atom());
      if (!this.take('^')) return base;
      const sup = this.deeper(() => this.exponent());
      return [...base.slice(0, -1), { type: 'script', base: base.at(-1), sup, at: base[0]?.at ?? 0 }];
    });
  }

  private atom(): Row {
    const token = this.peek();
    // A script may have nothing before it, as in the symbol of an isotope.
    if (!token || (token.type === 'command' && !this.next && '^_'.includes(token.name))) return [];
    this.next++;
    if (token.type === 'mark') return [token.mark];
    if (token.type === 'group') return this.fence(token.tokens, token, token.at);
    return this.deeper(() => this.command(token.name, token.at));
  }

  private fence(tokens: Token[], { open, close }: Brackets, at: number): Row {
    const rows = cellsOf(tokens, { open, close })?.map((cells) => cells.map((cell) => this.inner(cell)));
    if (rows) return [{ type: 'table', open, close, rows, at }];
    const body = new Reader(tokens, this.typed, this.depth).row();
    return open || close ? [{ type: 'fence', open, close, body, at }] : body;
  }

  private command(name: string, at: number): Row {
    const [open, close = ''] = NAMED_FENCES[name] ?? [];
    const token = this.peek();
    if (open && token?.type === 'group') {
      this.next++;
      return this.fence(token.tokens, { open, close }, at);
    }
    if (open) return [{ type: 'fence', open, close, body: this.argument(), at }];
    if (STYLES[name]) return [{ type: 'styled', style: name, body: this.argument(), at }];
    if (name === 'sqrt') return [{ type: 'root', body: this.argument(), at }];
    if (name === 'cbrt') return [{ type: 'root', index: [numeral('3')], body: this.argument(), at }];
    if (name === 'root') return [{ type: 'root', index: this.argument(), body: this.argument(), at }];
    if (name === 'frac') return [{ type: 'fraction', top: this.argument(), bottom: this.argument(), at }];
    throw new MathError('unexpected', { text: name }, at);
  }
}

function unbracketed(row: Row): Row {
  const [mark] = row;
  const plain = row.length === 1 && mark?.type === 'fence' && ['()', '{}'].includes(mark.open + mark.close);
  return plain ? mark.body : row;
}

/** Reads ASCII-Math and the signs that people type beside it. Throws a `MathError` with a position. */
export function readAscii(source: string, options: ReadOptions = {}): Row {
  return new Reader(tokenize(source, options), options.decimalMark !== undefined, 0).row();
}
