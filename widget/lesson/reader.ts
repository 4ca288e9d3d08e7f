import { signal } from '@preact/signals';
import { messageOf } from '../../core/base/error.ts';
import { sameJson } from '../../core/base/json.ts';
import { judge } from '../../core/lesson/blanks.ts';
import { compileLesson } from '../../core/lesson/compile.ts';
import { judgeEquation } from '../../core/lesson/components/maths/index.ts';
import { isDone, type Outline, revealedCount, revealing } from '../../core/lesson/progress.ts';
import { type Entry, readState, stored, withEntries } from '../../core/lesson/state.ts';
import type { Lesson, LessonDescription, LessonSource, Part, Step } from '../../core/lesson/tree.ts';
import { type Warn, Warnings } from '../../core/lesson/warnings.ts';
import type { Locale } from '../../core/locales/locale.ts';
import type { FromLesson, Opening, ToLesson } from '../../core/protocol/lesson.ts';
import { readTask, type Task } from './task.ts';

/** Holds the lesson that the frame shows, and a replica of the learner's state. */
export class Reader {
  readonly locale: Locale;
  readonly localeCode: string;
  readonly state = signal(readState(undefined));
  /** The steps' goals, without those that cannot be reached. */
  readonly outline = signal<Outline>([]);
  /** The text for screen readers. It is wrapped in an object, so that the same words can be said twice. */
  readonly announcement = signal({ text: '' });
  lesson: Lesson;
  theme = 'light';
  apiKey: string | undefined;
  private readonly send: (message: FromLesson) => void;
  private readonly tasks = new Map<string, Promise<Task>>();
  private readonly arrivals = new Map<string, (file: ToLesson & { type: 'file' }) => void>();
  private texts: LessonSource = { source: '', baseUrl: '' };
  private warnings: Warnings;
  private epoch = 0;
  private opened = Promise.resolve();

  constructor(send: (message: FromLesson) => void, locale: Locale, localeCode: string) {
    this.send = send;
    this.locale = locale;
    this.localeCode = localeCode;
    this.warnings = new Warnings(locale);
    this.lesson = compileLesson(this.texts, locale);
  }

  receive(message: ToLesson): void {
    if (message.type === 'open') this.opened = this.open(message);
    else if (message.type === 'entries') this.record(message.entries);
    else if (message.type === 'file') this.arrivals.get(message.url)?.(message);
    else this.opened.then(() => this.send({ type: 'reply', id: message.id, result: this.describe() }));
  }

  /** Records what the learner has done, tells the host, and announces the feedback. */
  act(entries: Entry[], feedback = ''): void {
    this.send({ type: 'entries', epoch: this.epoch, entries });
    this.record(entries, feedback);
  }

  announce(text: string): void {
    this.announcement.value = { text };
  }

  /** Reports a problem that is found only when the lesson is shown. */
  readonly warn: Warn = (...warning) => {
    this.warnings.about()(...warning);
    this.sendOutline();
  };

  /** Returns a pad's document, which the host's page fetches. */
  task(url: string): Promise<Task> {
    const known = this.tasks.get(url);
    if (known) return known;
    const task = new Promise<ToLesson & { type: 'file' }>((arrive) => this.arrivals.set(url, arrive)).then(
      ({ content, problem }) =>
        content === undefined ? Promise.reject(new Error(problem)) : readTask(content),
    );
    this.tasks.set(url, task);
    this.send({ type: 'fetch', url });
    return task;
  }

  /** Stops a pad's goal from blocking the learner, for a pad that cannot complete it. */
  waive(step: string, { goal }: Part<'pad'>, counts: boolean): void {
    this.outline.value = this.outline.value.map(({ id, goals }) => ({
      id,
      goals: goals.map((other) =>
        id === step && other.id === goal ? { ...other, blocks: false, counts } : other,
      ),
    }));
    this.sendOutline();
  }

  private record(entries: Entry[], feedback = ''): void {
    const outline = this.outline.value;
    const before = this.state.value;
    const after = withEntries(before, entries);
    this.state.value = withEntries(after, revealing(outline, after));
    const hasMore = revealedCount(outline, after) > revealedCount(outline, before);
    const said = [feedback, hasMore && this.locale.t('lesson.revealed')].filter(Boolean);
    if (said.length) this.announce(said.join('\n'));
  }

  private async open({ epoch, texts, state, theme, apiKey }: Opening): Promise<void> {
    if (!sameJson(texts, this.texts)) {
      this.lesson = compileLesson(texts, this.locale);
      this.warnings = new Warnings(this.locale);
    }
    const { title, steps } = this.lesson;
    Object.assign(this, { epoch, texts, theme, apiKey });
    document.title = title || this.locale.t('lesson.title');
    this.outline.value = steps.map(({ id, goals }) => ({ id, goals }));
    this.state.value = state;
    const corrections = steps.flatMap((step) => this.markAgain(step));
    this.record(corrections);
    this.sendOutline(corrections);
    await Promise.all(
      steps.flatMap(({ id, inputs }) => inputs.map((input) => input.type === 'pad' && this.check(id, input))),
    );
    this.send({ type: 'ready', epoch });
  }

  /** Marks a step's stored answers again, because the author may have changed a blank since it was answered. */
  private markAgain({ id: step, inputs }: Step): Entry[] {
    const state = this.state.value;
    return inputs.flatMap((input): Entry[] => {
      if (input.type !== 'blank' && input.type !== 'choice' && input.type !== 'equation') return [];
      const answer = stored(state, step, 'answers', input.goal);
      if (typeof answer !== 'string') return [];
      const { verdict } =
        input.type === 'equation'
          ? judgeEquation(input, answer, this.locale)
          : judge(input, answer, this.locale);
      const isRight = verdict === 'right';
      return isRight === isDone(state, step, input.goal)
        ? []
        : [{ step, kind: 'goals', key: input.goal, value: isRight || undefined }];
    });
  }

  private async check(step: string, pad: Part<'pad'>): Promise<void> {
    const { lesson } = this;
    const outcome = await this.task(pad.url).catch((error) => messageOf(error));
    if (lesson !== this.lesson) return;
    if (typeof outcome === 'string') {
      this.warn(pad.line, 'pad', { text: pad.key, reason: outcome });
      this.waive(step, pad, true);
    } else if (pad.goal && !outcome.isMarked) {
      this.warn(pad.line, 'padGoal', { text: pad.key, name: pad.goal });
      this.waive(step, pad, false);
    }
  }

  private allWarnings(): LessonDescription['warnings'] {
    return [...this.lesson.warnings, ...this.warnings.list()].sort((a, b) => a.line - b.line);
  }

  private sendOutline(corrections: Entry[] = []): void {
    const { epoch, outline } = this;
    this.send({
      type: 'outline',
      corrections,
      epoch,
      title: document.title,
      steps: outline.peek(),
      warnings: this.allWarnings(),
    });
  }

  private describe(): LessonDescription {
    const outline = this.outline.value;
    const state = this.state.value;
    const shown = revealedCount(outline, state);
    return {
      title: this.lesson.title,
      steps: outline.map(({ id, goals }, i) => ({
        id,
        revealed: i < shown,
        goals: goals.map((goal) => ({ id: goal.id, done: isDone(state, id, goal.id) })),
      })),
      warnings: this.allWarnings(),
    };
  }
}
