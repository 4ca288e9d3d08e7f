import type { MathErrorCode } from '../errors/error.ts';

export type Operation = 'simplify' | 'expand' | 'factor' | 'solve' | 'differentiate' | 'approximate';

/** Plain data, because it goes to a Web Worker. */
export interface EngineRequest {
  operation: Operation;
  /** In ASCII-Math, with the user's functions written out. */
  source: string;
  /** The names in it that have several letters. */
  words?: string[];
  /** To solve for or differentiate by. */
  variable?: string | undefined;
  /** Significant digits to approximate to. */
  digits?: number;
}

/** A result in ASCII-Math, something to say about it, or both. */
export interface EngineReply {
  source?: string;
  note?: MathErrorCode | undefined;
}
