import Fraction from 'fraction.js';
import { own } from '../base/json.ts';
import { MAX_DEPTH } from '../base/limits.ts';
import { MathError } from './errors/error.ts';
import { MAX_DIGITS } from './exact.ts';
import {
  argsOf,
  chain,
  type Expr,
  FENCES,
  FUNCTIONS,
  LARGE,
  named,
  number,
  op,
  RELATIONS,
} from './expression.ts';
import {
  baseNameOf,
  isMixed,
  type Mark,
  nameOf,
  type Row,
  splitAt,
  wholeNumberIn,
} from './notation/notation.ts';
import { readAscii } from './notation/read-ascii.ts';
import { fenceNameOf, isFunctionLetter, symbolFor } from './notation/symbols.ts';
import type { ReadOptions } from './notation/tokens.ts';
import { writeAscii } from './notation/write-ascii.ts';

export interface ParseOptions extends ReadOptions {
  /** Tells `f(x+1)` from the product `a(x+1)`. By default, f, g and h are functions. */
  isFunction?(name: string): boolean;
}

/** One degree. Every parsed degree sign is this same object. */
export const DEGREE = op('Divide', named('pi'), number(180));
const POSTFIX: Record<string, (operand: Expr) => Expr> = {
  '!': (operand) => op('Factorial', operand),
  '%': (operand) => op('Divide', operand, number(100)),
  '°': (operand) => op('Multiply', operand, DEGREE),
};

const isRound = (mark: Mark | undefined): mark is Mark & { type: 'fence' } =>
  mark?.type === 'fence' && mark.open + mark.close === '()';
const baseOf = (mark: Mark | undefined): Mark | undefined => (mark?.type === 'script' ? mark.base : mark);
const isSeparator = (mark: Mark): boolean => /^[,;]$/.test(nameOf(mark));

/** Returns the name that a letter stands for, with any subscript: `a_1`. */
export function variableOf(mark: Mark | undefined): string | undefined {
  const name = baseNameOf(mark);
  if (!name || symbolFor(name).role !== 'letter') return undefined;
  return mark?.type === 'script' && mark.sub ? `${name}_${writeAscii(mark.sub).replaceAll(' ', '')}` : name;
}

function unexpected(mark: Mark): MathError {
  if (nameOf(mark) === 'square') return new MathError('incomplete', {}, mark.at);
  // The stored spelling of these would mean nothing to the person who sees them drawn, so it is not quoted.
  if (['table', 'text', 'latex'].includes(mark.type)) return new MathError('noNumber', {}, mark.at);
  const text = mark.type === 'symbol' ? symbolFor(mark.name).char : writeAscii([mark]).slice(0, 30);
  return new MathError('unexpected', { text }, mark.at);
}

function decimal(digits: string, recurring = ''): Expr {
  if (digits.length + recurring.length > MAX_DIGITS) throw new MathError('tooLarge');
  return number(new Fraction(recurring ? `${digits}(${recurring})` : digits.replace(/\.$/, '')));
}

class Parser {
  private readonly row: Row;
  private readonly options: ParseOptions;
  private next = 0;
  private depth: number;
  /** Inside an integral, `dx` ends the product. */
  private integrals = 0;

  constructor(row: Row, options: ParseOptions, depth: number) {
    this.row = row;
    this.options = options;
    this.depth = depth;
  }

  whole(): Expr {
    const expr = this.logic('Or', ['or', 'vv'], () =>
      this.logic('And', ['and', '^^'], () => this.relation()),
    );
    const left = this.peek();
    if (left) throw unexpected(left);
    return expr;
  }

  private peek(): Mark | undefined {
    return this.row[this.next];
  }

  private take(...names: string[]): string | undefined {
    const name = names.find((wanted) => wanted === nameOf(this.peek()));
    if (name) this.next++;
    return name;
  }

  /** Counts one more level of the tree that is being built. */
  private nest(): void {
    if (++this.depth > 4 * MAX_DEPTH) throw new MathError('tooDeep', { limit: MAX_DEPTH }, this.peek()?.at);
  }

  private inner(row: Row): Expr {
    return chain('Tuple', this.list(row));
  }

  list(row: Row): Expr[] {
    return splitAt(row, isSeparator).map((part) => new Parser(part, this.options, this.depth + 1).whole());
  }

  private logic(operation: 'And' | 'Or', words: string[], read: () => Expr): Expr {
    const parts = [read()];
    while (this.take(...words)) parts.push(read());
    return chain(operation, parts);
  }

  /** `1 < x < 3` is two relations that both hold. */
  private relation(): Expr {
    const links: Expr[] = [];
    for (let left = this.sum(); ; ) {
      const relation = own(RELATIONS, this.take(...Object.keys(RELATIONS)) ?? '');
      if (!relation) return links.length ? chain('And', links) : left;
      const right = this.sum();
      links.push(op(relation, left, right));
      left = right;
    }
  }

