import type { MathErrorCode } from '../errors/error.ts';

export type Operation = 'simplify' | 'expand' | 'factor' | 'solve' | 'differentiate' | 'approximate';

/** A request is plain data, because it goes to a Web Worker. */
export interface EngineRequest {
  operation: Operation;
  /** The maths in ASCII-Math, with the user's functions written out. */
  source: string;
  /** The names in `source` that have several letters. */
  words?: string[];
  /** The variable to solve for or to differentiate by. */
  variable?: string | undefined;
  /** The number of significant digits to approximate to. */
  digits?: number;
}

/** A result in ASCII-Math, something to say about it, or both. */
export interface EngineReply {
  source?: string;
  note?: MathErrorCode | undefined;
}
