// A small front end to the typesetter, which is large and is loaded only with the first equation.

import type { Color } from '../drawing/color.ts';
import { group, type Shape } from '../drawing/shapes.ts';
import { translation } from '../geometry/matrix.ts';
import type { Point } from '../geometry/point.ts';
import type { Locale } from '../locales/locale.ts';
import type { Row } from './notation/notation.ts';
import { writeLatex } from './notation/write-latex.ts';
import type { TypesetLatex } from './typesetter.ts';

/** Typeset maths. Its sizes are in px. */
export interface Typeset {
  width: number;
  /** The heights above and below the baseline. */
  ascent: number;
  descent: number;
  /** `at` is the left end of the baseline. */
  draw(at: Point, ink: Color): Shape;
}

const CACHE_SIZE = 500;
const cache = new Map<string, TypesetLatex | undefined>();
let setLatex: ((latex: string) => TypesetLatex | undefined) | undefined;

/** Call this from a definition's `assets.prepare`. */
export function loadTypesetter(): Promise<void> | undefined {
  if (setLatex) return undefined;
  return import('./typesetter.ts').then((loaded) => {
    setLatex = loaded.setLatex;
  });
}

/**
 * Typesets maths as paths, with an em of `size` px. Returns `undefined` for kept LaTeX that the typesetter
 * cannot read.
 */
export function typeset(notation: Row, size: number, { decimalMark, t }: Locale): Typeset | undefined {
  if (!setLatex) throw new Error('The typesetter has not been loaded.');
  const latex = writeLatex(notation, { decimalMark }).replace(
    /\\operatorname\{(and|or|if)\}/g,
    (_, word: 'and' | 'or' | 'if') => `\\text{${t(`speech.${word}`)}}`,
  );
  if (cache.size > CACHE_SIZE) cache.clear();
  if (!cache.has(latex)) cache.set(latex, setLatex(latex));
  const setting = cache.get(latex);
  const scale = size / 1000;
  return (
    setting && {
      width: setting.width * scale,
      ascent: setting.ascent * scale,
      descent: setting.descent * scale,
      draw: (at, ink) => group([group(setting.shapes(ink), [scale, 0, 0, scale, 0, 0])], translation(at)),
    }
  );
}
