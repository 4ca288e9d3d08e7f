// Makes answers that are near a solution, some right and some not. The marker decides which are which.

import type Fraction from 'fraction.js';
import { unlessError } from '../errors/error.ts';
import { evaluate } from '../evaluate.ts';
import { argsOf, chain, type Expr, number, type Op, op, unknownsOf } from '../expression.ts';
import { symbol } from '../notation/notation.ts';
import { readAscii } from '../notation/read-ascii.ts';
import { parse } from '../parse.ts';
import { terminating } from '../print.ts';
import { rationalOf } from '../quantity.ts';
import { spell, writeNumber } from '../written-number.ts';
import { type Answer, assignmentOf, mapValues, type Value, valuesIn } from './answer.ts';
import { Budget } from './budget.ts';
import { polynomialOf } from './polynomial.ts';
import { areConvertible, areSameUnit, converted, readUnit, type Unit } from './units.ts';
import { writeAnswer } from './write-answer.ts';
import { numberNotationOf } from './written-value.ts';

const COMMON_UNITS = ['cm', 'm', 'mm', 'g', 'kg', 'ml', 'l', 'min', 'h', 'cm²', 'm²', 'cm³', 'm/s', 'km/h'];
const MIRRORED: Partial<Record<Op, Op>> = {
  Less: 'Greater',
  Greater: 'Less',
  LessEqual: 'GreaterEqual',
  GreaterEqual: 'LessEqual',
};
const ROUNDED_DIGITS = 3;

const exactValueOf = (expr: Expr): Fraction | undefined => unlessError(() => rationalOf(evaluate(expr)));
const withExpr = (value: Value, expr: Expr): Value => ({
  ...value,
  expr,
  written: [],
  units: value.units.slice(0, 1),
});
const withText = (value: Value, text: string): Value => ({
  ...withExpr(value, value.expr),
  written: [readAscii(text)],
});

function multipliedOut(expr: Expr): Expr {
  const terms = polynomialOf(expr, new Budget()).toSorted((a, b) => b.letters.length - a.letters.length);
  const written = terms.map(({ coefficient, letters }) => {
    const powers = [...new Set(letters)].map((letter) => {
      const exponent = letters.filter((other) => other === letter).length;
      return exponent > 1 ? op('Power', parse(letter), number(exponent)) : parse(letter);
    });
    const size = coefficient.abs();
    const term = chain('Multiply', powers.length && size.equals(1) ? powers : [number(size), ...powers]);
    return coefficient.s < 0n ? op('Negate', term) : term;
  });
  return chain('Add', written);
}

function variationsOfExpression(value: Value): Value[] {
  const { expr } = value;
  const reversed = (['Add', 'Multiply'] as const).flatMap((operation) => {
    const parts = argsOf(expr, operation);
    return parts ? [op(operation, ...parts.toReversed())] : [];
  });
  const rough = !unknownsOf(expr).length && unlessError(() => evaluate(expr));
  const rounded =
    rough && !rough.im && Math.abs(rough.re) < 1e9 ? [withText(value, rough.re.toFixed(ROUNDED_DIGITS))] : [];
  const exprs = [unlessError(() => multipliedOut(expr)) ?? expr, ...reversed];
  return [...exprs.map((other) => withExpr(value, other)), ...rounded];
}

function variationsOfNumber(value: Value, exact: Fraction): Value[] {
  const { s, n, d } = exact;
  const texts = [
    spell(writeNumber(exact, { over: d })),
    spell(writeNumber(exact, { over: d, mixed: true })),
    terminating(exact.abs()) ? spell(writeNumber(exact)) : spell(writeNumber(exact.round(2))),
    d > 1n ? `${2n * s * n}/${2n * d}` : `${s * n - 1n}+1`,
  ];
  return texts.map((text) => withText(value, text));
}

function variationsOfValue(value: Value): Value[] {
  const exact = exactValueOf(value.expr);
  const [unit] = value.units;
  if (value.tolerance) {
    const margin = exactValueOf(value.tolerance);
    if (!exact || !margin) return [];
    return [-1, 1, 2].map((steps) => withExpr(value, number(exact.add(margin.mul(steps)))));
  }
  const others = COMMON_UNITS.flatMap((text) => readUnit(text, false) ?? []);
  const distance = ({ size }: Unit): number => Math.abs(Math.log(size.div(unit?.size ?? 1).valueOf()));
  const [other] = others
    .filter((one) => unit && areConvertible(one, unit) && !areSameUnit(one, unit))
    .sort((a, b) => distance(a) - distance(b));
  const amount = unit && other && exactValueOf(converted(value.expr, unit, other));
  if (unit)
    return [
      ...(other && amount ? [{ ...withExpr(value, number(amount)), units: [other] }] : []),
      { ...value, units: [] },
    ];
  const [row = []] = value.written;
  if (row.at(-1)?.type === 'symbol' && writeAnswer(value).endsWith('°'))
    return [{ ...value, written: [row.slice(0, -1)] }];
  return exact ? variationsOfNumber(value, exact) : variationsOfExpression(value);
}

function variationsOfStructure(answer: Answer): Answer[] {
  if (answer.kind === 'value' || answer.kind === 'member') return [];
  const doubled = mapValues(answer, (value) => {
    const exact = exactValueOf(value.expr);
    return withExpr(value, exact ? number(exact.mul(2)) : op('Multiply', number(2), value.expr));
  });
  if (answer.kind === 'relation') {
    const swapped = { ...answer, left: answer.right, right: answer.left };
    const bare = assignmentOf(answer)?.value;
    return [{ ...swapped, op: MIRRORED[answer.op] ?? answer.op }, ...(bare ? [bare] : [swapped]), doubled];
  }
  const reversed = { ...answer, items: answer.items.toReversed() };
  if (answer.kind === 'ratio') return [doubled, reversed];
  if (answer.kind !== 'tuple') return [reversed, { ...answer, items: answer.items.slice(0, -1) }];
  return [reversed, { ...answer, brackets: answer.brackets === '()' ? '[]' : '()' }];
}

function negative(value: Value): Value {
  const [row] = value.written;
  const isPlainNumber = row && /^\d/.test(writeAnswer(value)) && numberNotationOf(row);
  return isPlainNumber
    ? { ...value, written: [[symbol('-'), ...row], ...value.written.slice(1)] }
    : withExpr(value, op('Negate', value.expr));
}

/** Adds 1 to the last digit of a text that is not in an exponent. */
function withSlip(text: string): string {
  return text.replace(/(?<!\^)\d(?=(?:\D|(?<=\^)\d)*$)/, (digit) => String((Number(digit) + 1) % 10));
}

/** Returns texts that a learner might type, starting with the solution itself. */
export function variationsOf(solution: Answer): string[] {
  const last = valuesIn(solution).at(-1);
  const ofValue = last && solution.kind !== 'ratio' ? variationsOfValue(last) : [];
  const answers = [
    solution,
    ...variationsOfStructure(solution),
    ...ofValue.map((changed) => mapValues(solution, (value) => (value === last ? changed : value))),
  ];
  const text = writeAnswer(solution);
  const negated = mapValues(solution, (value) => (value === last ? negative(value) : value));
  const slips = [withSlip(text), last ? writeAnswer(negated) : '0'].filter((slip) => slip !== text);
  return [...answers.map(writeAnswer), ...slips.slice(0, last?.tolerance ? 2 : 1)].filter(Boolean);
}
