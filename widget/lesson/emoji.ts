import { gemoji } from 'gemoji';

const keyOf = (name: string): string => name.toLowerCase().replace(/[\s_:-]+/g, '-');

/** An emoji has its name in Unicode, such as `party-popper`, and its short codes, such as `tada`. */
const EMOJI = new Map([
  ...gemoji.map(({ emoji, description }): [string, string] => [keyOf(description), emoji]),
  ...gemoji.flatMap(({ emoji, names }) => names.map((name): [string, string] => [keyOf(name), emoji])),
]);

export const emojiNamed = (name: string): string | undefined => EMOJI.get(keyOf(name));
