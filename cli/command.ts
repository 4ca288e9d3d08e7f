import { join } from 'node:path';

/** The folder of the built files. This module runs from one of its subfolders. */
export const DIST = join(import.meta.dirname, '..');

/** The options of a command, from which its help is generated. One without a `value` is a flag. */
export type Options = Record<string, { short?: string; multiple?: boolean; value?: string; help: string }>;

type Values<O extends Options> = {
  [K in keyof O]?: O[K] extends { multiple: true }
    ? string[]
    : O[K] extends { value: string }
      ? string
      : boolean;
};

export interface Command<O extends Options = Options> {
  usage: string;
  about: string;
  options: O;
  run(operands: string[], values: Values<O>): Promise<void>;
}

export function command<const O extends Options>(declared: Command<O>): Command {
  return declared as unknown as Command;
}

/** Reports that a command was called wrongly. */
export class UsageError extends Error {}

/**
 * Replaces control characters, so that text from a document or a service cannot send commands to the
 * terminal.
 */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, '\ufffd');
