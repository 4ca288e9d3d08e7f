// Collects the goals of one step, and makes sure that none of them can block a learner for good.
import type { Goal, HostGoals } from './tree.ts';
import type { Warn } from './warnings.ts';

/** Goals of these forms are numbered by the text, so a host is never expected to complete one. */
const NUMBERED = /^(blank|var|next)-\d+$/;
const MAX_PASSES = 50;

interface Wait {
  when: string[];
  line: number;
}

export interface NamedGoals {
  /** The goals that the step's metadata lists, and the line that does so. */
  ids: string[];
  line: number;
  step: string;
  hostGoals: HostGoals;
  /** Whether the step has a component or a placeholder, to which the script of a course may have given goals. */
  mayBeScripted: boolean;
}

export class StepGoals {
  /** The goals that the text asks for, but that cannot be completed as it is written. */
  readonly unreachable: { id: string; line: number }[] = [];
  private readonly warn: Warn;
  /** Each goal of the text has a list of waits for every place where it can be completed. */
  private readonly own = new Map<string, { counts: boolean; places: Wait[][] }>();
  private readonly waits: Wait[] = [];
  private readonly enclosing: Wait[] = [];

  constructor(warn: Warn) {
    this.warn = warn;
  }

  /** Returns the waits around the part that is being converted. */
  here(): Wait[] {
    return [...this.enclosing];
  }

  add(id: string, counts: boolean, place = this.here()): void {
    const goal = this.own.get(id) ?? { counts, places: [] };
    goal.places.push(place);
    this.own.set(id, goal);
  }

  /** `finish` removes from `when` the goals that are not to be waited for. */
  wait(when: string[], line: number): void {
    if (when.length) this.waits.push({ when, line });
  }

  /** Like `wait`, for a part whose content may have goals of its own. */
  behind<T>(when: string[], line: number, convert: () => T): T {
    if (!when.length) return convert();
    this.wait(when, line);
    this.enclosing.push({ when, line });
    const content = convert();
    this.enclosing.pop();
    return content;
  }

  finish({ ids, line, step, hostGoals, mayBeScripted }: NamedGoals): Goal[] {
    const goals = [...this.own].map(([id, { counts }]): Goal => ({ id, blocks: true, counts }));
    for (const id of new Set(ids)) {
      if (this.own.has(id)) continue;
      const blocks =
        !NUMBERED.test(id) &&
        (hostGoals === true || [id, `${step}/${id}`].some((name) => hostGoals.includes(name)));
      // A host may complete a goal without having said so, and then expects its point.
      goals.push({ id, blocks, counts: blocks || !(mayBeScripted || NUMBERED.test(id)) });
      if (blocks) continue;
      this.warn(line, 'namedGoal', { name: id });
      if (!mayBeScripted) this.unreachable.push({ id, line });
    }
    const known = new Map(goals.map((goal) => [goal.id, goal]));
    for (const wait of this.waits) {
      const name = wait.when.find((id) => !known.has(id));
      if (name && !mayBeScripted) this.warn(wait.line, 'goal', { name });
      keepOnly(wait.when, (id) => !!known.get(id)?.blocks);
    }
    this.breakDeadlocks();
    return goals;
  }

  /** A goal may be hidden until it is done itself, directly or through others. Such a wait is dropped. */
  private breakDeadlocks(): void {
    const pending = new Map(this.own);
    const isOpen = (place: Wait[]): boolean =>
      place.every(({ when }) => when.every((id) => !pending.has(id)));
    let before = Infinity;
    // Goals nearly always wait for earlier ones, so a few passes settle them all.
    for (let pass = 0; pending.size && pass < MAX_PASSES; pass++) {
      const isLast = pass === MAX_PASSES - 1;
      let isStuck = pending.size === before;
      before = pending.size;
      for (const [id, { places }] of pending) {
        const [place = []] = places;
        if ((isStuck || isLast) && !places.some(isOpen)) {
          isStuck = false;
          const line = place.at(-1)?.line ?? 0;
          this.warn(line, 'deadlock', { name: id });
          this.unreachable.push({ id, line });
          for (const { when } of place) keepOnly(when, (other) => !pending.has(other));
        }
        if (places.some(isOpen)) pending.delete(id);
      }
    }
  }
}

function keepOnly(list: string[], isKept: (item: string) => boolean): void {
  list.splice(0, list.length, ...list.filter(isKept));
}
