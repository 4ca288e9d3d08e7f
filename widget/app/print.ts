// When the host's page is printed, a picture of the whole work takes the place of the pad. A browser does not wait
// for anything before it prints, so this code cannot load on demand.

import { resolve } from '../../core/engine/scene.ts';
import { boundsOf, grown, heightOf, isBox, NO_BOX, union, widthOf } from '../../core/geometry/box.ts';
import { fixedPage, pictureOf } from '../../core/render/picture.ts';
import type { Images } from '../canvas/images.ts';
import { paintShapes, prepareContext } from '../canvas/paint.ts';
import type { Model } from '../state/model.ts';

/** This many pixels for each CSS px make about 300 dots an inch. */
const DENSITY = 3;
/** This covers a sheet of paper, and is within the size that an iPad allows a canvas. */
const MAX_SIDE_PX = 3000;
const MARGIN_PX = 12;

/** Draws everything that a learner sees, on light paper. It is never larger than at a zoom of 100%. */
function drawSheet(model: Model, images: Images): HTMLCanvasElement {
  const sheet = document.createElement('canvas');
  sheet.className = 'print-sheet';
  const scene = resolve(model.scene.doc, { ...model.scene.settings, dark: false, authoring: false });
  const drawn = boundsOf(scene.shown().map(({ paintBounds }) => ({ bounds: paintBounds })));
  const content = union(fixedPage(scene) ?? NO_BOX, drawn);
  if (!isBox(content)) return sheet;

  const viewBox = grown(content, MARGIN_PX);
  const scale = Math.min(DENSITY, MAX_SIDE_PX / Math.max(widthOf(viewBox), heightOf(viewBox)));
  sheet.width = Math.ceil(widthOf(viewBox) * scale);
  sheet.height = Math.ceil(heightOf(viewBox) * scale);
  sheet.style.maxWidth = `${widthOf(viewBox)}px`;
  const { shapes } = pictureOf(scene, {
    viewBox,
    width: sheet.width,
    height: sheet.height,
    grid: true,
    opaque: true,
  });
  const context = sheet.getContext('2d') as CanvasRenderingContext2D;
  context.setTransform(scale, 0, 0, scale, -viewBox.minX * scale, -viewBox.minY * scale);
  prepareContext(context);
  paintShapes(context, shapes, { scale, imageOf: (href) => images.get(href)?.image });
  return sheet;
}

export function bindPrinting({ model, images }: { model: Model; images: Images }): void {
  let sheet: HTMLElement | undefined;
  function begin(): void {
    sheet ??= document.body.insertBefore(drawSheet(model, images), document.body.firstChild);
  }
  function end(): void {
    sheet?.remove();
    sheet = undefined;
  }
  addEventListener('beforeprint', begin);
  addEventListener('afterprint', end);
  // Some browsers tell a frame only through its media query.
  matchMedia('print').addEventListener('change', ({ matches }) => (matches ? begin() : end()));
}
