// Gets a lesson's files from the host's page, which fetches them.
import { compileLesson } from '../../core/lesson/compile.ts';
import { readTask, type Task } from '../../core/lesson/task.ts';
import type { IncludedFile, Lesson, LessonSource } from '../../core/lesson/tree.ts';
import type { Locale } from '../../core/locales/locale.ts';
import type { FromLesson, ToLesson } from '../../core/protocol/lesson.ts';

export class LessonFiles {
  private readonly send: (message: FromLesson) => void;
  private readonly tasks = new Map<string, Promise<Task>>();
  private readonly pending = new Map<string, ((file: IncludedFile) => void)[]>();

  constructor(send: (message: FromLesson) => void) {
    this.send = send;
  }

  receive({ url, content, problem }: ToLesson & { type: 'file' }): void {
    for (const arrive of this.pending.get(url) ?? []) arrive({ content, problem });
    this.pending.delete(url);
  }

  /** Returns a pad's document. */
  task(url: string): Promise<Task> {
    const task =
      this.tasks.get(url) ??
      this.fetch(url, false).then(({ content, problem }) =>
        content === undefined ? Promise.reject(new Error(problem)) : readTask(content),
      );
    this.tasks.set(url, task);
    return task;
  }

  /** Fetches the files that a lesson lacks, and those that they include in turn, and compiles it with them. */
  async complete(partial: Lesson, texts: LessonSource, locale: Locale): Promise<Lesson> {
    const files = new Map<string, IncludedFile>();
    let lesson = partial;
    while (lesson.missingFiles.length) {
      await Promise.all(lesson.missingFiles.map(async (url) => files.set(url, await this.fetch(url, true))));
      lesson = compileLesson(texts, locale, files);
    }
    return lesson;
  }

  private fetch(url: string, isInclude: boolean): Promise<IncludedFile> {
    return new Promise((arrive) => {
      const waiting = this.pending.get(url);
      this.pending.set(url, [...(waiting ?? []), arrive]);
      if (!waiting) this.send({ type: 'fetch', url, isInclude });
    });
  }
}
