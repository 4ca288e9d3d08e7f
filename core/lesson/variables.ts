// A step's sliders, and the expressions that follow them.
import { isFields } from '../base/json.ts';
import { looseNumber } from '../base/loose.ts';
import { ConstructionError } from '../geometry/construction/parse.ts';
import type { Locale } from '../locales/locale.ts';
import { attempt, MathError } from '../math/errors/error.ts';
import { evaluate, type Scope, variable } from '../math/evaluate.ts';
import { type Expr, FENCES, number, unknownsOf } from '../math/expression.ts';
import { optionsIn } from '../math/names.ts';
import { SYMBOLS } from '../math/notation/symbols.ts';
import { parse } from '../math/parse.ts';
import { resultText } from '../math/result-text.ts';
import { fractionOf } from '../math/value.ts';
import { evaluateTerm, type Setting, type Words } from './expressions/evaluate.ts';
import { type Missing, missingIn } from './expressions/missing.ts';
import { readTerm } from './expressions/parse.ts';
import { spellNumber, writeNumber } from './expressions/write.ts';
import type { Slider } from './tree.ts';

/** Besides numbers, there are the parts of figures, and a pad's exports may be text or lists. */
export type Values = ReadonlyMap<string, unknown>;

const NAME = /[\p{L}_][\p{L}\d_]*/gu;

/** Reads `name|initial|min,max,step`. */
export function readSlider(source: string): Slider | undefined {
  const [name = '', start, range = '', ...more] = source.split('|').map((part) => part.trim());
  const [least, most, by = '1', ...others] = range.split(',');
  const [initial, min, max, step] = [start, least, most, by].map(looseNumber);
  if (name.match(NAME)?.[0] !== name || more.length || others.length) return undefined;
  if (initial === undefined || min === undefined || max === undefined || !step) return undefined;
  return min <= initial && initial <= max && step > 0 && step <= max - min
    ? { name, initial, min, max, step }
    : undefined;
}

/** Returns the nearest value that the slider can have. */
export function sliderValue({ initial, min, max, step }: Slider, wanted: unknown): number {
  if (typeof wanted !== 'number' || !Number.isFinite(wanted) || wanted === initial) return initial;
  const last = fractionOf(max).sub(fractionOf(min)).div(fractionOf(step)).floor().valueOf();
  const steps = Math.max(0, Math.min(last, Math.round((wanted - min) / step)));
  return fractionOf(step).mul(fractionOf(steps)).add(fractionOf(min)).valueOf();
}

function scopeOf(values: Values): Scope {
  return (name) => {
    const value = values.get(name);
    return typeof value === 'number' && Number.isFinite(value)
      ? variable(number(fractionOf(value)))
      : undefined;
  };
}

