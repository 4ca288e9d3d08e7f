import { messageOf } from '../../core/base/error.ts';
import type { LessonWarning } from '../../sdk/types.ts';
import { byId, loadPolypad, make } from '../page.ts';

const FOLDER = '/examples/equivalent-fractions/';
const FILES = { source: 'lesson.md', glossary: 'glossary.yaml', bios: 'bios.yaml' };
const SAVED_TEXTS = 'polypad-lesson-texts';
const SAVED_STATE = 'polypad-lesson-state';
/** The preview is updated this long after the last key. */
const PREVIEW_DELAY_MS = 300;

type Name = keyof typeof FILES;
type Texts = Record<Name, string>;

async function fetchSample(): Promise<Texts> {
  const fetched = Object.entries(FILES).map(async ([name, path]) => [
    name,
    await (await fetch(FOLDER + path)).text(),
  ]);
  return Object.fromEntries(await Promise.all(fetched));
}

const [Polypad, sample] = await Promise.all([loadPolypad(), fetchSample()]);
const text = byId<HTMLTextAreaElement>('text');
const file = byId<HTMLSelectElement>('file');
let texts: Texts = { ...sample, ...JSON.parse(localStorage.getItem(SAVED_TEXTS) ?? '{}') };
let timer: ReturnType<typeof setTimeout> | undefined;

const lesson = Polypad.createLesson('#lesson', {
  ...texts,
  baseUrl: FOLDER,
  state: localStorage.getItem(SAVED_STATE),
  theme: 'auto',
});
lesson.on('change', (state) => localStorage.setItem(SAVED_STATE, JSON.stringify(state)));

function showFile(): void {
  text.value = texts[file.value as Name];
}

function showLine({ line, file: name }: LessonWarning): void {
  file.value = name ?? 'source';
  showFile();
  const lines = text.value.split('\n');
  const start = lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, 0);
  // A browser scrolls to the caret on focus, but not to a selection.
  text.setSelectionRange(start, start);
  text.focus();
  text.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
}

async function showWarnings(): Promise<void> {
  const { steps, warnings } = await lesson.describe();
  byId('summary').textContent = `Steps: ${steps.length}. Warnings: ${warnings.length || 'none'}.`;
  byId('warnings').replaceChildren(
    ...warnings.map((warning) => {
      const label = `Line ${warning.line}: ${warning.message}`;
      return make(
        'li',
        {},
        make('button', { type: 'button', className: 'problem', onclick: () => showLine(warning) }, label),
      );
    }),
  );
}

async function preview(): Promise<void> {
  try {
    lesson.update(texts);
    localStorage.setItem(SAVED_TEXTS, JSON.stringify(texts));
    await showWarnings();
  } catch (error) {
    byId('summary').textContent = messageOf(error);
  }
}

text.oninput = () => {
  texts = { ...texts, [file.value]: text.value };
  clearTimeout(timer);
  timer = setTimeout(preview, PREVIEW_DELAY_MS);
};
file.onchange = showFile;
byId('restart').onclick = () => {
  localStorage.removeItem(SAVED_STATE);
  lesson.unSerialize();
};
byId('restore').onclick = () => {
  if (JSON.stringify(texts) === JSON.stringify(sample) || !confirm('Throw away your changes to the text?'))
    return;
  texts = sample;
  showFile();
  preview();
};
lesson.on('warning', showWarnings);
showFile();
await showWarnings();
