// Writes a set of solutions in ASCII-Math.
import { unlessError } from '../../errors/error.ts';
import { argsOf, chain, type Expr, named, number, op } from '../../expression.ts';
import { print } from '../../print.ts';
import { toPrecision } from '../../result.ts';
import { exactForm } from './neat.ts';
import { compare, real, signOf, simpleFraction, toFraction } from './precise.ts';
import {
  type End,
  type Family,
  isSingle,
  type Piece,
  type Point,
  pointOf,
  type Solutions,
} from './solutions.ts';
import { PI } from './tree.ts';

const MIN_DIGITS = 10;
const MAX_DIGITS = 40;
/** An exact form that is longer than this says less than its decimal. */
const MAX_EXACT_CHARS = 70;

export interface Style {
  /** The unknown in ASCII-Math. */
  unknown: string;
  /** The letters for any integer, and for any integer from zero upwards. */
  integers: readonly [string, string];
  /** Whether the equation has degree signs. */
  hasDegrees: boolean;
}

interface Written {
  expr: Expr;
  text: string;
  isExact: boolean;
}

/** Writes k times a period, with the k after any number and above any fraction line. */
export function timesInteger(period: Expr, letter: string): Expr {
  const [top, bottom] = argsOf(period, 'Divide') ?? [];
  if (top && bottom) return op('Divide', timesInteger(top, letter), bottom);
  const [first = period, ...rest] = argsOf(period, 'Multiply') ?? [];
  if (first.type !== 'number') return chain('Multiply', [named(letter), first, ...rest]);
  return chain('Multiply', [...(first.value.equals(1) ? [] : [first]), named(letter), ...rest]);
}

class Writer {
  private readonly style: Style;
  private readonly digits: number;
  /** Whether angles are converted to degrees. */
  private readonly inDegrees: boolean;
  /** Whether angles are counted in degrees, either after conversion or because the unknown has the sign. */
  private readonly prefersDecimals: boolean;

  constructor(style: Style, families: readonly Family[], digits: number) {
    this.style = style;
    this.digits = digits;
    this.prefersDecimals = style.hasDegrees && families.length > 0;
    this.inDegrees =
      this.prefersDecimals &&
      families.every(({ period }) => simpleFraction(period.value.div(pointOf(PI).value)));
  }

  private number(point: Point): Written {
    const { expr, value } = this.inDegrees
      ? pointOf(op('Divide', op('Multiply', number(180), point.expr), PI))
      : point;
    const ratio = simpleFraction(value);
    const form = this.prefersDecimals ? ratio && number(ratio) : exactForm(expr, value);
    const isExact = !!form && (print(form).length <= MAX_EXACT_CHARS || this.digits === MAX_DIGITS);
    const shown =
      (isExact ? form : unlessError(() => toPrecision(toFraction(value), this.digits))) ?? form ?? expr;
    const text = print(shown);
    return { expr: shown, text: this.inDegrees && text.includes('/') ? `(${text})` : text, isExact };
  }

  /** Writes a number and the multiples of the family's period. `isEnd` marks rounded digits with dots. */
  private term(point: Point, family: Family | undefined, isEnd: boolean): Written {
    const written = this.number(point);
    const unit = this.inDegrees ? '°' : '';
    const start = written.text + (isEnd && !written.isExact ? '...' : '') + unit;
    if (!family) return { ...written, text: start };
    const period = this.number(family.period);
    const letter = this.style.integers[family.direction ? 1 : 0];
    const step = unit ? `${period.text}°${letter}` : print(timesInteger(period.expr, letter));
    const sign = family.direction === -1 ? '-' : '+';
    const text = point.value.isZero() ? (sign + step).replace(/^\+/, '') : start + sign + step;
    return { ...written, text, isExact: written.isExact && period.isExact };
  }

  equation(point: Point, family?: Family, prefix = ''): string {
    const { text, isExact } = this.term(point, family, false);
    return `${this.style.unknown}${isExact ? '=' : '~~'}${prefix}${text}`;
  }

  exclusion(point: Point, family?: Family): string {
    return `${this.style.unknown}!=${this.term(point, family, true).text}`;
  }

  piece(piece: Piece, family?: Family): string {
    const { from, to } = piece;
    if (from && isSingle(piece)) return this.equation(from, family);
    const { unknown } = this.style;
    const text = (end: End): string => this.term(end, family, true).text;
    const sign = (strict: string, { isClosed }: End): string => strict + (isClosed ? '=' : '');
    // The space keeps `>-` from being read as one sign.
    if (!to) return from ? `${unknown}${sign('>', from)}${text(from)}`.replace('>-', '> -') : '';
    return `${from ? text(from) + sign('<', from) : ''}${unknown}${sign('<', to)}${text(to)}`;
  }

  /** Writes two families that mirror each other as one, with ±. */
  families(families: readonly Family[]): string[] {
    const startOf = ({ piece }: Family): End => piece.from as End;
    const isPlain = (family: Family): boolean => !family.direction && isSingle(family.piece);
    return families.flatMap((family) => {
      const { value } = startOf(family);
      const mirror = families.find(
        (other) =>
          other !== family &&
          [family, other].every(isPlain) &&
          !compare(other.period.value, family.period.value) &&
          !compare(startOf(other).value.neg(), value),
      );
      if (!mirror) return this.piece(family.piece, family);
      if (signOf(value) < 0) return [];
      // A sum cannot follow ±, but the mirror image may have a form that is one term.
      const size = [startOf(family), pointOf(op('Negate', startOf(mirror).expr))].find(
        (point) => !argsOf(this.number(point).expr, 'Add'),
      );
      return size
        ? this.equation(size, family, '+-')
        : [mirror, family].map((one) => this.piece(one.piece, one));
    });
  }
}

/** Returns enough digits to tell neighbouring solutions apart. */
function digitsFor(pieces: readonly Piece[]): number {
  const values = pieces.flatMap(({ from, to }) => [from, to]).flatMap((end) => end?.value ?? []);
  const shared = values.slice(1).map((value, i) => {
    const before = values[i] ?? real(0);
    const closeness = compare(value, before) ? value.div(value.sub(before)).abs().toNumber() : 1;
    return Math.ceil(Math.log10(closeness)) + 2;
  });
  return Math.min(MAX_DIGITS, Math.max(MIN_DIGITS, ...shared));
}

/** Returns an empty text for no solution, and also for all numbers. */
export function writeSolutions(
  { pieces, families, exceptions, isInverted }: Solutions,
  style: Style,
): string {
  const writer = new Writer(style, families, digitsFor(pieces));
  const [any, natural] = style.integers;
  const list = isInverted
    ? [
        ...pieces.map(({ from }) => writer.exclusion(from as End)),
        ...families.map((family) => writer.exclusion(family.piece.from as End, family)),
      ].join(' and ')
    : [...pieces.map((piece) => writer.piece(piece)), ...writer.families(families)].join(' or ');
  return [
    list,
    ...(families.some(({ direction }) => !direction) ? [`${any} in ZZ`] : []),
    ...(families.some(({ direction }) => direction) ? [`${natural} in ZZ`, `${natural}>=0`] : []),
    ...exceptions.map((point) => writer.exclusion(point)),
  ].join(', ');
}