/** Parses ASCII-Math, with the few spellings that published lessons take from JavaScript. */
function expressionOf(written: string, scope: Scope): Expr {
  const source = written
    .replace(/\bMath\.log\(/g, 'ln(')
    .replace(/\bMath\.(PI)?/g, (_, pi) => (pi ? 'pi' : ''))
    .replaceAll('**', '^')
    .replace(/%(?=\s*[\w(])/g, ' mod ');
  return parse(source, optionsIn(scope, source));
}

/**
 * Returns a word that ASCII-Math would take for a product of its letters, but which names something that the
 * step does not have, such as `area` or `rad(…)` among the variables `a`, `d` and `r`. Nobody writes a product
 * with both a constant and a repeated letter, or with its factors out of order before a bracket.
 */
function disguisedName(source: string, values: Values): string | undefined {
  return [...source.matchAll(/(\p{L}{3,})\s*(\(?)/gu)].find(([, word = '', bracket]) => {
    const letters = [...word];
    const others = letters.filter((letter) => !values.has(letter));
    if (values.has(word) || others.some((letter) => letter !== 'e' && letter !== 'i')) return false;
    if (
      [...SYMBOLS.keys(), ...Object.keys(FENCES), 'sqrt', 'root'].some(
        (symbol) => symbol.length > 1 && word.includes(symbol),
      )
    )
      return false;
    if (bracket) return others.length > 0 || letters.toSorted().join('') !== word;
    return others.length > 0 && new Set(letters).size < letters.length;
  })?.[1];
}

/** Whether a text is to be tried as ASCII-Math, which cannot calculate with figures. */
function mayBeAscii(source: string, values: Values): boolean {
  return (
    !disguisedName(source, values) &&
    !source.match(NAME)?.some((name) => typeof values.get(name) === 'object')
  );
}

function asciiFault(source: string, values: Values, hasPad: boolean): MathError | string | undefined {
  const names = source.match(NAME) ?? [];
  const expr = attempt(() => expressionOf(source, scopeOf(values)));
  if (hasPad) {
    const hopeful = scopeOf(new Map(names.map((name) => [name, 1])));
    return expr instanceof MathError && attempt(() => expressionOf(source, hopeful)) instanceof MathError
      ? expr
      : undefined;
  }
  if (expr instanceof MathError) return expr;
  const unknown = unknownsOf(expr).find((name) => !values.has(name));
  return unknown && (names.find((name) => name.includes(unknown) && !values.has(name)) ?? unknown);
}

/**
 * Returns an expression's syntax error or the first thing that it lacks. Among the values, any object stands
 * for a figure. If the step has a pad, its exports may define any name.
 */
export function faultIn(source: string, values: Values, hasPad: boolean): MathError | Missing | undefined {
  const isAscii = mayBeAscii(source, values);
  const fault = isAscii && asciiFault(source, values, hasPad);
  if (isAscii && !fault) return undefined;
  const term = readTerm(source);
  const hasGeometry = [...values.values()].some((value) => typeof value === 'object');
  const missing = term && missingIn(term, (name) => hasPad || values.has(name), hasGeometry);
  const unknownCall = missing?.find(({ kind }) => kind === 'function');
  if (missing && (unknownCall || !missing.length || typeof fault !== 'string'))
    return unknownCall ?? missing[0];
  const name = typeof fault === 'string' ? fault : disguisedName(source, values);
  if (name) return { kind: 'variable', name };
  return fault instanceof MathError ? fault : { kind: 'function', name: source };
}

export function settingOf(named: Setting['named'], locale: Locale, geometry: Words | undefined): Setting {
  return {
    named,
    geometry,
    write: (value) => writeNumber(value, locale),
    spell: (value) => spellNumber(value, locale),
  };
}

/** Returns what an expression gives, or `undefined` if it has no value. */
export function resultOf(source: string, values: Values, locale: Locale, geometry?: Words): unknown {
  const term = readTerm(source);
  try {
    return (
      term &&
      evaluateTerm(
        term,
        settingOf((name) => values.get(name), locale, geometry),
      )
    );
  } catch (error) {
    if (error instanceof ConstructionError) return undefined;
    throw error;
  }
}

function textOf(result: unknown, locale: Locale): string | undefined {
  if (typeof result === 'number') return writeNumber(result, locale);
  if (typeof result === 'string' || typeof result === 'boolean') return String(result);
  if (!isFields(result) || result.type !== 'point') return undefined;
  return locale.t('geo.position', { x: textOf(result.x, locale) ?? '', y: textOf(result.y, locale) ?? '' });
}

/** Returns the text to show for a `${}`, if it has a value. ASCII-Math comes first, because it is exact. */
export function valueText(
  source: string,
  values: Values,
  locale: Locale,
  geometry?: Words,
): string | undefined {
  const shown = (value: unknown): string =>
    typeof value === 'number' ? locale.number(value, 4) : (textOf(value, locale) ?? '?');
  const named = values.get(source.trim());
  if (Array.isArray(named)) return locale.list(named.map(shown));
  if (named !== undefined && typeof named !== 'number') return textOf(named, locale);
  const scope = scopeOf(values);
  const exact = mayBeAscii(source, values) && attempt(() => evaluate(expressionOf(source, scope), scope));
  return (
    (exact ? resultText(exact, locale) : undefined) ??
    textOf(resultOf(source, values, locale, geometry), locale)
  );
}
