import type { Locale, MessageKey, Params } from '../locales/locale.ts';
import type { LessonWarning } from './tree.ts';

type CodeOf<Key> = Key extends `lesson.warn.${infer Code}` ? Code : never;
export type WarningCode = CodeOf<MessageKey>;
export type Warn = (line: number, code: WarningCode, params?: Params) => void;

const MAX_WARNINGS = 200;
const MAX_QUOTE_CHARS = 60;

const quoted = (text: string): string =>
  text.slice(0, MAX_QUOTE_CHARS).replace(/\s+/g, ' ') + (text.length > MAX_QUOTE_CHARS ? '…' : '');

/** Collects warnings for the author, without duplicates. */
export class Warnings {
  private readonly locale: Locale;
  private readonly found = new Map<string, LessonWarning>();

  constructor(locale: Locale) {
    this.locale = locale;
  }

  /** Returns a function that adds warnings about `file`, or by default about the lesson's own text. */
  about(file?: LessonWarning['file']): Warn {
    const { t } = this.locale;
    return (line, code, params = {}) => {
      if (this.found.size >= MAX_WARNINGS) return;
      const own = t(`lesson.warn.${code}`, { ...params, text: quoted(String(params.text ?? '')) });
      const message = file
        ? t(file === 'bios' ? 'lesson.warn.inBios' : 'lesson.warn.inGlossary', { message: own })
        : own;
      this.found.set(`${line} ${message}`, { line, message, ...(file && { file }) });
    };
  }

  list(): LessonWarning[] {
    return [...this.found.values()].sort((a, b) => a.line - b.line);
  }
}
