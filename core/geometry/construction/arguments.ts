import type { Point } from '../point.ts';
import { type Figure, isFigure, type Result } from './figure.ts';
import { ConstructionError } from './parse.ts';

/** The arguments of one call. Asking for one of the wrong kind is an error that names the call. */
export class Arguments {
  readonly all: readonly Result[];
  private readonly name: string;

  constructor(name: string, all: readonly Result[]) {
    this.name = name;
    this.all = all;
  }

  isNumber(index: number): boolean {
    return typeof this.all[index] === 'number';
  }

  number(index: number): number {
    const value = this.all[index];
    return typeof value === 'number' ? value : this.reject(index, 'a number');
  }

  figure<F extends Figure>(index: number, fits: (figure: Figure) => figure is F, wanted: string): F {
    const value = this.all[index];
    return isFigure(value) && fits(value) ? value : this.reject(index, wanted);
  }

  point(index: number): Point {
    return this.figure(index, (figure) => figure.type === 'point', 'a point');
  }

  /** Returns all the arguments as points. There must be at least `least` of them. */
  points(least: number): Point[] {
    return Array.from({ length: Math.max(least, this.all.length) }, (_, index) => this.point(index));
  }

  reject(index: number, wanted: string): never {
    const position = /^[.[]/.test(this.name) ? index : index + 1;
    const what = position ? `Argument ${position} of` : 'What stands before';
    throw new ConstructionError(`${what} "${this.name}" must be ${wanted}.`);
  }
}

/** Functions, operators and members, by their names in the syntax tree. */
export type Vocabulary = Record<string, (args: Arguments) => Result>;
