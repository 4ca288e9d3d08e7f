// What the pages of links and rooms share with the Worker that serves them.
import type { links } from '../locales/en/links.ts';

export const BORROWED_KEYS = ['host.title', 'settings.reset', 'common.close'] as const;
export type LinkKey = keyof typeof links | (typeof BORROWED_KEYS)[number];

export interface LinkSettings {
  apiKey: string | undefined;
  lang: string | undefined;
  theme: 'light' | 'dark' | 'auto';
  readOnly: boolean;
  name: string | undefined;
  token: string | undefined;
}

/** What the Worker writes into the page. */
export interface LinkData extends LinkSettings {
  lang: string;
  strings: Record<LinkKey, string>;
}

/** Undoes percent-encoding of ASCII characters, however often it was applied. */
export const unescapeAscii = (text: string): string =>
  text.replace(/%(?:25)*([0-7][\da-f])/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
