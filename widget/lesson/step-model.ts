import { computed, type ReadonlySignal, signal } from '@preact/signals';
import { isFields, own } from '../../core/base/json.ts';
import type { Entry, Kind, StepState } from '../../core/lesson/state.ts';
import type { Step } from '../../core/lesson/tree.ts';
import { sliderValue, type Values } from '../../core/lesson/variables.ts';
import type { Reader } from './reader.ts';

/** Exposes one step's part of the state, so that a slider redraws only its own step. */
export class StepModel {
  readonly reader: Reader;
  readonly step: Step;
  /** The variables and exports of each pad, by its key. */
  readonly fromPads = signal<ReadonlyMap<string, Values>>(new Map());
  readonly values: ReadonlySignal<Values>;
  private readonly state: ReadonlySignal<StepState | undefined>;

  constructor(reader: Reader, step: Step) {
    this.reader = reader;
    this.step = step;
    this.state = computed(() => own(reader.state.value.steps, step.id));
    this.values = computed(() => {
      const values = new Map([...this.fromPads.value.values()].flatMap((more) => [...more]));
      for (const input of step.inputs.toReversed())
        if (input.type === 'slider')
          values.set(input.name, sliderValue(input, this.get('sliders', input.name)));
      return values;
    });
  }

  get(kind: Kind, key: string): unknown {
    const values = this.state.value?.[kind];
    return isFields(values) ? own(values, key) : undefined;
  }

  isDone(goal: string | undefined): boolean {
    return goal !== undefined && this.get('goals', goal) === true;
  }

  /** Whether a part that waits for these goals is shown. */
  hasReached(goals: readonly string[]): boolean {
    return !!this.get('marks', 'skipped') || goals.every((goal) => this.isDone(goal));
  }

  /** Stores a value, if there is one, and completes a goal, if there is one. */
  act(change: Omit<Entry, 'step'> | undefined, goal?: string, feedback?: string): void {
    const entries = [change, goal ? ({ kind: 'goals', key: goal, value: true } as const) : undefined];
    this.reader.act(
      entries.flatMap((entry) => (entry ? { ...entry, step: this.step.id } : [])),
      feedback,
    );
  }
}
