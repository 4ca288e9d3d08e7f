// Divides a catalogue, so that a pad starts with only the strings that its first screen can show.
import { CATALOGUES } from '../../core/locales/catalogues.ts';
import type { LocaleCode } from '../../core/locales/codes.ts';
import { en } from '../../core/locales/en/index.ts';
import type { Catalogue, MessageKey } from '../../core/locales/locale.ts';

const KEYS = Object.keys(en) as MessageKey[];

/** Returns the message keys that some code names in full, or by a template that begins with their prefix. */
export function keysIn(code: string): MessageKey[] {
  const whole = new Set(code.match(/(?<=["'`])[\w-]+(\.[\w-]+)+(?=["'`])/g));
  const prefixes = [...new Set(code.match(/(?<=`)[\w-]+\.[\w.-]*(?=\$\{)/g))];
  return KEYS.filter((key) => whole.has(key) || prefixes.some((prefix) => key.startsWith(prefix)));
}

/** The folder from which a chunk imports its own strings. The frame's import map resolves it by language. */
export const STRINGS = 'strings/';

export function stringsOf(code: LocaleCode, keys: readonly MessageKey[]): Catalogue {
  return Object.fromEntries(keys.map((key) => [key, CATALOGUES[code][key]])) as Catalogue;
}
