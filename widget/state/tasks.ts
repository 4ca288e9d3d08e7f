import type { Locale } from '../../core/locales/locale.ts';
import type { Notices } from './notices.ts';

/** Keeps track of asynchronous work, such as loading code or an image, so that the SDK's `settled()` can wait for it. */
export class Tasks {
  private readonly notices: Notices;
  private readonly locale: Locale;
  private readonly running = new Set<Promise<unknown>>();

  constructor(notices: Notices, locale: Locale) {
    this.notices = notices;
    this.locale = locale;
  }

  /** Makes `idle` wait for this work. If it fails, the user is told that part of the pad did not load. */
  track<T>(work: Promise<T>): Promise<T | undefined> {
    const tracked = work
      .catch((error) => {
        console.warn(error);
        this.notices.notify(this.locale.t('failure.load'));
        return undefined;
      })
      .finally(() => this.running.delete(tracked));
    this.running.add(tracked);
    return tracked;
  }

  async idle(): Promise<void> {
    while (this.running.size) await Promise.all(this.running);
  }
}