  private sum(): Expr {
    const { depth } = this;
    const terms: Expr[] = [];
    do {
      terms.push(this.signed(() => this.product()));
      this.depth = depth;
    } while (/^[-+]$/.test(nameOf(this.peek())));
    return chain('Add', terms);
  }

  private signed(read: () => Expr): Expr {
    const sign = this.take('-', '+');
    if (!sign) return read();
    this.nest();
    return sign === '-' ? op('Negate', this.signed(read)) : this.signed(read);
  }

  private product(): Expr {
    const start = this.next;
    let factors = this.factors();
    for (;;) {
      const sign = this.take('*', 'xx', '**', '-:', '//', ':', 'mod');
      if (!sign) return chain('Multiply', factors);
      if (/^[*x]/.test(sign)) {
        const isSigned = /^[-+]$/.test(nameOf(this.peek()));
        factors.push(...(isSigned ? [this.signed(() => chain('Multiply', this.factors()))] : this.factors()));
        continue;
      }
      this.nest();
      const divisor = this.signed(() => this.divisor(start));
      factors = [op(sign === 'mod' ? 'Mod' : 'Divide', chain('Multiply', factors), divisor)];
    }
  }

  /** Reads a divisor, and refuses `6÷2(1+2)` as ambiguous, because people disagree about it. */
  private divisor(start: number): Expr {
    const from = this.next;
    const divisor = this.factor();
    if (!this.startsFactor()) return divisor;
    const to = this.next;
    this.factors();
    const [a, b, c] = [
      [start, from],
      [from, to],
      [to, this.next],
    ].map((range) =>
      writeAscii(this.row.slice(...range))
        .replaceAll('-:', '÷')
        .replaceAll('//', '/'),
    );
    const readings = { text: `${a}${b}${c}`, first: `(${a}${b})${c}`, second: `${a}(${b}${c})` };
    throw new MathError('ambiguous', readings, this.row[to]?.at);
  }

  private differential(): string | undefined {
    return this.integrals && nameOf(this.peek()) === 'd' ? variableOf(this.row[this.next + 1]) : undefined;
  }

  private startsFactor(): boolean {
    const name = baseNameOf(this.peek());
    return !!this.peek() && !this.differential() && (!name || symbolFor(name).role !== 'operator');
  }

  /**
   * Reads factors with no sign between them. The first argument in `sin 2x cos x` stops at the next function.
   */
  private factors(toNextFunction = false): Expr[] {
    const factors = [this.factor()];
    while (this.startsFactor()) {
      const before = this.row[this.next - 1];
      const mark = this.peek();
      if (toNextFunction && symbolFor(baseNameOf(mark)).role === 'function') break;
      const afterNumber =
        before?.type === 'number' && mark?.type === 'fraction' && isMixed(mark.top[0], mark);
      const bare = baseOf(mark)?.type === 'number' && before?.type !== 'fence';
      if (before && mark && (bare || afterNumber))
        throw new MathError(
          'needsSign',
          { first: writeAscii([before]), second: writeAscii([mark]) },
          mark.at,
        );
      factors.push(this.factor());
    }
    return factors;
  }

  private factor(): Expr {
    const mark = this.peek();
    if (!mark) throw new MathError('incomplete', {}, this.row.at(-1)?.at);
    this.next++;
    let expr = this.primary(mark);
    for (let after = this.peek(); after && Object.hasOwn(POSTFIX, baseNameOf(after)); after = this.peek()) {
      if (nameOf(this.row[this.next - 1]) === '!' && baseNameOf(after) === '!') throw unexpected(after);
      this.nest();
      this.next++;
      expr = this.raised(POSTFIX[baseNameOf(after)]?.(expr) ?? expr, after);
    }
    return expr;
  }

  /** Raises `base` to the power that is written on `mark`, if there is one. */
  private raised(base: Expr, mark: Mark): Expr {
    if (mark.type !== 'script' || !mark.sup) return base;
    const inDegrees = mark.sup.length === 1 && /^[@°]$/.test(nameOf(mark.sup[0]));
    return inDegrees ? op('Multiply', base, DEGREE) : op('Power', base, this.inner(mark.sup));
  }

