// The schemas that several routes share. An error message is written to follow its field's name in a sentence.
import * as v from 'valibot';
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
