import type { Locale, MessageKey, Params } from '../../locales/locale.ts';

type CodeOf<Key> = Key extends `math.${infer Code}` ? Code : never;
export type MathErrorCode = CodeOf<MessageKey>;

/** Reports maths that cannot be parsed or evaluated. */
export class MathError extends Error {
  readonly code: MathErrorCode;
  readonly params: Params;
  /** For a syntax error, its index in the source. */
  readonly at: number | undefined;

  constructor(code: MathErrorCode, params: Params = {}, at?: number) {
    super(code);
    this.code = code;
    this.params = params;
    this.at = at;
  }

  /** Returns a message for the user, in their language. */
  explain(locale: Locale): string {
    return locale.t(`math.${this.code}`, this.params);
  }
}

/** Returns the result of `work`, or the `MathError` that it throws. */
export function attempt<T>(work: () => T): T | MathError {
  try {
    return work();
  } catch (error) {
    if (error instanceof MathError) return error;
    throw error;
  }
}

/** Returns the result of `work`, or `undefined` if it throws a `MathError`. */
export function unlessError<T>(work: () => T): T | undefined {
  const result = attempt(work);
  return result instanceof MathError ? undefined : result;
}
