import { signal } from '@preact/signals';
import { messageOf } from '../../core/base/error.ts';
import { sameJson } from '../../core/base/json.ts';
import { judge, solutionOf } from '../../core/lesson/blanks.ts';
import { compileLesson } from '../../core/lesson/compile.ts';
import { renumberedMark, renumbering } from '../../core/lesson/earlier-work.ts';
import { isDone, type Outline, revealedCount, revealing } from '../../core/lesson/progress.ts';
import { type Entry, readState, stored, withEntries } from '../../core/lesson/state.ts';
import type { Task } from '../../core/lesson/task.ts';
import type { Lesson, LessonDescription, LessonSource, Part, Step } from '../../core/lesson/tree.ts';
import { type Warn, Warnings } from '../../core/lesson/warnings.ts';
import type { Locale } from '../../core/locales/locale.ts';
import type { FromLesson, Opening, ToLesson } from '../../core/protocol/lesson.ts';
import { LessonFiles } from './files.ts';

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
  /** This is called once a lesson is compiled and can be shown. */
  onOpen: ((epoch: number) => void) | undefined;
  private readonly send: (message: FromLesson) => void;
  private readonly files: LessonFiles;
  private texts: LessonSource = { source: '', baseUrl: '' };
  private warnings: Warnings;
  private epoch = 0;
  private opened = Promise.resolve();

  constructor(send: (message: FromLesson) => void, locale: Locale, localeCode: string) {
    this.send = send;
    this.files = new LessonFiles(send);
    this.locale = locale;
    this.localeCode = localeCode;
    this.warnings = new Warnings(locale);
    this.lesson = compileLesson(this.texts, locale);
  }

  receive(message: ToLesson): void {
    if (message.type === 'open') this.opened = this.open(message);
    else if (message.type === 'entries') this.adopt(message.entries);
    else if (message.type === 'file') this.files.receive(message);
    else this.opened.then(() => this.send({ type: 'reply', id: message.id, result: this.describe() }));
  }

  /** Records what the learner has done, tells the host, and announces the feedback. */
  act(given: Entry[], feedback = ''): void {
    const entries = [...this.marksFor(given), ...given];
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

  task(url: string): Promise<Task> {
    return this.files.task(url);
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

  /** Records the goals that the host has completed. */
  private adopt(entries: Entry[]): void {
    const marks = this.marksFor(entries);
    if (marks.length) this.send({ type: 'entries', epoch: this.epoch, entries: marks });
    this.record([...marks, ...entries]);
  }

  private marksFor(entries: Entry[]): Entry[] {
    const touched = new Set(entries.flatMap(({ step, kind }) => (kind === 'marks' ? [] : step)));
    return this.lesson.steps.flatMap((step) =>
      touched.has(step.id) ? renumberedMark(step, this.state.value) : [],
    );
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
    // The earlier text stays in use while files are fetched, so work on it must already reach the new state.
    Object.assign(this, { epoch, theme, apiKey });
    this.state.value = state;
    if (!sameJson(texts, this.texts)) {
      const partial = compileLesson(texts, this.locale);
      const lesson = partial.missingFiles.length
        ? await this.files.complete(partial, texts, this.locale)
        : partial;
      if (epoch !== this.epoch) return;
      Object.assign(this, { lesson, texts, warnings: new Warnings(this.locale) });
    }
    const { title, steps } = this.lesson;
    document.title = title || this.locale.t('lesson.title');
    this.outline.value = steps.map(({ id, goals }) => ({ id, goals }));
    const moves = steps.flatMap((step) => renumbering(step, this.state.value));
    this.state.value = withEntries(this.state.value, moves);
    const corrections = steps.flatMap((step) => this.markAgain(step));
    this.record(corrections);
    this.sendOutline([...moves, ...corrections]);
    this.onOpen?.(epoch);
    await Promise.all(
      steps.flatMap(({ id, inputs }) => inputs.map((input) => input.type === 'pad' && this.check(id, input))),
    );
    this.send({ type: 'ready', epoch });
  }

  /** Marks a step's stored answers again, because the author may have changed a blank since it was answered. */
  private markAgain({ id: step, inputs }: Step): Entry[] {
    const state = this.state.value;
    return inputs.flatMap((input): Entry[] => {
      if (input.type !== 'blank' && input.type !== 'choice') return [];
      const answer = stored(state, step, 'answers', input.goal);
      if (typeof answer !== 'string') return [];
      if (input.earlierSolutions.includes(answer) && isDone(state, step, input.goal))
        return [{ step, kind: 'answers', key: input.goal, value: solutionOf(input) }];
      const isRight = judge(input, answer, this.locale).verdict === 'right';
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
