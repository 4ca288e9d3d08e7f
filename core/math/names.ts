import type { Scope } from './evaluate.ts';
import { type Mark, nameOf, type Row, splitAt } from './notation/notation.ts';
import { isFunctionLetter } from './notation/symbols.ts';
import { type ParseOptions, variableOf } from './parse.ts';

/** A definition such as `a = 2` or `f(x) = x^2`. */
export interface NameDefinition {
  name: string;
  parameters: string[];
  /** What follows the equals sign. */
  body: Row;
}

const MAX_WORD_CHARS = 24;
const MAX_NAMES = 500;

/** Whether a name is that of a graph's axis. */
export const isCoordinate = (name: string): boolean => name === 'x' || name === 'y';

function rowsIn(mark: Mark): (Row | undefined)[] {
  if (mark.type === 'table') return mark.rows.flat();
  if (mark.type === 'fraction') return [mark.top, mark.bottom];
  if (mark.type === 'root') return [mark.body, mark.index];
  if (mark.type !== 'script') return 'body' in mark ? [mark.body] : [];
  return variableOf(mark) ? [mark.sup] : [mark.base && [mark.base], mark.sub, mark.sup];
}

export function lettersIn(row: Row): string[] {
  return row.flatMap((mark) =>
    [variableOf(mark) ?? [], ...rowsIn(mark).map((inner) => lettersIn(inner ?? []))].flat(),
  );
}

/**
 * Returns every part of the text that could be a name of several characters, such as `speed` in `2speed` and
 * in `speedx`.
 */
export function wordsIn(source: string): string[] {
  const runs = [...new Set(source.match(/[a-z]\w+/gi))].filter((run) => run.length <= MAX_WORD_CHARS);
  const words = runs.flatMap((run) => [...run].flatMap((_, i) => [run.slice(i), run.slice(0, i)]));
  return [...new Set(words)]
    .filter((word) => /^[a-z]\w/i.test(word) && !/^._/.test(word))
    .slice(0, MAX_NAMES);
}

/** Reads a row as a definition, if it is one. `x=2y` and `y=x^2` are curves, and define nothing. */
export function definitionIn(row: Row): NameDefinition | undefined {
  const [left = [], body, ...more] = splitAt(row, (mark) => nameOf(mark) === '=');
  const [first, brackets, ...rest] = left;
  const name = first?.type === 'script' && first.sup ? undefined : variableOf(first);
  if (!name || !body?.length || more.length || rest.length) return undefined;
  // A list of solutions, such as `t=2 or t>3`, gives the name no single value.
  if (body.some((mark) => /^(or|if|in)$/.test(nameOf(mark)))) return undefined;
  if (isCoordinate(name) && (brackets || lettersIn(body).some(isCoordinate))) return undefined;
  if (!brackets) return { name, parameters: [], body };
  const listed =
    brackets.type === 'fence' && brackets.open === '('
      ? splitAt(brackets.body, (mark) => nameOf(mark) === ',')
      : [[]];
  const parameters = listed.map(([letter, other]) => (other ? undefined : variableOf(letter)));
  return parameters.every((parameter) => parameter !== undefined) ? { name, parameters, body } : undefined;
}

/** Returns a scope in which these names are undefined. */
export const without =
  (scope: Scope, names: readonly string[]): Scope =>
  (name) =>
    names.includes(name) ? undefined : scope(name);

/** Returns the options for parsing `source` with the names that a scope defines. */
export function optionsIn(scope: Scope, source: string): ParseOptions {
  return {
    words: wordsIn(source).filter(scope),
    isFunction: (name) => (scope(name) ? !!scope(name)?.parameters.length : isFunctionLetter(name)),
  };
}
