// The SVG painter. Its output stands alone: no script, no font and no outside reference.

import { escapeXml } from '../base/escape.ts';
import { alphaOf, type Color, opaque } from '../drawing/color.ts';
import type { GroupShape, ImageShape, PathShape, Shape, TextShape } from '../drawing/shapes.ts';
import { heightOf, widthOf } from '../geometry/box.ts';
import { IDENTITY } from '../geometry/matrix.ts';
import { round } from '../geometry/point.ts';
import { inVisualOrder } from '../text/bidi.ts';
import { EM, FONT_FAMILY } from '../text/faces.ts';
import { advanceOf, textWidth } from '../text/measure.ts';
import type { Layer } from './confine.ts';
import type { Glyph, Glyphs } from './glyphs.ts';
import type { Picture } from './picture.ts';

export interface SvgResources {
  glyphs: Glyphs;
  /** Returns the image as a data URL, or `undefined` to draw its fallback. */
  embed(href: string): string | undefined;
}

const n = (value: number): number => round(value, 3);

function paint(attribute: 'fill' | 'stroke', color: Color): string {
  const alpha = alphaOf(color);
  return ` ${attribute}="${escapeXml(opaque(color))}"${alpha < 1 ? ` ${attribute}-opacity="${n(alpha)}"` : ''}`;
}

function pathElement({ d, fill, stroke, width = 1, dash, cap, evenOdd }: PathShape): string {
  let style = fill ? paint('fill', fill) : '';
  if (evenOdd) style += ' fill-rule="evenodd"';
  if (stroke) style += `${paint('stroke', stroke)} stroke-width="${n(width)}"`;
  if (stroke && dash) style += ` stroke-dasharray="${dash.map(n).join(' ')}"`;
  if (stroke && cap) style += ` stroke-linecap="${cap}"`;
  return d ? `<path d="${escapeXml(d)}"${style}/>` : '';
}

/** Writes one SVG in steps, so that a large picture's shapes need not all exist at once. */
export interface SvgWriter {
  /** Adds shapes, and returns the number of characters that they took. */
  add(shapes: readonly Shape[]): number;
  /** The same, for a layer. Its clips are intersected without nesting any groups. */
  addLayer(layer: Layer): number;
  finish(frame: Omit<Picture, 'shapes'>): string;
}

export function paintSvg(picture: Picture, resources: SvgResources): string {
  const writer = svgWriter(resources);
  writer.add(picture.shapes);
  return writer.finish(picture);
}

export function svgWriter({ glyphs, embed }: SvgResources): SvgWriter {
  const body: string[] = [];
  const definitions = new Map<string, string>();

  /** Each outline is defined once and used wherever it appears. */
  function use({ id, d }: Glyph, x: number): string {
    if (!d) return '';
    definitions.set(id, `<path id="${id}" d="${d}"/>`);
    return `<use href="#${id}"${x ? ` x="${x}"` : ''}/>`;
  }

  function textElement(shape: TextShape): string {
    const { text, x, y, size, fill } = shape;
    const scale = round(size / EM, 6);
    let uses = '';
    let others = '';
    let pen = 0;
    // Scripts that our fonts lack stay in runs, so that the viewer's fonts can shape them.
    let run = '';
    const flush = (): void => {
      if (!run) return;
      const style = `${shape.bold ? ' font-weight="600"' : ''}${shape.italic ? ' font-style="italic"' : ''}`;
      const left = x + pen * scale - textWidth(run, shape);
      others += `<text x="${n(left)}" y="${n(y)}" font-family="${FONT_FAMILY}" font-size="${n(size)}"${style}${paint('fill', fill)}>${escapeXml(run)}</text>`;
      run = '';
    };
    for (const char of inVisualOrder(text)) {
      const glyph = run && char === ' ' ? undefined : glyphs.get(char, shape);
      if (glyph) {
        flush();
        uses += use(glyph, pen);
      } else if (run || !/\p{Cf}/u.test(char)) run += char;
      pen += advanceOf(char, shape);
    }
    flush();
    const place = `matrix(${scale} 0 0 ${-scale} ${n(x)} ${n(y)})`;
    return `${uses && `<g aria-label="${escapeXml(text)}" transform="${place}"${paint('fill', fill)}>${uses}</g>`}${others}`;
  }

  function imageElement({ href, x, y, width, height, fallback }: ImageShape): string {
    const data = embed(href);
    if (!data) return elements(fallback);
    return `<image x="${n(x)}" y="${n(y)}" width="${n(width)}" height="${n(height)}" preserveAspectRatio="none" href="${escapeXml(data)}"/>`;
  }

  function groupElement({ matrix, clip, children }: GroupShape): string {
    let attributes =
      matrix === IDENTITY ? '' : ` transform="matrix(${matrix.map((value) => round(value, 9)).join(' ')})"`;
    if (clip) {
      const id = `clip-${definitions.size}`;
      definitions.set(id, `<clipPath id="${id}"><path d="${escapeXml(clip)}"/></clipPath>`);
      attributes += ` clip-path="url(#${id})"`;
    }
    return attributes ? `<g${attributes}>${elements(children)}</g>` : elements(children);
  }

  function element(shape: Shape): string {
    switch (shape.type) {
      case 'path':
        return pathElement(shape);
      case 'text':
        return textElement(shape);
      case 'image':
        return imageElement(shape);
      case 'group':
        return groupElement(shape);
    }
  }

  const elements = (list: readonly Shape[]): string => list.map(element).join('');

  function layerElement({ clips, window, shapes }: Layer): string {
    let attribute = '';
    for (const clip of clips) {
      const id = `clip-${definitions.size}`;
      definitions.set(id, `<clipPath id="${id}"${attribute}><path d="${clip}"/></clipPath>`);
      attribute = ` clip-path="url(#${id})"`;
    }
    if (!attribute) return elements(shapes);
    // An invisible rectangle makes the layer touch the band, wherever the rest of it turns out to lie.
    const anchor = `<rect x="${window.minX}" y="${window.minY}" width="${widthOf(window)}" height="${heightOf(window)}" fill="#000" fill-opacity="0"/>`;
    return `<g${attribute}>${anchor}${elements(shapes)}</g>`;
  }

  return {
    addLayer(layer) {
      const text = layerElement(layer);
      body.push(text);
      return text.length;
    },
    add(shapes) {
      const text = elements(shapes);
      body.push(text);
      return text.length;
    },
    finish({ width, height, view, title }) {
      const viewBox = [view.minX, view.minY, widthOf(view), heightOf(view)]
        .map((value) => round(value, 6))
        .join(' ');
      return (
        `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="${viewBox}" fill="none" stroke-linecap="round" stroke-linejoin="round">` +
        `${title ? `<title>${escapeXml(title)}</title>` : ''}<defs>${[...definitions.values()].join('')}</defs>${body.join('')}</svg>`
      );
    },
  };
}
