import type { Locale } from '../../locales/locale.ts';
import type { Verdict } from './mark.ts';

/** Returns what a learner is told besides the mark: the author's hint, or else advice. It may be empty. */
export function feedbackOn({ advice, unit = '', hint }: Verdict, { t }: Locale): string {
  return hint ?? (advice ? t(`advice.${advice}`, { unit }) : '');
}
