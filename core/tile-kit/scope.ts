// Turns the tiles that provide names into the scope in which an expression is evaluated.
import type { Inputs, Placed } from '../engine/context.ts';
import { type Meaning, type Scope, variable } from '../math/evaluate.ts';
import { number } from '../math/expression.ts';
import { fractionOf } from '../math/value.ts';

/** The state of a tile that defines more than a number. */
export interface Defining {
  meaning?: Meaning | undefined;
}

function meaningOf(provider: Placed | undefined): Meaning | undefined {
  const { exact, number: rough } = provider?.value ?? {};
  const value =
    exact ?? (typeof rough === 'number' && Number.isFinite(rough) ? fractionOf(rough) : undefined);
  return (provider?.state as Defining | undefined)?.meaning ?? variable(value && number(value));
}

/** What the tile's `needs` have found. */
export const scopeOf =
  (inputs: Pick<Inputs, 'named'>): Scope =>
  (name) =>
    meaningOf(inputs.named(name));
