import type { Locale, MessageKey, Params } from '../locales/locale.ts';
import type { LessonWarning } from './tree.ts';

type CodeOf<Key> = Key extends `lesson.warn.${infer Code}` ? Code : never;
export type WarningCode = CodeOf<MessageKey>;
export type Warn = (line: number, code: WarningCode, params?: Params) => void;

const MAX_QUOTE_CHARS = 60;

const quoted = (text: string): string =>
  text.slice(0, MAX_QUOTE_CHARS).replace(/\s+/g, ' ') + (text.length > MAX_QUOTE_CHARS ? '…' : '');

/** Collects warnings for the author. The same message on several lines is one warning. */
export class Warnings {
  private readonly locale: Locale;
  private readonly found = new Map<string, { file: LessonWarning['file']; lines: Set<number> }>();

  constructor(locale: Locale) {
    this.locale = locale;
  }

  /** Returns a function that adds warnings about `file`, or by default about the lesson's own text. */
  about(file?: LessonWarning['file']): Warn {
    const { t } = this.locale;
    return (line, code, params = {}) => {
      const own = t(`lesson.warn.${code}`, { ...params, text: quoted(String(params.text ?? '')) });
      const message = file
        ? t(file === 'bios' ? 'lesson.warn.inBios' : 'lesson.warn.inGlossary', { message: own })
        : own;
      const group = this.found.get(message) ?? { file, lines: new Set() };
      group.lines.add(line);
      this.found.set(message, group);
    };
  }

  list(): LessonWarning[] {
    const warnings = [...this.found].map(([message, { file, lines: found }]): LessonWarning => {
      const lines = [...found].sort((a, b) => a - b);
      return { line: lines[0] ?? 1, message, ...(file && { file }), ...(lines.length > 1 && { lines }) };
    });
    return warnings.sort((a, b) => a.line - b.line);
  }
}
