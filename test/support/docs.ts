import { globSync } from 'node:fs';
import { ROOT, readText } from '../../scripts/build/paths.ts';

export const PAGES = [
  'README.md',
  'CHANGELOG.md',
  ...globSync('docs/*.md', { cwd: ROOT }).map((path) => path.replaceAll('\\', '/')),
];

/** The fenced blocks of a page that are in this language. */
export const snippetsIn = (page, language) =>
  [...readText(page).matchAll(/^```(\w+)\n(.*?)^```$/gms)]
    .filter(([, own]) => own === language)
    .map(([, , code]) => code);
