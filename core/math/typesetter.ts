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
const FORMULA_COST = 200;
const CHARACTER_COST = 70;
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

/** Each glyph's outline is kept once, however many formulas use it. */
const outlines = new Map<string, string>();

function sharedOutline(d: string): string {
  if (!outlines.has(d)) outlines.set(d, d);
  return outlines.get(d) ?? d;
}

/** This stands for the ink's colour until a formula is drawn. */
const INK = 'ink' as Color;

function inInk(shape: Shape, ink: Color): Shape {
  if (shape.type === 'group') return { ...shape, children: shape.children.map((child) => inInk(child, ink)) };
  if (shape.type === 'path' && shape.stroke === INK) return { ...shape, stroke: ink };
  return shape.type !== 'image' && shape.fill === INK ? { ...shape, fill: ink } : shape;
}

/** Returns plain data, because a closure here would keep MathJax's whole tree in memory. */
function shapesOf(node: LiteElement, outer: Matrix, inherited: Color): Shape[] {
  const { attributes, kind } = node;
  const matrix = compose(outer, matrixOf(attributes.transform));
  const color = readColor(attributes.fill) ?? inherited;
  const [x = 0, y = 0, width = 0, height = 0, x1 = 0, y1 = 0, x2 = 0, y2 = 0] = 'x y width height x1 y1 x2 y2'
    .split(' ')
    .map((name) => numbersIn(attributes[name])[0]);
  const stroked = (d: string): Shape[] => [path(d, { stroke: color, width: RULE_WIDTH, cap: 'butt' })];
  const frame = (): string => moved(rectPath(x, y, width, height), matrix);
  const inside = (within: Matrix): Shape[] =>
    node.children.flatMap((child) => ('attributes' in child ? shapesOf(child, within, color) : []));

  if (kind === 'path')
    return attributes.d ? [group([path(sharedOutline(attributes.d), { fill: color })], matrix)] : [];
  if (kind === 'line') return stroked(moved(linePath(point(x1, y1), point(x2, y2)), matrix));
  if (kind === 'rect')
    return attributes.fill === 'none' || attributes['data-frame']
      ? stroked(frame())
      : [path(frame(), { fill: color })];
  if (kind === 'text') {
    const text = adaptor.textContent(node);
    return [group([{ type: 'text', text, x: 0, y: 0, size: TEXT_SIZE, fill: color }], matrix)];
  }
  if (kind !== 'svg') return inside(matrix);
  // A nested SVG is the middle of a stretched bracket or bar, which is drawn too long and clipped.
  const [left = 0, top = 0] = numbersIn(attributes.viewBox);
  return [group(inside(compose(matrix, translation(point(x - left, y - top)))), IDENTITY, frame())];
}

const painterOf =
  (shapes: readonly Shape[]): TypesetLatex['shapes'] =>
  (ink) =>
    shapes.map((shape) => inInk(shape, ink));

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
  const shapes = svg.children.flatMap((child) =>
    'attributes' in child ? shapesOf(child, IDENTITY, INK) : [],
  );
  return { width, ascent: -top, descent: height + top, shapes: painterOf(shapes) };
}
