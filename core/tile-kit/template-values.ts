import type { Context } from '../engine/context.ts';
import { attempt, unlessError } from '../math/errors/error.ts';
import { evaluate } from '../math/evaluate.ts';
import { lettersIn, optionsIn, wordsIn } from '../math/names.ts';
import { readAscii } from '../math/notation/read-ascii.ts';
import { parse } from '../math/parse.ts';
import { resultText } from '../math/result-text.ts';
import { scopeOf } from './scope.ts';

export function namesIn(source: string): string[] {
  return [...lettersIn(unlessError(() => readAscii(source)) ?? []), ...wordsIn(source)];
}

/** Returns the text to show for the expression in one `${}`, or `undefined` if it has no value. */
export function slotText(source: string, { inputs, locale }: Context): string | undefined {
  const scope = scopeOf(inputs);
  return resultText(
    attempt(() => evaluate(parse(source, optionsIn(scope, source)), scope)),
    locale,
  );
}
