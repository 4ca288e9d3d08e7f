// Keeps a step's sliders and a pad's variables of the same name equal.
import type { Fields } from '../../core/base/json.ts';
import { fieldsFor, variablesIn } from '../../core/lesson/components/maths/pad-variables.ts';
import type { Part } from '../../core/lesson/tree.ts';
import { sliderValue } from '../../core/lesson/variables.ts';
import type { StepModel } from './step-model.ts';

interface LinkedPad {
  serialize(): Fields;
  update(id: string, fields: Fields): void;
}

export const slidersOf = ({ step }: StepModel): Part<'slider'>[] =>
  step.inputs.filter((input) => input.type === 'slider');

/**
 * Gives the pad the sliders' values, and returns whether that changed it. The host's updates fire no `change`,
 * so they cannot come back as a loop.
 */
export function drivePad(pad: LinkedPad, model: StepModel): boolean {
  const sliders = slidersOf(model);
  let hasChanged = false;
  for (const variable of sliders.length ? variablesIn(pad.serialize()) : []) {
    const slider = sliders.find(({ name }) => name === variable.name);
    const fields = slider && fieldsFor(variable, slider, Number(model.values.peek().get(slider.name)));
    if (!fields) continue;
    pad.update(variable.id, fields);
    hasChanged = true;
  }
  return hasChanged;
}

/** Moves these sliders to the values that a pad's document has. */
export function followPad(document: Fields, sliders: Part<'slider'>[], model: StepModel): void {
  const values = model.values.peek();
  const variables = sliders.length ? variablesIn(document) : [];
  for (const slider of sliders) {
    const { name } = slider;
    const moved = variables.find((variable) => variable.name === name && variable.value !== values.get(name));
    if (moved) model.act({ kind: 'sliders', key: name, value: sliderValue(slider, moved.value) });
  }
}
