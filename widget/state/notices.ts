import { signal } from '@preact/signals';
import { PolypadError } from '../../core/base/error.ts';
import { Refusal } from '../../core/engine/edit.ts';
import type { Locale } from '../../core/locales/locale.ts';

/** Each message is a new object, so that the same text shown twice still counts as a change. */
interface Message {
  text: string;
}

/** Holds what the pad is telling the user: a visible toast, and an announcement for screen readers. */
export class Notices {
  readonly toast = signal<Message | undefined>(undefined);
  readonly announcement = signal<Message | undefined>(undefined);
  private readonly locale: Locale;
  private readonly pending = new Set<string>();

  constructor(locale: Locale) {
    this.locale = locale;
  }

  /** Shows a toast. */
  notify(text: string): void {
    this.toast.value = { text };
  }

  dismiss(): void {
    this.toast.value = undefined;
  }

  /** Tells screen readers only. The results of one edit, such as a snap and a tilt, are read as one message. */
  announce(text: string): void {
    if (!this.pending.size)
      queueMicrotask(() => {
        this.announcement.value = { text: [...this.pending].join('. ') };
        this.pending.clear();
      });
    this.pending.add(text);
  }

  /** Tells the user why an edit was refused. Any other error is a fault, and is thrown again. */
  explain(error: unknown): void {
    if (error instanceof Refusal) this.notify(error.message);
    else if (error instanceof PolypadError && error.code === 'limit-exceeded')
      this.notify(this.locale.t('limit.document'));
    else throw error;
  }
}
