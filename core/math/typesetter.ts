// Runs MathJax, and converts its SVG to our display list. It needs no DOM.
import type { LiteElement } from '@mathjax/src/js/adaptors/lite/Element.js';
import svgpath from 'svgpath';
import { spend } from '../base/work.ts';
import { type Color, readColor } from '../drawing/color.ts';
import { group, path, type Shape } from '../drawing/shapes.ts';
import { compose, IDENTITY, type Matrix, scaling, translation } from '../geometry/matrix.ts';
import { linePath, rectPath } from '../geometry/path.ts';
import { point } from '../geometry/point.ts';
import { textWidth } from '../text/measure.ts';
import { HTMLDocument, liteAdaptor, SVG, TeX } from './generated/mathjax.js';

/** Typeset LaTeX. Its sizes are in thousandths of an em, from the left end of the baseline. */
export interface TypesetLatex {
  width: number;
  ascent: number;
  descent: number;
  shapes(ink: Color): Shape[];
}

/** The size at which the pad's font stands as tall as the maths beside it. */
const TEXT_SIZE = 950;
const RULE_WIDTH = 50;
const FORMULA_COST = 300;
const CHARACTER_COST = 100;
/** The limit of width plus height, in thousandths of an em. LaTeX can ask for a space of any size. */
const MAX_SIZE = 5e6;
/**
 * These commands are refused, because definitions would outlast their equation and repeat counts have no
 * bound.
 */
const UNSAFE = /\\(Declare|define|new|label)|\*\s*\{\s*\d|align(ed)?at/;

const adaptor = liteAdaptor();
const output = new SVG({ fontCache: 'none', mtextFont: 'text', linebreaks: { inline: false } });
// Words, and signs that the maths font lacks, are set in the pad's font.
output.measureTextNode = (node: LiteElement) => ({
  w: textWidth(adaptor.textContent(node), { size: TEXT_SIZE / 1000 }),
  h: 0.75,
  d: 0.2,
});
const input = new TeX({
  packages: ['base', 'ams', 'cancel', 'color', 'textmacros', 'textcomp'],
  formatError(_: unknown, error: { message: string }) {
    throw new Error(error.message);
  },
});
const page = new HTMLDocument(adaptor.parse(''), adaptor, { InputJax: input, OutputJax: output });

const numbersIn = (text: unknown): number[] =>
  String(text ?? '')
    .match(/-?[\d.]+(e-?\d+)?/g)
    ?.map(Number) ?? [];

function matrixOf(transform: unknown): Matrix {
  return [...String(transform ?? '').matchAll(/(translate|scale)\(([^)]*)\)/g)].reduce(
    (outer, [, kind, values]) => {
      const [x = 0, y] = numbersIn(values);
      return compose(outer, kind === 'scale' ? scaling(x, y ?? x) : translation(point(x, y ?? 0)));
    },
    IDENTITY,
  );
}

const moved = (d: string, matrix: Matrix): string =>
  svgpath(d)
    .matrix([...matrix])
    .round(1)
    .toString();

/** Makes a shape once the ink is known, since shapes without a colour of their own take the ink's. */
type Painter = (ink: Color) => Shape;

function paintersOf(node: LiteElement, outer: Matrix, inherited: Color | undefined): Painter[] {
  const { attributes, kind } = node;
  const matrix = compose(outer, matrixOf(attributes.transform));
  const color = readColor(attributes.fill) ?? inherited;
  const [x = 0, y = 0, width = 0, height = 0, x1 = 0, y1 = 0, x2 = 0, y2 = 0] = 'x y width height x1 y1 x2 y2'
    .split(' ')
    .map((name) => numbersIn(attributes[name])[0]);
  const filled = (d: string): Painter[] => [(ink) => path(d, { fill: color ?? ink })];
  const stroked = (d: string): Painter[] => [
    (ink) => path(d, { stroke: color ?? ink, width: RULE_WIDTH, cap: 'butt' }),
  ];
  const frame = (): string => moved(rectPath(x, y, width, height), matrix);
  const inside = (within: Matrix): Painter[] =>
    node.children.flatMap((child) => ('attributes' in child ? paintersOf(child, within, color) : []));

  if (kind === 'path') return attributes.d ? filled(moved(attributes.d, matrix)) : [];
  if (kind === 'line') return stroked(moved(linePath(point(x1, y1), point(x2, y2)), matrix));
  if (kind === 'rect')
    return attributes.fill === 'none' || attributes['data-frame'] ? stroked(frame()) : filled(frame());
  if (kind === 'text') {
    const text = adaptor.textContent(node);
    return [
      (ink) => group([{ type: 'text', text, x: 0, y: 0, size: TEXT_SIZE, fill: color ?? ink }], matrix),
    ];
  }
  if (kind !== 'svg') return inside(matrix);
  // A nested SVG is the middle of a stretched bracket or bar, which is drawn too long and clipped.
  const [left = 0, top = 0] = numbersIn(attributes.viewBox);
  const parts = inside(compose(matrix, translation(point(x - left, y - top))));
  const clip = frame();
  return [
    (ink) =>
      group(
        parts.map((paint) => paint(ink)),
        IDENTITY,
        clip,
      ),
  ];
}

function convert(latex: string): LiteElement | undefined {
  if (UNSAFE.test(latex)) return undefined;
  try {
    return adaptor.firstChild(page.convert(latex, { display: true }) as LiteElement) as LiteElement;
  } catch {
    return undefined;
  }
}

export function setLatex(latex: string): TypesetLatex | undefined {
  spend(FORMULA_COST + CHARACTER_COST * latex.length);
  const svg = convert(latex);
  const [, top = 0, width = Infinity, height = 0] = numbersIn(svg?.attributes.viewBox);
  if (!svg || !(width + height < MAX_SIZE)) return undefined;
  const painters = svg.children.flatMap((child) =>
    'attributes' in child ? paintersOf(child, IDENTITY, undefined) : [],
  );
  return { width, ascent: -top, descent: height + top, shapes: (ink) => painters.map((paint) => paint(ink)) };
}
