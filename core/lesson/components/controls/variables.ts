// Reads the controls that set a variable.
import { looseNumber } from '../../../base/loose.ts';
import { clamp, gcd } from '../../../base/numbers.ts';
import { type Draft, elementsIn } from '../../builder.ts';
import type { ComponentReader, StepContext } from '../../step-context.ts';
import type { Attributes, LessonNode, Part } from '../../tree.ts';
import { readSlider } from '../../variables.ts';
import { flagIn, numberIn } from '../attributes.ts';
import { type Item, readItem, textIn } from './parts.ts';

export interface VariableParts {
  track: { slider: Part<'slider'>; speed: number; canPlay: boolean; attributes: Attributes };
  /** `slider` is found once the whole step has been read. Without one, the button is left out. */
  play: { slider: Part<'slider'> | undefined; speed: number; loops: boolean };
  select: { slider: Part<'slider'>; options: (Item & { value: number })[]; attributes: Attributes };
}

const DEFAULT_STEPS = 10;
const MAX_STEPS = 10_000;
const MIN_SPEED = 0.01;
const MAX_SPEED = 10;
/** An option's value is kept to six decimal places. */
const VALUE_SCALE = 1e6;
const MAX_VALUE = 1e9;

const speedIn = (element: Draft): number => clamp(numberIn(element, 'speed') ?? 1, MIN_SPEED, MAX_SPEED);
const isName = (name: string): boolean => !!readSlider(`${name}|0|0,1,1`);

function unbound({ line, tag, attributes }: Draft, step: StepContext): LessonNode[] {
  return [
    step.placeholder(line, attributes.has(':bind') ? 'needs' : 'unbound', { name: tag, text: ':bind' }),
  ];
}

export const readTrack: ComponentReader = (element, step) => {
  // A slider that is not shown keeps its number, so that `slider-1` still means what the author counted.
  const goal = `slider-${step.count('slider')}`;
  const bound = textIn(element, ':bind');
  if (bound && !isName(bound)) return unbound(element, step);
  // A slider without a variable is still a goal that the text can wait for. Its value is saved under that name.
  if (!bound) step.leaveOut(element.line, 'unboundSlider');
  const name = bound ?? goal;
  const max = clamp(Math.round(numberIn(element, 'steps') ?? DEFAULT_STEPS), 1, MAX_STEPS);
  // A continuous slider has at least a hundred positions, all of which are short decimals.
  const places = flagIn(element, 'continuous') ? Math.max(0, 3 - String(max).length) : 0;
  const slider = step.input({
    type: 'slider',
    name,
    initial: clamp(Number((numberIn(element, 'initial') ?? 0).toFixed(places)), 0, max),
    min: 0,
    max,
    step: 1 / 10 ** places,
    label: bound ?? '',
    goal: step.goal(goal, { counts: false }),
  });
  const attributes = step.commonAttributes(element);
  return [
    { type: 'track', slider, attributes, speed: speedIn(element), canPlay: !flagIn(element, 'no-play') },
  ];
};

/** The button plays the variable that it names, or else the step's first wide slider. */
export const readPlay: ComponentReader = (element, step) => {
  const { line, tag } = element;
  const name = textIn(element, ':bind');
  const node: Part<'play'> = {
    type: 'play',
    slider: undefined,
    speed: speedIn(element),
    loops: tag === 'x-play-toggle',
  };
  step.atEnd((inputs) => {
    node.slider = inputs
      .filter((input) => input.type === 'slider')
      .find((input) => (name ? input.name === name : input.goal.startsWith('slider-') && input.label));
    if (!node.slider) step.leaveOut(line, name ? 'variable' : 'unbound', { name: name ?? tag });
  });
  return [node];
};

/** Returns each option's value in millionths. One with no `value` has its position. */
function scaledValues(options: Draft[]): number[] {
  return options.map((option, index) => {
    const value = looseNumber(textIn(option, 'value') ?? textIn(option, 'data-value') ?? index);
    return value !== undefined && Math.abs(value) <= MAX_VALUE ? Math.round(value * VALUE_SCALE) : Number.NaN;
  });
}

export const readSelect: ComponentReader = (element, step) => {
  const goal = `select-${step.count('select')}`;
  const name = textIn(element, ':bind');
  if (!name || !isName(name)) return unbound(element, step);
  const options = elementsIn(element);
  const scaled = scaledValues(options);
  if (scaled.length < 2 || scaled.some(Number.isNaN) || new Set(scaled).size < scaled.length)
    return [step.placeholder(element.line, 'needs', { name: element.tag, text: 'value' })];
  const sorted = scaled.toSorted((a, b) => a - b);
  const [least = 0] = sorted;
  const values = scaled.map((value) => value / VALUE_SCALE);
  const slider = step.input({
    type: 'slider',
    name,
    initial: values[0] ?? 0,
    min: least / VALUE_SCALE,
    max: (sorted.at(-1) ?? 0) / VALUE_SCALE,
    step: sorted.reduce((divisor, value) => gcd(divisor, value - least), 0) / VALUE_SCALE,
    label: name,
    goal: step.goal(goal, { counts: false }),
  });
  return [
    {
      type: 'select',
      slider,
      attributes: step.commonAttributes(element),
      options: options.map((option, i) => ({ ...readItem(option, step), value: values[i] ?? 0 })),
    },
  ];
};
