import type Fraction from 'fraction.js';
import {
  argsOf,
  type Expr,
  FENCES,
  FUNCTIONS,
  LARGE,
  number,
  op,
  RELATIONS,
  spellingIn,
} from './expression.ts';
import { bracketed, joined, type Mark, numeral, type Row, symbol } from './notation/notation.ts';
import { readAscii } from './notation/read-ascii.ts';
import { isFunctionLetter, NAMED_FENCES } from './notation/symbols.ts';
import { writeAscii } from './notation/write-ascii.ts';

// The precedence of each kind of expression. A higher number binds more tightly.
const OR = 0;
const AND = 1;
const RELATION = 2;
const SUM = 3;
const SIGNED = 4;
const PRODUCT = 5;
const FACTOR = 6;
const ATOM = 7;

type Written = [row: Row, strength: number];

/** Returns the digits of a non-negative number, if its decimal terminates. */
export function terminating({ n, d }: Fraction): string | undefined {
  let rest = d;
  let places = 0;
  for (; rest > 1n; places++) {
    const factor = [10n, 5n, 2n].find((candidate) => rest % candidate === 0n);
    if (!factor) return undefined;
    rest /= factor;
  }
  const digits = String((n * 10n ** BigInt(places)) / d).padStart(places + 1, '0');
  return places ? `${digits.slice(0, -places)}.${digits.slice(-places)}` : digits;
}

/** Writes an expression in brackets, unless its precedence is at least `least`. */
function operand(expr: Expr, least: number): Row {
  const [row, precedence] = written(expr);
  return precedence < least ? [bracketed(row)] : row;
}

const list = (args: readonly Expr[]): Mark => bracketed(joined(args.map(notationOf), symbol(',')));

function nameMark(name: string): Mark {
  const [base = '', sub] = name.split(/_(.+)/);
  return sub ? { type: 'script', base: symbol(base), sub: readAscii(sub) } : symbol(name);
}

function product(factors: readonly Expr[]): Row {
  return factors
    .map((factor) => operand(factor, FACTOR))
    .reduce((left, right) => {
      const first = right[0]?.type === 'script' ? right[0].base : right[0];
      const last = left.at(-1);
      const wouldCall = first?.type === 'fence' && last?.type === 'symbol' && isFunctionLetter(last.name);
      const needsSign = wouldCall || first?.type === 'number' || first?.type === 'fraction';
      return left.concat(needsSign ? symbol('*') : [], right);
    });
}

function power(base: Expr, exponent: Expr): Row {
  const [mark] = operand(base, ATOM);
  const sup = notationOf(exponent);
  return [mark?.type === 'script' ? { ...mark, sup } : { type: 'script', base: mark, sup }];
}

function large(name: string, [body, variable, from, to]: readonly Expr[]): Row {
  if (!body || !variable) return [];
  const lower = from && (name === 'int' ? from : op('Equal', variable, from));
  const sign: Mark =
    lower && to
      ? { type: 'script', base: symbol(name), sub: notationOf(lower), sup: notationOf(to) }
      : symbol(name);
  return [sign, ...operand(body, PRODUCT), ...(name === 'int' ? [symbol('d'), ...notationOf(variable)] : [])];
}

function operation(expr: Expr & { type: 'op' }): Written {
  const { args } = expr;
  const [a = number(0), b = number(0)] = args;
  const infix = (name: string, strength: number, least = strength + 1): Written => [
    joined(
      args.map((arg) => operand(arg, least)),
      symbol(name),
    ),
    strength,
  ];
  switch (expr.op) {
    case 'Add': {
      const terms = args.map((arg) => operand(arg, SIGNED));
      const isSigned = ([first]: Row): boolean => first?.type === 'symbol' && first.name === '-';
      return [terms.flatMap((term, i) => (i && !isSigned(term) ? [symbol('+'), ...term] : term)), SUM];
    }
    case 'Negate':
      return [[symbol('-'), ...operand(a, PRODUCT)], SIGNED];
    case 'Multiply':
      return [product(args), PRODUCT];
    case 'Divide':
      return [[{ type: 'fraction', top: notationOf(a), bottom: notationOf(b) }], FACTOR];
    case 'Power':
      return [power(a, b), FACTOR];
    case 'Sqrt':
      return [[{ type: 'root', body: notationOf(a) }], FACTOR];
    case 'Root':
      return [[{ type: 'root', body: notationOf(a), index: notationOf(b) }], FACTOR];
    case 'Factorial':
      return [[...operand(a, ATOM), symbol('!')], FACTOR];
    case 'Mod':
      return infix('mod', SUM, ATOM);
    case 'Or':
      return infix('or', OR);
    case 'And':
      return infix('and', AND);
    case 'Tuple':
      return [[list(args)], ATOM];
  }
  const relation = spellingIn(RELATIONS, expr.op);
  if (relation) return infix(relation, RELATION);
  const sign = spellingIn(LARGE, expr.op);
  if (sign) return [large(sign, args), SUM];
  const [open, close] = NAMED_FENCES[spellingIn(FENCES, expr.op) ?? ''] ?? [];
  if (open) return [[bracketed(notationOf(a), open, close)], ATOM];
  const name = symbol(spellingIn(FUNCTIONS, expr.op) ?? '');
  const hasBase = argsOf(expr, 'Log')?.length === 2;
  return [
    hasBase ? [{ type: 'script', base: name, sub: notationOf(b) }, list([a])] : [name, list(args)],
    FACTOR,
  ];
}

function written(expr: Expr): Written {
  if (expr.type === 'op') return operation(expr);
  if (expr.type === 'name') return [[nameMark(expr.name)], ATOM];
  if (expr.type === 'call') return [[nameMark(expr.name), list(expr.args)], FACTOR];
  const { value } = expr;
  if (value.s < 0n) return written(op('Negate', number(value.neg())));
  const digits = terminating(value);
  return digits ? [[numeral(digits)], ATOM] : written(op('Divide', number(value.n), number(value.d)));
}

/** Writes an expression with no more brackets than it needs. */
export function notationOf(expr: Expr): Row {
  return written(expr)[0];
}

/** Writes ASCII-Math, which `parse` reads back as the same expression. */
export function print(expr: Expr): string {
  return writeAscii(notationOf(expr));
}
