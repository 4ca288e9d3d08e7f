import type { Locale, MessageKey, Params } from '../../locales/locale.ts';

type CodeOf<Key> = Key extends `math.${infer Code}` ? Code : never;
export type MathErrorCode = CodeOf<MessageKey>;

/** Maths that cannot be read or worked out. */
export class MathError extends Error {
  readonly code: MathErrorCode;
  readonly params: Params;
  /** The index in the source where it went wrong, for an error of reading. */
  readonly at: number | undefined;

  constructor(code: MathErrorCode, params: Params = {}, at?: number) {
    super(code);
    this.code = code;
    this.params = params;
    this.at = at;
  }

  /** For the user, in their language. */
  explain(locale: Locale): string {
    return locale.t(`math.${this.code}`, this.params);
  }
}

/** What `work` returns, or the `MathError` that it throws. */
export function attempt<T>(work: () => T): T | MathError {
  try {
    return work();
  } catch (error) {
    if (error instanceof MathError) return error;
    throw error;
  }
}

/** What `work` returns, or `undefined` if it throws a `MathError`. */
export function unlessError<T>(work: () => T): T | undefined {
  const result = attempt(work);
  return result instanceof MathError ? undefined : result;
}
