// Brings an expression to normal form. The two are equal wherever the expression is defined.
import Fraction from 'fraction.js';
import { unlessError } from '../../errors/error.ts';
import { evaluate } from '../../evaluate.ts';
import { expressionOf } from '../../exact.ts';
import { argsOf, type Expr, number, op, unknownsOf } from '../../expression.ts';
import { divide, E, exponential, logarithm, power } from './powers.ts';
import { signOfConstant } from './precise.ts';
import { add, constant, multiply, ONE, powerOf, rationalOf, type Sum, scale, toExpr } from './terms.ts';
import { hasUnknown, minus, type Operation } from './tree.ts';

export const exp = (exponent: Sum): Sum => exponential(exponent, normal);

function raised(base: Expr, exponent: Sum): Sum {
  const ratio = rationalOf(exponent);
  if (ratio) return power(normal(base), ratio);
  // A base that may be negative has a power at scattered exponents only, which no formula lists.
  const isUsual = hasUnknown(base) ? !unknownsOf(toExpr(exponent)).length : (signOfConstant(base) ?? 1) > 0;
  if (!isUsual) return powerOf({ expr: op('Power', base, toExpr(exponent)) });
  return exp(multiply(exponent, logarithm(normal(base))));
}

/** Splits the logarithm of a product before it is multiplied out. */
function ln(argument: Expr): Sum {
  if (argument.type !== 'op' || !hasUnknown(argument) || unknownsOf(argument).length > 1)
    return logarithm(normal(argsOf(argument, 'Abs')?.find(hasUnknown) ?? argument));
  const [a = argument, b = argument] = argument.args;
  if (argument.op === 'Abs') return ln(a);
  if (argument.op === 'Multiply') return add(...argument.args.map(ln));
  if (argument.op === 'Divide') return add(ln(a), scale(ln(b), -1));
  return argument.op === 'Power' ? multiply(normal(b), ln(a)) : logarithm(normal(argument));
}

function application(expr: Operation): Sum {
  const sign = expr.op === 'Abs' && signOfConstant(expr.args[0] as Expr);
  if (sign) return scale(normal(expr.args[0] as Expr), sign);
  const exact = unknownsOf(expr).length ? undefined : unlessError(() => evaluate(expr).exact);
  if (exact) return normal(expressionOf(exact));
  return powerOf({ expr: { ...expr, args: expr.args.map((arg) => toExpr(normal(arg))) } });
}

/** Throws a `MathError` if the expression divides by zero everywhere, or has too many terms. */
export function normal(expr: Expr): Sum {
  if (expr.type === 'number') return constant(expr.value);
  if (expr.type !== 'op') return powerOf(expr.type === 'name' && expr.name === 'e' ? E : { expr });
  const [a = expr, b = number(10)] = expr.args;
  const of = (name: 'Sin' | 'Cos' | 'Sinh' | 'Cosh'): Sum => normal(op(name, a));
  switch (expr.op) {
    case 'Add':
      return add(...expr.args.map(normal));
    case 'Negate':
      return scale(normal(a), -1);
    case 'Multiply':
      return expr.args.map(normal).reduce(multiply);
    case 'Divide':
      return divide(normal(a), normal(b));
    case 'Power':
      return raised(a, normal(b));
    case 'Sqrt':
      return power(normal(a), new Fraction(1, 2));
    case 'Root':
      return raised(a, divide(ONE, normal(b)));
    case 'Ln':
      return ln(a);
    case 'Log':
      return divide(ln(a), ln(b));
    case 'Tan':
      return divide(of('Sin'), of('Cos'));
    case 'Cot':
      return divide(of('Cos'), of('Sin'));
    case 'Sec':
      return divide(ONE, of('Cos'));
    case 'Csc':
      return divide(ONE, of('Sin'));
    case 'Sinh':
      return normal(
        op('Divide', minus(op('Power', E.expr, a), op('Power', E.expr, op('Negate', a))), number(2)),
      );
    case 'Cosh':
      return normal(minus(op('Power', E.expr, a), op('Sinh', a)));
    case 'Tanh':
      return divide(of('Sinh'), of('Cosh'));
    default:
      return application(expr);
  }
}
