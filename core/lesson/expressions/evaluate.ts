import { own } from '../../base/json.ts';
import { ConstructionError } from '../../geometry/construction/parse.ts';
import { denoised, NUMBER_FUNCTIONS } from './functions.ts';
import type { Term } from './parse.ts';

/** More functions and members, by their names in the tree. */
export type Words = Record<string, (args: unknown[]) => unknown>;

export interface Setting {
  named(name: string): unknown;
  /** Writes a number that is joined to a text. */
  write(value: number): string | undefined;
  spell(value: number): string | undefined;
  geometry: Words | undefined;
}

const MAX_TEXT_CHARS = 500;

function joined(args: unknown[], { write }: Setting): string | undefined {
  const parts = args.map((arg) => (typeof arg === 'number' ? write(arg) : arg));
  return parts.every((part) => typeof part === 'string')
    ? parts.join('').slice(0, MAX_TEXT_CHARS)
    : undefined;
}

const areEqual = ([a, b]: unknown[]): boolean =>
  typeof a === 'number' && typeof b === 'number' ? denoised(a) === denoised(b) : a === b;

const GENERAL: Record<string, (args: unknown[], setting: Setting) => unknown> = {
  '+': ([a, b], setting) =>
    typeof a === 'number' && typeof b === 'number' ? a + b : joined([a, b], setting),
  '==': areEqual,
  '!=': (args) => !areEqual(args),
  '!': ([value]) => !value,
  '[]': ([list, index]) => (Array.isArray(list) && typeof index === 'number' ? list[index] : undefined),
  list: (args) => args,
  toWord: ([value], { spell }) => (typeof value === 'number' ? spell(value) : undefined),
};

const isCondition = (name: string): boolean => name === '?' || name === '&&' || name === '||';

/** Whether a call has a meaning without any geometry. */
export function isPlainCall(name: string, count: number): boolean {
  return (
    isCondition(name) || !!own(GENERAL, name) || count >= (own(NUMBER_FUNCTIONS, name)?.length ?? Infinity)
  );
}

function applied(name: string, args: unknown[], setting: Setting): unknown {
  const general = own(GENERAL, name);
  if (general) return general(args, setting);
  const numeric = own(NUMBER_FUNCTIONS, name);
  if (numeric && args.every((arg) => typeof arg === 'number')) return numeric(...args);
  const { geometry = {} } = setting;
  const geometric = own(geometry, name) ?? own(geometry, name.toLowerCase());
  if (geometric) return geometric(args);
  throw new ConstructionError(`"${name}" cannot take these arguments.`);
}

/**
 * A term is `undefined` while something that it needs does not exist. Throws a `ConstructionError` for an
 * argument of the wrong kind.
 */
export function evaluateTerm(term: Term, setting: Setting): unknown {
  if (term.type === 'name') return setting.named(term.name);
  if (term.type !== 'call') return term.value;
  const at = (index: number): unknown => evaluateTerm(term.args[index] as Term, setting);
  if (isCondition(term.name)) {
    const test = at(0);
    if (term.name === '?') return test === undefined ? undefined : at(test ? 1 : 2);
    return !!test === (term.name === '&&') ? at(1) : test;
  }
  const args = term.args.map((_, index) => at(index));
  const result = args.includes(undefined) ? undefined : applied(term.name, args, setting);
  return typeof result === 'number' && !Number.isFinite(result) ? undefined : result;
}
