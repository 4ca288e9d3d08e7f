import { computed, type ReadonlySignal, signal } from '@preact/signals';
import { isFields, own } from '../../core/base/json.ts';
import type { Solution } from '../../core/lesson/figure/solve.ts';
import type { Entry, Kind, StepState } from '../../core/lesson/state.ts';
import type { Step } from '../../core/lesson/tree.ts';
import { sliderValue, type Values } from '../../core/lesson/variables.ts';
import { type Geometry, loadedGeometry } from './components/figures/geometry.ts';
import type { Reader } from './reader.ts';

/** Exposes one step's part of the state, so that a slider redraws only its own step. */
export class StepModel {
  readonly reader: Reader;
  readonly step: Step;
  /** The variables and exports of each pad, by its key. */
  readonly fromPads = signal<ReadonlyMap<string, Values>>(new Map());
  readonly values: ReadonlySignal<Values>;
  readonly solution: ReadonlySignal<Solution | undefined>;
  private readonly hasFigures: boolean;
  private readonly state: ReadonlySignal<StepState | undefined>;

  constructor(reader: Reader, step: Step) {
    this.reader = reader;
    this.step = step;
    this.state = computed(() => own(reader.state.value.steps, step.id));
    const variables = computed(() => {
      const values = new Map([...this.fromPads.value.values()].flatMap((more) => [...more]));
      for (const input of step.inputs.toReversed())
        if (input.type === 'slider')
          values.set(input.name, sliderValue(input, this.get('sliders', input.name)));
      return values;
    });
    const figures = step.inputs.filter((input) => input.type === 'figure');
    this.hasFigures = figures.length > 0;
    this.solution = computed(() =>
      this.geometry?.solveFigures(
        figures,
        variables.value,
        (key) => this.get('components', key),
        reader.locale,
      ),
    );
    this.values = computed(() => new Map([...(this.solution.value?.named ?? []), ...variables.value]));
  }

  /** This is `undefined` in a step without a figure, and until the code of figures has loaded. */
  get geometry(): Geometry | undefined {
    return this.hasFigures ? loadedGeometry() : undefined;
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
