import { type LinkSettings, unescapeAscii } from '../../core/protocol/link.ts';

/** Mail programs wrap lines, and editors add invisible places to break them. */
const BREAKS = /[\s\u00ad\u200b-\u200d\u2060]/g;

/** Reads a link's query, also after its `&` became `&amp;` or `%26`, or a sentence's punctuation joined its end. */
export function readLinkSettings(search: string): LinkSettings {
  // A name may hold an encoded `&` or `#` of its own, so it is read before anything is unescaped.
  const parse = (text: string): URLSearchParams =>
    new URLSearchParams(text.replace(/&(amp;|#0*38;)+/gi, '&'));
  const name = parse(search.replace(/&amp%3B/gi, '&')).get('name') ?? undefined;
  const query = parse(unescapeAscii(search).replace(/#d=.*/s, ''));
  const compact = (key: string): string | undefined => query.get(key)?.replace(BREAKS, '');
  const word = (key: string): string | undefined =>
    compact(key)
      ?.match(/^[\w-]+/)?.[0]
      .toLowerCase();
  const theme = word('theme');
  const flag = [...query.keys()].find((key) => /^readonly\W*$/i.test(key));
  return {
    apiKey: compact('apiKey') || undefined,
    lang: word('lang'),
    theme: theme === 'dark' || theme === 'auto' ? theme : 'light',
    readOnly: flag !== undefined && !['0', 'false', 'no'].includes(word(flag) ?? ''),
    name: name?.trim() || undefined,
    token: word('token'),
  };
}