  private primary(mark: Mark): Expr {
    const name = baseNameOf(mark);
    const { role } = symbolFor(name);
    if (role === 'function') return this.application(name, mark);
    if (role === 'large') return this.large(name, mark);
    const variable = variableOf(mark);
    if (variable) return this.variable(variable, mark);
    switch (mark.type) {
      case 'number':
        return this.numeral(mark);
      case 'fraction':
        return op('Divide', this.inner(mark.top), this.inner(mark.bottom));
      case 'root':
        return mark.index
          ? op('Root', this.inner(mark.body), this.inner(mark.index))
          : op('Sqrt', this.inner(mark.body));
      case 'fence': {
        const operation = own(FENCES, fenceNameOf(mark.open) ?? '');
        if (operation) return op(operation, this.inner(mark.body));
        if (!['()', '[]', '{}'].includes(mark.open + mark.close)) throw unexpected(mark);
        return this.inner(mark.body);
      }
      case 'script':
        if (!mark.base || mark.sub) throw unexpected(mark);
        return this.raised(this.inner([mark.base]), mark);
      default:
        throw unexpected(mark);
    }
  }

  private numeral(mark: Mark & { type: 'number' }): Expr {
    const after = this.peek();
    if (after && isMixed(mark, after)) {
      this.next++;
      return op('Add', decimal(mark.digits), this.primary(after));
    }
    const isBar = after?.type === 'styled' && after.style === 'bar' && mark.digits.includes('.');
    const recurring = isBar ? wholeNumberIn(after.body) : undefined;
    if (recurring) this.next++;
    return decimal(mark.digits, recurring);
  }

  private variable(name: string, mark: Mark): Expr {
    const after = this.peek();
    const brackets = baseOf(after);
    const { isFunction = isFunctionLetter } = this.options;
    if (!after || !isRound(brackets) || !isFunction(name)) return this.raised(named(name), mark);
    // f² and f⁻¹ mean different things in different books.
    if (mark.type === 'script' && mark.sup) throw unexpected(mark);
    this.next++;
    return this.raised({ type: 'call', name, args: this.list(brackets.body) }, after);
  }

  private application(name: string, mark: Mark): Expr {
    const { sub, sup } = mark.type === 'script' ? mark : { sub: undefined, sup: undefined };
    const inverse = sup && writeAscii(sup) === '-1' ? own(FUNCTIONS, `arc${name}`) : undefined;
    const operation = inverse ?? own(FUNCTIONS, name);
    if ((!operation && name !== 'exp') || (sub && name !== 'log')) throw unexpected(mark);
    this.nest();
    const after = this.peek();
    const brackets = baseOf(after);
    const enclosed = isRound(brackets) && nameOf(this.row[this.next + 1]) !== '°';
    if (enclosed) this.next++;
    const args = enclosed
      ? this.list(brackets.body)
      : [this.signed(() => chain('Multiply', this.factors(true)))];
    if (sub) args.push(this.inner(sub));
    const most = /^(gcd|lcm|min|max)$/.test(name) ? Infinity : name === 'log' ? 2 : 1;
    if (args.length > most) throw new MathError('arguments', { name, count: most }, mark.at);
    const applied = operation ? op(operation, ...args) : op('Power', named('e'), ...args);
    const expr = inverse ? applied : this.raised(applied, mark);
    return enclosed && after ? this.raised(expr, after) : expr;
  }

  private large(name: string, mark: Mark): Expr {
    const operation = own(LARGE, name);
    const [lower, upper] = (mark.type === 'script' ? [mark.sub, mark.sup] : []).map(
      (row) => row && this.inner(row),
    );
    this.nest();
    if (operation === 'Integrate' && !lower === !upper) {
      this.integrals++;
      const body = this.differential() ? number(1) : this.sum();
      const variable = this.differential();
      if (!variable) throw new MathError('incomplete', {}, mark.at);
      this.integrals--;
      this.next += 2;
      return op(operation, body, named(variable), ...(lower && upper ? [lower, upper] : []));
    }
    const [index, from] = argsOf(lower, 'Equal') ?? [];
    if (!operation || index?.type !== 'name' || !from || !upper) throw unexpected(mark);
    const body = this.signed(() => this.product());
    return op(operation, body, index, from, upper);
  }
}

/**
 * Parses notation into an expression. Throws a `MathError` if it is incomplete, ambiguous or not a
 * calculation.
 */
export function meaningOf(notation: Row, options: ParseOptions = {}): Expr {
  const parts = new Parser(notation, options, 0).list(notation);
  const [first, comma, second] = notation.slice(Math.max(0, notation.findIndex(isSeparator) - 1));
  // A pair of coordinates has brackets, so this is more likely a decimal comma.
  if (parts.length === 2 && first?.type === 'number' && nameOf(comma) === ',' && second?.type === 'number') {
    const a = first.digits;
    const b = second.digits;
    throw new MathError(
      'ambiguous',
      { text: `${a},${b}`, first: `${a}.${b}`, second: `(${a}; ${b})` },
      comma?.at,
    );
  }
  return chain('Tuple', parts);
}

export function parse(source: string, options: ParseOptions = {}): Expr {
  return meaningOf(readAscii(source, options), options);
}
