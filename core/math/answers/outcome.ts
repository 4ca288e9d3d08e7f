/** What a learner must still do to an answer that has the right value. Each has a message in the catalogue. */
export type Advice =
  | 'number'
  | 'lowest-terms'
  | 'lowest-fraction'
  | 'mixed-number'
  | 'decimal'
  | 'expanded'
  | 'factored'
  | 'solved'
  | 'missing-unit'
  | 'other-unit'
  | 'extra-unit'
  | 'brackets'
  | 'interval'
  | 'unreadable'
  | 'or'
  | 'decimal-point';

export type Outcome = 'right' | 'wrong' | Advice;

export const rightIf = (condition: boolean): Outcome => (condition ? 'right' : 'wrong');

/** Turns a right answer into one that needs this advice. */
export const advising = (outcome: Outcome, advice: Advice): Outcome =>
  outcome === 'right' ? advice : outcome;

/** Returns the worst outcome among the items. It stops at the first that is wrong. */
export function worstOf<T>(items: readonly T[], outcomeOf: (item: T, index: number) => Outcome): Outcome {
  let worst: Outcome = 'right';
  for (const [index, item] of items.entries()) {
    const outcome = outcomeOf(item, index);
    if (outcome === 'wrong') return outcome;
    if (worst === 'right') worst = outcome;
  }
  return worst;
}

/** Returns the best outcome among the items. It stops at the first that is right. */
export function bestOf<T>(items: readonly T[], outcomeOf: (item: T) => Outcome): Outcome {
  let best: Outcome = 'wrong';
  for (const item of items) {
    const outcome = outcomeOf(item);
    if (outcome === 'right') return outcome;
    if (best === 'wrong') best = outcome;
  }
  return best;
}
