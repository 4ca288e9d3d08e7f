import type { Locale } from '../../core/locales/locale.ts';

/** Returns a label with its keyboard shortcut added. */
export function withKeys(locale: Locale, name: string, keys: string | undefined): string {
  return keys ? locale.t('common.shortcut', { name, keys }) : name;
}

export function commandKeys(locale: Locale, letter: string): string {
  return /Mac|iPad|iPhone/.test(navigator.userAgent) ? `⌘${letter}` : `${locale.t('key.control')}+${letter}`;
}
