// Converts `${a*a}` to a live value, and `${a}{a|1|-4,4,1}` to a slider.
import { MathError } from '../math/errors/error.ts';
import { type Draft, SLOT } from './builder.ts';
import { noteUses, stepNamesOf } from './components/figures/names.ts';
import type { Bracketing } from './formula/live-values.ts';
import type { StepContext } from './step-context.ts';
import type { LessonNode } from './tree.ts';
import { faultIn, readSlider } from './variables.ts';

/** Warns about an expression that can have no value, once the step's variables are known. */
export function checkExpression(source: string, line: number, step: StepContext): void {
  noteUses(step, source);
  step.atEnd((inputs) => {
    const { samples, hasPad } = stepNamesOf(inputs);
    const fault = faultIn(source, samples, hasPad);
    if (fault instanceof MathError)
      step.leaveOut(line, 'maths', { text: source, reason: fault.explain(step.locale) });
    else if (fault) step.leaveOut(line, fault.kind, { name: fault.name });
  });
}

/** A formula's `var("…")` gives its expression as the attribute `expression`, since that may hold braces. */
export function readSlot({ source: written = '', line, attributes }: Draft, step: StepContext): LessonNode {
  const [, source = attributes.get('expression') ?? '', definition] = SLOT.exec(written) ?? [];
  const slider = definition && !step.isInert && readSlider(definition);
  if (definition && !slider) {
    step.count('var');
    return step.placeholder(line, 'slider', { text: written });
  }
  checkExpression(source, line, step);
  if (!slider)
    return { type: 'value', source, brackets: attributes.get('brackets') as Bracketing | undefined };
  return step.input({
    type: 'slider',
    ...slider,
    label: source,
    goal: step.goal(`var-${step.count('var')}`),
  });
}
