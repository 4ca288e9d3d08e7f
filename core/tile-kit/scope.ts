// Turns the tiles that provide names into the scope in which an expression is evaluated.
import type { Inputs, Placed } from '../engine/context.ts';
import { type Meaning, type Scope, variable } from '../math/evaluate.ts';
import { number } from '../math/expression.ts';
import { fractionOf } from '../math/value.ts';

/** The state of a tile that defines something other than a plain number, such as a function. */
export interface DefiningState {
  meaning?: Meaning | undefined;
}

function meaningProvidedBy(provider: Placed | undefined): Meaning | undefined {
  const { exact, number: approximate } = provider?.value ?? {};
  const value =
    exact ??
    (typeof approximate === 'number' && Number.isFinite(approximate) ? fractionOf(approximate) : undefined);
  return (provider?.state as DefiningState | undefined)?.meaning ?? variable(value && number(value));
}

/** Returns the scope of the names that the tile lists in `dependencies.needs`. */
export const scopeOf =
  (inputs: Pick<Inputs, 'named'>): Scope =>
  (name) =>
    meaningProvidedBy(inputs.named(name));
