// Solves over the real numbers. Algebra finds candidates that include every root, and substitution judges them.
import { attempt, MathError, unlessError } from '../errors/error.ts';
import { evaluate, substitute } from '../evaluate.ts';
import { MAX_DIGITS } from '../exact.ts';
import { argsOf, type Expr, isRelation, named, number, op, unknownsOf } from '../expression.ts';
import { print } from '../print.ts';
import { simplify } from './engine.ts';
import type { EngineReply } from './protocol.ts';
import { complexRoots, polynomialFor, solveComplex } from './solver/complex.ts';
import { edgesOf } from './solver/domain.ts';
import { normal } from './solver/normal.ts';
import { judgeOf, solveOnLine } from './solver/number-line.ts';
import { writeWithParameters } from './solver/parameters.ts';
import { solvePeriodic } from './solver/periodic.ts';
import { longestNumberIn, withPrecisionFor } from './solver/precise.ts';
import { isIsolatedRoot, scanForRoots } from './solver/scan.ts';
import { inOrder, only, type Point, pieceAt, pointOf, type Solutions } from './solver/solutions.ts';
import { resetSteps } from './solver/steps.ts';
import { toExpr } from './solver/terms.ts';
import { INTEGER, keyOf, mentions, minus, type Operation, partsOf, replaced, X } from './solver/tree.ts';
import { type Style, writeSolutions } from './solver/write.ts';
import { startSearch } from './solver/zeros.ts';

/** A list that may be incomplete shows at most this many roots, those nearest to zero. */
const MAX_LISTED_ROOTS = 6;
const DEGREE = op('Divide', named('pi'), number(180));
const INTEGER_LETTERS = [...'knmjpqrstuvw'];

const differenceOf = ({ args: [left = X, right = X] }: Operation): Expr => minus(left, right);
const repeats = (candidate: Expr): boolean => mentions(candidate, INTEGER);

/** The dots stay with the result, which the tile then shows with a warning. */
const incomplete = (source: string): EngineReply =>
  source ? { source: `${source} or ...`, note: 'moreSolutions' } : { note: 'noneFound' };

const listOf = (roots: readonly Expr[], { unknown }: Style): string =>
  roots.map((root) => `${unknown}=${print(root)}`).join(' or ');

/** Returns every solution, or `undefined` if some may be missing. The candidates are kept in `found` either way. */
function allSolutions(relation: Operation, found: Expr[]): Solutions | undefined {
  const difference = differenceOf(relation);
  const search = startSearch();
  found.push(...search.zerosOf(difference));
  const hasIdentities = search.identities > 0;
  const { edges, isComplete } = edgesOf(difference);
  const zerosOfEdges = (isExcluded: boolean): Expr[] =>
    edges.filter((edge) => edge.isExcluded === isExcluded).flatMap(({ expr }) => search.zerosOf(expr));
  found.push(...zerosOfEdges(false));
  // A finite list of candidates is checked one by one, so what lies outside the domain need not be found.
  if (relation.op !== 'Equal' || hasIdentities || found.some(repeats)) found.push(...zerosOfEdges(true));
  if (!isComplete || !search.isComplete) return undefined;
  const judge = judgeOf(relation.op, difference, hasIdentities);
  const singles = inOrder(found.filter((candidate) => !repeats(candidate)).map(pointOf));
  const repeating = found.filter(repeats);
  return repeating.length
    ? solvePeriodic(repeating, singles, difference, judge)
    : solveOnLine(singles, judge);
}

function someSolutions(difference: Expr, candidates: readonly Expr[]): Solutions {
  const exact = candidates
    .flatMap((candidate) => unlessError(() => pointOf(replaced(candidate, named(INTEGER), number(0)))) ?? [])
    .filter(({ value }) => !value.isNaN() && isIsolatedRoot(difference, value));
  const roots = unlessError(() => scanForRoots(difference, exact)) ?? exact;
  resetSteps();
  const nearest = inOrder(roots).sort((a: Point, b: Point) => a.value.abs().cmp(b.value.abs()));
  return only(inOrder(nearest.slice(0, MAX_LISTED_ROOTS)).map(pieceAt));
}

