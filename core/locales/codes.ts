/** The locales that have a catalogue. */
export const LOCALE_CODES = [
  'en',
  'ar',
  'cn',
  'de',
  'es',
  'et',
  'fr',
  'id',
  'it',
  'ko',
  'nl',
  'pt',
  'ru',
] as const;
export type LocaleCode = (typeof LOCALE_CODES)[number];

/** Returns the code of the catalogue for a language or a regional tag such as `pt-BR`, if there is one. */
export function findLocale(tag: unknown): LocaleCode | undefined {
  const language = String(tag).trim().toLowerCase().split(/[-_]/)[0];
  return LOCALE_CODES.find((code) => code === (language === 'zh' ? 'cn' : language));
}

/** The BCP 47 tag. The published API calls Chinese `cn`. */
export const tagOf = (code: LocaleCode): string => (code === 'cn' ? 'zh-Hans' : code);

export const directionOf = (code: LocaleCode): 'ltr' | 'rtl' => (code === 'ar' ? 'rtl' : 'ltr');
