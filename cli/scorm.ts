import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, parse, resolve } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { messageOf } from '../core/base/error.ts';
import { looseText } from '../core/base/loose.ts';
import type { ParsedDocument } from '../core/document/read.ts';
import type { DocumentData } from '../core/document/types.ts';
import { writeDocument } from '../core/document/write.ts';
import type { LocaleCode } from '../core/locales/codes.ts';
import { describe } from '../core/marking/describe.ts';
import { sceneFor } from '../core/render/open.ts';
import { VERSION } from '../core/version.ts';
import { command, DIST, printable, UsageError } from './command.ts';
import { localeNamed, readDocumentFile } from './input.ts';
import { manifest, PAGE, PLAYER, page } from './scorm-files.ts';

/** Every file in the zip gets this date, so that the same task always gives the same bytes. */
const MODIFIED = new Date(2020, 0, 1);

function serviceAt(given: string | undefined): string {
  const url = URL.parse(given?.trim() ?? '');
  if (!url || !/^https?:$/.test(url.protocol) || url.search || url.hash || url.username)
    throw new UsageError(
      '--service must be the http or https address of your service, such as https://polypad.example.org.',
    );
  return url.href.replace(/\/+$/, '');
}

/** Returns the task with its stored results computed afresh, so that a learner starts from the right score. */
async function taskIn(
  reading: ParsedDocument,
  code: LocaleCode,
  warn: (text: string) => void,
): Promise<DocumentData> {
  const { doc } = reading;
  if (!doc.items.size) throw new Error('It has no tiles, so it is not a task.');
  const scene = await sceneFor(reading, code);
  const { score, warnings } = describe(scene, reading.warnings);
  for (const { path, message } of warnings) warn(`${path}: ${message}`);
  if (!score.maxScore) warn('Nothing in it is marked, so the package reports completion and no score.');
  if (score.score)
    warn(`It is worth ${score.score} of ${score.maxScore} before the learner has done anything.`);
  for (const { id, def, tile, ctx } of scene.nodes.values())
    if (def.results) doc.apply({ [id]: [{}, def.results.stored(tile, ctx)] });
  return writeDocument(doc, {});
}

export const scorm = command({
  usage: 'scorm TASK.json --service URL --key KEY [-o task.zip]',
  about: 'Makes a SCORM 1.2 package of a task, which reports its score and resumes.',
  options: {
    service: { value: 'URL', help: 'The service that learners load the pad from' },
    key: { value: 'KEY', help: 'A publishable key for the origin from which the LMS serves packages' },
    out: { short: 'o', value: 'OUT', help: 'The package. By default, beside the task.' },
    locale: { value: 'CODE', help: 'The language of the pad and its page; en by default' },
  },
  async run([file, ...others], { service, key = '', out, locale }) {
    if (!file || others.length) throw new UsageError('Name one task.');
    const url = serviceAt(service);
    const code = localeNamed(locale);
    const apiKey = key.trim();
    if (!apiKey) throw new UsageError('--key is missing.');
    if (apiKey.startsWith('sk_'))
      throw new UsageError('That is a secret key, and learners can read a package. Give a publishable one.');
    const target = out ?? join(dirname(file), `${parse(file).name}.zip`);
    if (resolve(target) === resolve(file))
      throw new UsageError(`${target} is the task, and would be written over.`);

    const say = (text: string): void => console.error(printable(`${file}${text}`));
    let task: DocumentData;
    try {
      task = await taskIn(readDocumentFile(file), code, (text) => say(`: warning: ${text}`));
    } catch (error) {
      throw new Error(`${file}: ${messageOf(error)}`);
    }
    const title = looseText(task.title)?.trim() || parse(file).name;
    const id = createHash('sha256').update(title).digest('hex').slice(0, 16);
    const files = {
      'imsmanifest.xml': strToU8(manifest(id, title)),
      [PAGE]: strToU8(page(title, `${url}/api/polypad-${code}-v${VERSION}.js`, code, { task, apiKey })),
      [PLAYER]: readFileSync(join(DIST, 'cli', PLAYER)),
    };
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, zipSync(files, { mtime: MODIFIED }));
    say(` → ${target}`);
  },
});
