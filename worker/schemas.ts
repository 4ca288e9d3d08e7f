// The schemas that several routes share. An error message is written to follow its field's name in a sentence.
import * as v from 'valibot';
import { looseNumber } from '../core/base/loose.ts';
import { findLocale, LOCALE_CODES } from '../core/locales/codes.ts';

export const locale = v.optional(
  v.pipe(
    v.string(),
    v.transform((tag: string): unknown => findLocale(tag)),
    v.picklist(LOCALE_CODES, `must be one of: ${LOCALE_CODES.join(', ')}.`),
    v.description('The language of labels and descriptions. A regional tag such as en-GB will do.'),
  ),
  'en',
);

export const warnings = v.array(v.object({ path: v.string(), message: v.string() }));

export const description = v.object({
  tiles: v.record(
    v.string(),
    v.object({
      description: v.string(),
      bounds: v.object({ x: v.number(), y: v.number(), width: v.number(), height: v.number() }),
      value: v.optional(v.object({ text: v.string(), number: v.nullable(v.number()) })),
      variable: v.optional(v.string()),
      actions: v.array(v.string()),
    }),
  ),
  exports: v.record(v.string(), v.object({ type: v.string(), value: v.unknown() })),
  score: v.object({
    score: v.number(),
    maxScore: v.number(),
    items: v.array(v.object({ id: v.string(), correct: v.boolean() })),
  }),
  warnings,
});

export const problem = v.looseObject({
  type: v.string(),
  title: v.string(),
  status: v.number(),
  detail: v.string(),
  requestId: v.string(),
});

/** A parameter of the query that is a number. */
export function numberIn(min: number, max: number): v.GenericSchema<string, number> {
  const message = `must be a number from ${min} to ${max}.`;
  return v.pipe(
    v.string(),
    v.transform((text: string): unknown => looseNumber(text)),
    v.number(message),
    v.minValue(min, message),
    v.maxValue(max, message),
  );
}

export const historyQuery = v.object({
  after: v.optional(numberIn(0, Number.MAX_SAFE_INTEGER)),
  limit: v.optional(numberIn(1, 1000)),
});

export const historyPage = v.object({
  changes: v.array(
    v.object({
      seq: v.number(),
      time: v.string(),
      name: v.string(),
      kind: v.picklist(['edit', 'undo', 'results']),
      change: v.record(v.string(), v.array(v.nullable(v.looseObject({})))),
    }),
  ),
  next: v.nullable(v.number()),
});
