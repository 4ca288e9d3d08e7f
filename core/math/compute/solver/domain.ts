// Where an expression stops being defined or continuous.
import { type Expr, number, op, unknownsOf } from '../../expression.ts';
import { normal } from './normal.ts';
import { signOfConstant } from './precise.ts';
import { rationalOf } from './terms.ts';
import { hasUnknown, minus, type Operation, operationsOn } from './tree.ts';

/** An expression that is zero at an edge of the domain. */
export interface Edge {
  expr: Expr;
  /** Whether the edge itself is outside the domain, as the zero of a denominator is. */
  isExcluded: boolean;
}

const excluded = (expr: Expr): Edge => ({ expr, isExcluded: true });
const included = (expr: Expr): Edge => ({ expr, isExcluded: false });

function edgesOfPower(base: Expr, exponent: Expr): Edge[] | undefined {
  if (!hasUnknown(base)) return (signOfConstant(base) ?? 1) > 0 ? [] : undefined;
  if (unknownsOf(exponent).length) return undefined;
  if (signOfConstant(exponent) !== 1) return [excluded(base)];
  return rationalOf(normal(exponent))?.d === 1n ? [] : [included(base)];
}

function edgesOfOperation({ op: name, args: [a = number(0), b] }: Operation): Edge[] | undefined {
  switch (name) {
    case 'Divide':
      return [excluded(b ?? a)];
    case 'Power':
      return edgesOfPower(a, b ?? a);
    case 'Root':
      return b && !hasUnknown(b) ? edgesOfPower(a, op('Divide', number(1), b)) : undefined;
    case 'Sqrt':
      return [included(a)];
    case 'Ln':
    case 'Log':
      return [a, ...(b ? [b, minus(b, number(1))] : [])].map(excluded);
    case 'Tan':
    case 'Sec':
      return [excluded(op('Cos', a))];
    case 'Cot':
    case 'Csc':
      return [excluded(op('Sin', a))];
    case 'Arcsin':
    case 'Arccos':
      return [-1, 1].map((end) => included(minus(a, number(end))));
    case 'Factorial':
    case 'GCD':
    case 'LCM':
    case 'Mod':
      return undefined;
    default:
      return [];
  }
}

/** The list is incomplete if the domain has scattered points, as that of xˣ or x! has. */
export function edgesOf(expr: Expr): { edges: Edge[]; isComplete: boolean } {
  const lists = operationsOn(expr).map(edgesOfOperation);
  return {
    edges: lists.flatMap((list) => list ?? []).filter((edge) => hasUnknown(edge.expr)),
    isComplete: lists.every(Boolean),
  };
}

/** Whether an expression is a polynomial in the unknown, or a quotient of two. */
export function isRational(expr: Expr): boolean {
  return operationsOn(expr).every(({ op: name, args: [, exponent = expr] }) =>
    name === 'Power'
      ? rationalOf(normal(exponent))?.d === 1n
      : ['Add', 'Negate', 'Multiply', 'Divide'].includes(name),
  );
}
