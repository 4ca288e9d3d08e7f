// Paints a display list with Canvas 2D.
import { MIN_TEXT_SIZE_PX, type Shape, type TextShape } from '../../core/drawing/shapes.ts';
import { joinArabic } from '../../core/text/arabic.ts';
import { FONT_FAMILY } from '../../core/text/faces.ts';
import { textWidth } from '../../core/text/measure.ts';
import { requestFonts } from './large-fonts.ts';

export interface Painting {
  /** The number of device px in one canvas px. */
  scale: number;
  imageOf(href: string): CanvasImageSource | undefined;
}

const MAX_CACHED_PATHS = 20_000;

const paths = new Map<string, Path2D>();

function pathOf(d: string): Path2D {
  let path = paths.get(d);
  if (!path) {
    if (paths.size >= MAX_CACHED_PATHS) paths.clear();
    path = new Path2D(d);
    paths.set(d, path);
  }
  return path;
}

/**
 * Joins Arabic letters as core measures them, and isolates the text so that its first letter sets its
 * direction.
 */
const forBrowser = (text: string): string =>
  /[\u0600-\u06ff\u200f]/.test(text) ? `\u2068${joinArabic(text)}\u2069` : text;

export function fontOf({ size, bold, italic }: TextShape): string {
  return `${italic ? 'italic ' : ''}${bold ? 600 : 400} ${size}px ${FONT_FAMILY}`;
}

/**
 * Sets the state that all shapes assume. Text is set as core measures it: unkerned, unhinted and without
 * ligatures.
 */
export function prepareContext(context: CanvasRenderingContext2D): void {
  context.lineJoin = 'round';
  context.fontKerning = 'none';
  context.textRendering = 'geometricPrecision';
  context.letterSpacing = '0.001px';
  context.direction = 'ltr';
  context.imageSmoothingQuality = 'medium';
}

/** WebKit's canvas always kerns text, and may round each letter's width. */
const setsTextExactly = 'textRendering' in CanvasRenderingContext2D.prototype;
/** A run whose width is further off than this factor is in a font that core has no metrics for. */
const MAX_STRETCH = 1.2;

/**
 * Paints a run of text at the width that core measured. A wider one would close the space before the next run,
 * and a narrower one would be off centre.
 */
function paintText(context: CanvasRenderingContext2D, shape: TextShape): void {
  const text = forBrowser(shape.text);
  const stretch = setsTextExactly ? 1 : textWidth(shape.text, shape) / context.measureText(text).width;
  const needsStretch = stretch !== 1 && stretch < MAX_STRETCH && stretch > 1 / MAX_STRETCH;
  if (!needsStretch) {
    context.fillText(text, shape.x, shape.y);
    return;
  }
  context.save();
  context.transform(stretch, 0, 0, 1, shape.x, shape.y);
  context.fillText(text, 0, 0);
  context.restore();
}

export function paintShapes(
  context: CanvasRenderingContext2D,
  shapes: readonly Shape[],
  painting: Painting,
): void {
  for (const shape of shapes) {
    if (shape.type === 'path') {
      const path = pathOf(shape.d);
      if (shape.fill) {
        context.fillStyle = shape.fill;
        context.fill(path, shape.evenOdd ? 'evenodd' : 'nonzero');
      }
      if (!shape.stroke || shape.width === 0) continue;
      context.strokeStyle = shape.stroke;
      context.lineWidth = shape.width ?? 1;
      context.lineCap = shape.cap ?? 'round';
      if (shape.dash) context.setLineDash(shape.dash);
      context.stroke(path);
      if (shape.dash) context.setLineDash([]);
    } else if (shape.type === 'text') {
      if (shape.size * painting.scale < MIN_TEXT_SIZE_PX) continue;
      context.font = fontOf(shape);
      context.fillStyle = shape.fill;
      requestFonts(shape.text);
      paintText(context, shape);
    } else if (shape.type === 'image') {
      const image = painting.imageOf(shape.href);
      if (image) context.drawImage(image, shape.x, shape.y, shape.width, shape.height);
      else paintShapes(context, shape.fallback, painting);
    } else {
      const [a, b] = shape.matrix;
      const growth = Math.hypot(a, b);
      context.save();
      context.transform(...shape.matrix);
      if (shape.clip) context.clip(pathOf(shape.clip));
      paintShapes(
        context,
        shape.children,
        growth > 1.01 ? { ...painting, scale: painting.scale * growth } : painting,
      );
      context.restore();
    }
  }
}
