import type { Action } from '../../engine/action.ts';
import { unlessError } from '../../math/errors/error.ts';
import { substitute } from '../../math/evaluate.ts';
import { unknownsOf } from '../../math/expression.ts';
import { isCoordinate } from '../../math/names.ts';
import type { Equation } from './equation.ts';
import { exprOf } from './parsed-equation.ts';

const MAX_SLIDERS = 8;
const GAP_PX = 15;
const SLIDER_WIDTH_PX = 300;
/** A slider's height, and the space below it. */
const SLIDER_PITCH_PX = 85;
const SLIDER = { name: 'slider', min: -5, max: 5, stepN: 100, value: 1 };

/** Returns the letters that keep an equation that is cabled to axes from being drawn. */
function missingNames({ state: { parsed }, ctx }: Equation): string[] {
  const expr = parsed && unlessError(() => substitute(exprOf(parsed), parsed.scope));
  return (expr ? unknownsOf(expr) : []).filter(
    (name) => !isCoordinate(name) && !parsed?.head?.parameters.includes(name) && !ctx.inputs.named(name),
  );
}

export const addSlidersAction: Action<Equation> = {
  id: 'add-sliders',
  label: 'action.add-sliders',
  applies: ([equation, another], scene) =>
    !!equation &&
    !another &&
    scene.tiles(equation.tile.cables.map(({ toTileId }) => toTileId)).some(({ name }) => name === 'axes') &&
    missingNames(equation).length > 0,
  run([equation], edit) {
    if (!equation) return;
    const { maxX, maxY } = equation.bounds;
    const ids = missingNames(equation)
      .slice(0, MAX_SLIDERS)
      .map((variable, i) =>
        edit.add({
          ...SLIDER,
          variable,
          color: equation.data.color,
          // The sliders end where the equation does, because new axes are put to its right.
          x: Math.round(maxX - SLIDER_WIDTH_PX),
          y: Math.round(maxY + GAP_PX + i * SLIDER_PITCH_PX),
        }),
      );
    edit.select(ids.slice(0, 1));
  },
};
