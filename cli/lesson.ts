import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { decodeText } from '../core/base/decode.ts';
import { messageOf } from '../core/base/error.ts';
import { checkBytes } from '../core/document/limits.ts';
import { type Failure, failuresOf, showsWhole } from '../core/lesson/check.ts';
import { compileLesson } from '../core/lesson/compile.ts';
import { readTask } from '../core/lesson/task.ts';
import type { IncludedFile, Lesson, LessonSource, LessonWarning } from '../core/lesson/tree.ts';
import { localeFor } from '../core/locales/catalogues.ts';
import { command, printable, UsageError } from './command.ts';
import { isFolder } from './input.ts';

/** A lesson's addresses must be those of a site, so this one stands for the file system. Nothing is fetched from it. */
const SITE = 'https://lesson.invalid';
const MAX_LISTED_LINES = 8;

type NoteFiles = Record<NonNullable<LessonWarning['file']>, string | undefined>;

function readText(file: string): string {
  if (!existsSync(file) || !statSync(file).isFile()) throw new Error('There is no such file.');
  checkBytes(statSync(file).size);
  return decodeText(readFileSync(file));
}

function fileAt(url: string): IncludedFile {
  try {
    if (!url.startsWith(`${SITE}/`)) throw new Error('It is on another site than the lesson.');
    return { content: readText(fileURLToPath(`file://${new URL(url).pathname}`)) };
  } catch (error) {
    return { problem: messageOf(error) };
  }
}

/** A course keeps its notes beside the lesson, or in a folder `shared` next to the lesson's own. */
function notesBeside(file: string, name: string): string | undefined {
  return ['.', '../shared'].map((folder) => join(dirname(file), folder, `${name}.yaml`)).find(existsSync);
}

function compileWithFiles(texts: LessonSource): Lesson {
  const files = new Map<string, IncludedFile>();
  for (;;) {
    const lesson = compileLesson(texts, localeFor('en'), files);
    if (!lesson.missingFiles.length) return lesson;
    for (const url of lesson.missingFiles) files.set(url, fileAt(url));
  }
}

/** Returns why a pad cannot be shown or cannot complete its goal, if that is so. */
function padProblem(url: string, hasGoal: boolean): string | undefined {
  const { content, problem } = fileAt(url);
  try {
    if (content === undefined) return problem;
    return readTask(content).isMarked || !hasGoal ? undefined : 'It has nothing to mark.';
  } catch (error) {
    return messageOf(error);
  }
}

function padFaults({ steps }: Lesson): (Failure & { isFailure: boolean })[] {
  const pads = steps.flatMap(({ inputs }) => inputs.filter((input) => input.type === 'pad'));
  return pads.flatMap(({ url, key, goal, line }) => {
    const problem = padProblem(url, !!goal);
    const outcome = goal ? `cannot complete the goal “${goal}”` : 'cannot be shown';
    return problem ? { line, message: `The canvas “${key}” ${outcome}. ${problem}`, isFailure: !!goal } : [];
  });
}

function otherLines({ lines = [] }: LessonWarning): string {
  const others = lines.slice(1);
  const unlisted = others.length - MAX_LISTED_LINES;
  if (!others.length) return '';
  return ` (also on line ${others.slice(0, MAX_LISTED_LINES).join(', ')}${unlisted > 0 ? ` and ${unlisted} more` : ''})`;
}

/** Prints what is wrong with one lesson, and returns its steps and whether it passes. */
function checkFile(
  file: string,
  notes: NoteFiles,
  hostGoals: string[],
): Pick<Lesson, 'steps'> & { passes: boolean } {
  const lesson = compileWithFiles({
    source: readText(file),
    glossary: notes.glossary && readText(notes.glossary),
    bios: notes.bios && readText(notes.bios),
    baseUrl: SITE + pathToFileURL(resolve(file)).pathname,
    hostGoals,
  });
  const pads = padFaults(lesson);
  const failures = [...failuresOf(lesson), ...pads.filter(({ isFailure }) => isFailure)];
  const warnings: LessonWarning[] = [...lesson.warnings, ...pads.filter(({ isFailure }) => !isFailure)];
  for (const warning of warnings) {
    const place = `${warning.file ? notes[warning.file] : file}:${warning.line}`;
    console.log(printable(`${place}: warning: ${warning.message}${otherLines(warning)}`));
  }
  for (const { line, message } of failures) console.log(printable(`${file}:${line}: error: ${message}`));
  return { steps: lesson.steps, passes: !failures.length };
}

function summaryOf(steps: Lesson['steps']): string {
  const whole = steps.filter(showsWhole).length;
  const partly = steps.filter(({ gaps }) => !gaps.placeholders).length - whole;
  const share = steps.length ? Math.floor((100 * whole) / steps.length) : 100;
  const rest = `${partly} with a part left out, and ${steps.length - whole - partly} with a placeholder`;
  return `${whole} of ${steps.length} steps show whole (${share}%)${whole < steps.length ? `; ${rest}` : ''}.`;
}

export const lesson = command({
  usage: 'lesson check FILE…',
  about: 'Checks lessons, and fails if a blank refuses its own solution or a goal cannot be completed.',
  options: {
    glossary: { value: 'FILE', help: 'By default, glossary.yaml beside the lesson or in ../shared' },
    bios: { value: 'FILE', help: 'By default, bios.yaml in the same places' },
    'host-goal': {
      value: 'NAME',
      multiple: true,
      help: 'A goal that the host page completes. Repeat it for several.',
    },
  },
  async run([action, ...files], values) {
    if (action !== 'check') throw new UsageError('The only lesson command is "check".');
    if (!files.length) throw new UsageError('Name at least one lesson.');
    for (const given of [values.glossary, values.bios])
      if (given && (!existsSync(given) || isFolder(given)))
        throw new UsageError(`There is no file ${given}.`);
    const all: Lesson['steps'] = [];
    for (const file of files) {
      const notes = {
        glossary: values.glossary ?? notesBeside(file, 'glossary'),
        bios: values.bios ?? notesBeside(file, 'bios'),
      };
      try {
        const { steps, passes } = checkFile(file, notes, values['host-goal'] ?? []);
        all.push(...steps);
        console.log(printable(`${file}: ${summaryOf(steps)}`));
        if (!passes) process.exitCode = 1;
      } catch (error) {
        console.error(printable(`${file}: error: ${messageOf(error)}`));
        process.exitCode = 1;
      }
    }
    if (files.length > 1) console.log(`In all, ${summaryOf(all)}`);
  },
});
