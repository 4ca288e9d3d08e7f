import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { publicNames } from '../support/public-names.ts';
import { program } from './program.ts';

export async function recordNames({ root, service, openPad, write }) {
  const { page } = await openPad();
  write('names.json', await publicNames(root, service, page));
}

/** Saves a host's program with its results, and the package's module, which hosts bundle into their own pages. */
export async function recordProgram({ root, openScript, write }) {
  const source = `(${program})()`;
  const page = await openScript();
  write('program/source.js', Buffer.from(`${source};\n`));
  write('program/results.json', await page.evaluate(source));
  const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  write('program/package-module.js', readFileSync(join(root, manifest.exports['.'].default)));
}