/** Says so if a polynomial also has complex roots, and gives them if it has no others. */
function withComplexRoots(
  difference: Expr,
  source: string,
  realCount: number,
  style: Style,
): EngineReply | undefined {
  const polynomial = polynomialFor(difference);
  if (!polynomial || polynomial.length - 1 <= realCount) return undefined;
  if (realCount) return polynomial.length > 3 ? { source, note: 'realOnly' } : undefined;
  const roots = complexRoots(polynomial);
  return { ...(roots && { source: listOf(roots, style) }), note: 'noRealSolution' };
}

function solvePrecisely(relation: Operation, style: Style, hasEnoughDigits: boolean): EngineReply {
  const difference = differenceOf(relation);
  const candidates: Expr[] = [];
  const solutions = unlessError(() => allSolutions(relation, candidates));
  resetSteps();
  if (!solutions || !hasEnoughDigits) {
    if (relation.op !== 'Equal') return { note: 'noneFound' };
    return incomplete(writeSolutions(someSolutions(difference, candidates), style));
  }
  const source = writeSolutions(solutions, style);
  if (solutions.isInverted) return source ? { source } : { note: 'allSolve' };
  const reply =
    relation.op === 'Equal' &&
    unlessError(() => withComplexRoots(difference, source, solutions.pieces.length, style));
  return reply || (source ? { source } : { note: 'noSolution' });
}

/** A root such as 1 + e⁻²⁰⁰ needs more digits than its equation has, so a first search measures the candidates. */
function solveNumbers(relation: Operation, style: Style): EngineReply {
  const candidates = unlessError(() => startSearch().zerosOf(differenceOf(relation))) ?? [];
  resetSteps();
  const length = longestNumberIn([relation, ...candidates]);
  resetSteps();
  return withPrecisionFor(length, () => solvePrecisely(relation, style, length <= MAX_DIGITS));
}

function solveLetters(relation: Operation, style: Style): EngineReply {
  const difference = differenceOf(relation);
  const { edges, isComplete } = edgesOf(difference);
  const cancelled = normal(difference);
  if (!edges.length && isComplete && cancelled.every(({ powers }) => !powers.length))
    return solveNumbers(op(relation.op, toExpr(cancelled), number(0)) as Operation, style);
  if (relation.op !== 'Equal') return { note: 'noneFound' };
  const search = startSearch();
  const candidates = search.zerosOf(difference);
  resetSteps();
  const source = writeWithParameters(relation, candidates, search, style);
  return source && isComplete && search.isComplete && !search.identities ? { source } : incomplete(source);
}

function solveRelation(relation: Operation, style: Style): EngineReply {
  const isImaginary = (part: Expr): boolean =>
    !unknownsOf(part).length && !!unlessError(() => evaluate(part).im);
  if (!partsOf(relation).some(isImaginary)) {
    const hasLetters = unknownsOf(replaced(relation, X, number(1))).length > 0;
    return hasLetters ? solveLetters(relation, style) : solveNumbers(relation, style);
  }
  if (relation.op !== 'Equal') return { note: 'noneFound' };
  const { roots, isComplete } = solveComplex(differenceOf(relation));
  return isComplete && roots.length ? { source: listOf(roots, style) } : incomplete(listOf(roots, style));
}

/** Writes out sums and products, and has the Compute Engine work out integrals. */
function withoutLargeOperators(expr: Expr): Expr {
  const written = substitute(expr, () => undefined);
  const integrals = partsOf(written).filter((part) => argsOf(part, 'Integrate'));
  return integrals.reduce((whole, integral) => replaced(whole, integral, simplify(integral)), written);
}

/** An expression is solved for zero. */
export function solve(expr: Expr, name: string): EngineReply {
  const given = withoutLargeOperators(isRelation(expr) ? expr : op('Equal', expr, number(0)));
  const [any = 'k', natural = 'n'] = INTEGER_LETTERS.filter((letter) => !mentions(given, letter));
  const style: Style = {
    unknown: print(named(name)),
    integers: [any, natural],
    hasDegrees: keyOf(given).includes(keyOf(DEGREE)),
  };
  const relation = replaced(given, named(name), X) as Operation;
  resetSteps();
  const reply = attempt(() =>
    withPrecisionFor(longestNumberIn([relation]), () => solveRelation(relation, style)),
  );
  return reply instanceof MathError ? { note: 'noneFound' } : reply;
}
