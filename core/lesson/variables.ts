// A step's sliders, and the expressions that follow them.
import { looseNumber } from '../base/loose.ts';
import type { Locale } from '../locales/locale.ts';
import { attempt, MathError } from '../math/errors/error.ts';
import { evaluate, type Scope, variable } from '../math/evaluate.ts';
import { type Expr, number, unknownsOf } from '../math/expression.ts';
import { optionsIn } from '../math/names.ts';
import { parse } from '../math/parse.ts';
import { resultText } from '../math/result-text.ts';
import { fractionOf } from '../math/value.ts';
import type { Slider } from './tree.ts';

/** A pad's exports may be text or lists, which can be shown but not calculated with. */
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
    .replace(/\bMath\.(PI)?/g, (_, pi) => (pi ? 'pi' : ''))
    .replaceAll('**', '^')
    .replace(/%(?=\s*[\w(])/g, ' mod ');
  return parse(source, optionsIn(scope, source));
}

/**
 * Returns an expression's syntax error or its first undefined name. If the step has a pad, its exports may
 * define any name.
 */
export function faultIn(source: string, values: Values, hasPad: boolean): MathError | string | undefined {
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

/** Returns the text to show for a `${}`, if it has a value. */
export function valueText(source: string, values: Values, locale: Locale): string | undefined {
  const shown = (value: unknown): string =>
    typeof value === 'number' ? locale.number(value, 4) : String(value);
  const named = values.get(source.trim());
  if (Array.isArray(named)) return locale.list(named.map(shown));
  if (named !== undefined && typeof named !== 'number') return shown(named);
  const scope = scopeOf(values);
  return resultText(
    attempt(() => evaluate(expressionOf(source, scope), scope)),
    locale,
  );
}
