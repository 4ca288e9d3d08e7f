// How the faces of a solid are lit.
import { type Color, mix } from '../../drawing/color.ts';
import { dot3, type Vector } from '../../geometry/solids/space.ts';

/** The direction of the light, which comes from above, the left and the front. */
const LIGHT: Vector = [-0.42, -0.66, 0.62];

/** Returns how much brighter a face with this normal is than one that faces the viewer directly. */
export const lightOn = (normal: Vector): number => dot3(normal, LIGHT) - LIGHT[2];

export const shaded = (color: Color, light: number): Color =>
  light > 0 ? mix(color, '#ffffff', light * 0.7) : mix(color, '#000000', -light * 0.3);
