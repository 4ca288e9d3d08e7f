// Works out which names a step defines, and so which parts of its figures can be drawn.
import { missingIn } from '../../expressions/missing.ts';
import { type Term, termsIn } from '../../expressions/parse.ts';
import type { StepContext } from '../../step-context.ts';
import type { Input } from '../../tree.ts';
import type { Values } from '../../variables.ts';
import { type Construct, constructsOf, type FigureSettings } from './types.ts';

/** The longest chain of parts that are each built on the next. */
const MAX_CHAIN = 100;

export interface StepNames {
  /** A stand-in for each variable: 1 for a number, and an empty object for the part of a figure. */
  samples: Values;
  hasPad: boolean;
  /** For each part that cannot be drawn, the names that are to blame. */
  lacks: ReadonlyMap<Construct, string[]>;
}

const termsOf = ({ term, move }: Construct): Term[] => [term, move?.project].filter((part) => !!part);

const namesUsedBy = (construct: Construct): string[] =>
  termsOf(construct)
    .flatMap(termsIn)
    .flatMap((term) => (term.type === 'name' ? term.name : []));

/**
 * Returns a function that finds the part which a name means in the expressions of `user`. A figure's own
 * names come first, then the step's variables, and then the names of its other figures.
 */
export function partFinder(
  figures: readonly FigureSettings[],
  isVariable: (name: string) => boolean,
): (name: string, user: Construct) => Construct | undefined {
  const byName = (parts: Construct[]): Map<string | undefined, Construct> =>
    new Map(parts.toReversed().map((part) => [part.name, part]));
  const lists = figures.map(constructsOf);
  const everywhere = byName(lists.flat());
  const siblings = new Map(
    lists.flatMap((parts) => {
      const named = byName(parts);
      return parts.map((part) => [part, named] as const);
    }),
  );
  return (name, user) =>
    siblings.get(user)?.get(name) ?? (isVariable(name) ? undefined : everywhere.get(name));
}

function findNames(inputs: readonly Input[]): StepNames {
  const figures = inputs.filter((input) => input.type === 'figure');
  const sliders = new Set(inputs.flatMap((input) => (input.type === 'slider' ? input.name : [])));
  const hasPad = inputs.some(({ type }) => type === 'pad');
  const find = partFinder(figures, (name) => sliders.has(name));
  const found = new Map<Construct, { lacking: string[]; chain: number }>();

  function visit(part: Construct, depth: number): { lacking: string[]; chain: number } {
    const known = found.get(part);
    if (known) return known;
    // A part that is met again before it is finished lies on a cycle, and is itself to blame.
    const blamed = { lacking: [part.name ?? part.source], chain: 0 };
    found.set(part, blamed);
    if (!part.term || depth > MAX_CHAIN) return blamed;
    const isDefined = (name: string): boolean => hasPad || sliders.has(name) || !!find(name, part);
    const own = termsOf(part).flatMap((term) => missingIn(term, isDefined, true));
    const bases = namesUsedBy(part)
      .flatMap((name) => find(name, part) ?? [])
      .map((base) => visit(base, depth + 1));
    const chain = 1 + Math.max(0, ...bases.map((base) => base.chain));
    const lacking = [...new Set([...own.map(({ name }) => name), ...bases.flatMap((base) => base.lacking)])];
    const result = chain > MAX_CHAIN ? blamed : { lacking: lacking.slice(0, MAX_CHAIN), chain };
    found.set(part, result);
    return result;
  }

  const samples = new Map<string, unknown>();
  const lacks = new Map<Construct, string[]>();
  for (const part of figures.flatMap(constructsOf)) {
    const { lacking } = visit(part, 0);
    if (lacking.length) lacks.set(part, lacking);
    else samples.set(part.name ?? '', {});
  }
  for (const name of sliders) samples.set(name, 1);
  return { samples, hasPad, lacks };
}

const cache = new WeakMap<readonly Input[], StepNames>();

/** Call this only once all the inputs of the step are known. */
export function stepNamesOf(inputs: readonly Input[]): StepNames {
  const names = cache.get(inputs) ?? findNames(inputs);
  cache.set(inputs, names);
  return names;
}

const uses = new WeakMap<StepContext, Set<string>>();

/** Records the words of an expression, so that a part which none of a step's expressions uses can be found. */
export function noteUses(step: StepContext, source: string): void {
  const words = uses.get(step) ?? new Set();
  for (const [word] of source.matchAll(/(?<![.\p{L}\d_])[\p{L}_][\p{L}\d_]*/gu)) words.add(word);
  uses.set(step, words);
}

export const isUsed = (step: StepContext, name: string | undefined): boolean =>
  !!name && !!uses.get(step)?.has(name);
