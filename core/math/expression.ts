// The expression tree, which says what maths means. The operations have their names from MathJSON.
import Fraction from 'fraction.js';

/** The functions, by their names in ASCII-Math. */
export const FUNCTIONS = {
  sin: 'Sin',
  cos: 'Cos',
  tan: 'Tan',
  sec: 'Sec',
  csc: 'Csc',
  cot: 'Cot',
  arcsin: 'Arcsin',
  arccos: 'Arccos',
  arctan: 'Arctan',
  sinh: 'Sinh',
  cosh: 'Cosh',
  tanh: 'Tanh',
  ln: 'Ln',
  log: 'Log',
  round: 'Round',
  sgn: 'Sign',
  gcd: 'GCD',
  lcm: 'LCM',
  min: 'Min',
  max: 'Max',
} as const;

/** The functions that are written as brackets, by their names in ASCII-Math. */
export const FENCES = { abs: 'Abs', floor: 'Floor', ceil: 'Ceil' } as const;

export const RELATIONS = {
  '=': 'Equal',
  '!=': 'NotEqual',
  '<': 'Less',
  '>': 'Greater',
  '<=': 'LessEqual',
  '>=': 'GreaterEqual',
} as const;

export const LARGE = { sum: 'Sum', prod: 'Product', int: 'Integrate' } as const;

const ARITHMETIC = [
  'Add',
  'Negate',
  'Multiply',
  'Divide',
  'Power',
  'Sqrt',
  'Root',
  'Factorial',
  'Mod',
] as const;
const COMPOUND = ['And', 'Or', 'Tuple'] as const;

export const OPERATIONS = [
  ...ARITHMETIC,
  ...COMPOUND,
  ...Object.values({ ...FUNCTIONS, ...FENCES, ...RELATIONS, ...LARGE }),
];
export type Op = (typeof OPERATIONS)[number];

export type Expr =
  | { type: 'number'; value: Fraction }
  | { type: 'name' /** `pi`, `e` and `i` are constants unless a scope defines them. */; name: string }
  /** `Root` and `Log` have their index or base second. A sum, product or integral has body, variable and limits. */
  | { type: 'op'; op: Op; args: readonly Expr[] }
  | { type: 'call' /** A function that the user defines. */; name: string; args: readonly Expr[] };

export const number = (value: Fraction | number | bigint): Expr => ({
  type: 'number',
  value: new Fraction(value),
});
export const named = (name: string): Expr => ({ type: 'name', name });
export const op = (operation: Op, ...args: Expr[]): Expr => ({ type: 'op', op: operation, args });

/** Joins parts with an operation such as `Add`. A single part is returned as it is. */
export function chain(operation: Op, parts: readonly Expr[]): Expr {
  return parts.length > 1 ? op(operation, ...parts) : (parts[0] ?? number(operation === 'Add' ? 0 : 1));
}

/** Returns the arguments, if the expression is this operation. */
export const argsOf = (expr: Expr | undefined, operation: Op): readonly Expr[] | undefined =>
  expr?.type === 'op' && expr.op === operation ? expr.args : undefined;

/** Returns the spelling of an operation in one of the tables above. */
export const spellingIn = (table: Record<string, Op>, operation: Op): string | undefined =>
  Object.keys(table).find((key) => table[key] === operation);

export const isRelation = (expr: Expr): boolean => expr.type === 'op' && !!spellingIn(RELATIONS, expr.op);

/** Whether an expression has a truth value, and not a number. */
export const isStatement = (expr: Expr): boolean =>
  isRelation(expr) || !!(argsOf(expr, 'And') ?? argsOf(expr, 'Or'));

const isConstant = (name: string): boolean => /^(pi|e|i|oo)$/.test(name);

/** Returns the free variables, in order of appearance. */
export function unknownsOf(expr: Expr): string[] {
  if (expr.type === 'number') return [];
  if (expr.type === 'name') return isConstant(expr.name) ? [] : [expr.name];
  const [, variable, from] = expr.args;
  const bound =
    expr.type === 'op' && spellingIn(LARGE, expr.op) && from && variable?.type === 'name' && variable.name;
  return [...new Set(expr.args.flatMap(unknownsOf))].filter((name) => name !== bound);
}
